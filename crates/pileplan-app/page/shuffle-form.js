// The Shuffle job's own fields: the number of cards, not knowing it, and hands.

import { html } from "./dom.js";
import { announceChange, byId, field, form, isHands } from "./form.js";

/** Enough for what is left of nearly any game's deck. */
const USUAL_LIMIT = 100;
/** Each game's values for the fields of these names. */
const GAMES = [
  { name: "Bridge, hearts or spades", fields: { cards: 52, handCount: 4, handSize: 13 } },
  { name: "Euchre", fields: { cards: 24, handCount: 4, handSize: 5 } },
  { name: "Skat", fields: { cards: 32, handCount: 3, handSize: 10 } },
  { name: "Draft packs, cube of 360", fields: { cards: 360, handCount: 24, handSize: 15 } },
  { name: "Draft packs, cube of 540", fields: { cards: 540, handCount: 24, handSize: 15 } },
];

const sizeButtons = form.querySelectorAll(".sizes button");
/** @type {string | undefined} The count from before “I don’t know how many” was ticked. */
let knownCount;
/** @type {string | undefined} */
let countBeforeHands;

/** @returns {string} What this shuffle does for its user. */
function promise() {
  if (isHands()) return "One deal makes fair hands, with no shuffling first.";
  if (field("kind").value !== "stack") return "Every order is equally likely, but you will see the cards that you deal face up.";
  return "Every order is equally likely, and you never see a card.";
}

/** Brings what is shown up to date with the form. */
export function showShuffle() {
  byId("promise").textContent = promise();
  byId("cards-label").textContent = field("upTo").checked ? "Up to" : "Cards";
  for (const size of sizeButtons) size.ariaPressed = String(size.getAttribute("value") === field("cards").value);
  const game = GAMES.find(({ fields }) => Object.entries(fields).every(([name, value]) => field(name).valueAsNumber === value));
  field("game").value = game?.name ?? "";
}

/** Ticking “I don’t know how many” raises the count to a safe limit, and unticking it gives the count back. */
function swapCount() {
  const cards = field("cards");
  if (field("upTo").checked) {
    knownCount = cards.value;
    cards.value = String(Math.max(USUAL_LIMIT, cards.valueAsNumber || 0));
  } else {
    cards.value = knownCount ?? cards.value;
    knownCount = undefined;
  }
}

/** @param {Event} event */
function chooseGame(event) {
  const game = GAMES.find(({ name }) => name === field("game").value);
  if (game) {
    for (const [name, value] of Object.entries(game.fields)) field(name).value = String(value);
  } else {
    // Nothing has changed yet, and the menu must not spring back to the game that these numbers make.
    event.stopPropagation();
    field("handCount").select();
  }
}

export function offerShuffles() {
  field("game").append(...GAMES.map(({ name }) => html("option", {}, name)), html("option", { value: "" }, "My own numbers"));
  field("game").addEventListener("input", chooseGame);
  for (const size of sizeButtons) {
    size.addEventListener("click", () => {
      field("cards").value = size.getAttribute("value") ?? "";
      announceChange();
    });
  }
  // Hands need a count, so each of these two boxes clears the other.
  field("upTo").addEventListener("input", () => {
    field("dealHands").checked = false;
    swapCount();
  });
  field("dealHands").addEventListener("input", () => {
    if (field("upTo").checked) {
      field("upTo").checked = false;
      swapCount();
    }
    // A cube's 540 cards must not stay behind as the size of a shuffle.
    if (field("dealHands").checked) countBeforeHands = field("cards").value;
    else field("cards").value = countBeforeHands ?? field("cards").value;
  });
}
