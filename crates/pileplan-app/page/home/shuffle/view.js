// The Shuffle job's own fields: the number of cards, not knowing it, and hands.

import { button, fold, h, menu, radios, textBox, tickBox } from "../../common/ui.js";
import { counted } from "../../common/words.js";
import { decks } from "../../jobs/store.js";
import { NUMERIC, describedBy, errorLine, namingRow } from "../fields.js";
import { FACE_DOWN } from "../form.js";
import { OPTIONS } from "../options.js";
import { forgetNamed, keepNamed } from "../undo.js";
import { currentDeck, deckOn, withDeck } from "./decks.js";
import { GAMES, dealOfHands, isDealingHands, setNumbers } from "./state.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Form, State } from "../../state.d.ts" */

const COMMON_SIZES = ["40", "52", "60", "99", "100"];

/** What this shuffle does for its user. @type {(form: Form) => string} */
function promise(form) {
  if (isDealingHands(form)) return "One deal makes fair hands, with no shuffling first.";
  if (form.kinds.shuffle !== FACE_DOWN) return "Every order is equally likely, but you will see the cards that you deal face up.";
  return "Every order is equally likely, and you never see a card.";
}

/** @type {(state: State) => View} */
function handsView(state) {
  const { shuffle } = state.form;
  const { game, leftOver } = dealOfHands(shuffle);
  /** @type {Choice[]} */
  const games = GAMES.map(({ name }) => [name, name]);
  /** @param {string} name */
  const choose = (name) => {
    shuffle.isOwnGame = name === "";
    setNumbers(shuffle, GAMES.find((each) => each.name === name)?.numbers ?? []);
  };
  const count = textBox(shuffle.handCount, (text) => setNumbers(shuffle, [undefined, text]), {
    name: "handCount",
    ...NUMERIC,
    ...describedBy(state, "hands"),
  });
  const size = textBox(shuffle.handSize, (text) => setNumbers(shuffle, [undefined, undefined, text]), {
    name: "handSize",
    ...NUMERIC,
    ...describedBy(state, "hand_size"),
  });
  const aboutRest =
    leftOver > 0 &&
    !game &&
    h(
      "fieldset",
      { id: "rest", class: shuffle.rest ? undefined : "asking", tabindex: -1 },
      h("legend", `Does anyone draw from the ${counted(leftOver, "card")} left over, or turn one up?`),
      radios(
        "rest",
        [
          ["drawn", "Yes"],
          ["unused", OPTIONS.rest_unused.label],
        ],
        shuffle.rest,
        (rest) => (shuffle.rest = rest),
      ),
    );
  return h(
    "div",
    { id: "hands" },
    h("label", "Game", menu([...games, ["", "My own numbers"]], game?.name ?? "", choose, { name: "game" })),
    h("div.pair", h("label", OPTIONS.hands.label, count), h("label", "Cards in each", size)),
    aboutRest,
  );
}

/** @type {(state: State) => View} */
function decksView(state) {
  const current = currentDeck(state);
  const chips = [...state.kept.decks].map(([name, deck]) => {
    const label = `${name} · ${deck.upTo ? "up to " : ""}${deck.cards}`;
    const choose = button(label, () => (state.form = withDeck(state.form, name, deck)), { "aria-pressed": name === current });
    return h(
      "span",
      choose,
      name === current && button("✕", () => forgetNamed(state, name, decks.at(name)), { "aria-label": `Forget ${name}` }),
    );
  });
  return h("div", { id: "decks", class: "chips", role: "group", "aria-label": "Your decks" }, chips);
}

/** @type {(state: State) => View} */
export function deckNaming(state) {
  /** @param {string} name */
  const keep = async (name) => {
    const refusal = keepNamed(state, name, decks.at(name), deckOn(state.form));
    if (refusal) return refusal;
    state.form.shuffle.deck = name;
    state.names.deck = "";
    return undefined;
  };
  // Once it is kept, a new fold takes the place of the open one.
  const props = { id: "deck-naming", key: `deck ${state.form.shuffle.deck}` };
  return fold("Name this deck", props, namingRow(state, "deck", "A name to keep these settings under", keep));
}

/** @type {(state: State) => View} */
export function shuffleView(state) {
  const { shuffle } = state.form;
  const count = shuffle.counts[shuffle.mode];
  const sizes = COMMON_SIZES.map((size) =>
    button(size, () => setNumbers(shuffle, [size]), { value: size, "aria-pressed": size === count }),
  );
  const box = textBox(count, (text) => setNumbers(shuffle, [text]), { name: "cards", ...NUMERIC, ...describedBy(state, "cards") });
  /** @type {(mode: "upTo" | "hands", label: string, name: string) => View} */
  const modeBox = (mode, label, name) => tickBox(label, shuffle.mode === mode, (isOn) => (shuffle.mode = isOn ? mode : "exact"), { name });
  return [
    h("p", { class: "hint", id: "promise" }, promise(state.form)),
    h(
      "div",
      { class: "sizes", role: "group", "aria-label": "Cards in the deck" },
      sizes,
      h("label", shuffle.mode === "upTo" ? "Up to" : "Cards", box),
    ),
    errorLine(state, "cards"),
    h("div.shuffle-kinds", modeBox("upTo", OPTIONS.up_to.label, "upTo"), modeBox("hands", "Deal hands", "dealHands")),
    shuffle.mode === "hands" && handsView(state),
    errorLine(state, "hands"),
    errorLine(state, "hand_size"),
    decksView(state),
  ];
}
