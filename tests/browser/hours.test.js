// What the app offers before a split starts.

import assert from "node:assert/strict";
import { test } from "node:test";
import { choose, save, unnamed, visit } from "./site.js";
import { assertAccessible, pileplan, shows } from "./support.js";

const BOX = "examples/box.csv";

test("the app mixes a split's steps, and a quicker table takes the time that it was offered for", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", BOX);
  await page.fill("[name=piles]", "4");
  await shows(page, "#summary", "on 4 piles");
  await shows(page, "#hours", "Sort 20 in the hand");
  await shows(page, "#hours [aria-pressed=true]", "4 piles");
  await assertAccessible(page);
  const bar = page.locator("#hours button", { hasText: /^8 piles/ });
  const [, time] = /^8 piles (.+)$/.exec(await bar.textContent());
  await bar.click();
  await shows(page, "#summary", "on 8 piles");
  assert.equal(await page.textContent("#time"), `About ${time}`);

  await page.click("#start");
  const saved = unnamed(await save(page));
  assert.equal(saved, pileplan(["split", BOX, "--by", "set,number", "--format", "json"]));
  assert.ok(saved.includes('"within"'));
});
