// What the app adds to a job's guide: its name, saving and sharing it, drawing another, and the way back to the form.

import { banner, button, h, textBox } from "../common/ui.js";
import { update } from "../common/update.js";
import { isAtStart, sceneOf } from "../guide/place.js";
import { openDialog } from "../guide/update.js";
import { LONGEST_NAME } from "../home/fields.js";
import { gameOf } from "../home/shuffle/state.js";
import { listingOf } from "../home/sort/state.js";
import { IS_ON_COMPUTER } from "../sync/connection.js";
import { PHONE_TITLE, phoneView, refusalView } from "../sync/view.js";
import { reshuffle } from "./again.js";
import { endingView } from "./box-view.js";
import { download, fileOf, planFile } from "./download.js";
import { planner } from "./open.js";
import { openShare, shareView } from "./share.js";
import { forgetJob, nameOf } from "./store.js";

/** @import { Job, State } from "../state.d.ts" */

const NOT_KEPT = "This browser cannot keep this plan, so closing or reloading the page would lose it.";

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
  if (reply?.kind === "csv") download(fileOf(job, "csv", reply.file));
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
  const savePlan = () => download(planFile(job));
  const showPhone = () => openDialog(guide, "phone");
  return {
    name: guide.plan.fairness || name === guide.plan.headline ? undefined : name,
    leading: button("←", () => (location.hash = ""), { "aria-label": "Leave the guide" }),
    trailing: IS_ON_COMPUTER && button("Phone", showPhone, { class: "to-phone" }),
    notices: [
      refusalView(state.sync),
      remark && sceneOf(guide) !== "deal" && h("p.warning", remark),
      notice && banner(notice, "OK", () => (job.notice = undefined), { role: "alert" }),
      !job.isKept && banner(NOT_KEPT, "Save plan", savePlan, { role: "alert" }),
    ],
    naming: h(
      "label",
      "This job’s name",
      textBox(job.name, (text) => (job.name = text), { name: "jobName", maxlength: LONGEST_NAME, placeholder: name }),
    ),
    // A spreadsheet cannot leave out the cards that an uncounted deck lacks.
    buttons: [
      button("Save plan", savePlan),
      !guide.plan.upTo && button("Save for Excel", () => saveCsv(job)),
      button("Share", () => openShare(job, state.settings)),
      IS_ON_COMPUTER && button(PHONE_TITLE, showPhone),
    ],
    ending: endingView(job),
    isOffline: state.sync.status === "offline",
    dialogs: { share: () => ["Share", shareView(job, state.settings)], phone: () => [PHONE_TITLE, phoneView(state.sync)] },
    reshuffle: async (cards) => report(job, await reshuffle(state, guide.id, { ...job, name }, cards)),
    planAgain: listing && listing.id === job.origin?.listing ? byRanges : undefined,
  };
}
