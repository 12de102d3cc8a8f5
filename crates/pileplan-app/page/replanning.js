// The way back from a plan whose cards turned out not to lie as it assumed.

import { fillIn, recallKind, rememberForm, valuesOf } from "./form-memory.js";
import { byId, field } from "./form.js";

/** @typedef {import("./form-memory.js").Values} Values */

/** @returns {Values} What a job should keep of the form, so that it can be planned again. A sort's cards are too many. */
export function originOfJob() {
  return valuesOf(field("job").value === "stack" ? ["job", "to", "toCards"] : ["job"]);
}

/**
 * @param {Values} origin
 * @returns {boolean} Whether the form now wants the same order. A stack of one's own may have been forgotten since.
 */
function restoreTarget(origin) {
  fillIn(origin.to === "typed" ? ["to", "toCards"] : ["to"], origin);
  return field("to").value === origin.to;
}

/**
 * Sets the form up to do a job from any order.
 * @param {import("./script.js").Script} script
 * @param {import("./jobs.js").About} about
 * @param {boolean} isOnForm Whether the form still describes this very job.
 */
export function planFromAnyOrder(script, { name, origin }, isOnForm) {
  const isPack = script.names.every((_, card) => script.faces[card]);
  const job = String(origin?.job ?? (isPack ? "stack" : "sort"));
  field("job").value = job;
  recallKind();
  if (job === "stack") field("from").value = "";
  else field("anyOrder").value = "unknown";
  const hasCards = isOnForm || (job === "stack" && origin !== undefined && restoreTarget(origin));
  rememberForm();

  const wanted = job === "stack" ? "choose the order that you want" : "give its file or list again";
  byId("replanning").textContent = hasCards
    ? "The plan below works from any order. Leave the cards as they are, and start again."
    : `To do “${name}” from any order, ${wanted}.`;
}
