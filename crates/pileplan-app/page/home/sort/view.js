// The Sort job's own fields: where the cards come from, how they are read, and whether they lie as listed.

import { button, fileChooser, fold, h, hint, menu, radios, tickBox } from "../../common/ui.js";
import { update } from "../../common/update.js";
import { cardsBox, describedBy, errorLine, optionField } from "../fields.js";
import { OPTIONS } from "../options.js";
import { questionsView, setOptions } from "../subject.js";
import { offerUndo } from "../undo.js";
import { boxView, wantedView } from "./box.js";
import { filterView, keysView } from "./columns.js";
import { editText } from "./edit.js";
import { sheetView } from "./sheet.js";
import { chooseFile, inspectionOf, isGuessed, isSplit, isWalk, listingOf, needsList, newListing, setFile } from "./state.js";
import { unlistedView } from "./unlisted.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Listing, State } from "../../state.d.ts" */

/** What one may have, each with its kinds of source. It leads to the first. @type {[...Choice, Choice[]][]} */
const STARTS = [
  ["list", "I have a list of them", []],
  [
    "columns",
    "I have no list",
    [
      ["columns", "Cards, by what they show"],
      ["numbers", "Cards numbered from 1"],
      ["names", "Papers, by surname"],
    ],
  ],
  [
    "pull",
    "I have a sorted box",
    [
      ["pull", "Take out a deck or an order"],
      ["merge", "File new cards in it"],
    ],
  ],
];
/** @type {Choice[]} */
const METHODS = [
  ["split", "By ranges, such as A to F"],
  ["charts", "Look each one up (small decks)"],
];
/** The rarer options, by the title of their fold. */
const FOLDS = {
  "Type the columns, or an order of your own": ["by", "order", "locale"],
  "If your list is read wrongly": ["read_as", "separator", "header", "rows", "where", "count", "blank_count", "encoding"],
};

/** @type {(state: State) => View} */
function listView(state) {
  const { sort } = state.form;
  const { file, pasted } = sort;
  /** What was said of one list must be said again of the next. @param {InputEvent} event */
  const onBeforeInput = ({ target, inputType }) => {
    const { selectionStart, selectionEnd } = /** @type {HTMLTextAreaElement} */ (target);
    const replacesAll = selectionStart === 0 && selectionEnd === pasted.text.length;
    update(() => {
      if (replacesAll && pasted.text.trim()) {
        offerUndo(state, "Replaced the list.", () => (sort.pasted = pasted));
        state.names.job = "";
      }
      if (replacesAll) sort.pasted = newListing(pasted.text);
      else if (inputType.startsWith("insertFrom")) pasted.isAsListed = false;
    });
  };
  const box = { name: "list", placeholder: "4 Lightning Bolt\n1 Forest (XLN) 277", onBeforeInput };
  const chooser = fileChooser((chosen) => chooseFile(state, chosen), { name: "file", ...describedBy(state, "deck") });
  return [
    h("label.chooser", file ? "Choose another file" : "Choose a file: CSV, a spreadsheet or a deck", chooser),
    file
      ? h(
          "p",
          { id: "chosen" },
          h("bdi", file.name),
          button("✕", () => setFile(state, undefined), { "aria-label": `Put ${file.name} away` }),
        )
      : h(
          "label",
          "Or paste a list",
          cardsBox(state, "deck", pasted.text, (text) => editText(sort.pasted, text), box),
        ),
    (file ?? pasted).isUnkept &&
      h("p", { class: "hint", id: "list-unkept" }, "This browser cannot keep this list, so reloading the page would lose it."),
  ];
}

/** A fold's title names its fields that have a value, so that none works unseen. @type {(state: State, listing: Listing) => View} */
function foldsView(state, listing) {
  return Object.entries(FOLDS).map(([title, all]) => {
    const names = all.filter((name) => name !== "encoding" || listing.contents);
    const inUse = names.filter((name) => listing.options[name]).map((name) => OPTIONS[name].label);
    const fields = names.map((name) => [
      optionField(state, name, String(listing.options[name] ?? ""), (text) => setOptions(listing, { [name]: text })),
      errorLine(state, name),
    ]);
    return fold([title, " ", inUse.length > 0 && h("b", `(in use: ${inUse.join(", ")})`)], { class: "reading" }, fields);
  });
}

/** @type {(state: State, listing: Listing) => View} */
function readingView(state, listing) {
  const { key, reply, isCurrent } = state.outcome;
  const found = inspectionOf(listing);
  const lies = radios(
    "anyOrder",
    [
      ["unknown", OPTIONS.any_order.label],
      ["listed", OPTIONS.as_listed.label],
    ],
    listing.isAsListed ? "listed" : "unknown",
    (lie) => (listing.isAsListed = lie === "listed"),
  );
  return [
    questionsView("list", listing, reply.kind === "question" && reply.input === "deck" ? reply.question : undefined, !isCurrent),
    found?.sheet &&
      h(
        "div",
        { id: "picker" },
        sheetView(listing, found, found.sheet, key !== ""),
        keysView(listing, found.sheet),
        filterView(listing, found.sheet, errorLine(state, "rule")),
      ),
    foldsView(state, listing),
    !isWalk(state.form.sort) && [
      h("fieldset", { id: "lie" }, h("legend", `How do the real ${found?.isPeople ? "papers" : "cards"} lie now?`), lies),
      listing.isAsListed &&
        tickBox(OPTIONS.free_order.label, listing.freeOrder, (isFree) => (listing.freeOrder = isFree), { name: "freeOrder" }),
    ],
  ];
}

/** @type {(state: State) => View} */
function sourcesView({ form: { sort }, kept }) {
  const starts = STARTS.map(([first, label, kinds]) => {
    const isChosen = sort.source === first || kinds.some(([source]) => source === sort.source);
    const choose = () => Object.assign(sort, { source: first, box: sort.box || (kept.boxes[0]?.key ?? "") });
    const ofKind = radios("source", kinds, sort.source, (source) => (sort.source = source));
    return [
      tickBox(label, isChosen, choose, { type: "radio", name: "have", value: first }),
      isChosen && kinds.length > 0 && h("div", { class: "kinds", role: "radiogroup", "aria-label": label }, ofKind),
    ];
  });
  return h("fieldset.sources", h("legend.unseen", "What you have"), starts);
}

/** @type {(state: State) => View} */
export function sortView(state) {
  const { form } = state;
  const { sort, table } = form;
  const listing = listingOf(sort);
  const method = h(
    "label",
    "Method",
    menu(METHODS, sort.method, (value) => (sort.method = value), { name: "method" }),
  );
  return [
    sourcesView(state),
    isWalk(sort) && boxView(state),
    needsList(sort) && listView(state),
    sort.source !== "list" && !isWalk(sort) && unlistedView(state),
    ["deck", "last", "about"].map((place) => errorLine(state, place)),
    listing && readingView(state, listing),
    isWalk(sort) && wantedView(state),
    (!listing?.isAsListed || isWalk(sort)) &&
      h(
        "div",
        { id: "unknown" },
        !isGuessed(sort) && !isWalk(sort) && [method, hint("Either way, you look at each one as you deal it.")],
        isSplit(form) && optionField(state, "hand", table.hand, (text) => (table.hand = text), { class: "inline" }),
      ),
    errorLine(state, "hand"),
  ];
}
