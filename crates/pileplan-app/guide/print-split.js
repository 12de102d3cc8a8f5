// A split on paper: its checklist, and labels to cut out.

import { html } from "./dom.js";
import { cardsOnPiles } from "./print-rounds.js";

/** A smaller heap is dealt in less time than it takes to cut its labels out. */
const WORTH_LABELS = 100;

/**
 * @param {import("./script.js").Screen} step
 * @returns {HTMLElement[]}
 */
function labelsToCutOut({ title, piles }) {
  return piles.map(({ label, only }, index) => html("li", {},
    html("small", {}, `${title}, pile ${index + 1}`),
    html("bdi", {}, only ?? label),
    only !== undefined && html("small", {}, label)));
}

/**
 * The checklist as text, and then labels for the first step and the large ones.
 * @param {import("./print-rounds.js").Printable} script
 * @returns {HTMLElement[]}
 */
export function splitPages({ sheet = "", screens }) {
  const steps = screens.filter(({ action }) => action === "sift");
  if (steps.length === 0) return [html("pre", {}, sheet)];

  // Each step is a block of its own, so that a page does not end inside one.
  const checklist = html("pre");
  for (const text of sheet.split(/(?=^\[ \])/m)) checklist.append(html("span", {}, text));

  const large = steps.filter((step, index) => index === 0 || cardsOnPiles(step) >= WORTH_LABELS);
  const labels = html("ol", {}, ...large.flatMap(labelsToCutOut));
  return [checklist, html("section", { class: "cut-outs" }, html("h2", {}, "Labels to cut out and lay on the table"), labels)];
}
