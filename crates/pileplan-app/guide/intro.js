// The screens before the first move: a check of a few cards, and how to lay out the piles.

import { button, html } from "./dom.js";
import { cardLabel, counted, dialogHeader, dialogSection } from "./parts.js";
import { deckSize, mostPiles } from "./script.js";
import { pileTable } from "./table.js";

/** @typedef {import("./script.js").Script} Script */
/** @typedef {"spot-check" | "layout"} Intro */

/**
 * @param {Script} script
 * @returns {Intro[]} In their order. A split begins with a screen of its own.
 */
export function introsOf({ screens: [first], spotCheck }) {
  if (first.action !== "deal" && first.action !== "look-up") return [];
  return spotCheck?.length ? ["spot-check", "layout"] : ["layout"];
}

/**
 * @param {number} place Counted from 1.
 * @param {number} cards
 * @returns {string}
 */
function placeInDeck(place, cards) {
  if (place === 1) return "Top card";
  return place === cards ? "Bottom card" : `Card ${place} from the top`;
}

/**
 * @param {Script} script
 * @returns {string}
 */
export function howToCheck({ beforeCheck }) {
  const counting = "Count from the top of the face-down deck, and keep its order.";
  return beforeCheck ? `${beforeCheck} ${counting}` : counting;
}

/**
 * @param {Script} script
 * @returns {import("./views.js").View}
 */
export function spotCheckView(script) {
  const heading = "Do your cards lie like this?";
  const why = "This plan is for one starting order: from any other, it will not sort your cards.";
  const how = howToCheck(script);
  const spots = (script.spotCheck ?? []).map(({ place, card }) =>
    html("li", {}, html("span", {}, placeInDeck(place, deckSize(script))), cardLabel(script, card)));
  return {
    element: html("div", { class: "intro spot-check" },
      html("h2", {}, heading),
      html("ol", { class: "spots" }, ...spots),
      html("p", {}, `${how} ${why}`)),
    show: () => ({ announce: `${heading} ${how} ${why}`, say: "" }),
  };
}

/**
 * With large text, only the first cards of the check fit, and those alone prove little.
 * @param {HTMLElement} stage
 * @returns {boolean} Whether it had to scroll.
 */
export function scrollToUnseenSpot(stage) {
  const edge = stage.getBoundingClientRect().bottom;
  const unseen = [...stage.querySelectorAll(".spots li")].find((spot) => Math.floor(spot.getBoundingClientRect().bottom) > edge);
  const before = stage.scrollTop;
  unseen?.scrollIntoView({ block: "start" });
  return stage.scrollTop > before;
}

/**
 * @param {Script} script
 * @param {{ rescue(screen: number): void, unknownOrder?: () => void, close(): void }} actions
 * @returns {HTMLElement[]} What the dialog holds when the check fails.
 */
export function mismatchParts({ rescues }, { rescue, unknownOrder, close }) {
  const ways = [];
  if (unknownOrder) {
    ways.push(html("p", {}, "You will look at each card as you deal it."));
    ways.push(button("Plan for cards in any order", { class: "primary" }, unknownOrder));
  } else if (rescues.length > 0) {
    ways.push(html("p", {}, "A chart works from any order: you look each card up as you deal it."));
    ways.push(...rescues.map(({ label, screen }) => button(label, {}, () => rescue(screen))));
  } else {
    ways.push(html("p", {}, "Make a new plan, from the order that the cards really lie in. A split needs no known order."));
  }
  const reverse = "If the top and bottom cards have changed places, deal the whole deck face down onto one pile, and check again.";
  return [
    dialogHeader("This plan is not for this order", close),
    dialogSection("In some other order?", ...ways),
    dialogSection("Just back to front?", html("p", {}, reverse)),
  ];
}

/**
 * @param {Script} script
 * @param {import("./script.js").Deal | import("./script.js").LookUp} screen The first.
 * @returns {string[]}
 */
function howToBegin(script, screen) {
  if (screen.action === "look-up") return ["Hold the deck face down.", "Look at the top card, and tap or type it on the screen. Deal it to the pile that shows."];
  const deck = script.upTo ? "the deck" : `all ${counted(deckSize(script), "card")}`;
  const steps = [`Hold ${deck} face down.`, `Deal the top card to the gold pile, and so on. ${screen.how}`];
  if (script.upTo) steps.push("When the cards run out, press “Hand is empty”.");
  if (script.hands) steps.push(handsInWords(script.hands, screen));
  return steps;
}

/**
 * @param {number[]} hands
 * @param {import("./script.js").Screen} screen
 * @returns {string}
 */
function handsInWords(hands, { piles }) {
  if (piles.length === hands.length) return "Each pile becomes a hand.";
  return `Each pile becomes a hand, but pile ${piles.length} takes the cards left over. Those are not shuffled.`;
}

/**
 * @param {Script} script
 * @param {import("./script.js").Deal | import("./script.js").LookUp} screen The first.
 * @returns {import("./views.js").View}
 */
export function layoutView(script, screen) {
  const count = mostPiles(script, screen);
  const piles = Array.from({ length: count }, (_, index) => screen.piles[index] ?? { height: 0 });
  const table = pileTable(script, screen, piles);
  const heading = `Leave room on your table for ${counted(count, "pile")}, in this order`;
  const steps = howToBegin(script, screen);
  return {
    element: html("div", { class: "intro layout" },
      html("h2", {}, heading),
      table.element,
      html("ol", { class: "steps" }, ...steps.map((step) => html("li", {}, step)))),
    show() {
      table.show({ heights: piles.map(() => 0) });
      return { announce: `${heading}. ${steps.join(" ")}`, say: "" };
    },
  };
}
