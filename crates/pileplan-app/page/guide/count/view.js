// The questions that find how many cards were dealt: all of an uncounted deck, or those before a place was lost.

import { button, h, hint } from "../../common/ui.js";
import { counted, range } from "../../common/words.js";
import { AHEAD_CAPTIONS } from "../deal/view.js";
import { numberField, numbersForm } from "../parts.js";
import { placeOf } from "../place.js";
import { heightsAfter } from "../script.js";
import { pileTable } from "../table.js";
import { openDialog, takeCount } from "../update.js";
import { timesCounted, verdictOf } from "./tally.js";

/** @import { View } from "../../common/ui.js" */
/** @import { CountPrompts } from "../../rust.d.ts" */
/** @import { Claim, Drawn, Guide, Host, ScreenOf, Tally } from "../state.d.ts" */

/**
 * The deal that is being counted, and the moves of it that can have been made.
 * @type {(guide: Guide) => { deal: ScreenOf<"deal">, moves: number[], isLost: boolean }}
 */
function dealOf(guide) {
  const { screen } = placeOf(guide);
  if (screen.action === "deal") return { deal: screen, moves: screen.moves, isLost: true };
  const deal = /** @type {ScreenOf<"deal">} */ (guide.plan.screens[0]);
  // A quick dealer may have made the move that was showing, and those shown after it.
  return { deal, moves: deal.moves.slice(0, (guide.departure?.dealt ?? Infinity) + 1 + AHEAD_CAPTIONS.length), isLost: false };
}

/** Takes in what the dealer says, and goes on if that settles it. @type {(guide: Guide, claim: Claim) => void} */
export function addClaim(guide, claim) {
  const { moves, isLost } = dealOf(guide);
  const claims = [...(guide.visit.tally?.claims ?? []), claim];
  const verdict = verdictOf(moves, claims);
  const count = verdict?.pile === undefined ? verdict?.cards : undefined;
  // A hand that is more than a card short is no miscount. A pile may never have been picked up.
  const isFarOff = isLost && count !== undefined && claims.some((each) => "total" in each && Math.abs(each.total - count) > 1);
  guide.dialog = undefined;
  if ("lastPile" in claim) guide.visit.tally = { claims, asking: claim.lastPile };
  else if (!verdict || isFarOff || (count === 0 && !isLost)) guide.visit.tally = { claims, asking: "no fit" };
  else if (count === undefined) guide.visit.tally = { claims };
  else takeCount(guide, count);
}

/** @type {(question: string, ...parts: View[]) => Drawn} */
const ask = (question, ...parts) => ({ body: h("div.count", h("h2", question), ...parts), announce: question, say: question });

/** @type {(host: Host, label: string, cards: number) => View} */
const newShuffle = ({ reshuffle }, label, cards) =>
  reshuffle ? button(label, () => reshuffle(cards)) : h("p", "This file holds only one shuffle. Make a new one with Pileplan.");

/** @type {(guide: Guide, host: Host) => Drawn} */
export function countScreen(guide, host) {
  const { script } = placeOf(guide);
  const { deal, moves, isLost } = dealOf(guide);
  const { claims, asking } = guide.visit.tally ?? { claims: [] };
  const words = /** @type {CountPrompts} */ (script.counting);
  /** @type {(next: Tally["asking"], kept?: Claim[]) => () => void} */
  function turnTo(next, kept = []) {
    return () => (guide.visit.tally = { claims: kept, asking: next });
  }
  const most = deal.moves.length;

  if (asking === "total") {
    const form = numbersForm(numberField("Cards on the table", "total", { min: 1 }), "Go on", (total) => addClaim(guide, { total }));
    return ask(words.total, hint(words.how), form, button("Name the last pile instead", turnTo(undefined)));
  }
  if (asking === "too many") {
    const tooSoon = h("p", "If you stopped too soon, press Back, and deal on.");
    return ask(
      "Are there more cards?",
      tooSoon,
      h("p", words.tooMany),
      newShuffle(host, `Shuffle up to ${2 * most} cards`, 2 * most),
      button("My hand is empty after all", turnTo(undefined)),
    );
  }
  if (asking === "no fit") {
    const toMend = () => {
      Object.assign(guide, { visit: {}, isUnsure: true });
      openDialog(guide, "mend");
    };
    if (isLost)
      return ask(
        "No move fits those piles",
        hint("Some cards were miscounted, or one went onto the wrong pile, or a pile was not picked up."),
        button("Count again, or mend it", toMend),
      );
    return ask(
      "No count fits",
      h("p", words.contradiction),
      button("Count again", turnTo(undefined)),
      newShuffle(host, "Start a new shuffle", most),
    );
  }
  if (claims.length === 0) {
    const table = pileTable(script, deal, {
      choose: (lastPile) => (moves.includes(lastPile) ? () => addClaim(guide, { lastPile }) : undefined),
    });
    return ask(words.lastPile, table, h("div.row", button("Not sure", turnTo("total")), button("I still hold cards", turnTo("too many"))));
  }
  const verdict = verdictOf(moves, claims);
  const pile = asking ?? verdict?.pile ?? 1;
  /** @param {number} height */
  const say = (height) => () => addClaim(guide, { pile, height });
  // A pile that is counted again is not told its height, or a dealer would just agree.
  const isAgain = timesCounted(claims, pile) > 0;
  if (asking || isAgain) {
    const heights = range(0, heightsAfter(moves, deal.piles)[pile - 1] + 1).map((height) => button(height, say(height)));
    return ask(
      words.heights[pile - 1],
      hint(isAgain ? words.again : words.how),
      h("div.pile-counts", heights),
      button("None of these", turnTo("no fit")),
    );
  }
  const height = heightsAfter(moves.slice(0, verdict?.cards), deal.piles)[pile - 1];
  const question = height === 0 ? `Is pile\u00a0${pile} empty?` : `Does pile\u00a0${pile} have exactly ${counted(height, "card")}?`;
  return ask(question, hint(words.how), h("div.row", button("No", turnTo(pile, claims)), button("Yes", say(height))));
}
