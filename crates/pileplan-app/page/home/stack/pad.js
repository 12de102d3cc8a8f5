// Entering an order by tapping playing cards. The pad only edits the text, and the reader says which cards that holds.

import { button, h } from "../../common/ui.js";
import { counted } from "../../common/words.js";
import { PACK, readingOf } from "./state.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Order } from "../../state.d.ts" */

const VALUES = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
const SUITS = [
  ["C", "♣", "clubs"],
  ["D", "♦", "diamonds"],
  ["H", "♥", "hearts"],
  ["S", "♠", "spades"],
];
/** These can be added any number of times. Only a wanted order may have the last two. */
const EXTRAS = [
  ["Joker", "Joker"],
  ["?", "Any card"],
  ["...", "The rest"],
];
/** Keeps a suit from being drawn as an emoji. */
const AS_TEXT = "\ufe0e";

/** @type {(order: Order, hasWildcards: boolean, set: (text: string) => void, clear: () => void) => View} */
export function padView(order, hasWildcards, set, clear) {
  const { text } = order;
  const { cards = [], isPartOfPack = false } = readingOf(order) ?? {};
  /** @param {string} word */
  const add = (word) => set(`${text.trimEnd()} ${word} `.trimStart());
  const rows = SUITS.map(([letter, symbol, suit]) => {
    const keys = VALUES.map((value) => {
      const word = value + letter;
      // A card that is in shows its place under its face, and a second tap does nothing.
      const place = cards.indexOf(word) + 1;
      const isIn = place > 0 || ` ${text}`.endsWith(` ${word} `);
      const face = h(
        "span",
        { class: "DH".includes(letter) ? "playing red" : "playing", role: "img", "aria-label": `${value} of ${suit}` },
        value + symbol + AS_TEXT,
      );
      return button(h("span", face, h("small", place > 0 && `#${place}`)), () => isIn || add(word), {
        value: word,
        "aria-disabled": isIn || undefined,
      });
    });
    return h("div", keys);
  });
  const extras = EXTRAS.slice(0, hasWildcards ? undefined : 1).map(([word, label]) => button(label, () => add(word), { value: word }));
  const size = isPartOfPack || cards.length === PACK ? `${cards.length} of ${PACK}` : cards.length > 0 && counted(cards.length, "card");
  const isEmpty = text.trim() === "";
  const back = button("Delete last", () => set(text.replace(/[^\s,;]+[\s,;]*$/, "")), { disabled: isEmpty });
  return h(
    "div.pad",
    h("div.pad-bar", h("output", isEmpty ? "Tap the top card first" : size), back, button("Clear", clear, { disabled: isEmpty })),
    h("div.suits", rows, h("p", extras)),
  );
}
