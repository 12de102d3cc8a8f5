// How long dealing takes. The times for looking up and picking up are guesses, not measurements.

import { courseOf } from "./script.js";

/** Seconds: to tap a playing card in the grid, to type part of a name, and to pick up one pile. */
const [TAPPING, TYPING_A_NAME, PICKING_UP] = [3, 6, 1.5];
/** Minutes past which a time is rounded to ten, as `duration` in `src/script/effort.rs` does. */
const HOUR = 60;

/**
 * @param {number} cards
 * @param {number} piles
 * @param {number} pace
 * @returns {number} Seconds to deal by position and pick up.
 */
export function roundSeconds(cards, piles, pace) {
  return (60 * cards) / pace + PICKING_UP * piles;
}

/**
 * @param {import("./script.js").Screen} screen
 * @param {number} pace
 * @returns {number}
 */
function screenSeconds(screen, pace) {
  const cards = screen.piles.reduce((total, { height }) => total + height, 0);
  switch (screen.action) {
    case "deal": return roundSeconds(cards, 0, pace);
    case "look-up": return cards * (screen.grid.length > 0 ? TAPPING : TYPING_A_NAME);
    case "pick-up": return roundSeconds(0, screen.piles.length, pace);
    default: return 0;
  }
}

/**
 * @param {import("./script.js").Script} script
 * @param {{ screen: import("./script.js").Screen, move: number }} place
 * @param {number} pace
 * @returns {number}
 */
export function secondsLeft(script, { screen, move }, pace) {
  const course = courseOf(script, screen);
  const coming = course.slice(course.indexOf(screen));
  const known = coming.find(({ status }) => status)?.status?.seconds;
  return known ?? coming.reduce((total, each) => total + screenSeconds(each, pace), 0) - roundSeconds(move, 0, pace);
}

/**
 * @param {number} seconds
 * @returns {{ hours: number, minutes: number }} At least a minute, and in tens of minutes past an hour.
 */
export function hoursAndMinutes(seconds) {
  const minutes = Math.max(1, Math.round(seconds / 60));
  const rounded = minutes < HOUR ? minutes : Math.ceil(minutes / 10) * 10;
  return { hours: Math.floor(rounded / HOUR), minutes: rounded % HOUR };
}

/**
 * @param {number} seconds
 * @returns {string} As "3 min" or "5 h 10 min".
 */
export function inMinutes(seconds) {
  const { hours, minutes } = hoursAndMinutes(seconds);
  return [hours > 0 && `${hours} h`, minutes > 0 && `${minutes} min`].filter(Boolean).join(" ");
}
