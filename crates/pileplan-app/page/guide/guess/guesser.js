// The piles that one heap is dealt onto. `src/guess/guesser.rs` has the same rules and constants, and explains them.

import { labelOf, weightOf, wholeRun } from "./ladder.js";

/** @import { Finding, GuessScript as Guesser, Ladder } from "../../rust.d.ts" */
/** @import { Run } from "./ladder.js" */
/** @typedef {{ shared: string[], run: Run, size: number, wantsMarker?: boolean }} Heap It is dealt by the column after those `shared`. */
/** @typedef {{ label: string, column: number, heap: Heap }} Pile */

const PILES_PER_HANDFUL = 4;
const SLACK = 6;
const HANDFULS_IF_BIG = 2;
const SIDES = 3;
const DEALS_LOST = 0.9;
export const MOST_CARDS = 100_000;
/** As in `src/document/effort.rs`. */
export const SECONDS = { toDeal: 2, toArrange: 2, toClear: 20 };
const CARDS_AT_A_GLANCE = 10;

/** @type {(guesser: Guesser, shared: string[], size: number) => Heap} */
export const sharing = ({ ladders }, shared, size) => ({
  shared,
  size,
  run: shared.length < ladders.length ? wholeRun(ladders[shared.length]) : [0, 0],
});

/** @type {(guesser: Guesser, heap: Heap) => Heap} */
const deeper = (guesser, { shared, run, size }) => sharing(guesser, [...shared, labelOf(guesser.ladders[shared.length], run)], size);

/** As "Colour: red; Name: A to F". @type {(guesser: Guesser, heap: Heap) => string} */
export function nameOf({ ladders }, { shared, run }) {
  const parts = ladders.slice(0, shared.length + 1).flatMap((ladder, column) => {
    const label = shared[column] ?? labelOf(ladder, run);
    return label === labelOf(ladder, wholeRun(ladder)) ? [] : `${ladder.column}: ${label}`;
  });
  return parts.join("; ");
}

/** @type {(guesser: Guesser, heap: Heap) => "put away" | "arrange" | "by ranges" | "by marker"} */
export function methodOf({ ladders, hand }, { shared, run: [start, end], size, wantsMarker }) {
  if (shared.length === ladders.length) return "put away";
  if (size <= hand) return "arrange";
  return wantsMarker || end - start === 1 ? "by marker" : "by ranges";
}

/** @type {(guesser: Guesser, heap: Heap) => boolean} */
export const isDealt = (guesser, heap) => ["by ranges", "by marker"].includes(methodOf(guesser, heap));

/** `heap`, as the dealer has found it. @type {(guesser: Guesser, heap: Heap, finding: Finding) => Heap} */
export function told(guesser, heap, finding) {
  const { hand, ladders } = guesser;
  const hasColumn = heap.shared.length < ladders.length;
  const big = { ...heap, size: Math.max(heap.size, HANDFULS_IF_BIG * hand) };
  if (typeof finding === "number") return { ...heap, size: Math.min(finding, MOST_CARDS) };
  switch (finding) {
    case "empty":
      return { ...heap, size: 0 };
    case "small":
      return { ...heap, size: Math.max(1, Math.min(heap.size, hand)) };
    case "mostly":
      return { ...big, wantsMarker: true };
    case "same":
      return hasColumn ? deeper(guesser, big) : big;
    case "alike":
      return hasColumn ? told(guesser, deeper(guesser, heap), finding) : heap;
    default:
      return big;
  }
}

/** @type {(count: number, part: number, whole: number) => number} */
const roundedShare = (count, part, whole) => Math.floor((2 * count * part + whole) / (2 * whole));

/** Where the first of so many `piles` ends. @type {(ladder: Ladder, run: Run, piles: number) => number} */
function firstCut(ladder, [start, end], piles) {
  if (piles === 1) return end;
  if (end - start <= piles) return start + 1;
  const whole = weightOf(ladder, [start, end]);
  let [before, best] = [0, { cut: end, cost: Infinity }];
  for (let cut = start + 1; cut < end; cut += 1) {
    before += ladder.slices[cut - 1].weight;
    const cost = 100 * Math.abs(before * piles - whole) + SLACK * ladder.slices[cut].awkwardness * whole;
    if (cost < best.cost) best = { cut, cost };
  }
  return best.cut;
}

/** @type {(guesser: Guesser, heap: Heap, mostPiles: number) => Pile[]} */
function byRanges(guesser, heap, mostPiles) {
  const column = heap.shared.length;
  const ladder = guesser.ladders[column];
  const whole = weightOf(ladder, heap.run);
  const end = heap.run[1];
  /** @type {Pile[]} */
  const piles = [];
  for (let start = heap.run[0]; start < end;) {
    const left = mostPiles - piles.length;
    const first = ladder.slices[start];
    const deserved = roundedShare(left, first.weight, weightOf(ladder, [start, end]));
    const room = first.isOneValue ? Math.min(deserved, left - Number(start + 1 < end)) : 1;
    const stop = room > 1 ? start + 1 : firstCut(ladder, [start, end], left);

    /** @type {Run} */
    const run = [start, stop];
    const part = { shared: heap.shared, run, size: Math.max(1, roundedShare(heap.size, weightOf(ladder, run), whole)) };
    const isOneValue = first.isOneValue && stop === start + 1;
    piles.push(...spread(guesser, { label: labelOf(ladder, run), column, heap: isOneValue ? deeper(guesser, part) : part }, room));
    start = stop;
  }
  return piles;
}

/** @type {(guesser: Guesser, pile: Pile, room: number) => Pile[]} */
function spread(guesser, pile, room) {
  if (!guesser.mixed || room < 2 || methodOf(guesser, pile.heap) !== "by ranges") return [pile];
  return byRanges(guesser, pile.heap, room).map((part) => ({ ...part, label: `${pile.label} · ${part.label}` }));
}

/** @type {(guesser: Guesser) => boolean} */
export const hasOnlyTwoPiles = ({ piles }) => piles < SIDES;

/** @type {(guesser: Guesser, heap: Heap, piles: number) => Pile[]} */
function byMarker(guesser, { shared, run, size }, piles) {
  const side = { shared, run, size: Math.ceil(size / SIDES) };
  /** @type {(label: string, heap: Heap) => Pile} */
  const pile = (label, heap) => ({ label, column: shared.length, heap });
  const same = pile("the same", deeper(guesser, side));
  const after = pile("after it", side);
  return hasOnlyTwoPiles(guesser) ? [same, after] : [pile("before it", side), ...spread(guesser, same, piles - 2), after];
}

/** There are none if it is not dealt. @type {(guesser: Guesser, heap: Heap) => Pile[]} */
export function pilesOf(guesser, heap) {
  if (!isDealt(guesser, heap)) return [];
  const piles = Math.min(Math.ceil((PILES_PER_HANDFUL * heap.size) / guesser.hand), guesser.piles);
  return (methodOf(guesser, heap) === "by ranges" ? byRanges : byMarker)(guesser, heap, piles);
}

/** How long it takes to finish `heap`. @type {(guesser: Guesser, heap: Heap) => number} */
export function secondsFor(guesser, heap) {
  const { piles, hand } = guesser;
  const { size } = heap;
  if (methodOf(guesser, heap) === "put away") return 0;
  if (size <= hand) return SECONDS.toArrange * size + Math.floor((size * Math.max(0, size - CARDS_AT_A_GLANCE)) / CARDS_AT_A_GLANCE);
  const handfuls = size / hand;
  const deals = Math.log(handfuls) / Math.log(piles) + DEALS_LOST;
  const steps = Math.max(1, Math.min((PILES_PER_HANDFUL * handfuls) / piles, handfuls / 2));
  return Math.floor(SECONDS.toDeal * size * deals + SECONDS.toClear * steps) + SECONDS.toArrange * size;
}
