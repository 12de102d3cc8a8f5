// Keeps this browser's storage in step with the command's. The rest of the page knows only that storage, so it
// works the same while the command is out of reach, and sees another device's change as it does another tab's.

import { keptFile } from "../common/files.js";
import { stored, whenWritten } from "../common/storage.js";
import { update } from "../common/update.js";
import { capitalised } from "../common/words.js";
import { canOpen } from "../jobs/plans.js";
import { restoreIfCleared } from "../jobs/store.js";
import { IS_ON_COMPUTER, Refusal, ask, sendPlan } from "./connection.js";
import { merge } from "./merge.js";
import { JOB, isSame, keysThatDiffer, namesIn, ownRecords, takeRecords } from "./records.js";

/** @import { State, Sync } from "../state.d.ts" */
/** @import { Records } from "./records.js" */
/** @typedef {{ series: string, number: number }} Edition */
/** @typedef {{ edition: Edition, records?: Records, plans: string[], phoneCode?: Sync["phoneCode"], onComputer?: string }} Receipt */

/** Milliseconds between looks for another device's change. Nobody changes devices sooner. */
const BETWEEN_LOOKS = 1000;
/** Milliseconds. On a network that has gone, a request neither fails nor is answered. */
const PATIENCE = 5000;
/** Each merge is followed by an offer, which another device may forestall. The next look tries again. */
const MOST_OFFERS = 5;
const NO_ROOM = "This browser has no room left, so it cannot keep in step with your other devices.";

/** The last edition that this browser saw, its records, and this browser's name. */
const agreed = stored("pileplan:agreed", "pileplan-agreed/1");
const NEW_BROWSER = Math.random().toString(36).slice(2);

/** @returns {{ edition?: Edition, base: Records, mine: Records, browser: string }} */
function look() {
  const { edition, records: base = {}, browser = NEW_BROWSER } = agreed.read();
  return { edition, base, mine: ownRecords(base, browser), browser };
}

/** What to tell a phone that scans the code: the job in the window that is in use. @type {(state: State) => string | undefined} */
function newOnComputer({ screen, job, sync }) {
  const id = screen === "guide" ? job?.guide.id : "";
  const isInUse = document.hasFocus() || (sync.onComputer === undefined && !document.hidden);
  return IS_ON_COMPUTER && screen !== "loading" && isInUse && id !== sync.onComputer ? id : undefined;
}

/** @type {(state: State) => boolean} */
function hasNews(state) {
  const { base, mine } = look();
  return keysThatDiffer(base, mine).length > 0 || newOnComputer(state) !== undefined;
}

/** Says whether it could. @type {(edition: Edition, theirs: Records) => boolean} */
function takeIn(edition, theirs) {
  const { edition: seen, base, mine, browser } = look();
  // If the state folder was lost, or put back from a backup, what it lacks was not removed by anyone.
  const isSequel = seen?.series === edition.series && seen.number < edition.number;
  const isTaken = takeRecords(merge(isSequel ? base : {}, mine, theirs)) && agreed.write({ edition, records: theirs, browser });
  window.dispatchEvent(new StorageEvent("storage"));
  return isTaken;
}

/** The ids of the plans that the command has. @type {string[] | undefined} */
let plans;

/** A job is offered only after its plan, so that another device can open whatever it lists. @type {(records: Records) => Promise<void>} */
async function sendPlans(records) {
  const ofBoxes = Object.values(records).flatMap((item) => item?.file ?? []);
  for (const id of [...namesIn(records, JOB), ...ofBoxes].filter((each) => plans?.includes(each) === false)) {
    const file = await keptFile(id);
    if (typeof file === "string" && canOpen(file)) await sendPlan(id, file);
  }
}

/** @type {(state: State) => Promise<Sync>} */
async function exchange(state) {
  if (state.screen === "guide" && state.job) restoreIfCleared(state.job);
  const { edition: seen, base, mine } = look();
  await sendPlans(mine);
  const records = keysThatDiffer(base, mine).length > 0 ? mine : undefined;
  const response = await ask("", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ seen, records, onComputer: newOnComputer(state) }),
    signal: AbortSignal.timeout(PATIENCE),
  });
  /** @type {Receipt} */
  const receipt = await response.json();
  plans = receipt.plans;
  /** @type {Sync} */
  const sync = { status: "kept", phoneCode: receipt.phoneCode ?? undefined, onComputer: receipt.onComputer ?? undefined };
  // Another tab may have had a later receipt meanwhile.
  if (!isSame(agreed.read().edition, seen)) return sync;
  if (receipt.records) return takeIn(receipt.edition, receipt.records) ? sync : { ...sync, status: "refused", reason: NO_ROOM };
  if (records) agreed.write({ edition: receipt.edition, records });
  return sync;
}

/** @type {(sync: Sync, error: unknown) => Sync} */
function afterFailure(sync, error) {
  if (!(error instanceof Refusal)) return { ...sync, status: "offline", reason: undefined };
  const cause = capitalised(error.message).replace(/\.?$/, ".");
  return { ...sync, status: "refused", reason: `Only this browser is keeping your jobs. ${cause}` };
}

/** @type {(state: State) => Promise<void>} */
async function exchangeAll(state) {
  for (let offers = 0; offers < MOST_OFFERS; offers += 1) {
    const sync = await exchange(state).catch((error) => afterFailure(state.sync, error));
    if (!isSame(sync, state.sync)) update(() => (state.sync = sync));
    if (sync.status !== "kept" || !hasNews(state)) return;
  }
}

/** @type {Promise<void> | undefined} */
let underWay;

/** @type {(state: State) => Promise<void>} */
export const catchUp = (state) => (underWay ??= exchangeAll(state).finally(() => (underWay = undefined)));

/** It waits for the end of a drawing, when a move's note and its place are both stored. @type {(state: State) => void} */
export const offerNews = (state) => queueMicrotask(() => underWay ?? (state.screen !== "loading" && hasNews(state) && catchUp(state)));

/** From now on. It is done once the command has first answered, or failed to. @type {(state: State) => Promise<void>} */
export function keepInStep(state) {
  whenWritten(() => offerNews(state));
  window.addEventListener("focus", () => offerNews(state));
  document.addEventListener("visibilitychange", () => catchUp(state));
  setInterval(() => catchUp(state), BETWEEN_LOOKS);
  return catchUp(state);
}
