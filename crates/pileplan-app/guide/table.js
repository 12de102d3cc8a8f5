// The piles as they lie on the table, each in the same spot on every screen.

import { button, html } from "./dom.js";
import { cardLabel, evenRows } from "./parts.js";
import { mostPiles } from "./script.js";

/** More piles than this take three rows on a phone, and are drawn more plainly. */
const MOST_ROOMY_PILES = 10;

/** How many piles stand abreast on a table of at most so many. Each row fits a phone held upright. */
const ABREAST = [
  { most: 6, abreast: 6 },
  { most: 8, abreast: 4 },
  { most: 15, abreast: 5 },
  { most: 36, abreast: 6 },
  { most: 64, abreast: 8 },
];
const MOST_ABREAST = 10;

/**
 * In both of its functions, piles count from 1.
 * @typedef {object} Table
 * @property {HTMLElement} element
 * @property {(state: { heights?: number[], current?: number, next?: number }) => void} show
 * @property {(canChoose: (pile: number) => boolean, choose: (pile: number) => void) => void} offer Makes a button of each pile.
 */

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Screen} screen
 * @param {import("./script.js").Pile[]} [shown] The piles of the layout, which are bare and may be more than the screen's.
 * @returns {Table}
 */
export function pileTable(script, screen, shown) {
  const hasRanges = !shown && screen.action === "look-up" && screen.piles.some(({ label }) => label !== undefined);
  const list = html("ol", { class: "piles", "aria-label": "The piles" });
  const felt = html("div", { class: "felt" }, list);
  // The real piles cannot move when the phone is turned, so the rows are the same on every screen.
  const count = mostPiles(script, screen);
  const abreast = ABREAST.find(({ most }) => count <= most)?.abreast ?? MOST_ABREAST;
  const { rows, columns } = evenRows(count, abreast);
  felt.style.setProperty("--felt-rows", String(rows));
  felt.style.setProperty("--felt-columns", String(columns));
  list.classList.toggle("labelled", hasRanges);
  list.classList.toggle("many", count > MOST_ROOMY_PILES);

  const piles = (shown ?? screen.piles).map(({ faceUp, label, top }, index) => {
    const note = (script.hands && label) || (faceUp && "face up");
    const face = html("span", { class: "face" }, html("b", {}, index + 1), note && html("small", {}, note));
    const height = html("span", { class: "height" });
    const hasTop = screen.action === "pick-up" && top !== undefined && script.faces[top];
    const item = html("li", { class: faceUp ? "pile up" : "pile" },
      face,
      hasRanges && label !== undefined && html("bdi", { class: "label" }, label),
      hasTop && html("span", { class: "top" }, cardLabel(script, top)),
      height);
    list.append(item);
    return { item, face, height };
  });

  return {
    element: felt,
    show({ heights, current, next }) {
      piles.forEach(({ item, height }, index) => {
        const text = heights ? String(heights[index]) : "";
        if (height.textContent !== text) height.textContent = text;
        height.classList.toggle("one", text === "1");
        item.classList.toggle("empty", text === "0");
        item.classList.toggle("next", index + 1 === next);
        item.ariaCurrent = index + 1 === current ? "true" : null;
      });
      if (screen.action === "deal" && current) revealPile(felt, piles[current - 1].item);
    },
    offer(canChoose, choose) {
      piles.forEach(({ item, face }, index) => {
        const choice = button(face, { "aria-label": `Pile ${index + 1}`, disabled: !canChoose(index + 1) }, () => choose(index + 1));
        item.prepend(choice);
      });
    },
  };
}

/**
 * Brings a pile into view if the felt scrolls. The page around the felt stays still.
 * @param {HTMLElement} felt
 * @param {HTMLElement} pile
 */
function revealPile(felt, pile) {
  if (felt.scrollHeight > felt.clientHeight) felt.scrollTop = pile.offsetTop - felt.clientHeight / 2;
}
