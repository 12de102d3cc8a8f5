// What the app adds to a job's guide: its name, saving it, drawing another, and the way back to the form.

import { banner, button, h, textBox } from "../common/ui.js";
import { update } from "../common/update.js";
import { isAtStart, sceneOf } from "../guide/place.js";
import { carriedPlace } from "../guide/saved.js";
import { LONGEST_NAME } from "../home/fields.js";
import { gameOf } from "../home/shuffle/state.js";
import { listingOf } from "../home/sort/state.js";
import { reshuffle } from "./again.js";
import { planner } from "./open.js";
import { forgetJob, nameOf } from "./store.js";

/** @import { Job, State } from "../state.d.ts" */

/** Milliseconds after which the browser has surely read a download. */
const DOWNLOADED = 60_000;
/** Far below any system's limit, even at several bytes to a letter. */
const LONGEST_FILE_NAME = 50;
const NOT_KEPT = "This browser cannot keep this plan, so closing or reloading the page would lose it.";

/**
 * Its name is like "plan-shuffle-52-cards.json", which cannot be that of the user's own export.
 * @type {(job: Job, ending: string, text: string) => void}
 */
function download(job, ending, text) {
  const words =
    nameOf(job)
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const link = document.createElement("a");
  link.download = `${[...["plan", ...words].join("-")].slice(0, LONGEST_FILE_NAME).join("")}.${ending}`;
  link.href = URL.createObjectURL(new Blob([text], { type: ending === "csv" ? "text/csv" : "application/json" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOADED);
}

/** The planner wrote a line to each field. This adds the name, and the place once dealing has begun. @type {(job: Job) => void} */
function savePlan(job) {
  const { file, guide } = job;
  const name = nameOf(job);
  const more = Object.entries(isAtStart(guide) ? { name } : { name, progress: carriedPlace(guide) });
  const lines = more.map(([field, value]) => `,\n  "${field}": ${JSON.stringify(value)}`);
  download(job, "json", `${file.slice(0, file.lastIndexOf("}")).trimEnd()}${lines.join("")}\n}\n`);
}

/** @type {(job: Job, reply: import("../rust.d.ts").Reply | undefined) => void} */
function report(job, reply) {
  if (reply?.kind !== "fault") return;
  update(() => {
    job.notice = reply.error;
    job.guide.dialog = undefined;
  });
}

/** @type {(job: Job) => Promise<void>} */
async function saveCsv(job) {
  const reply = await planner.run({ task: { job: "csv" }, deck: job.file });
  if (reply?.kind === "csv") download(job, "csv", reply.file);
  report(job, reply);
}

/** @type {(state: State, job: Job) => import("../guide/state.d.ts").Host} */
export function hostOf(state, job) {
  const { guide, notice } = job;
  const name = nameOf(job);
  const listing = listingOf(state.form.sort);
  const remark = job.shuffle && gameOf(job.shuffle)?.remark;
  const byRanges = () => {
    state.form.job = "sort";
    Object.assign(listing ?? {}, { isAsListed: false });
    if (isAtStart(guide) && guide.undo.length === 0) forgetJob(guide.id);
    location.hash = "";
  };
  return {
    name: guide.plan.fairness || name === guide.plan.headline ? undefined : name,
    leading: button("←", () => (location.hash = ""), { "aria-label": "Leave the guide" }),
    notices: [
      remark && sceneOf(guide) !== "deal" && h("p.warning", remark),
      notice && banner(notice, "OK", () => (job.notice = undefined), { role: "alert" }),
      !job.isKept && banner(NOT_KEPT, "Save plan", () => savePlan(job), { role: "alert" }),
    ],
    naming: h(
      "label",
      "This job’s name",
      textBox(job.name, (text) => (job.name = text), { name: "jobName", maxlength: LONGEST_NAME, placeholder: name }),
    ),
    // A spreadsheet cannot leave out the cards that an uncounted deck lacks.
    buttons: [button("Save plan", () => savePlan(job)), !guide.plan.upTo && button("Save for Excel", () => saveCsv(job))],
    reshuffle: async (cards) => report(job, await reshuffle(state, guide.id, { ...job, name }, cards)),
    planAgain: listing && listing.id === job.origin?.listing ? byRanges : undefined,
  };
}
