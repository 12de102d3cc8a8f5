// Facts that follow from a script.

/** @import { Pile } from "../rust.d.ts" */
/** @import { Screen, Script } from "./state.d.ts" */

/** How often the dealer goes on before the next screen. @type {(screen: Screen) => number} */
export const stepsOn = (screen) => (screen.action === "deal" ? screen.moves.length : screen.action === "walk" ? screen.visits.length : 1);

/** The screens that lead to the same end as this one, which is the last of them. @type {(script: Script, screen: Screen) => Screen[]} */
export function screensOfPlan({ screens }, screen) {
  // One that was made on the way is part of the first plan.
  let first = Math.max(
    0,
    screens.findIndex((each) => each === screen),
  );
  while (first > 0 && screens[first - 1].action !== "end") first -= 1;
  return screens.slice(first, screens.findIndex(({ action }, index) => action === "end" && index >= first) + 1);
}

/** The cards that are dealt by position, or 0 if none are. @type {(script: Script) => number} */
export const deckSize = ({ screens: [first] }) => (first.action === "deal" ? first.moves.length : 0);

/** @type {(screen: Screen) => number} */
export const cardsOnPiles = ({ piles }) => piles.reduce((cards, { height }) => cards + height, 0);

/** The most piles that are on the table at once, on the way to this screen's end. @type {(script: Script, screen: Screen) => number} */
export const mostPiles = (script, screen) => screensOfPlan(script, screen).reduce((most, { piles }) => Math.max(most, piles.length), 0);

/** How many cards those moves put on each pile. @type {(moves: number[], piles: Pile[]) => number[]} */
export function heightsAfter(moves, piles) {
  const heights = piles.map(() => 0);
  for (const pile of moves) heights[pile - 1] += 1;
  return heights;
}
