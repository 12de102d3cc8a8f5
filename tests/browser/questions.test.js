// A list that could be read in two ways is asked about, and the answers stay with that list.

import assert from "node:assert/strict";
import { test } from "node:test";
import { answer, asListed, choose, file, sortedCards, visit } from "./site.js";
import { HOSTILE, SMALL_PHONE, pileplan, shows } from "./support.js";

/** Its first row may be a header. */
const PEOPLE = "Smith,John\nKing,Ed\nAdams,Zoe";
/** Its numbers may be quantities. */
const FILMS = ["8 Mile", "12 Angry Men", "3 Idiots"];
const DATES = "Name,Date\nAsh,1/2/2020\nElf,3/1/2020";

const answers = (page) => page.locator(".questions li:visible").count();
const headings = (page) => page.$$eval("#key-0 option", (options) => options.map(({ value }) => value));
const isAsked = (page) => page.waitForSelector("#question:enabled");

async function paste(t, list, options) {
  const { page } = await visit(t, options);
  await choose(page, "sort");
  await page.fill("[name=list]", list);
  return page;
}

async function typeAtEnd(page, text) {
  await page.focus("[name=list]");
  await page.keyboard.press("Control+End");
  await page.keyboard.type(text);
}

test("a question has the reader's answers in their order, and Start leads to it and to no plan", async (t) => {
  const page = await paste(t, PEOPLE, { viewport: SMALL_PHONE });
  await isAsked(page);
  let printed;
  assert.throws(
    () => pileplan(["inspect", "--format", "json"], PEOPLE),
    ({ stdout }) => Boolean((printed = stdout)),
  );
  const [question] = JSON.parse(printed).questions;
  assert.deepEqual(
    await page.locator("#question button").allTextContents(),
    question.answers.map(({ label }) => label),
  );
  await page.click("#start");
  await page.waitForSelector("#question:focus");
  const { y, height } = await page.locator("#question").boundingBox();
  assert.ok(y >= 0 && y + height <= SMALL_PHONE.height);
  assert.ok(await page.isHidden("#guide"));
  assert.equal(await page.locator(".error:visible").count(), 0);
});

test("an answer on the header refreshes the picker, survives a reload, and can be taken back", async (t) => {
  const page = await paste(t, PEOPLE);
  await answer(page, "2 cards");
  await shows(page, "#summary", "2 papers");
  assert.deepEqual(await headings(page), ["Smith", "John"]);
  await page.selectOption("#key-0", "John");
  await page.click("text=Take back");
  // The column that was picked under that header must not pass for the answer.
  await page.reload();
  await answer(page, "3 cards");
  await shows(page, "#summary", "3 papers");
  await page.reload();
  await shows(page, "#summary", "3 papers");
  assert.deepEqual([await headings(page), await answers(page)], [["A", "B"], 1]);
  await page.selectOption("#key-0", "B");
  await asListed(page);
  assert.deepEqual(
    (await sortedCards(page)).map((card) => card.split(" ")[0]),
    ["Ed", "John", "Zoe"],
  );
});

test("an answer on the sheet refreshes the picker, and goes with its file", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", "tests/browser/two-sheets.xlsx");
  await answer(page, "Books");
  await shows(page, "#summary", "3 cards");
  assert.deepEqual(await headings(page), ["Title", "Author"]);
  await asListed(page);
  await page.click("text=Take back");
  await answer(page, /Cards/);
  await shows(page, "#summary", "2 cards");
  assert.equal(await page.isChecked("[value=listed]"), false);
  assert.deepEqual(await headings(page), ["Name", "Set"]);
  await page.setInputFiles("[name=file]", file("people.csv", PEOPLE));
  await shows(page, "#question", "Smith");
  assert.equal(await answers(page), 0);
});

test("an answer outlasts a mended list, but not a new one", async (t) => {
  const page = await paste(t, FILMS.join("\n"));
  await answer(page, /\b3 cards/);
  await typeAtEnd(page, "\n9 Songs");
  await shows(page, "#summary", /\b4 cards/);
  await page.fill("[name=list]", FILMS.toReversed().join("\n"));
  await isAsked(page);
  assert.equal(await answers(page), 0);
});

test("an answer that names a header or rows outlasts no edit", async (t) => {
  const page = await paste(t, "");
  for (const list of [PEOPLE, "Deck\n2 Shock\n1 Opt\n\nMaybeboard\n1 Fog"]) {
    await page.fill("[name=list]", list);
    await answer(page, "3 cards");
    await shows(page, "#summary", /3 (cards|papers)/);
    await page.focus("[name=list]");
    for (const key of ["Control+Home", "Enter"]) await page.keyboard.press(key);
    await isAsked(page);
    assert.equal(await answers(page), 0);
  }
});

test("a question that may no longer apply cannot be answered", async (t) => {
  const page = await paste(t, PEOPLE);
  await isAsked(page);
  const usable = await page.$eval("[name=list]", (list) => {
    list.value = `Jones,Tom\n${list.value}`;
    list.dispatchEvent(new Event("input", { bubbles: true }));
    return document.querySelectorAll("#question button:enabled").length;
  });
  assert.equal(usable, 0);
});

test("an answer on a sort column shows in the picker, and stays when another column is added", async (t) => {
  const page = await paste(t, DATES);
  await asListed(page);
  await page.selectOption("#key-0", "Date");
  await answer(page, "Day first");
  assert.match(await page.textContent("#order-0 :checked"), /day first/);
  await page.selectOption("#key-1", "Name");
  assert.equal(await page.inputValue("[name=by]"), "Date:dmy,Name");
  assert.deepEqual(await sortedCards(page), ["3/1/2020 · Elf", "1/2/2020 · Ash"]);
});

test("taking an answer back takes the later ones too, and a field overrules an answer", async (t) => {
  const page = await paste(t, "Name,Amount,Date\nAsh,2,1/2/2020\nElf,3,3/1/2020");
  await page.selectOption("#key-0", "Date");
  await answer(page, "2 cards");
  await answer(page, "Day first");
  await shows(page, "#summary", "2 cards");
  assert.equal(await answers(page), 2);
  await page.locator("text=Take back").first().click();
  assert.equal(await answers(page), 0);
  await answer(page, "2 cards");
  await page.click("text=read wrongly");
  await page.fill("[name=count]", "Amount");
  await answer(page, "Day first");
  await shows(page, "#summary", "5 cards");
  assert.equal(await answers(page), 1);
});

test("a question and its answer show the user's text as text", async (t) => {
  const page = await paste(t, PEOPLE.replace("Smith", "<img src=x>").replace("John", HOSTILE[3]));
  await shows(page, "#question", "<img src=x>");
  await answer(page, "2 cards");
  await shows(page, "#list-answers", "<img src=x>");
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

test("a typed deck is asked about, and keeps its answer until it changes", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  for (const [side, cards] of [
    ["from", "cab"],
    ["to", "b c a"],
  ]) {
    await page.selectOption(`[name=${side}]`, "typed");
    await page.fill(`[name=${side}Cards]`, cards);
  }
  await page.waitForSelector("#from-questions #question");
  await answer(page, "3 cards");
  await page.fill("[name=toCards]", "a b c");
  await page.reload();
  await shows(page, "#summary", "Sort 3 cards");
  await page.fill("[name=fromCards]", "bac");
  await answer(page, "3 cards");
  assert.equal(await answers(page), 1);
  assert.deepEqual(await sortedCards(page), ["a", "b", "c"]);
});

test("a wanted order is asked about, and its answer is never taken for the deck's", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", FILMS.join("\n"));
  await page.waitForSelector("#to-questions #question");
  await answer(page, "23 cards");
  await page.reload();
  await shows(page, "#summary", "23 cards from any order");
  await page.click("text=Take back");
  await answer(page, /\b3 cards/);
  await shows(page, "#summary", /\b3 cards from any order/);
  await page.selectOption("[name=from]", "typed");
  await page.fill("[name=fromCards]", JSON.stringify(FILMS.toReversed()));
  assert.equal(await answers(page), 0);
  assert.deepEqual(await sortedCards(page), FILMS);
});
