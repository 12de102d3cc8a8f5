// The web app: plans as the form changes, then hands over to the guide.

import { showKeys } from "./columns.js";
import { isConfirmed } from "./confirm.js";
import { again, begin, beginFromForm, carryOver, openSaved, resume, showGuide } from "./dealing.js";
import { goToError, showOpeningError, watchErrors } from "./form-errors.js";
import { recallForm, recallKind, rememberForm } from "./form-memory.js";
import { describe, inspection } from "./form-task.js";
import { announceChange, arrange, byId, field, form } from "./form.js";
import { listJobs } from "./job-list.js";
import { currentDeck, offerDeckNames, showDecks } from "./memory.js";
import { partWay, showOutcome, showSummary } from "./outcome.js";
import { Planner } from "./planner.js";
import { goToQuestion, showAnswers } from "./questions.js";
import { Settings } from "./settings.js";
import { offerShuffles, showShuffle } from "./shuffle-form.js";
import { shuffleName } from "./shuffle-job.js";
import { needsInspection, questionOnColumns, showInspection, watchSources } from "./sort-form.js";
import { offerStacks } from "./stacks.js";
import { placeBar, watchBar } from "./start-bar.js";
import { WORKS_OFFLINE } from "./transport.js";
import { keepCurrent } from "./updates.js";

/** @typedef {import("./planner.js").Reply} Reply */

/** Milliseconds: the pause in typing that starts a plan, and the wait that earns a Cancel button. */
const TYPING = 150;
const SLOW = 250;
/** Seconds of search: for the plan that is shown at once, and where it is worth waiting for more. */
const AT_ONCE = 0.5;
const LONGER = 10;

const planner = new Planner();
const showStacks = offerStacks();
/** @type {Reply | undefined} The plan for the form as it stands. */
let previewed;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let typing;

/**
 * @param {import("./planner.js").Task} task
 * @returns {Promise<Reply | undefined>} Nothing if it was cancelled.
 */
async function run(task) {
  const slow = setTimeout(() => {
    showSummary({ summary: "Planning…" });
    byId("cancel").hidden = false;
  }, SLOW);
  const reply = await planner.run(task);
  clearTimeout(slow);
  byId("cancel").hidden = true;
  return reply;
}

/**
 * Runs a sort for only so long, unless that gives neither a plan nor a refusal. A shuffle is never
 * run twice, since that would draw again.
 * @param {import("./planner.js").Task} task
 * @param {number} seconds
 * @returns {Promise<Reply | undefined>} Nothing if it was cancelled.
 */
async function search(task, seconds) {
  if (task.job.job !== "sort") {
    const reply = await run(task);
    return reply && { ...reply, unproven: false };
  }
  const options = { ...task.job.options, time_limit: seconds };
  const reply = await run({ ...task, job: { ...task.job, options } });
  if (!reply) return undefined;
  if (seconds === LONGER) return { ...reply, unproven: false };
  return reply.undecided ? search(task, LONGER) : reply;
}

/** @returns {Promise<boolean>} Fills the form in from a first look at the cards, unless that is cancelled. */
async function inspect() {
  const task = inspection();
  const reply = task ? await run(task) : {};
  if (reply) showInspection(reply);
  return reply !== undefined;
}

/**
 * Plans what the form describes, and shows the outcome.
 * @param {boolean} isPreview
 * @param {number} seconds The time for a sort's search.
 * @returns {Promise<Reply | undefined>}
 */
async function plan(isPreview, seconds = AT_ONCE) {
  clearTimeout(typing);
  planner.cancel();
  if (needsInspection() && !(await inspect())) return undefined;
  const task = questionOnColumns() ?? describe(isPreview);
  const reply = "job" in task ? await search(task, seconds) : task;
  // A shuffle that was just drawn goes straight to the guide. Its rounds would be a reason to draw again.
  if (reply && !reply.guide?.fairness) showOutcome(reply, isPreview);
  return reply;
}

function changed() {
  previewed = undefined;
  planner.cancel();
  arrange();
  placeBar();
  showShuffle();
  showDecks();
  showStacks();
  showAnswers();
  showKeys();
  byId("continue").hidden = byId("wider").hidden = byId("longer").hidden = true;
  byId("trades").replaceChildren();
  byId("start").textContent = "Start dealing";
  byId("start").classList.add("primary");
  clearTimeout(typing);
  typing = setTimeout(async () => (previewed = await plan(true)), TYPING);
}

async function start() {
  const wasOffered = previewed?.guide !== undefined;
  const reply = wasOffered ? previewed : await plan(false);
  if (!reply) return;
  if (reply.question) return goToQuestion();
  if (!reply.guide) return goToError();
  const task = describe(false);
  if ("job" in task && task.job.job === "shuffle") {
    await begin(reply, { name: currentDeck() ?? shuffleName(task.job), shuffle: task.job }, true);
  } else if (partWay(reply) && !wasOffered) {
    // The user has yet to see the choice of going on.
    previewed = reply;
  } else if (!partWay(reply) || reply.guide.unit === "round" || isConfirmed(byId("start"), "Lose your place?")) {
    await beginFromForm(reply, true);
  }
}

/** Shows the guide or the form, as the address says, so that Back and reloading both work. */
async function route() {
  const { isShown, error } = await showGuide();
  if (isShown) {
    byId("replanning").textContent = "";
    return;
  }
  byId("home").hidden = false;
  byId("guide").hidden = true;
  listJobs({ resume, again });
  changed();
  showOpeningError("kept", error);
  if (byId("replanning").textContent) byId("replanning").scrollIntoView();
}

form.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target.name === "job") recallKind();
  byId("replanning").textContent = "";
  rememberForm();
  changed();
});
// What was only a hint while it was being typed is an error once the user has moved on.
form.addEventListener("change", ({ target }) => target instanceof HTMLTextAreaElement && previewed?.error && changed());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  start();
});
byId("wider").addEventListener("click", () => {
  field("piles").value = byId("wider").dataset.piles ?? "";
  announceChange();
});
byId("longer").addEventListener("click", async () => {
  byId("longer").hidden = true;
  const reply = await plan(true, LONGER);
  // If it was cancelled, the plan that was shown still stands.
  if (reply) previewed = reply;
});
byId("continue").addEventListener("click", () => previewed && beginFromForm(previewed, false));
byId("cancel").addEventListener("click", () => {
  planner.cancel();
  // A cancelled search for a better plan leaves the first one standing.
  showOutcome(previewed ?? { summary: "Cancelled." }, true);
});

const planFile = /** @type {HTMLInputElement} */ (byId("plan"));
byId("open").addEventListener("click", () => planFile.click());
planFile.addEventListener("change", async () => {
  const [file] = planFile.files ?? [];
  if (!file) return;
  await openSaved(file);
  planFile.value = "";
});
window.addEventListener("hashchange", route);
// Another tab may have begun or finished a job.
window.addEventListener("storage", () => listJobs({ resume, again }));

new Settings();
offerDeckNames();
offerShuffles();
recallForm();
watchSources();
watchErrors();
watchBar();
arrange();
showShuffle();
if (WORKS_OFFLINE) keepCurrent();
await carryOver();
route();
