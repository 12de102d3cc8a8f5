// "Something's wrong": what each pile should hold, and the ways to go on. `src/script/mend.rs` lists the same.

import { button, html } from "./dom.js";
import { cardList } from "./parts.js";
import { deckSize } from "./script.js";

/** @typedef {import("./script.js").Script} Script */
/** @typedef {{ screen: import("./script.js").Screen, move: number }} Place */

/**
 * @param {Script} script
 * @param {Place} place
 * @returns {HTMLElement[]} A list for each pile, and one for the hand if that is known.
 */
function holdings(script, { screen: shown, move }) {
  const isDealt = shown.action === "pick-up";
  const screen = isDealt ? script.screens[script.screens.indexOf(shown) - 1] : shown;
  /** @type {(name: string, count: number, cards: number[]) => HTMLElement} */
  const counted = (name, count, cards) => cardList(script, `${name}: ${count} card${count === 1 ? "" : "s"}`, cards);
  /** @type {(list: HTMLElement) => HTMLElement} */
  const whole = (list) => html("div", { class: "whole" }, list);
  switch (screen?.action) {
    case "deal": {
      const dealt = isDealt ? screen.moves.length : move;
      /** @type {number[][]} */
      const piles = screen.piles.map(() => []);
      for (let made = dealt - 1; made >= 0; made -= 1) piles[screen.moves[made] - 1].push(made);
      const lists = piles.map((made, index) => counted(`Pile ${index + 1}`, made.length, made.flatMap((each) => screen.cards[each] ?? [])));
      return isDealt ? lists : [...lists, whole(counted("In your hand", screen.moves.length - dealt, screen.cards.slice(dealt)))];
    }
    case "look-up":
      return screen.piles.map((_, index) => cardList(script, `Pile ${index + 1}`, screen.cards.filter((_, entry) => screen.moves[entry] === index + 1)));
    case "sift":
      return screen.piles.map((_, index) => {
        const [start, end] = screen.starts.slice(index, index + 2);
        return cardList(script, `Pile ${index + 1}`, Array.from({ length: end - start }, (_, offset) => start + offset));
      });
    case "end":
      return screen.order.length > 0 ? [whole(cardList(script, "The final order, top card first", screen.order))] : [];
    default:
      return [];
  }
}

/**
 * @param {string} label
 * @param {{ min: number, max?: number, value?: number }} limits
 * @param {string} action
 * @param {(count: number) => void} submit
 * @returns {HTMLElement}
 */
function countForm(label, limits, action, submit) {
  const count = html("input", { type: "number", inputmode: "numeric", required: true, ...limits });
  const form = html("form", { class: "jump" }, html("label", {}, label, count), html("button", {}, action));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(count.valueAsNumber);
  });
  return form;
}

/**
 * @param {Script} script
 * @param {Place} place
 * @param {{ toMove(move: number): void, rescue(screen: number): void, reshuffle?: (cards?: number) => void, close(): void }} actions
 * @returns {HTMLElement[]} What the dialog holds.
 */
export function mendParts(script, place, { toMove, rescue, reshuffle, close }) {
  const { screen } = place;
  const { fairness, rescues } = script;
  /** @type {(heading: string, ...parts: HTMLElement[]) => HTMLElement} */
  const section = (heading, ...parts) => html("section", {}, html("h3", {}, heading), ...parts);
  const lists = html("div", { class: "holdings" }, ...holdings(script, place));
  const parts = [section("Mend it where it lies", html("p", {}, screen.mend), lists)];
  if (screen.action === "deal") {
    const cards = screen.moves.length;
    parts.push(section("Lost your place?", countForm("Cards left in your hand", { min: 0, max: cards }, "Go to that move", (left) => toMove(cards - left))));
  }
  if (fairness) {
    const how = reshuffle
      ? countForm("Cards in the deck", { min: 1, value: deckSize(script) || undefined }, "Shuffle afresh", reshuffle)
      : html("p", { class: "warning" }, fairness.repeat);
    parts.push(section("Not sure, or a wrong count?", html("p", {}, fairness.afresh), how));
  } else if (rescues.length > 0) {
    const choices = rescues.map(({ label, screen }) => button(label, {}, () => rescue(screen)));
    parts.push(section("Too muddled?", html("p", {}, "A chart works from whatever order the cards are in now."), ...choices));
  }
  return [html("header", {}, html("h2", {}, "Something’s wrong"), button("Close", { class: "primary" }, close)), ...parts];
}
