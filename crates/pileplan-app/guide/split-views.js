// A split's screens: getting ready, dealing a heap by labels, and clearing the table.

import { dealAgainOffer } from "./deal-again.js";
import { html } from "./dom.js";
import { cardLabel, counted, evenRows, matchItems, searchBox, takeHeading } from "./parts.js";
import { mostPiles } from "./script.js";
import { locateCards } from "./search.js";
import { finishedBox, methodPicture, oddCases, pileMarks, waitingBox } from "./split-pictures.js";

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
  // A phone on its side has room for two rows.
  const wide = Math.min(8, Math.max(5, Math.ceil(piles / 2)));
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
      // A range is an English phrase, even if it starts with a letter that reads from the right.
      html("bdi", { class: only === undefined ? "range large" : "range", dir: "ltr" }, label));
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
  const place = (pile) => (pile === 0 ? "set it aside" : `pile ${pile}`);
  const search = searchBox("Find a card", (typed) => {
    const { found, sure } = typed ? locateCards(script, screen.starts, typed) : { found: [], sure: undefined };
    list.replaceChildren(...matchItems(found, ({ card, pile }) => html("span", { class: "found" }, cardLabel(script, card), html("b", {}, place(pile)))));
    if (typed && found.length === 0) list.append(html("li", { class: "hint" }, "No listed card matches. Go by the labels."));
    table.items.forEach((item, index) => (item.ariaCurrent = index + 1 === sure ? "true" : null));
    const answer = sure === undefined ? "" : place(sure);
    tell(answer, answer);
  });
  const { pause } = screen;
  const stopping = pause && html("details", { class: "stopping" },
    html("summary", {}, `This takes ${pause.length}. Need to stop?`),
    html("p", {}, pause.how, " This page keeps your place."));
  return {
    element: html("div", { class: "sift" },
      takeHeading(screen),
      html("p", { class: "order" }, screen.how),
      stopping,
      table.element,
      list,
      script.names.length > 0 && search),
    show: () => ({ announce: `${screen.take}. ${screen.how}`, say: screen.take ?? "" }),
  };
}

/**
 * @param {import("./script.js").Overview} overview
 * @param {number} piles
 * @returns {string}
 */
export function whatToFetch({ length, slips }, piles) {
  const things = slips > 0 ? `, two empty boxes and ${counted(slips, "slip")} of paper` : " and an empty box";
  return `Allow ${length}; you can stop at any time. You need room for ${counted(piles, "pile")}${things}.`;
}

/**
 * The first screen. Its `steps` are the rules in words, for which it shows a picture.
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Arrange} screen
 * @param {import("./script.js").Overview} overview
 * @returns {import("./views.js").View}
 */
export function readyView(script, screen, overview) {
  const needs = whatToFetch(overview, mostPiles(script, screen));
  return {
    element: html("div", { class: "arrange ready" },
      html("p", { class: "needs" }, needs),
      ...overview.particulars.map((text) => html("p", { class: "particular" }, text)),
      methodPicture(overview),
      html("details", {}, html("summary", {}, "Unsure where a card goes?"), oddCases(overview))),
    show: () => ({ announce: `${screen.heading}. ${needs}`, say: screen.heading }),
  };
}

/**
 * Where the piles go in the two boxes, and which waiting heaps come out to be finished.
 * @param {import("./script.js").Arrange} screen
 * @returns {HTMLElement}
 */
function boxesWhenCleared({ piles, finished, boxed, saved }) {
  /** @typedef {import("./split-pictures.js").Bundle} Bundle */
  /** @type {(kind: Bundle["kind"], marks: string[]) => Bundle[]} */
  const bundles = (kind, marks) => marks.map((mark) => ({ kind, mark }));
  const isFirstStep = saved.round === 0;
  const earlier = bundles("earlier", isFirstStep ? [] : [""]);
  const released = boxed.length - finished;

  const toFinish = bundles("finishing", pileMarks(1, finished));
  const toWait = bundles("waiting", pileMarks(finished + 1, piles.length));
  // A heap in the box has no number.
  const movingOn = pileMarks(1, released).map((mark) => (mark === "…" ? mark : "✓"));
  return html("div", { class: "two-boxes" },
    finishedBox([...earlier, ...toFinish], toFinish.length > 0 ? "Add at the back" : "Nothing goes in"),
    toWait.length > 0 && waitingBox([...toWait, ...earlier], "Add at the front, with slips"),
    released > 0 && waitingBox(bundles("finishing", movingOn), `Then finish the front ${released === 1 ? "heap" : `${released} heaps`}`));
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Arrange} screen
 * @returns {import("./views.js").View}
 */
export function clearingView(script, screen) {
  const table = labelledPiles(script, screen, (_, index) => (index < screen.finished ? "✓ finish" : "wait"));
  table.items.slice(0, screen.finished).forEach((item) => item.classList.add("finished"));
  const contents = screen.boxed.map(({ name, cards: { start, end } }) => {
    const cards = Array.from({ length: end - start }, (_, offset) => html("li", {}, cardLabel(script, start + offset)));
    return html("section", {}, html("h3", {}, name), html("ol", {}, ...cards));
  });
  return {
    element: html("div", { class: "arrange clearing" },
      html("h2", {}, screen.heading),
      boxesWhenCleared(screen),
      html("ol", { class: "steps" }, ...screen.steps.map((step) => html("li", {}, step))),
      dealAgainOffer(screen),
      table.element,
      contents.length > 0 && script.names.length > 0 && html("details", {}, html("summary", {}, "The listed cards, in order"), html("div", { class: "contents" }, ...contents))),
    show: () => ({ announce: `${screen.heading}. ${screen.steps.join(" ")}`, say: screen.heading }),
  };
}
