// Draws a frame of "Why it works". Each card keeps its element, so that `why.css` can glide it.

import { html } from "./dom.js";

/** @typedef {import("./story.js").Frame} Frame */

/** A run has a letter as well as a colour, for those who cannot tell the colours apart. */
const RUN_LETTERS = "ABCDEFGH";
/** The table's width, and the widest step from pile to pile, both in cards. */
const TABLE_WIDTH = 8;
const WIDEST_STEP = 1.8;
/** More piles than this stand too close for the word "Pile", and get only a number. */
const MOST_NAMED_PILES = 6;

/**
 * @param {number} index
 * @param {number} count
 * @returns {number} How far this one of a centred row is from its middle.
 */
function fromMiddle(index, count) {
  return index - (count - 1) / 2;
}

/**
 * @param {string} name
 * @param {number} across
 * @returns {HTMLElement}
 */
function placeName(name, across) {
  const element = html("div", { class: "place-name" }, html("span", {}, name));
  element.style.setProperty("--across", String(across));
  return element;
}

/**
 * @param {Frame} frame
 * @returns {string} The picture in words.
 */
export function described({ deck, piles, runs }) {
  const parts = piles.map((cards, index) => `Pile ${index + 1}: ${cards.join(", ") || "empty"}.`);
  if (deck.length > 0) parts.unshift(`The deck, from the top: ${deck.join(", ")}.`);
  if (piles.length === 0) parts.push(...runs.map((cards, index) => `Run ${RUN_LETTERS[index]}: ${cards.join(", ")}.`));
  return parts.join(" ");
}

export class Table {
  /** @type {HTMLElement[]} Card 1 first. */
  #cards;
  /** @type {HTMLElement[]} */
  #pileNames = [];
  #topName = html("div", { class: "place-name of-deck" }, html("span", {}, "Top"));
  #legend = html("div", { class: "legend" });
  #element;

  /**
   * @param {HTMLElement} element
   * @param {Frame[]} frames All that it will have to show.
   */
  constructor(element, frames) {
    this.#element = element;
    this.#cards = frames[0].deck.map((_, index) => html("div", { class: "card" }, html("b", {}, index + 1), html("small")));
    const heights = frames.flatMap(({ piles }) => piles.map((cards) => cards.length));
    element.style.setProperty("--tallest", String(Math.max(1, ...heights)));
    element.replaceChildren(this.#topName, this.#legend, ...this.#cards);
  }

  /** @param {Frame} frame */
  show(frame) {
    this.#element.setAttribute("aria-label", described(frame));
    this.#showDeck(frame.deck);
    this.#showPiles(frame.piles);
    this.#showRuns(frame.runs);
    this.#legend.hidden = frame.piles.length > 0;
  }

  /** @param {number[]} deck Cards stay where they lie while those before them are dealt. */
  #showDeck(deck) {
    const dealt = this.#cards.length - deck.length;
    this.#topName.hidden = deck.length === 0;
    this.#topName.style.setProperty("--across", String(fromMiddle(dealt, this.#cards.length)));
    for (const [index, card] of deck.entries()) {
      const element = this.#cards[card - 1];
      element.classList.remove("on-pile");
      element.style.setProperty("--across", String(fromMiddle(dealt + index, this.#cards.length)));
    }
  }

  /** @param {number[][]} piles */
  #showPiles(piles) {
    const step = Math.min(WIDEST_STEP, TABLE_WIDTH / piles.length);
    const across = piles.map((_, index) => step * fromMiddle(index, piles.length));
    for (const name of this.#pileNames) name.remove();
    this.#pileNames = piles.map((_, index) =>
      placeName(piles.length <= MOST_NAMED_PILES ? `Pile ${index + 1}` : String(index + 1), across[index]),
    );
    this.#element.append(...this.#pileNames);
    for (const [index, cards] of piles.entries()) {
      for (const [depth, card] of cards.entries()) {
        const element = this.#cards[card - 1];
        element.classList.add("on-pile");
        element.style.setProperty("--across", String(across[index]));
        element.style.setProperty("--depth", String(depth));
        element.style.zIndex = String(depth + 1);
      }
    }
  }

  /** @param {number[][]} runs */
  #showRuns(runs) {
    const lines = runs.map((run, index) =>
      html("span", { "data-run": RUN_LETTERS[index] }, `Run ${RUN_LETTERS[index]}: `, html("b", {}, run.join(" "))),
    );
    this.#legend.replaceChildren(...lines);
    for (const [index, element] of this.#cards.entries()) {
      const letter = RUN_LETTERS[runs.findIndex((run) => run.includes(index + 1))] ?? "";
      element.dataset.run = letter;
      element.children[1].textContent = letter;
    }
  }
}
