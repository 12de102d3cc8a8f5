// A plan on paper: one round to a page.

import { html } from "./dom.js";
import { howToCheck } from "./intro.js";
import { cardLabel } from "./parts.js";
import { movesTable, namesTable, rangesTable, suitsTable } from "./print-charts.js";
import { cardsOnPiles, printedEnd, printedRounds } from "./print-rounds.js";

/** @typedef {import("./print-rounds.js").Printable} Printable */
/** @typedef {import("./print-rounds.js").PrintedRound} PrintedRound */

/** The fewer the moves, the larger they are printed. `print.css` has the measures of each size. */
const SIZES_OF_MOVES = [
  { name: "large", mostMoves: 60, movesToALine: 10 },
  { name: "medium", mostMoves: 110, movesToALine: 10 },
  { name: "small", mostMoves: Infinity, movesToALine: 20 },
];

/**
 * @param {Printable} script
 * @returns {HTMLElement | undefined} The cards to look at before dealing blind.
 */
function printedSpotCheck(script) {
  if (!script.spotCheck) return undefined;
  const cards = cardsOnPiles(script.screens[0]);
  /** @param {number} place */
  const placeName = (place) => {
    if (place === 1) return "Top card";
    return place === cards ? "Bottom card" : `Card ${place}`;
  };
  const spots = script.spotCheck.map(({ place, card }) => html("div", {}, html("small", {}, placeName(place)), cardLabel(script, card)));
  const ifNot = "If a card differs, stop: these moves will not work, and you need a plan for an unknown order.";
  return html("div", { class: "paper-spots" },
    html("p", {}, html("b", {}, "First check your deck."), ` ${howToCheck(script)} ${ifNot}`),
    html("div", { class: "paper-boxes" }, ...spots));
}

/**
 * @param {import("./script.js").Deal} deal
 * @returns {HTMLElement}
 */
function printedMoves(deal) {
  const size = SIZES_OF_MOVES.filter(({ mostMoves }) => deal.moves.length <= mostMoves)[0];
  const table = movesTable(deal, size.movesToALine);
  table.dataset.size = size.name;
  // A browser repeats this on each page of a long round.
  table.createTHead().append(html("tr", {},
    html("th", {}, "Cards"),
    html("th", {}, `${deal.title}: the pile for each card, from left to right`),
    html("th", { class: "still-held" }, "Left in hand")));
  return table;
}

/**
 * @param {Printable} script
 * @param {PrintedRound} round
 * @returns {HTMLElement}
 */
function printedChart(script, { index, dealing }) {
  if (dealing.action === "deal") return printedMoves(dealing);
  if (dealing.grid.length > 0) return suitsTable(script, dealing);
  if (dealing.piles.some(({ label }) => label !== undefined)) return rangesTable(dealing);
  if (script.byKey) return namesTable(dealing, script.byKey.keys, script.byKey.piles[index]);
  return namesTable(dealing, dealing.cards.map((card) => script.names[card]), dealing.moves);
}

/**
 * A box for each pile, with its count, and its top card if that is known.
 * @param {Printable} script
 * @param {PrintedRound} round
 * @returns {HTMLElement}
 */
function printedHeights(script, { dealing, pickUp }) {
  const boxes = html("div", { class: "paper-boxes paper-heights" });
  for (const [index, { height, top, label }] of dealing.piles.entries()) {
    boxes.append(html("div", {},
      html("small", {}, `Pile ${index + 1}`),
      html("b", {}, height),
      top !== undefined && cardLabel(script, top),
      !pickUp && label !== undefined && html("small", {}, label)));
  }
  return boxes;
}

/**
 * @param {string} name
 * @param {...import("./dom.js").Child} words
 * @returns {HTMLElement}
 */
function printedStep(name, ...words) {
  return html("p", { class: "paper-step" }, html("b", {}, name), html("span", {}, ...words));
}

/**
 * @param {Printable} script
 * @param {PrintedRound} round
 * @returns {HTMLElement[]}
 */
function printedRound(script, round) {
  const { dealing, pickUp } = round;
  const opening = dealing.action === "deal" ? "Hold the deck face down, and deal from the top. " : "";
  const rings = dealing.piles.some(({ faceUp }) => faceUp) && " A ring round a number means face up.";
  const piles = dealing.piles.length === 1 ? "1 pile" : `${dealing.piles.length} piles, numbered from the left`;
  const hasTops = dealing.piles.some(({ top }) => top !== undefined);
  const afterDealing = html("div", { class: "paper-after" },
    printedStep("Check", `Each box gives a pile’s number of cards${hasTops ? " and its top card" : ""}. Compare them if you like.`),
    printedHeights(script, round));
  if (pickUp) {
    const top = pickUp.top === null ? [] : [" The top card is now ", cardLabel(script, pickUp.top), "."];
    afterDealing.append(printedStep("Then", pickUp.steps.join(" "), ...top));
  }
  return [
    html("h2", {}, dealing.title, html("small", {}, `on ${piles}`)),
    printedStep("Deal", opening, dealing.how, rings),
    printedChart(script, round),
    afterDealing,
  ];
}

/**
 * @param {Printable} script
 * @returns {HTMLElement}
 */
function printedEnding(script) {
  const { heading, steps } = printedEnd(script);
  const once = script.fairness && "Use these moves only once: print new ones for each game.";
  return printedStep("Done", [`${heading}.`, ...steps, once].filter(Boolean).join(" "));
}

/**
 * @param {string[]} order
 * @returns {HTMLElement}
 */
export function revealedPage(order) {
  const list = html("ol", { class: "paper-order" });
  for (const name of order) list.append(html("li", {}, html("bdi", {}, name)));
  return html("section", { class: "paper" }, html("h2", {}, "The resulting order", html("small", {}, "top card first")), list);
}

/**
 * Each round starts a page. One that is too long for it runs on.
 * @param {Printable} script
 * @returns {HTMLElement[]}
 */
export function planPages(script) {
  const headline = script.jobName ? `${script.jobName}. ${script.headline}` : script.headline;
  const newPage = () => html("section", { class: "paper" }, html("p", { class: "paper-headline" }, headline));
  const rounds = printedRounds(script);
  const pages = [newPage()];
  if (rounds.length > 0) pages[0].append(printedSpotCheck(script) ?? "");
  for (const round of rounds) {
    if (round.index > 0) pages.push(newPage());
    pages[round.index].append(...printedRound(script, round));
  }
  pages[pages.length - 1].append(printedEnding(script));
  if (script.revealed) pages.push(revealedPage(script.revealed));
  return pages;
}
