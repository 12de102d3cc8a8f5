// The screens after a deal: gathering the piles, and the end.

import { button, fold, h, numbered } from "../../common/ui.js";
import { counted, range } from "../../common/words.js";
import { cardLabel, finalOrder } from "../parts.js";
import { placeOf } from "../place.js";
import { deckSize } from "../script.js";
import { pileTable } from "../table.js";
import { restart } from "../update.js";
import { missedView } from "../walk/view.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Drawn, Guide, Host, Screen, ScreenOf, Script } from "../state.d.ts" */

/** The picture names this many piles. Of more, it shows the first three and the last. */
const MOST_PICTURED = 4;
/** In the picture's own units: from one pile to the next, from one layer of the deck to the next, and where they all stand. */
const [PILE_PITCH, LAYER_PITCH, FLOOR] = [62, 17, 104];

/** Each pile hopping onto the next, and the deck that results. @type {(count: number) => View} */
function pickUpPicture(count) {
  const names = count <= MOST_PICTURED ? range(1, count + 1) : [1, 2, 3, "…", count];
  const right = PILE_PITCH * names.length + 10;
  const piles = names.map((name, index) => {
    const x = 8 + PILE_PITCH * index;
    const layer = FLOOR - LAYER_PITCH * (names.length - index);
    const arrowFromLastPile = `M${x - 36} 39q26-36 52 0m-10-3l10 3l1-10`;
    return [
      h("rect", { x, y: 46, width: 44, height: 58, rx: 6 }),
      h("text", { x: x + 22, y: 81 }, name),
      h("rect", { x: right + 34, y: layer, width: 88, height: 15, rx: 4 }),
      h("text", { x: right + 78, y: layer + 12, class: "small" }, index === 0 ? "1 on top" : name),
      index > 0 && h("path", { d: arrowFromLastPile }),
    ];
  });
  const props = {
    class: "gather",
    viewBox: `0 12 ${right + 130} 96`,
    role: "img",
    "aria-label": "Pile 1 ends on top, with each next pile underneath",
  };
  return h("svg", props, piles, h("text", { x: right + 10, y: 82, class: "equals" }, "="));
}

/** @type {(script: Script, screen: Screen) => View} */
const dealtTable = (script, screen) => pileTable(script, screen, { heights: screen.piles.map(({ height }) => height) });

/** @type {(script: Script, screen: ScreenOf<"pick-up">) => string} */
function howToCheck(script, screen) {
  if (!script.upTo) return `${screen.check} You can skip that.`;
  if (screen.saved.round === 0) return `So you have ${counted(deckSize(script), "card")}. If these piles look wrong, press Back.`;
  return "Your cards should have run out with the last move. If not, the count was wrong: shuffle afresh.";
}

/** @type {(script: Script, screen: ScreenOf<"pick-up">) => Drawn} */
export function pickUpScreen(script, screen) {
  const { piles, steps, top } = screen;
  const topCard = top === null ? [] : [[`${script.phrases.topCard} `, cardLabel(script, top)]];
  // A playing card fits under its pile instead.
  const tops = piles.flatMap(({ top }, index) =>
    top === undefined || script.faces[top] ? [] : [[h("b", `Pile ${index + 1}: `), cardLabel(script, top)]],
  );
  const body = h(
    "div.pick-up",
    dealtTable(script, screen),
    h("p", { class: script.upTo ? "hint found-count" : "hint" }, howToCheck(script, screen)),
    h("div.how", pickUpPicture(piles.length), numbered([...steps, ...topCard], { class: "steps" })),
    tops.length > 0 && fold("Each pile’s top card", { class: "card-list" }, numbered(tops)),
  );
  return { body, announce: `The cards are dealt. ${steps.join(" ")}`, say: "Pick up" };
}

/** @type {(guide: Guide, host: Host) => View} */
function waysToGoAgain(guide, { reshuffle }) {
  const { fairness, hands, screens } = guide.plan;
  if (!fairness) return screens.length > 1 && button("Start again", () => restart(guide));
  if (reshuffle) return button(hands ? "Deal new hands" : "Shuffle again", () => reshuffle(), { class: "primary" });
  return [h("p.warning", fairness.repeat), button(`Deal the same ${hands ? "moves" : "shuffle"} again`, () => restart(guide))];
}

/** @type {(guide: Guide, screen: ScreenOf<"end">, host: Host) => Drawn} */
export function endScreen(guide, screen, host) {
  const { script } = placeOf(guide);
  const { title, heading, steps, piles } = screen;
  // Hands stay on the table, so they are shown in place of the tick.
  const body = h(
    "div.end",
    piles.length === 0 && h("div", { class: "tick", "aria-hidden": true }, "✓"),
    h("h2", heading),
    steps.map((step) => h("p", step)),
    piles.length > 0 && dealtTable(script, screen),
    missedView(guide),
    host.ending,
    waysToGoAgain(guide, host),
    finalOrder(guide.visit, script, screen),
  );
  return { body, announce: `${title}. ${heading}. ${steps.join(" ")}`.trim(), say: title };
}
