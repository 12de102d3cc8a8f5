// Slips, and the ways out of them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./site.js";
import {
  STACK,
  answerHeights,
  builtIn,
  counter,
  follow,
  jump,
  newPage,
  open,
  plainCard,
  ready,
  scriptOf,
  shows,
  tapper,
} from "./support.js";

const lists = async (page) => {
  const all = await page.$$eval(".holdings .card-list", (lists) =>
    lists.map((list) => [...list.querySelectorAll("li")].map((card) => card.textContent)),
  );
  return all.map((cards) => cards.map(plainCard));
};

/** Deals the first cards of a new pack as the screen says, and returns the piles and the hand, top first. */
async function dealSome(page, cards) {
  const [hand, piles] = [builtIn("new-deck"), Array.from({ length: await page.locator(".pile").count() }, () => [])];
  for (const card of hand.splice(0, cards)) {
    piles[(await page.textContent(".number b")) - 1].unshift(card);
    await page.keyboard.press("Space");
  }
  return [...piles, hand];
}

test("the lists show what each pile and the hand should hold, while dealing and when picking up", async (t) => {
  const page = await open(await newPage(t), STACK);
  for (const cards of [17, 52]) {
    await jump(page, 1, 1);
    const table = await dealSome(page, cards);
    await page.click(".wrong");
    assert.deepEqual(
      await lists(page),
      table.filter((pile, index) => index < 6 || pile.length > 0),
    );
    await page.keyboard.press("Escape");
  }
});

test("a count of the hand finds a lost place, even if it is one out", async (t) => {
  const page = await open(await newPage(t), STACK);
  const dealt = scriptOf(STACK).screens[2].moves.slice(0, 12);
  for (const inHand of ["40", "39", "41"]) {
    await jump(page, 2, 5);
    await page.keyboard.press("?");
    await page.getByLabel("Cards left in your hand").fill(inHand);
    await page.keyboard.press("Enter");
    await answerHeights(page, (pile) => dealt.filter((to) => to === pile).length);
    assert.deepEqual([await page.textContent("h1"), await counter(page)], ["Round 2 of 2", "Move 13 of 52"]);
    await shows(page, ".checking", "You should hold 40 cards");
  }
});

test("a hand that is several cards short is not passed over", async (t) => {
  const page = await open(await newPage(t), STACK);
  const dealt = scriptOf(STACK).screens[2].moves.slice(0, 12);
  await jump(page, 2, 13);
  await page.keyboard.press("?");
  await page.getByLabel("Cards left in your hand").fill("33");
  await page.keyboard.press("Enter");
  await answerHeights(page, (pile) => dealt.filter((to) => to === pile).length);
  await shows(page, ".count", "a pile was not picked up");
});

for (const label of ["2 rounds on 8 piles", "3 rounds on 4 piles"]) {
  test(`a muddled deck is finished by chart in ${label}, through a reload`, async (t) => {
    const page = await open(await newPage(t), STACK);
    const muddle = (await dealSome(page, 20)).flat().toReversed();
    const rescue = async () => {
      await page.click(".wrong");
      await page.click(`text=Finish by chart: ${label}`);
    };
    await rescue();
    await page.reload();
    await page.click(".back");
    assert.equal(await counter(page), "Move 21 of 52");
    await rescue();
    await page.reload();
    assert.deepEqual(await follow(page, muddle, tapper(page)), builtIn("mnemonica"));
    assert.deepEqual((await page.locator(".end li").allTextContents()).map(plainCard), builtIn("mnemonica"));
  });
}

test("no chart is offered where copies must end apart", async (t) => {
  const page = await open(await newPage(t), ["sort", "--cards", "AS AS KH", "--to-cards", "AS KH AS"]);
  await page.click(".wrong");
  assert.equal(await page.locator("text=Finish by chart").count(), 0);
  assert.deepEqual((await lists(page)).at(-1), ["AS", "AS", "KH"]);
});

test("a chart's piles and a split's piles list their cards", async (t) => {
  const page = await open(await newPage(t), ["sort", "--any-order", "--cards", "Ogre, Ash, Elf"]);
  await page.click(".wrong");
  assert.deepEqual(await lists(page), [["Ash"], ["Elf"], ["Ogre"]]);
  await open(page, ["split", "1-30", "--piles", "3"]);
  await page.click(".onward");
  await page.click(".wrong");
  assert.deepEqual(
    (await lists(page)).flat().map(Number),
    Array.from({ length: 30 }, (_, index) => index + 1),
  );
});

test("a shuffle shows counts and no cards, and starts afresh with the right count", async (t) => {
  const { page } = await visit(t);
  await page.click("#start");
  await jump(page, 1, 30);
  await page.click(".wrong");
  await shows(page, ".mend", "perfectly fair from any order");
  await shows(page, ".holdings", "In your hand: 23 cards");
  assert.deepEqual((await lists(page)).flat(), []);
  await page.getByLabel("Cards in the deck", { exact: true }).and(page.locator("input")).fill("51");
  await page.click("text=Shuffle afresh");
  await shows(page, ".counter", "Shuffle 51 cards");
  await ready(page);
  await shows(page, ".counter", "Move 1 of 51");
  await page.goBack();
  await page.waitForSelector("#start");
  assert.deepEqual([await page.inputValue("[name=cards]"), await page.locator("#kept li").count()], ["51", 0]);
});
