// The Sort job's fields for how a list is read.

import assert from "node:assert/strict";
import { test } from "node:test";
import { OPTIONS } from "../../crates/pileplan-app/page/home/options.js";
import { asListed, choose, chooseFile, pasteInstead, sortUnlisted, sortedCards, unfold, visit } from "./site.js";
import { shows } from "./support.js";

/** The Sort job with a list, and its rarer fields unfolded. */
async function unfolded(t, list) {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", list);
  await unfold(page);
  return page;
}

/** A list, the fields to fill in, and the start of each card's name in the end. */
const CASES = {
  "header, separator and rows": [
    "Box 4\nName!Set\nWisp!XLN\nAsh!DSK\nElf!XLN\nBat!DSK",
    { separator: "!", header: "2", rows: "3-4,6" },
    ["Ash", "Bat", "Wisp"],
  ],
  "a blank quantity": ["Name,Quantity\nWisp,1\nAsh,", { blank_count: "2" }, ["Ash", "Ash", "Wisp"]],
  rules: ["Name,Price,Binder\nWisp,3,trade\nAsh,1,trade\nElf,9,keep\nBat,2,trade", { where: "price>=2\nbinder=trade\n" }, ["Bat", "Wisp"]],
  "an alphabet": ["Öberg\nZorn\nPalm", { locale: "sv" }, ["Palm", "Zorn", "Öberg"]],
};

for (const [name, [list, fields, expected]] of Object.entries(CASES)) {
  test(`the fields for ${name} are used, and come back, named on their fold, after a reload`, async (t) => {
    const page = await unfolded(t, list);
    for (const [field, value] of Object.entries(fields)) await page.fill(`[name=${field}]`, value);
    await asListed(page);
    await shows(page, "#summary", `${expected.length} cards`);
    await page.reload();
    await shows(page, "#summary", `${expected.length} cards`);
    for (const [field, value] of Object.entries(fields)) {
      assert.equal(await page.inputValue(`[name=${field}]`), value);
      assert.ok((await page.innerText(`details:has([name=${field}]) summary b`)).includes(OPTIONS[field].label), field);
    }
    assert.deepEqual(
      (await sortedCards(page)).map((card) => card.split(" ")[0]),
      expected,
    );
  });
}

test("a list can be read as characters or as a range", async (t) => {
  const page = await unfolded(t, "12-1");
  for (const [form, cards] of [
    ["characters", 4],
    ["range", 12],
  ]) {
    await page.selectOption("[name=read_as]", form);
    await shows(page, "#summary", `${cards} cards`);
  }
});

test("an encoding is for a file, and does not garble the list that is pasted next", async (t) => {
  const page = await unfolded(t, "");
  await chooseFile(page, "names.txt", [0xe1, 0x0a, 0xe0]);
  await unfold(page);
  await page.fill("[name=encoding]", "windows-1251");
  await shows(page, "#notes", "windows-1251");
  await pasteInstead(page, "Élan\nAsh\nBat");
  await asListed(page);
  assert.deepEqual(await sortedCards(page), ["Ash", "Bat", "Élan"]);
});

test("a shut fold names its fields that are in use, and rows are not carried over to other cards", async (t) => {
  const page = await unfolded(t, "Name,Set\nWisp,XLN\nAsh,DSK\nElf,XLN\nBat,XLN");
  await page.fill("[name=rows]", "2-4");
  await page.fill("[name=where]", "set=XLN");
  await page.click("text=read wrongly");
  await shows(page, "summary", "in use: Rows, Rules");
  await shows(page, "#summary", "2 cards");
  await shows(page, "#notes", "left out");
  await sortUnlisted(page, "numbers", 30);
  await shows(page, "#summary", "30 cards");
  await page.check("[name=have][value=list]");
  await page.fill("[name=list]", "Name,Set\nOwl,XLN\nYak,DSK\nEel,XLN\nAnt,XLN");
  await shows(page, "#summary", "4 cards");
  assert.equal(await page.inputValue("[name=rows]"), "");
});

test("a slip in a field is reported beside it, and costs no choice of columns", async (t) => {
  const page = await unfolded(t, "Name,Set\nWisp,XLN\nAsh,DSK");
  await page.selectOption("#key-0", "Set");
  const slips = { header: "no", separator: "ta", rows: "3-1", where: "set", locale: "?", blank_count: "-1" };
  for (const [name, value] of Object.entries(slips)) {
    await page.fill(`[name=${name}]`, value);
    await page.waitForSelector(`[name=${name}][aria-invalid]`);
    await page.fill(`[name=${name}]`, "");
  }
  await shows(page, "#summary", "2 cards");
  assert.equal(await page.inputValue("#key-0"), "Set");
});

test("the picker can choose a column with a comma or no heading, and sort it by surname", async (t) => {
  const page = await unfolded(t, 'Name,"Owner, in full",\nWisp,Ada Young,x\nAsh,Zoe Brown,y\nElf,Ed King,z');
  await page.selectOption("#key-0", { label: "Owner, in full (column B)" });
  await page.selectOption("#order-0", ":surname");
  await page.selectOption("#key-1", "C");
  assert.equal(await page.inputValue("[name=by]"), "B:surname,C");
  await asListed(page);
  assert.deepEqual(
    (await sortedCards(page)).map((card) => card.split(" ")[0]),
    ["Zoe", "Ed", "Ada"],
  );
});

test("a deck with quantities that is said to lie as listed is not asked about again", async (t) => {
  const page = await unfolded(t, "2x Shock\n1x Fog");
  await asListed(page);
  await shows(page, "#caveat", "exactly as listed");
  await choose(page, "stack");
  for (const [side, cards] of [
    ["from", "2x Shock\n2x Fog"],
    ["to", "Fog\nShock\nFog\nShock"],
  ]) {
    await page.selectOption(`[name=${side}]`, "typed");
    await page.fill(`[name=${side}Cards]`, cards);
  }
  assert.deepEqual(await sortedCards(page), ["Fog", "Shock", "Fog", "Shock"]);
});
