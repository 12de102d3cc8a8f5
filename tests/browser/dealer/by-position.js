// Deals a deck face down as the screens say, by taps and hands-free.

import assert from "node:assert/strict";
import { CARD, LOOK } from "./person.js";

/** Chances, for each move. */
const [RELOADING, SWITCHING, GETTING_LOST] = [0.04, 0.08, 0.04];
/** The chance of one tap too many after a round, and that a count is the one that is wrong. */
const [TAPPING_ON, MISCOUNTING] = [0.7, 0.5];
/** Milliseconds between two glances at the screen, hands-free: less than a beat. */
const GLANCE = 500;

/** Returns the deck as it lies in the end, top first. */
export async function dealByPosition(person, deck) {
  const { page } = person;
  let hand = [...deck];
  let piles = new Map();
  let lastPile;
  let hasMiscounted = false;
  const height = (pile) => piles.get(Number(pile))?.length ?? 0;
  const counted = (cards) => {
    if (hasMiscounted || !person.has("miscount", MISCOUNTING)) return cards;
    hasMiscounted = true;
    return cards === 0 || person.random() < 0.5 ? cards + 1 : cards - 1;
  };
  const deal = async () => {
    if (hand.length === 0) return person.press("Hand is empty", LOOK);
    lastPile = Number(await person.text(".number b"));
    piles.set(lastPile, [hand.shift(), ...(piles.get(lastPile) ?? [])]);
    return undefined;
  };
  const isDealing = async () => (await person.texts(".stage .deal")).length > 0;

  async function findPlace() {
    const isByHand = /left in your hand/.test(await person.text("dialog"));
    const cards = counted(isByHand ? hand.length : deck.length - hand.length);
    const field = page.locator("section:has(h3:text('Lost your place?')) input");
    await field.fill(String(Math.min(cards, Number(await field.getAttribute("max")))));
    await person.press("Find that move", LOOK);
  }

  /** Says whether something came between the dealer and the next step. */
  async function isInterrupted() {
    if (person.has("reload", RELOADING)) await person.reload();
    else if (person.has("pause or hands-free", SWITCHING)) await person.tap(".play", GLANCE);
    else if (person.has("lost place", GETTING_LOST)) {
      const move = Number(/\d+/.exec(await person.text(".counter")));
      for (let slips = Math.min(move - 1, person.upTo(3)); slips > 0; slips -= 1) await person.press("Back");
      await person.tap(".wrong");
      await findPlace();
    } else return false;
    return true;
  }

  async function dealThenTap() {
    if (await deal()) return;
    if (await isInterrupted()) return;
    const again = await person.tap(".felt");
    if (!(await isDealing()) && person.has("tap too many", TAPPING_ON)) await again();
  }

  /** Hands-free, each gold number that has not been seen before is a call. */
  const isNewCall = () =>
    page.evaluate(() => {
      const number = document.querySelector(".number:not(.count-in)");
      const isNew = number !== null && number !== window.lastCall;
      window.lastCall = number;
      return isNew;
    });

  async function onDealScreen() {
    const hint = await person.text(".deal > .hint");
    const [, pile, cards, next] = /If pile (\d+) has (\d+) cards?, (press Resume|deal this card)/.exec(hint) ?? [];
    if (pile && height(pile) === Number(cards) + 1) return person.press("Next");
    if (pile) assert.equal(height(pile), Number(cards), hint);
    if (next === "press Resume") return person.has("back to taps", 0.5) ? person.press("Deal by tapping") : person.press("Resume", GLANCE);
    if (await isInterrupted()) return undefined;
    if (next || /then tap/.test(hint)) return dealThenTap();
    if ((await isNewCall()) && (await deal())) return undefined;
    return person.wait(GLANCE);
  }

  async function onCountScreen() {
    const question = await person.text(".stage h2");
    const [pile, cards = 0] = question.match(/\d+/g) ?? [];
    if (/last card/.test(question)) return person.tap(`[aria-label="Pile ${lastPile}"]`);
    if (/^(Does|Is) pile/.test(question)) return person.press(counted(height(pile)) === Number(cards) ? "Yes" : "No");
    if (/^How many/.test(question)) {
      const answer = String(counted(height(pile)));
      return person.press((await person.texts(".pile-counts button")).includes(answer) ? answer : "None of these");
    }
    await person.tap("button:has-text('Count again')");
    return (await person.texts("dialog")).length > 0 && findPlace();
  }

  async function pickUp() {
    assert.deepEqual(hand, []);
    const shown = (await person.texts(".pile .height")).map(Number);
    hand = shown.flatMap((_, index) => piles.get(index + 1) ?? []);
    piles = new Map();
    await person.press("Picked up", GLANCE);
  }

  for (;;) {
    const [screen] = (await page.getAttribute(".stage > div", "class")).split(" ").reverse();
    if (screen !== "deal") await person.wait(LOOK);
    if (screen === "end") return hand;
    if (screen === "deal") await onDealScreen();
    else if (screen === "count") await onCountScreen();
    else if (screen === "pick-up") await pickUp();
    else await person.tap(screen === "layout" && person.random() < 0.5 ? ".play" : ".onward", CARD);
  }
}
