// The guide's screens: dealing by position, looking cards up, picking up, and the end.

import { button, html, svg } from "./dom.js";

/** @typedef {import("./progress.js").Plan} Plan */
/** @typedef {import("./progress.js").Round} Round */
/**
 * A screen. `show` moves it to a move, and returns what to announce and what to say aloud.
 * @typedef {{ element: HTMLElement, show(dealt: number): { announce: string, say: string } }} View
 */

const MOVES_AHEAD = 6;
const MOST_MATCHES = 8;
const VALUES = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
/** @type {Record<string, [string, string]>} */
const SUITS = { C: ["♣", "clubs"], D: ["♦", "diamonds"], H: ["♥", "hearts"], S: ["♠", "spades"] };
/** @type {Record<string, string>} */
const VALUE_NAMES = { A: "ace", J: "jack", Q: "queen", K: "king" };

/**
 * @param {string} name
 * @returns {{ short: string, long: string, red: boolean } | undefined} Set for a playing card.
 */
function playingCard(name) {
  const [value, suit] = [name.slice(0, -1), name.slice(-1)];
  if (!VALUES.includes(value) || !(suit in SUITS)) return undefined;
  const [symbol, word] = SUITS[suit];
  return { short: `${value}${symbol}\ufe0e`, long: `${VALUE_NAMES[value] ?? value} of ${word}`, red: "DH".includes(suit) };
}

/**
 * @param {string} name
 * @returns {HTMLElement}
 */
function cardLabel(name) {
  const card = playingCard(name);
  return card
    ? html("span", { class: card.red ? "playing red" : "playing", role: "img", "aria-label": card.long }, card.short)
    : html("bdi", { class: "named" }, name);
}

/**
 * @param {Round} round
 * @param {number} pile
 * @returns {string}
 */
function facing(round, pile) {
  return round.piles[pile - 1] === "q" ? "face up" : "face down";
}

/**
 * @param {Round} round
 * @param {number} pile
 * @returns {HTMLElement}
 */
function facingLabel(round, pile) {
  return html("span", { class: round.piles[pile - 1] === "q" ? "facing up" : "facing" }, facing(round, pile));
}

/**
 * The piles as they lie on the table, each in the same spot in every round.
 * @param {Plan} plan
 * @param {Round} round
 * @returns {{ element: HTMLElement, show(heights: number[] | undefined, current: number): void }}
 */
function pileTable(plan, round) {
  const count = Math.max(...plan.rounds.map(({ piles }) => piles.length));
  const element = html("ol", { class: "piles", "aria-label": "The piles" });
  for (const [screen, perRow] of Object.entries({ narrow: count > 15 ? 6 : count > 8 ? 5 : 4, wide: 10 })) {
    const rows = Math.ceil(count / perRow);
    element.style.setProperty(`--${screen}-rows`, String(rows));
    element.style.setProperty(`--${screen}`, String(Math.ceil(count / rows)));
  }
  element.classList.toggle("many", count > 12);
  const piles = [...round.piles].map((type, index) => {
    const height = html("span", { class: "height" });
    const face = html("span", { class: "face" }, html("b", {}, index + 1), type === "q" && html("small", {}, "face up"));
    const pile = html("li", { class: type === "q" ? "pile up" : "pile" }, face, height);
    element.append(pile);
    return { pile, height };
  });
  return {
    element,
    show(heights, current) {
      piles.forEach(({ pile, height }, index) => {
        const text = heights ? String(heights[index]) : "";
        if (height.textContent !== text) height.textContent = text;
        pile.classList.toggle("empty", heights?.[index] === 0);
        pile.ariaCurrent = index + 1 === current ? "true" : null;
      });
      piles[current - 1]?.pile.scrollIntoView({ block: "nearest" });
    },
  };
}

/**
 * @param {Plan} plan
 * @param {Round} round
 * @returns {View}
 */
export function dealView(plan, round) {
  const table = pileTable(plan, round);
  const [call, ahead, hint] = [html("div", { class: "call" }), html("ol", { "aria-label": "The next moves" }), html("p", { class: "hint" })];
  const { moves } = round;
  return {
    element: html("div", { class: "deal" }, call, html("div", { class: "ahead" }, html("span", {}, "then"), ahead), html("div", { class: "felt" }, table.element), hint),
    show(dealt) {
      const pile = moves[dealt];
      let [first, last] = [dealt, dealt];
      while (moves[first - 1] === pile) first -= 1;
      while (moves[last + 1] === pile) last += 1;
      const repeat = last > first && `${dealt - first + 1} of ${last - first + 1} in a row`;
      const name = plan.names[round.order[dealt]];
      // A fresh element restarts its animation, and repeats alternate in shape, so no move looks like the last.
      call.replaceChildren(
        html("div", { class: (dealt - first) % 2 ? "number again" : "number" }, html("small", {}, "pile"), html("b", {}, pile)),
        html("div", { class: "about" }, name !== undefined && cardLabel(name), facingLabel(round, pile), repeat && html("span", { class: "repeat" }, repeat)),
      );
      const next = moves.slice(dealt + 1, dealt + 1 + MOVES_AHEAD);
      ahead.replaceChildren(...next.map((to, index) => html("li", { class: to === moves[dealt + index] && "same" }, to)));
      if (next.length < MOVES_AHEAD) ahead.append(html("li", { class: "word" }, "pick up"));
      hint.textContent = dealt === 0 ? `${plan.opening} Tap to go on.` : round.deal;

      const heights = round.heights.map(() => 0);
      for (let move = 0; move < dealt; move += 1) heights[moves[move] - 1] += 1;
      table.show(heights, pile);
      const say = `${pile}${dealt > first ? " again" : ""}${round.piles[pile - 1] === "q" && round.piles.includes("s") ? ", up" : ""}`;
      const card = name === undefined ? "" : `, ${playingCard(name)?.long ?? name}`;
      return { say, announce: `Pile ${pile}${dealt > first ? " again" : ""}, ${facing(round, pile)}${card}. Move ${dealt + 1}.` };
    },
  };
}

/**
 * @param {string} text
 * @returns {string} Without case or accents.
 */
function foldText(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * @param {Plan} plan
 * @param {Round} round
 * @param {(announce: string, say: string) => void} tell
 * @returns {View}
 */
export function lookUpView(plan, round, tell) {
  const table = pileTable(plan, round);
  const [call, matches] = [html("div", { class: "call" }), html("ul", { class: "matches" })];
  /** @param {number | undefined} index */
  const choose = (index) => {
    const pile = index === undefined ? 0 : round.moves[index];
    call.replaceChildren(
      html("div", { class: pile ? "number" : "number idle" }, html("small", {}, "pile"), html("b", {}, pile || "?")),
      index === undefined
        ? html("div", { class: "about" }, html("span", { class: "hint" }, `${plan.opening} ${round.deal}`))
        : html("div", { class: "about" }, cardLabel(plan.names[index]), facingLabel(round, pile)),
    );
    table.show(undefined, pile);
    if (index !== undefined) tell(`Pile ${pile}, ${facing(round, pile)}: ${plan.names[index]}`, String(pile));
  };
  /** @param {number} index */
  const entry = (index) => {
    const content = html("span", {}, cardLabel(plan.names[index]), html("b", {}, html("span", { class: "unseen" }, " pile "), round.moves[index]));
    return button(content, {}, () => choose(index));
  };

  const keys = plan.names.map((name) => foldText(playingCard(name) ? `${name} ${name.replace("10", "T")} ${playingCard(name)?.long}` : name));
  const search = html("input", { type: "search", placeholder: "Type a few letters", "aria-label": "Find a card", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  search.addEventListener("input", () => {
    const typed = foldText(search.value).trim();
    const words = typed.split(/\s+/);
    /** @param {number} index Lower for a better match. */
    const distance = (index) => {
      const exact = keys[index] === typed || (playingCard(plan.names[index]) && keys[index].split(" ", 2).includes(typed));
      return exact ? 0 : keys[index].startsWith(typed) ? 1 : 2;
    };
    const found = typed ? [...keys.keys()].filter((index) => words.every((word) => keys[index].includes(word))) : [];
    found.sort((a, b) => distance(a) - distance(b));
    matches.replaceChildren(...found.slice(0, MOST_MATCHES).map((index) => html("li", {}, entry(index))));
    if (found.length > MOST_MATCHES) matches.append(html("li", { class: "hint" }, `and ${found.length - MOST_MATCHES} more`));
    if (typed && found.length === 0) matches.append(html("li", { class: "hint" }, "No card matches."));
    choose(found.length === 1 || (found.length > 1 && distance(found[0]) === 0) ? found[0] : undefined);
  });
  search.addEventListener("keydown", (event) => event.key === "Enter" && search.select());

  const grid = html("div", { class: "suits" });
  if (plan.names.every((name) => playingCard(name) || name.endsWith("Joker"))) {
    for (const suit of Object.keys(SUITS)) {
      const held = VALUES.map((value) => plan.names.indexOf(value + suit));
      if (held.some((index) => index >= 0)) grid.append(html("div", {}, ...held.map((index) => (index < 0 ? html("span") : entry(index)))));
    }
    grid.append(html("p", {}, ...plan.names.map((name, index) => !playingCard(name) && entry(index))));
  }
  return {
    element: html("div", { class: "look-up" }, call, search, matches, grid, html("div", { class: "felt" }, table.element)),
    show() {
      choose(undefined);
      return { announce: `${plan.opening} ${round.deal}`, say: "" };
    },
  };
}

/**
 * Each pile hopping onto the next, and the deck that results.
 * @param {number} count
 * @returns {SVGElement}
 */
function pickUpPicture(count) {
  const names = count <= 4 ? Array.from({ length: count }, (_, index) => String(index + 1)) : ["1", "2", "3", "…", String(count)];
  const right = 62 * names.length + 10;
  const picture = svg("svg", { class: "gather", viewBox: `0 0 ${right + 130} 116`, role: "img", "aria-label": "Pile 1 ends on top, with each next pile underneath" });
  names.forEach((name, index) => {
    const [x, y] = [8 + 62 * index, 104 - 17 * (names.length - index)];
    picture.append(
      svg("rect", { x, y: 46, width: 44, height: 58, rx: 6 }),
      svg("text", { x: x + 22, y: 81 }, name),
      svg("rect", { x: right + 34, y, width: 88, height: 15, rx: 4 }),
      svg("text", { x: right + 78, y: y + 12, class: "small" }, index === 0 ? "1 on top" : name),
    );
    if (index > 0) picture.append(svg("path", { d: `M${x - 36} 39q26-36 52 0m-10-3l10 3l1-10` }));
  });
  picture.append(svg("text", { x: right + 10, y: 82, class: "equals" }, "="));
  return picture;
}

/**
 * @param {Plan} plan
 * @param {Round} round
 * @returns {View}
 */
export function pickUpView(plan, round) {
  const table = pileTable(plan, round);
  const steps = html(
    "ol",
    { class: "steps" },
    round.turnBack && html("li", {}, round.turnBack),
    html("li", {}, round.pickUp),
    round.top !== null && html("li", {}, "The top card is now ", cardLabel(round.top)),
  );
  return {
    element: html("div", { class: "pick-up" }, html("h2", {}, "Check the height of each pile"), html("div", { class: "felt" }, table.element), html("div", { class: "how" }, pickUpPicture(round.piles.length), steps)),
    show() {
      table.show(round.heights, 0);
      return { announce: `The round is dealt. The piles should hold ${round.heights.join(", ")}. ${round.turnBack ?? ""} ${round.pickUp}`, say: "Pick up" };
    },
  };
}

/**
 * @param {Plan} plan
 * @param {() => void} restart
 * @returns {View}
 */
export function endView(plan, restart) {
  return {
    element: html("div", { class: "end" }, html("div", { class: "tick", "aria-hidden": "true" }, "✓"), html("h2", {}, "The deck is ready"), html("p", {}, plan.summary), plan.rounds.length > 0 && button("Start again", {}, restart)),
    show: () => ({ announce: "Done. The deck is ready.", say: "Done" }),
  };
}
