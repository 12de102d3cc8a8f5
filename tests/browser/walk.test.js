// Taking cards out of a sorted box and filing new ones, and the box that the app remembers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answer, choose, chooseFile, leave, visit } from "./site.js";
import { assertAccessible, newPage, openAtStart, shows } from "./support.js";

const BOX = "Name,Set,Number,Quantity\nShock,M21,159,2\nOpt,XLN,65,1\nSanctum,M21,158,1\n";

async function toTheEnd(page) {
  await page.waitForSelector(".guide");
  while (!(await page.isVisible(".end"))) await page.click(".onward");
}

test("a pull ticks its stops off, keeps its place, and ends with what was not there", async (t) => {
  const args = ["pull", "examples/order.txt", "--from", "examples/collection.csv", "--by", "set,number"];
  const page = await openAtStart(await newPage(t), args);
  await shows(page, ".stops [aria-current]", "Iron Moth, DSK 2");
  await assertAccessible(page);
  await page.click(".not-there");
  await page.reload();
  await shows(page, ".stops", /✗Iron Moth.*☐2 × Amber Golem/);
  await page.click(".onward");
  await shows(page, ".end", /Missing: 1 × Fog.*Not there: Iron Moth/);

  await page.evaluate(() => window.dispatchEvent(new Event("beforeprint")));
  assert.match(await page.textContent(".sheet"), /Iron Moth.*Amber Golem.*Missing: 1 × Fog/);
});

test("a merge splits the new cards, and then files them", async (t) => {
  const page = await openAtStart(await newPage(t), [
    "merge",
    "examples/collection.csv",
    "--into",
    "examples/box.csv",
    "--by",
    "set,number",
  ]);
  while (!(await page.isVisible(".walk"))) await page.click(".onward");
  await shows(page, ".walk", "Go through the sorted box once");
  await page.click(".back");
  await shows(page, ".guide", "Clear the table");
  await page.evaluate(() => window.dispatchEvent(new Event("beforeprint")));
  assert.match(await page.textContent(".sheet"), /Deal by Set.*The new cards are in order.*behind/);
});

test("the app remembers a finished box, and keeps its list up to date", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await chooseFile(page, "binder.csv", BOX);
  await shows(page, "#summary", "4 cards");
  await page.click("#start");
  await toTheEnd(page);
  await page.fill("[name=boxName]", "Red binder");
  await leave(page);
  await page.reload();

  await page.check("[name=have][value=pull]");
  await page.check("[name=source][value=merge]");
  await shows(page, "[name=box]", "Red binder (4 cards)");
  await page.fill("[name=wanted]", "Name,Set,Number,Amount\nElf,M21,158a,3\nAsh,DSK,1,2");
  await answer(page, "Yes");
  await shows(page, "#summary", "File 5 cards in a box of 4.");
  await assertAccessible(page);
  await page.click("#start");
  await toTheEnd(page);
  await shows(page, ".kept-box", "9 cards");
  await page.click(".back");
  await page.reload();
  await toTheEnd(page);
  await shows(page, ".kept-box", "9 cards");
  await leave(page);

  await page.check("[name=source][value=pull]");
  await page.fill("[name=wanted]", "2 Elf\n1 Fog");
  await shows(page, "#summary", "Pull 2 cards from a box of 9, which lacks 1 more.");
  await page.click("#start");
  await shows(page, ".stops", "2 × Elf, M21 158a behind M21 158, 3 cards in");
  await toTheEnd(page);
  await shows(page, ".kept-box", "7 cards");
  await page.click("[name=putBack]");
  await shows(page, ".kept-box", "9 cards");
  await leave(page);

  await page.click("text=Forget this box");
  await page.waitForSelector("[name=box]", { state: "detached" });
});

test("after a pull from a file, the next goes through what is left, and the saved list has every column", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.check("[name=have][value=pull]");
  await chooseFile(page, "binder.csv", "Name,Set,Number,Notes\nShock,M21,159,signed\nOpt,XLN,65,worn\n");
  await page.fill("[name=wanted]", "1 Opt");
  await page.click("#start");
  await toTheEnd(page);
  await shows(page, ".kept-box", "1 card");
  await leave(page);
  assert.equal(await page.inputValue("[name=wanted]"), "");
  await page.fill("[name=wanted]", "1 Opt");
  await shows(page, "#summary", "Pull 0 cards from a box of 1");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Save its list")]);
  assert.equal(readFileSync(await download.path(), "utf8"), "\ufeffSet,Number,Name,Notes,Quantity\nM21,159,Shock,signed,1\n");
});

test("a box's saved list holds no formula, and its cards are still found in it", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.check("[name=have][value=pull]");
  await chooseFile(page, "binder.csv", "Name,Set,Number,Notes\n+2 Mace,AFR,1,=A1*2\nOpt,XLN,65,worn\n");
  await page.fill("[name=wanted]", "1 Opt");
  await page.click("#start");
  await toTheEnd(page);
  await shows(page, ".kept-box", "1 card");
  await leave(page);
  await page.fill("[name=wanted]", "1 +2 Mace");
  await shows(page, "#summary", "Pull 1 card from a box of 1.");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Save its list")]);
  const saved = readFileSync(await download.path(), "utf8");
  assert.equal(saved, "\ufeffSet,Number,Name,Notes,Quantity\nAFR,1,'+2 Mace,'=A1*2,1\n");

  await page.selectOption("[name=box]", "");
  await chooseFile(page, "saved.csv", saved + "XLN,65,Opt,worn,1\n");
  await shows(page, "#summary", "Pull 1 card from a box of 2.");
});

test("a file of cards to take that cannot be read is refused, and not taken as empty", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.check("[name=have][value=pull]");
  await page.evaluate(() => (File.prototype.arrayBuffer = () => Promise.reject(new Error("gone"))));
  await page.setInputFiles("[name=wantedFile]", { name: "order.txt", mimeType: "text/plain", buffer: Buffer.from("1 Opt") });
  await page.getByText("This file could not be read. Choose it again.").first().waitFor();
  assert.equal(await page.locator("#wanted-chosen").count(), 0);
});
