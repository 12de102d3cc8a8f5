// Editing a pasted list. The header and the unticked rows go by their numbers, so they must move with their lines.

import { setOptions } from "../subject.js";

/** Whether rows such as "1-2,4-" include this one. @type {(rows: string, row: number) => boolean} */
function includes(rows, row) {
  const runs = rows.split(",").map((run) => run.split("-").map((end) => end.trim()));
  return runs.some(([first, last = first]) => Number(first) <= row && (last === "" || row <= Number(last)));
}

/** "1-2,4-" for row 3. @type {(leftOut: number[]) => string} */
function allBut(leftOut) {
  const runs = [0, ...leftOut].map((row, index) => [row + 1, (leftOut[index] ?? Infinity) - 1]).filter(([first, last]) => first <= last);
  return runs.map(([first, last]) => `${first}-${last === Infinity ? "" : last}`).join(",");
}

/** @type {(listing: import("../../state.d.ts").Listing, text: string) => void} */
export function editText(listing, text) {
  const [before, after] = [listing.text, text].map((list) => list.split("\n"));
  listing.text = text;
  if (before.length === after.length) return;
  const firstChanged = before.findIndex((line, index) => line !== after[index]);
  /** The new number of a row, if it is still there. @type {(row: number) => number[]} */
  const moved = (row) => {
    const now = firstChanged < 0 || row <= firstChanged ? row : row + after.length - before.length;
    return now >= 1 && after[now - 1] === before[row - 1] ? [now] : [];
  };
  // An answer about rows says nothing of the new ones, so it is asked again.
  const [rows, header] = ["rows", "header"].map(
    (name) => !listing.answers.some(({ names }) => names.includes(name)) && listing.options[name],
  );
  const leftOut = before.flatMap((line, index) => (line.trim() && rows && !includes(String(rows), index + 1) ? moved(index + 1) : []));
  const newHeader = header === "none" ? header : moved(Number(header)).at(0)?.toString();
  setOptions(listing, { rows: rows ? allBut(leftOut) : undefined, header: newHeader });
}
