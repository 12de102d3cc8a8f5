// Entering an order by tapping playing cards. The text field holds the order; the pad only edits it.

import { button, html } from "./dom.js";

const VALUES = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
const SUITS = [["C", "♣", "clubs"], ["D", "♦", "diamonds"], ["H", "♥", "hearts"], ["S", "♠", "spades"]];
const PACK = VALUES.length * SUITS.length;
const CARD = /^([2-9AJQK]|10)[CDHS]$/;
/** More repeats than this are meant, as in a pinochle pack. */
const MOST_SLIPS = 4;
/** Keeps a suit from being drawn as an emoji. */
const AS_TEXT = "\ufe0e";

/**
 * @param {string} text
 * @returns {string[]}
 */
function wordsOf(text) {
  return text.toUpperCase().split(/[\s,;]+/).filter(Boolean);
}

/**
 * @param {string} text
 * @returns {string | undefined} How far it has come, if it is the start of a pack, card by card.
 */
export function partOfPack(text) {
  const cards = wordsOf(text).filter((word) => word !== "JOKER");
  const isPart = cards.length < PACK && cards.every((word) => CARD.test(word)) && new Set(cards).size === cards.length;
  return isPart ? `${cards.length} of ${PACK} cards so far.` : undefined;
}

/**
 * @param {string} text
 * @returns {string | undefined} What is amiss, if it is one pack with a card or two entered twice.
 */
export function slipInPack(text) {
  const cards = wordsOf(text).filter((word) => word !== "JOKER");
  const twice = cards.filter((card, place) => cards.indexOf(card) < place);
  if (twice.length === 0 || twice.length > MOST_SLIPS || !cards.every((word) => CARD.test(word))) return undefined;
  const missing = SUITS.flatMap(([suit]) => VALUES.map((value) => value + suit)).filter((card) => !cards.includes(card));
  const lacks = missing.length > 0 && missing.length <= MOST_SLIPS ? ` Missing: ${missing.join(", ")}.` : "";
  return `Entered twice: ${twice.join(", ")}.${lacks}`;
}

/**
 * @param {HTMLInputElement} text
 * @param {[string, string][]} extras Words that can be added any number of times, with their buttons' labels.
 * @returns {{ element: HTMLElement, refresh(): void }}
 */
export function cardPad(text, extras) {
  /** @type {string[]} What was cleared, for Undo to bring back. */
  const cleared = [];
  /** @param {string} value */
  const set = (value) => {
    text.value = value;
    text.scrollTop = text.scrollHeight;
    text.dispatchEvent(new Event("input", { bubbles: true }));
  };
  /** @param {string} word */
  const add = (word) => set(`${text.value.trimEnd()} ${word} `.trimStart());
  const undo = button("Undo", {}, () => set(text.value.trim() ? text.value.replace(/[^\s,;]+[\s,;]*$/, "") : (cleared.pop() ?? "")));
  const clear = button("Clear", {}, () => {
    if (text.value.trim()) cleared.push(text.value);
    set("");
  });
  const count = html("output");

  const rows = SUITS.map(([letter, symbol, suit]) => VALUES.map((value) => {
    const word = value + letter;
    const face = html("span", { class: "DH".includes(letter) ? "playing red" : "playing", role: "img", "aria-label": `${value} of ${suit}` }, value + symbol + AS_TEXT);
    const number = html("small");
    const key = button(html("span", {}, face, number), { value: word }, () => key.ariaDisabled || add(word));
    return { word, number, key };
  }));
  const others = html("p", {}, ...extras.map(([word, label]) => button(label, { value: word }, () => add(word))));
  const grid = html("div", { class: "suits" }, ...rows.map((row) => html("div", {}, ...row.map(({ key }) => key))), others);
  return {
    element: html("div", { class: "pad" }, html("div", { class: "pad-bar" }, count, undo, clear), grid),
    refresh() {
      const words = wordsOf(text.value);
      for (const { word, number, key } of rows.flat()) {
        // A card that is in shows its place under its face, and a second tap does nothing.
        const place = words.indexOf(word) + 1;
        key.ariaDisabled = place > 0 ? "true" : null;
        number.textContent = place > 0 ? `#${place}` : "";
      }
      const cards = new Set(words.filter((word) => CARD.test(word))).size;
      count.textContent = words.length === 0 ? "Tap the top card first" : cards > 0 ? `${cards} of ${PACK}` : "";
      undo.disabled = words.length === 0 && cleared.length === 0;
    },
  };
}
