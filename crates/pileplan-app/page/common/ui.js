// The controls that every screen is made of. Text enters the page only as text, never as markup.

import { createElement, isValidElement } from "../vendor/preact.js";
import { update } from "./update.js";

/** @typedef {import("../vendor/preact.js").ComponentChildren} View */
/** @typedef {Record<string, unknown>} Props */
/** @typedef {[value: string, label: string]} Choice */

/**
 * An element, as in `h("p.hint", "Some text")` or `h("a", { href }, "A link")`. Classes follow the tag, and props may be left out.
 * @type {(tagAndClasses: string, propsOrChild?: Props | View, ...children: View[]) => View}
 */
export function h(tagAndClasses, propsOrChild, ...children) {
  const [tag, ...classes] = tagAndClasses.split(".");
  const hasProps = typeof propsOrChild === "object" && !Array.isArray(propsOrChild) && !isValidElement(propsOrChild);
  const props = { class: classes.join(" ") || undefined, ...(hasProps && propsOrChild) };
  return hasProps ? createElement(tag, props, ...children) : createElement(tag, props, /** @type {View} */ (propsOrChild), ...children);
}

/** @type {(label: View, action: () => unknown, props?: Props) => View} */
export const button = (label, action, props) => h("button", { type: "button", onClick: () => update(action), ...props }, label);

/** @type {(...words: View[]) => View} */
export const hint = (...words) => h("p.hint", words);

/** @type {(items: View[], props?: Props) => View} */
export const numbered = (items, props) =>
  h(
    "ol",
    { ...props },
    items.map((item) => h("li", item)),
  );

/** @type {(summary: View, props: Props, ...parts: View[]) => View} */
export const fold = (summary, props, ...parts) => h("details", props, h("summary", summary), ...parts);

/** A handler that gives a field's new text to `change`. @type {(change: (text: string) => unknown) => (event: Event) => void} */
export const onText = (change) => (event) => update(() => change(/** @type {HTMLInputElement} */ (event.target).value));

/** @type {(value: string, change: (text: string) => unknown, props?: Props) => View} */
export const textBox = (value, change, props) => h("input", { value, onInput: onText(change), autocomplete: "off", ...props });

/** @type {(choices: Choice[], value: string, change: (value: string) => unknown, props?: Props) => View} */
export function menu(choices, value, change, props) {
  const options = choices.map(([each, label]) => h("option", { key: each, value: each }, label));
  return h("select", { value, onInput: onText(change), ...props }, options);
}

/** @type {(label: View, checked: boolean, change: (checked: boolean) => unknown, props?: Props) => View} */
export function tickBox(label, checked, change, props) {
  const onInput = () => update(() => change(!checked));
  return h("label.inline", h("input", { type: "checkbox", checked, onInput, ...props }), label);
}

/** @type {(name: string, choices: [string, View][], chosen: string, change: (value: string) => unknown) => View} */
export function radios(name, choices, chosen, change) {
  return choices.map(([value, label]) => tickBox(label, value === chosen, () => change(value), { type: "radio", name, value }));
}

/** A line with a button that deals with it. @type {(text: string, label: string, action: () => unknown, props?: Props) => View} */
export function banner(text, label, action, props) {
  return h("p", { class: "warning banner", role: "status", ...props }, h("span", text), button(label, action));
}

/** Opens a file chooser, which gives the same file anew each time. @type {(take: (file: File) => void, props: Props) => View} */
export function fileChooser(take, props) {
  /** @param {Event} event */
  const onChange = (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    const file = input.files?.[0];
    input.value = "";
    if (file) take(file);
  };
  return h("input", { type: "file", class: "unseen", onChange, ...props });
}
