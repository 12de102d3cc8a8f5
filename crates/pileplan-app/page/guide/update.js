// What each tap does to a guide. Nothing here draws or stores.
//
// Dealing by taps, the card goes down and then comes the tap. Hands-free, the call comes and then the card. So
// after any break, nobody knows whether the move on show is made. Hands-free therefore never calls a move that has
// been on show, except from a pause, whose screen has the dealer check the pile.

import { START, introsOf, isAtStart, isSameMark, isUncounted, placeOf, sceneOf } from "./place.js";
import { screensOfPlan, deckSize, stepsOn } from "./script.js";
import { withPace } from "./timing.js";

/** @import { Said } from "../rust.d.ts" */
/** @import { DialogName, Guide, Mark } from "./state.d.ts" */

/** It has words, since a digit could be taken for a pile. The first gold pile is "go". */
const COUNT_IN = ["Ready", "Set"];
/** How many places before jumps are kept: more than anyone tries while looking for a lost place. */
const MOST_UNDO = 20;

/** @type {(guide: Guide) => void} */
export function pause(guide) {
  if (guide.handsFree === "running") Object.assign(guide, { handsFree: "paused", countIn: [], isHeld: false });
}

/** @type {(guide: Guide) => void} */
function resume(guide) {
  Object.assign(guide, { handsFree: "running", countIn: COUNT_IN, isUnsure: false, jumpedFrom: undefined });
}

/** The page was hidden, or the screen slept. @type {(guide: Guide) => void} */
export function interrupt(guide) {
  pause(guide);
  guide.isUnsure = true;
}

/** Every change of place comes through here. @type {(guide: Guide, mark: Mark) => void} */
function moveTo(guide, mark) {
  const from = guide.mark;
  const wasDealing = sceneOf(guide) === "deal";
  // Whoever deals the first round again will say again where the cards ran out.
  const isRecounted = mark.round === 0 && mark.dealt < (mark.cards ?? 0);
  Object.assign(guide, { mark: isRecounted ? { ...mark, cards: undefined } : mark, at: Date.now() });
  Object.assign(guide, { visit: {}, dialog: undefined, rival: undefined, isUnsure: false, jumpedFrom: undefined });
  const scene = sceneOf(guide);
  if (scene === "count" && wasDealing) guide.departure = from;
  if (scene !== "deal") pause(guide);
  if (!["deal", "pick-up", "count"].includes(scene)) guide.handsFree = "off";
}

/** In a split with no list. @type {(mark: Mark, said: Said) => Mark} */
export const saying = ({ said: before = [] }, said) => ({ round: before.length + 1, dealt: 0, said: [...before, said] });

/** @type {(guide: Guide, said: Said) => void} */
export const tell = (guide, said) => moveTo(guide, saying(guide.mark, said));

/** @type {(guide: Guide) => Mark} */
function nextMark(guide) {
  if (guide.plan.guess) return saying(guide.mark, "next");
  const { script, screen, move } = placeOf(guide);
  /** @type {import("./state.d.ts").Screen[]} */
  const screens = script.screens;
  const { mark } = guide;
  if (move + 1 < stepsOn(screen)) return { ...mark, dealt: mark.dealt + 1 };
  // A table on which a place was found may be half cleared.
  return { ...screens[screens.indexOf(screen) + 1].saved, cards: mark.cards, found: screen.action === "sift" ? mark.found : undefined };
}

/** From the start of a rescue, or from the count, that is where the plan was left. @type {(guide: Guide) => Mark} */
function previousMark(guide) {
  const { script, screen, move } = placeOf(guide);
  const { mark, departure, plan } = guide;
  if (mark.said) return { round: mark.round - 1, dealt: 0, said: mark.said.slice(0, -1) };
  if (move > 0) return { ...mark, dealt: mark.dealt - 1 };
  if (mark.round === 0 && mark.cards !== undefined) return { round: 0, dealt: deckSize(plan) };
  if (sceneOf(guide) === "count" && departure) return departure;
  if (screen === screensOfPlan(script, screen)[0]) return departure ?? mark;
  const before = script.screens[script.screens.findIndex((each) => each === screen) - 1];
  return { round: before.saved.round, dealt: before.saved.dealt + stepsOn(before) - 1, cards: mark.cards };
}

/** @type {(guide: Guide) => void} */
export function onward(guide) {
  const scene = sceneOf(guide);
  if (scene === "count" || scene === "end") return;
  if (scene === "spot-check" || scene === "layout") {
    Object.assign(guide, { introsPassed: guide.introsPassed + 1, isUnsure: false, jumpedFrom: undefined });
    return;
  }
  if (guide.countIn.length > 0) {
    // The move on show has yet to be called.
    guide.countIn = [];
    return;
  }
  const { status } = placeOf(guide).screen;
  if (scene === "walk") guide.missed = guide.missed.filter((stop) => stop !== guide.mark.dealt);
  // Whoever is unsure has been away from this step, so its time says nothing.
  if (status && !guide.isUnsure) guide.paces = withPace(guide.paces, Date.now() - guide.at, status.secondsEach);
  moveTo(guide, nextMark(guide));
  // Hands-free goes on by itself after a pick-up.
  if (scene === "pick-up" && guide.handsFree === "paused") resume(guide);
}

/** Goes on from a stop of a walk whose card is not there. @type {(guide: Guide) => void} */
export function miss(guide) {
  const stop = guide.mark.dealt;
  onward(guide);
  guide.missed.push(stop);
}

/** @type {(guide: Guide) => boolean} */
export const canGoBack = (guide) => !isAtStart(guide) || guide.introsPassed > 0;

/** @type {(guide: Guide) => void} */
export function back(guide) {
  pause(guide);
  if (guide.visit.tally && placeOf(guide).screen.action === "deal") Object.assign(guide, { visit: {}, isUnsure: true });
  else if (isAtStart(guide)) Object.assign(guide, { handsFree: "off", introsPassed: Math.max(0, guide.introsPassed - 1) });
  else moveTo(guide, previousMark(guide));
}

/** @type {(guide: Guide) => void} */
export function togglePlay(guide) {
  const isFresh = sceneOf(guide) === "layout";
  guide.introsPassed = introsOf(guide.plan).length;
  if (guide.handsFree === "running") pause(guide);
  else if (guide.handsFree === "paused" || isFresh) resume(guide);
  else guide.handsFree = "paused";
}

/** @type {(guide: Guide) => void} */
export function stopHandsFree(guide) {
  Object.assign(guide, { handsFree: "off", isUnsure: true });
}

/** A beat of hands-free is over. @type {(guide: Guide) => void} */
export function tick(guide) {
  if (guide.countIn.length > 0) guide.countIn = guide.countIn.slice(1);
  else moveTo(guide, nextMark(guide));
}

/** A tap on the table, or a foot pedal. @type {(guide: Guide) => void} */
export function tap(guide) {
  if (sceneOf(guide) === "deal" && guide.handsFree !== "off") togglePlay(guide);
  else onward(guide);
}

/** A drag up the table goes back so many `moves` from where it began. @type {(guide: Guide, from: Mark, moves: number) => void} */
export function dragBack(guide, from, moves) {
  pause(guide);
  moveTo(guide, { ...from, dealt: Math.max(0, from.dealt - moves) });
}

/** The cards of an uncounted deck have run out. @type {(guide: Guide) => void} */
export function ranOut(guide) {
  if (sceneOf(guide) === "deal" && isUncounted(guide)) moveTo(guide, { round: 0, dealt: deckSize(guide.plan) });
}

/**
 * So many `cards` lie on the table: all of an uncounted deck, or those dealt before the place was lost.
 * @type {(guide: Guide, cards: number) => void}
 */
export function takeCount(guide, cards) {
  const { screen } = placeOf(guide);
  const last = { ...guide.mark, dealt: cards - 1 };
  if (screen.action !== "deal") moveTo(guide, { round: 0, dealt: cards, cards });
  else if (cards < stepsOn(screen)) jump(guide, { ...guide.mark, dealt: cards });
  else if (isUncounted(guide)) jump(guide, { round: 0, dealt: cards, cards });
  else jump(guide, nextMark({ ...guide, mark: last }));
}

/** @type {(guide: Guide, mark: Mark) => void} */
export function remember(guide, mark) {
  guide.undo = [...guide.undo.filter((other) => !isSameMark(other, mark)), mark].slice(-MOST_UNDO);
}

/** Goes to `mark` in a way that can be undone. @type {(guide: Guide, mark: Mark) => void} */
export function jump(guide, mark) {
  const from = guide.mark;
  const isElsewhere = !isSameMark(mark, from);
  pause(guide);
  if (isElsewhere) remember(guide, from);
  guide.undo = guide.undo.filter((other) => !isSameMark(other, mark));
  // A failed spot check is passed only by a chart, so coming back from that must show it again.
  if (placeOf({ ...guide, mark }).screen.action === "deal" && !isSameMark(mark, START)) guide.introsPassed = introsOf(guide.plan).length;
  moveTo(guide, mark);
  Object.assign(guide, { isUnsure: true, jumpedFrom: isElsewhere ? from : undefined });
}

/** @type {(guide: Guide) => void} */
export function undoJump(guide) {
  if (guide.jumpedFrom) jump(guide, guide.jumpedFrom);
  guide.jumpedFrom = undefined;
}

/** Leaves the plan for the rescue that starts at this `screen`. @type {(guide: Guide, screen: number) => void} */
export function rescue(guide, screen) {
  const { script, screen: present } = placeOf(guide);
  if (screensOfPlan(script, present)[0] === script.screens[0]) guide.departure = guide.mark;
  jump(guide, script.screens[screen].saved);
}

/** @type {(guide: Guide) => void} */
export function restart(guide) {
  Object.assign(guide, { introsPassed: 0, handsFree: "off", missed: [] });
  jump(guide, START);
}

/** As `restart`, for a guide that is not yet on show. @type {(guide: Guide) => void} */
export function startOver(guide) {
  restart(guide);
  guide.jumpedFrom = undefined;
}

/** @type {(guide: Guide, name: DialogName) => void} */
export function openDialog(guide, name) {
  pause(guide);
  guide.dialog = { name };
}

/** To close the question about a rival is to stay. @type {(guide: Guide) => void} */
export function closeDialog(guide) {
  Object.assign(guide, { dialog: undefined, rival: undefined });
}
