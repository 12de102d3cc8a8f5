// Merges this browser's records with the command's. Both grew from the same `base`.
//
// | A job's place was | Here | There | It becomes                                  |
// |-------------------|------|-------|---------------------------------------------|
// | move 10           | 10   | 9     | 9, since somebody pressed Back              |
// | move 10           | 30   | 10    | 30, as when a phone comes back into range   |
// | move 10           | 30   | 11    | 30, with 11 as a rival that the guide asks about |
//
// Two devices' clocks may disagree, so their times are never compared.

import { freeName } from "../common/words.js";
import { START, isSameMark } from "../guide/place.js";
import { JOB, isSame } from "./records.js";

/** @import { Mark } from "../guide/state.d.ts" */
/** @import { Item, Records } from "./records.js" */

/** @type {(job: Item | undefined) => Mark} */
function markOf(job) {
  const { round, dealt, cards, said } = job?.place ?? START;
  return { round, dealt, cards: cards ?? undefined, said };
}

/** @type {(one: Mark, other: Mark) => boolean} */
const isBeyond = (one, other) => (one.round === other.round ? one.dealt > other.dealt : one.round > other.round);

/** The one whose place stands. @type {(base: Item | undefined, mine: Item, theirs: Item) => Item} */
function leader(base, mine, theirs) {
  // The command took an offer of this browser's, and the receipt never came.
  if (mine.by && mine.by === theirs.by) return theirs.place?.at > mine.place?.at ? theirs : mine;
  const [was, here, there] = [base, mine, theirs].map(markOf);
  if (isSameMark(there, was) || isSameMark(there, here)) return mine;
  if (isSameMark(here, was)) return theirs;
  const [ahead, rival] = isBeyond(here, there) ? [mine, there] : [theirs, here];
  return { ...ahead, place: { ...ahead.place, rival, undo: [...(ahead.place.undo ?? []), rival] } };
}

/** @type {(base: Item | undefined, mine: Item, theirs: Item) => Item} */
function mergeJob(base, mine, theirs) {
  const job = leader(base, mine, theirs);
  const { name } = mine.note.name === base?.note.name ? theirs.note : mine.note;
  return { ...job, note: { ...job.note, name } };
}

/** @type {(base: Records, mine: Records, theirs: Records) => Records} */
export function merge(base, mine, theirs) {
  const keys = Object.keys({ ...mine, ...theirs });
  /** @type {Records} */
  const merged = {};
  for (const key of keys) {
    const [was, here, there] = [base[key], mine[key], theirs[key]];
    if (isSame(here, was) || isSame(here, there)) merged[key] = there;
    else if (isSame(there, was)) merged[key] = here;
    // What one side has changed outlives the other's removing it.
    else if (!here || !there) merged[key] = here ?? there;
    else if (key.startsWith(JOB)) merged[key] = mergeJob(was, here, there);
    // Two decks or stacks of one name are both kept.
    else Object.assign(merged, { [key]: there, [freeName(key, keys)]: here });
  }
  return Object.fromEntries(Object.entries(merged).filter(([, item]) => item));
}
