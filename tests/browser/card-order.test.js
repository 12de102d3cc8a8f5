// The app never assumes how the real cards lie, and says so when the user has told it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { asListed, choose, file, leave, visit } from "./site.js";
import { STACK, pileplan, shows } from "./support.js";

/** Sixty rows that are in the order of neither their names nor their numbers. */
const ROWS = Array.from({ length: 60 }, (_, row) => `Card ${(row * 17) % 60},DSK,${(row * 7) % 60}`);
const EXPORT = ["Name,Set code,Collector number", ...ROWS].join("\n");

/** Tells the guide's check of a few cards that they are not as shown. */
async function failSpotCheck(page) {
  await page.click(".wrong");
  await page.click("text=Plan for cards in any order");
  await page.waitForSelector("#replanning:not(:empty)");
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
    () => page.setInputFiles("[name=file]", file("box.csv", EXPORT)),
    () => page.setInputFiles("[name=file]", file("other.csv", EXPORT)),
    () => page.fill("[name=list]", EXPORT),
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

  await page.fill("[name=last]", "230");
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
  await failSpotCheck(page);
  await assertOrderUnknown(page);
  assert.equal(await page.locator("#kept li").count(), 0);
  await page.click("#start");
  await shows(page, ".guide h1", "Get ready");
});

test("that way back restores a stack's wanted order, though the form has moved on", async (t) => {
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
  await failSpotCheck(page);
  await shows(page, "#summary", "from any order");
  assert.deepEqual([await page.inputValue("[name=from]"), await page.inputValue("[name=to]")], ["", "aronson"]);
});

test("that way back asks for what a plan file cannot give, and keeps the job", async (t) => {
  const { page } = await visit(t);
  const plans = [
    [STACK, "choose the order that you want"],
    [["sort", "--by", "number"], "give its file or list again"],
  ];
  for (const [index, [args, request]] of plans.entries()) {
    await page.setInputFiles(
      "#plan",
      file(`plan-${index}.json`, pileplan([...args, "--format", "json"], args === STACK ? undefined : EXPORT)),
    );
    await failSpotCheck(page);
    await shows(page, "#replanning", `To do “plan-${index}.json” from any order, ${request}.`);
    await shows(page, "#kept", `plan-${index}.json`);
  }
});
