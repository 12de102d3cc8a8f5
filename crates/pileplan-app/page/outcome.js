// What the form comes to: the plan in a line, what it relies on, its time, a better table, and the buttons that begin.

import { button, html } from "./dom.js";
import { showFormError } from "./form-errors.js";
import { announceChange, byId, chosenOrder, field, isHands, isOrderKnown } from "./form.js";
import { partOfPack, slipInPack } from "./pad.js";
import { Progress } from "./progress.js";
import { showQuestion } from "./questions.js";
import { Settings } from "./settings.js";
import { counted } from "./shuffle-job.js";
import { hoursAndMinutes, roundSeconds, secondsLeft } from "./timing.js";

/** @typedef {import("./planner.js").Reply} Reply */
/** @typedef {{ time: string, details: string }} Estimate `details` are one tap away. */

/** The field that holds each typed order, and what the planner calls that order. */
const ORDERS = [{ side: "from", input: "deck" }, { side: "to", input: "target" }];

/**
 * @param {number} seconds
 * @returns {string} As "3 minutes" or "5 hours 10 minutes".
 */
function inWords(seconds) {
  const { hours, minutes } = hoursAndMinutes(seconds);
  return [hours > 0 && counted(hours, "hour"), minutes > 0 && counted(minutes, "minute")].filter(Boolean).join(" ");
}

/**
 * @param {Reply} reply
 * @returns {Estimate | undefined} Nothing if there is nothing to deal.
 */
function estimateOf({ summary, rounds, piles = 0, odds, guide, assurance }) {
  const { pace } = new Settings();
  const atPace = `The time is for dealing ${pace} cards a minute.`;
  if (rounds) {
    const seconds = rounds * roundSeconds(field("cards").valueAsNumber, piles, pace);
    return { time: `${summary}, about ${inWords(seconds)}`, details: `${odds} ${atPace}` };
  }
  const screen = guide?.screens[0];
  if (!guide || !screen || screen.action === "end") return undefined;
  const basis = screen.action === "deal" ? atPace : "The time is a rough guess, since you must look at each card.";
  return { time: `About ${inWords(secondsLeft(guide, { screen, move: 0 }, pace))}`, details: `${assurance ?? ""} ${basis}` };
}

/**
 * @param {Reply} reply
 * @returns {string} The line above the time. A forecast's own summary is part of the time.
 */
function summaryOf({ summary, question, rounds, piles = 0 }) {
  if (question) return "No plan yet: answer the question above.";
  if (!rounds) return summary ?? "No plan yet: see the message.";
  return isHands() ? `You need room for ${counted(piles, "pile")}.` : "";
}

/** @returns {string} What the form says of the order that the cards are in. */
function assumedOrder() {
  if (field("job").value === "sort") return "the cards lie exactly as listed, with the first on top";
  const { value, text } = chosenOrder("from");
  if (value === "typed") return "the deck lies exactly as you entered it";
  return value === "new-deck" ? "the deck is in new-deck order" : `the deck is in the order “${text}”`;
}

/**
 * @param {Reply} reply
 * @returns {string} What must be known before starting, since not knowing it would waste the work.
 */
function caveatOf({ rounds, guide }) {
  if (guide && isOrderKnown()) return `This plan works only if ${assumedOrder()}.`;
  if (!rounds) return "";
  const cards = field("cards").valueAsNumber;
  if (field("upTo").checked) return `Deal until your hand is empty. It must hold no more than ${counted(cards, "card")}.`;
  const leftOver = isHands() ? cards - field("handCount").valueAsNumber * field("handSize").valueAsNumber : 0;
  return leftOver > 1 ? `The ${counted(leftOver, "card")} left over are not shuffled.` : "";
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
  for (const { side, input } of ORDERS.filter(({ side }) => field(side).value === "typed")) {
    const { value } = field(`${side}Cards`);
    const error = slipInPack(value);
    if (error) return { error, fields: [input] };
    const summary = partOfPack(value);
    if (summary && isPreview && isAboutCards(reply)) return { summary };
  }
  return reply;
}

/** @param {Reply} reply */
export function showSummary(reply) {
  const estimate = estimateOf(reply);
  byId("summary").textContent = summaryOf(reply);
  byId("caveat").textContent = caveatOf(reply);
  byId("estimate").hidden = !estimate;
  byId("time").textContent = estimate?.time ?? "";
  byId("odds").textContent = estimate?.details ?? "";
}

/** @param {Reply} reply */
function offerWider({ wider, rounds }) {
  byId("wider").hidden = !wider;
  if (!wider) return;
  const usually = rounds ? "usually " : "";
  const isOneMore = wider.piles === field("piles").valueAsNumber + 1;
  const offer = isOneMore ? `One more pile ${usually}saves` : `Two more piles ${usually}save`;
  byId("wider").replaceChildren(`${offer} a round. `, html("b", {}, `Use ${wider.piles} piles`));
  byId("wider").dataset.piles = String(wider.piles);
}

/** @param {Reply} reply */
function offerTrades({ trades = [] }) {
  byId("trades").replaceChildren(...trades.map(({ option, value, seconds }) => {
    const change = option === "piles" ? `Use ${value} piles` : `Sort ${value} in the hand`;
    return button(html("span", {}, html("b", {}, change), ` ${inWords(seconds)}`), {}, () => {
      field(option).value = String(value);
      announceChange();
    });
  }));
}

/**
 * @param {Reply} given
 * @param {boolean} isPreview Otherwise the user has asked to begin, and is told of anything in the way.
 */
export function showOutcome(given, isPreview) {
  const reply = inPackTerms(given, isPreview);
  showSummary(reply);
  showQuestion(reply);
  byId("notes").replaceChildren(...(reply.notes ?? []).map((note) => html("li", {}, note)));
  byId("longer").hidden = !reply.unproven;
  offerWider(reply);
  offerTrades(reply);

  const progress = partWay(reply);
  byId("continue").hidden = !progress;
  byId("continue").textContent = progress ? `Continue: ${progress.description}` : "";
  byId("start").textContent = progress ? "Start from the beginning" : "Start dealing";
  byId("start").classList.toggle("primary", !progress);

  const isPending = isPreview && isAboutCards(reply) && document.activeElement instanceof HTMLTextAreaElement;
  showFormError(reply, isPending);
}
