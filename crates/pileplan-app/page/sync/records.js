// This browser's jobs, decks, stacks and boxes, as the records that the command keeps.
//
//   "job:ID": { note, place, by }      "deck:NAME": { … }      "stack:NAME": { … }      "box:KEY": { file, … }

import { shelf } from "../common/storage.js";
import { storedPlace } from "../guide/saved.js";
import { isUnfinished } from "../jobs/store.js";

/** @typedef {Record<string, any>} Item One job, deck or stack. In a job, `by` names the browser that last moved it. */
/** @typedef {Record<string, Item | undefined>} Records */

export const JOB = "job:";
const notes = shelf("job");
const NAMED = ["deck", "stack", "box"];

/** @type {(one: unknown, other: unknown) => boolean} */
export const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** @type {(one: Records, other: Records) => string[]} */
export const keysThatDiffer = (one, other) => Object.keys({ ...one, ...other }).filter((key) => !isSame(one[key], other[key]));

/** What follows `prefix` in each key that has it. @type {(records: Records, prefix: string) => string[]} */
export const namesIn = (records, prefix) => Object.keys(records).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));

/**
 * `base` is what the command was last known to have. The page never removes an unfinished job or its place, so if
 * those are missing they were lost, and `base` stands in.
 * @type {(base: Records, browser: string) => Records}
 */
export function ownRecords(base, browser) {
  /** @type {Records} */
  const records = {};
  for (const kind of NAMED) for (const [name, item] of shelf(kind).all()) records[`${kind}:${name}`] = item;
  for (const [id, note] of notes.all()) {
    const before = base[JOB + id];
    const place = storedPlace(id).read();
    const isUnmoved = !place.format || (before && isSame(place.at, before.place?.at) && isSame(place.dealt, before.place?.dealt));
    records[JOB + id] = { note, place: place.format ? place : before?.place, by: isUnmoved ? before?.by : browser };
  }
  for (const [key, item] of Object.entries(base)) if (key.startsWith(JOB) && isUnfinished(item?.note ?? {})) records[key] ??= item;
  return records;
}

/** Makes this browser's storage hold `records`, and says whether it could. @type {(records: Records) => boolean} */
export function takeRecords(records) {
  const ids = new Set([...notes.all().map(([id]) => id), ...namesIn(records, JOB)]);
  const results = [...ids].map((id) => storedPlace(id).replace(records[JOB + id]?.place) && notes.at(id).replace(records[JOB + id]?.note));
  for (const kind of NAMED) {
    const prefix = `${kind}:`;
    const wanted = namesIn(records, prefix);
    const { all, at } = shelf(kind);
    for (const name of new Set([...all().map(([each]) => each), ...wanted])) results.push(at(name).replace(records[prefix + name]));
  }
  return results.every(Boolean);
}
