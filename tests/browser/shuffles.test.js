// A shuffle with no count, and a deal of hands, in the single file.

import assert from "node:assert/strict";
import { test } from "node:test";
import { cutTo } from "../../crates/pileplan-app/page/guide/count/cut.js";
import { verdictOf } from "../../crates/pileplan-app/page/guide/count/tally.js";
import { answerHeights, assertAccessible, counter, hurry, newPage, open, pileplan, scriptOf, shows, stopClock } from "./support.js";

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
      const counted = settledCount(moves, cards, { lastPile: moves[cards - 1] });
      const deals = cutTo(script, counted).screens.filter(({ action }) => action === "deal");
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

const answerTruly = (page, piles) => answerHeights(page, (pile) => piles[pile - 1].length);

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
    await open(page, UP_TO);
    await stopClock(page);
    await page.click("text=Hands-free");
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
      await page.clock.runFor(2100);
      deck = (await dealFromScreen(page, deck, () => page.clock.runFor(1000))).gathered;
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
  await page.click("button:text-is('Count again')");
  await page.click("text=Not sure");
  await assertAccessible(page);
  await page.fill(".count input", "17");
  await page.keyboard.press("Enter");
  await answerTruly(page, dealt.piles);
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
  await hurry(page);
  await page.dblclick("text=Hand is empty", { delay: 50 });
  await hurry(page, false);
  for (const last of upTo(piles.length)) {
    await answer(page, { piles, last });
    await shows(page, ".found-count", "you have 37 cards");
    await page.click(".back");
  }
});

/**
 * The count that a dealer of so many `cards` ends with after this `first` answer, if any. Each height that
 * is asked for is given truly, except that the one numbered `slip.at`, from 0, is `slip.by` out.
 */
function settledCount(moves, cards, first, slip) {
  const claims = [first];
  let verdict = "lastPile" in first ? { pile: first.lastPile } : verdictOf(moves, claims);
  for (let asked = 0; verdict?.pile; asked += 1) {
    const { pile } = verdict;
    assert.ok(asked <= 2 * Math.max(...moves), "the questions end");
    claims.push({ pile, height: moves.slice(0, cards).filter((to) => to === pile).length + (asked === slip?.at ? slip.by : 0) });
    verdict = verdictOf(moves, claims);
  }
  return verdict?.cards;
}

/** Every way to make 6 moves onto 3 piles, and a real first round. */
const firstRounds = () => [
  ...upTo(3 ** 6).map((digits) => upTo(6).map((move) => 1 + (Math.floor(digits / 3 ** (move - 1)) % 3))),
  scriptOf(["shuffle", "--up-to", "60", "--seed", "5"]).screens[0].moves,
];

test("a wrong total or a wrong last pile is put right by the piles that are checked", () => {
  for (const moves of firstRounds()) {
    const firsts = [...upTo(moves.length + 1).map((total) => ({ total })), ...[...new Set(moves)].map((lastPile) => ({ lastPile }))];
    for (const cards of upTo(moves.length)) {
      for (const first of firsts) assert.equal(settledCount(moves, cards, first), cards);
    }
  }
});

test("no single miscount of a pile gives a wrong count", () => {
  for (const moves of firstRounds()) {
    const errors = upTo(moves.length).flatMap((by) => [by, -by]);
    const slips = upTo(2 * Math.max(...moves)).flatMap((nth) => errors.map((by) => ({ at: nth - 1, by })));
    for (const cards of upTo(moves.length)) {
      for (const first of [{ lastPile: moves[cards - 1] }, { total: cards }]) {
        const wrong = slips.filter((slip) => (settledCount(moves, cards, first, slip) ?? cards) !== cards);
        assert.deepEqual(wrong, [], `${cards} of ${moves}`);
      }
    }
  }
});

test("a miscount of one is caught before round 2, even if the last two moves share a pile", async (t) => {
  const [{ moves }] = scriptOf(UP_TO).screens;
  const second = moves.findIndex((pile, move) => move > 5 && pile === moves[move - 1]) + 1;
  for (const [cards, error] of [
    [second, -1],
    [second - 1, 1],
  ]) {
    const page = await open(await newPage(t), UP_TO);
    const dealt = await dealFromScreen(page, upTo(cards), () => page.keyboard.press("Space"));
    await page.click("text=Hand is empty");
    await page.click(`[aria-label='Pile ${dealt.last}']`);
    await page.click(`.count button:text-is('${dealt.piles[dealt.last - 1].length + error}')`);
    await answerTruly(page, dealt.piles);
    await page.click("button:text-is('Count again')");
    await answer(page, dealt);
    await shows(page, ".found-count", `you have ${cards} cards`);
  }
});

test("a last pile that is counted one short is asked for again", async (t) => {
  const page = await open(await newPage(t), ["shuffle", "--up-to", "100", "--seed", "1"]);
  const dealt = await dealFromScreen(page, upTo(37), () => page.keyboard.press("Space"));
  await page.click("text=Hand is empty");
  await page.click(`[aria-label='Pile ${dealt.last}']`);
  await page.click(`.count button:text-is('${dealt.piles[dealt.last - 1].length - 1}')`);
  await answerTruly(page, dealt.piles);
  await page.click("button:text-is('Count again')");
  await answer(page, dealt);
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
  const page = await open(await newPage(t), ["shuffle", "32", "--hands", "3x9,2", "--rest-unused"]);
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
