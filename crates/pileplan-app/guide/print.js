// What the guide puts on paper.

import { html } from "./dom.js";

/** A smaller heap is dealt in less time than it takes to cut its labels out. */
const WORTH_LABELS = 100;

/**
 * The instructions as text, and for a split, labels to cut out for its first step and its large ones.
 * @param {import("./script.js").Script} script
 * @returns {HTMLElement}
 */
export function printedSheet({ sheet, screens }) {
  const steps = screens.filter(({ action }) => action === "sift");
  const large = steps.filter(({ piles }, index) => index === 0 || piles.reduce((cards, { height }) => cards + height, 0) >= WORTH_LABELS);
  const labels = large.flatMap(({ title, piles }) => piles.map(({ label, only }, index) =>
    html("li", {}, html("small", {}, `${title}, pile ${index + 1}`), html("bdi", {}, only ?? label), only !== undefined && html("small", {}, label))));
  const cutOuts = html("section", { class: "cut-outs" }, html("h2", {}, "Labels to cut out and lay on the table"), html("ol", {}, ...labels));
  // A page does not end inside a step.
  const pre = html("pre");
  for (const text of sheet.split(/(?=^\[ \])/m)) pre.append(steps.length > 0 ? html("span", {}, text) : text);
  return html("div", { class: "sheet" }, pre, labels.length > 0 && cutOuts);
}
