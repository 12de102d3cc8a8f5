// "Something's wrong": what each pile should hold, and the ways to go on. `src/script/mend.rs` lists the same.

import { h } from "../../common/ui.js";
import { counted, range } from "../../common/words.js";
import { addClaim } from "../count/view.js";
import { waitingView } from "../guess/view.js";
import { rescuesView } from "../intro/view.js";
import { cardList, finalOrder, numberField, numbersForm, section } from "../parts.js";
import { isUncounted, placeOf } from "../place.js";
import { deckSize } from "../script.js";
import { lostPlaceView } from "../split/lost-place.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Guide, Host, Visit } from "../state.d.ts" */

/** A list for each pile, and one for the hand if that is known. @type {(guide: Guide, visit: Visit) => View} */
function holdings(guide, visit) {
  const { script, screen: shown, move } = placeOf(guide);
  const isDealt = shown.action === "pick-up";
  const screen = isDealt ? script.screens[script.screens.indexOf(shown) - 1] : shown;
  /** @type {(cardsOf: (index: number) => number[]) => View} */
  const eachPile = (cardsOf) => screen.piles.map((_, index) => cardList(visit, script, `Pile ${index + 1}`, cardsOf(index)));
  if (screen?.action === "look-up") return eachPile((index) => screen.cards.filter((_, entry) => screen.moves[entry] === index + 1));
  if (screen?.action === "sift") return eachPile((index) => range(screen.starts[index], screen.starts[index + 1]));
  if (screen?.action === "end") return h("div.whole", finalOrder(visit, script, screen));
  if (screen?.action !== "deal") return undefined;

  const { moves, cards, piles } = screen;
  const dealt = isDealt ? moves.length : move;
  /** @type {(name: string, made: number[]) => View} */
  const held = (name, made) =>
    cardList(
      visit,
      script,
      `${name}: ${counted(made.length, "card")}`,
      made.flatMap((each) => cards[each] ?? []),
    );
  /** @type {number[][]} */
  const onPiles = piles.map(() => []);
  for (const made of range(0, dealt).reverse()) onPiles[moves[made] - 1].push(made);
  const hand = !isDealt && !isUncounted(guide) && h("div.whole", held("In your hand", range(dealt, moves.length)));
  return [onPiles.map((made, index) => held(`Pile ${index + 1}`, made)), hand];
}

/** @type {(guide: Guide) => View} */
function lostMoveView(guide) {
  const { screen } = placeOf(guide);
  if (screen.action !== "deal") return undefined;
  const max = screen.moves.length;
  const field = numberField(isUncounted(guide) ? "Cards on all the piles together" : "Cards left in your hand", "cards", { min: 0, max });
  return section(
    "Lost your place?",
    numbersForm(field, "Find that move", (cards) => addClaim(guide, { total: isUncounted(guide) ? cards : max - cards })),
  );
}

/** @type {(guide: Guide, host: Host) => View} */
function waysOut(guide, { reshuffle }) {
  const { fairness, rescues, upTo, hands } = guide.plan;
  if (!fairness) return rescues.length > 0 && section("Too muddled?", rescuesView(guide));
  const field = numberField(upTo ? "Cards in the deck, at most" : "Cards in the deck", "cards", {
    min: 1,
    defaultValue: deckSize(guide.plan) || undefined,
  });
  const how = reshuffle ? numbersForm(field, hands ? "Deal afresh" : "Shuffle afresh", reshuffle) : h("p.warning", fairness.repeat);
  return section("Not sure, or a wrong count?", h("p", fairness.afresh), how);
}

/**
 * What the dialog holds. A lost place in a split comes first, because its lists run to many screens.
 * @type {(guide: Guide, visit: Visit, host: Host) => View}
 */
export function mendView(guide, visit, host) {
  const lists = section("Mend it where it lies", h("p", placeOf(guide).screen.mend), h("div.holdings", holdings(guide, visit)));
  const { script, screen } = placeOf(guide);
  const waiting = script.guess && screen.action === "guess" && waitingView(guide, script.guess, screen);
  return [waiting, lostPlaceView(guide, visit), lists, lostMoveView(guide), waysOut(guide, host)];
}
