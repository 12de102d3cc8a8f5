// The piles as they lie on the table, each in the same spot on every screen.

import { button, h } from "../common/ui.js";
import { cardLabel, evenRows } from "./parts.js";
import { mostPiles } from "./script.js";

/** @import { Screen, Script } from "./state.d.ts" */
/**
 * Piles count from 1.
 * @typedef {object} Marks
 * @property {import("../rust.d.ts").Pile[]} [piles] Those of the layout, which are bare and may be more than the screen's.
 * @property {number[]} [heights]
 * @property {number} [current]
 * @property {number} [next]
 * @property {(pile: number) => (() => void) | undefined} [choose] Makes each pile a button, and gives what it does, if anything.
 */

/** More piles than this take three rows on a phone, and are drawn more plainly. */
const MOST_ROOMY_PILES = 10;
/** On a table of at most so many piles, so many stand abreast. Each row fits a phone held upright. */
const ABREAST = [
  [6, 6],
  [8, 4],
  [15, 5],
  [36, 6],
  [64, 8],
  [Infinity, 10],
];

/** Brings a pile into view if the felt scrolls. The page around the felt stays still. @type {(pile: HTMLElement | null) => void} */
function reveal(pile) {
  const felt = pile?.closest(".felt");
  if (pile && felt && felt.scrollHeight > felt.clientHeight) felt.scrollTop = pile.offsetTop - felt.clientHeight / 2;
}

/** @type {(script: Script, screen: Screen, marks: Marks) => import("../common/ui.js").View} */
export function pileTable(script, screen, { piles, heights, current, next, choose }) {
  const hasRanges = !piles && screen.action === "look-up" && screen.piles.some(({ label }) => label !== undefined);
  // The real piles cannot move when the phone is turned, so the rows are the same on every screen.
  const count = mostPiles(script, screen);
  const [, abreast] = ABREAST.filter(([most]) => count <= most)[0];
  const { rows, columns } = evenRows(count, abreast);
  const items = (piles ?? screen.piles).map(({ faceUp, label, top }, index) => {
    const pile = index + 1;
    const height = heights?.[index];
    const note = (script.hands && label) || (faceUp && "face up");
    const face = h("span.face", h("b", pile), note && h("small", note));
    const kinds = ["pile", faceUp && "up", height === 0 && "empty", pile === next && "next"].filter(Boolean).join(" ");
    return h(
      "li",
      {
        class: kinds,
        "aria-current": pile === current || undefined,
        ref: pile === current && screen.action === "deal" ? reveal : undefined,
      },
      choose ? button(face, () => choose(pile)?.(), { "aria-label": `Pile ${pile}`, disabled: !choose(pile) }) : face,
      hasRanges && label !== undefined && h("bdi.label", label),
      screen.action === "pick-up" && top !== undefined && script.faces[top] && h("span.top", cardLabel(script, top)),
      h("span", { class: height === 1 ? "height one" : "height" }, height),
    );
  });
  const kinds = ["piles", hasRanges && "labelled", count > MOST_ROOMY_PILES && "many"].filter(Boolean).join(" ");
  return h(
    "div",
    { class: "felt", style: { "--felt-rows": rows, "--felt-columns": columns } },
    h("ol", { class: kinds, "aria-label": "The piles" }, items),
  );
}
