// What the guide shows before the first move.

import assert from "node:assert/strict";
import { test } from "node:test";
import { HOSTILE, STACK, assertAccessible, builtIn, counter, follow, newPage, openAtStart, plainCard, shows, tapper } from "./support.js";

const spots = async (page) => {
  const rows = await page.$$eval(".spots li", (items) => items.map(({ children }) => [...children].map((part) => part.textContent)));
  return rows.map(([place, card]) => [place, plainCard(card)]);
};

test("a blind sort begins with a check of a few cards, and then shows how to lay out the piles", async (t) => {
  const page = await openAtStart(await newPage(t), STACK);
  const deck = builtIn("new-deck");
  assert.deepEqual(await spots(page), [
    ["Top card", deck[0]],
    ["Card 2", deck[1]],
    ["Card 15", deck[14]],
    ["Card 30", deck[29]],
    ["Bottom card", deck[51]],
  ]);
  await shows(page, ".spot-check", /Take out any jokers.*Count from the top/);
  // Hands-free cannot start before the check.
  await page.keyboard.press("p");
  await page.click("text=They all match");
  await shows(page, ".layout h2", "for 6 piles");
  assert.deepEqual(await page.locator(".layout .face b").allTextContents(), ["1", "2", "3", "4", "5", "6"]);
  await page.click("text=Deal by tapping");
  assert.equal(await counter(page), "Move 1 of 52");
  await page.click(".back");
  await page.click(".back");
  await shows(page, ".spot-check", "First, check your deck");
});

test("with large text, the check cannot be passed until all its cards have been in view", async (t) => {
  const page = await openAtStart(await newPage(t, { viewport: { width: 360, height: 640 } }), STACK);
  await page.addStyleTag({ content: "html { font-size: 200% }" });
  const inView = (items) => {
    const stage = document.querySelector(".stage").getBoundingClientRect();
    const isWhole = ({ top, bottom }) => top > stage.top - 1 && bottom < stage.bottom + 1;
    return items.filter((item) => isWhole(item.getBoundingClientRect())).map((item) => item.textContent);
  };
  const seen = new Set();
  while (await page.isVisible(".spot-check")) {
    for (const spot of await page.$$eval(".spots li", inView)) seen.add(spot);
    await page.click("text=They all match");
  }
  assert.equal(seen.size, 5);
});

test("a deck that fails the check is still sorted, by chart", async (t) => {
  const page = await openAtStart(await newPage(t), STACK);
  const rescue = async () => {
    await page.click("text=No, they differ");
    await assertAccessible(page);
    await page.click("text=Finish by chart");
  };
  await rescue();
  await page.click(".back");
  await rescue();
  assert.deepEqual(await follow(page, builtIn("aronson"), tapper(page)), builtIn("mnemonica"));
});

test("a shuffle and a chart assume no order, so they check none", async (t) => {
  const page = await newPage(t);
  for (const args of [
    ["shuffle", "20"],
    [...STACK, "--any-order"],
  ]) {
    await openAtStart(page, args);
    assert.equal(await page.getAttribute(".intro", "class"), "intro layout");
  }
});

test("the layout leaves room for the widest round", async (t) => {
  const page = await openAtStart(await newPage(t), ["shuffle", "12", "--table", "s2,s7"]);
  assert.equal(await page.locator(".layout .pile").count(), 7);
});

test("the checked cards' names stay text", async (t) => {
  const args = ["sort", "-", "--read-as", "lines", "--to-cards", JSON.stringify(HOSTILE.toReversed())];
  const page = await openAtStart(await newPage(t), args, HOSTILE.join("\n"));
  assert.deepEqual(
    (await spots(page)).map(([, card]) => card),
    HOSTILE,
  );
  assert.equal(await page.locator("img").count(), 0);
});
