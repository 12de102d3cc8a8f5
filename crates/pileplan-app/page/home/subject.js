// The options with which some cards are read, and the reader's questions that give them.

import { button, h } from "../common/ui.js";
import { afterDrawing } from "../common/update.js";

/** @import { View } from "../common/ui.js" */
/** @import { Options, Question } from "../rust.d.ts" */
/** @import { Subject, Values } from "../state.d.ts" */

/** What is said of columns and rows, and so goes when another row becomes the header. */
export const UNDER_HEADER = { rows: undefined, by: undefined, count: undefined, where: undefined, order: undefined };

/** Another sheet has other cards, so all that was said goes. @type {(listing: Subject, sheet?: string) => void} */
export function setSheet(listing, sheet) {
  Object.assign(listing, { options: { sheet }, answers: [], isAsListed: false });
}

/**
 * A field has the last word, so an answer that gave the same option is no longer listed.
 * @type {(subject: Subject, changes: Values) => void}
 */
export function setOptions(subject, changes) {
  // A list has quantities or it has none.
  const all = "count" in changes || "no_count" in changes ? { count: undefined, no_count: undefined, ...changes } : changes;
  Object.assign(subject.options, all);
  subject.answers = subject.answers.filter(({ names }) => !names.some((name) => name in all));
}

/** @type {(subject: Subject, question: string, label: string, options: Options) => void} */
function answer(subject, question, label, options) {
  const names = Object.keys(options);
  subject.answers.push({ question, label, names, before: Object.fromEntries(names.map((name) => [name, subject.options[name]])) });
  for (const [name, value] of Object.entries(options)) {
    subject.options[name] = value === true || (Array.isArray(value) ? value.join("\n") : String(value));
  }
}

/** A later answer may rest on this one, and so goes with it. @type {(subject: Subject, index: number) => void} */
function takeBack(subject, index) {
  for (const { names, before } of subject.answers.splice(index).reverse()) {
    if (names.includes("sheet")) setSheet(subject);
    if (names.includes("header")) setOptions(subject, UNDER_HEADER);
    for (const name of names) subject.options[name] = before[name];
  }
}

/**
 * The answers so far, and any `question`. One that `isStale` may no longer apply, so it cannot be answered.
 * @type {(id: string, subject: Subject, question: Question | undefined, isStale: boolean) => View}
 */
export function questionsView(id, subject, question, isStale) {
  /** The button that has the focus is about to go. @type {(change: () => void) => () => void} */
  const keepingFocus = (change) => () => {
    change();
    afterDrawing(() => document.getElementById(`${id}-questions`)?.focus({ preventScroll: true }));
  };
  const given = subject.answers.map(({ question, label }, index) => {
    const onTap = keepingFocus(() => takeBack(subject, index));
    const undo = button("Take back", onTap, { "aria-label": `Take back: ${label}` });
    return h("li", h("p", h("span.hint", question), " ", h("b", label)), undo);
  });
  const choices = question?.answers.map(({ label, brief, options }) => {
    const onTap = keepingFocus(() => answer(subject, question.text, brief, options));
    return button(label, onTap);
  });
  const asked =
    question &&
    h(
      "fieldset",
      { id: "question", "aria-labelledby": "question-text", tabindex: -1, disabled: isStale },
      h("p", { id: "question-text" }, question.text),
      choices,
    );
  return h(
    "div",
    { id: `${id}-questions`, class: "questions", tabindex: -1 },
    h("ul", { id: `${id}-answers`, "aria-label": "Your answers" }, given),
    h("div", { "aria-live": "polite" }, asked),
  );
}
