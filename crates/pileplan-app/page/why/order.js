// The order that "Why it works" sorts: a few cards, numbered from 1.

/** As many cards as fit side by side on a phone. */
const MOST_CARDS = 8;
/** So much of a mistyped word is quoted. */
const MOST_QUOTED = 12;

/** Four runs of two cards: just what two rounds on two piles can sort. */
export const EXAMPLE = [5, 3, 7, 1, 6, 4, 8, 2];

/**
 * Reads "3 1 2" or "3, 1, 2", and also "312", since a phone's number pad may have no space.
 * @param {string} text
 * @returns {{ order: number[] } | { error: string }}
 */
export function readOrder(text) {
  let words = text.split(/[\s,]+/).filter((word) => word !== "");
  const stray = words.find((word) => !/^\d+$/.test(word));
  if (stray !== undefined) return { error: `“${shortened(stray)}” is not a card here. Use only numbers, as in 3 1 2.` };
  if (words.length === 1) words = [...words[0]];
  if (words.length < 2) return { error: "Type at least 2 cards, as in 3 1 2." };
  if (words.length > MOST_CARDS) return { error: `That is ${words.length} cards, and only ${MOST_CARDS} fit here.` };

  const order = words.map(Number);
  const rule = `With ${order.length} cards, use each number from 1 to ${order.length} once.`;
  for (const [place, card] of order.entries()) {
    if (card < 1 || card > order.length) return { error: `There is no card ${shortened(words[place])}. ${rule}` };
    if (order.indexOf(card) < place) return { error: `${card} is there more than once. ${rule}` };
  }
  return { order };
}

/**
 * @param {string} word
 * @returns {string}
 */
function shortened(word) {
  const letters = [...word];
  return letters.length > MOST_QUOTED ? `${letters.slice(0, MOST_QUOTED).join("")}…` : word;
}

/** @returns {number[]} The most cards, in a random order. */
export function mixedOrder() {
  /** @type {number[]} */
  const order = [];
  for (let card = 1; card <= MOST_CARDS; card += 1) order.splice(Math.floor(Math.random() * card), 0, card);
  return order;
}
