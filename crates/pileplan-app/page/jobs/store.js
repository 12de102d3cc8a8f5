// What the app keeps: named decks and stacks, and jobs. A job is a note in local storage, a plan file and a place.

import { dropFile } from "../common/files.js";
import { shelf } from "../common/storage.js";
import { onChange } from "../common/update.js";
import { describe, isAtStart, placeOf } from "../guide/place.js";
import { reloadPlace, savePlace, storedPlace } from "../guide/saved.js";
import { listedBoxes } from "./boxes.js";
import { keepPlan } from "./plans.js";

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
    boxes: listedBoxes(),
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

/** Puts a job first in the list. @type {(id: string) => unknown} */
export const touchJob = (id) => notes.at(id).read().name && notes.at(id).write({ touched: Date.now() });

/** The field for its name may have been left empty. @type {(job: Job) => string} */
export const nameOf = ({ name, guide }) => name.trim() || guide.plan.headline;

/** @type {(job: Job) => Omit<Note, "id" | "touched">} */
function noteOn(job) {
  const { guide, shuffle, origin } = job;
  const isNew = isAtStart(guide);
  const state = placeOf(guide).screen.action === "end" ? "done" : isNew ? "new" : "begun";
  const place = { new: "Not yet begun", begun: describe(guide, guide.mark), done: "Done" }[state];
  return { name: nameOf(job), shuffle, origin, place, state, isForgotten: false };
}

/** @type {(job: Job) => boolean} */
const writeNote = (job) => notes.at(job.guide.id).write({ ...noteOn(job), touched: Date.now() });

/** Says whether it could. @type {(job: Job) => Promise<boolean>} */
export async function keepJob(job) {
  const all = loadKept().notes;
  for (const note of all) {
    if (isUnfinished(note) || note === lastDone(all) || note.id === job.guide.id || Date.now() - note.touched < DAY) continue;
    notes.at(note.id).remove();
    storedPlace(note.id).remove();
    await dropFile(note.id);
  }
  return (await keepPlan(job.guide.id, job.file)) && writeNote(job);
}

const noteMove = onChange((/** @type {Job | undefined} */ job) => {
  if (!job?.isKept) return;
  const note = notes.at(job.guide.id).read();
  const { name, place } = noteOn(job);
  // Another tab may have cleared it away. Or the move is another device's, which has noted it already.
  if (!note.name) keepJob(job);
  else if (note.name !== name || note.place !== place || note.isForgotten || note.touched < job.guide.at) writeNote(job);
});

/** If storage is cleared under an open job, the screen has the only copy of its place. @type {(job: Job) => void} */
export function restoreIfCleared(job) {
  const { guide } = job;
  if (!job.isKept || !guide.isSaved || guide.at === 0 || storedPlace(guide.id).read().format) return;
  guide.stored = "";
  savePlace(guide);
  writeNote(job);
  keepPlan(guide.id, job.file);
}

/** Takes in what another tab or device has done to a job that is open. @type {(job: Job) => void} */
export function reloadJob(job) {
  const { name } = notes.at(job.guide.id).read();
  if (job.isKept && typeof name === "string" && name !== nameOf(job)) job.name = name;
  reloadPlace(job.guide);
}

/** A job that is being dealt is kept, even if another tab has forgotten it. @type {(job: Job | undefined) => unknown} */
export const followJob = (job) => noteMove(job, job?.guide.mark, job?.name);
