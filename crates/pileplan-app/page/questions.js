// The planner's questions about a list, and the answers that the user gave.
//
// An answer is options. They are laid over those of the fields, which they never change, so taking an
// answer back leaves nothing behind. A later answer may rest on an earlier one, and so goes with it.

import { button, html } from "./dom.js";
import { announceChange, byId, field, orderText } from "./form.js";

/** @typedef {import("./planner.js").Options} Options */
/** @typedef {"list" | "from" | "to"} List The Sort job's cards, or one of the Stack job's two orders. */
/** @typedef {{ question: string, label: string, options: Options, subject: string }} Answer */

/** @type {List[]} */
const LISTS = ["list", "from", "to"];
/** Ends an answer's label. A later answer or an edit would make it untrue. */
const NUMBER_OF_CARDS = /: [\d,]+ cards?$/;

/** @type {Record<List, Answer[]>} The earliest first. */
const given = { list: [], from: [], to: [] };

/**
 * @param {List} list
 * @returns {string} What its answers hold for. The Sort job's may outlast an edit: see `sort-form.js`.
 */
function subjectOf(list) {
  if (list === "list") return "";
  // With no deck, the wanted order stands in for it, and its answers are options about the deck.
  const isAlone = list === "to" && field("from").value === "";
  return JSON.stringify([orderText(list), isAlone]);
}

/**
 * @param {List} list
 * @returns {Answer[]}
 */
export function answersTo(list) {
  given[list] = given[list].filter(({ subject }) => subject === subjectOf(list));
  return given[list];
}

/**
 * @param {List} list
 * @returns {Options}
 */
export function answeredOptions(list) {
  return Object.assign({}, ...answersTo(list).map(({ options }) => options));
}

/**
 * @param {List} list
 * @param {unknown} answers From storage. With none, those that were given are forgotten.
 */
export function setAnswers(list, answers = []) {
  given[list] = Array.isArray(answers) && answers.every((answer) => answer?.options) ? answers : [];
}

/** @param {string[]} names Forgets the Sort job's answers, from the first that gives one of these options. */
export function forgetAnswersWith(names) {
  const first = given.list.findIndex(({ options }) => names.some((name) => name in options));
  if (first >= 0) given.list.splice(first);
}

/** @param {List} list */
function afterTap(list) {
  // The button that had the focus is about to go.
  byId(`${list}-questions`).focus({ preventScroll: true });
  announceChange();
}

/** Lists the answers. A question on show may no longer apply, so it cannot be answered until it is asked again. */
export function showAnswers() {
  for (const list of LISTS) {
    const items = answersTo(list).map(({ question, label }, index) => {
      const takeBack = button("Take back", { "aria-label": `Take back: ${label}` }, () => {
        const gone = given[list].splice(index);
        // Another sheet has other cards.
        if (gone.some(({ options }) => options.sheet)) field("anyOrder").value = "unknown";
        afterTap(list);
      });
      return html("li", {}, html("p", {}, html("span", { class: "hint" }, question), " ", html("b", {}, label)), takeBack);
    });
    byId(`${list}-answers`).replaceChildren(...items);
    byId(`${list}-question`).querySelector("fieldset")?.setAttribute("disabled", "");
  }
}

/** @param {import("./planner.js").Reply} reply Shows its question beside the cards, or takes the last one away. */
export function showQuestion({ question, input }) {
  for (const list of LISTS) byId(`${list}-question`).replaceChildren();
  if (!question) return;
  const side = input === "target" ? "to" : "from";
  const list = field("job").value === "sort" ? "list" : side;
  const buttons = question.answers.map(({ label, options }) => button(label, {}, () => {
    given[list].push({ question: question.text, label: label.replace(NUMBER_OF_CARDS, ""), options, subject: subjectOf(list) });
    afterTap(list);
  }));
  const text = html("p", { id: "question-text" }, question.text);
  byId(`${list}-question`).append(html("fieldset", { id: "question", "aria-labelledby": text.id, tabindex: -1 }, text, ...buttons));
}

/** Takes the user to the question. */
export function goToQuestion() {
  byId("question").focus({ preventScroll: true });
  byId("question").scrollIntoView({ block: "nearest" });
}
