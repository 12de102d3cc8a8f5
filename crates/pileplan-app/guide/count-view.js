// Finds the size of an uncounted deck from its last card. The dealer's tap may come late, so it proves nothing.
//
// Say the last card is the 4th on pile 8, which was move 36. If there were more cards, the pile of
// move 37 has one too many. If there were fewer, the pile of move 35 has one too few. So a look at
// those piles settles the count.

import { likelyCount, pileToCheck } from "./cut.js";
import { button, html } from "./dom.js";
import { countForm, counted } from "./parts.js";
import { heightsAfter } from "./script.js";
import { pileTable } from "./table.js";

const WHICH_PILE = "Which pile got your last card?";

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Deal} deal The first round.
 * @param {number} movesSeen No more cards than this can have been dealt.
 * @param {import("./views.js").Actions} actions
 * @returns {import("./views.js").View}
 */
export function countView(script, deal, movesSeen, { tell, count, reshuffle }) {
  const element = html("div", { class: "count" });
  const seen = deal.moves.slice(0, movesSeen);
  /** @type {import("./cut.js").Tally} */
  let tally = { heights: new Map() };
  /** @type {number | undefined} The pile that was named as the last, until it has been counted twice. */
  let lastPile;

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
  /** @type {(label: string | number, action: () => void) => HTMLElement} The second half of a double tap would land on some answer. */
  const answer = (label, action) => button(label, {}, ({ detail }) => detail < 2 && action());
  /** @type {(text: string) => HTMLElement} */
  const hint = (text) => html("p", { class: "hint" }, text);

  const askPile = () => {
    tally = { heights: new Map() };
    const table = pileTable(script, deal);
    table.offer((pile) => seen.includes(pile), (pile) => {
      lastPile = pile;
      askHeight(pile);
    });
    ask(WHICH_PILE, table.element, html("div", { class: "row" }, answer("Not sure", askTotal), answer("I still hold cards", explainTooMany)));
  };

  /**
   * @param {number} pile
   * @param {number} height
   */
  const takeHeight = (pile, height) => {
    tally.heights.set(pile, height);
    check();
  };

  /**
   * @param {number} pile
   * @param {string} advice
   */
  const askHeight = (pile, advice = "Count just that pile, and keep its order.") => {
    const most = heightsAfter(seen, deal.piles)[pile - 1];
    const choices = Array.from({ length: most + 1 }, (_, height) => answer(height, () => takeHeight(pile, height)));
    ask(`How many cards are on pile\u00a0${pile}?`,
      hint(advice),
      html("div", { class: "pile-counts" }, ...choices),
      answer("None of these", explainContradiction));
  };

  /** @param {number} total */
  const takeTotal = (total) => {
    if (total > seen.length) return explainUnseen(total);
    tally = { heights: new Map(), total };
    lastPile = undefined;
    check();
  };

  const askTotal = () => {
    ask("How many cards did you deal?",
      hint("Count each pile, keeping its order, and add them up."),
      countForm("Cards on the table", { min: 1 }, "Go on", takeTotal),
      answer("Name the last pile instead", askPile));
  };

  /** @param {number} cards They fit every pile that was counted. */
  const conclude = (cards) => {
    const named = lastPile;
    lastPile = undefined;
    if (named === undefined || named === seen[cards - 1]) count(cards);
    else askHeight(named, "That does not quite add up. Please count this pile once more.");
  };

  const check = () => {
    const cards = likelyCount(seen, tally);
    if (cards === undefined) return explainContradiction();
    const pile = pileToCheck(seen, tally, cards);
    if (pile === undefined) return conclude(cards);
    const height = heightsAfter(seen.slice(0, cards), deal.piles)[pile - 1];
    ask(height === 0 ? `Is pile\u00a0${pile} empty?` : `Does pile\u00a0${pile} have exactly ${counted(height, "card")}?`,
      hint("Please look: this makes sure that the shuffle is fair."),
      html("div", { class: "row" }, answer("No", () => askHeight(pile)), answer("Yes", () => takeHeight(pile, height))));
  };

  /**
   * @param {string} question
   * @param {string} cause
   */
  const offerRecount = (question, cause) => {
    const afresh = reshuffle
      ? answer("Start a new shuffle", () => reshuffle(deal.moves.length))
      : html("p", {}, "Make a new one with Pileplan.");
    ask(question,
      html("p", {}, cause),
      answer("Count again", askPile),
      html("p", {}, "If your count was right, gather the cards in any order, and start a new shuffle."),
      afresh);
  };

  const explainContradiction = () => {
    offerRecount("The piles do not add up", "Either a pile was miscounted, or a card went onto the wrong pile.");
  };

  /** @param {number} total */
  const explainUnseen = (total) => {
    offerRecount(`${total} is too many`, `The screen has shown only ${counted(seen.length, "move")}. Either that is a miscount, or cards went down together.`);
  };

  const explainTooMany = () => {
    const most = deal.moves.length;
    const larger = 2 * most;
    const afresh = reshuffle
      ? answer(`Shuffle up to ${larger} cards`, () => reshuffle(larger))
      : html("p", {}, "This file cannot do that. Make a new one with Pileplan, for more cards.");
    ask("Still holding cards?",
      html("p", {}, "If you stopped too soon, press Back, and deal on."),
      html("p", {}, `If you have dealt all ${counted(most, "move")}, the deck is too large for this shuffle. Gather the cards in any order, and start a larger one.`),
      afresh,
      answer("My hand is empty after all", askPile));
  };

  return {
    element,
    show() {
      askPile();
      return { announce: WHICH_PILE, say: WHICH_PILE };
    },
  };
}
