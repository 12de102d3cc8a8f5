// Hands a plan over to the guide, and keeps it as a job. The address names the job, so each tab has its own.

import { button, html } from "./dom.js";
import { byId, field, showError } from "./form.js";
import { mountGuide } from "./guide.js";
import { forgetJob, keepJob, keptJobs, noteProgress, planFileOf } from "./jobs.js";
import { rememberForm } from "./memory.js";
import { Planner } from "./planner.js";
import { Progress } from "./progress.js";
import { saveCsvButton, savePlanButton } from "./saving.js";
import { deckSize } from "./script.js";
import { stored } from "./storage.js";

/** @typedef {import("./planner.js").Reply} Reply */
/** @typedef {Pick<import("./jobs.js").Note, "name" | "shuffle">} About */

const ADDRESS = "#guide";
const NOT_KEPT = "This browser cannot keep this plan, so closing or reloading the page would lose it.";

/** Apart from the form's, whose next preview would cancel its work. */
const planner = new Planner();
/** @type {{ guide: import("./script.js").Script, file: string, about: About, isKept: boolean } | undefined} */
let current;
/** @type {(() => void) | undefined} */
let unmount;

/**
 * @param {Blob} file
 * @returns {Promise<Reply>}
 */
export async function openPlan(file) {
  return (await planner.run({ job: { job: "open" }, deck: file })) ?? {};
}

/**
 * @param {import("./script.js").Script} guide
 * @param {string} name
 * @returns {About} For a plan that the form did not make.
 */
export function aboutFile(guide, name) {
  const [cards, piles] = [deckSize(guide), Math.max(2, ...guide.screens.map((screen) => screen.piles.length))];
  return { name, shuffle: guide.fairness && { job: "shuffle", cards: cards || 1, options: { piles } } };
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
  // A finished shuffle opens on its end, which draws another.
  if (afresh || (progress.isDone && !guide.fairness)) progress.go(0);
  current = { guide, file, about, isKept: await keepJob(progress, file, about) };
  const address = `${ADDRESS}=${guide.id}`;
  if (location.hash === address) await showGuide();
  // Back leads to the form, and not through every earlier shuffle.
  else if (location.hash.startsWith(ADDRESS)) location.replace(address);
  else location.hash = address;
}

/** @param {import("./jobs.js").Note} note */
export function resume({ id }) {
  location.hash = `${ADDRESS}=${id}`;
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
  if (isRecounted) {
    field("cards").value = String(job.cards);
    rememberForm();
  }
  await forgetJob(id);
  await begin(reply, { name: isRecounted ? shuffleName(job.cards) : name, shuffle: job }, true);
  return undefined;
}

/**
 * @param {number | undefined} cards
 * @returns {string}
 */
export function shuffleName(cards) {
  return `Shuffle ${cards} cards`;
}

/** @param {import("./jobs.js").Note} note A finished job. */
export async function again(note) {
  if (note.shuffle) return showError({ error: await reshuffle(note.id, note), fields: ["plan"] });
  const reply = await openKept(note.id);
  showError({ error: reply.error, fields: ["plan"] });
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
  if (guide && (await keepJob(new Progress(guide), String(file), aboutFile(guide, guide.summary)))) lastPlan.remove();
}

/** @returns {Promise<{ isShown: boolean, error?: string }>} Whether the address names a job, which is now on the screen. */
export async function showGuide() {
  unmount?.();
  unmount = undefined;
  const { hash } = location;
  if (!hash.startsWith(ADDRESS)) return { isShown: false };
  // The first release's address names no job, and means the last.
  const id = hash.slice(`${ADDRESS}=`.length) || (keptJobs()[0]?.id ?? "");
  if (current?.guide.id !== id) {
    const { guide, file = "", error } = await openKept(id);
    if (location.hash !== hash) return { isShown: unmount !== undefined };
    if (!guide) return { isShown: false, error };
    current = { guide, file, about: keptJobs().find((note) => note.id === id) ?? aboutFile(guide, guide.summary), isKept: true };
  }
  const { guide, file, about, isKept } = current;
  const notice = html("p", { class: "warning", role: "alert" }, ...(isKept ? [] : [NOT_KEPT, savePlanButton(file)]));
  [byId("home").hidden, byId("guide").hidden] = [true, false];
  unmount = mountGuide(byId("guide"), guide, {
    leading: button("←", { "aria-label": "Leave the guide" }, () => (location.hash = "")),
    notice,
    buttons: [savePlanButton(file), saveCsvButton(file, planner)],
    reshuffle: async (cards) => {
      const error = await reshuffle(guide.id, about, cards);
      if (error) notice.textContent = error;
    },
    moved: noteProgress,
  });
  return { isShown: true };
}
