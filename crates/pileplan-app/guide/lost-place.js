// Finds a lost place in a split from one card. `src/script/lost_place.rs` follows the same rule, and explains it.

import { button, html } from "./dom.js";
import { cardLabel, counted, dialogSection, matchItems, searchBox } from "./parts.js";
import { locateCards } from "./search.js";

/**
 * @param {import("./script.js").Screen} screen
 * @param {number} card
 * @returns {import("./script.js").Heap | undefined} The heap with this card that the screen deals or finishes.
 */
function heapOnScreen(screen, card) {
  if (screen.action === "sift") {
    const { starts, heap } = screen;
    return starts[0] <= card && card < starts[starts.length - 1] ? heap : undefined;
  }
  if (screen.action !== "arrange") return undefined;
  return screen.boxed.find(({ cards }) => cards.start <= card && card < cards.end)?.heap;
}

/**
 * @param {import("./script.js").Screen} screen
 * @param {import("./script.js").Heap} heap
 * @param {() => void} goThere
 * @returns {HTMLElement}
 */
function heapButton(screen, heap, goThere) {
  const label = html("span", {},
    html("bdi", {}, heap.name),
    html("small", {}, `About ${counted(heap.size, "card")}. ${screen.title}: ${heap.task}.`));
  return button(label, {}, goThere);
}

/**
 * @param {import("./script.js").Screen} screen
 * @returns {import("./script.js").Heap[]} The heaps that the screen takes up, to deal or to finish.
 */
function heapsTakenUp(screen) {
  if (screen.action === "sift") return [screen.heap];
  return screen.action === "arrange" ? screen.boxed.slice(screen.finished).map(({ heap }) => heap) : [];
}

/**
 * With no list there is no card to look up, but there are few enough heaps to choose among.
 * @param {import("./script.js").Script} script
 * @param {(screen: number) => void} toScreen
 * @returns {HTMLElement}
 */
function lostPlaceByHeap({ screens }, toScreen) {
  const heaps = html("div", { class: "heap-choices" });
  for (const [index, screen] of screens.entries()) {
    for (const heap of heapsTakenUp(screen)) heaps.append(heapButton(screen, heap, () => toScreen(index)));
  }
  const ask = "Choose the heap that you were dealing, or else the front heap of the waiting box.";
  return dialogSection("Lost your place?", html("p", {}, ask), heaps);
}

/**
 * @param {import("./script.js").Script} script
 * @param {number} card
 * @param {(screen: number) => void} toScreen
 * @returns {HTMLElement[]} A button for every heap that the card is ever in, the smallest first.
 */
function heapButtons({ screens }, card, toScreen) {
  const buttons = [];
  for (const [index, screen] of screens.entries()) {
    const heap = heapOnScreen(screen, card);
    if (heap) buttons.unshift(heapButton(screen, heap, () => toScreen(index)));
  }
  return buttons;
}

/**
 * @param {import("./script.js").Script} script
 * @param {(screen: number) => void} toScreen
 * @returns {HTMLElement | undefined} Nothing unless the script is a split with steps to get lost in.
 */
export function lostPlaceByCard(script, toScreen) {
  const hasSteps = script.screens.some(({ action }) => action === "sift");
  if (!hasSteps) return undefined;
  if (script.names.length === 0) return lostPlaceByHeap(script, toScreen);
  const matches = html("ul", { class: "matches" });
  const heaps = html("div", { class: "heap-choices", tabindex: -1, "aria-live": "polite" });

  /** @param {number} card */
  const showHeaps = (card) => {
    const how = " passes through these heaps. Choose the first that fits your whole heap, with any of it that is already dealt.";
    matches.replaceChildren();
    heaps.replaceChildren(html("p", {}, html("b", {}, cardLabel(script, card)), how), ...heapButtons(script, card, toScreen));
  };
  /** @param {{ card: number }} match */
  const cardButton = ({ card }) => button(cardLabel(script, card), {}, () => {
    showHeaps(card);
    heaps.focus();
  });
  const search = searchBox("Its name or number", (typed) => {
    const found = typed ? locateCards(script, [0, script.names.length], typed).found : [];
    heaps.replaceChildren();
    matches.replaceChildren(...matchItems(found, cardButton));
    if (found.length === 1) showHeaps(found[0].card);
    if (typed && found.length === 0) heaps.append(html("p", { class: "hint" }, "No listed card matches. Try another from the same heap."));
  });
  const ask = "Type any card from the heap in your hand, or else from the front heap of the waiting box.";
  return dialogSection("Lost your place?", html("p", {}, ask), search, matches, heaps);
}
