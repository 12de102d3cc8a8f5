// The screen for dealing by position: this move and the next three, read from left to right, over the piles.

import { html } from "./dom.js";
import { cardLabel, counted, facing, facingLabel, takeHeading } from "./parts.js";
import { heightsAfter } from "./script.js";
import { pileTable } from "./table.js";

/** @typedef {import("./script.js").Deal} Deal */
/** @typedef {import("./views.js").Pulse} Pulse */

/** One for each coming move that is shown. Three can be taken in at a glance, and stay large on a phone. */
export const AHEAD_CAPTIONS = ["next", "then", "then"];

/**
 * @param {number[]} moves
 * @param {number} move
 * @returns {{ before: number, length: number }} The moves in a row to one pile that this is among.
 */
function streakAt(moves, move) {
  let first = move;
  while (moves[first - 1] === moves[move]) first -= 1;
  let last = move;
  while (moves[last + 1] === moves[move]) last += 1;
  return { before: move - first, length: last - first + 1 };
}

/**
 * @param {number[]} coming
 * @returns {HTMLElement[]} A tile for each of the next moves, and one for the end if that is near.
 */
function aheadTiles(coming) {
  return AHEAD_CAPTIONS.slice(0, coming.length + 1).map((caption, index) => {
    const isEnd = index === coming.length;
    return html("li", { class: isEnd && "word" }, html("small", {}, caption), html("b", {}, isEnd ? "stop" : coming[index]));
  });
}

/**
 * What the dealer should find if this move is still to be made, and what to do if it is made already.
 * @param {{ inHand: number | undefined, pile: number, height: number }} expected
 * @param {Pulse} pulse
 * @returns {string}
 */
function placeCheck({ inHand, pile, height }, { handsFree }) {
  const ifNotDealt = handsFree === "paused" ? "press Resume" : "deal this card";
  const cases = `If pile ${pile} has ${counted(height, "card")}, ${ifNotDealt}.\nIf ${height + 1}, you dealt it already: press Next.`;
  return inHand === undefined ? cases : `You should hold ${counted(inHand, "card")}.\n${cases}`;
}

/**
 * @param {Deal} screen
 * @param {number} move
 * @param {Pulse} pulse
 * @param {string} check
 * @returns {string}
 */
function dealingHint(screen, move, pulse, check) {
  if (pulse.countIn) return `Wait for the gold. Pile ${screen.moves[move]} comes first.`;
  switch (pulse.handsFree) {
    case "running": return "Tap the piles to pause, hold to wait, drag up to go back.";
    case "held": return "Let go to go on, or drag up to go back.";
    case "paused": return check;
    case "off": return pulse.isUnsure ? check : "Deal the top card to the gold pile, then tap.";
  }
}

/**
 * @param {import("./script.js").Script} script
 * @param {Deal} screen
 * @returns {import("./views.js").View}
 */
export function dealView(script, screen) {
  const { moves, piles } = screen;
  const facesDiffer = piles.some(({ faceUp }) => !faceUp);
  const table = pileTable(script, screen);
  const strip = html("div", { class: "strip" });
  const about = html("div", { class: "about" });
  const hint = html("p", { class: "hint" });
  return {
    element: html("div", { class: "deal" }, takeHeading(screen), strip, about, table.element, hint),
    show(move, pulse) {
      const pile = moves[move];
      const card = screen.cards.at(move);
      const streak = streakAt(moves, move);
      const heights = heightsAfter(moves.slice(0, move), piles);
      const inHand = pulse.isUncounted ? undefined : moves.length - move;
      const firstAhead = pulse.countIn ? move : move + 1;
      const coming = moves.slice(firstAhead, firstAhead + AHEAD_CAPTIONS.length);

      // A fresh element restarts its animation, and repeats alternate in shape, so no move looks like the last.
      const now = pulse.countIn
        ? html("div", { class: "number count-in" }, html("b", {}, pulse.countIn))
        : html("div", { class: streak.before % 2 ? "number again" : "number" }, html("small", {}, "now: pile"), html("b", {}, pile));
      strip.replaceChildren(now, html("ol", { class: "ahead", "aria-label": "The next moves" }, ...aheadTiles(coming)), html("i", { class: "beat" }));
      if (streak.length > 1 && !pulse.countIn) strip.append(html("span", { class: "repeat" }, `${streak.before + 1} of ${streak.length} in a row`));
      about.replaceChildren(html("p", {}, card !== undefined && cardLabel(script, card), facingLabel(screen, pile)));
      if (inHand !== undefined) about.append(html("span", { class: "in-hand" }, `${inHand} in hand`));

      const check = placeCheck({ inHand, pile, height: heights[pile - 1] }, pulse);
      const isChecking = pulse.handsFree === "paused" || (pulse.handsFree === "off" && pulse.isUnsure);
      hint.textContent = dealingHint(screen, move, pulse, check);
      hint.classList.toggle("checking", isChecking);
      table.show({ heights, current: pulse.countIn ? undefined : pile, next: coming[0] });

      if (pulse.countIn) return { say: pulse.countIn, announce: pulse.countIn };
      const again = streak.before > 0 ? " again" : "";
      const up = piles[pile - 1].faceUp && facesDiffer ? ", up" : "";
      const name = card === undefined ? "" : `, ${script.faces[card]?.long ?? script.names[card]}`;
      const announce = `Pile ${pile}${again}, ${facing(screen, pile)}${name}. Move ${move + 1}.`;
      return { say: `${pile}${again}${up}`, announce: isChecking ? `${announce} ${check}` : announce };
    },
  };
}
