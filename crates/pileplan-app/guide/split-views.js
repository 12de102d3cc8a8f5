// A split's screens: dealing a heap by labels, and arranging what is finished.

import { html } from "./dom.js";
import { cardLabel, inRows, matchItems, searchBox, takeHeading } from "./parts.js";
import { locateCards } from "./search.js";

/** A label of more letters than these is set smaller, and then smaller again. */
const [LONG_LABEL, VERY_LONG_LABEL] = [16, 40];

/**
 * The piles as they lie, each in the same spot in every step, with its label in place of a card.
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Screen} screen
 * @param {(pile: import("./script.js").Pile, index: number) => string} caption
 * @returns {{ element: HTMLElement, items: HTMLElement[] }}
 */
function labelledPiles(script, screen, caption) {
  const items = screen.piles.map((pile, index) => {
    const { label = "", only } = pile;
    const { length } = only ?? label;
    const size = length > VERY_LONG_LABEL ? " very-long" : length > LONG_LABEL ? " long" : "";
    return html("li", {},
      html("span", { class: "corner" }, html("b", {}, index + 1), html("small", {}, caption(pile, index))),
      only !== undefined && html("bdi", { class: `large${size}` }, only),
      html("bdi", { class: only === undefined ? `range large${size}` : "range" }, label));
  });
  const list = html("ol", { class: "ranges", "aria-label": "The piles" }, ...items);
  inRows(list, script, (count) => ({ narrow: count > 15 ? 4 : count > 8 ? 3 : 2, wide: count > 12 ? 8 : 5 }));
  return { element: html("div", { class: "felt" }, list), items };
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Sift} screen
 * @param {import("./views.js").Tell} tell
 * @returns {import("./views.js").View}
 */
export function siftView(script, screen, tell) {
  const table = labelledPiles(script, screen, ({ height }) => `≈${height}`);
  const list = html("ul", { class: "matches" });
  /** @type {(pile: number) => string} */
  const place = (pile) => (pile === 0 ? "finished box" : pile > screen.piles.length ? "a waiting heap" : `pile ${pile}`);
  const search = searchBox("Unsure of a card? Type it", (typed) => {
    const { found, sure } = typed ? locateCards(script, screen.starts, typed) : { found: [], sure: undefined };
    list.replaceChildren(...matchItems(found, ({ card, pile }) => html("span", { class: "found" }, cardLabel(script, card), html("b", {}, place(pile)))));
    if (typed && found.length === 0) list.append(html("li", { class: "hint" }, "No listed card matches. Go by the labels."));
    table.items.forEach((item, index) => (item.ariaCurrent = index + 1 === sure ? "true" : null));
    list.scrollIntoView({ block: "nearest" });
    if (sure !== undefined) tell(place(sure), place(sure));
  });
  return {
    element: html("div", { class: "sift" }, takeHeading(screen), html("p", { class: "order" }, screen.how), table.element, search, list),
    show: () => ({ announce: `${screen.take}. ${screen.how}`, say: screen.take ?? "" }),
  };
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Arrange} screen
 * @returns {import("./views.js").View}
 */
export function arrangeView(script, screen) {
  const table = labelledPiles(script, screen, (_, index) => (index < screen.finished ? "✓ finish" : "wait"));
  table.items.slice(0, screen.finished).forEach((item) => item.classList.add("finished"));
  const contents = screen.boxed.map(({ name, cards: { start, end } }) => {
    const cards = Array.from({ length: end - start }, (_, offset) => html("li", {}, cardLabel(script, start + offset)));
    return html("section", {}, html("h3", {}, name), html("ol", {}, ...cards));
  });
  return {
    element: html("div", { class: "arrange" },
      html("h2", {}, screen.heading),
      html("ol", { class: "steps" }, ...screen.steps.map((step) => html("li", {}, step))),
      screen.piles.length > 0 && table.element,
      contents.length > 0 && html("details", {}, html("summary", {}, "The listed cards, in order"), html("div", { class: "contents" }, ...contents))),
    show: () => ({ announce: `${screen.heading}. ${screen.steps.join(" ")}`, say: screen.heading }),
  };
}
