// The decks and stacks that were given names.

import { isConfirmed } from "./confirm.js";
import { button, html } from "./dom.js";
import { fillIn, valuesOf } from "./form-memory.js";
import { announceChange, byId } from "./form.js";
import { stored, storedNames } from "./storage.js";

/** What a named deck holds. */
const OF_A_DECK = ["cards", "piles", "kind", "even", "maxHeight", "upTo", "dealHands"];
/** What it also holds if it is dealt into hands. */
const OF_HANDS = ["handCount", "handSize"];
/** A deck from an earlier release has neither field. */
const PLAIN_SHUFFLE = { upTo: false, dealHands: false };

/** Things of one kind, each stored under the name that its owner gave it. */
export class Shelf {
  /** @param {"deck" | "stack"} kind */
  constructor(kind) {
    this.prefix = `pileplan:${kind}:`;
    this.format = `pileplan-${kind}/1`;
  }

  /** @type {(name: string) => import("./storage.js").Stored} */
  at = (name) => stored(this.prefix + name, this.format);

  /** @returns {[string, Record<string, unknown>][]} */
  get all() {
    /** @type {[string, Record<string, unknown>][]} */
    const entries = storedNames(this.prefix).map((name) => [name, this.at(name).read()]);
    return entries.filter(([, value]) => value.format);
  }
}

/**
 * A field for a name, and a button that keeps something under it.
 * @param {string} label
 * @param {Shelf} shelf
 * @param {() => Record<string, unknown>} value
 * @param {(name: string) => void} kept
 * @returns {{ element: HTMLElement, name: HTMLInputElement }}
 */
export function namingRow(label, shelf, value, kept) {
  const name = html("input", { maxlength: 40, autocomplete: "off" });
  /** @param {string} problem */
  const refuse = (problem) => {
    name.setCustomValidity(problem);
    name.reportValidity();
  };
  const submit = () => {
    const given = name.value.trim();
    if (!given) return refuse("Give it a name.");
    if (shelf.at(given).read().format && !isConfirmed(keep, "Replace it?")) return;
    if (!shelf.at(given).write(value())) return refuse("This browser has no room to keep it.");
    kept(given);
  };
  const keep = button("Keep", {}, submit);
  // Enter here must not start dealing, and a name is no reason to plan again.
  name.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    submit();
  });
  name.addEventListener("input", (event) => {
    event.stopPropagation();
    name.setCustomValidity("");
  });
  return { element: html("div", { class: "naming" }, html("label", {}, label, name), keep), name };
}

const decks = new Shelf("deck");
/** The deck last tapped or named. Several may have the same size and table. */
let chosenDeck = "";

/** @returns {import("./form-memory.js").Values} */
function deckOnForm() {
  const deck = valuesOf(OF_A_DECK);
  return deck.dealHands ? { ...deck, ...valuesOf(OF_HANDS) } : deck;
}

/** @returns {[string, Record<string, unknown>][]} */
function namedDecks() {
  return decks.all.map(([name, deck]) => [name, { ...PLAIN_SHUFFLE, ...deck }]);
}

/** @returns {string | undefined} The named deck that the form shows. */
export function currentDeck() {
  const now = Object.entries(deckOnForm());
  const fitting = namedDecks().filter(([, deck]) => now.every(([name, value]) => deck[name] === value)).map(([name]) => name);
  return fitting.includes(chosenDeck) ? chosenDeck : fitting[0];
}

export function showDecks() {
  const current = currentDeck();
  const chips = namedDecks().map(([name, deck]) => {
    const choose = button(`${name} · ${deck.upTo ? "up to " : ""}${deck.cards}`, { "aria-pressed": String(name === current) }, () => {
      chosenDeck = name;
      fillIn([...OF_A_DECK, ...OF_HANDS], deck);
      announceChange();
    });
    const forget = button("✕", { "aria-label": `Forget ${name}` }, () => {
      if (!isConfirmed(forget, "Forget it?")) return;
      decks.at(name).remove();
      announceChange();
    });
    return html("span", {}, choose, name === current && forget);
  });
  byId("decks").replaceChildren(...chips);
}

export function offerDeckNames() {
  const { element } = namingRow("A name to keep these settings under", decks, deckOnForm, (name) => {
    chosenDeck = name;
    byId("deck-naming").removeAttribute("open");
    announceChange();
  });
  byId("deck-naming").append(element);
}
