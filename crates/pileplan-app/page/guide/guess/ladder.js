// A column's values in thin slices. `src/guess/ladder.rs` makes them, and labels them in the same way.

/** @import { Ladder, Slice } from "../../rust.d.ts" */
/** @typedef {[start: number, end: number]} Run Some slices, up to but not including `end`. */

/** @type {(ladder: Ladder) => Run} */
export const wholeRun = ({ slices }) => [0, slices.length];

/** @type {(ladder: Ladder, run: Run) => number} */
export const weightOf = ({ slices }, run) => slices.slice(...run).reduce((total, { weight }) => total + weight, 0);

/** @type {(ladder: Ladder, slices: Slice[]) => string} */
function rangeOf({ isText, descending }, slices) {
  const [first, last] = [slices[0], slices[slices.length - 1]];
  let [low, high] = descending ? [last.low, first.high] : [first.low, last.high];
  while (isText && low !== high && high.startsWith(low)) low += "a";
  while (isText && low !== high && low.startsWith(high)) high += "z";
  if (!low) return high ? `up to ${high}` : "any number";
  if (!high) return `${low} and up`;
  return low === high ? low : `${low} to ${high}`;
}

/** As "Sc to Sh", "red, green" or "250 and up, no number". @type {(ladder: Ladder, run: Run) => string} */
export function labelOf(ladder, run) {
  /** @type {Slice[][]} */
  const parts = [];
  for (const slice of ladder.slices.slice(...run)) {
    const part = parts.at(-1);
    if (part && !part[0].isNamed && !slice.isNamed) part.push(slice);
    else parts.push([slice]);
  }
  return parts.map((part) => rangeOf(ladder, part)).join(", ");
}
