// The Sort job's own fields: where the cards come from, how they are read, and whether they lie as listed.

import { showColumns } from "./columns.js";
import { rememberList } from "./form-memory.js";
import { inspection } from "./form-task.js";
import { arrange, byId, field, form } from "./form.js";
import { forgetAnswersWith, setAnswers, showAnswers } from "./questions.js";

/** @typedef {import("./planner.js").Question} Question */
/** @typedef {import("./planner.js").Reply} Reply */

/** These are alternatives, and the latest wins. */
const SOURCES = ["file", "list", "last", "about"];
/** The options that go by the numbers of rows. Their fields have the same names. */
const BY_ROW = ["header", "rows"];
/** The options that decide which columns there are. */
const OF_COLUMNS = ["sheet", "header", "read_as", "separator"];

/** @type {string | undefined} The options with which the present cards were looked at, if they were. */
let inspectedWith;
/** @type {Question | undefined} */
let columnsQuestion;

const inspectionOptions = () => JSON.stringify(inspection()?.job.options ?? {});

/** @returns {boolean} Whether the cards to be sorted, or the way to read them, have changed since they were looked at. */
export function needsInspection() {
  return field("job").value === "sort" && inspectedWith !== inspectionOptions();
}

/** @param {Reply} reply Fills the form in from a first look at the cards. */
export function showInspection({ columns = [], questions = [], error }) {
  const areSameCards = inspectedWith !== undefined;
  inspectedWith = inspectionOptions();
  columnsQuestion = questions.find(({ answers }) => answers.some(({ options }) => OF_COLUMNS.some((name) => name in options)));
  showColumns(columns, areSameCards && error !== undefined);
  arrange();
  // The picker may have chosen other columns, in place of an answer's.
  showAnswers();
  rememberList();
}

/**
 * The picker goes by the likeliest header and sheet, and a plan would take its choice as the user's word for them.
 * @returns {Reply | undefined} The question that must therefore be answered before planning.
 */
export function questionOnColumns() {
  return field("job").value === "sort" && columnsQuestion ? { question: columnsQuestion } : undefined;
}

/** What was said of one list must be said again of the next. */
function forgetAnswers() {
  field("anyOrder").value = "unknown";
  setAnswers("list");
}

function forgetList() {
  forgetAnswers();
  for (const name of BY_ROW) field(name).value = "";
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
      inspectedWith = undefined;
    });
  }
  for (const name of ["file", "last", "about"]) field(name).addEventListener("input", forgetList);
  field("sheet").addEventListener("input", forgetAnswers);
  field("list").addEventListener("beforeinput", (event) => bringsNewList(event) && forgetList());
  field("list").addEventListener("input", () => forgetAnswersWith(BY_ROW));
  // A field that is changed has the last word.
  for (const control of form.querySelectorAll("[data-job=sort] [data-option]")) {
    const option = control.getAttribute("data-option") ?? "";
    control.addEventListener("input", () => forgetAnswersWith(option === "count" ? [option, "no_count"] : [option]));
  }
}
