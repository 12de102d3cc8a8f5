// The form's fields, each with the place for an error that it causes.

import { button, h, menu, onText, textBox } from "../common/ui.js";
import { update } from "../common/update.js";
import { OPTIONS } from "./options.js";
import { TYPED_OPTIONS, listingOf } from "./sort/state.js";

/** @import { Props, View } from "../common/ui.js" */
/** @import { State } from "../state.d.ts" */

/** The fields that every job shares, and those of each job. */
const PLACES = {
  table: ["piles", "max_height"],
  shuffle: ["cards", "hands"],
  stack: ["deck", "target"],
  sort: ["deck", "last", "about", "hand"],
};
export const NUMERIC = { inputmode: "numeric", class: "whole-number" };

/** Beside which field the outcome's error stands, if it is one. @type {(state: State) => string | undefined} */
export function errorPlace({ form, outcome: { reply } }) {
  if (reply.kind !== "fault") return undefined;
  const listing = form.job === "sort" ? listingOf(form.sort) : undefined;
  const places = [...PLACES.table, ...PLACES[form.job], ...TYPED_OPTIONS.filter((name) => listing?.options[name])];
  return reply.fields.find((name) => places.includes(name)) ?? "form";
}

/** @type {(state: State, place: string) => string | undefined} */
export function errorAt(state, place) {
  const { refusal, outcome } = state;
  if (refusal?.place === place) return refusal.text;
  return outcome.reply.kind === "fault" && errorPlace(state) === place ? outcome.reply.error : undefined;
}

/** An error in a list that is still being typed is only a hint. @type {(state: State, place: string) => View} */
export function errorLine(state, place) {
  const text = errorAt(state, place) ?? "";
  const isPending = state.isTyping && ["deck", "target"].includes(place);
  /** @param {HTMLElement | null} line */
  const unfold = (line) => void (text && line?.closest("details")?.setAttribute("open", ""));
  const props = { id: `${place}-error`, class: isPending ? "error pending" : "error", role: "alert", ref: unfold };
  return h("p", props, text.charAt(0).toUpperCase() + text.slice(1));
}

/** What ties a control to its `errorLine`. @type {(state: State, place: string) => Props} */
export const describedBy = (state, place) => ({
  "aria-describedby": `${place}-error`,
  "aria-invalid": errorAt(state, place) && !state.isTyping ? true : undefined,
});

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

/** A field for a name, and a button that keeps something under it. @type {(state: State, which: keyof State["names"], label: string, keep: (name: string) => string | undefined) => View} */
export function namingRow(state, which, label, keep) {
  const place = `${which}-name`;
  const submit = () => {
    const name = state.names[which].trim();
    const text = name ? keep(name) : "Give it a name.";
    state.refusal = text ? { place, text } : undefined;
  };
  /** Enter here must not start dealing. @param {KeyboardEvent} event */
  const onKeyDown = (event) => event.key === "Enter" && [event.preventDefault(), update(submit)];
  const box = textBox(state.names[which], (text) => (state.names[which] = text), {
    maxlength: 40,
    onKeyDown,
    ...describedBy(state, place),
  });
  return [h("div", { class: "naming" }, h("label", {}, label, box), button("Keep", submit)), errorLine(state, place)];
}

/** Takes the user to the question or the error that is in the way. */
export function goToObstacle() {
  const obstacle = document.querySelector("#question, .asking, .error:not(:empty)");
  const control = document.querySelector(`[aria-describedby~="${obstacle?.id}"]`) ?? obstacle;
  if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  obstacle?.scrollIntoView({ block: "center" });
}
