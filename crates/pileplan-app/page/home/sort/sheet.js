// A list as it was read, in which the user can put it right: the sheet, the header, the rows and the quantity.

import { button, h, hint, menu } from "../../common/ui.js";
import { update } from "../../common/update.js";
import { counted } from "../../common/words.js";
import { OPTIONS } from "../options.js";
import { UNDER_HEADER, setOptions, setSheet } from "../subject.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Row, Sheet } from "../../rust.d.ts" */
/** @import { Listing } from "../../state.d.ts" */

/** Each press of "Show more rows" shows this many times as many, up to the most that a phone draws quickly. */
const MORE = 6;
const MOST_ROWS = 2000;
/** Before its own cells, a row has its tick, its number and its count. */
const LEADING_CELLS = 3;
/** The value of the quantity menu for no column. A column's name is never empty. */
const NO_COLUMN = "";

/** @type {(listing: Listing, sheet: Sheet, row: Row, isAfterGap: boolean) => View} */
function rowView(listing, sheet, { number, cells, copies, why, isHeader, isBad, toggled }, isAfterGap) {
  // The rows that are left must not be taken for another form.
  const onInput = () => update(() => setOptions(listing, { rows: toggled ?? undefined, read_as: sheet.form }));
  // A row that is bad has no copies, and is still among those to be read.
  const tick =
    !isHeader &&
    h("input", { type: "checkbox", checked: copies > 0 || isBad, disabled: toggled === null, onInput, "aria-label": `Row ${number}` });
  const makeHeader = { "aria-label": `Row ${number} is the header`, "aria-pressed": isHeader };
  const toggleHeader = () => setOptions(listing, { ...UNDER_HEADER, header: isHeader ? "none" : String(number) });
  const place = sheet.form === "spreadsheet" ? button(number, toggleHeader, makeHeader) : number;
  const kinds = [isHeader && "header", !isHeader && copies === 0 && "out", isBad && "bad", isAfterGap && "after-gap"];
  const line = h(
    "tr",
    h("td", tick),
    h("th", { scope: "row" }, place),
    h("td.copies", isHeader ? "header" : copies > 0 && `×${copies}`),
    cells.map((cell) => h("td", h("bdi", cell))),
  );
  const reason = why && h("tr.why", h("td", { colspan: LEADING_CELLS + cells.length }, h("p", why)));
  return h("tbody", { key: number, class: kinds.filter(Boolean).join(" "), "data-row": number }, line, reason);
}

/** @type {(listing: Listing, sheet: Sheet) => View} */
function menusView(listing, { form, names, name, columns, count }) {
  /** @type {Choice[]} */
  const sheets = names.map((each) => [each, each]);
  const sheetMenu = menu(sheets, name ?? "", (sheet) => setSheet(listing, sheet), { name: "sheet" });
  /** @type {Choice[]} */
  const counts = columns.filter(({ holds }) => holds === "numbers").map((column) => [column.name, column.text]);
  const chosen = listing.options.no_count ? NO_COLUMN : String(listing.options.count || count.join(","));
  if (chosen && !counts.some(([value]) => value === chosen)) counts.push([chosen, chosen.replaceAll(",", " plus ")]);
  /** @param {string} column */
  const chooseCount = (column) => setOptions(listing, column === NO_COLUMN ? { no_count: true } : { count: column });
  return h(
    "div.pair",
    names.length > 1 && h("label", OPTIONS.sheet.label, sheetMenu),
    form === "spreadsheet" &&
      h("label", "Quantity", menu([[NO_COLUMN, OPTIONS.no_count.label], ...counts], chosen, chooseCount, { name: "quantity" })),
  );
}

/**
 * Until it `isCurrent`, its rows may not be those of the options.
 * @type {(listing: Listing, found: { cards: number | null, isPeople: boolean }, sheet: Sheet, isCurrent: boolean) => View}
 */
export function sheetView(listing, { cards, isPeople }, sheet, isCurrent) {
  const noun = isPeople ? "paper" : "card";
  const rows = sheet.rows.map((row, index) => rowView(listing, sheet, row, index > 0 && row.number > sheet.rows[index - 1].number + 1));
  const showMore = () => (listing.rowsShown = Math.min(MOST_ROWS, MORE * listing.rowsShown));
  return [
    h("p", { id: "read-count", role: "status" }, h("b", cards === null ? "Not yet read" : counted(cards, noun))),
    hint(`Untick a row that is no ${noun}.`, sheet.form === "spreadsheet" && " Tap a row’s number to make it the header."),
    h(
      "div",
      { id: "preview", role: "region", "aria-label": "The list as it was read", tabindex: 0 },
      h("fieldset", { disabled: !isCurrent }, h("table", rows)),
    ),
    sheet.hasMore && listing.rowsShown < MOST_ROWS && button("Show more rows", showMore),
    menusView(listing, sheet),
  ];
}
