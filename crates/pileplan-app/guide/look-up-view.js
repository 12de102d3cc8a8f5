// The screen for dealing by chart: the dealer finds each card, and is shown its pile.

import { button, html } from "./dom.js";
import { cardLabel, facing, facingLabel, matchItems, searchBox, takeHeading } from "./parts.js";
import { findCards } from "./search.js";
import { pileTable } from "./table.js";

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").LookUp} screen
 * @param {import("./views.js").Tell} tell
 * @returns {import("./views.js").View}
 */
export function lookUpView(script, screen, tell) {
  const table = pileTable(script, screen);
  const call = html("div", { class: "call" });
  const list = html("ul", { class: "matches" });
  const { cards, moves } = screen;
  /** @param {number | undefined} entry */
  const choose = (entry) => {
    const pile = entry === undefined ? 0 : moves[entry];
    const about = entry === undefined ? [html("span", { class: "hint" }, screen.how)] : [cardLabel(script, cards[entry]), facingLabel(screen, pile)];
    call.replaceChildren(
      html("div", { class: pile ? "number" : "number idle" }, html("small", {}, "pile"), html("b", {}, pile || "?")),
      html("div", { class: "about" }, ...about),
    );
    table.show({ current: pile });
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
