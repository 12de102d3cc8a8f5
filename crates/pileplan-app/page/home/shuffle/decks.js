// A shuffle's settings, kept under a deck's name.

import { withDefaults } from "../../common/storage.js";
import { USUAL_TABLE } from "../form.js";
import { shuffleFrom } from "./state.js";

/** @import { Form, State } from "../../state.d.ts" */

/** As it is stored. @type {(form: Form) => Record<string, unknown>} */
export function deckOn({ shuffle: { mode, counts, handCount, handSize, isOwnGame, rest }, table: { piles, even, maxHeight }, kinds }) {
  const deck = { cards: counts[mode], piles, kind: kinds.shuffle, even, maxHeight, upTo: mode === "upTo", dealHands: mode === "hands" };
  return deck.dealHands ? { ...deck, handCount, handSize, isOwnGame, rest } : deck;
}

/** The form, with a deck's settings. @type {(form: Form, name: string, deck: Record<string, unknown>) => Form} */
export function withDeck(form, name, deck) {
  const shuffle = { ...shuffleFrom({ ...form.shuffle, isOwnGame: false, rest: "", ...deck }, form.shuffle.counts), deck: name };
  const table = { ...withDefaults(USUAL_TABLE, deck), hand: form.table.hand };
  return { ...form, shuffle, table, kinds: withDefaults(form.kinds, { shuffle: deck.kind }) };
}

/** The named deck that the form shows. @type {(state: State) => string | undefined} */
export function currentDeck({ form, kept }) {
  const now = JSON.stringify(deckOn(form));
  const fitting = [...kept.decks]
    .filter(([name, deck]) => JSON.stringify(deckOn(withDeck(form, name, deck))) === now)
    .map(([name]) => name);
  return fitting.includes(form.shuffle.deck) ? form.shuffle.deck : fitting[0];
}
