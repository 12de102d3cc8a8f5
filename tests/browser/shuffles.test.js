// A shuffle with no count, and a deal of hands, in the single file.

import assert from "node:assert/strict";
import { test } from "node:test";
import { cutTo, likelyCount, pileToCheck } from "../../crates/pileplan-app/guide/cut.js";
import { assertAccessible, counter, newPage, open, pileplan, scriptOf, shows } from "./support.js";

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const factorial = (count) => upTo(count).reduce((product, factor) => product * factor, 1);

function* orders(cards) {
  if (cards.length === 0) yield [];
  for (const card of cards) {
    for (const rest of orders(cards.filter((other) => other !== card))) yield [card, ...rest];
  }
}

/** Deals cards one at a time onto the top of their piles, turns the face-up piles over, and gathers them. */
function dealRound(deck, { moves, piles }) {
  assert.equal(moves.length, deck.length);
  const table = piles.map(() => []);
  deck.forEach((card, move) => table[moves[move] - 1].unshift(card));
  assert.deepEqual(
    piles.map(({ height }) => height),
    table.map((pile) => pile.length),
  );
  return table.flatMap((pile, index) => (piles[index].faceUp ? pile.reverse() : pile));
}

test("over every order of 5 cards, each smaller deck ends in each of its orders equally often", () => {
  const MOST = 5;
  const tallies = upTo(MOST).map(() => new Map());
  for (const order of orders(upTo(MOST))) {
    // A shuffle is the plan for a uniformly drawn order, so a sort of each order stands for each draw.
    const whole = scriptOf(["sort", "--cards", order.join(" "), "--table", "qs,s2,sq"]);
    const script = {
      ...whole,
      screens: whole.screens.slice(
        0,
        whole.screens.findIndex(({ action }) => action === "end"),
      ),
    };
    const [{ moves }] = script.screens;
    for (const cards of upTo(MOST)) {
      const lastPile = moves[cards - 1];
      const height = moves.slice(0, cards).filter((pile) => pile === lastPile).length;
      const deals = cutTo(script, likelyCount(moves, { heights: new Map([[lastPile, height]]) })).screens.filter(
        ({ action }) => action === "deal",
      );
      const end = deals.reduce(dealRound, upTo(cards)).join();
      tallies[cards - 1].set(end, (tallies[cards - 1].get(end) ?? 0) + 1);
    }
  }
  for (const cards of upTo(MOST)) {
    assert.deepEqual([...tallies[cards - 1].values()], Array(factorial(cards)).fill(factorial(MOST) / factorial(cards)));
  }
});

/** Deals `deck` as the screen says, with `next` after each card. Returns the piles, top first, and the last one used. */
async function dealFromScreen(page, deck, next) {
  const piles = Array.from({ length: await page.locator(".pile").count() }, () => []);
  const faceUp = await page.$$eval(".pile", (all) => all.map((pile) => pile.classList.contains("up")));
  let last;
  for (const card of deck) {
    last = Number(await page.textContent(".number b"));
    piles[last - 1].unshift(card);
    await next();
  }
  const gathered = piles.flatMap((pile, index) => (faceUp[index] ? pile.toReversed() : pile));
  return { piles, last, gathered };
}

/** Names `last` as the last pile, and answers every later question from the piles as they are. */
async function answer(page, { piles, last }) {
  await page.click(`[aria-label='Pile ${last}']`);
  await answerTruly(page, piles);
}

async function answerTruly(page, piles) {
  while (await page.isVisible(".count")) {
    const question = await page.textContent(".count h2");
    const [pile, claimed = 0] = question.match(/\d+/g).map(Number);
    const height = piles[pile - 1].length;
    const yesOrNo = claimed === height ? "Yes" : "No";
    await page.click(`.count button:text-is('${question.startsWith("How many") ? height : yesOrNo}')`);
  }
}

const UP_TO = ["shuffle", "--up-to", "40", "--seed", "7", "--kind", "choice", "--piles", "3"];

for (const { cards, late } of [
  { cards: 23, late: 0 },
  { cards: 23, late: 6 },
  { cards: 37, late: 60 },
  { cards: 40, late: 0 },
  { cards: 1, late: 2 },
]) {
  test(`${cards} uncounted cards end in the drawn order when the tap comes ${late} beats late`, async (t) => {
    const page = await newPage(t);
    await page.clock.install();
    await open(page, UP_TO);
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.click(".play");
    await page.clock.runFor(2100);
    const first = await dealFromScreen(page, upTo(cards), () => page.clock.runFor(1000));
    await page.clock.runFor(late * 1000);
    if (await page.isVisible(".ran-out")) await page.click("text=Hand is empty");
    await answer(page, first);
    await page.reload();
    await shows(page, ".found-count", `you have ${cards} card`);

    let deck = first.gathered;
    for (await page.click(".onward"); (await page.textContent("h1")) !== "Done"; await page.keyboard.press("Space")) {
      deck = (await dealFromScreen(page, deck, () => page.keyboard.press("Space"))).gathered;
      assert.equal(await counter(page), "Pick up");
      await page.clock.runFor(2000);
    }
    const { ranks } = JSON.parse(pileplan([...UP_TO, "--format", "json"]));
    assert.deepEqual(
      deck,
      upTo(cards).toSorted((a, b) => ranks[a - 1] - ranks[b - 1]),
    );
  });
}

test("a wrong count, or an empty hand that was not, is taken back", async (t) => {
  const page = await open(await newPage(t), UP_TO);
  const dealt = await dealFromScreen(page, upTo(12), () => page.keyboard.press("Space"));
  await page.keyboard.press("e");
  await assertAccessible(page);
  await page.click(`[aria-label='Pile ${dealt.last}']`);
  await assertAccessible(page);
  await page.click("text=None of these");
  await shows(page, ".count", "The piles do not add up");
  await assertAccessible(page);
  await page.click("text=Count again");
  await page.click("text=Not sure");
  await assertAccessible(page);
  await page.fill(".count input", "17");
  await page.keyboard.press("Enter");
  await shows(page, ".count", "The screen has shown only 16 moves");
  await page.click("text=Count again");
  await answer(page, dealt);
  await shows(page, ".found-count", "you have 12 cards");
  await page.click(".back");
  await page.click("text=I still hold cards");
  await shows(page, ".count", "Make a new one with Pileplan");
  await page.click(".back");
  assert.equal(await counter(page), "Move 13");
});

test("whichever pile is named as the last, true counts lead to the true size", async (t) => {
  const page = await open(await newPage(t), ["shuffle", "--up-to", "100", "--seed", "3"]);
  const { piles } = await dealFromScreen(page, upTo(37), () => page.keyboard.press("Space"));
  await page.dblclick("text=Hand is empty", { delay: 50 });
  for (const last of upTo(piles.length)) {
    await answer(page, { piles, last });
    await shows(page, ".found-count", "you have 37 cards");
    await page.click(".back");
  }
});

/** The count that follows from a first answer, when every further pile is counted truly. */
function settledCount(moves, trueCount, tally) {
  for (;;) {
    const cards = likelyCount(moves, tally);
    const pile = cards && pileToCheck(moves, tally, cards);
    if (!pile) return cards;
    tally.heights.set(pile, moves.slice(0, trueCount).filter((to) => to === pile).length);
  }
}

test("a wrong total, too high or too low, is put right by the piles that are checked", () => {
  const [{ moves }] = scriptOf(["shuffle", "--up-to", "60", "--seed", "5"]).screens;
  for (const cards of upTo(60)) {
    for (const total of upTo(60)) assert.equal(settledCount(moves, cards, { heights: new Map(), total }), cards);
  }
});

test("a miscounted pile is noticed, unless no other pile could show it", () => {
  const [{ moves }] = scriptOf(["shuffle", "--up-to", "60", "--seed", "5"]).screens;
  for (const cards of upTo(59)) {
    const pile = moves[cards - 1];
    const height = moves.slice(0, cards).filter((to) => to === pile).length;
    const tooHigh = settledCount(moves, cards, { heights: new Map([[pile, height + 1]]) });
    assert.equal(tooHigh, moves[cards] === pile ? cards + 1 : undefined, `${cards} cards`);
  }
});

test("a last pile that is counted one short is asked for again", async (t) => {
  const page = await open(await newPage(t), ["shuffle", "--up-to", "100", "--seed", "1"]);
  const dealt = await dealFromScreen(page, upTo(37), () => page.keyboard.press("Space"));
  await page.click("text=Hand is empty");
  await page.click(`[aria-label='Pile ${dealt.last}']`);
  await page.click(`.count button:text-is('${dealt.piles[dealt.last - 1].length - 1}')`);
  await answerTruly(page, dealt.piles);
  await shows(page, ".found-count", "you have 37 cards");
});

test("the question of the count cannot be skipped", async (t) => {
  const page = await open(await newPage(t), UP_TO);
  await page.click("text=Hand is empty");
  for (const key of ["Space", "ArrowRight", "PageDown"]) await page.keyboard.press(key);
  await page.click("text=Options");
  assert.deepEqual([await page.getAttribute("[name=round]", "max"), await page.locator("text=Print").count()], ["1", 0]);
  await page.keyboard.press("Escape");
  await shows(page, ".count", "Which pile got your last card?");
});

test("hands are dealt in one round, and the end says that the cards left over are not shuffled", async (t) => {
  const page = await open(await newPage(t), ["shuffle", "32", "--hands", "3x9,2"]);
  const { piles } = await dealFromScreen(page, upTo(32), () => page.keyboard.press("Space"));
  assert.deepEqual(
    piles.map((pile) => pile.length),
    [9, 9, 9, 2, 3],
  );
  await shows(page, ".end", "not shuffled");
  assert.deepEqual(await page.locator(".end .height").allTextContents(), ["9", "9", "9", "2", "3"]);
  assert.equal(await page.textContent(".end .pile:last-child small"), "left over");
  await assertAccessible(page);
});
