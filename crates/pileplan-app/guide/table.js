// The piles as they lie on the table, each in the same spot on every screen.

import { html } from "./dom.js";
import { cardLabel, inRows } from "./parts.js";

/** More piles than this take three rows on a phone, which leaves no room for lanes. */
const MOST_LANES = 10;
/** Neighbours differ, also between rows, and each can be told from the felt without colour vision. */
const LANE_COLOURS = ["#8fd3ff", "#ffb380", "#f7a8e0", "#d6f58a", "#c9bcff", "#ffffff", "#7ff0dc"];

/**
 * @param {number} piles
 * @returns {{ narrow: number, wide: number }} The most that stand abreast on a phone held upright, and on anything wider.
 */
function abreast(piles) {
  return { narrow: piles > 15 || piles <= 6 ? 6 : piles > 8 ? 5 : 4, wide: 10 };
}

/**
 * @typedef {object} Table
 * @property {HTMLElement} element
 * @property {boolean} hasLanes
 * @property {(heights: number[] | undefined, current: number, coming?: number[]) => void} show Piles count from 1.
 */

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Screen} screen
 * @returns {Table}
 */
export function pileTable(script, screen) {
  const list = html("ol", { class: "piles", "aria-label": "The piles" });
  const count = inRows(list, script, screen, abreast);
  const hasLanes = screen.action === "deal" && count <= MOST_LANES;
  list.classList.toggle("labelled", screen.action === "look-up" && screen.piles.some(({ label }) => label !== undefined));
  list.classList.toggle("many", count > MOST_LANES);
  list.classList.toggle("lanes", hasLanes);
  const piles = screen.piles.map(({ faceUp, label, top }, index) => {
    const [lane, height] = [html("span", { class: "lane", "aria-hidden": "true" }), html("span", { class: "height" })];
    const pile = html("li", { class: faceUp ? "pile up" : "pile" },
      hasLanes && lane,
      html("span", { class: "face" }, html("b", {}, index + 1), faceUp && html("small", {}, "face up")),
      screen.action === "look-up" && label !== undefined && html("bdi", { class: "label" }, label),
      screen.action === "pick-up" && top !== undefined && script.faces[top] && html("span", { class: "top" }, cardLabel(script, top)),
      height);
    pile.style.setProperty("--lane", LANE_COLOURS[index % LANE_COLOURS.length]);
    list.append(pile);
    return { pile, lane, height };
  });
  return {
    element: html("div", { class: "felt" }, list),
    hasLanes,
    show(heights, current, coming = []) {
      piles.forEach(({ pile, lane, height }, index) => {
        const text = heights ? String(heights[index]) : "";
        if (height.textContent !== text) height.textContent = text;
        pile.classList.toggle("empty", heights?.[index] === 0);
        pile.classList.toggle("next", index + 1 === coming[0]);
        pile.ariaCurrent = index + 1 === current ? "true" : null;
        lane.replaceChildren();
      });
      coming.forEach((pile, ahead) => {
        const marker = html("i");
        marker.style.setProperty("--ahead", String(ahead));
        piles[pile - 1].lane.append(marker);
      });
      if (screen.action === "deal") piles[current - 1].pile.scrollIntoView({ block: "nearest" });
    },
  };
}
