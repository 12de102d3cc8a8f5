// The guide's screens: which one to draw, and those for looking cards up, picking up, and the end.

import { dealView } from "./deal-view.js";
import { button, html, svg } from "./dom.js";
import { cardLabel, cardList, facing, facingLabel, matchItems, searchBox, takeHeading } from "./parts.js";
import { findCards } from "./search.js";
import { arrangeView, siftView } from "./split-views.js";
import { pileTable } from "./table.js";

/** @typedef {import("./script.js").Script} Script */
/** @typedef {(announce: string, say: string) => void} Tell */
/**
 * A screen as drawn. `show` moves it to a move, and returns what to announce and what to say aloud.
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(move: number, handsFree: import("./hands-free.js").Metronome["state"] | "held") => { announce: string, say: string }} show
 */
/**
 * What a screen can ask of the guide. Only the app can `reshuffle`, with the same count or another.
 * @typedef {{ tell: Tell, restart: () => void, reshuffle?: (cards?: number) => void }} Actions
 */

/**
 * @param {Script} script
 * @param {import("./script.js").Screen} screen
 * @param {Actions} actions
 * @returns {View}
 */
export function viewOf(script, screen, actions) {
  switch (screen.action) {
    case "deal": return dealView(script, screen);
    case "look-up": return lookUpView(script, screen, actions.tell);
    case "pick-up": return pickUpView(script, screen);
    case "sift": return siftView(script, screen, actions.tell);
    case "arrange": return arrangeView(script, screen);
    case "end": return endView(script, screen, actions);
  }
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
    element: html("div", { class: "look-up" }, takeHeading(screen), call, html("div", { class: "suits" }, ...rows), search, list, table.element),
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
  // A playing card fits under its pile, and a name does not.
  const tops = screen.piles.flatMap(({ top }, index) => (top === undefined || script.faces[top] ? [] : html("li", {}, html("b", {}, `Pile ${index + 1}: `), cardLabel(script, top))));
  const named = tops.length > 0 && html("details", { class: "card-list" }, html("summary", {}, "Each pile’s top card"), html("ol", {}, ...tops));
  return {
    element: html("div", { class: "pick-up" }, table.element, html("p", { class: "hint" }, `${screen.check} You can skip that.`), html("div", { class: "how" }, pickUpPicture(heights.length), steps), named),
    show() {
      table.show(heights, 0);
      return { announce: `The cards are dealt. ${screen.steps.join(" ")}`, say: "Pick up" };
    },
  };
}

/**
 * @param {Script} script
 * @param {import("./script.js").End} screen
 * @param {Actions} actions
 * @returns {View}
 */
function endView(script, screen, { restart, reshuffle }) {
  const { fairness } = script;
  const tick = html("div", { class: "tick", "aria-hidden": "true" }, "✓");
  const again = [];
  if (fairness && reshuffle) again.push(button("Shuffle again", { class: "primary" }, () => reshuffle()));
  else if (fairness) again.push(html("p", { class: "warning" }, fairness.repeat), button("Deal the same shuffle again", {}, restart));
  else if (script.screens.length > 1) again.push(button("Start again", {}, restart));
  const order = screen.order.length > 0 && cardList(script, "The final order, top card first", screen.order);
  return {
    element: html("div", { class: "end" }, tick, html("h2", {}, screen.heading), ...screen.steps.map((step) => html("p", {}, step)), ...again, order),
    show: () => ({ announce: `${screen.title}. ${screen.heading}. ${screen.steps.join(" ")}`.trim(), say: screen.title }),
  };
}
