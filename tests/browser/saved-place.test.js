// "Save plan" saves the dealer's place too.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { file, leave, save, sortUnlisted, stackFromNew, start, visit } from "./site.js";
import { STACK, counter, jump, pileplan, ready, shows } from "./support.js";

const savedText = async (page) => readFileSync(await save(page), "utf8");
const reopen = (page, contents) => page.setInputFiles("#plan", file("plan.json", contents));

test("a saved plan opens at its place in a browser that has stored nothing", async (t) => {
  const { page } = await visit(t);
  await stackFromNew(page);
  await jump(page, 2, 9);
  const text = await savedText(page);
  assert.match(pileplan(["check", "-"], text), /The plan works/);
  for (const contents of [text, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    const { page: cleared } = await visit(t);
    await reopen(cleared, contents);
    await shows(cleared, ".counter", "Move 9 of 52");
    assert.equal(await cleared.textContent(".guide h1"), "Round 2 of 2");

    await jump(cleared, 2, 30);
    const again = await savedText(cleared);
    assert.deepEqual([again.match(/"progress"/g).length, JSON.parse(again).progress.dealt], [1, 29]);
  }
});

test("so does a saved split", async (t) => {
  const { page } = await visit(t);
  await sortUnlisted(page, "numbers", 230);
  await start(page);
  for (let screens = 0; screens < 4; screens += 1) await page.locator(".onward").dispatchEvent("click");
  const place = await page.innerText(".guide > header");
  assert.match(place, /Step [2-9]/);
  const { page: cleared } = await visit(t);
  await reopen(cleared, await savedText(page));
  await cleared.waitForSelector(".guide h1");
  assert.equal(await cleared.innerText(".guide > header"), place);
});

test("an older file does not take back what was dealt since, and says so", async (t) => {
  const { page } = await visit(t);
  await stackFromNew(page);
  await jump(page, 1, 5);
  const text = await savedText(page);
  await jump(page, 2, 20);
  await leave(page);
  await reopen(page, text);
  await shows(page, ".guide > .warning", "later place than the file");
  assert.equal(await counter(page), "Move 20 of 52");
  await leave(page);
  await shows(page, "#kept b", "Stack: Mnemonica");
});

test("a place that the plan does not have is not used in silence", async (t) => {
  const plan = JSON.parse(pileplan([...STACK, "--format", "json"]));
  for (const progress of [{ format: "pileplan-progress/1", round: 7, dealt: 3, at: 5 }, "round 2"]) {
    const { page } = await visit(t);
    await reopen(page, JSON.stringify({ ...plan, progress }));
    await shows(page, ".guide > .warning", "The place in this file is damaged");
    await page.click(".guide > .warning >> text=OK");
    assert.equal(await page.locator(".guide > .warning").count(), 0);
    await ready(page);
    assert.equal(await counter(page), "Move 1 of 52");
  }
});

test("where the browser stores nothing, the place is still saved, and named on opening", async (t) => {
  const { page } = await visit(t);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await stackFromNew(page);
  await jump(page, 2, 9);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(".guide > .warning button")]);
  await leave(page);
  await reopen(page, readFileSync(await download.path()));
  await shows(page, ".guide > .warning", "saved at: Round 2 of 2, move 9");
});
