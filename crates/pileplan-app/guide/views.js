// The guide's screens: dealing by position, looking cards up, picking up, and the end.

import { button, html, svg } from "./dom.js";
import { cardLabel, inRows, matchItems, searchBox, takeHeading } from "./parts.js";
import { findCards } from "./search.js";
import { arrangeView, siftView } from "./split-views.js";

/** @typedef {import("./script.js").Script} Script */
/** @typedef {import("./script.js").Screen} Screen */
/** @typedef {(announce: string, say: string) => void} Tell */
/**
 * A screen as drawn. `show` moves it to a move, and returns what to announce and what to say aloud.
 * @typedef {{ element: HTMLElement, show(move: number): { announce: string, say: string } }} View
 */

/** As many as fit across a phone. */
const MOVES_AHEAD = 6;

/**
 * @param {Script} script
 * @param {Screen} screen
 * @param {{ tell: Tell, restart: () => void }} guide
 * @returns {View}
 */
export function viewOf(script, screen, { tell, restart }) {
  switch (screen.action) {
    case "deal": return dealView(script, screen);
    case "look-up": return lookUpView(script, screen, tell);
    case "pick-up": return pickUpView(script, screen);
    case "sift": return siftView(script, screen, tell);
    case "arrange": return arrangeView(script, screen);
    case "end": return endView(script, screen, restart);
  }
}

/**
 * @param {Screen} screen
 * @param {number} pile
 * @returns {string}
 */
function facing({ piles }, pile) {
  return piles[pile - 1].faceUp ? "face up" : "face down";
}

/**
 * @param {Screen} screen
 * @param {number} pile
 * @returns {HTMLElement}
 */
function facingLabel(screen, pile) {
  return html("span", { class: screen.piles[pile - 1].faceUp ? "facing up" : "facing" }, facing(screen, pile));
}

/**
 * The piles as they lie on the table, each in the same spot on every screen.
 * @param {Script} script
 * @param {Screen} screen
 * @returns {{ element: HTMLElement, show(heights: number[] | undefined, current: number): void }}
 */
function pileTable(script, screen) {
  const list = html("ol", { class: "piles", "aria-label": "The piles" });
  const count = inRows(list, script, (piles) => ({ narrow: piles > 15 ? 6 : piles > 8 ? 5 : 4, wide: 10 }));
  list.classList.toggle("labelled", screen.action === "look-up" && screen.piles.some(({ label }) => label !== undefined));
  list.classList.toggle("many", count > 12);
  const piles = screen.piles.map(({ faceUp, label }, index) => {
    const height = html("span", { class: "height" });
    const face = html("span", { class: "face" }, html("b", {}, index + 1), faceUp && html("small", {}, "face up"));
    const pile = html("li", { class: faceUp ? "pile up" : "pile" }, face, label !== undefined && screen.action === "look-up" && html("bdi", { class: "label" }, label), height);
    list.append(pile);
    return { pile, height };
  });
  return {
    element: html("div", { class: "felt" }, list),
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
 * @param {Script} script
 * @param {import("./script.js").Deal} screen
 * @returns {View}
 */
function dealView(script, screen) {
  const table = pileTable(script, screen);
  const [call, ahead, hint] = [html("div", { class: "call" }), html("ol", { "aria-label": "The next moves" }), html("p", { class: "hint" })];
  const { moves, piles } = screen;
  const facesDiffer = piles.some(({ faceUp }) => !faceUp);
  return {
    element: html("div", { class: "deal" }, takeHeading(screen), call, html("div", { class: "ahead" }, html("span", {}, "then"), ahead), table.element, hint),
    show(move) {
      const pile = moves[move];
      let [first, last] = [move, move];
      while (moves[first - 1] === pile) first -= 1;
      while (moves[last + 1] === pile) last += 1;
      const repeat = last > first && `${move - first + 1} of ${last - first + 1} in a row`;
      const card = screen.cards.at(move);
      // A fresh element restarts its animation, and repeats alternate in shape, so no move looks like the last.
      call.replaceChildren(
        html("div", { class: (move - first) % 2 ? "number again" : "number" }, html("small", {}, "pile"), html("b", {}, pile)),
        html("div", { class: "about" }, card !== undefined && cardLabel(script, card), facingLabel(screen, pile), repeat && html("span", { class: "repeat" }, repeat)),
      );
      const next = moves.slice(move + 1, move + 1 + MOVES_AHEAD);
      ahead.replaceChildren(...next.map((to, index) => html("li", { class: to === moves[move + index] && "same" }, to)));
      if (next.length < MOVES_AHEAD) ahead.append(html("li", { class: "word" }, "pick up"));
      hint.textContent = move === 0 ? `${screen.opening} Tap to go on.` : screen.how;

      const heights = piles.map(() => 0);
      for (let made = 0; made < move; made += 1) heights[moves[made] - 1] += 1;
      table.show(heights, pile);
      const again = move > first ? " again" : "";
      const name = card === undefined ? "" : `, ${script.faces[card]?.long ?? script.names[card]}`;
      return {
        say: `${pile}${again}${piles[pile - 1].faceUp && facesDiffer ? ", up" : ""}`,
        announce: `Pile ${pile}${again}, ${facing(screen, pile)}${name}. Move ${move + 1}.`,
      };
    },
  };
}

/**
 * @param {Script} script
 * @param {import("./script.js").LookUp} screen
 * @param {Tell} tell
 * @returns {View}
 */
function lookUpView(script, screen, tell) {
  const table = pileTable(script, screen);
  const [call, list] = [html("div", { class: "call" }), html("ul", { class: "matches" })];
  const { cards, moves } = screen;
  /** @param {number | undefined} entry */
  const choose = (entry) => {
    const pile = entry === undefined ? 0 : moves[entry];
    const about = entry === undefined ? [html("span", { class: "hint" }, screen.how)] : [cardLabel(script, cards[entry]), facingLabel(screen, pile)];
    call.replaceChildren(
      html("div", { class: pile ? "number" : "number idle" }, html("small", {}, "pile"), html("b", {}, pile || "?")),
      html("div", { class: "about" }, ...about),
    );
    table.show(undefined, pile);
    if (entry !== undefined) tell(`Pile ${pile}, ${facing(screen, pile)}: ${script.names[cards[entry]]}`, String(pile));
  };
  /** @param {number} entry */
  const entryButton = (entry) => {
    const content = html("span", {}, cardLabel(script, cards[entry]), html("b", {}, html("span", { class: "unseen" }, " pile "), moves[entry]));
    return button(content, {}, () => choose(entry));
  };

  const search = searchBox("Type a few letters", (typed) => {
    const { matches, chosen } = typed ? findCards(script, screen, typed) : { matches: [], chosen: undefined };
    list.replaceChildren(...matchItems(matches, entryButton));
    if (typed && matches.length === 0) list.append(html("li", { class: "hint" }, "No card matches."));
    choose(chosen);
  });

  const rows = screen.grid.map((row) => {
    const isSuit = row.some((entry) => entry !== null && script.faces[cards[entry]]);
    return html(isSuit ? "div" : "p", {}, ...row.map((entry) => (entry === null ? html("span") : entryButton(entry))));
  });
  return {
    element: html("div", { class: "look-up" }, takeHeading(screen), call, search, list, html("div", { class: "suits" }, ...rows), table.element),
    show() {
      choose(undefined);
      return { announce: `${screen.take ?? ""} ${screen.how}`.trim(), say: "" };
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
 * @param {Script} script
 * @param {import("./script.js").PickUp} screen
 * @returns {View}
 */
function pickUpView(script, screen) {
  const table = pileTable(script, screen);
  const heights = screen.piles.map(({ height }) => height);
  const top = screen.top !== null && html("li", {}, "The top card is now ", cardLabel(script, screen.top));
  const steps = html("ol", { class: "steps" }, ...screen.steps.map((step) => html("li", {}, step)), top);
  return {
    element: html("div", { class: "pick-up" }, html("h2", {}, screen.heading), table.element, html("div", { class: "how" }, pickUpPicture(heights.length), steps)),
    show() {
      table.show(heights, 0);
      return { announce: `The cards are dealt. The piles should hold ${heights.join(", ")}. ${screen.steps.join(" ")}`, say: "Pick up" };
    },
  };
}

/**
 * @param {Script} script
 * @param {import("./script.js").End} screen
 * @param {() => void} restart
 * @returns {View}
 */
function endView(script, screen, restart) {
  const tick = html("div", { class: "tick", "aria-hidden": "true" }, "✓");
  return {
    element: html("div", { class: "end" }, tick, html("h2", {}, screen.heading), ...screen.steps.map((step) => html("p", {}, step)), html("p", {}, script.summary), script.screens.length > 1 && button("Start again", {}, restart)),
    show: () => ({ announce: `${screen.title}. ${screen.heading}. ${screen.steps.join(" ")}`.trim(), say: screen.title }),
  };
}
