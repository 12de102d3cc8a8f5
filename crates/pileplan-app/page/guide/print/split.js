// A split on paper: how it goes, a checklist of its steps, and labels and dividers to cut out.

import { h, numbered } from "../../common/ui.js";
import { counted } from "../../common/words.js";
import { evenRows } from "../parts.js";
import { methodPicture, oddCasesView } from "../split/pictures.js";
import { explained, paper } from "./paper-plan.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Overview, Pile } from "../../rust.d.ts" */
/** @import { ScreenOf } from "../state.d.ts" */
/** @typedef {Overview["steps"][number] & { number: number, dealing: ScreenOf<"sift">, noun: string }} Step */

/** A smaller heap is dealt in less time than it takes to cut its labels or its divider out. */
const WORTH_CUTTING = 100;
/** As many labels as fit across a page at a size that can be read while dealing. */
const MOST_LABELS_ABREAST = 5;

/** The picture, and what the short words in each step mean. @type {(overview: Overview, steps: Step[]) => View} */
function methodView(overview, steps) {
  const pause = steps.find(({ dealing }) => dealing.pause)?.dealing.pause;
  return h(
    "div.paper-method",
    h("p", overview.fetch),
    methodPicture(overview),
    overview.terms.map(({ word, meaning }) => explained(word, meaning)),
    pause && explained("Stop", pause.how),
    overview.particulars.length > 0 && explained("Note", overview.particulars.join(" ")),
    explained("Unsure?", oddCasesView(overview)),
  );
}

/** What it leads with, and its range beneath if that is something else. @type {(pile: Pile) => View} */
const labelView = ({ label, only }) => [
  h("bdi", { class: "leading", dir: "ltr" }, only ?? label),
  only !== undefined && h("bdi", { class: "beneath", dir: "ltr" }, label),
];

/** @type {(step: Step) => View} */
function checklistStep({ number, dealing: { piles, heap }, clearing, columns, noun }) {
  const style = { "--abreast": evenRows(piles.length, MOST_LABELS_ABREAST).columns };
  return h(
    "section.checklist-step",
    h("h3", h("span", `${number}. `, h("bdi", heap.name)), h("small", `About ${counted(heap.size, noun)}. Deal by ${columns}.`)),
    numbered(
      piles.map((pile, index) => [h("small", index + 1), labelView(pile)]),
      { style },
    ),
    h("p", clearing),
  );
}

/** @type {(step: Step) => View[]} */
const labelsOf = ({ number, dealing }) =>
  dealing.piles.map((pile, index) => [h("small", `Step ${number}, pile ${index + 1}`), labelView(pile)]);

/** The first step's heaps wait longest, so each has a divider. After that, only large ones do. @type {(step: Step) => View[]} */
function dividersOf({ number, dealing: { piles }, waiting, noun }) {
  return waiting.flatMap(({ name, step }, offset) => {
    const pile = piles.length - waiting.length + offset;
    const { height } = piles[pile];
    const where = h("small", `Stand this behind pile ${pile + 1} of step ${number}: about ${counted(height, noun)}.`);
    const divider = [h("bdi.leading", name), h("span", step === null ? "Waits to be finished" : `Deal in step ${step}`), where];
    return number > 1 && height < WORTH_CUTTING ? [] : [divider];
  });
}

/** @type {(kind: string, heading: string, use: string, pieces: View[]) => View} */
const toCutUp = (kind, heading, use, pieces) => pieces.length > 0 && paper(kind, h("h2", heading, h("small", use)), numbered(pieces));

/** @type {(chart: Overview["charts"][number], index: number) => View} */
function chartView({ title, piles }, index) {
  const style = { "--abreast": evenRows(piles.length, MOST_LABELS_ABREAST).columns };
  const labels = piles.map(([label, next], pile) => [
    h("small", pile + 1),
    h("bdi", { class: "leading", dir: "ltr" }, label),
    next && h("span.beneath", `then chart ${next}`),
  ]);
  return h("section.checklist-step", h("h3", h("bdi", `Chart ${index + 1}. ${title}`)), numbered(labels, { style }));
}

/** With no list, the steps cannot be known. @type {(paperPlan: import("./paper-plan.js").PaperPlan, overview: Overview) => View} */
export function chartPages({ script, name, end }, overview) {
  const method = h(
    "div.paper-method",
    h("p", overview.fetch),
    methodPicture(overview),
    [...overview.byCharts, ...end.steps].map((step, index) => explained(String(index + 1), step)),
    overview.particulars.length > 0 && explained("Note", overview.particulars.join(" ")),
    explained("Unsure?", oddCasesView(overview)),
  );
  return paper("", h("p.paper-headline", name && `${name}. `, script.headline), method, overview.charts.map(chartView));
}

/** @type {(paperPlan: import("./paper-plan.js").PaperPlan, overview: Overview) => View} */
export function splitPages({ script, name, end }, overview) {
  const sifts = script.screens.filter((screen) => screen.action === "sift");
  const steps = sifts.map((dealing, index) => ({ ...overview.steps[index], number: index + 1, dealing, noun: script.noun }));
  const large = steps.filter(({ number, dealing }) => number === 1 || dealing.heap.size >= WORTH_CUTTING);
  const headline = h("p.paper-headline", name && `${name}. `, script.headline);
  return [
    paper(
      "",
      headline,
      steps.length > 0 && methodView(overview, steps),
      steps.map(checklistStep),
      explained("Done", [`${end.heading}.`, ...end.steps].join(" ")),
    ),
    toCutUp("cut-outs", "Labels", "to cut out and lay on the table", large.flatMap(labelsOf)),
    toCutUp("dividers", "Dividers", "to cut out and use as slips in the waiting box", large.flatMap(dividersOf)),
  ];
}
