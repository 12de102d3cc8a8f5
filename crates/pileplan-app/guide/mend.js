// "Something's wrong": what each pile should hold, and the ways to go on. `src/script/mend.rs` lists the same.

import { button, html } from "./dom.js";
import { lostPlaceByCard } from "./lost-place.js";
import { cardList, countForm, counted, dialogHeader, dialogSection } from "./parts.js";

/** @typedef {import("./progress.js").Progress} Progress */

/**
 * @param {Progress} progress
 * @returns {HTMLElement[]} A list for each pile, and one for the hand if that is known.
 */
function holdings({ script, place: { screen: shown, move }, isUncounted }) {
  const isDealt = shown.action === "pick-up";
  const screen = isDealt ? script.screens[script.screens.indexOf(shown) - 1] : shown;
  /** @type {(name: string, count: number, cards: number[]) => HTMLElement} */
  const held = (name, count, cards) => cardList(script, `${name}: ${counted(count, "card")}`, cards);
  /** @type {(list: HTMLElement) => HTMLElement} */
  const whole = (list) => html("div", { class: "whole" }, list);
  switch (screen?.action) {
    case "deal": {
      const dealt = isDealt ? screen.moves.length : move;
      /** @type {number[][]} */
      const piles = screen.piles.map(() => []);
      for (let made = dealt - 1; made >= 0; made -= 1) piles[screen.moves[made] - 1].push(made);
      const lists = piles.map((made, index) => held(`Pile ${index + 1}`, made.length, made.flatMap((each) => screen.cards[each] ?? [])));
      if (isDealt || isUncounted) return lists;
      return [...lists, whole(held("In your hand", screen.moves.length - dealt, screen.cards.slice(dealt)))];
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
 * @param {Progress} progress
 * @param {(move: number) => void} toMove
 * @returns {HTMLElement | undefined}
 */
function lostPlaceForm({ place: { screen }, isUncounted }, toMove) {
  if (screen.action !== "deal") return undefined;
  const limits = { min: 0, max: screen.moves.length };
  if (isUncounted) return countForm("Cards on all the piles together", limits, "Go to that move", toMove);
  return countForm("Cards left in your hand", limits, "Go to that move", (left) => toMove(limits.max - left));
}

/**
 * @param {Progress} progress
 * @param {{ toMove(move: number): void, toScreen(screen: number): void, rescue(screen: number): void, reshuffle?: (cards: number) => void, close(): void }} actions
 * @returns {HTMLElement[]} What the dialog holds.
 */
export function mendParts(progress, { toMove, toScreen, rescue, reshuffle, close }) {
  const { script, place } = progress;
  const { fairness, rescues } = script;
  const lists = html("div", { class: "holdings" }, ...holdings(progress));
  const parts = [dialogHeader("Something’s wrong", close)];

  // This comes first, because a split's lists run to many screens.
  const byCard = lostPlaceByCard(script, toScreen);
  if (byCard) parts.push(byCard);
  parts.push(dialogSection("Mend it where it lies", html("p", {}, place.screen.mend), lists));

  const lostPlace = lostPlaceForm(progress, toMove);
  if (lostPlace) parts.push(dialogSection("Lost your place?", lostPlace));

  if (fairness) {
    const label = script.upTo ? "Cards in the deck, at most" : "Cards in the deck";
    const how = reshuffle
      ? countForm(label, { min: 1, value: progress.plannedCards || undefined }, script.hands ? "Deal afresh" : "Shuffle afresh", reshuffle)
      : html("p", { class: "warning" }, fairness.repeat);
    parts.push(dialogSection("Not sure, or a wrong count?", html("p", {}, fairness.afresh), how));
  } else if (rescues.length > 0) {
    const choices = rescues.map(({ label, screen }) => button(label, {}, () => rescue(screen)));
    parts.push(dialogSection("Too muddled?", html("p", {}, "A chart works from whatever order the cards are in now."), ...choices));
  }
  return parts;
}
