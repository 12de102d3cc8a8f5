// The web app: plans as the form changes, then hands over to the guide.

import { button, html } from "./dom.js";
import { arrange, byId, describe, field, form, showError } from "./form.js";
import { mountGuide, preferences } from "./guide.js";
import { Planner } from "./planner.js";
import { stored } from "./progress.js";

/** @typedef {import("./planner.js").Reply} Reply */

/** Milliseconds: the pause in typing that starts a plan, and the wait that earns a Cancel button. */
const TYPING = 150;
const SLOW = 250;

const planner = new Planner();
const lastPlan = stored("pileplan:last-plan", "pileplan-last-plan/1");
/** @type {Reply | undefined} The plan for the form as it stands. */
let previewed;
/** @type {Reply | undefined} The plan last shown in the guide. */
let current;
/** @type {(() => void) | undefined} */
let unmount;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let typing;

/**
 * Runs a task, and shows its summary or its error.
 * @param {import("./planner.js").Task | Reply} task A reply needs no running.
 * @returns {Promise<Reply | undefined>}
 */
async function plan(task) {
  clearTimeout(typing);
  planner.cancel();
  const slow = setTimeout(() => {
    byId("summary").textContent = "Planning…";
    byId("cancel").hidden = false;
  }, SLOW);
  const reply = "job" in task ? await planner.run(task) : task;
  clearTimeout(slow);
  byId("cancel").hidden = true;
  if (!reply) return undefined;
  showError(reply);
  byId("summary").textContent = reply.summary ?? "No plan yet: see the message.";
  byId("notes").replaceChildren(...(reply.notes ?? []).map((note) => html("li", {}, note)));
  return reply;
}

function changed() {
  previewed = undefined;
  planner.cancel();
  arrange();
  clearTimeout(typing);
  typing = setTimeout(async () => (previewed = await plan(describe(true))), TYPING);
}

/**
 * @param {Blob} file
 * @returns {Promise<Reply | undefined>}
 */
async function open(file) {
  const reply = await plan({ job: { job: "open" }, deck: file });
  if (reply?.error) showError({ ...reply, fields: ["plan"] });
  return reply;
}

/** @param {Reply | undefined} reply */
function begin(reply) {
  if (!reply?.guide) return;
  current = reply;
  // If this plan is too large to keep, an older one must not come back in its place.
  if (!lastPlan.write({ file: reply.file })) lastPlan.write({});
  if (location.hash === "#guide") route();
  else location.hash = "guide";
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
function download(name, type, text) {
  const link = html("a", { href: URL.createObjectURL(new Blob([text], { type })), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function save() {
  download("plan.json", "application/json", current?.file ?? "");
}

/** @param {MouseEvent} event */
async function saveCsv({ target }) {
  const reply = await planner.run({ job: { job: "csv" }, deck: new Blob([current?.file ?? ""]) });
  if (reply?.file) download("plan.csv", "text/csv", reply.file);
  else if (reply?.error && target instanceof HTMLElement) target.after(html("p", { class: "error", role: "alert" }, reply.error));
}

/** Shows the guide or the form, as the address says, so that Back and reloading both work. */
async function route() {
  unmount?.();
  unmount = undefined;
  const { file } = lastPlan.read();
  const wantsGuide = location.hash === "#guide";
  if (wantsGuide && !current && typeof file === "string") current = await open(new Blob([file]));
  const guide = wantsGuide ? current?.guide : undefined;
  [byId("home").hidden, byId("guide").hidden] = [Boolean(guide), !guide];
  if (guide) {
    const leading = button("←", { "aria-label": "Leave the guide" }, () => (location.hash = ""));
    unmount = mountGuide(byId("guide"), guide, { leading, actions: [button("Save plan", {}, save), button("Save for Excel", {}, saveCsv)] });
  } else {
    byId("resume").hidden = !current?.guide && typeof file !== "string";
    changed();
  }
}

form.addEventListener("input", ({ target }) => {
  // These are alternatives, and the latest wins.
  const sources = ["file", "list", "last"].map(field);
  if (sources.some((source) => source === target)) {
    for (const source of sources) if (source !== target) source.value = "";
  }
  if (target === field("last")) field("anyOrder").checked = true;
  changed();
});
for (const size of form.querySelectorAll(".sizes button")) {
  size.addEventListener("click", () => {
    field("cards").value = size.getAttribute("value") ?? "";
    changed();
  });
}
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  begin(previewed?.guide ? previewed : await plan(describe(false)));
});
byId("cancel").addEventListener("click", () => plan({ summary: "Cancelled." }));
byId("resume").addEventListener("click", () => (location.hash = "guide"));
const planFile = /** @type {HTMLInputElement} */ (byId("plan"));
byId("open").addEventListener("click", () => planFile.click());
planFile.addEventListener("change", async () => {
  const file = planFile.files?.[0];
  if (file) begin(await open(file));
  planFile.value = "";
});
window.addEventListener("hashchange", route);

preferences();
route();
// Without it the app still works, only not offline.
navigator.serviceWorker?.register("offline.js").catch(() => undefined);
