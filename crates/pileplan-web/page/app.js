// The web app: plans as the form changes, then hands over to the guide.

import { showColumns, showKeys } from "./columns.js";
import { isConfirmed } from "./confirm.js";
import { aboutFile, again, begin, carryOver, openPlan, resume, showGuide, shuffleName } from "./dealing.js";
import { html } from "./dom.js";
import { arrange, byId, describe, field, form, inspection, jobName, showError } from "./form.js";
import { listJobs } from "./job-list.js";
import { currentDeck, offerDeckNames, recallForm, rememberForm, showDecks } from "./memory.js";
import { partWay, showOutcome } from "./outcome.js";
import { Planner } from "./planner.js";
import { Settings } from "./settings.js";
import { offerStacks } from "./stacks.js";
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
/** Whether the cards to be sorted have changed since they were looked at. */
let isUninspected = true;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let typing;

/**
 * @param {import("./planner.js").Task} task
 * @returns {Promise<Reply | undefined>} Nothing if it was cancelled.
 */
async function run(task) {
  const slow = setTimeout(() => {
    [byId("time").textContent, byId("summary").textContent] = ["", "Planning…"];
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
  if (!reply) return false;
  isUninspected = false;
  showColumns(reply.columns ?? []);
  // A guess lasts as long as its file, and never overrides a tick.
  const [unknown, guessed] = [field("anyOrder"), byId("guessed")];
  if (!guessed.hidden) unknown.checked = field("last").value !== "";
  guessed.hidden = unknown.checked || !reply.alphabetical;
  unknown.checked ||= !guessed.hidden;
  arrange();
  return true;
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
  if (field("job").value === "sort" && isUninspected && !(await inspect())) return undefined;
  const task = describe(isPreview);
  const reply = "job" in task ? await search(task, seconds) : task;
  if (reply) showOutcome(reply, isPreview);
  return reply;
}

function changed() {
  previewed = undefined;
  planner.cancel();
  arrange();
  showDecks();
  showStacks();
  showKeys();
  byId("continue").hidden = byId("wider").hidden = byId("longer").hidden = true;
  clearTimeout(typing);
  typing = setTimeout(async () => (previewed = await plan(true)), TYPING);
}

/**
 * @param {string} name
 * @param {string | null | undefined} value
 */
function setField(name, value) {
  field(name).value = value ?? "";
  rememberForm();
  changed();
}

async function start() {
  const wasOffered = previewed?.guide !== undefined;
  const reply = wasOffered ? previewed : await plan(false);
  if (!reply?.guide) return;
  const task = describe(false);
  if ("job" in task && task.job.job === "shuffle") {
    await begin(reply, { name: currentDeck() ?? shuffleName(task.job.cards), shuffle: task.job }, true);
  } else if (partWay(reply) && !wasOffered) {
    // The user has yet to see the choice of going on.
    previewed = reply;
  } else if (!partWay(reply) || reply.guide.unit === "round" || isConfirmed(byId("start"), "Lose your place?")) {
    await begin(reply, { name: jobName() }, true);
  }
}

/** Shows the guide or the form, as the address says, so that Back and reloading both work. */
async function route() {
  const { isShown, error } = await showGuide();
  if (isShown) return;
  [byId("home").hidden, byId("guide").hidden] = [false, true];
  listJobs({ resume, again });
  changed();
  if (error) byId("kept").prepend(html("li", { class: "error" }, error));
}

form.addEventListener("input", ({ target }) => {
  // These are alternatives, and the latest wins.
  const sources = ["file", "list", "last"].map(field);
  if (sources.some((source) => source === target)) {
    for (const source of sources) if (source !== target) source.value = "";
  }
  isUninspected ||= [...sources, field("sheet"), field("readAs")].some((source) => source === target);
  if (target === field("anyOrder")) byId("guessed").hidden = true;
  if (target === field("last")) field("anyOrder").checked = true;
  rememberForm();
  changed();
});
// What was only a hint while it was being typed is an error once the user has moved on.
form.addEventListener("change", ({ target }) => target instanceof HTMLTextAreaElement && previewed?.error && changed());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  start();
});
for (const size of form.querySelectorAll(".sizes button")) size.addEventListener("click", () => setField("cards", size.getAttribute("value")));
byId("wider").addEventListener("click", () => setField("piles", byId("wider").dataset.piles));
byId("longer").addEventListener("click", async () => {
  byId("longer").hidden = true;
  const reply = await plan(true, LONGER);
  // If it was cancelled, the plan that was shown still stands.
  if (reply) previewed = reply;
});
byId("continue").addEventListener("click", () => previewed && begin(previewed, { name: jobName() }, false));
byId("cancel").addEventListener("click", () => {
  planner.cancel();
  showOutcome({ summary: "Cancelled." }, true);
});

const planFile = /** @type {HTMLInputElement} */ (byId("plan"));
byId("open").addEventListener("click", () => planFile.click());
planFile.addEventListener("change", async () => {
  const [file] = planFile.files ?? [];
  if (!file) return;
  clearTimeout(typing);
  planner.cancel();
  const reply = await openPlan(file);
  planFile.value = "";
  showError({ error: reply.error, fields: ["plan"] });
  if (reply.guide) await begin(reply, aboutFile(reply.guide, file.name), false);
});
window.addEventListener("hashchange", route);
// Another tab may have begun or finished a job.
window.addEventListener("storage", () => listJobs({ resume, again }));

new Settings();
offerDeckNames();
recallForm();
arrange();
keepCurrent();
await carryOver();
route();
