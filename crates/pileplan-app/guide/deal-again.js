// Deals a pile again by its next letter, where a guess made it too big for the hand.

import { html } from "./dom.js";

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
  return Array.from({ length: piles }, (_, index) => ({
    first: ranges[startOf(index)].first,
    last: ranges[startOf(index + 1) - 1].last,
  }));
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
 * @param {string} name
 * @param {Letters} pile
 * @returns {HTMLElement}
 */
function pileToOpen(name, pile) {
  const details = html("details", {}, html("summary", {}, `${name}: `, html("b", {}, lettersLabel(pile))));
  details.addEventListener("toggle", () => {
    const piles = smallerPiles(pile).map((smaller, index) => html("li", {}, pileToOpen(`New pile ${index + 1}`, smaller)));
    details.append(html("p", {}, "Deal it onto these, and finish them in this order."), html("ol", {}, ...piles));
  }, { once: true });
  return details;
}

/**
 * @param {import("./script.js").Arrange} screen
 * @returns {HTMLElement | undefined} Nothing unless the screen finishes piles whose sizes were guessed.
 */
export function dealAgainOffer({ boxed }) {
  const piles = [];
  for (const { name, letters } of boxed) {
    if (letters) piles.push(pileToOpen(name, { first: letters[0], last: letters[1] }));
  }
  if (piles.length === 0) return undefined;
  return html("details", { class: "deal-again" },
    html("summary", {}, "A pile is too big for my hand"),
    html("p", {}, "Which one?"),
    ...piles);
}
