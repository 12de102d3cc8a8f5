// How long dealing takes. The times for looking up and picking up are guesses, not measurements.

import { cardsOnPiles, courseOf } from "./script.js";

/** Seconds: to tap a playing card in the grid, to type part of a name, and to pick up one pile. */
const [TAPPING, TYPING_A_NAME, PICKING_UP] = [3, 6, 1.5];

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
  const course = courseOf(script, screen);
  const coming = course.slice(course.indexOf(screen));
  const known = coming.find(({ status }) => status)?.status?.seconds;
  return known ?? coming.reduce((total, each) => total + screenSeconds(each, pace), 0) - roundSeconds(move, 0, pace);
}
