// Splits a box of numbered cards as the screens say, going by the labels alone.

import assert from "node:assert/strict";
import { LOOK } from "./person.js";

/** Chances, for each thing that the hands do. */
const [RELOADING, GETTING_LOST] = [0.03, 0.12];

/** Whether a card fits a label such as "up to 49", "50 to 99", "Number: 100 and up" or "All the cards". */
function fits(label, card) {
  const [first, last = first] = label.match(/\d+/g)?.map(Number) ?? [-Infinity, Infinity];
  return (/up to/.test(label) || first <= card) && (/and up/.test(label) || card <= last);
}

/** Returns the finished box, from its front. */
export async function dealByLabels(person, deck) {
  const finished = [];
  /** The front heap is first. */
  const waiting = [];
  let hand = [...deck];
  /** By their numbers. A pile that is put away is no longer here. */
  const table = new Map();
  const arrange = (cards) => finished.push(...cards.toSorted((one, other) => one - other));
  const takeOff = (pile) => {
    const cards = table.get(pile);
    table.delete(pile);
    return cards;
  };

  /** Says whether the screen has changed, so that it must be read again. */
  async function getsLost() {
    if (person.has("reload", RELOADING)) await person.reload();
    const out = [...hand, ...[...table.values()].flat()];
    const cards = out.length > 0 ? out : waiting[0];
    if (!cards || !person.has("lost place", GETTING_LOST)) return false;
    const slip = person.random() < 0.5 ? ".back:enabled" : ".onward";
    for (let slips = person.upTo(3); slips > 0 && (await person.texts(slip)).length > 0; slips -= 1) await person.tap(slip);
    await person.tap(".wrong");
    const card = cards[person.upTo(cards.length) - 1];
    await person.page.fill("dialog [type=search]", String(card));
    if ((await person.texts(".heap-choices button")).length === 0) await person.tap(`dialog .matches button:has(:text-is("${card}"))`);
    const names = await person.texts(".heap-choices button bdi");
    await person.tap(`.heap-choices button >> nth=${names.findIndex((name) => cards.every((each) => fits(name, each)))}`, LOOK);
    return true;
  }

  async function sift() {
    const labels = await person.texts(".ranges .range");
    const mayTakeUp = /just one pile/.test(await person.text(".sift .order"));
    if (mayTakeUp && table.size === 1 && hand.length === 0) hand = takeOff([...table.keys()][0]);
    if (hand.length === 0 && table.size === 0) hand = waiting.shift();
    // The place can be lost with the heap in hand, half dealt, or all dealt.
    for (const share of [0.5, 1]) {
      if (await getsLost()) return;
      for (const card of hand.splice(0, Math.ceil(share * hand.length))) {
        const pile = labels.findIndex((label) => fits(label, card)) + 1;
        assert.ok(pile > 0, `${card} fits none of ${labels}`);
        table.set(pile, [...(table.get(pile) ?? []), card]);
      }
    }
    if (!(await getsLost())) await person.press("All dealt");
  }

  /** What the hands must do for one sentence, a pile or a heap at a time. */
  function actionsOf(sentence) {
    const [, verb, from, to = from] = /^(Arrange|Put) piles? (\d+)(?: (?:down )?to (\d+))?/.exec(sentence) ?? [];
    if (verb) {
      const piles = Array.from({ length: Math.abs(to - from) + 1 }, (_, offset) => Number(from) + Math.sign(to - from) * offset);
      const put = (cards) => (sentence.includes("waiting box") ? waiting.unshift(cards) : arrange(cards));
      return piles.filter((pile) => table.has(pile)).map((pile) => () => put(takeOff(pile)));
    }
    if (/^Take the heap that you have out/.test(sentence)) {
      return [() => arrange(table.size > 0 ? takeOff([...table.keys()][0]) : waiting.shift())];
    }
    const [front, heaps = 1] = /take the front (\d+)?/i.exec(sentence) ?? [];
    return front ? Array.from({ length: Number(heaps) }, () => () => arrange(waiting.shift())) : [];
  }

  async function clear() {
    for (const sentence of await person.texts(".clearing .steps li")) {
      for (const action of actionsOf(sentence)) {
        if (await getsLost()) return;
        action();
      }
    }
    if (!(await getsLost())) await person.press("Next");
  }

  for (;;) {
    const screen = await person.page.getAttribute(".stage > div", "class");
    if (screen === "end") return finished;
    if (screen === "sift") await sift();
    else if (screen.includes("clearing")) await clear();
    else await person.press("Next");
  }
}
