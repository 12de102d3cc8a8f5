// The jobs that the app keeps: a note on each in local storage, and its plan file in IndexedDB, which has far more room.

import { storedProgress } from "./progress.js";
import { stored, storedNames } from "./storage.js";

const NOTES = "pileplan:job:";
const DATABASE = "pileplan";
const FILES = "plans";
/** How many finished or untouched jobs are kept, so that each of a few tabs can still be reloaded. */
const SPARE = 4;

/**
 * @typedef {object} Note
 * @property {string} id The script's.
 * @property {string} name
 * @property {string} place
 * @property {"new" | "begun" | "done"} state
 * @property {number} touched When, in milliseconds.
 * @property {import("./planner.js").Job} [shuffle] How to draw another like it, if it is a shuffle.
 * @property {Record<string, string | boolean>} [origin] Otherwise, the form's values from which to plan it again.
 */
/** @typedef {Pick<Note, "name" | "shuffle" | "origin">} About */

/** @type {(id: string) => import("./storage.js").Stored} */
const noteOn = (id) => stored(NOTES + id, "pileplan-job/1");

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore) => IDBRequest<T>} use
 * @returns {Promise<T | undefined>} Nothing if the browser refuses, or has no room.
 */
function withFiles(mode, use) {
  return new Promise((settle, fail) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
    opening.onerror = fail;
    opening.onsuccess = () => {
      const database = opening.result;
      try {
        const transaction = database.transaction(FILES, mode);
        const request = use(transaction.objectStore(FILES));
        transaction.oncomplete = () => settle(request.result);
        transaction.onabort = fail;
      } catch (error) {
        fail(error);
      }
      database.close();
    };
  }).catch(() => undefined);
}

/** @returns {Note[]} The latest first. */
export function keptJobs() {
  const notes = storedNames(NOTES).map((id) => /** @type {Note} */ ({ ...noteOn(id).read(), id }));
  return notes.filter(({ name }) => typeof name === "string").sort((a, b) => b.touched - a.touched);
}

/**
 * @param {Note} note
 * @returns {boolean} Whether losing it would lose something. An untouched shuffle is as good as any other.
 */
export function isUnfinished({ state, shuffle }) {
  return state === "begun" || (state === "new" && !shuffle);
}

/**
 * @param {import("./progress.js").Progress} progress
 * @returns {Pick<Note, "place" | "state" | "touched">}
 */
function standing(progress) {
  return { place: progress.description, state: progress.isDone ? "done" : progress.step > 0 ? "begun" : "new", touched: Date.now() };
}

/**
 * @param {import("./progress.js").Progress} progress
 * @param {string} file
 * @param {About} about
 * @returns {Promise<boolean>} Whether it was kept.
 */
export async function keepJob(progress, file, about) {
  const { id } = progress.script;
  const spare = keptJobs().filter((note) => note.id !== id && !isUnfinished(note));
  await Promise.all(spare.slice(SPARE - 1).map((note) => forgetJob(note.id)));
  const isFiled = (await withFiles("readwrite", (files) => files.put(file, id))) !== undefined;
  return isFiled && noteOn(id).write({ ...about, ...standing(progress) });
}

/** @param {import("./progress.js").Progress} progress */
export function noteProgress(progress) {
  const note = noteOn(progress.script.id);
  if (note.read().name) note.write(standing(progress));
}

/**
 * @param {string} id
 * @returns {Promise<string | undefined>}
 */
export function planFileOf(id) {
  return withFiles("readonly", (files) => files.get(id));
}

/** @param {string} id */
export async function forgetJob(id) {
  noteOn(id).remove();
  storedProgress(id).remove();
  await withFiles("readwrite", (files) => files.delete(id));
}
