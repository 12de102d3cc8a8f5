// A simulated dealer obeys only the screens, and at random bounces a tap, pauses, reloads, miscounts once or loses
// the place. The deck must still end right. PILEPLAN_CASES runs more seeds.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { dealByLabels } from "./dealer/by-labels.js";
import { dealByPosition } from "./dealer/by-position.js";
import { Person } from "./dealer/person.js";
import { choose, save, visitSite } from "./site.js";
import { hurry } from "./support.js";

const SEEDS = Array.from({ length: Number(process.env.PILEPLAN_CASES ?? 2) }, (_, index) => index + 1);
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

/** Each fills in the form, and gives the deck and its wanted order. A shuffle's order is in its plan. */
const JOBS = {
  async "a shuffle"(page) {
    await page.fill("[name=cards]", "20");
    await page.fill("[name=piles]", "5");
    return { deck: upTo(20), follow: dealByPosition };
  },
  async "a shuffle with no count"(page, person) {
    await page.check("[name=upTo]");
    await page.fill("[name=cards]", "24");
    await page.fill("[name=piles]", "3");
    return { deck: upTo(8 + person.upTo(8)), follow: dealByPosition };
  },
  async "a stack"(page, person) {
    const wanted = "AH 2H 3H 4H 5H 6H 7H 8H 9H AS 2S 3S 4S 5S 6S 7S 8S 9S".split(" ");
    const deck = mixed(person, wanted);
    await choose(page, "stack");
    for (const [side, cards] of Object.entries({ from: deck, to: wanted })) {
      await page.selectOption(`[name=${side}]`, "typed");
      await page.fill(`[name=${side}Cards]`, cards.join(" "));
    }
    await page.fill("[name=piles]", "4");
    return { deck, wanted, follow: dealByPosition };
  },
  async "a split"(page, person) {
    await choose(page, "sort");
    await page.check("[name=have][value=columns]");
    await page.check("[name=source][value=numbers]");
    await page.fill("[name=last]", "95");
    await page.fill("[name=piles]", "3");
    await page.fill("[name=hand]", "7");
    return { deck: mixed(person, upTo(95)), wanted: upTo(95), follow: dealByLabels };
  },
};

function mixed(person, cards) {
  const keyed = cards.map((card) => ({ card, key: person.random() }));
  return keyed.sort((one, other) => one.key - other.key).map(({ card }) => card);
}

/** The cards that there are, in the order that was drawn. */
async function drawnOrder(page, deck) {
  await hurry(page, false);
  await page.clock.resume();
  const { ranks } = JSON.parse(readFileSync(await save(page)));
  return deck.toSorted((one, other) => ranks[one - 1] - ranks[other - 1]);
}

for (const [name, fillIn] of Object.entries(JOBS)) {
  for (const seed of SEEDS) {
    test(`${name} ends right after the mishaps of seed ${seed}`, async (t) => {
      const { page } = await visitSite(t);
      const person = new Person(page, seed);
      const { deck, wanted, follow } = await fillIn(page, person);
      await page.click("#start");
      await person.sitDown();
      const ended = await follow(person, deck);
      t.diagnostic([...new Set(person.mishaps)].join(", "));
      assert.ok(new Set(person.mishaps).size >= 2);
      assert.deepEqual(ended, wanted ?? (await drawnOrder(page, deck)));
    });
  }
}
