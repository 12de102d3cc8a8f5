// What the form comes to: the time, the plan in a line, a better table, and the buttons that begin.

import { html } from "./dom.js";
import { byId, field, showError } from "./form.js";
import { partOfPack, slipInPack } from "./pad.js";
import { Progress } from "./progress.js";
import { Settings } from "./settings.js";
import { inMinutes, roundSeconds, secondsLeft } from "./timing.js";

/** @typedef {import("./planner.js").Reply} Reply */

/**
 * @param {Reply} reply
 * @returns {string}
 */
function timeOf({ rounds, guide }) {
  const { pace } = new Settings();
  const atPace = ` at ${pace} cards a minute`;
  if (rounds) return `About ${inMinutes(rounds * roundSeconds(field("cards").valueAsNumber, field("piles").valueAsNumber, pace))}${atPace}`;
  const screen = guide?.screens[0];
  if (!guide || !screen || screen.action === "end") return "";
  return `About ${inMinutes(secondsLeft(guide, { screen, move: 0 }, pace))}${screen.action === "deal" ? atPace : ""}`;
}

/**
 * @param {Reply} reply
 * @returns {Progress | undefined} Its place, if this very plan was left part-way.
 */
export function partWay({ guide }) {
  const progress = guide && new Progress(guide);
  return progress && progress.step > 0 && !progress.isDone ? progress : undefined;
}

/**
 * @param {Reply} reply
 * @returns {boolean} Whether its error is about the cards themselves.
 */
function isAboutCards({ fields = [] }) {
  return fields.length > 0 && fields.every((name) => ["deck", "target", "read_as", "to_read_as"].includes(name));
}

/**
 * @param {Reply} reply
 * @param {boolean} isPreview
 * @returns {Reply} In plainer words, if its error comes of a slip in a pack, or of one that is not all in yet.
 */
function inPackTerms(reply, isPreview) {
  if (field("job").value !== "stack" || !reply.error) return reply;
  const typed = [["from", "deck"], ["to", "target"]].filter(([side]) => field(side).value === "typed");
  for (const [side, name] of typed) {
    const { value } = field(`${side}Cards`);
    const [error, summary] = [slipInPack(value), partOfPack(value)];
    if (error) return { error, fields: [name] };
    if (summary && isPreview && isAboutCards(reply)) return { summary };
  }
  return reply;
}

/**
 * @param {Reply} given
 * @param {boolean} isPreview Otherwise the user has asked to begin, and is told of anything in the way.
 */
export function showOutcome(given, isPreview) {
  const reply = inPackTerms(given, isPreview);
  const isPending = isPreview && isAboutCards(reply) && document.activeElement instanceof HTMLTextAreaElement;
  showError(reply, isPending);
  byId("time").textContent = timeOf(reply);
  byId("summary").textContent = reply.summary ?? "No plan yet: see the message.";
  byId("notes").replaceChildren(...(reply.notes ?? []).map((note) => html("li", {}, note)));

  byId("longer").hidden = !reply.unproven;
  const { wider } = reply;
  byId("wider").hidden = !wider;
  if (wider) {
    const more = wider.piles - field("piles").valueAsNumber === 1 ? "One more pile" : "Two more piles";
    const saves = `${reply.rounds ? "usually " : ""}${more.endsWith("s") ? "save" : "saves"}`;
    byId("wider").replaceChildren(`${more} ${saves} a round. `, html("b", {}, `Use ${wider.piles} piles`));
    byId("wider").dataset.piles = String(wider.piles);
  }

  const progress = partWay(reply);
  byId("continue").hidden = !progress;
  byId("continue").textContent = `Continue: ${progress?.description}`;
  byId("start").textContent = progress ? "Start from the beginning" : "Start dealing";
  byId("start").classList.toggle("primary", !progress);
}
