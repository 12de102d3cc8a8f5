// Numbers in words, and names.

/** Minutes. Past this a time is rounded to ten, as `duration` in `src/document/effort.rs` does. */
const HOUR = 60;

/** As "1 card" or "1,200 cards". @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** As "3 min" or "5 h 10 min". @type {(seconds: number) => string} */
export function duration(seconds) {
  const exact = Math.max(1, Math.round(seconds / 60));
  const minutes = exact < HOUR ? exact : Math.ceil(exact / 10) * 10;
  const parts = [minutes >= HOUR && `${Math.floor(minutes / HOUR)} h`, minutes % HOUR > 0 && `${minutes % HOUR} min`];
  return parts.filter(Boolean).join(" ");
}

/** The whole numbers from `start`, up to but not including `end`. @type {(start: number, end: number) => number[]} */
export const range = (start, end) => Array.from({ length: end - start }, (_, offset) => start + offset);

/** @type {(text: string) => string} */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * If the `first` is taken, `spell` makes others, from 2 up.
 * @type {(first: string, spell: (number: number) => string, taken: string[]) => string}
 */
export function firstFree(first, spell, taken) {
  let free = first;
  for (let number = 2; taken.includes(free); number += 1) free = spell(number);
  return free;
}

/** "Goblins", or else "Goblins (2)" and so on. @type {(name: string, taken: string[]) => string} */
export const freeName = (name, taken) => firstFree(name, (number) => `${name} (${number})`, taken);
