// The last screen.

import { button, html } from "./dom.js";
import { cardList } from "./parts.js";
import { pileTable } from "./table.js";

/**
 * @param {import("./script.js").Script} script
 * @param {import("./views.js").Actions} actions
 * @returns {HTMLElement[]}
 */
function waysToGoAgain({ fairness, hands, screens }, { restart, reshuffle }) {
  if (fairness && reshuffle) return [button(hands ? "Deal new hands" : "Shuffle again", { class: "primary" }, () => reshuffle())];
  if (fairness) {
    const label = hands ? "Deal the same moves again" : "Deal the same shuffle again";
    return [html("p", { class: "warning" }, fairness.repeat), button(label, {}, restart)];
  }
  return screens.length > 1 ? [button("Start again", {}, restart)] : [];
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").End} screen
 * @param {import("./views.js").Actions} actions
 * @returns {import("./views.js").View}
 */
export function endView(script, screen, actions) {
  const { title, heading, steps, order, piles } = screen;
  // Hands stay on the table, so they are shown in place of the tick.
  const table = piles.length > 0 ? pileTable(script, screen) : undefined;
  table?.show({ heights: piles.map(({ height }) => height) });
  return {
    element: html("div", { class: "end" },
      !table && html("div", { class: "tick", "aria-hidden": "true" }, "✓"),
      html("h2", {}, heading),
      ...steps.map((step) => html("p", {}, step)),
      table?.element,
      ...waysToGoAgain(script, actions),
      order.length > 0 && cardList(script, "The final order, top card first", order)),
    show: () => ({ announce: `${title}. ${heading}. ${steps.join(" ")}`.trim(), say: title }),
  };
}
