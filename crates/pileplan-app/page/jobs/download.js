// A job as a file.

import { isAtStart } from "../guide/place.js";
import { carriedPlace } from "../guide/saved.js";
import { nameOf } from "./store.js";

/** @import { Job } from "../state.d.ts" */

/** Milliseconds after which the browser has surely read a download. */
const DOWNLOADED = 60_000;
/** Far below any system's limit, even at several bytes to a letter. */
const LONGEST_FILE_NAME = 50;

/**
 * Its name is like "plan-shuffle-52-cards.json", which cannot be that of the user's own export.
 * @type {(job: Job, ending: string, text: string) => File}
 */
export function fileOf(job, ending, text) {
  const words =
    nameOf(job)
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = `${[...["plan", ...words].join("-")].slice(0, LONGEST_FILE_NAME).join("")}.${ending}`;
  return new File([text], name, { type: ending === "csv" ? "text/csv" : "application/json" });
}

/** The planner wrote a line to each field. This adds the name, and the place once dealing has begun. @type {(job: Job) => File} */
export function planFile(job) {
  const { file, guide } = job;
  const name = nameOf(job);
  const more = Object.entries(isAtStart(guide) ? { name } : { name, progress: carriedPlace(guide) });
  const lines = more.map(([field, value]) => `,\n  "${field}": ${JSON.stringify(value)}`);
  return fileOf(job, "json", `${file.slice(0, file.lastIndexOf("}")).trimEnd()}${lines.join("")}\n}\n`);
}

/** @type {(file: File) => void} */
export function download(file) {
  const link = document.createElement("a");
  link.download = file.name;
  link.href = URL.createObjectURL(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOADED);
}
