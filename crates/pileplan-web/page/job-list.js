// The jobs on the first screen: each unfinished one, and the latest finished one to do again.

import { isConfirmed } from "./confirm.js";
import { button, html } from "./dom.js";
import { byId } from "./form.js";
import { forgetJob, isUnfinished, keptJobs } from "./jobs.js";

/** @typedef {import("./jobs.js").Note} Note */

/** @param {{ resume(note: Note): void, again(note: Note): void }} actions */
export function listJobs(actions) {
  const notes = keptJobs();
  const lastDone = notes.find(({ state }) => state === "done");
  /** @param {Note} note */
  const item = (note) => {
    const go = note === lastDone
      ? button(note.shuffle ? "Shuffle again" : "Deal again", { class: "primary again" }, () => actions.again(note))
      : button("Continue", { class: "primary resume" }, () => actions.resume(note));
    const forget = button("✕", { class: "forget", "aria-label": `Forget ${note.name}` }, async () => {
      if (note.state === "begun" && !isConfirmed(forget, "Forget it?")) return;
      await forgetJob(note.id);
      listJobs(actions);
    });
    return html("li", {}, html("div", {}, html("b", {}, note.name), html("span", { class: "hint" }, note.place)), go, forget);
  };
  byId("kept").replaceChildren(...notes.filter((note) => note === lastDone || isUnfinished(note)).map(item));
}
