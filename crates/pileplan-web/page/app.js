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
 * @returns {Promise<Reply | undefined>}
 */
async function plan(isPreview) {
  clearTimeout(typing);
  planner.cancel();
  if (field("job").value === "sort" && isUninspected && !(await inspect())) return undefined;
  const task = describe(isPreview);
  const reply = "job" in task ? await run(task) : task;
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
  byId("continue").hidden = byId("wider").hidden = true;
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
