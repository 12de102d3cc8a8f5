// The screen for dealing by chart: the dealer finds each card, and is shown its pile.

import { button, h } from "../../common/ui.js";
import { cardLabel, facing, facingLabel, matchesView, searchBox, takeHeading } from "../parts.js";
import { pileTable } from "../table.js";
import { findCards } from "./search.js";

/** @import { Drawn, ScreenOf, Script, Visit } from "../state.d.ts" */

/**
 * Whether a row of the grid is a suit, and not the jokers.
 * @type {(script: Script, screen: ScreenOf<"look-up">, row: (number | null)[]) => boolean}
 */
export const isSuit = ({ faces }, { cards }, row) => row.some((entry) => entry !== null && faces[cards[entry]]);

/** @type {(visit: Visit, script: Script, screen: ScreenOf<"look-up">) => Drawn} */
export function lookUpScreen(visit, script, screen) {
  const { cards, moves, grid, how, take } = screen;
  const typed = visit.typed?.trim();
  const found = typed ? findCards(script, screen, typed) : undefined;
  const chosen = visit.chosen ?? found?.chosen;
  const pile = chosen === undefined ? 0 : moves[chosen];
  /** @param {number} entry */
  const entryButton = (entry) =>
    button(h("span", cardLabel(script, cards[entry]), h("b", h("span.unseen", " pile "), moves[entry])), () => (visit.chosen = entry));
  const rows = grid.map((row) =>
    h(
      isSuit(script, screen, row) ? "div" : "p",
      {},
      row.map((entry) => (entry === null ? h("span") : entryButton(entry))),
    ),
  );
  const about = chosen === undefined ? h("span.hint", how) : [cardLabel(script, cards[chosen]), facingLabel(screen, pile)];
  const body = h(
    "div.look-up",
    takeHeading(take),
    h(
      "div.call",
      h("div", { key: chosen, class: pile ? "number" : "number idle" }, h("small", "pile"), h("b", pile || "?")),
      h("div.about", about),
    ),
    h("div.suits", rows),
    searchBox(visit, "Type a few letters"),
    matchesView(found?.matches ?? [], entryButton, found ? script.phrases.noMatch : ""),
    pileTable(script, screen, { current: pile }),
  );
  if (chosen === undefined) return { body, announce: `${take ?? ""} ${how}`.trim() };
  return { body, announce: `Pile ${pile}, ${facing(screen, pile)}: ${script.names[cards[chosen]]}`, say: String(pile) };
}
