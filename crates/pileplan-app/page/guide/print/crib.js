// A stack's crib: the whole plan on a card or a few, to keep in the card box.

import { h } from "../../common/ui.js";
import { cardLabel, runsOf } from "../parts.js";
import { cardsOnPiles } from "../script.js";
import { movesTable, suitsTable } from "./charts.js";
import { inGroupsOf, paper } from "./paper-plan.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Script } from "../state.d.ts" */
/** @import { PaperPlan, Round } from "./paper-plan.js" */
/** @typedef {{ view: View, lines: number }} Block A part that stays on one card. */

/** Two packs with their jokers. A round of any more would not fit on one card. */
const MOST_IN_A_STACK = 108;
/** The lines between a card's heading and its foot. `crib.css` gives each line its height. */
const LINES_ON_A_CRIB = 16;
const MOVES_TO_A_LINE = 10;
/** The values of a suit, and so the lines of a chart, or of a pack's order in four columns. */
const LINES_TO_A_SUIT = 13;
const ORDER_COLUMNS = 4;

/** A stack is a small deck that is mostly playing cards: a joker has no face in the script. @type {(paperPlan: PaperPlan) => boolean} */
function isStack({ script, rounds }) {
  if (rounds.length === 0 || cardsOnPiles(rounds[0].dealing) > MOST_IN_A_STACK) return false;
  const isListedByName = rounds.some(({ dealing }) => dealing.action === "look-up" && dealing.grid.length === 0);
  return !isListedByName && 2 * Object.keys(script.faces).length > script.names.length;
}

/** @type {(place: number | string, card: View) => View} */
const placeView = (place, card) => h("div.crib-place", h("small", place), card);

/** @type {(title: string, ...rest: View[]) => View} */
const titleView = (title, ...rest) => h("p.crib-title", h("b", title), ...rest);

/** @type {(script: Script, round: Round) => Block} */
function roundBlock(script, { dealing, pickUp }) {
  const top = pickUp?.top ?? null;
  const title = titleView(
    dealing.title,
    top !== null && h("span", "then ", cardLabel(script, top), " is on top"),
    dealing.action === "look-up" && "find each card’s pile",
  );
  const table = dealing.action === "deal" ? movesTable(dealing, MOVES_TO_A_LINE) : suitsTable(script, dealing);
  const lines = dealing.action === "deal" ? 1 + Math.ceil(dealing.moves.length / MOVES_TO_A_LINE) : LINES_ON_A_CRIB;
  return { view: h("div.crib-round", title, table), lines };
}

/** For each card, as many blocks of the plan as fit on it. @type {(paperPlan: PaperPlan) => View[][]} */
function dealingCards({ script, rounds }) {
  const blocks = rounds.map((round) => roundBlock(script, round));
  const spots = script.spotCheck?.spots.map(({ place, card }) => placeView(place, cardLabel(script, card)));
  if (spots) blocks.unshift({ view: h("div", titleView("Check first", "counting from the top"), h("div.crib-spots", spots)), lines: 2 });
  /** @type {View[][]} */
  const cards = [];
  let linesFree = 0;
  for (const { view, lines } of blocks) {
    if (lines > linesFree) {
      cards.push([]);
      linesFree = LINES_ON_A_CRIB;
    }
    cards[cards.length - 1].push(view);
    linesFree -= lines;
  }
  return cards;
}

/**
 * For each card, a part of the finished order. No card is named for a place that any of several may take.
 * @type {(paperPlan: PaperPlan) => View[][]}
 */
function orderCards({ script, end }) {
  const places = runsOf(end.order, end.ties).flatMap(({ start, cards, isTied }) =>
    isTied
      ? [placeView(`${start + 1}–${start + cards.length}`, "any")]
      : cards.map((card, index) => placeView(start + index + 1, cardLabel(script, card))),
  );
  return inGroupsOf(ORDER_COLUMNS * (LINES_ON_A_CRIB - 1), places).map((part) => {
    const style = { "--lines": Math.max(LINES_TO_A_SUIT, Math.ceil(part.length / ORDER_COLUMNS)) };
    return [titleView("The finished stack", "top card first"), h("div", { class: "crib-order", style }, part)];
  });
}

/** A page of cards to cut out, if the plan is for a stack. @type {(paperPlan: PaperPlan) => View} */
export function cribPage(paperPlan) {
  if (!isStack(paperPlan)) return undefined;
  const { script, name, rounds } = paperPlan;
  const hasFaceUp = rounds.some(({ dealing }) => dealing.piles.some(({ faceUp }) => faceUp));
  const how = hasFaceUp ? "Ringed: deal face up, and turn that pile over at the end." : "Deal face down from the top.";
  const dealing = dealingCards(paperPlan);
  const cribs = [...dealing, ...orderCards(paperPlan)].map((body, index, all) =>
    h(
      "div.crib",
      h("p.crib-head", h("span", name ?? script.headline), h("b", `${index + 1}/${all.length}`)),
      h("div.crib-body", body),
      h("p.crib-foot", index < dealing.length && `${script.startsFrom}, face down. ${how} Put pile 1 on 2, both on 3, and so on.`),
    ),
  );
  const cutting = h("p", "Cut along the dashed lines. Printed at 100%, each card is 63 by 88 mm, like a playing card.");
  return paper("", h("h2", "A crib for the card box"), cutting, h("div.cribs", cribs));
}
