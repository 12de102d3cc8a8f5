// A dealer who follows a split with no list by the words on its screens, and says what they see.
//
// A card is `{ values, rank }`: what it shows in each column, and what only the hand can tell, its place in the order.

import assert from "node:assert/strict";
import { screenAfter } from "../../../crates/pileplan-app/page/guide/guess/screen.js";

const collator = new Intl.Collator("en", { sensitivity: "base", numeric: true });
/** A count is judged by eye, so it is given only if the guess is off by this factor. */
const FAR_OFF = 2;
/** The dealer says that many are the same if one in this many is. */
const MANY = 4;
/** And that most would go on one pile if this share would. */
const MOST = 0.75;

/** The first `length` letters. A space or a sign counts as an a, and so does all after it. */
const startOf = (value, length) =>
  /^[a-z]*/.exec(value.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase())[0].padEnd(length, "a").slice(0, length);

/** Whether a label of one column takes `value`. */
function takes(label, value) {
  return label.split(", ").some((part) => {
    const number = /^\d+/.exec(value)?.[0];
    const [, most, low, high, least] = /^(?:up to (\d+)|(\d+)(?: to (\d+))?|(\d+) and up)$/.exec(part) ?? [];
    if (most || low || least)
      return Number(low ?? least ?? 0) <= Number(number) && Number(number) <= Number(high ?? low ?? most ?? Infinity);
    if (part === "0–9" || part === "no number") return (number !== undefined) === (part === "0–9");
    if (part === "any other" || part === value) return true;
    const [, first, last = first] = /^([A-Z][a-z]*)(?: to ([A-Z][a-z]*))?$/.exec(part) ?? [];
    return (
      first &&
      /^[a-z]/i.test(value.normalize("NFD")) &&
      startOf(value, first.length) >= first.toLowerCase() &&
      startOf(value, last.length) <= last.toLowerCase()
    );
  });
}

/** How many cards have the commonest value in a column, and the card to pick as a marker. */
function commonest(cards, column) {
  const byValue = new Map();
  for (const card of cards) {
    const value = card.values[column].toLowerCase();
    byValue.get(value)?.push(card) ?? byValue.set(value, [card]);
  }
  const groups = [...byValue.values()];
  const largest = groups.reduce((most, group) => (group.length > most.length ? group : most));
  const middling = cards.toSorted((one, other) => one.rank - other.rank)[cards.length >> 1];
  return { marker: MANY * largest.length >= cards.length ? largest[0] : middling, copies: largest.length };
}

/** The pile that `card` goes on, or -1. */
function pileFor(card, labels, column, marker) {
  const isSame = marker && collator.compare(card.values[column], marker.values[column]) === 0;
  const side = isSame ? "the same" : card.rank < marker?.rank ? "before it" : "after it";
  return labels.findIndex((label) =>
    label.split(" · ").every((part, depth) => (marker && depth === 0 ? part === side : takes(part, card.values[column + depth]))),
  );
}

/** What there is to say of the heap in the hand, if anything. */
function findingOn(cards, screen, column, hand) {
  const offered = (finding) => screen.offers.some(([each]) => each === finding);
  const isDealt = screen.labels.length > 0;
  const isAlike = cards.every(({ rank }) => rank === cards[0].rank);
  if (!isDealt) return cards.length > hand && !isAlike ? "big" : undefined;
  if (cards.length <= hand || isAlike) return isAlike ? "alike" : "small";
  const { copies } = commonest(cards, column);
  const { size } = screen.turn.held;
  if (copies === cards.length && offered("same")) return "same";
  if (cards.length > FAR_OFF * size || size > FAR_OFF * cards.length) return cards.length;
  if (!offered("mostly")) return undefined;
  const labels = screen.labels.map(([label]) => label);
  const middle = cards.toSorted((one, other) => one.rank - other.rank)[cards.length >> 1];
  const onOnePile = () => cards.filter((card) => pileFor(card, labels, column) === pileFor(middle, labels, column)).length;
  return MANY * copies >= cards.length || (!offered("same") && onOnePile() >= MOST * cards.length) ? "mostly" : undefined;
}

/** Gives the finished box, the cards that were set aside, the number dealt, and all that was said. */
export function followGuess(script, cards) {
  const { hand, ladders } = script.guess;
  const result = { finished: [], aside: [], dealt: 0, said: ["next"] };
  const look = () => screenAfter(script, script.guess, result.said);
  const finish = (pile) => {
    assert.ok(pile.length <= hand || pile.every(({ rank }) => rank === pile[0].rank), "too many to arrange");
    result.finished.push(...pile.toSorted((one, other) => one.rank - other.rank));
  };
  const waiting = [cards];
  while (look().action !== "end") {
    const heap = waiting.pop();
    let screen = look();
    const column = () =>
      ladders.findIndex((ladder) => new RegExp(`(Deal by|whose) ${ladder.column.replace(/[()]/g, "\\$&")}`).test(screen.steps[0]));
    for (let finding; (finding = findingOn(heap, screen, column(), hand)); screen = look()) result.said.push([0, finding]);
    result.said.push("next");
    if (screen.labels.length === 0) {
      finish(heap);
      continue;
    }
    const labels = screen.labels.map(([label]) => label);
    const first = heap.reduce((one, other) => (other.rank < one.rank ? other : one));
    const marker = screen.steps[0].startsWith("Find")
      ? first
      : screen.steps[0].startsWith("Pick")
        ? commonest(heap, column()).marker
        : undefined;
    const piles = labels.map(() => []);
    const read = column();
    for (const card of heap) (piles[pileFor(card, labels, read, marker)] ?? result.aside).push(card);
    result.dealt += heap.length;

    look().labels.forEach(([, guessed], index) => {
      const pile = piles[index];
      const isAlike = pile.every(({ rank }) => rank === pile[0].rank);
      const found = pile.length === 0 ? "empty" : pile.length <= hand ? "small" : isAlike ? "alike" : "big";
      if (found !== guessed) result.said.push([index + 1, found]);
    });
    for (const step of look().steps) {
      const numbered = /pile ([\d, ]+)/
        .exec(step)[1]
        .split(",")
        .map((number) => piles[number - 1]);
      if (step.startsWith("Finish")) numbered.forEach(finish);
      else waiting.push(...numbered);
    }
    result.said.push("next");
  }
  assert.equal(waiting.length, 0);
  return result;
}
