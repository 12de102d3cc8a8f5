// The tables that say where each card goes, on a page or on a crib.

import { html } from "./dom.js";
import { cardLabel } from "./parts.js";
import { inGroupsOf } from "./print-rounds.js";

/** Pile numbers come in groups of this many, which the eye can hold. */
const MOVES_TO_A_GROUP = 5;
/** A list comes in blocks of this many lines, so that three fill a page. */
const LINES_TO_A_BLOCK = 11;
/** The longest names, in letters, that fit four and three columns of a list. Longer ones get two. */
const LETTERS_IN_COLUMN = { ofFour: 10, ofThree: 18 };

/**
 * A pile's number. It has a ring if the card goes there face up.
 * @param {import("./script.js").Screen} screen
 * @param {number} pile
 * @returns {HTMLElement}
 */
export function pileMark({ piles }, pile) {
  return html("b", { class: piles[pile - 1].faceUp ? "to-pile ringed" : "to-pile" }, pile);
}

/**
 * A line for every few moves: which they are, their piles in groups, and the cards then in the hand.
 * @param {import("./script.js").Deal} deal
 * @param {number} movesToALine
 * @returns {HTMLTableElement}
 */
export function movesTable(deal, movesToALine) {
  const body = html("tbody");
  let dealt = 0;
  for (const line of inGroupsOf(movesToALine, deal.moves)) {
    const first = dealt + 1;
    dealt += line.length;
    const groups = inGroupsOf(MOVES_TO_A_GROUP, line).map((group) => html("span", {}, ...group.map((pile) => pileMark(deal, pile))));
    body.append(html("tr", {},
      html("th", {}, first === dealt ? first : `${first}–${dealt}`),
      html("td", {}, html("div", { class: "move-groups" }, ...groups)),
      html("td", { class: "still-held" }, deal.moves.length - dealt)));
  }
  const table = html("table", { class: "move-table" }, body);
  table.style.setProperty("--groups", String(movesToALine / MOVES_TO_A_GROUP));
  table.style.setProperty("--digits", String(String(deal.piles.length).length));
  return table;
}

/**
 * Playing cards with their piles: a column for each suit, and the jokers underneath.
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").LookUp} lookUp
 * @returns {HTMLElement}
 */
export function suitsTable(script, lookUp) {
  const table = html("div", { class: "suit-table" });
  /** @param {number | null} entry */
  const cell = (entry) => {
    if (entry === null) return html("div");
    return html("div", { class: "chart-entry" }, cardLabel(script, lookUp.cards[entry]), pileMark(lookUp, lookUp.moves[entry]));
  };
  for (const row of lookUp.grid) {
    const isSuit = row.some((entry) => entry !== null && script.faces[lookUp.cards[entry]]);
    table.append(html("div", { class: isSuit ? "one-suit" : "jokers" }, ...row.map(cell)));
  }
  return table;
}

/**
 * Each pile with the range of cards that it takes.
 * @param {import("./script.js").LookUp} lookUp
 * @returns {HTMLElement}
 */
export function rangesTable(lookUp) {
  const table = html("div", { class: "range-table" });
  for (const [index, { label }] of lookUp.piles.entries()) {
    if (label !== undefined) table.append(html("div", { class: "chart-entry" }, pileMark(lookUp, index + 1), html("bdi", {}, label)));
  }
  return table;
}

/**
 * @param {string[]} names
 * @returns {number}
 */
function columnsForNames(names) {
  if (names.length <= 2 * LINES_TO_A_BLOCK) return 2;
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  if (longest <= LETTERS_IN_COLUMN.ofFour) return 4;
  return longest <= LETTERS_IN_COLUMN.ofThree ? 3 : 2;
}

/**
 * Names with their piles, in blocks whose columns read downwards. Like a dictionary's page, a block
 * is headed by its first and last name. The pile stands first, so that the eye need not cross a gap.
 * @param {import("./script.js").LookUp} lookUp
 * @param {string[]} names
 * @param {number[]} piles The pile of each name.
 * @returns {HTMLElement}
 */
export function namesTable(lookUp, names, piles) {
  const columns = columnsForNames(names);
  const entries = names.map((name, index) => ({ name, pile: piles[index] }));
  const blocks = inGroupsOf(columns * LINES_TO_A_BLOCK, entries);
  const table = html("div", { class: names.length <= 2 * LINES_TO_A_BLOCK ? "name-table few" : "name-table" });
  table.style.setProperty("--columns", String(columns));
  for (const block of blocks) {
    const list = html("div", {}, ...block.map(({ name, pile }) => html("div", { class: "chart-entry" }, pileMark(lookUp, pile), html("bdi", {}, name))));
    list.style.setProperty("--lines", String(Math.ceil(block.length / columns)));
    const heading = html("p", {}, `${lookUp.title}: `, html("bdi", {}, block[0].name), " to ", html("bdi", {}, block[block.length - 1].name));
    table.append(html("section", {}, blocks.length > 1 && heading, list));
  }
  return table;
}
