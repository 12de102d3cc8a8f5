// The Sort job's own fields: where the cards come from, and whether they lie as listed.

import { showColumns } from "./columns.js";
import { arrange, byId, field } from "./form.js";

/** These are alternatives, and the latest wins. */
const SOURCES = ["file", "list", "last"];

let isStale = true;

/** @returns {boolean} Whether the cards to be sorted have changed since they were looked at. */
export function needsInspection() {
  return field("job").value === "sort" && isStale;
}

/** @param {import("./planner.js").Reply} reply Fills the form in from a first look at the cards. */
export function showInspection({ columns = [], alphabetical }) {
  isStale = false;
  showColumns(columns);
  byId("alphabetical").hidden = !alphabetical;
  arrange();
}

/** “Exactly as listed” was said of one list, and must be said again of the next. */
function forgetOrder() {
  field("anyOrder").value = "unknown";
}

/**
 * @param {InputEvent} event
 * @returns {boolean} Whether it brings other cards, and does not only mend the list.
 */
function bringsNewList({ inputType }) {
  const { selectionStart, selectionEnd, value } = field("list");
  const replacesAll = selectionStart === 0 && selectionEnd === value.length;
  return replacesAll || inputType === "insertFromPaste" || inputType === "insertFromDrop";
}

export function watchSources() {
  for (const name of SOURCES) {
    field(name).addEventListener("input", () => {
      for (const other of SOURCES) if (other !== name) field(other).value = "";
    });
  }
  for (const name of [...SOURCES, "sheet", "readAs"]) field(name).addEventListener("input", () => (isStale = true));
  for (const name of ["file", "last", "sheet"]) field(name).addEventListener("input", forgetOrder);
  field("list").addEventListener("beforeinput", (event) => bringsNewList(event) && forgetOrder());
}
