// Cuts a shuffle for "up to N" cards down to the cards that the dealer turned out to have.
//
// Say the plan is for 5 cards, and the hand was empty after 3. Cards 4 and 5 were never there, so each
// later round leaves out their moves. The other cards end in the same order as they would have, and
// a uniform order of 5 cards is uniform on any 3 of them. `src/script/up_to.rs` does the same.

import { heightsAfter } from "../script.js";

/** @import { ScreenOf, Script } from "../state.d.ts" */

/**
 * @template T
 * @param {T[]} deck Top first.
 * @param {ScreenOf<"deal">} deal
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
  /** @type {import("../../rust.d.ts").Pile[]} */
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
