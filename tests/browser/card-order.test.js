// The app never assumes how the real cards lie, and says so when the user has told it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { asListed, choose, chooseFile, file, leave, pasteInstead, sortUnlisted, visit } from "./site.js";
import { builtIn, follow, pileplan, shows, tapper } from "./support.js";

/** Sixty rows that are in the order of neither their names nor their numbers. */
const ROWS = Array.from({ length: 60 }, (_, row) => `Card ${(row * 17) % 60},DSK,${(row * 7) % 60}`);
const EXPORT = ["Name,Set code,Collector number", ...ROWS].join("\n");

const PLAN_AGAIN = "Plan for cards in any order";

/** Tells the guide's check of a few cards that they are not as shown, and gives the ways on that it offers. */
async function failSpotCheck(page) {
  await page.click(".wrong");
  await shows(page, "dialog", "In some other order?");
  return page.locator("dialog section button").allTextContents();
}

/** Takes the first chart that is offered, and deals a pack that lies in some other order by it. */
async function finishByChart(page) {
  const offers = await failSpotCheck(page);
  assert.ok(offers.length > 0 && !offers.includes(PLAN_AGAIN), String(offers));
  await page.locator("dialog section button").first().click();
  return follow(page, builtIn("si-stebbins"), tapper(page));
}

async function assertOrderUnknown(page) {
  await shows(page, "#summary", "by ranges");
  assert.ok(await page.getByRole("radio", { name: "In any order, or I don’t know" }).isChecked());
  assert.ok(await page.isHidden("#caveat"));
}

test("a file or a pasted list is in unknown order until the user says otherwise, each time", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  const ways = [
    () => chooseFile(page, "box.csv", EXPORT),
    () => chooseFile(page, "other.csv", EXPORT),
    () => pasteInstead(page, EXPORT),
    () => page.fill("[name=list]", EXPORT.replaceAll("DSK", "XLN")),
  ];
  for (const give of ways) {
    await give();
    await assertOrderUnknown(page);
    await asListed(page);
    await shows(page, "#summary", "Sort 60 cards");
    await shows(page, "#caveat", "only if the cards lie exactly as listed");
  }
  // Mending a list does not make it another.
  await page.focus("[name=list]");
  await page.keyboard.type("\nElf,XLN,99");
  await shows(page, "#summary", "Sort 61 cards");

  await sortUnlisted(page, "numbers", 230);
  await shows(page, "#summary", "Sort 230 cards by ranges");
  assert.ok(await page.isHidden("#lie"));
});

test("a stack's summary names the order that it starts from, if it needs one", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await shows(page, "#summary", "from any order");
  assert.ok(await page.isHidden("#caveat"));
  for (const [from, words] of [
    ["new-deck", "only if the deck is in new-deck order"],
    ["aronson", "“Aronson”"],
  ]) {
    await page.selectOption("[name=from]", from);
    await shows(page, "#caveat", words);
  }
});

test("when the cards are not as listed, the guide leads back to a plan from any order", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("box.csv", EXPORT));
  await asListed(page);
  await page.click("#start");
  await page.click(".wrong");
  await page.click(`text=${PLAN_AGAIN}`);
  await assertOrderUnknown(page);
  assert.equal(await page.locator("#kept li").count(), 0);
  await page.click("#start");
  await shows(page, ".guide h1", "Get ready");
});

test("a failed check keeps a stack's wanted order, though the form has moved on", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await page.selectOption("[name=from]", "new-deck");
  await page.selectOption("[name=to]", "aronson");
  await page.click("#start");
  await leave(page);
  await page.selectOption("[name=to]", "mnemonica");
  await choose(page, "shuffle");
  await page.reload();
  await page.click("#kept .resume");
  assert.deepEqual(await finishByChart(page), builtIn("aronson"));
});

test("a failed check keeps the wanted order of an opened plan", async (t) => {
  const { page } = await visit(t);
  await page.setInputFiles("#plan", file("plan.json", pileplan(["sort", "new-deck", "--to", "aronson", "--format", "json"])));
  assert.deepEqual(await finishByChart(page), builtIn("aronson"));
});

test("a new plan is offered only while the form has the job's list, and the job is kept", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await chooseFile(page, "box.csv", EXPORT);
  await asListed(page);
  await page.click("#start");
  await page.waitForURL(/#guide/);
  await page.reload();
  assert.ok((await failSpotCheck(page)).includes(PLAN_AGAIN));
  await page.goBack();
  await chooseFile(page, "other.csv", EXPORT.replaceAll("DSK", "XLN"));
  const plan = pileplan(["sort", "--by", "name", "--format", "json"], EXPORT);
  for (const open of [() => page.click("#kept .resume"), () => page.setInputFiles("#plan", file("plan.json", plan))]) {
    await open();
    const offers = await failSpotCheck(page);
    assert.ok(offers.length > 0 && !offers.includes(PLAN_AGAIN), String(offers));
    await page.goBack();
    await page.waitForSelector("#kept li");
  }
  assert.deepEqual(await page.locator("#home li b").allTextContents(), ["plan.json", "box.csv"]);
});

test("with two jokers apart, a failed check offers nothing that cannot work", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  for (const [side, cards] of [
    ["from", "Joker Joker A-KS A-KH A-KD A-KC"],
    ["to", "Joker A-KC A-KD A-KH A-KS Joker"],
  ]) {
    await page.selectOption(`[name=${side}]`, "typed");
    await page.fill(`[name=${side}Cards]`, cards);
  }
  await page.click("#start");
  assert.deepEqual(await failSpotCheck(page), []);
  await shows(page, "dialog", "Make a new plan, from the order that the cards really lie in.");
});
