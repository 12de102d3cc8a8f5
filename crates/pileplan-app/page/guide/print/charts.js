// The tables that say where each card goes, on a page or on a crib.

import { h } from "../../common/ui.js";
import { isSuit } from "../look-up/view.js";
import { cardLabel } from "../parts.js";
import { inGroupsOf } from "./paper-plan.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Screen, ScreenOf, Script } from "../state.d.ts" */

/** Pile numbers come in groups of this many, which the eye can hold. */
const MOVES_TO_A_GROUP = 5;
/** A list comes in blocks of this many lines, so that three fill a page. */
const LINES_TO_A_BLOCK = 11;
/** The longest names, in letters, that fit four and three columns of a list. Longer ones get two. */
const LETTERS_IN_COLUMN = { ofFour: 10, ofThree: 18 };

/** A pile's number. It has a ring if the card goes there face up. @type {(screen: Screen, pile: number) => View} */
const pileMark = ({ piles }, pile) => h("b", { class: piles[pile - 1].faceUp ? "to-pile ringed" : "to-pile" }, pile);

/** @type {(...parts: View[]) => View} */
const entry = (...parts) => h("div.chart-entry", ...parts);

/**
 * A line for every few moves: which they are, their piles in groups, and the cards then in the hand.
 * @type {(deal: ScreenOf<"deal">, movesToALine: number, size?: string, head?: View) => View}
 */
export function movesTable(deal, movesToALine, size, head) {
  const lines = inGroupsOf(movesToALine, deal.moves).map((line, index) => {
    const [first, last] = [index * movesToALine + 1, index * movesToALine + line.length];
    const groups = inGroupsOf(MOVES_TO_A_GROUP, line).map((group) => h("span", ...group.map((pile) => pileMark(deal, pile))));
    return h(
      "tr",
      h("th", first === last ? first : `${first}–${last}`),
      h("td", h("div.move-groups", groups)),
      h("td.still-held", deal.moves.length - last),
    );
  });
  const style = { "--groups": movesToALine / MOVES_TO_A_GROUP, "--digits": String(deal.piles.length).length };
  return h("table", { class: "move-table", "data-size": size, style }, head, h("tbody", lines));
}

/**
 * Playing cards with their piles: a column for each suit, and the jokers underneath.
 * @type {(script: Script, lookUp: ScreenOf<"look-up">) => View}
 */
export function suitsTable(script, lookUp) {
  /** @param {number | null} place */
  const cell = (place) =>
    place === null ? h("div") : entry(cardLabel(script, lookUp.cards[place]), pileMark(lookUp, lookUp.moves[place]));
  return h(
    "div.suit-table",
    lookUp.grid.map((row) => h("div", { class: isSuit(script, lookUp, row) ? "one-suit" : "jokers" }, row.map(cell))),
  );
}

/** Each pile with the range of cards that it takes. @type {(lookUp: Screen) => View} */
export function rangesTable(lookUp) {
  return h(
    "div.range-table",
    lookUp.piles.map(({ label }, index) => label !== undefined && entry(pileMark(lookUp, index + 1), h("bdi", label))),
  );
}

/**
 * Names with their piles, in blocks whose columns read downwards. Like a dictionary's page, a block
 * is headed by its first and last name. The pile stands first, so that the eye need not cross a gap.
 * @type {(lookUp: Screen, names: string[], piles: number[]) => View}
 */
export function namesTable(lookUp, names, piles) {
  const areFew = names.length <= 2 * LINES_TO_A_BLOCK;
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  const columns = areFew || longest > LETTERS_IN_COLUMN.ofThree ? 2 : longest > LETTERS_IN_COLUMN.ofFour ? 3 : 4;
  const blocks = inGroupsOf(columns * LINES_TO_A_BLOCK, [...names.keys()]).map((block, _, all) => {
    const heading = h("p", `${lookUp.title}: `, h("bdi", names[block[0]]), " to ", h("bdi", names[block[block.length - 1]]));
    const lines = block.map((index) => entry(pileMark(lookUp, piles[index]), h("bdi", names[index])));
    return h("section", all.length > 1 && heading, h("div", { style: { "--lines": Math.ceil(block.length / columns) } }, lines));
  });
  return h("div", { class: areFew ? "name-table few" : "name-table", style: { "--columns": columns } }, blocks);
}
