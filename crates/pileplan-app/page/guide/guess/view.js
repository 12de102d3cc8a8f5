// The screens of a split with no list: the heap in the hand, and the piles that it was dealt onto.

import { button, fold, h, numbered, radios } from "../../common/ui.js";
import { numberField, numbersForm, section, takeHeading } from "../parts.js";
import { labelledPiles } from "../split/view.js";
import { jump, saying, tell } from "../update.js";
import { MOST_CARDS, nameOf } from "./guesser.js";
import { hear, turnAfter } from "./turn.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Finding, GuessScript, Said } from "../../rust.d.ts" */
/** @import { Drawn, GuessScreen, Guide } from "../state.d.ts" */

/** @type {(guide: Guide, screen: GuessScreen) => View} */
function offersView(guide, { offers, piles, turn }) {
  const field = numberField("About how many?", "cards", { min: 0, max: MOST_CARDS, placeholder: turn.held?.size });
  return h(
    "div",
    { class: "findings", role: "group", "aria-label": "If the heap is not as guessed" },
    offers.map(([finding, label]) => button(label, () => tell(guide, [0, finding]))),
    piles.length > 0 && numbersForm(field, "OK", (cards) => tell(guide, [0, cards])),
  );
}

/** @type {(guide: Guide, guess: GuessScript, screen: GuessScreen) => View} */
function holdingView(guide, { words }, screen) {
  const { heading, steps, piles, turn } = screen;
  return h(
    piles.length > 0 ? "div.sift.guess" : "div.held-heap.guess",
    takeHeading(heading),
    h("p.order", steps),
    turn.step === 1 &&
      piles.length > 0 &&
      fold("Need to stop?", { class: "stopping" }, h("p", words.pause, " This page keeps your place.")),
    offersView(guide, screen),
    piles.length > 0 && labelledPiles(guide.plan, screen, () => ["", {}]),
  );
}

/** @type {(guide: Guide, guess: GuessScript, screen: GuessScreen) => View} */
function clearingView(guide, { words }, { heading, steps, labels }) {
  const choices = words.ofPile.map(([finding, label]) => /** @type {[string, View]} */ ([String(finding), h("span", label)]));
  const rows = labels.map(([label, finding], index) =>
    h(
      "div",
      { role: "radiogroup", "aria-label": `Pile ${index + 1}: ${label}` },
      h("span.which", h("b", index + 1), " ", h("bdi", { dir: "ltr" }, label)),
      radios(`pile-${index + 1}`, choices, String(finding), (found) => tell(guide, [index + 1, /** @type {Finding} */ (found)])),
    ),
  );
  return h("div.arrange.guess", h("h2", heading), h("p", words.sizes), h("div.pile-sizes", rows), numbered(steps, { class: "steps" }));
}

/** @type {(guide: Guide, guess: GuessScript, screen: GuessScreen) => Drawn} */
export function guessScreen(guide, guess, screen) {
  const { heading, steps, turn } = screen;
  return { body: (turn.held ? holdingView : clearingView)(guide, guess, screen), announce: `${heading}. ${steps.join(" ")}`, say: heading };
}

/** Goes on until a heap is in the hand, and only so many are `left` to wait. @type {(guide: Guide, guess: GuessScript, left: number) => void} */
function skipTo(guide, guess, left) {
  let { mark } = guide;
  const turn = turnAfter(guess, mark.said);
  while (!turn.held || turn.waiting.length > left) {
    /** @type {Said} */
    const said = turn.held ? [0, "empty"] : "next";
    hear(guess, turn, said);
    mark = saying(mark, said);
  }
  jump(guide, mark);
}

/** @type {(guide: Guide, guess: GuessScript, screen: GuessScreen) => View} */
export function waitingView(guide, guess, { turn: { waiting } }) {
  const heaps = waiting.map((heap, left) => button(h("bdi", nameOf(guess, heap) || "The rest"), () => skipTo(guide, guess, left)));
  const choices = heaps.length > 0 && [h("p", "Or tap the one that is at the front now."), h("div.heap-choices", heaps.reverse())];
  return section("Lost your place?", h("p", guess.words.lost), choices);
}
