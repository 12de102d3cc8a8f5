// The form's last values, which outlive the page.

import { earlierList, readEarlierList } from "./earlier-list.js";
import { byId, field, isUnlisted } from "./form.js";
import { answersTo, setAnswers } from "./questions.js";
import { stored } from "./storage.js";

/** @typedef {Record<string, string | boolean>} Values By the names of their fields. */

const REMEMBERED = [
  "job", "piles", "kind", "even", "maxHeight", "hand",
  "cards", "upTo", "dealHands", "handCount", "handSize",
  "from", "to", "fromCards", "toCards",
];
const OF_READING = ["where", "rows", "order", "locale", "readAs", "header", "separator", "count", "blankCount"];
/** These are about one list, and would mislead with the next. A file cannot be kept, so neither are they for it. */
const OF_A_LIST = ["list", "last", "about", "anyOrder", "by", "freeOrder", "method", ...OF_READING];
/** Fields in a folded part of the form. A value there must not work unseen. */
const FOLDED = ["maxHeight", ...OF_READING];
/** Characters. Local storage holds about five million, and a list must leave room for every job's place. */
const LONGEST_LIST = 1_000_000;
const FACE_DOWN = "stack";

const lastForm = stored("pileplan:form", "pileplan-form/1");
const lastList = stored("pileplan:list", "pileplan-list/2");
/** @type {Record<string, unknown>} Each job's “Dealing”. Face up suits a stack, and would spoil a shuffle. */
let kinds = {};

/**
 * @param {string[]} names
 * @returns {Values}
 */
export function valuesOf(names) {
  return Object.fromEntries(names.map((name) => [name, field(name).type === "checkbox" ? field(name).checked : field(name).value]));
}

/**
 * @param {string[]} names
 * @param {Record<string, unknown>} values
 */
export function fillIn(names, values) {
  for (const name of names) {
    const input = field(name);
    const value = values[name];
    const isOffered = !(input instanceof HTMLSelectElement) || [...input.options].some((option) => option.value === value);
    if (typeof value === "boolean") input.checked = value;
    else if (typeof value === "string" && isOffered) input.value = value;
    if (FOLDED.includes(name) && input.value) input.closest("details")?.setAttribute("open", "");
  }
}

/** Gives “Dealing” the value that it last had for the job now chosen. */
export function recallKind() {
  fillIn(["kind"], { kind: kinds[field("job").value] ?? FACE_DOWN });
}

export function rememberList() {
  // The two formats share a key.
  earlierList.remove();
  const { length } = field("list").value;
  const isGiven = length > 0 || field("last").value !== "" || isUnlisted();
  const isKept = isGiven && length <= LONGEST_LIST && lastList.write({ ...valuesOf(OF_A_LIST), answers: answersTo("list") });
  if (!isKept) lastList.remove();
  byId("list-unkept").hidden = isKept || length === 0;
}

export function rememberForm() {
  const job = field("job").value;
  kinds[job] = field("kind").value;
  lastForm.write({ ...valuesOf(REMEMBERED), kinds, fromAnswers: answersTo("from"), toAnswers: answersTo("to") });
  // Another tab's shuffle must not drop the list.
  if (job === "sort") rememberList();
}

export function recallForm() {
  const values = lastForm.read();
  fillIn(REMEMBERED, values);
  setAnswers("from", values.fromAnswers);
  setAnswers("to", values.toAnswers);
  const list = { ...readEarlierList(), ...lastList.read() };
  fillIn(OF_A_LIST, list);
  setAnswers("list", list.answers);
  // An earlier release stored only `kind`, which belongs to the job that was on show.
  kinds = { ...Object(values.kinds), [field("job").value]: field("kind").value };
}
