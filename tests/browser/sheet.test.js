// Correcting a file in the sheet that shows how it was read.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { answer, asListed, choose, chooseFile, sortedCards, visit } from "./site.js";
import { folder, shows } from "./support.js";

const WORKBOOK = readFileSync("tests/browser/two-sheets.xlsx");
const BOX = "Name,Set,Quantity,Spare\nWisp,XLN,2,1\nAsh,DSK,1,0\nElf,XLN,3,2";

async function withFile(t, contents, name = "box.csv") {
  const { page } = await visit(t);
  await choose(page, "sort");
  await chooseFile(page, name, contents);
  return page;
}

/** Waits for the same count beside the sheet and in the plan. */
async function counts(page, cards) {
  await shows(page, "#read-count", new RegExp(`^${cards}$`));
  await shows(page, ".outcome[aria-busy=false] #summary", new RegExp(`\\b${cards}`));
}

const tick = (page, row) => page.getByLabel(`Row ${row}`, { exact: true });
const makeHeader = (page, row) => page.getByLabel(`Row ${row} is the header`).click();

/** The names of the cards, as a plan from the listed order leaves them. */
async function sortedNames(page) {
  await asListed(page);
  return (await sortedCards(page)).map((card) => /Wisp|Ash|Elf|Bat|Owl/.exec(card)[0]).join(" ");
}

async function filter(page, column, test, value) {
  await page.selectOption("[name=ruleColumn]", column);
  await page.selectOption("[name=ruleTest]", { label: test });
  await page.fill("[name=ruleValue]", value);
  await page.click("#filter >> text='Filter'");
}

test("a tap on a row's number makes it the header, and another leaves none", async (t) => {
  const page = await withFile(t, "Shelf,left\nName,Set\nWisp,XLN\nAsh,DSK\nElf,XLN");
  await page.waitForSelector("#question");
  await makeHeader(page, 1);
  await counts(page, "4 cards");
  await page.selectOption("#key-0", "left");
  await makeHeader(page, 1);
  await counts(page, "5 cards");
  await makeHeader(page, 2);
  await counts(page, "3 cards");
  assert.equal(await sortedNames(page), "Ash Elf Wisp");
});

test("an unticked row is left out and says so, until it is ticked again", async (t) => {
  const page = await withFile(t, BOX);
  await counts(page, "6 cards");
  await tick(page, 2).click();
  await counts(page, "4 cards");
  await shows(page, "[data-row='2'] .why", "Left out");
  await tick(page, 3).click();
  await counts(page, "3 cards");
  await tick(page, 2).click();
  await counts(page, "5 cards");
  assert.equal(await sortedNames(page), "Elf Elf Elf Wisp Wisp");
});

test("menus choose the sheet and the quantity, and neither carries over to the next file", async (t) => {
  const page = await withFile(t, WORKBOOK, "shelf.xlsx");
  await page.selectOption("[name=sheet]", "Books");
  await counts(page, "3 cards");
  await chooseFile(page, "copy.xlsx", WORKBOOK);
  await shows(page, "#question:enabled", "Books");
  await page.selectOption("[name=sheet]", "Books");
  await chooseFile(page, "box.csv", BOX);
  await counts(page, "6 cards");
  await page.selectOption("[name=quantity]", { label: "None: each row is one" });
  await counts(page, "3 cards");
  await chooseFile(page, "next.csv", `${BOX}\nBat,M21,4,1`);
  await counts(page, "10 cards");
  await page.selectOption("[name=quantity]", "Spare");
  await counts(page, "4 cards");
});

test("menus choose the sort columns, and filter by a column", async (t) => {
  const page = await withFile(t, `${BOX}\nBat,"M21, promo",1,0`);
  // A later column can be brought to the front.
  await page.selectOption("#key-1", "Set");
  await page.selectOption("#key-0", "Set");
  assert.equal(await page.inputValue("[name=by]"), "Set");
  await page.selectOption("#key-1", "Name");
  await page.selectOption("#order-1", { label: "Z to A" });
  await page.click("text=Sort only some of them");
  await filter(page, "Quantity", "is at least", "2");
  await counts(page, "5 cards");
  await page.getByLabel("Remove Quantity>=2").click();
  await filter(page, "Set", "is not", "M21, promo");
  await counts(page, "6 cards");
  assert.equal(await sortedNames(page), "Ash Wisp Wisp Elf Elf Elf");
});

test("a blank quantity is asked about beside the sheet", async (t) => {
  const page = await withFile(t, BOX.replace("DSK,1", "DSK,"));
  await answer(page, "One card");
  await counts(page, "6 cards");
  await page.click("text=Take back");
  await answer(page, "No card");
  await counts(page, "5 cards");
  await shows(page, "[data-row='3'] .why", "Left out");
});

test("a word as a quantity is marked in its row, which can be unticked", async (t) => {
  const page = await withFile(t, BOX.replace("DSK,1", "DSK,one"));
  await shows(page, ".bad[data-row='3'] .why", '"one" in "Quantity" is not a whole number');
  await shows(page, "#deck-error", "row 3");
  await tick(page, 3).click();
  await counts(page, "5 cards");
  assert.equal(await page.locator(".error:visible, .bad").count(), 0);
});

test("corrections add up, and survive a reload", async (t) => {
  const rows = ["Wisp,XLN,2,trade", "Ash,DSK,two,trade", "Elf,XLN,1,keep", "Bat,M21,3,trade", "Owl,M21,,trade"];
  const page = await withFile(t, ["My box", "Name,Set,Quantity,Binder", ...rows].join("\n"));
  await tick(page, 4).click();
  await answer(page, "One card");
  await counts(page, "7 cards");
  await page.click("text=Sort only some of them");
  await filter(page, "Binder", "is", "trade");
  await counts(page, "6 cards");
  await page.selectOption("#key-0", "Set");
  await page.selectOption("#key-1", "Name");
  await tick(page, 6).click();
  await counts(page, "3 cards");
  await page.reload();
  await counts(page, "3 cards");
  await page.getByLabel("Remove Binder=trade").dispatchEvent("click");
  await counts(page, "4 cards");
  assert.equal(await sortedNames(page), "Owl Elf Wisp Wisp");
});

test("a file that is mended and chosen again is read anew", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  const path = join(folder, "mended.csv");
  writeFileSync(path, BOX.replace("DSK,1", "DSK,one"));
  await page.setInputFiles("[name=file]", path);
  await shows(page, "#deck-error", "not a whole number");
  // A browser reports no change if the same file is still chosen.
  assert.equal(await page.inputValue("[name=file]"), "");
  writeFileSync(path, BOX);
  await page.setInputFiles("[name=file]", path);
  await counts(page, "6 cards");
  assert.equal(await page.locator(".error:visible").count(), 0);
});

test("a class list goes by surname, and is of papers", async (t) => {
  const names = ["Ada Young", "Zoe Brown", "Ed King", "Mary Smith", "John Adams"];
  const page = await withFile(t, ["Name,Grade", ...names.map((name) => `${name},B`)].join("\n"));
  await page.fill("[name=hand]", "2");
  await counts(page, "5 papers");
  assert.equal(await page.textContent("#order-0 :checked"), "A to Z, by surname");
  await shows(page, "#lie", "the real papers");
  await page.click("#start");
  await shows(page, ".stage", "paper");
  await page.goBack();
  await asListed(page);
  assert.deepEqual(await sortedCards(page), ["John Adams", "Zoe Brown", "Ed King", "Mary Smith", "Ada Young"]);
});

test("an unticked line stays unticked as others are added above and below it", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", "Wisp\nAsh\nOgre\nElf");
  await page.getByLabel("Row 3", { exact: true }).click();
  await counts(page, "3 cards");
  for (const [key, typed] of [
    ["Control+End", "\nImp"],
    ["Control+Home", "Bat\n"],
  ]) {
    await page.press("[name=list]", key);
    await page.keyboard.type(typed);
  }
  await counts(page, "5 cards");
  assert.deepEqual(await sortedCards(page), ["Ash", "Bat", "Elf", "Imp", "Wisp"]);
});

test("a job's name does not pass to the next file", async (t) => {
  const page = await withFile(t, BOX);
  await page.click("text=Name this job");
  await page.fill("[name=jobName]", "Binder");
  await chooseFile(page, "other.csv", BOX);
  assert.equal(await page.inputValue("[name=jobName]"), "");
});

test("a filter that is typed and not yet used stands in the way of starting", async (t) => {
  const page = await withFile(t, BOX);
  await page.click("#filter summary");
  await page.fill("[name=ruleValue]", "Ash");
  await page.click("#start");
  await shows(page, "#rule-error:not(.pending)", "Press “Filter”");
  await page.click("#filter >> text='Filter'");
  await counts(page, "1 card");
});

test("an answer about rows outlasts another quantity and a filter", async (t) => {
  const page = await withFile(t, `${BOX}\nTotal,,9,`);
  await answer(page, "No, leave it out");
  await counts(page, "6 cards");
  await page.selectOption("[name=quantity]", "Spare");
  await counts(page, "3 cards");
  await page.click("#filter summary");
  await page.fill("[name=ruleValue]", "Elf");
  await page.click("#filter >> text='Filter'");
  await counts(page, "2 cards");
});
