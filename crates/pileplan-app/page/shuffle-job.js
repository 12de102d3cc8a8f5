// A shuffle as a job: what to call it, and how to draw another like it.

import { deckSize } from "./script.js";

/** @typedef {import("./planner.js").Job} Job */
/** @typedef {{ count: number, size: number }} Run So many hands of one size. */

/**
 * @param {number} number
 * @param {string} noun
 * @returns {string} As "1 round" or "1,200 cards".
 */
export function counted(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * @param {number[]} sizes
 * @returns {string} The option `hands`: "3x10,1x2" for 10, 10, 10 and 2.
 */
function handsOption(sizes) {
  /** @type {Run[]} */
  const runs = [];
  for (const size of sizes) {
    const last = runs.at(-1);
    if (last?.size === size) last.count += 1;
    else runs.push({ count: 1, size });
  }
  return runs.map(({ count, size }) => `${count}x${size}`).join(",");
}

/**
 * @param {string} hands As `handsOption` writes it.
 * @returns {string} As "3 hands of 10 and 1 hand of 2".
 */
function handsInWords(hands) {
  const runs = hands.split(",").map((run) => run.split("x").map(Number));
  return new Intl.ListFormat("en-GB").format(runs.map(([count, size]) => `${counted(count, "hand")} of ${size}`));
}

/**
 * @param {Job} job
 * @returns {string}
 */
export function shuffleName({ cards = 0, options = {} }) {
  if (options.hands) return `Deal ${handsInWords(String(options.hands))} from ${counted(cards, "card")}`;
  return `Shuffle ${options.up_to ? "up to " : ""}${counted(cards, "card")}`;
}

/**
 * @param {import("./script.js").Script} script A shuffle's.
 * @returns {Job} One that draws another like it.
 */
export function shuffleLike(script) {
  const cards = deckSize(script) || 1;
  if (script.hands) return { job: "shuffle", cards, options: { hands: handsOption(script.hands) } };
  const piles = Math.max(2, ...script.screens.map((screen) => screen.piles.length));
  return { job: "shuffle", cards, options: { piles, up_to: Boolean(script.upTo) } };
}
