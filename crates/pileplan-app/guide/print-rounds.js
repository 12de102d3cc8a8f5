// A script as paper sees it: a list of rounds, and no rescues.

import { courseOf } from "./script.js";

/**
 * What `src/write/page.rs` or the app adds to a script, for print alone.
 * @typedef {object} ForPrint
 * @property {string} [jobName] As "Stack: Mnemonica". It tells one crib from another.
 * @property {{ keys: string[], piles: number[][] }} [byKey] The charts by sort key, such as a set and a
 *   number: for each round, the pile of each key. Many cards may share a key, so these are shorter.
 * @property {string[]} [revealed] The resulting order, top first, if it was asked for.
 */
/** @typedef {import("./script.js").Script & ForPrint} Printable */
/**
 * @typedef {object} PrintedRound
 * @property {number} index
 * @property {import("./script.js").Deal | import("./script.js").LookUp} dealing
 * @property {import("./script.js").PickUp} [pickUp] Hands are not picked up.
 */

/**
 * @param {Printable} script
 * @returns {PrintedRound[]}
 */
export function printedRounds(script) {
  const course = courseOf(script, script.screens[0]);
  /** @type {PrintedRound[]} */
  const rounds = [];
  for (const [place, dealing] of course.entries()) {
    if (dealing.action !== "deal" && dealing.action !== "look-up") continue;
    const next = course[place + 1];
    rounds.push({ index: rounds.length, dealing, pickUp: next.action === "pick-up" ? next : undefined });
  }
  return rounds;
}

/**
 * @param {Printable} script
 * @returns {import("./script.js").End} The plan's own end, which comes before those of its rescues.
 */
export function printedEnd({ screens }) {
  return screens.filter((screen) => screen.action === "end")[0];
}

/**
 * @param {Printable} script
 * @returns {number} The moves, or the lines of the charts, over all rounds.
 */
export function entriesToPrint(script) {
  let entries = 0;
  for (const { dealing } of printedRounds(script)) entries += (script.byKey?.keys ?? dealing.moves).length;
  return entries;
}

/**
 * @param {import("./script.js").Screen} screen
 * @returns {number}
 */
export function cardsOnPiles({ piles }) {
  return piles.reduce((cards, { height }) => cards + height, 0);
}

/**
 * `inGroupsOf(2, [a, b, c])` is `[[a, b], [c]]`.
 * @template T
 * @param {number} size
 * @param {T[]} items
 * @returns {T[][]}
 */
export function inGroupsOf(size, items) {
  const groups = [];
  for (let start = 0; start < items.length; start += size) groups.push(items.slice(start, start + size));
  return groups;
}
