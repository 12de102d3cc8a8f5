// Sorting names that nobody listed.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { smallerPiles } from "../../crates/pileplan-app/page/guide/split/deal-again.js";
import { choose, visit } from "./site.js";
import { assertAccessible, folder, newPage, openAtStart, pileplan, shows } from "./support.js";

test("a pile is dealt again onto smaller ranges that leave no gap", () => {
  const again = (first, last) =>
    smallerPiles({ first, last })
      .map((pile) => `${pile.first}-${pile.last}`)
      .join(" ");
  assert.equal(again("A", "B"), "A-A B-B");
  assert.equal(again("Bo", "Ch"), "Bo-B C-Ch");
  assert.equal(again("S", "Sh"), "S-Sb Sc-Sd Se-Sf Sg-Sh");
  assert.equal(again("S", "S"), "S-Sf Sg-Sm Sn-Ss St-Sz");
  assert.equal(again("M", "Mab"), "M-Maa Mab-Mab");
  assert.equal(again("Bz", "B"), "Bz-Bzf Bzg-Bzm Bzn-Bzs Bzt-Bzz");
});

test("the guide to a guess shows no card, and deals a pile again as often as it takes", async (t) => {
  const path = join(folder, "no-list.html");
  pileplan(["split", "A-C", "--about", "12", "--piles", "2", "-o", path]);
  const page = await newPage(t);
  await page.goto(`file://${path}`);
  await page.click(".onward");
  await page.waitForSelector(".sift");
  assert.equal(await page.locator("input[type=search]:visible").count(), 0);
  await page.click(".onward");
  await page.click("text=A pile is too big for my hand");
  assert.doesNotMatch(await page.textContent(".guide"), /listed (card|paper)/);

  const pile = page.locator(".deal-again > details").first();
  await pile.locator("> summary").click();
  const smaller = pile.locator("> ol > li > details");
  await smaller.first().locator("> summary").click();
  const smallest = smaller.first().locator("> ol b");
  await smallest.first().waitFor();
  assert.deepEqual(await smallest.allTextContents(), ["A to Af", "Ag to Am", "An to As", "At to Az"]);
  await assertAccessible(page);

  await page.click(".onward");
  await shows(page, ".end", "The papers are in order");
  assert.doesNotMatch(await page.textContent(".end"), /final order/);
});

test("the app sorts papers from a rough count alone, and remembers it", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", "A-Z");
  await shows(page, "#home", "say about how many");
  await page.check("[name=source][value=numbers]");
  await page.fill("[name=last]", "0");
  await shows(page, "#last-error", "a whole number from 1");
  await page.check("[name=source][value=names]");
  await page.fill("[name=about]", "0");
  await shows(page, "#about-error", "1 to 10,000");
  await page.fill("[name=about]", "120");
  await shows(page, "#home", "Sort about 120 papers");
  await page.reload();
  await shows(page, "#home", "Sort about 120 papers");
  await page.click("#start");
  await shows(page, ".guide", "deal it again by its next letter");
});

test("with no list, a lost place is found by the name of a heap", async (t) => {
  const page = await openAtStart(await newPage(t), ["split", "A-Z", "--about", "120"]);
  await page.click(".wrong");
  const [first] = JSON.parse(pileplan(["split", "A-Z", "--about", "120", "--format", "json"])).steps;
  const choices = await page.locator(".heap-choices bdi").allTextContents();
  for (const { label } of first.piles) assert.ok(choices.includes(`Name: ${label}`), `${label} in ${choices}`);
  await page.locator(".heap-choices button").last().click();
  await shows(page, ".guide h1", /Step (\d+) of \1/);
});
