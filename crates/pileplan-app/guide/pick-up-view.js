// The screen for gathering the piles after a round.

import { html, svg } from "./dom.js";
import { cardLabel, counted } from "./parts.js";
import { deckSize } from "./script.js";
import { pileTable } from "./table.js";

/** The picture names this many piles. Of more, it shows the first three and the last. */
const MOST_PICTURED = 4;
/** The picture's measures, in its own units: from one pile to the next, and from one layer of the deck to the next. */
const PILE_PITCH = 62;
const LAYER_PITCH = 17;
/** Where the piles and the deck stand. */
const PICTURE_FLOOR = 104;

/**
 * Each pile hopping onto the next, and the deck that results.
 * @param {number} count
 * @returns {SVGElement}
 */
function pickUpPicture(count) {
  const names = count <= MOST_PICTURED ? Array.from({ length: count }, (_, index) => String(index + 1)) : ["1", "2", "3", "…", String(count)];
  const right = PILE_PITCH * names.length + 10;
  const picture = svg("svg", {
    class: "gather",
    viewBox: `0 12 ${right + 130} 96`,
    role: "img",
    "aria-label": "Pile 1 ends on top, with each next pile underneath",
  });
  names.forEach((name, index) => {
    const x = 8 + PILE_PITCH * index;
    const layer = PICTURE_FLOOR - LAYER_PITCH * (names.length - index);
    picture.append(
      svg("rect", { x, y: 46, width: 44, height: 58, rx: 6 }),
      svg("text", { x: x + 22, y: 81 }, name),
      svg("rect", { x: right + 34, y: layer, width: 88, height: 15, rx: 4 }),
      svg("text", { x: right + 78, y: layer + 12, class: "small" }, index === 0 ? "1 on top" : name),
    );
    const arrowFromLastPile = `M${x - 36} 39q26-36 52 0m-10-3l10 3l1-10`;
    if (index > 0) picture.append(svg("path", { d: arrowFromLastPile }));
  });
  picture.append(svg("text", { x: right + 10, y: 82, class: "equals" }, "="));
  return picture;
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").PickUp} screen
 * @returns {HTMLElement | false} The top cards that have names. A playing card fits under its pile instead.
 */
function namedTops(script, { piles }) {
  const tops = piles.flatMap(({ top }, index) => {
    if (top === undefined || script.faces[top]) return [];
    return html("li", {}, html("b", {}, `Pile ${index + 1}: `), cardLabel(script, top));
  });
  return tops.length > 0 && html("details", { class: "card-list" }, html("summary", {}, "Each pile’s top card"), html("ol", {}, ...tops));
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").PickUp} screen
 * @returns {import("./views.js").View}
 */
export function pickUpView(script, screen) {
  const table = pileTable(script, screen);
  const heights = screen.piles.map(({ height }) => height);
  const steps = html("ol", { class: "steps" }, ...screen.steps.map((step) => html("li", {}, step)));
  if (heights.includes(0)) steps.lastElementChild?.append(" Skip any empty pile.");
  if (screen.top !== null) steps.append(html("li", {}, "The top card is now ", cardLabel(script, screen.top)));

  const isJustCounted = script.upTo && screen.saved.round === 0;
  let check = `${screen.check} You can skip that.`;
  if (isJustCounted) check = `So you have ${counted(deckSize(script), "card")}. If these piles look wrong, press Back.`;
  else if (script.upTo) check = "Your cards should have run out with the last move. If not, the count was wrong: shuffle afresh.";
  return {
    element: html("div", { class: "pick-up" },
      table.element,
      html("p", { class: script.upTo ? "hint found-count" : "hint" }, check),
      html("div", { class: "how" }, pickUpPicture(heights.length), steps),
      namedTops(script, screen)),
    show() {
      table.show({ heights });
      return { announce: `The cards are dealt. ${steps.textContent}`, say: "Pick up" };
    },
  };
}
