// The pictures of a split: a card going onto its pile, and the two boxes.

import { html, svg } from "./dom.js";

/**
 * Some cards standing in a box.
 * @typedef {object} Bundle
 * @property {"earlier" | "finishing" | "waiting"} kind `earlier` ones were there already, and stay.
 * @property {string} [mark] The number of the pile that it was.
 */

/** A box is seen from its side, with its front at the left. These are in the units of its drawing. */
const BOX_DRAWING = { width: 160, height: 72, wall: 5, floor: 56, cardTop: 20, slipTop: 6, widestBundle: 28 };
/** More marks than this would be too narrow to read, so the middle ones give way to an ellipsis. */
const MOST_MARKS = 5;

/**
 * @param {number} first
 * @param {number} last
 * @returns {string[]} As 1, 2, 3, or as 1, 2, 3, …, 8.
 */
export function pileMarks(first, last) {
  const marks = Array.from({ length: last - first + 1 }, (_, offset) => String(first + offset));
  return marks.length <= MOST_MARKS ? marks : [...marks.slice(0, MOST_MARKS - 2), "…", String(last)];
}

/**
 * @param {Bundle[]} bundles From the front.
 * @param {boolean} hasSlips Whether a slip of paper stands behind each.
 * @returns {SVGElement}
 */
function boxDrawing(bundles, hasSlips) {
  const { width, height, wall, floor, cardTop, slipTop, widestBundle } = BOX_DRAWING;
  const drawing = svg("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" });
  const slipRoom = hasSlips ? 6 : 1;
  const pitch = Math.min(widestBundle + slipRoom, (width - 2 * wall) / bundles.length);
  const thickness = pitch - slipRoom;
  for (const [index, { kind, mark }] of bundles.entries()) {
    const x = wall + index * pitch;
    drawing.append(svg("rect", { class: kind, x, y: cardTop, width: thickness, height: floor - cardTop, rx: 2 }));
    if (mark) drawing.append(svg("text", { class: "mark", x: x + thickness / 2, y: floor - 13 }, mark));
    if (hasSlips) drawing.append(svg("rect", { class: "slip", x: x + thickness + 1.5, y: slipTop, width: 3, height: floor - slipTop }));
  }
  drawing.append(
    svg("path", { d: `M2 ${cardTop + 10}V${floor + 1}H${width - 2}V${cardTop + 10}` }),
    svg("text", { x: 2, y: height - 1 }, "front"),
    svg("text", { x: width - 2, y: height - 1, "text-anchor": "end" }, "back"));
  return drawing;
}

/**
 * @param {Bundle[]} bundles From the front.
 * @param {...import("./dom.js").Child} caption
 * @returns {HTMLElement}
 */
export function finishedBox(bundles, ...caption) {
  return html("figure", {}, html("b", {}, "Finished box"), boxDrawing(bundles, false), html("figcaption", {}, ...caption));
}

/**
 * @param {Bundle[]} bundles From the front.
 * @param {...import("./dom.js").Child} caption
 * @returns {HTMLElement}
 */
export function waitingBox(bundles, ...caption) {
  return html("figure", {}, html("b", {}, "Waiting box"), boxDrawing(bundles, true), html("figcaption", {}, ...caption));
}

/**
 * The table, with a card on its way to a pile.
 * @param {import("./script.js").Example} example
 * @returns {HTMLElement}
 */
function dealingCase({ column, value, labels, taking }) {
  const piles = labels.map((label, index) => html("span", { class: index === taking ? "case-pile taking" : "case-pile" }, label));
  // The card and its arrow stand above the pile that takes it.
  const above = [html("bdi", { class: "case-card" }, value), html("span", { class: "case-arrow" }, "↓")];
  for (const part of above) part.style.gridColumn = String(taking + 1);
  const table = html("div", { class: "felt", role: "img", "aria-label": `${value} goes onto the pile “${labels[taking]}”.` }, ...above, ...piles);
  table.style.setProperty("--labels", String(labels.length));
  return html("figure", { class: "dealing-case" },
    table,
    html("figcaption", {}, "First, read each card’s ", html("b", {}, column), ", and deal it onto the pile whose label fits."));
}

/**
 * How every step goes. The screen and the paper both begin with it.
 * @param {import("./script.js").Overview} overview
 * @returns {HTMLElement}
 */
export function methodPicture({ example, slips }) {
  const small = slips > 0 ? "a small pile" : "each pile";
  const finished = finishedBox([{ kind: "earlier" }, { kind: "earlier" }, { kind: "finishing" }],
    `Sort ${small} in your hand, first card in front. Add it at the back.`);
  const waiting = slips > 0 && waitingBox([{ kind: "waiting" }, { kind: "waiting" }, { kind: "earlier" }],
    "Other piles wait here as ", html("i", {}, "heaps"), ", each with a slip behind it. Deal the front one next.");
  return html("div", { class: "method" }, example && dealingCase(example), html("div", { class: "two-boxes" }, finished, waiting));
}

/**
 * The cases that the picture leaves open.
 * @param {import("./script.js").Overview} overview
 * @returns {HTMLElement}
 */
export function oddCases({ byLetters }) {
  const ofLetters = [
    "Shock goes on “Sa to Sh”: only the first letters matter.",
    "Élan goes on “D to F”: ignore accents and capitals.",
    "2X2 comes before A: numbers come before letters.",
    "12a goes on “up to 12”, but 120 does not.",
    "“Ash Zealot” comes before “Ashen”: a space or a sign comes first.",
  ];
  const ofAnyCards = [
    "A card that is not in your list is dealt like any other. Counts need not match.",
    "If a card fits no label, or does not belong with the cards in your hand, set it aside until the end.",
  ];
  const cases = byLetters ? [...ofLetters, ...ofAnyCards] : ofAnyCards;
  return html("ul", { class: "odd-cases" }, ...cases.map((text) => html("li", {}, text)));
}
