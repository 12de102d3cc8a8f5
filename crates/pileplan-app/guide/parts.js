// What several of the guide's screens have in common.

import { button, html } from "./dom.js";

/** As many as fit above a phone's keyboard. */
const MOST_MATCHES = 8;
/** A longer list than two packs is drawn only when it is opened. */
const MOST_AT_ONCE = 108;

/**
 * @param {number} count
 * @param {string} noun
 * @returns {string} As "1 card" or "2 cards".
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {string} label
 * @param {{ min: number, max?: number, value?: number }} limits
 * @param {string} action
 * @param {(count: number) => void} submit
 * @returns {HTMLElement}
 */
export function countForm(label, limits, action, submit) {
  const count = html("input", { type: "number", inputmode: "numeric", required: true, ...limits });
  const form = html("form", { class: "jump" }, html("label", {}, label, count), html("button", {}, action));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(count.valueAsNumber);
  });
  return form;
}

/**
 * @param {string} heading
 * @param {() => void} close
 * @returns {HTMLElement}
 */
export function dialogHeader(heading, close) {
  return html("header", {}, html("h2", {}, heading), button("Close", { class: "primary" }, close));
}

/**
 * @param {string} heading
 * @param {...HTMLElement} parts
 * @returns {HTMLElement}
 */
export function dialogSection(heading, ...parts) {
  return html("section", {}, html("h3", {}, heading), ...parts);
}

/**
 * @param {import("./script.js").Script} script
 * @param {number} card
 * @returns {HTMLElement}
 */
export function cardLabel({ names, faces }, card) {
  const face = faces[card];
  return face
    ? html("span", { class: face.red ? "playing red" : "playing", role: "img", "aria-label": face.long }, face.short)
    : html("bdi", { class: "named" }, names[card]);
}

/**
 * @param {import("./script.js").Screen} screen
 * @returns {HTMLElement | undefined} Which cards to take up, if not the whole deck.
 */
export function takeHeading({ take }) {
  return take === undefined ? undefined : html("h2", { class: "take" }, take);
}

/**
 * @param {number} piles
 * @param {number} mostAbreast
 * @returns {{ rows: number, columns: number }} The fewest rows, as even as they can be.
 */
export function evenRows(piles, mostAbreast) {
  const rows = Math.ceil(piles / mostAbreast);
  return { rows, columns: Math.ceil(piles / rows) };
}

/**
 * @param {string} placeholder
 * @param {(typed: string) => void} changed
 * @returns {HTMLInputElement}
 */
export function searchBox(placeholder, changed) {
  const search = html("input", { type: "search", placeholder, "aria-label": "Find a card", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  search.addEventListener("input", () => changed(search.value.trim()));
  search.addEventListener("keydown", (event) => event.key === "Enter" && search.select());
  return search;
}

/**
 * @template T
 * @param {T[]} matches
 * @param {(match: T) => HTMLElement} draw
 * @returns {HTMLElement[]} An item for each of the first few, and one that counts the rest.
 */
export function matchItems(matches, draw) {
  const items = matches.slice(0, MOST_MATCHES).map((match) => html("li", {}, draw(match)));
  if (matches.length > MOST_MATCHES) items.push(html("li", { class: "hint" }, `and ${matches.length - MOST_MATCHES} more`));
  return items;
}

/**
 * @param {import("./script.js").Screen} screen
 * @param {number} pile
 * @returns {string}
 */
export function facing({ piles }, pile) {
  return piles[pile - 1].faceUp ? "face up" : "face down";
}

/**
 * @param {import("./script.js").Screen} screen
 * @param {number} pile
 * @returns {HTMLElement}
 */
export function facingLabel(screen, pile) {
  return html("span", { class: screen.piles[pile - 1].faceUp ? "facing up" : "facing" }, facing(screen, pile));
}

/**
 * Some cards under a heading that folds them away.
 * @param {import("./script.js").Script} script
 * @param {string} heading
 * @param {number[]} cards
 * @returns {HTMLElement}
 */
export function cardList(script, heading, cards) {
  if (cards.length === 0) return html("p", { class: "card-list" }, heading);
  const list = html("ol");
  const details = html("details", { class: "card-list", open: cards.length <= MOST_AT_ONCE }, html("summary", {}, heading), list);
  const fill = () => {
    if (!details.open || list.hasChildNodes()) return;
    for (const card of cards) list.append(html("li", {}, cardLabel(script, card)));
  };
  details.addEventListener("toggle", fill);
  fill();
  return details;
}
