// A split's screens: dealing a heap by labels, and arranging what is finished.

import { dealAgainOffer } from "./deal-again.js";
import { html } from "./dom.js";
import { cardLabel, evenRows, matchItems, searchBox, takeHeading } from "./parts.js";
import { mostPiles } from "./script.js";
import { locateCards } from "./search.js";

/** The sizes of a label, in rem. It takes the first that fits its pile with no word broken. */
const LABEL_SIZES = [2.4, 2, 1.7, 1.45, 1.25, 1.1, 0.95, 0.85, 0.75, 0.65];

/** @param {HTMLElement} pile */
function fitLabel(pile) {
  pile.classList.remove("cramped");
  for (const size of LABEL_SIZES) {
    pile.style.setProperty("--size", `${size}rem`);
    if (pile.scrollHeight <= pile.clientHeight && pile.scrollWidth <= pile.clientWidth) return;
  }
  pile.classList.add("cramped");
}

/**
 * A label needs more width than a number does.
 * @param {number} piles
 * @returns {{ narrow: number, wide: number }} The most abreast on a phone held upright, and on anything wider.
 */
function labelsAbreast(piles) {
  const wide = piles > 12 ? 8 : 5;
  if (piles > 15) return { narrow: 4, wide };
  return { narrow: piles > 8 ? 3 : 2, wide };
}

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
    return html("li", {},
      html("span", { class: "corner" }, html("b", {}, index + 1), html("small", {}, caption(pile, index))),
      only !== undefined && html("bdi", { class: "large" }, only),
      html("bdi", { class: only === undefined ? "range large" : "range" }, label));
  });
  const list = html("ol", { class: "ranges", "aria-label": "The piles" }, ...items);
  for (const [width, abreast] of Object.entries(labelsAbreast(mostPiles(script, screen)))) {
    const { rows, columns } = evenRows(mostPiles(script, screen), abreast);
    list.style.setProperty(`--${width}-rows`, String(rows));
    list.style.setProperty(`--${width}`, String(columns));
  }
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
  new ResizeObserver(() => table.items.forEach(fitLabel)).observe(table.element);
  const list = html("ul", { class: "matches" });
  /** @type {(pile: number) => string} */
  const place = (pile) => (pile === 0 ? "stray: set it aside" : `pile ${pile}`);
  const search = searchBox("Find a card", (typed) => {
    const { found, sure } = typed ? locateCards(script, screen.starts, typed) : { found: [], sure: undefined };
    list.replaceChildren(...matchItems(found, ({ card, pile }) => html("span", { class: "found" }, cardLabel(script, card), html("b", {}, place(pile)))));
    if (typed && found.length === 0) list.append(html("li", { class: "hint" }, "No listed card matches. Go by the labels."));
    table.items.forEach((item, index) => (item.ariaCurrent = index + 1 === sure ? "true" : null));
    const answer = sure === undefined ? "" : place(sure);
    tell(answer, answer);
  });
  return {
    element: html("div", { class: "sift" }, takeHeading(screen), html("p", { class: "order" }, screen.how), table.element, list, script.names.length > 0 && search),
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
      dealAgainOffer(screen),
      screen.piles.length > 0 && table.element,
      contents.length > 0 && script.names.length > 0 && html("details", {}, html("summary", {}, "The listed cards, in order"), html("div", { class: "contents" }, ...contents))),
    show: () => ({ announce: `${screen.heading}. ${screen.steps.join(" ")}`, say: screen.heading }),
  };
}
