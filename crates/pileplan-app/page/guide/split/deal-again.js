// Deals a pile again by its next letter, where a guess made it too big for the hand.

import { fold, h, numbered } from "../../common/ui.js";
import { lateFold } from "../parts.js";

/** @import { View } from "../../common/ui.js" */
/** @import { ScreenOf, Visit } from "../state.d.ts" */
/** @typedef {{ first: string, last: string }} Letters The ends of a label, as "Sc" and "Sh". */

const SMALL_LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
/** The step's own piles are still on the table, and a pile is seldom more than a few cards too big. */
const PILES_BESIDE = 4;

/**
 * "Sc to Sh" gives Sc, Sd and so on. "Bo to C" gives "Bo to Bz" and "C". "S" gives Sa to Sz, one by one.
 * @param {Letters} pile
 * @returns {Letters[]} A range for each letter at the first place where the pile's names may differ.
 */
function byNextLetter({ first, last }) {
  /** @type {(place: number) => string} */
  const lowest = (place) => first[place] ?? "a";
  /** @type {(place: number) => string} */
  const highest = (place) => last[place] ?? "z";
  let shared = "";
  while (lowest(shared.length) === highest(shared.length)) shared += lowest(shared.length);
  const place = shared.length;
  const from = lowest(place).toLowerCase();
  const to = highest(place).toLowerCase();
  const letters = SMALL_LETTERS.filter((letter) => from <= letter && letter <= to);
  const starts = letters.map((letter) => (shared ? shared + letter : letter.toUpperCase()));
  return starts.map((start, index) => ({
    first: index === 0 ? first : start,
    last: index === starts.length - 1 && last.length > place ? last : start,
  }));
}

/**
 * @param {Letters} pile
 * @returns {Letters[]} The piles to deal it onto, which share its next letters evenly.
 */
export function smallerPiles(pile) {
  const ranges = byNextLetter(pile);
  const piles = Math.min(PILES_BESIDE, ranges.length);
  /** @type {(index: number) => number} */
  const startOf = (index) => Math.floor((index * ranges.length) / piles);
  return Array.from({ length: piles }, (_, index) => ({ first: ranges[startOf(index)].first, last: ranges[startOf(index + 1) - 1].last }));
}

/**
 * @param {Letters} pile
 * @returns {string} As "Sc to Sh", "Si to Sz" or "T".
 */
function lettersLabel({ first, last }) {
  if (first === last) return first;
  return first.startsWith(last) ? `${first} to ${last}z` : `${first} to ${last}`;
}

/**
 * A pile's label, which opens into the piles to deal it onto. Those open in the same way.
 * @type {(visit: Visit, name: string, pile: Letters) => View}
 */
function pileToOpen(visit, name, pile) {
  const label = lettersLabel(pile);
  return lateFold(visit, `${name} ${label}`, [`${name}: `, h("b", label)], {}, () => [
    h("p", "Deal it onto these, and finish them in this order."),
    numbered(smallerPiles(pile).map((smaller, index) => pileToOpen(visit, `New pile ${index + 1}`, smaller))),
  ]);
}

/** Nothing unless the screen finishes piles whose sizes were guessed. @type {(visit: Visit, screen: ScreenOf<"arrange">) => View} */
export function dealAgainOffer(visit, { boxed }) {
  const piles = boxed.flatMap(({ name, letters }) => (letters ? [pileToOpen(visit, name, { first: letters[0], last: letters[1] })] : []));
  return piles.length > 0 && fold("A pile is too big for my hand", { class: "deal-again" }, h("p", "Which one?"), piles);
}
