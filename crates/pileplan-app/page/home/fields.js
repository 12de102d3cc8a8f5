// The form's fields, each with the place for an error that it causes.

import { button, h, menu, onText, textBox } from "../common/ui.js";
import { update } from "../common/update.js";
import { capitalised } from "../common/words.js";
import { OPTIONS } from "./options.js";
import { TYPED_OPTIONS, listingOf } from "./sort/state.js";
import { progressIn } from "./stack/state.js";

/** @import { Props, View } from "../common/ui.js" */
/** @import { State } from "../state.d.ts" */

/** The fields that every job shares, and those of each job. */
const PLACES = {
  table: ["piles", "max_height"],
  shuffle: ["cards", "hands", "hand_size"],
  stack: ["deck", "target"],
  sort: ["deck", "target", "last", "about", "hand", "rule"],
};
/** Characters: two lines of a phone at most, as in `src/app/task.rs`. */
export const LONGEST_NAME = 80;
export const NUMERIC = { inputmode: "numeric", class: "whole-number" };

/** Beside which field the outcome's error stands, if it is one. @type {(state: State) => string | undefined} */
function errorPlace({ form, outcome: { reply } }) {
  if (reply.kind !== "fault") return undefined;
  const listing = form.job === "sort" ? listingOf(form.sort) : undefined;
  const typed =
    form.job === "sort" && form.sort.source === "columns" ? ["by", "order"] : TYPED_OPTIONS.filter((name) => listing?.options[name]);
  const places = [...PLACES.table, ...PLACES[form.job], ...typed];
  return reply.fields.find((name) => places.includes(name)) ?? "form";
}

/** @type {(state: State, place: string) => string | undefined} */
function errorAt(state, place) {
  const { refusal, outcome } = state;
  if (refusal?.place === place) return refusal.text;
  return outcome.reply.kind === "fault" && errorPlace(state) === place ? outcome.reply.error : undefined;
}

/** An error in a list that is still being typed or tapped in is only a hint. @type {(state: State, place: string) => boolean} */
function isPending({ form, outcome, refusal, isTyping }, place) {
  const isUnfinished = isTyping || progressIn(form) !== undefined;
  const isHalfDone = place === "rule" || (["deck", "target"].includes(place) && isUnfinished);
  return isHalfDone && !outcome.wasBlocked && refusal?.place !== place;
}

/** @type {(state: State, place: string) => View} */
export function errorLine(state, place) {
  const text = errorAt(state, place) ?? "";
  /** @param {HTMLElement | null} line */
  const unfold = (line) => {
    if (text) line?.closest("details")?.setAttribute("open", "");
  };
  const props = { id: `${place}-error`, class: isPending(state, place) ? "error pending" : "error", role: "alert", ref: unfold };
  return h("p", props, capitalised(text));
}

/** What ties a control to its `errorLine`, and to a prompt for it. @type {(state: State, place: string) => Props} */
export function describedBy(state, place) {
  const { reply } = state.outcome;
  return {
    "aria-describedby": `${place}-error`,
    "aria-invalid": errorAt(state, place) && !isPending(state, place) ? true : undefined,
    "data-awaited": reply.kind === "prompt" && reply.place === place ? true : undefined,
  };
}

/** @type {(state: State, name: string, value: string, change: (text: string) => unknown, props?: Props) => View} */
export function optionField(state, name, value, change, props) {
  const { label, takes, example, choices } = OPTIONS[name];
  const own = { name, placeholder: example, autocapitalize: "off", ...describedBy(state, name), ...(takes === "number" && NUMERIC) };
  const typed = takes === "lines" ? h("textarea", { value, onInput: onText(change), ...own }) : textBox(value, change, own);
  return h("label", { ...props }, label, choices ? menu(choices, value, change, { name }) : typed);
}

/** A box for some cards. @type {(state: State, place: string, text: string, change: (text: string) => unknown, props: Props) => View} */
export function cardsBox(state, place, text, change, props) {
  /** @param {boolean} isTyping */
  const onFocus = (isTyping) => () => update(() => (state.isTyping = isTyping));
  return h("textarea", {
    value: text,
    onInput: onText(change),
    onFocus: onFocus(true),
    onBlur: onFocus(false),
    ...describedBy(state, place),
    ...props,
  });
}

/**
 * A field for a name, and a button that keeps something under it. `keep` says why, if it cannot.
 * @type {(state: State, which: keyof State["names"], label: string, keep: (name: string) => Promise<string | undefined>) => View}
 */
export function namingRow(state, which, label, keep) {
  const { names } = state;
  const place = `${which}-name`;
  const submit = async () => {
    const name = names[which].trim();
    const text = name ? await keep(name) : "Give it a name.";
    update(() => {
      state.refusal = text ? { place, text } : undefined;
      if (!text) names[which] = "";
    });
  };
  /** Enter here must not start dealing. @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    submit();
  };
  const box = textBox(names[which], (text) => (names[which] = text), { maxlength: LONGEST_NAME, onKeyDown, ...describedBy(state, place) });
  return [h("div.naming", h("label", label, box), button("Keep", submit)), errorLine(state, place)];
}

/** Scrolls to something, and gives the focus to it, or to the control that it is about. @type {(selector: string) => void} */
export function goTo(selector) {
  const element = document.querySelector(selector);
  const control = document.querySelector(`[aria-describedby="${element?.id}"]`) ?? element;
  if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "center" });
}

/** Takes the user to the question, the error or the empty field that is in the way of Start. */
export const goToObstacle = () => goTo("#form :is(#question, .asking, .error:not(:empty), [data-awaited])");
