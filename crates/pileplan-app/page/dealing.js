// Hands a plan over to the guide, and keeps it as a job. The address names the job, so each tab has its own.

import { button, html } from "./dom.js";
import { showOpeningError } from "./form-errors.js";
import { rememberForm } from "./form-memory.js";
import { jobName } from "./form-task.js";
import { byId, field, form } from "./form.js";
import { mountGuide } from "./guide.js";
import { forgetJob, keepJob, keptJobs, noteProgress, planFileOf } from "./jobs.js";
import { Planner } from "./planner.js";
import { Progress } from "./progress.js";
import { originOfJob, planFromAnyOrder } from "./replanning.js";
import { placeIn, saveCsvButton, savePlanButton } from "./saving.js";
import { shuffleLike, shuffleName } from "./shuffle-job.js";
import { stored } from "./storage.js";

/** @typedef {import("./jobs.js").About} About */
/** @typedef {import("./planner.js").Reply} Reply */
/** @typedef {import("./script.js").Script} Script */
/**
 * @typedef {object} OpenJob
 * @property {Script} guide
 * @property {string} file
 * @property {About} about
 * @property {boolean} isKept
 * @property {string} [remark] On the place that its file carried, to be shown once.
 */

/** A job's address is this and its id. */
const ADDRESS = "#guide=";
const NOT_KEPT = "This browser cannot keep this plan, so closing or reloading the page would lose it.";

/** Apart from the form's, whose next preview would cancel its work. */
const planner = new Planner();
/** @type {OpenJob | undefined} */
let current;
/** @type {(() => void) | undefined} */
let unmount;
/** @type {string | undefined} The job that was begun from the form, until the form changes. */
let jobOnForm;
form.addEventListener("input", () => (jobOnForm = undefined));

/**
 * @param {Blob} file
 * @returns {Promise<Reply>}
 */
async function openPlan(file) {
  return (await planner.run({ job: { job: "open" }, deck: file })) ?? {};
}

/**
 * @param {Script} guide
 * @param {string} name For anything but a shuffle, which is named for what it does.
 * @returns {About} For a plan that the form did not make.
 */
function aboutFile(guide, name) {
  if (!guide.fairness) return { name };
  const shuffle = shuffleLike(guide);
  return { name: shuffleName(shuffle), shuffle };
}

/**
 * Keeps a job, and opens the guide at `progress`.
 * @param {Omit<OpenJob, "isKept">} job
 * @param {Progress} progress
 */
async function enter(job, progress) {
  current = { ...job, isKept: await keepJob(progress, job.file, job.about) };
  const address = ADDRESS + job.guide.id;
  if (location.hash === address) await showGuide();
  // Back leads to the form, and not through every earlier shuffle.
  else if (location.hash.startsWith(ADDRESS)) location.replace(address);
  else location.hash = address;
}

/**
 * Opens the guide: where this plan was left, unless it is finished or `afresh` is set.
 * @param {Reply} reply
 * @param {About} about
 * @param {boolean} afresh
 */
export async function begin({ guide, file }, about, afresh) {
  if (!guide || file === undefined) return;
  const progress = new Progress(guide);
  if (afresh || progress.isDone) progress.jump(0);
  await enter({ guide, file, about }, progress);
}

/**
 * As `begin`, for the stack or the sort that the form describes.
 * @param {Reply} reply
 * @param {boolean} afresh
 */
export async function beginFromForm(reply, afresh) {
  jobOnForm = reply.guide?.id;
  await begin(reply, { name: jobName(), origin: originOfJob() }, afresh);
}

/**
 * @param {Progress} progress
 * @param {unknown} carried The place in a file.
 * @returns {string | undefined} Why the guide will not open there, if it will not.
 */
function adoptPlace(progress, carried) {
  progress.adopt(carried);
  const { round, dealt } = Object(carried);
  /** @type {(mark: import("./progress.js").Mark) => boolean} */
  const isCarried = (mark) => mark.round === round && mark.dealt === dealt;
  if (isCarried(progress.mark)) {
    return progress.saved ? undefined : `This browser cannot keep a place. The file was saved at: ${progress.description}.`;
  }
  if (progress.undo.some(isCarried)) return "This device has a later place than the file. Options can take you to the file’s.";
  return "The place in this file is damaged, so it was not used.";
}

/** @param {File} saved A plan or a split, which opens at the place that it carries. */
export async function openSaved(saved) {
  const { guide, file, error } = await openPlan(saved);
  showOpeningError("plan", error);
  if (!guide || file === undefined) return;
  const progress = new Progress(guide);
  const carried = await placeIn(saved);
  // A finished shuffle opens on its end, which draws another.
  if (carried === undefined && progress.isDone && !guide.fairness) progress.jump(0);
  const remark = carried === undefined ? undefined : adoptPlace(progress, carried);
  const about = keptJobs().find((note) => note.id === guide.id) ?? aboutFile(guide, saved.name);
  await enter({ guide, file, about, remark }, progress);
}

/** @param {import("./jobs.js").Note} note */
export function resume({ id }) {
  location.hash = ADDRESS + id;
}

/**
 * Draws a new shuffle in place of job `id`.
 * @param {string} id
 * @param {About} about
 * @param {number} [cards] The right count, if the old one was wrong.
 * @returns {Promise<string | undefined>} What went wrong.
 */
async function reshuffle(id, { name, shuffle }, cards) {
  if (!shuffle) return undefined;
  const job = { ...shuffle, cards: cards ?? shuffle.cards };
  const reply = await planner.run({ job });
  if (!reply?.guide) return reply?.error;
  const isRecounted = job.cards !== shuffle.cards;
  // A limit is no count, nor a count a limit.
  if (isRecounted && field("upTo").checked === Boolean(job.options?.up_to)) {
    field("cards").value = String(job.cards);
    rememberForm();
  }
  await forgetJob(id);
  await begin(reply, { name: isRecounted ? shuffleName(job) : name, shuffle: job }, true);
  return undefined;
}

/** @param {import("./jobs.js").Note} note A finished job. */
export async function again(note) {
  if (note.shuffle) return showOpeningError("kept", await reshuffle(note.id, note));
  const reply = await openKept(note.id);
  showOpeningError("kept", reply.error);
  await begin(reply, { name: note.name }, true);
}

/**
 * @param {string} id
 * @returns {Promise<Reply>}
 */
async function openKept(id) {
  const file = await planFileOf(id);
  return file === undefined ? { error: "This browser no longer keeps that job." } : openPlan(new Blob([file]));
}

/** The first release kept one plan, in local storage. It becomes a job, with its place. */
export async function carryOver() {
  const lastPlan = stored("pileplan:last-plan", "pileplan-last-plan/1");
  const { file } = lastPlan.read();
  const { guide } = typeof file === "string" ? await openPlan(new Blob([file])) : {};
  if (guide && (await keepJob(new Progress(guide), String(file), aboutFile(guide, guide.headline)))) lastPlan.remove();
}

/**
 * @param {OpenJob} job
 * @returns {import("./guide.js").Host} What the app adds to its guide.
 */
function hostOf({ guide, file, about, isKept, remark }) {
  /** @type {Progress | undefined} */
  let progress;
  const saveButton = () => savePlanButton(file, about.name, () => progress);
  const notice = html("p", { class: "warning", role: "alert" }, remark);
  if (!isKept) notice.append(" ", NOT_KEPT, saveButton());
  else if (remark) notice.append(button("OK", {}, () => notice.replaceChildren()));
  const isNamedByHeadline = guide.fairness || about.name === guide.headline;
  return {
    jobName: isNamedByHeadline ? undefined : about.name,
    leading: button("←", { "aria-label": "Leave the guide" }, () => (location.hash = "")),
    notice,
    // A spreadsheet cannot leave out the cards that an uncounted deck lacks.
    buttons: guide.upTo ? [saveButton()] : [saveButton(), saveCsvButton(file, about.name, planner)],
    async reshuffle(cards) {
      const error = await reshuffle(guide.id, about, cards);
      if (error) notice.textContent = error;
    },
    moved(moved) {
      progress = moved;
      noteProgress(moved);
    },
    async unknownOrder() {
      // A plan from the form that was never begun is of no more use. One from a file may be all that there is.
      const isUntouched = progress?.step === 0 && progress.undo.length === 0;
      const isOnForm = jobOnForm === guide.id;
      planFromAnyOrder(guide, about, isOnForm);
      if (isOnForm && isUntouched) {
        current = undefined;
        await forgetJob(guide.id);
      }
      location.hash = "";
    },
  };
}

/** @returns {Promise<{ isShown: boolean, error?: string }>} Whether the address names a job, which is now on the screen. */
export async function showGuide() {
  unmount?.();
  unmount = undefined;
  const { hash } = location;
  if (!hash.startsWith(ADDRESS)) return { isShown: false };
  const id = hash.slice(ADDRESS.length);
  if (current?.guide.id !== id) {
    const { guide, file = "", error } = await openKept(id);
    if (location.hash !== hash) return { isShown: unmount !== undefined };
    if (!guide) return { isShown: false, error };
    current = { guide, file, about: keptJobs().find((note) => note.id === id) ?? aboutFile(guide, guide.headline), isKept: true };
  }
  byId("home").hidden = true;
  byId("guide").hidden = false;
  unmount = mountGuide(byId("guide"), current.guide, hostOf(current));
  current.remark = undefined;
  return { isShown: true };
}
