// Doing a job once more.

import { afterDrawing, update } from "../common/update.js";
import { startOver } from "../guide/update.js";
import { goToObstacle } from "../home/fields.js";
import { setNumbers } from "../home/shuffle/state.js";
import { OWN, SIDES, orderText, setOrder } from "../home/stack/state.js";
import { runsOfHands, shuffleName } from "./names.js";
import { begin, enter, jobOf, openKept, planner, refuse } from "./open.js";
import { forgetJob } from "./store.js";

/** @import { Reply } from "../rust.d.ts" */
/** @import { About, Note, State } from "../state.d.ts" */

/**
 * Draws a new shuffle in place of job `id`, for the right number of `cards` if the old one was wrong.
 * It gives a reply only if that fails.
 * @type {(state: State, id: string, about: About, cards?: number) => Promise<Reply | undefined>}
 */
export async function reshuffle(state, id, { name, shuffle }, cards) {
  if (!shuffle) return undefined;
  const task = { ...shuffle, cards: cards ?? shuffle.cards ?? 0 };
  const { shuffle: onForm } = state.form;
  const runs = runsOfHands(task);
  const isRecounted = task.cards !== shuffle.cards;
  const hasRest = runs.length > 0 && runs.reduce((rest, [count, size]) => rest - count * size, task.cards) > 0;
  if (hasRest && !task.options?.rest_unused && runs.length === 1) {
    // Nobody has said that the rest goes unused, and the form asks.
    update(() => {
      state.screen = "home";
      state.form.job = "shuffle";
      Object.assign(onForm, { mode: "hands", isOwnGame: false });
      setNumbers(onForm, [task.cards, ...runs[0]].map(String));
      location.hash = "";
      afterDrawing(goToObstacle);
    });
    return undefined;
  }
  // Hands of several sizes were made by the command, which was told.
  if (runs.length > 0) task.options = { ...task.options, rest_unused: hasRest };
  const plan = await planner.run({ task });
  if (plan?.kind !== "plan") return plan;
  if (isRecounted) onForm.counts[runs.length > 0 ? "hands" : task.options?.up_to ? "upTo" : "exact"] = String(task.cards);
  await begin(state, plan, { name: isRecounted ? shuffleName(task) : name, shuffle: task });
  if (state.job?.guide.id !== id) forgetJob(id);
  return undefined;
}

/** Whether a stack of one's own has changed since it was planned for. @type {(state: State, note: Note) => boolean} */
export function isOutdated({ kept }, { origin = {} }) {
  const own = SIDES.filter((side) => origin[side]?.startsWith(OWN));
  return own.some((side) => ![origin[`${side}Cards`], ""].includes(orderText({ choice: origin[side], text: "" }, kept)));
}

/** For a finished job. @type {(state: State, note: Note) => Promise<void>} */
export async function again(state, note) {
  const { id, shuffle, origin = {} } = note;
  if (shuffle) {
    const failure = await reshuffle(state, id, note);
    return failure && refuse(state, "kept", failure);
  }
  if (isOutdated(state, note)) {
    state.form.job = "stack";
    for (const side of SIDES) if (side in origin) setOrder(state.form, side, { choice: origin[side] });
    return undefined;
  }
  const plan = await openKept(id);
  if (plan?.kind !== "plan") return refuse(state, "kept", plan);
  const job = jobOf(id, plan, note);
  startOver(job.guide);
  return enter(state, job);
}
