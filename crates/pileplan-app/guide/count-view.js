// Finds the size of an uncounted deck from its last card. The dealer's tap may come late, so it proves nothing.

import { countsEndingOn } from "./cut.js";
import { button, html } from "./dom.js";
import { counted } from "./parts.js";
import { pileTable } from "./table.js";

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Deal} deal The first round.
 * @param {import("./views.js").Actions} actions
 * @returns {import("./views.js").View}
 */
export function countView(script, deal, { tell, count, reshuffle }) {
  const element = html("div", { class: "count" });

  /**
   * @param {string} question
   * @param {...HTMLElement} parts
   */
  const ask = (question, ...parts) => {
    const heading = html("h2", { tabindex: -1 }, question);
    element.replaceChildren(heading, ...parts);
    heading.focus();
    tell(question, question);
  };

  const whichPile = "Which pile got your last card?";
  const askPile = () => {
    const table = pileTable(script, deal);
    table.offer(askHeight);
    ask(whichPile, table.element, button("I still hold cards", {}, explainTooMany));
  };

  /** @param {number} pile */
  const askHeight = (pile) => {
    const choices = countsEndingOn(deal.moves, pile).map((cards, index) => button(index + 1, {}, (event) => {
      // The second half of a double tap on the pile would land on some number.
      if (event.detail < 2) count(cards);
    }));
    ask(`How many cards are on pile\u00a0${pile}?`,
      html("p", { class: "hint" }, "Count just that pile, and keep its order."),
      html("div", { class: "pile-counts" }, ...choices),
      button("It was another pile", {}, askPile));
  };

  const explainTooMany = () => {
    const most = deal.moves.length;
    const larger = 2 * most;
    const afresh = reshuffle
      ? button(`Shuffle up to ${larger} cards`, { class: "primary" }, () => reshuffle(larger))
      : html("p", {}, "This file cannot do that. Make a new one with Pileplan, for more cards.");
    ask("Still holding cards?",
      html("p", {}, "If you stopped too soon, press Back, and deal on."),
      html("p", {}, `If you have dealt all ${counted(most, "move")}, the deck is too large for this shuffle. Gather the cards in any order, and start a larger one.`),
      afresh,
      button("My hand is empty after all", {}, askPile));
  };

  return {
    element,
    show() {
      askPile();
      return { announce: whichPile, say: whichPile };
    },
  };
}
