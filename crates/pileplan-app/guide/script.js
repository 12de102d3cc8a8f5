// The script that the Rust side makes for a guide to play. `src/script/screens.rs` defines it.

/**
 * @typedef {object} Script
 * @property {string} id
 * @property {string} summary
 * @property {"round" | "step"} unit What `saved.round` counts.
 * @property {string[]} names Each different card. Screens refer to cards by their place here.
 * @property {Record<number, Face | undefined>} faces For the names that are playing cards.
 * @property {string[]} keys For each name, the spellings that find it, one to a line.
 * @property {[string, string][]} plainer Letters, and how they are spelled in the keys.
 * @property {Screen[]} screens The last is the end.
 * @property {string} sheet The plan as text, for printing.
 */

/** @typedef {{ short: string, long: string, red: boolean }} Face */
/** @typedef {{ label?: string, only?: string, faceUp?: boolean, height: number }} Pile */

/**
 * What every screen has. `saved` is stored on reaching it, and each move adds one to `dealt`.
 * `take` says which cards to take up, if not the whole deck, and `status` how far a long job has come.
 * @typedef {{ title: string, saved: { round: number, dealt: number }, take?: string, status?: { text: string, share: number }, piles: Pile[] }} Frame
 */

/** @typedef {Frame & { action: "deal", opening: string, how: string, moves: number[], cards: number[] }} Deal */
/** @typedef {Frame & { action: "look-up", how: string, moves: number[], cards: number[], grid: (number | null)[][] }} LookUp */
/** @typedef {Frame & { action: "pick-up", heading: string, steps: string[], top: number | null }} PickUp */
/** @typedef {Frame & { action: "sift", how: string, starts: number[] }} Sift */
/** @typedef {{ name: string, cards: { start: number, end: number } }} Handful */
/** @typedef {Frame & { action: "arrange", heading: string, steps: string[], finished: number, boxed: Handful[] }} Arrange */
/** @typedef {Frame & { action: "end", heading: string, steps: string[] }} End */
/** @typedef {Deal | LookUp | PickUp | Sift | Arrange | End} Screen */

/**
 * @param {Screen} screen
 * @returns {number} How often the dealer goes on before the next screen.
 */
export function stepsOn(screen) {
  return screen.action === "deal" ? screen.moves.length : 1;
}
