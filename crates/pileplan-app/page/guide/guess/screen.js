// The screen that a split with no list has reached. `src/script/from_guess.rs` makes the same, and has the words.

import { counted } from "../../common/words.js";
import { SECONDS, hasOnlyTwoPiles, isDealt, methodOf, nameOf, pilesOf, secondsFor } from "./guesser.js";
import { secondsAfter, sortedOut, turnAfter } from "./turn.js";

/** @import { Finding, GuessScript, Said } from "../../rust.d.ts" */
/** @import { GuessScreen, Screen, Script } from "../state.d.ts" */
/** @import { Heap } from "./guesser.js" */
/** @import { Numbered, Turn } from "./turn.js" */
/** @typedef {Pick<GuessScreen, "heading" | "steps" | "labels" | "offers"> & { seconds: number }} Contents */

/** A `value` may hold signs that mean something to `replace`. @type {(words: string, value: string) => string} */
const filled = (words, value) => words.split("{}").join(value);

/** @type {(guess: GuessScript, heap: Heap, step: number) => Contents} */
function holding(guess, heap, step) {
  const { words, ladders } = guess;
  const take = step === 1 ? words.takeAll : words.takeFront;
  const name = nameOf(guess, heap);
  const piles = pilesOf(guess, heap);
  const read = ladders.slice(heap.shared.length, Math.max(0, ...piles.map(({ column }) => column)) + 1).map(({ column }) => column);
  const [column = ""] = read;

  const method = methodOf(guess, heap);
  const how = {
    "put away": words.putAway,
    arrange: words.arrange,
    "by ranges": filled(words.byRanges, read.join(", then ")),
    "by marker": filled(hasOnlyTwoPiles(guess) ? words.byFirstCard : words.byMarker, column),
  }[method];
  const ofBigHeap = heap.shared.length + 1 === ladders.length ? words.ofLastColumn : words.ofBigHeap;
  const offers = piles.length > 0 ? ofBigHeap : method === "arrange" ? words.ofSmallHeap : [];
  return {
    heading: name ? `${take} — ${name}` : take,
    steps: [how],
    labels: piles.map(({ label }) => [label, null]),
    offers: offers
      .filter(([finding]) => finding !== "mostly" || method === "by ranges")
      .map(([finding, label]) => [finding, filled(label, column)]),
    seconds: isDealt(guess, heap) ? SECONDS.toDeal * heap.size : secondsFor(guess, heap),
  };
}

/** @type {(guess: GuessScript, heap: Heap) => Finding} */
const expected = (guess, heap) => (isDealt(guess, heap) ? "big" : methodOf(guess, heap) === "arrange" ? "small" : "alike");

/** @type {(guess: GuessScript, turn: Turn) => Contents} */
function clearing(guess, turn) {
  const [finished, waiting] = sortedOut(guess, turn);
  const areAlike = finished.every(({ heap }) => methodOf(guess, heap) === "put away");
  /** @type {(words: string, piles: Numbered) => string[]} */
  const sentence = (words, piles) => (piles.length > 0 ? [words.replace("{}", piles.map(({ number }) => number).join(", "))] : []);
  return {
    heading: "Clear the table",
    steps: [
      ...sentence(areAlike ? guess.words.putPilesAway : guess.words.finishPiles, finished),
      ...sentence(guess.words.pilesWait, waiting.reverse()),
    ],
    labels: (turn.table ?? []).map(({ label, heap, finding }) => [label, finding ?? expected(guess, heap)]),
    offers: [],
    seconds: finished.reduce((total, { heap }) => total + secondsFor(guess, heap), SECONDS.toClear),
  };
}

/** @type {(script: Script, guess: GuessScript, said?: Said[]) => Screen} */
export function screenAfter({ screens: [ready, end] }, guess, said) {
  const turn = turnAfter(guess, said);
  const { held, table, step, waiting } = turn;
  if (!held && !table) return step === 0 ? ready : end;
  const { seconds: secondsEach, ...contents } = held ? holding(guess, held, step) : clearing(guess, turn);
  const seconds = secondsAfter(guess, turn);
  const share = Math.max(0, 1 - seconds / (ready.status?.seconds ?? seconds));
  return {
    ...contents,
    action: "guess",
    turn,
    title: `Step ${step.toLocaleString("en")}`,
    // Whatever is said of a heap changes the screen. What is said of a pile leaves it where it is.
    saved: { round: step, dealt: held ? (said?.length ?? 0) : 0 },
    status: { done: `${counted(waiting.length, "heap")} waiting`, share, seconds, secondsEach },
    piles: contents.labels.map(([label]) => ({ label, faceUp: true, height: 0 })),
    mend: ready.mend,
  };
}
