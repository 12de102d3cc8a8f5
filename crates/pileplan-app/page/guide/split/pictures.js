// The pictures of a split: a card going onto its pile, and the two boxes.

import { h } from "../../common/ui.js";
import { range } from "../../common/words.js";
import { bulleted } from "../parts.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Example, Overview } from "../../rust.d.ts" */
/**
 * Some cards in a box, and the number of the pile that they were.
 * @typedef {{ kind: "earlier" | "finishing" | "waiting", mark?: string }} Bundle
 */

/** A box is seen from its side, with its front at the left. These are in the units of its drawing. */
const BOX = { width: 160, height: 72, wall: 5, floor: 56, cardTop: 20, slipTop: 6, widestBundle: 28 };
/** More marks than this would be too narrow to read, so the middle ones give way to an ellipsis. */
const MOST_MARKS = 5;

/** As 1, 2, 3, or as 1, 2, 3, …, 8. @type {(kind: Bundle["kind"], first: number, last: number) => Bundle[]} */
export function bundles(kind, first, last) {
  const marks = range(first, last + 1).map(String);
  return (marks.length <= MOST_MARKS ? marks : [...marks.slice(0, MOST_MARKS - 2), "…", String(last)]).map((mark) => ({ kind, mark }));
}

/**
 * The `contents` are from the front. In the waiting box, a slip of paper stands behind each.
 * @type {(name: "Finished" | "Waiting", contents: Bundle[], caption: string) => View}
 */
export function boxPicture(name, contents, caption) {
  const { width, height, wall, floor, cardTop, slipTop, widestBundle } = BOX;
  const slipRoom = name === "Waiting" ? 6 : 1;
  const pitch = Math.min(widestBundle + slipRoom, (width - 2 * wall) / contents.length);
  const thickness = pitch - slipRoom;
  const drawn = contents.map(({ kind, mark }, index) => {
    const x = wall + index * pitch;
    return [
      h("rect", { class: kind, x, y: cardTop, width: thickness, height: floor - cardTop, rx: 2 }),
      mark && h("text", { class: "mark", x: x + thickness / 2, y: floor - 13 }, mark),
      name === "Waiting" && h("rect", { class: "slip", x: x + thickness + 1.5, y: slipTop, width: 3, height: floor - slipTop }),
    ];
  });
  const drawing = h(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true },
    drawn,
    h("path", { d: `M2 ${cardTop + 10}V${floor + 1}H${width - 2}V${cardTop + 10}` }),
    h("text", { x: 2, y: height - 1 }, "front"),
    h("text", { x: width - 2, y: height - 1, "text-anchor": "end" }, "back"),
  );
  return h("figure", h("b", `${name} box`), drawing, h("figcaption", caption));
}

/** The table, with a card and its arrow above the pile that takes it. @type {(example: Example) => View} */
function dealingCase({ value, labels, taking, caption }) {
  const style = { gridColumn: String(taking + 1) };
  const table = h(
    "div",
    { class: "felt", role: "img", "aria-label": `${value} goes onto the pile “${labels[taking]}”.`, style: { "--labels": labels.length } },
    h("bdi", { class: "case-card", style }, value),
    h("span", { class: "case-arrow", style }, "↓"),
    labels.map((label, index) => h("span", { class: index === taking ? "case-pile taking" : "case-pile" }, label)),
  );
  return h("figure.dealing-case", table, h("figcaption", caption));
}

/** How every step goes. The screen and the paper both begin with it. @type {(overview: Overview) => View} */
export function methodPicture({ example, finishedBox, waitingBox }) {
  const finished = boxPicture("Finished", [{ kind: "earlier" }, { kind: "earlier" }, { kind: "finishing" }], finishedBox);
  const waiting = waitingBox && boxPicture("Waiting", [{ kind: "waiting" }, { kind: "waiting" }, { kind: "earlier" }], waitingBox);
  return h("div.method", example && dealingCase(example), h("div.two-boxes", finished, waiting));
}

/** The cases that the picture leaves open. @type {(overview: Overview) => View} */
export const oddCasesView = ({ oddCases }) => bulleted(oddCases, { class: "odd-cases" });
