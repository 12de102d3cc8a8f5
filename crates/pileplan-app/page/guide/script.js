// The script that the Rust side makes for a guide to play. `src/script/screens.rs` defines it.

/**
 * @typedef {object} Script
 * @property {string} id
 * @property {string} summary
 * @property {string} headline The job in plain words.
 * @property {true} [upTo] If nobody counted the cards. The screens are then for the most that there may be.
 * @property {number[]} [hands] The size of each hand, if the piles are hands and stay apart.
 * @property {{ place: number, card: number }[]} [spotCheck] Cards to compare before a blind sort. The top card's place is 1.
 * @property {string} [beforeCheck] What to do before that check.
 * @property {"round" | "step"} unit What `saved.round` counts.
 * @property {string[]} names Each different card. Screens refer to cards by their place here.
 * @property {Record<number, Face | undefined>} faces For the names that are playing cards.
 * @property {string[]} keys For each name, the spellings that find it, one to a line.
 * @property {[string, string][]} plainer Letters, and how they are spelled in the keys.
 * @property {Screen[]} screens The plan's own, up to an end, and then those of each rescue, up to its end.
 * @property {{ label: string, screen: number }[]} rescues Ways to finish by chart from any order.
 * @property {{ afresh: string, repeat: string }} [fairness] What to say about starting over, if this is a shuffle.
 * @property {Overview} [overview] If this is a split.
 */

/**
 * What a split's pictures and printed pages need. `src/write/page_split.rs` defines it.
 * @typedef {object} Overview
 * @property {string} length As "about 5 h 10 min".
 * @property {number} slips The most heaps that ever wait.
 * @property {string} order As "Set, then Number". Empty if the order is not known.
 * @property {boolean} byLetters
 * @property {string} whichWayRound How a finished pile goes into the box.
 * @property {Example | null} example
 * @property {string[]} particulars What to know about these very cards.
 * @property {{ columns: string, waiting: Waiting[] }[]} steps
 */
/** @typedef {{ column: string, value: string, labels: string[], taking: number }} Example A card of the first step, and which of some labels takes it. */
/** @typedef {{ name: string, step: number | null }} Waiting A pile in the waiting box, and the step that deals it again. */
/** @typedef {{ name: string, size: number, task: string }} Heap */

/** @typedef {{ short: string, long: string, red: boolean }} Face */
/** @typedef {{ label?: string, only?: string, faceUp?: boolean, height: number, top?: number }} Pile */

/**
 * What every screen has. `saved` is stored on reaching it, and each move adds one to `dealt`.
 * `take` says which cards to take up, if not the whole deck, and `status` how far a long job has come.
 * @typedef {{ title: string, saved: { round: number, dealt: number }, take?: string, status?: { parts: string[], share: number, seconds: number }, piles: Pile[], mend: string }} Frame
 */

/** @typedef {Frame & { action: "deal", how: string, moves: number[], cards: number[] }} Deal */
/** @typedef {Frame & { action: "look-up", how: string, moves: number[], cards: number[], grid: (number | null)[][] }} LookUp */
/** @typedef {Frame & { action: "pick-up", check: string, steps: string[], top: number | null }} PickUp */
/** @typedef {Frame & { action: "sift", how: string, starts: number[], heap: Heap, pause: { length: string, how: string } | null }} Sift */
/** @typedef {{ name: string, letters?: [string, string], cards: { start: number, end: number }, heap: Heap }} Handful */
/** @typedef {Frame & { action: "arrange", heading: string, steps: string[], finished: number, boxed: Handful[] }} Arrange */
/** @typedef {Frame & { action: "end", heading: string, steps: string[], order: number[] }} End */
/** @typedef {Deal | LookUp | PickUp | Sift | Arrange | End} Screen */

/**
 * @param {Screen} screen
 * @returns {number} How often the dealer goes on before the next screen.
 */
export function stepsOn(screen) {
  return screen.action === "deal" ? screen.moves.length : 1;
}

/**
 * @param {Script} script
 * @param {Screen} screen
 * @returns {Screen[]} The screens that lead to the same end as this one, which is the last of them.
 */
export function courseOf({ screens }, screen) {
  let first = screens.indexOf(screen);
  while (first > 0 && screens[first - 1].action !== "end") first -= 1;
  return screens.slice(first, screens.findIndex(({ action }, index) => action === "end" && index >= first) + 1);
}

/**
 * @param {Script} script
 * @returns {number} The cards that are dealt by position, or 0 if none are.
 */
export function deckSize({ screens: [first] }) {
  return first.action === "deal" ? first.moves.length : 0;
}

/**
 * @param {Script} script
 * @param {Screen} screen
 * @returns {number} The most piles that are on the table at once, on the way through this screen to its end.
 */
export function mostPiles(script, screen) {
  return courseOf(script, screen).reduce((most, { piles }) => Math.max(most, piles.length), 0);
}

/**
 * @param {number[]} moves
 * @param {Pile[]} piles
 * @returns {number[]} How many cards those moves put on each pile.
 */
export function heightsAfter(moves, piles) {
  const heights = piles.map(() => 0);
  for (const pile of moves) heights[pile - 1] += 1;
  return heights;
}
