// Cuts a shuffle for "up to N" cards down to the cards that the dealer turned out to have.
//
// Say the plan is for 5 cards, and the hand was empty after 3. Cards 4 and 5 were never there, so each
// later round leaves out their moves. The other cards end in the same order as they would have, and
// a uniform order of 5 cards is uniform on any 3 of them. `src/script/up_to.rs` does the same.

import { heightsAfter } from "./script.js";

/** @typedef {import("./script.js").Script} Script */

/**
 * @template T
 * @param {T[]} deck Top first.
 * @param {import("./script.js").Deal} deal
 * @returns {T[]} The deck once it is dealt and picked up.
 */
function afterRound(deck, { moves, piles }) {
  /** @type {T[][]} */
  const dealt = piles.map(() => []);
  deck.forEach((card, move) => dealt[moves[move] - 1].push(card));
  return dealt.flatMap((cards, index) => (piles[index].faceUp ? cards : cards.reverse()));
}

/**
 * @param {Script} script A shuffle, in which each deal is followed by its pick-up.
 * @param {number} cards How many the dealer has.
 * @returns {Script}
 */
export function cutTo(script, cards) {
  /** For each card of the planned deck, top first, whether it is there. @type {boolean[] | undefined} */
  let isThere;
  /** @type {import("./script.js").Pile[]} */
  let piles = [];
  const screens = script.screens.map((screen) => {
    if (screen.action === "pick-up") return { ...screen, piles, saved: { ...screen.saved, dealt: cards } };
    if (screen.action !== "deal") return screen;

    const deck = isThere ?? screen.moves.map((_, move) => move < cards);
    const moves = screen.moves.filter((_, move) => deck[move]);
    const heights = heightsAfter(moves, screen.piles);
    piles = screen.piles.map((pile, index) => ({ ...pile, height: heights[index] }));
    isThere = afterRound(deck, screen);
    return { ...screen, moves, piles };
  });
  return { ...script, screens };
}

/**
 * What the dealer has counted on the table after the first round.
 * @typedef {{ heights: Map<number, number>, total?: number }} Tally The heights are by pile.
 */

/**
 * @param {number[]} moves
 * @param {Tally} tally
 * @returns {number | undefined} The total if it gives the piles that were counted, or else the least count that does.
 */
export function likelyCount(moves, { heights, total }) {
  const fits = (/** @type {number} */ cards) => {
    const dealt = moves.slice(0, cards);
    return [...heights].every(([pile, height]) => dealt.filter((to) => to === pile).length === height);
  };
  if (total !== undefined && fits(total)) return total;
  return moves.map((_, move) => move + 1).find(fits);
}

/**
 * @param {number[]} moves
 * @param {Tally} tally
 * @param {number} cards The count to be tested.
 * @returns {number | undefined} A pile not yet counted, among those of the move after the last, the last, and the one before.
 */
export function pileToCheck(moves, { heights }, cards) {
  const nearby = moves.slice(Math.max(0, cards - 2), cards + 1);
  return nearby.reverse().find((pile) => !heights.has(pile));
}
