// Opens a job in the guide: a new one, one that was kept, or one from a file. The address names it, so each tab has its own.

import { keptFile } from "../common/files.js";
import { stored } from "../common/storage.js";
import { afterDrawing, update } from "../common/update.js";
import { placeOf } from "../guide/place.js";
import { adoptPlace, loadGuide } from "../guide/saved.js";
import { interrupt, startOver } from "../guide/update.js";
import { goTo } from "../home/fields.js";
import { currentDeck } from "../home/shuffle/decks.js";
import { dealOfHands, isDealingHands } from "../home/shuffle/state.js";
import { listingOf } from "../home/sort/state.js";
import { orderText } from "../home/stack/state.js";
import { Planner, fault } from "../planner/planner.js";
import { defaultName, shuffleLike, shuffleName } from "./names.js";
import { isUnfinished, keepJob, loadKept, notesOn } from "./store.js";

/** @import { Reply, Task } from "../rust.d.ts" */
/** @import { About, Job, Note, State } from "../state.d.ts" */
/** @typedef {Extract<Reply, { kind: "plan" }>} Plan */

/** A job's address is this and its id. */
const ADDRESS = "#guide=";

/** Apart from the form's, whose next preview would cancel its work. */
export const planner = new Planner();

/** @type {(file: Blob | string) => Promise<Reply | undefined>} */
const openPlan = (file) => planner.run({ task: { job: "open" }, deck: file });

/** @type {(id: string) => Promise<Reply | undefined>} */
export async function openKept(id) {
  const file = await keptFile(id);
  return typeof file === "string" ? openPlan(file) : fault("This browser no longer keeps that job.");
}

/** Shows the error in a `reply` that is no plan. @type {(state: State, place: string, reply: Reply | undefined) => void} */
export function refuse(state, place, reply) {
  update(() => {
    state.refusal = reply?.kind === "fault" ? { place, text: reply.error } : undefined;
    afterDrawing(() => goTo(`#${place}-error`));
  });
}

/** @type {(plan: Plan, name: string) => About} */
function aboutFile({ guide, name: own }, name) {
  const shuffle = guide.fairness ? shuffleLike(guide) : undefined;
  return { name: own ?? (shuffle ? shuffleName(shuffle) : name), shuffle };
}

/** @type {(id: string, plan: Plan, about: About) => Job} */
export const jobOf = (id, { guide, file }, { name, shuffle, origin }) => ({
  guide: loadGuide(id, guide),
  file,
  name,
  shuffle,
  origin,
  isKept: true,
});

/** Back leads to the form, and not through every earlier shuffle. @type {(id: string) => void} */
export function goToJob(id) {
  if (location.hash.startsWith(ADDRESS)) location.replace(ADDRESS + id);
  else location.hash = ADDRESS + id;
}

/** @type {(state: State, job: Job) => Promise<void>} */
export async function enter(state, job) {
  job.isKept = await keepJob(job);
  update(() => Object.assign(state, { job, screen: "guide", refusal: undefined }));
  goToJob(job.guide.id);
}

/**
 * If the `first` is taken, `spell` makes others, from 2 up.
 * @type {(first: string, spell: (number: number) => string, taken: string[]) => string}
 */
function firstFree(first, spell, taken) {
  let free = first;
  for (let number = 2; taken.includes(free); number += 1) free = spell(number);
  return free;
}

/**
 * An id and a name for a new job. It takes the place only of a finished job, or an untouched one of that name.
 * @type {(script: string, name: string) => [string, string]}
 */
function freePlace(script, name) {
  const { notes } = loadKept();
  /** @param {Note} note */
  const isNamesake = (note) => [note.name, note.name.replace(/ \(\d+\)$/, "")].includes(name);
  const ids = notes.filter((note) => note.state === "begun" || (isUnfinished(note) && !isNamesake(note))).map((note) => note.id);
  const id = firstFree(script, (number) => `${script}-${number}`, ids);
  const names = notes.filter((note) => isUnfinished(note) && !note.shuffle && note.id !== id).map((note) => note.name);
  return [id, firstFree(name, (number) => `${name} (${number})`, names)];
}

/** Opens a new job at its start. @type {(state: State, plan: Plan, about: About) => Promise<void>} */
export function begin(state, plan, about) {
  const [id, name] = freePlace(plan.guide.id, about.name);
  const job = jobOf(id, plan, { ...about, name });
  startOver(job.guide);
  return enter(state, job);
}

/** @type {(state: State, plan: Plan, shuffle?: Task) => Promise<void>} */
export function beginFromForm(state, plan, shuffle) {
  const { form, kept, names } = state;
  if (shuffle) {
    const game = isDealingHands(form) && dealOfHands(form.shuffle).game;
    const name = names.deck.trim() || currentDeck(state) || (game && game.remark ? game.name : shuffleName(shuffle));
    return begin(state, plan, { name, shuffle });
  }
  const { from, to } = form.stack;
  /** @type {About["origin"]} */
  const origin =
    form.job === "stack"
      ? { from: from.choice, to: to.choice, fromCards: orderText(from, kept), toCards: orderText(to, kept) }
      : { listing: listingOf(form.sort)?.id ?? "" };
  const name = names.job.trim() || defaultName(state);
  names.job = "";
  return begin(state, plan, { name, origin });
}

/** Opens a plan or a split at the place that it carries. @type {(state: State, file: File) => Promise<void>} */
export async function openSaved(state, file) {
  const plan = await openPlan(file);
  if (plan?.kind !== "plan") return refuse(state, "plan", plan);
  // Two classes may follow one plan, and then only the name tells which this is.
  const same = notesOn(loadKept().notes, plan.guide.id).find((note) => !plan.name || note.name === plan.name);
  const about = same ?? aboutFile(plan, file.name);
  const job = jobOf(same?.id ?? freePlace(plan.guide.id, about.name)[0], plan, about);
  if (plan.progress) job.notice = adoptPlace(job.guide, plan.progress);
  // A finished shuffle opens on its end, which draws another.
  else if (placeOf(job.guide).screen.action === "end" && !about.shuffle) startOver(job.guide);
  return enter(state, job);
}

/** The first release kept one plan, in local storage. It becomes a job, with its place. @returns {Promise<void>} */
export async function carryOver() {
  const lastPlan = stored("pileplan:last-plan", "pileplan-last-plan/1");
  const { file } = lastPlan.read();
  const plan = typeof file === "string" ? await openPlan(file) : undefined;
  if (plan?.kind === "plan" && (await keepJob(jobOf(plan.guide.id, plan, aboutFile(plan, plan.guide.headline))))) lastPlan.remove();
}

/** Shows the guide or the form, as the address says, so that Back and reloading both work. @type {(state: State) => Promise<void>} */
export async function route(state) {
  const { hash } = location;
  const id = hash.startsWith(ADDRESS) ? hash.slice(ADDRESS.length) : undefined;
  const isAtHand = state.job?.guide.id === id && (state.screen === "guide" || !state.job?.isKept);
  if (id && isAtHand) return update(() => (state.screen = "guide"));
  const plan = id ? await openKept(id) : undefined;
  if (location.hash !== hash) return;
  update(() => {
    if (state.job) interrupt(state.job.guide);
    state.screen = plan?.kind === "plan" ? "guide" : "home";
    if (id && plan?.kind === "plan")
      state.job = jobOf(id, plan, loadKept().notes.find((note) => note.id === id) ?? aboutFile(plan, plan.guide.headline));
  });
  if (plan?.kind === "fault") refuse(state, "kept", plan);
}
