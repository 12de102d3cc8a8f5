// A guide's place in storage, and in a plan file that carries it.

import { stored } from "../common/storage.js";
import { isSaid } from "./guess/turn.js";
import { START, describe, introsOf, isAtStart, isSameMark, placeAt } from "./place.js";
import { deckSize } from "./script.js";
import { isBelieved } from "./timing.js";
import { closeDialog, remember } from "./update.js";

/** @import { Guide, Mark, Saved, Script } from "./state.d.ts" */

const FORMAT = "pileplan-progress/1";

/** @type {(id: string) => import("../common/storage.js").Stored} */
export const storedPlace = (id) => stored(`pileplan:progress:${id}`, FORMAT);

/** The place that a stored value names, if it is one of this plan's. @type {(plan: Script, value: unknown) => Mark | undefined} */
function checked(plan, value) {
  const { round, dealt, cards: count, found, said } = Object(value);
  if (plan.guess) return isSaid(said) ? { round: said.length, dealt: 0, said } : round === 0 ? START : undefined;
  const cards = plan.upTo ? (count ?? undefined) : undefined;
  const isCountRight = cards === undefined ? !(plan.upTo && round > 0) : Number.isInteger(cards) && cards >= 1 && cards <= deckSize(plan);
  const mark = { round, dealt, cards, found: found ? Object(found) : undefined };
  return Number.isInteger(round) && Number.isInteger(dealt) && isCountRight && placeAt(plan, mark) ? mark : undefined;
}

/** @type {(value: unknown) => number[]} */
const missedIn = (value) => [Object(value).missed].flat().filter(Number.isInteger);

/** A field that is absent is written too, to take the place of its last value. @type {(saved: Saved) => object} */
function asStored({ mark: { round, dealt, cards, found, said }, departure, rival, undo, at, paces, missed, handsFree }) {
  return {
    round,
    dealt,
    cards,
    found,
    said,
    departure,
    rival,
    undo: undo.length > 0 ? undo : undefined,
    at,
    paces: paces.length > 0 ? paces : undefined,
    missed: missed.length > 0 ? missed : undefined,
    handsFree: handsFree !== "off" || undefined,
  };
}

/** The guide at its stored place. @type {(id: string, plan: Script) => Guide} */
export function loadGuide(id, plan) {
  const values = storedPlace(id).read();
  /** @type {Saved} */
  const saved = {
    mark: checked(plan, values) ?? START,
    departure: checked(plan, values.departure),
    rival: checked(plan, values.rival),
    undo: Array.isArray(values.undo) ? values.undo.flatMap((mark) => checked(plan, mark) ?? []) : [],
    at: Number(values.at) || 0,
    paces: Array.isArray(values.paces) ? values.paces.filter(isBelieved) : [],
    missed: missedIn(values),
    handsFree: values.handsFree === true ? "paused" : "off",
  };
  // The very first card may have been dealt, if hands-free had begun.
  const hasBegun = !isSameMark(saved.mark, START) || saved.handsFree !== "off";
  const introsPassed = hasBegun ? introsOf(plan).length : 0;
  return {
    ...saved,
    id,
    plan,
    stored: JSON.stringify(asStored(saved)),
    isSaved: true,
    introsPassed,
    countIn: [],
    isHeld: false,
    isUnsure: hasBegun,
    visit: {},
    jumpedFrom: undefined,
    dialog: saved.rival && { name: "rival" },
  };
}

/** Follows another tab or device. A dealer whose own place stands is not disturbed. @type {(guide: Guide) => void} */
export function reloadPlace(guide) {
  if (!guide.isSaved || !storedPlace(guide.id).read().format) return;
  const latest = loadGuide(guide.id, guide.plan);
  if (latest.stored === guide.stored) return;
  if (!isSameMark(latest.mark, guide.mark)) return void Object.assign(guide, latest);
  if (guide.rival && !latest.rival) closeDialog(guide);
  guide.undo = latest.undo;
  guide.stored = JSON.stringify(asStored(guide));
}

/** @type {(guide: Guide) => void} */
export function savePlace(guide) {
  const values = asStored(guide);
  if (JSON.stringify(values) === guide.stored) return;
  guide.stored = JSON.stringify(values);
  guide.isSaved = storedPlace(guide.id).write(values);
}

/** For a saved file to carry. @type {(guide: Guide) => object} */
export const carriedPlace = ({ mark, at, missed }) => ({
  format: FORMAT,
  ...mark,
  missed: missed.length > 0 ? missed : undefined,
  at: Math.max(at, 1),
});

/**
 * Takes in the place that a file or a link carries. The later of the two places wins, and the other is one undo away.
 * It gives a remark if the guide will not open there, or cannot keep it.
 * @type {(guide: Guide, carried: unknown, source: "file" | "link") => string | undefined}
 */
export function adoptPlace(guide, carried, source) {
  const { format, at } = Object(carried);
  const mark = format === FORMAT ? checked(guide.plan, carried) : undefined;
  if (!mark) return `The place in this ${source} is damaged, so it was not used.`;
  if (isSameMark(mark, guide.mark)) return undefined;
  if (!isAtStart(guide) && !(Number(at) > guide.at)) {
    remember(guide, mark);
    return `This device has a later place than the ${source}. Options can take you to the ${source}’s.`;
  }
  if (!isAtStart(guide)) {
    remember(guide, guide.mark);
    guide.jumpedFrom = guide.mark;
  }
  Object.assign(guide, { mark, at: Number(at) || 0, missed: missedIn(carried), isUnsure: true, introsPassed: introsOf(guide.plan).length });
  savePlace(guide);
  return guide.isSaved ? undefined : `This browser cannot keep a place. The ${source} was saved at: ${describe(guide, mark)}.`;
}
