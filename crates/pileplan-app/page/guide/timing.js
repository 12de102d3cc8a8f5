// How long dealing takes. The times for looking up and picking up are guesses, not measurements.

import { cardsOnPiles, screensOfPlan } from "./script.js";

/** Seconds: to tap a playing card in the grid, to type part of a name, and to pick up one pile. */
const [TAPPING, TYPING_A_NAME, PICKING_UP] = [3, 6, 1.5];

/** A dealer's own pace is in percent of the time expected. `src/files/paces.rs` has the same rule, and explains it. */
const PACES = { usual: 100, quickest: 20, slowest: 400, mostKept: 25 };

/** @type {(pace: unknown) => boolean} */
export const isBelieved = (pace) => typeof pace === "number" && pace >= PACES.quickest && pace <= PACES.slowest;

/** With a step that took so many `milliseconds`, and should take `seconds`. @type {(paces: number[], milliseconds: number, seconds: number) => number[]} */
export const withPace = (paces, milliseconds, seconds) =>
  [...paces, Math.round((PACES.usual * milliseconds) / 1000 / seconds)].filter(isBelieved).slice(-PACES.mostKept);

/** How long this dealer needs for work that should take `seconds`. @type {(paces: number[], seconds: number) => number} */
export function atOwnPace(paces, seconds) {
  const middle = [...paces].sort((one, other) => one - other)[Math.floor((paces.length - 1) / 2)];
  return (seconds * (middle ?? PACES.usual)) / PACES.usual;
}

/** To deal by position and pick up. @type {(cards: number, piles: number, pace: number) => number} */
export const roundSeconds = (cards, piles, pace) => (60 * cards) / pace + PICKING_UP * piles;

/** @type {(screen: import("./state.d.ts").Screen, pace: number) => number} */
function screenSeconds(screen, pace) {
  if (screen.action === "deal") return roundSeconds(cardsOnPiles(screen), 0, pace);
  if (screen.action === "look-up") return cardsOnPiles(screen) * (screen.grid.length > 0 ? TAPPING : TYPING_A_NAME);
  return screen.action === "pick-up" ? roundSeconds(0, screen.piles.length, pace) : 0;
}

/** @type {(place: import("./state.d.ts").Place, pace: number) => number} */
export function secondsLeft({ script, screen, move }, pace) {
  const planScreens = screensOfPlan(script, screen);
  const coming = planScreens.slice(planScreens.indexOf(screen));
  const status = screen.status ?? coming.find((each) => each.status)?.status;
  if (status) return status.seconds - move * status.secondsEach;
  return coming.reduce((total, each) => total + screenSeconds(each, pace), 0) - roundSeconds(move, 0, pace);
}
