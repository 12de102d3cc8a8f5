// The jobs on the first screen: those that are under way, the latest finished one to do again, and the rest folded away.

import { button, fold, h } from "../common/ui.js";
import { counted } from "../common/words.js";
import { offerUndo } from "../home/undo.js";
import { again, isOutdated } from "./again.js";
import { goToJob } from "./open.js";
import { DAY, forgetJob, isUnfinished, lastDone, recallJob } from "./store.js";

/** @import { View } from "../common/ui.js" */
/** @import { Note, State } from "../state.d.ts" */

/** As "Today, 14:05" or "3 Dec 2026". @type {(touched: number) => View} */
function dateOf(touched) {
  const date = new Date(touched);
  if (Number.isNaN(date.getTime())) return undefined;
  const isToday = date.toDateString() === new Date().toDateString();
  const text = isToday
    ? `Today, ${date.toLocaleTimeString([], { timeStyle: "short" })}`
    : date.toLocaleDateString([], { dateStyle: "medium" });
  return h("time", { datetime: date.toISOString() }, text);
}

/**
 * All shuffles but a recent last one, which takes only minutes, and all untouched jobs but the last.
 * @type {(unfinished: Note[]) => Note[]}
 */
function olderOf(unfinished) {
  const lastShuffle = unfinished.find((note) => note.shuffle && Date.now() - note.touched < DAY);
  const lastUntouched = unfinished.find((note) => note.state === "new");
  return unfinished.filter((note) => (note.shuffle ? note !== lastShuffle : note.state === "new" && note !== lastUntouched));
}

/** @type {(state: State, notes: Note[]) => void} */
function forget(state, notes) {
  for (const { id } of notes) forgetJob(id);
  const what = notes.length === 1 ? `“${notes[0].name}”` : counted(notes.length, "job");
  offerUndo(state, `Forgot ${what}.`, () => notes.forEach(recallJob));
}

/** @type {(state: State, note: Note) => string} */
function againLabel(state, note) {
  if (note.shuffle) return note.shuffle.options?.hands ? "Deal new hands" : "Shuffle again";
  if (["pull", "merge"].includes(note.origin?.errand ?? "")) return "Start again";
  return isOutdated(state, note) ? "Plan again" : "Deal again";
}

/** @type {(state: State, note: Note) => View} */
function jobItem(state, note) {
  return h(
    "li",
    { key: note.id },
    h("div", h("b", h("bdi", note.name)), h("span.hint", note.place), " ", dateOf(note.touched)),
    note.state === "done"
      ? button(againLabel(state, note), () => again(state, note), { class: "primary again" })
      : button("Continue", () => goToJob(note.id), { class: "primary resume" }),
    button("✕", () => forget(state, [note]), { class: "forget", "aria-label": `Forget ${note.name}` }),
  );
}

/** @type {(state: State) => View} */
export function jobsView(state) {
  const { notes } = state.kept;
  const older = olderOf(notes.filter(isUnfinished));
  const current = notes.filter((note) => note === lastDone(notes) || (isUnfinished(note) && !older.includes(note)));
  const olderTitle = counted(older.length, older.every((note) => note.shuffle) ? "unfinished shuffle" : "older job");
  return [
    h(
      "ul",
      { id: "kept", "aria-label": "Your jobs" },
      current.map((note) => jobItem(state, note)),
    ),
    older.length > 0 &&
      fold(
        olderTitle,
        { id: "older" },
        h(
          "ul",
          { "aria-label": "Your older jobs" },
          older.map((note) => jobItem(state, note)),
        ),
        button("Forget all of these", () => forget(state, older), { id: "forget-older" }),
      ),
  ];
}
