// Keeps the outcome in step with the form: it works out what is needed next, and has the planner do that.

import { jsonWithout } from "../common/storage.js";
import { afterDrawing, onChange, update } from "../common/update.js";
import { beginFromForm } from "../jobs/open.js";
import { OUT_OF_REACH, isUnanswered } from "../planner/command.js";
import { Planner } from "../planner/planner.js";
import { goToObstacle } from "./fields.js";
import { lookRequests, planRequest } from "./request.js";
import { listingOf } from "./sort/state.js";

/** @import { Request } from "../planner/planner.js" */
/** @import { Reply } from "../rust.d.ts" */
/** @import { Outcome, State } from "../state.d.ts" */
/** @typedef {{ request: Request, take(reply: Reply): unknown, isAside?: boolean }} Work Nobody waits for an aside. */

/** Milliseconds: the pause in typing that starts a plan, and the wait that earns a Cancel button. */
const TYPING = 150;
const SLOW = 250;
/** Seconds of search: for the plan that is shown at once, and where it is worth waiting for more. */
const SECONDS = { quick: 0.5, longer: 10 };

const planner = new Planner();
let running = { key: "", timer: 0 };

/** A file's contents are not written out, so their ids stand for them. @type {(state: State, value: object) => string} */
const keyOf = ({ form }, value) => JSON.stringify([listingOf(form.sort)?.id, form.sort.wanted.id, form.sort.opened?.file, value]);

/** Answers a press of Start. @type {(state: State, reply: Outcome["reply"], shuffle?: Request["task"]) => void} */
function start(state, reply, shuffle) {
  state.outcome.isStarting = false;
  state.outcome.wasBlocked = reply.kind !== "plan";
  if (reply.kind === "plan") beginFromForm(state, reply, shuffle);
  else afterDrawing(goToObstacle);
}

/** A split is shown first, and then timed on other tables. @type {(outcome: Outcome, request: Request) => Work | undefined} */
function hoursWork(outcome, request) {
  if (request.task.job !== "split" || outcome.reply.kind !== "plan" || outcome.hours !== undefined || outcome.isStarting) return undefined;
  /** @param {Reply} reply */
  const take = (reply) => (outcome.hours = reply.kind === "hours" ? reply.hours : null);
  return { request: { ...request, task: { ...request.task, job: "hours" } }, take, isAside: true };
}

/** @type {(state: State) => Work | undefined} */
function nextWork(state) {
  const { outcome } = state;
  for (const [subject, request] of lookRequests(state.form)) {
    const key = keyOf(state, request);
    if (subject.look?.key === key) continue;
    Object.assign(outcome, { key: "", isCurrent: false });
    return { request, take: (reply) => (subject.look = { key, reply }) };
  }
  const request = planRequest(state);
  const key = keyOf(state, request);
  if (outcome.key !== key) Object.assign(outcome, { key, isCurrent: false, search: "quick", wasLonger: false, hours: undefined });
  /** @type {(reply: Outcome["reply"]) => unknown} */
  const show = (reply) => Object.assign(outcome, { reply, isCurrent: true, search: "over" });
  if ("kind" in request) {
    show(request);
    return undefined;
  }

  const { task } = request;
  if (task.job === "forecast" && outcome.isStarting) {
    // A drawn shuffle goes straight to the guide, and is never searched twice. Its rounds would be a reason to draw again.
    /** @type {Request["task"]} */
    const shuffle = { ...task, job: "shuffle" };
    /** @param {Reply} reply */
    const take = (reply) => {
      if (reply.kind !== "plan") show(reply);
      start(state, reply, shuffle);
    };
    return { request: { task: shuffle }, take };
  }
  if (outcome.search === "over") return hoursWork(outcome, request);
  if (task.job !== "sort") return { request, take: show };
  const { search } = outcome;
  /** @param {Reply} reply */
  const take = (reply) => {
    outcome.wasLonger = search === "longer";
    if (search === "quick" && reply.kind === "fault" && reply.undecided) outcome.search = "longer";
    else show(reply);
  };
  return { request: { ...request, task: { ...task, options: { ...task.options, time_limit: SECONDS[search] } } }, take };
}

/** @type {(state: State, work: Work | undefined) => void} */
function run(state, work) {
  const key = work ? keyOf(state, work.request) : "";
  if (key === running.key) return;
  planner.cancel();
  clearTimeout(running.timer);
  state.outcome.isSlow = false;
  running = { key, timer: 0 };
  if (!work) return;
  const begin = async () => {
    if (!work.isAside) running.timer = setTimeout(() => update(() => (state.outcome.isSlow = true)), SLOW);
    const reply = await planner.run(work.request);
    if (!reply) return;
    run(state, undefined);
    update(() => {
      if (isUnanswered(reply)) state.sync.status = "offline";
      work.take(reply);
    });
  };
  // A tap on the pad must show at once.
  running.timer = setTimeout(begin, state.outcome.isStarting || work.request.task.job === "order" ? 0 : TYPING);
}

/** A press of Start or Cancel, and a refusal, are about the form as it stood. */
const forgetOnEdit = onChange((/** @type {State} */ state) => {
  Object.assign(state.outcome, { isStarting: false, wasBlocked: false, isCancelled: false });
  state.refusal = undefined;
});

/** What was asked while the command was out of reach is asked again when it is back. */
const retryOnReturn = onChange((/** @type {State} */ state, /** @type {boolean} */ isOffline) => {
  if (isOffline) return;
  const { form, outcome } = state;
  for (const subject of [form.stack.from, form.stack.to, form.sort.pasted, form.sort.file]) {
    if (subject && isUnanswered(subject.look?.reply)) subject.look = undefined;
  }
  if (isUnanswered(outcome.reply)) outcome.key = "";
  if (state.refusal?.text === OUT_OF_REACH) state.refusal = undefined;
});

/** @type {(state: State) => void} */
export function keepPlanning(state) {
  const { outcome } = state;
  forgetOnEdit(state, jsonWithout(["look"], state.form));
  retryOnReturn(state, state.sync.status === "offline");
  const work = state.screen === "home" ? nextWork(state) : undefined;
  run(state, outcome.isCancelled ? undefined : work);
  if (outcome.isStarting && !work && outcome.isCurrent) start(state, outcome.reply);
}
