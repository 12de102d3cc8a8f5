// Opens a job in the guide: a new one, one that was kept, or one from a file. The address names it, so each tab has its own.

import { stored } from "../common/storage.js";
import { afterDrawing, update } from "../common/update.js";
import { firstFree, freeName } from "../common/words.js";
import { placeOf } from "../guide/place.js";
import { adoptPlace, loadGuide } from "../guide/saved.js";
import { interrupt, startOver } from "../guide/update.js";
import { goTo } from "../home/fields.js";
import { boxRequest } from "../home/request.js";
import { currentDeck } from "../home/shuffle/decks.js";
import { dealOfHands, isDealingHands } from "../home/shuffle/state.js";
import { inspectionOf, isWalk, listingOf } from "../home/sort/state.js";
import { orderText } from "../home/stack/state.js";
import { OUT_OF_REACH } from "../planner/command.js";
import { Planner, fault } from "../planner/planner.js";
import { Refusal } from "../sync/connection.js";
import { catchUp } from "../sync/exchange.js";
import { draftBox, newTicket } from "./boxes.js";
import { defaultName, shuffleLike, shuffleName } from "./names.js";
import { keptPlan } from "./plans.js";
import { isUnfinished, keepJob, loadKept, notesOn, touchJob } from "./store.js";

/** @import { Reply, Task } from "../rust.d.ts" */
/** @import { About, Job, Note, State } from "../state.d.ts" */
/** @typedef {Extract<Reply, { kind: "plan" }>} Plan */

/** A job's address is this and its id. */
const ADDRESS = "#guide=";
/** A shared link is this and a packed plan. Some mail programs spell out the sign. */
const SHARED = /^#plan(=|%3D)/i;
/** The link for a phone, which opens the job on the computer's screen. */
const SCANNED = "#scan";
const NOT_HERE = "This browser does not have that job. To move a job here, use Share under its Options.";

/** Apart from the form's, whose next preview would cancel its work. */
export const planner = new Planner();

/** @type {(file: Blob | string) => Promise<Reply | undefined>} */
const openPlan = (file) => planner.run({ task: { job: "open" }, deck: file });

/** @type {(id: string) => Promise<Reply | undefined>} */
export async function openKept(id) {
  try {
    const file = await keptPlan(id);
    return file === undefined ? fault(NOT_HERE) : await openPlan(file);
  } catch (error) {
    return fault(error instanceof Refusal ? error.message : OUT_OF_REACH);
  }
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

/** @type {(id: string, plan: Pick<Plan, "guide" | "file">, about: About) => Job} */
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
  if (location.hash) location.replace(ADDRESS + id);
  else location.hash = ADDRESS + id;
}

/** @type {(state: State, job: Job) => Promise<void>} */
export async function enter(state, job) {
  job.isKept = await keepJob(job);
  update(() => Object.assign(state, { job, screen: "guide", refusal: undefined }));
  goToJob(job.guide.id);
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
  return [id, freeName(name, names)];
}

/** Opens a new job at its start. @type {(state: State, plan: Plan, about: About) => Promise<void>} */
export function begin(state, plan, about) {
  const [id, name] = freePlace(plan.guide.id, about.name);
  const job = jobOf(id, plan, { ...about, name });
  startOver(job.guide);
  return enter(state, job);
}

/** The box that a sort will leave in order, if it is worth remembering. @type {(state: State) => About["origin"]} */
function boxOfJob({ form: { sort }, kept, names }) {
  const ticket = newTicket();
  const listing = listingOf(sort);
  const origin = { ticket, errand: sort.source, wanted: isWalk(sort) ? sort.wanted.id : "" };
  if (!listing) return isWalk(sort) ? { ...origin, box: sort.box } : {};
  const isOwnOrder = !isWalk(sort) && listing.isAsListed && listing.freeOrder;
  if (isOwnOrder || inspectionOf(listing)?.isPeople) return {};
  const name = (!isWalk(sort) && names.job.trim()) || listing.name.replace(/\.\w+$/, "") || "My box";
  draftBox(ticket, name, boxRequest(listing), kept.notes);
  return { ...origin, box: ticket };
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
      : { listing: listingOf(form.sort)?.id ?? "", ...boxOfJob(state) };
  const name = names.job.trim() || defaultName(state);
  names.job = "";
  return begin(state, plan, { name, origin });
}

/** Opens a plan or a split at the place that it carries. @type {(state: State, plan: Plan, file?: File) => Promise<void>} */
function enterCarried(state, plan, file) {
  // Two classes may follow one plan, and then only the name tells which this is.
  const same = notesOn(loadKept().notes, plan.guide.id).find((note) => !plan.name || note.name === plan.name);
  const about = same ?? aboutFile(plan, file?.name ?? plan.guide.headline);
  const job = jobOf(same?.id ?? freePlace(plan.guide.id, about.name)[0], plan, about);
  if (plan.progress) job.notice = adoptPlace(job.guide, plan.progress, file ? "file" : "link");
  // A finished shuffle opens on its end, which draws another.
  else if (placeOf(job.guide).screen.action === "end" && !about.shuffle) startOver(job.guide);
  return enter(state, job);
}

/** @type {(state: State, file: File) => Promise<void>} */
export async function openSaved(state, file) {
  const plan = await openPlan(file);
  return plan?.kind === "plan" ? enterCarried(state, plan, file) : refuse(state, "plan", plan);
}

/** The first release kept one plan, in local storage. It becomes a job, with its place. @returns {Promise<void>} */
export async function carryOver() {
  const lastPlan = stored("pileplan:last-plan", "pileplan-last-plan/1");
  const { file } = lastPlan.read();
  const plan = typeof file === "string" ? await openPlan(file) : undefined;
  if (plan?.kind === "plan" && (await keepJob(jobOf(plan.guide.id, plan, aboutFile(plan, plan.guide.headline))))) lastPlan.remove();
}

/** The form, with the error in `reply` if it has one. @type {(state: State, reply?: Reply) => void} */
function showHome(state, reply) {
  update(() => {
    if (state.job) interrupt(state.job.guide);
    state.screen = "home";
  });
  if (reply?.kind === "fault") refuse(state, "kept", reply);
}

/** The last job opens with no planner, which may be out of reach. @type {(state: State, id: string) => Promise<void>} */
async function showJob(state, id) {
  const last = state.job?.guide.id === id ? state.job : undefined;
  if (last && (state.screen === "guide" || !last.isKept)) return update(() => (state.screen = "guide"));
  touchJob(id);
  const note = () => loadKept().notes.find((each) => each.id === id);
  /** @param {Job} job */
  const show = (job) => update(() => Object.assign(state, { job, screen: "guide" }));
  if (last) return show(jobOf(id, { guide: last.guide.plan, file: last.file }, note() ?? last));
  const plan = await openKept(id);
  if (location.hash !== ADDRESS + id) return undefined;
  return plan?.kind === "plan" ? show(jobOf(id, plan, note() ?? aboutFile(plan, plan.guide.headline))) : showHome(state, plan);
}

/** @type {(state: State, hash: string) => Promise<void>} */
async function showShared(state, hash) {
  const plan = await planner.run({ task: { job: "openLink" }, deck: hash.replace(SHARED, "") });
  if (location.hash !== hash) return undefined;
  return plan?.kind === "plan" ? enterCarried(state, plan) : showHome(state, plan);
}

/** @type {(state: State) => Promise<void>} */
async function showScanned(state) {
  await catchUp(state);
  location.replace(state.sync.onComputer ? ADDRESS + state.sync.onComputer : "#");
}

/** Shows what the address says, so that Back and reloading both work. @type {(state: State) => unknown} */
export function route(state) {
  const { hash } = location;
  if (hash.startsWith(ADDRESS)) return showJob(state, hash.slice(ADDRESS.length));
  if (SHARED.test(hash)) return showShared(state, hash);
  return hash === SCANNED && state.sync.status !== "none" ? showScanned(state) : showHome(state);
}
