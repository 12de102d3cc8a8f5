// The Sort job's own fields: where the cards come from, and whether they lie as listed.

import { showColumns } from "./columns.js";
import { arrange, byId, field } from "./form.js";

/** These are alternatives, and the latest wins. */
const SOURCES = ["file", "list", "last", "about"];

let isStale = true;
/** Whether “It is a card too” was said of the present list. */
let isHeaderDenied = false;

/** @returns {boolean} Whether the cards to be sorted have changed since they were looked at. */
export function needsInspection() {
  return field("job").value === "sort" && isStale;
}

/** @param {import("./planner.js").Reply} reply Fills the form in from a first look at the cards. */
export function showInspection({ columns = [], alphabetical, isHeaderInDoubt }) {
  isStale = false;
  showColumns(columns);
  byId("alphabetical").hidden = !alphabetical;
  byId("header-doubt").hidden = !isHeaderInDoubt;
  arrange();
}

/** What was said of one list must be said again of the next. */
function forgetAnswers() {
  field("anyOrder").value = "unknown";
  if (isHeaderDenied) field("readAs").value = "";
  isHeaderDenied = false;
}

function denyHeader() {
  isHeaderDenied = true;
  field("readAs").value = "lines";
  // Lines have no columns to sort by.
  field("by").value = "";
  field("readAs").dispatchEvent(new Event("input", { bubbles: true }));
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
  // If this came back with its list after a reload, it must still go with that list.
  isHeaderDenied = field("readAs").value === "lines";
  byId("no-header").addEventListener("click", denyHeader);
  for (const name of SOURCES) {
    field(name).addEventListener("input", () => {
      for (const other of SOURCES) if (other !== name) field(other).value = "";
    });
  }
  for (const name of [...SOURCES, "sheet", "readAs"]) field(name).addEventListener("input", () => (isStale = true));
  for (const name of ["file", "last", "about", "sheet"]) field(name).addEventListener("input", forgetAnswers);
  field("list").addEventListener("beforeinput", (event) => bringsNewList(event) && forgetAnswers());
}
