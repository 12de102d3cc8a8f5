// The screen for dealing by position: this move and the next three, read from left to right, over the piles.

import { h } from "../../common/ui.js";
import { counted } from "../../common/words.js";
import { cardLabel, facing, facingLabel, takeHeading } from "../parts.js";
import { isUncounted } from "../place.js";
import { heightsAfter } from "../script.js";
import { pileTable } from "../table.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Drawn, Guide, ScreenOf, Script } from "../state.d.ts" */

/** One for each coming move that is shown. Three can be taken in at a glance, and stay large on a phone. */
export const AHEAD_CAPTIONS = ["next", "then", "then"];

/** The moves in a row to one pile that this is among. @type {(moves: number[], move: number) => { before: number, length: number }} */
function streakAt(moves, move) {
  let [first, last] = [move, move];
  while (moves[first - 1] === moves[move]) first -= 1;
  while (moves[last + 1] === moves[move]) last += 1;
  return { before: move - first, length: last - first + 1 };
}

/** A tile for each of the next moves, and one for the end if that is near. @type {(coming: number[]) => View} */
function aheadTiles(coming) {
  return AHEAD_CAPTIONS.slice(0, coming.length + 1).map((caption, index) => {
    const isEnd = index === coming.length;
    return h("li", { class: isEnd ? "word" : undefined }, h("small", caption), h("b", isEnd ? "stop" : coming[index]));
  });
}

/**
 * What the dealer should find if this move is still to be made, and what to do if it is made already.
 * @type {(guide: Guide, inHand: number | undefined, pile: number, height: number) => string | undefined}
 */
function placeCheck({ handsFree, isUnsure }, inHand, pile, height) {
  if (handsFree === "running" || (handsFree === "off" && !isUnsure)) return undefined;
  const ifNotDealt = handsFree === "paused" ? "press Resume" : "deal this card, then tap";
  const cases = `If pile ${pile} has ${counted(height, "card")}, ${ifNotDealt}.\nIf ${height + 1}, you dealt it already: press Next.`;
  return inHand === undefined ? cases : `You should hold ${counted(inHand, "card")}.\n${cases}`;
}

/** @type {(guide: Guide, pile: number) => string} */
function dealingHint({ countIn, isHeld, handsFree }, pile) {
  if (countIn.length > 0) return `Wait for the gold. Pile ${pile} comes first.`;
  if (isHeld) return "Let go to go on, or drag up to go back.";
  return handsFree === "running"
    ? "Tap the piles to pause, hold to wait, drag up to go back."
    : "Deal the top card to the gold pile, then tap.";
}

/** @type {(guide: Guide, script: Script, screen: ScreenOf<"deal">, move: number) => Drawn} */
export function dealScreen(guide, script, screen, move) {
  const { moves, piles } = screen;
  const pile = moves[move];
  const card = screen.cards.at(move);
  const word = guide.countIn.at(0);
  const streak = streakAt(moves, move);
  const heights = heightsAfter(moves.slice(0, move), piles);
  const inHand = isUncounted(guide) ? undefined : moves.length - move;
  const coming = moves.slice(word ? move : move + 1, move + 1 + AHEAD_CAPTIONS.length).slice(0, AHEAD_CAPTIONS.length);
  const check = placeCheck(guide, inHand, pile, heights[pile - 1]);

  // A fresh element restarts its animation, and repeats alternate in shape, so no move looks like the last.
  const strip = h(
    "div",
    { class: "strip", key: `${move} ${word}` },
    word
      ? h("div.number.count-in", h("b", word))
      : h("div", { class: streak.before % 2 ? "number again" : "number" }, h("small", "now: pile"), h("b", pile)),
    h("ol", { class: "ahead", "aria-label": "The next moves" }, aheadTiles(coming)),
    h("i.beat"),
    streak.length > 1 && !word && h("span.repeat", `${streak.before + 1} of ${streak.length} in a row`),
  );
  const body = h(
    "div.deal",
    takeHeading(screen.take),
    strip,
    h(
      "div.about",
      h("p", card !== undefined && cardLabel(script, card), facingLabel(screen, pile)),
      inHand && h("span.in-hand", `${inHand} in hand`),
    ),
    pileTable(script, screen, { heights, current: word ? undefined : pile, next: coming[0] }),
    h("p", { class: check ? "hint checking" : "hint" }, check ?? dealingHint(guide, pile)),
  );

  if (word) return { body, announce: word, say: word };
  const again = streak.before > 0 ? " again" : "";
  const up = piles[pile - 1].faceUp && piles.some(({ faceUp }) => !faceUp) ? ", up" : "";
  const name = card === undefined ? "" : `, ${script.faces[card]?.long ?? script.names[card]}`;
  const announce = `Pile ${pile}${again}, ${facing(screen, pile)}${name}. Move ${move + 1}.`;
  // A call would have the dealer put a card down before making the check.
  return check ? { body, announce: `${announce} ${check}` } : { body, announce, say: `${pile}${again}${up}` };
}
