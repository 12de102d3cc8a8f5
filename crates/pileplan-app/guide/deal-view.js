// The screen for dealing by position.

import { html } from "./dom.js";
import { cardLabel, facing, facingLabel, takeHeading } from "./parts.js";
import { pileTable } from "./table.js";

/** As many as fit across a phone, or up a lane. */
const MOVES_AHEAD = 6;

/**
 * @param {import("./script.js").Script} script
 * @param {import("./script.js").Deal} screen
 * @returns {import("./views.js").View}
 */
export function dealView(script, screen) {
  const table = pileTable(script, screen);
  const [call, ahead, hint] = [html("div", { class: "call" }), html("ol", { "aria-label": "The next moves" }), html("p", { class: "hint" })];
  const digits = html("div", { class: table.hasLanes ? "unseen" : "ahead" }, html("span", {}, "then"), ahead);
  const { moves, piles } = screen;
  const facesDiffer = piles.some(({ faceUp }) => !faceUp);
  return {
    element: html("div", { class: "deal" }, takeHeading(screen), call, digits, table.element, hint),
    show(move, handsFree) {
      const pile = moves[move];
      let [first, last] = [move, move];
      while (moves[first - 1] === pile) first -= 1;
      while (moves[last + 1] === pile) last += 1;
      const repeat = last > first && `${move - first + 1} of ${last - first + 1} in a row`;
      const card = screen.cards.at(move);
      // A fresh element restarts its animation, and repeats alternate in shape, so no move looks like the last.
      call.replaceChildren(
        html("div", { class: (move - first) % 2 ? "number again" : "number" }, html("small", {}, "pile"), html("b", {}, pile)),
        html("div", { class: "about" }, card !== undefined && cardLabel(script, card), facingLabel(screen, pile), repeat && html("span", { class: "repeat" }, repeat)),
      );
      const next = moves.slice(move + 1, move + 1 + MOVES_AHEAD);
      ahead.replaceChildren(...next.map((to, index) => html("li", { class: to === moves[move + index] && "same" }, to)));
      if (next.length < MOVES_AHEAD) ahead.append(html("li", { class: "word" }, "pick up"));
      hint.textContent = {
        off: move === 0 ? "Hold the deck face down. Deal its top card to the gold pile, then tap." : screen.how,
        running: "Hold the table to wait. Drag it up to go back.",
        held: "Let go to go on, or drag up to go back.",
        paused: "Paused. Tap to go on.",
      }[handsFree];

      const heights = piles.map(() => 0);
      for (let made = 0; made < move; made += 1) heights[moves[made] - 1] += 1;
      table.show(heights, pile, next);
      const again = move > first ? " again" : "";
      const name = card === undefined ? "" : `, ${script.faces[card]?.long ?? script.names[card]}`;
      return {
        say: `${pile}${again}${piles[pile - 1].faceUp && facesDiffer ? ", up" : ""}`,
        announce: `Pile ${pile}${again}, ${facing(screen, pile)}${name}. Move ${move + 1}.`,
      };
    },
  };
}
