// A stack's crib: the whole plan on a card or a few, to keep in the card box.

import { html } from "./dom.js";
import { cardLabel } from "./parts.js";
import { movesTable, suitsTable } from "./print-charts.js";
import { cardsOnPiles, inGroupsOf, printedEnd, printedRounds } from "./print-rounds.js";

/** @typedef {import("./print-rounds.js").Printable} Printable */
/** @typedef {{ element: HTMLElement, lines: number }} CribBlock A part that stays on one card. */

/** Two packs with their jokers. A round of any more would not fit on one card. */
const MOST_IN_A_STACK = 108;
/** The lines between a card's heading and its foot. `print-crib.css` gives each line its height. */
const LINES_ON_A_CRIB = 16;
const MOVES_TO_A_CRIB_LINE = 10;
/** The values of a suit, and so the lines of a chart, or of a pack's order in four columns. */
const LINES_TO_A_SUIT = 13;
const ORDER_COLUMNS = 4;

/**
 * A stack is a small deck that is mostly playing cards: a joker has no face in the script.
 * @param {Printable} script
 * @returns {boolean}
 */
function isStackForCrib(script) {
  const rounds = printedRounds(script);
  if (rounds.length === 0 || cardsOnPiles(rounds[0].dealing) > MOST_IN_A_STACK) return false;
  const isListedByName = rounds.some(({ dealing }) => dealing.action === "look-up" && dealing.grid.length === 0);
  return !isListedByName && 2 * Object.keys(script.faces).length > script.names.length;
}

/**
 * @param {Printable} script
 * @param {number} place From 1.
 * @param {number} card
 * @returns {HTMLElement}
 */
function cribPlace(script, place, card) {
  return html("div", { class: "crib-place" }, html("small", {}, place), cardLabel(script, card));
}

/**
 * @param {Printable} script
 * @returns {CribBlock[]} The spot check, if there is one.
 */
function cribSpotCheck(script) {
  if (!script.spotCheck) return [];
  const spots = script.spotCheck.map(({ place, card }) => cribPlace(script, place, card));
  const element = html("div", {}, html("p", { class: "crib-title" }, html("b", {}, "Check first"), "counting from the top"), html("div", { class: "crib-spots" }, ...spots));
  return [{ element, lines: 2 }];
}

/**
 * @param {Printable} script
 * @param {import("./print-rounds.js").PrintedRound} round
 * @returns {CribBlock}
 */
function cribRound(script, { dealing, pickUp }) {
  const top = pickUp?.top ?? null;
  const title = html("p", { class: "crib-title" }, html("b", {}, dealing.title), top !== null && html("span", {}, "then ", cardLabel(script, top), " is on top"));
  if (dealing.action === "look-up") {
    title.append("find each card’s pile");
    return { element: html("div", { class: "crib-round" }, title, suitsTable(script, dealing)), lines: LINES_ON_A_CRIB };
  }
  const table = movesTable(dealing, MOVES_TO_A_CRIB_LINE);
  return { element: html("div", { class: "crib-round" }, title, table), lines: 1 + table.rows.length };
}

/**
 * @param {Printable} script
 * @returns {HTMLElement[][]} For each card, as many blocks of the plan as fit on it.
 */
function cribDealing(script) {
  const blocks = [...cribSpotCheck(script), ...printedRounds(script).map((round) => cribRound(script, round))];
  /** @type {HTMLElement[][]} */
  const cards = [];
  let linesFree = 0;
  for (const { element, lines } of blocks) {
    if (lines > linesFree) {
      cards.push([]);
      linesFree = LINES_ON_A_CRIB;
    }
    cards[cards.length - 1].push(element);
    linesFree -= lines;
  }
  return cards;
}

/**
 * @param {Printable} script
 * @returns {HTMLElement[][]} For each card, a part of the finished order.
 */
function cribOrder(script) {
  const places = printedEnd(script).order.map((card, index) => cribPlace(script, index + 1, card));
  const mostLines = LINES_ON_A_CRIB - 1;
  return inGroupsOf(ORDER_COLUMNS * mostLines, places).map((part) => {
    const list = html("div", { class: "crib-order" }, ...part);
    list.style.setProperty("--lines", String(Math.max(LINES_TO_A_SUIT, Math.ceil(part.length / ORDER_COLUMNS))));
    return [html("p", { class: "crib-title" }, html("b", {}, "The finished stack"), "top card first"), list];
  });
}

/**
 * @param {Printable} script
 * @returns {string} All that a dealer must know besides the numbers.
 */
function cribRules(script) {
  const hasFaceUp = printedRounds(script).some(({ dealing }) => dealing.piles.some(({ faceUp }) => faceUp));
  const dealing = hasFaceUp ? "Deck face down. Ringed: deal face up, and turn that pile over at the end." : "Deck face down. Deal face down from the top.";
  return `${dealing} Put pile 1 on 2, both on 3, and so on.`;
}

/**
 * @param {Printable} script
 * @returns {HTMLElement[]} A page of cards to cut out, or none if the plan is not for a stack.
 */
export function cribPages(script) {
  if (!isStackForCrib(script)) return [];
  const cards = [
    ...cribDealing(script).map((body) => ({ body, foot: cribRules(script) })),
    ...cribOrder(script).map((body) => ({ body, foot: "" })),
  ];
  const cribs = cards.map(({ body, foot }, index) => html("div", { class: "crib" },
    html("p", { class: "crib-head" }, html("span", {}, script.jobName ?? script.headline), html("b", {}, `${index + 1}/${cards.length}`)),
    html("div", { class: "crib-body" }, ...body),
    html("p", { class: "crib-foot" }, foot)));
  return [html("section", { class: "paper" },
    html("h2", {}, "A crib for the card box"),
    html("p", {}, "Cut along the dashed lines. Printed at 100%, each card is 63 by 88 mm, like a playing card."),
    html("div", { class: "cribs" }, ...cribs))];
}
