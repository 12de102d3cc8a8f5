// Where the dealer is in a split with no list, after all that they have said. `src/guess/turn.rs` follows the same rules.

import { isDealt, pilesOf, secondsFor, sharing, told } from "./guesser.js";

/** @import { Finding, GuessScript as Guesser, Said } from "../../rust.d.ts" */
/** @import { Heap, Pile } from "./guesser.js" */
/**
 * @typedef {object} Turn
 * @property {Heap} [held] To be dealt or finished.
 * @property {(Pile & { finding?: Finding })[]} [table] To be cleared.
 * @property {Heap[]} waiting The front heap is last.
 * @property {number} step How many heaps have been taken up.
 */
/** @typedef {{ number: number, heap: Heap }[]} Numbered */

/** The piles on the table that are finished now, and those that wait. @type {(guesser: Guesser, turn: Turn) => [Numbered, Numbered]} */
export function sortedOut(guesser, { table = [] }) {
  const found = table.map(({ heap, finding }, index) => ({
    number: index + 1,
    heap: finding === undefined ? heap : told(guesser, heap, finding),
  }));
  const piles = found.filter(({ heap }) => heap.size > 0);
  const firstBig = piles.findIndex(({ heap }) => isDealt(guesser, heap));
  return firstBig < 0 ? [piles, []] : [piles.slice(0, firstBig), piles.slice(firstBig)];
}

/** @type {(turn: Turn) => unknown} */
const takeFrontHeap = (turn) => Object.assign(turn, { held: turn.waiting.pop(), table: undefined, step: turn.step + 1 });

/** What does not apply here changes nothing. @type {(guesser: Guesser, turn: Turn, said: Said) => void} */
export function hear(guesser, turn, said) {
  const { held, table } = turn;
  if (said !== "next") {
    const [number, finding] = said;
    if (held && number === 0) turn.held = told(guesser, held, finding);
    if (turn.held?.size === 0) takeFrontHeap(turn);
    if (table?.[number - 1]) table[number - 1].finding = finding;
  } else if (held && isDealt(guesser, held)) {
    Object.assign(turn, { held: undefined, table: pilesOf(guesser, held) });
  } else {
    const [, waiting] = sortedOut(guesser, turn);
    turn.waiting.push(...waiting.reverse().map(({ heap }) => heap));
    takeFrontHeap(turn);
  }
}

/** @type {(guesser: Guesser, said?: Said[]) => Turn} */
export function turnAfter(guesser, said = []) {
  const turn = { waiting: [sharing(guesser, [], guesser.about)], step: 0 };
  for (const each of said) hear(guesser, turn, each);
  return turn;
}

/** Whether a stored value is a list of what a dealer may say. @type {(said: unknown) => boolean} */
export const isSaid = (said) =>
  Array.isArray(said) && said.every((each) => each === "next" || (Array.isArray(each) && (typeof each[1] === "string" || each[1] >= 0)));

/** The time left, for a dealer of the usual pace. @type {(guesser: Guesser, turn: Turn) => number} */
export function secondsAfter(guesser, turn) {
  const onTable = sortedOut(guesser, turn).flatMap((piles) => piles.map(({ heap }) => heap));
  return [...onTable, ...turn.waiting].concat(turn.held ?? []).reduce((total, heap) => total + secondsFor(guesser, heap), 0);
}
