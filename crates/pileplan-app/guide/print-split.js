// A split on paper: how it goes, a checklist of its steps, and labels and dividers to cut out.

import { html } from "./dom.js";
import { counted, evenRows } from "./parts.js";
import { revealedPage } from "./print-plan.js";
import { printedEnd } from "./print-rounds.js";
import { methodPicture, oddCases } from "./split-pictures.js";
import { whatToFetch } from "./split-views.js";

/** A smaller heap is dealt in less time than it takes to cut its labels or its divider out. */
const WORTH_CUTTING = 100;
/** As many labels as fit across a page at a size that can be read while dealing. */
const MOST_LABELS_ABREAST = 5;

/**
 * @typedef {object} PrintedStep
 * @property {number} number
 * @property {import("./script.js").Sift} dealing
 * @property {import("./script.js").Arrange} clearing
 * @property {string} columns
 * @property {import("./script.js").Waiting[]} waiting
 */

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Overview} overview
 * @returns {PrintedStep[]}
 */
function stepsOfSplit({ screens }, overview) {
  /** @type {PrintedStep[]} */
  const steps = [];
  for (const [index, dealing] of screens.entries()) {
    const clearing = screens[index + 1];
    if (dealing.action !== "sift" || clearing.action !== "arrange") continue;
    steps.push({ number: steps.length + 1, dealing, clearing, ...overview.steps[steps.length] });
  }
  return steps;
}

/**
 * @param {string} term
 * @param {...import("./dom.js").Child} meaning
 * @returns {HTMLElement}
 */
function explained(term, ...meaning) {
  return html("div", { class: "paper-step" }, html("b", {}, term), html("div", {}, ...meaning));
}

/**
 * @param {import("./script.js").Overview} overview
 * @param {PrintedStep[]} steps
 * @returns {HTMLElement} The picture, and what the short words in each step mean.
 */
function printedMethod(overview, steps) {
  const { order, slips, particulars, whichWayRound } = overview;
  const pause = steps.find(({ dealing }) => dealing.pause)?.dealing.pause;
  return html("div", { class: "paper-method" },
    html("p", {}, whatToFetch(overview, steps.reduce((most, { dealing }) => Math.max(most, dealing.piles.length), 0))),
    methodPicture(overview),
    explained("Finish", `One pile at a time, arrange it${order && ` by ${order}`}, and put it at the back of the finished box. ${whichWayRound}`),
    slips > 0 && explained("Wait", "In the order given, put each pile at the front of the waiting box. Each gets a slip behind it, even if it is empty. Every step after the first deals the front heap."),
    pause && explained("Stop", pause.how),
    particulars.length > 0 && explained("Note", particulars.join(" ")),
    explained("Unsure?", oddCases(overview)));
}

/**
 * @param {import("./script.js").Arrange} clearing
 * @returns {string} As "Finish 1 to 3. Wait 8 down to 4."
 */
function clearingInShort({ piles, finished, boxed }) {
  const sentences = [];
  if (finished > 0) sentences.push(finished === 1 ? "Finish 1." : `Finish 1 to ${finished}.`);
  const waiting = piles.length - finished;
  if (waiting > 0) sentences.push(waiting === 1 ? `Wait ${piles.length}.` : `Wait ${piles.length} down to ${finished + 1}.`);
  const released = boxed.slice(finished).map(({ heap }) => heap.name);
  if (released.length === 1) sentences.push(`Then finish the front waiting heap (${released[0]}).`);
  if (released.length > 1) sentences.push(`Then finish the front ${released.length} waiting heaps (the last is ${released.at(-1)}).`);
  return sentences.join(" ");
}

/**
 * @param {import("./script.js").Pile} pile
 * @returns {import("./dom.js").Child[]} What it leads with, and its range beneath if that is something else.
 */
function printedLabel({ label, only }) {
  return [html("bdi", { class: "leading", dir: "ltr" }, only ?? label), only !== undefined && html("bdi", { class: "beneath", dir: "ltr" }, label)];
}

/**
 * @param {PrintedStep} step
 * @returns {HTMLElement}
 */
function checklistStep({ number, dealing, clearing, columns }) {
  const { piles, heap } = dealing;
  const boxes = html("ol", {}, ...piles.map((pile, index) =>
    html("li", {}, html("small", {}, index + 1), ...printedLabel(pile))));
  boxes.style.setProperty("--abreast", String(evenRows(piles.length, MOST_LABELS_ABREAST).columns));
  return html("section", { class: "checklist-step" },
    html("h3", {},
      html("span", {}, `${number}. `, html("bdi", {}, heap.name)),
      html("small", {}, `About ${counted(heap.size, "card")}. Deal by ${columns}.`)),
    boxes,
    html("p", {}, clearingInShort(clearing)));
}

/**
 * @param {PrintedStep} step
 * @returns {HTMLElement[]}
 */
function labelsToCutOut({ number, dealing }) {
  return dealing.piles.map((pile, index) => html("li", {}, html("small", {}, `Step ${number}, pile ${index + 1}`), ...printedLabel(pile)));
}

/**
 * The first step's heaps wait longest, so each has a divider. After that, only large ones do.
 * @param {PrintedStep} step
 * @returns {HTMLElement[]}
 */
function dividersToCutOut({ number, dealing, clearing, waiting }) {
  const dividers = [];
  for (const [offset, { name, step }] of waiting.entries()) {
    const pile = clearing.finished + offset;
    const { height } = dealing.piles[pile];
    if (number > 1 && height < WORTH_CUTTING) continue;
    dividers.push(html("li", {},
      html("bdi", { class: "leading" }, name),
      html("span", {}, step === null ? "Waits to be finished" : `Deal in step ${step}`),
      html("small", {}, `Stand this behind pile ${pile + 1} of step ${number}: about ${counted(height, "card")}.`)));
  }
  return dividers;
}

/**
 * @param {string} kind
 * @param {string} heading
 * @param {string} use
 * @param {HTMLElement[]} pieces
 * @returns {HTMLElement[]} No page if there are no pieces.
 */
function pagesToCutUp(kind, heading, use, pieces) {
  if (pieces.length === 0) return [];
  const list = html("ol");
  for (const piece of pieces) list.append(piece);
  return [html("section", { class: `paper ${kind}` }, html("h2", {}, heading, html("small", {}, use)), list)];
}

/**
 * @param {import("./print-rounds.js").Printable} script
 * @param {import("./script.js").Overview} overview
 * @returns {HTMLElement[]}
 */
export function splitPages(script, overview) {
  const steps = stepsOfSplit(script, overview);
  const checklist = html("section", { class: "paper" }, html("p", { class: "paper-headline" }, script.headline));
  if (steps.length > 0) checklist.append(printedMethod(overview, steps));
  for (const step of steps) checklist.append(checklistStep(step));
  const end = printedEnd(script);
  checklist.append(explained("Done", [`${end.heading}.`, ...end.steps].join(" ")));

  const large = steps.filter(({ number, dealing }) => number === 1 || dealing.heap.size >= WORTH_CUTTING);
  return [
    checklist,
    ...pagesToCutUp("cut-outs", "Labels", "to cut out and lay on the table", large.flatMap(labelsToCutOut)),
    ...pagesToCutUp("dividers", "Dividers", "to cut out and use as slips in the waiting box", large.flatMap(dividersToCutOut)),
    ...(script.revealed ? [revealedPage(script.revealed)] : []),
  ];
}
