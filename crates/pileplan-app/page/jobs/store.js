// What the app keeps: named decks and stacks, and jobs. A job is a note in local storage, a plan file and a place.

import { dropFile, keepFile } from "../common/files.js";
import { shelf } from "../common/storage.js";
import { onChange } from "../common/update.js";
import { describe, isAtStart, placeOf } from "../guide/place.js";
import { storedPlace } from "../guide/saved.js";

/** @import { Job, Kept, Note } from "../state.d.ts" */

/** Milliseconds for which a job that is no longer listed is still stored, for an undo or for another tab. */
export const DAY = 24 * 60 * 60 * 1000;

export const decks = shelf("deck");
export const stacks = shelf("stack");
const notes = shelf("job");

/** The latest note is first. @returns {Kept} */
export function loadKept() {
  const all = notes.all().map(([id, note]) => /** @type {Note} */ ({ ...note, id }));
  return {
    notes: all.filter(({ name }) => typeof name === "string").sort((one, other) => other.touched - one.touched),
    decks: new Map(decks.all()),
    stacks: new Map(stacks.all().map(([name, { cards }]) => [name, String(cards)])),
  };
}

/**
 * The jobs that follow one plan. The first has its script's id, and the next ones add "-2" and so on.
 * @type {(all: Note[], script: string) => Note[]}
 */
export const notesOn = (all, script) => all.filter(({ id }) => id.split("-")[0] === script);

/** Whether losing it would lose something. An untouched shuffle is as good as any other. @type {(note: Note) => boolean} */
export const isUnfinished = ({ state, shuffle, isForgotten }) => !isForgotten && (state === "begun" || (state === "new" && !shuffle));

/** When it is forgotten, no earlier one takes its place. @type {(all: Note[]) => Note | undefined} */
export function lastDone(all) {
  const note = all.find(({ state }) => state === "done");
  return note?.isForgotten ? undefined : note;
}

/** @type {(id: string) => unknown} */
export const forgetJob = (id) => notes.at(id).write({ isForgotten: true, touched: Date.now() });

/** Puts a job back in the list, as its `note` was. @type {(note: Note) => unknown} */
export const recallJob = ({ id, touched }) => notes.at(id).write({ isForgotten: false, touched });

/** The field for its name may have been left empty. @type {(job: Job) => string} */
export const nameOf = ({ name, guide }) => name.trim() || guide.plan.headline;

/** @type {(job: Job) => boolean} */
function writeNote(job) {
  const { guide, shuffle, origin } = job;
  const isNew = isAtStart(guide);
  const state = placeOf(guide).screen.action === "end" ? "done" : isNew ? "new" : "begun";
  const place = { new: "Not yet begun", begun: describe(guide, guide.mark), done: "Done" }[state];
  return notes.at(guide.id).write({ name: nameOf(job), shuffle, origin, place, state, touched: Date.now(), isForgotten: false });
}

/** Says whether it could. @type {(job: Job) => Promise<boolean>} */
export async function keepJob(job) {
  const all = loadKept().notes;
  for (const note of all) {
    if (isUnfinished(note) || note === lastDone(all) || note.id === job.guide.id || Date.now() - note.touched < DAY) continue;
    notes.at(note.id).remove();
    storedPlace(note.id).remove();
    await dropFile(note.id);
  }
  return (await keepFile(job.guide.id, job.file)) && writeNote(job);
}

const noteMove = onChange((/** @type {Job | undefined} */ job) => {
  if (!job?.isKept) return;
  // Another tab may have cleared it away.
  if (notes.at(job.guide.id).read().name) writeNote(job);
  else keepJob(job);
});

/** A job that is being dealt is kept, even if another tab has forgotten it. @type {(job: Job | undefined) => unknown} */
export const followJob = (job) => noteMove(job, job?.guide.mark, job?.name);
