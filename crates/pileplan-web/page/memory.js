// What the form remembers: its last values, and the decks and stacks that were given names.

import { isConfirmed } from "./confirm.js";
import { button, html } from "./dom.js";
import { byId, field, form } from "./form.js";
import { stored, storedNames } from "./storage.js";

/** The other fields are about one file, and would mislead with the next. */
const REMEMBERED = ["job", "cards", "piles", "kind", "even", "maxHeight", "hand", "from", "to", "fromCards", "toCards"];
/** What a named deck holds. */
const OF_A_DECK = ["cards", "piles", "kind", "even", "maxHeight"];

const lastForm = stored("pileplan:form", "pileplan-form/1");

/**
 * @param {string[]} names
 * @returns {Record<string, string | boolean>}
 */
function valuesOf(names) {
  return Object.fromEntries(names.map((name) => [name, field(name).type === "checkbox" ? field(name).checked : field(name).value]));
}

/**
 * @param {string[]} names
 * @param {Record<string, unknown>} values
 */
function fillIn(names, values) {
  for (const name of names) {
    const [input, value] = [field(name), values[name]];
    const isOffered = !(input instanceof HTMLSelectElement) || [...input.options].some((option) => option.value === value);
    if (typeof value === "boolean") input.checked = value;
    else if (typeof value === "string" && isOffered) input.value = value;
  }
  // A limit must not work unseen.
  if (field("maxHeight").value) byId("heights").setAttribute("open", "");
}

export function rememberForm() {
  lastForm.write(valuesOf(REMEMBERED));
}

export function recallForm() {
  fillIn(REMEMBERED, lastForm.read());
}

/** Tells the form that a field was set by the page. */
export function announceChange() {
  form.dispatchEvent(new Event("input"));
}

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
  name.addEventListener("keydown", (event) => event.key === "Enter" && (event.preventDefault(), submit()));
  name.addEventListener("input", (event) => {
    event.stopPropagation();
    name.setCustomValidity("");
  });
  return { element: html("div", { class: "naming" }, html("label", {}, label, name), keep), name };
}

const decks = new Shelf("deck");
/** The deck last tapped or named. Several may have the same size and table. */
let chosenDeck = "";

/** @returns {string | undefined} The named deck that the form shows. */
export function currentDeck() {
  const now = valuesOf(OF_A_DECK);
  const fitting = decks.all.filter(([, deck]) => OF_A_DECK.every((name) => deck[name] === now[name])).map(([name]) => name);
  return fitting.includes(chosenDeck) ? chosenDeck : fitting[0];
}

export function showDecks() {
  const current = currentDeck();
  const chips = decks.all.map(([name, deck]) => {
    const choose = button(`${name} · ${deck.cards}`, { "aria-pressed": String(name === current) }, () => {
      chosenDeck = name;
      fillIn(OF_A_DECK, deck);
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
  const { element } = namingRow("Its name, kept with its size and table", decks, () => valuesOf(OF_A_DECK), (name) => {
    chosenDeck = name;
    byId("deck-naming").removeAttribute("open");
    announceChange();
  });
  byId("deck-naming").append(element);
}
