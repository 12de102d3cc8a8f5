// The jobs on the first screen: those that are under way, the latest finished one to do again, and the rest folded away.

import { isConfirmed } from "./confirm.js";
import { button, html } from "./dom.js";
import { byId } from "./form.js";
import { forgetJob, isUnfinished, keptJobs } from "./jobs.js";
import { counted } from "./shuffle-job.js";

/** @typedef {import("./jobs.js").Note} Note */
/** @typedef {{ resume(note: Note): void, again(note: Note): void }} Actions */

/** Milliseconds. A shuffle takes minutes, so one that has waited a day was most likely given up. */
const ABANDONED = 24 * 60 * 60 * 1000;

/**
 * @param {number} touched
 * @returns {HTMLElement | undefined} As "Today, 14:05" or "3 Dec 2026".
 */
function dateOf(touched) {
  const date = new Date(touched);
  if (Number.isNaN(date.getTime())) return undefined;
  const isToday = date.toDateString() === new Date().toDateString();
  const text = isToday ? `Today, ${date.toLocaleTimeString([], { timeStyle: "short" })}` : date.toLocaleDateString([], { dateStyle: "medium" });
  return html("time", { datetime: date.toISOString() }, text);
}

/**
 * @param {Note[]} unfinished The latest first.
 * @returns {Note[]} Those to fold away: all shuffles but a recent last one, and all untouched jobs but the last.
 */
function olderOf(unfinished) {
  const shuffles = unfinished.filter((note) => note.shuffle);
  const untouched = unfinished.filter((note) => note.state === "new");
  const isOlderShuffle = (/** @type {Note} */ note) => note !== shuffles[0] || Date.now() - note.touched > ABANDONED;
  return unfinished.filter((note) => (note.shuffle ? isOlderShuffle(note) : untouched.indexOf(note) > 0));
}

/**
 * @param {Note} note A finished job.
 * @returns {string}
 */
function againLabel({ shuffle }) {
  if (!shuffle) return "Deal again";
  return shuffle.options?.hands ? "Deal new hands" : "Shuffle again";
}

/**
 * @param {Note} note
 * @param {Actions} actions
 * @returns {HTMLElement}
 */
function jobItem(note, actions) {
  const go = note.state === "done"
    ? button(againLabel(note), { class: "primary again" }, () => actions.again(note))
    : button("Continue", { class: "primary resume" }, () => actions.resume(note));
  const forget = button("✕", { class: "forget", "aria-label": `Forget ${note.name}` }, async () => {
    if (note.state === "begun" && !isConfirmed(forget, "Forget it?")) return;
    await forgetJob(note.id);
    listJobs(actions);
  });
  const about = html("div", {}, html("b", {}, note.name), html("span", { class: "hint" }, note.place), " ", dateOf(note.touched));
  return html("li", {}, about, go, forget);
}

/**
 * @param {Note[]} older
 * @param {Actions} actions
 */
function listOlder(older, actions) {
  const [summary, list] = byId("older").children;
  byId("older").hidden = older.length === 0;
  summary.textContent = counted(older.length, older.every((note) => note.shuffle) ? "unfinished shuffle" : "older job");
  list.replaceChildren(...older.map((note) => jobItem(note, actions)));
  byId("forget-older").onclick = async () => {
    if (!isConfirmed(byId("forget-older"), "Lose your place in each?")) return;
    await Promise.all(older.map((note) => forgetJob(note.id)));
    listJobs(actions);
  };
}

/** @param {Actions} actions */
export function listJobs(actions) {
  const notes = keptJobs();
  const lastDone = notes.find(({ state }) => state === "done");
  const older = olderOf(notes.filter(isUnfinished));
  const current = notes.filter((note) => note === lastDone || (isUnfinished(note) && !older.includes(note)));
  byId("kept").replaceChildren(...current.map((note) => jobItem(note, actions)));
  listOlder(older, actions);
}
