// What the third release's app stored: a pasted list, hands, a shuffle with no count, and a place in a file.
// It wrote every value in `released-storage.json`. Never edit or regenerate that file.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFields, assertShowsFile, restore } from "./released.js";
import { choose, save, start, visit } from "./site.js";
import { counter, follow, jump, shows } from "./support.js";

const { localStorage: VALUES, plans: FILES } = JSON.parse(readFileSync("tests/browser/released-storage.json"));
const HANDS = "1f8f95e9bf1d5c2dbaa369c66ddb7104";
const UNCOUNTED = "8ea73b759e20d0fdb2492968967af0df";
const STACK = "6a054cdd0eb223a2ad6ba346632a9892";
const SORT = "a5a1bc0bdc6144326c4e4e91fd7e0b56";

/** The app, opened by someone whose browser holds all that. */
async function comeBack(t) {
  const { page } = await visit(t);
  await restore(page, VALUES, FILES);
  await shows(page, "#kept", "Sort a list");
  return page;
}

async function resume(page, id) {
  await page.goto(`${page.url()}#guide=${id}`);
  await page.waitForSelector(".counter");
}

const place = async (page) => `${await page.textContent(".guide h1")}, ${await counter(page)}`;
const savedPlan = async (page) => JSON.parse(readFileSync(await save(page)));

test("a pasted list comes back with its fields", async (t) => {
  const page = await comeBack(t);
  const { list } = JSON.parse(VALUES["pileplan:list"]);
  assert.equal(await page.textContent("#order-0 :checked"), "A to Z");
  assert.deepEqual([await page.inputValue("#key-0"), await page.inputValue("#key-1")], ["Rarity", "Name"]);
  await assertFields(page, { list, freeOrder: false, order: "", read_as: "", count: "" });
  assert.ok(await page.getByLabel("Exactly as listed").isChecked());
  await page.check("[value=unknown]");
  await assertFields(page, { method: "split", hand: "10" });
});

test("a highest number, a count of papers and a list with no quantities keep their meaning", async (t) => {
  const { page } = await visit(t);
  const empty = { ...JSON.parse(VALUES["pileplan:list"]), list: "", by: "", anyOrder: "unknown" };
  for (const [fields, summary] of [
    [{ last: "230" }, "230 cards"],
    [{ about: "120" }, "120 papers"],
    [{ list: "Name,Quantity\nWisp,4\nAsh,3", count: "none" }, "2 cards"],
  ]) {
    await restore(page, { "pileplan:form": VALUES["pileplan:form"], "pileplan:list": JSON.stringify({ ...empty, ...fields }) }, {});
    await shows(page, "#summary", summary);
  }
});

test("a list whose rarities were to go from A to Z is still planned that way", async (t) => {
  const { page } = await visit(t);
  // With no job to go on from, the plan is made anew.
  await restore(page, { "pileplan:form": VALUES["pileplan:form"], "pileplan:list": VALUES["pileplan:list"] }, {});
  await page.waitForSelector("#time:not(:empty)");
  await start(page);
  const { cards, ranks } = await savedPlan(page);
  assert.deepEqual(
    ranks.map((_, index) => cards[ranks.indexOf(index + 1)]),
    [
      "common · Amber Golem",
      "common · Iron Moth",
      "mythic · Glass Heron",
      "rare · Ashen Herald",
      "rare · Night Ferry",
      "uncommon · Drowned Bell",
    ],
  );
});

test("that list is stored anew, and its sort columns are rewritten only once", async (t) => {
  const page = await comeBack(t);
  await page.selectOption("#order-0", { label: "The game’s order" });
  assert.equal(await page.evaluate(() => JSON.parse(localStorage["pileplan:sort"]).format), "pileplan-sort/1");
  await page.reload();
  await shows(page, "#notes", "rarities");
  await assertFields(page, { by: "Rarity,Name" });
});

test("other sort columns in that format keep their meaning", async (t) => {
  const { page } = await visit(t);
  const list = { ...JSON.parse(VALUES["pileplan:list"]), by: "Rareté:desc,Card colour,condition:usual,Name,Price:desc" };
  await restore(page, { "pileplan:form": VALUES["pileplan:form"], "pileplan:list": JSON.stringify(list) }, {});
  await page.waitForSelector("#picker");
  await assertFields(page, { by: "Rareté:text:desc,Card colour:text,condition:usual,Name,Price:desc" });
});

test("the form comes back with each job's own way of dealing", async (t) => {
  const page = await comeBack(t);
  assert.ok(await page.isChecked("[name=job][value=sort]"));
  await assertFields(page, { kind: "choice", piles: "2", even: true, max_height: "" });
  await choose(page, "stack");
  await assertFields(page, { kind: "queue", from: "typed", to: "typed", fromCards: "5H 2H AH 4H 3H", toCards: "AH 2H 3H 4H 5H" });
  await choose(page, "shuffle");
  await assertFields(page, { kind: "stack", cards: "12", upTo: true, dealHands: false });
  await page.check("[name=dealHands]");
  await assertFields(page, { handCount: "3", handSize: "2" });
});

test("a named deck gives its hands", async (t) => {
  const page = await comeBack(t);
  await choose(page, "shuffle");
  await page.uncheck("[name=upTo]");
  await page.check("[name=dealHands]");
  for (const name of ["cards", "handCount", "handSize"]) await page.fill(`[name=${name}]`, "7");
  await page.uncheck("[name=dealHands]");
  await page.click("text=Goblins · 12");
  await assertFields(page, { cards: "12", upTo: false, dealHands: true, handCount: "3", handSize: "2" });
  // The deck does not say what becomes of the other six cards.
  await page.click("#start");
  await page.waitForSelector("#rest:focus");
  await page.getByLabel("Yes", { exact: true }).check();
  await start(page);
  const { cards, hands } = await savedPlan(page);
  assert.deepEqual([cards.length, hands], [12, undefined]);
});

test("a deal of hands goes on from where it was left, and then deals the same sizes again", async (t) => {
  const page = await comeBack(t);
  await resume(page, HANDS);
  assert.equal(await place(page), "Round 1 of 1, Move 5 of 12");
  await assertShowsFile(page, FILES[HANDS]);
  await jump(page, 1, 12);
  await page.click(".onward");
  await page.click("text=Deal new hands");
  await shows(page, "#rest", "the 6 cards left over");
  await page.getByLabel("No, they are put aside").check();
  await start(page);
  const { cards, hands } = await savedPlan(page);
  assert.deepEqual([cards.length, hands], [12, [2, 2, 2]]);
});

test("a finished deal of hands is not repeated with an unshuffled rest that is drawn from", async (t) => {
  const { page } = await visit(t);
  const note = { ...JSON.parse(VALUES[`pileplan:job:${HANDS}`]), state: "done" };
  const euchre = { ...note, shuffle: { ...note.shuffle, cards: 24, options: { up_to: false, hands: "4x5" } } };
  for (const [job, drawn] of [
    [note, [12, undefined]],
    [euchre, [24, [5, 5, 5, 5, 1]]],
  ]) {
    await page.goto(page.url().split("#")[0]);
    await restore(page, { [`pileplan:job:${HANDS}`]: JSON.stringify(job) }, FILES);
    await page.click("#kept >> text=Deal new hands");
    if (job === note) await page.getByLabel("Yes", { exact: true }).check();
    await start(page);
    const { cards, hands } = await savedPlan(page);
    assert.deepEqual([cards.length, hands], drawn);
  }
});

test("a shuffle with no count keeps the count that was found, and deals only those cards", async (t) => {
  const page = await comeBack(t);
  await resume(page, UNCOUNTED);
  assert.equal(await place(page), "Round 2 of 2, Move 4 of 9");
  const piles = [];
  for (let move = 4; move <= 9; move += 1) {
    piles.push(Number(await page.textContent(".number b")));
    await page.locator(".onward").dispatchEvent("click");
  }
  assert.deepEqual(piles, [1, 3, 2, 3, 2, 3]);
  assert.equal(await counter(page), "Pick up");
  await assertShowsFile(page, FILES[UNCOUNTED]);
});

test("a sort goes on from where it was left", async (t) => {
  const page = await comeBack(t);
  await page.locator("#kept li", { hasText: "Sort a list" }).locator(".resume").click();
  assert.equal(await place(page), "Round 1 of 2, Move 3 of 6");
  await assertShowsFile(page, FILES[SORT]);
});

test("a stack goes on, and can be finished by chart in the order that it was made for", async (t) => {
  const page = await comeBack(t);
  await choose(page, "stack");
  await page.fill("[name=toCards]", "KS QS");
  await page.selectOption("[name=to]", "aronson");
  await choose(page, "shuffle");
  await resume(page, STACK);
  assert.equal(await place(page), "Round 2 of 2, Move 4 of 5");
  await assertShowsFile(page, FILES[STACK]);

  await jump(page, 1, 1);
  await page.reload();
  await page.click(".wrong");
  await page.locator("dialog section button").first().click();
  const lookUp = (card) => page.locator(".stage .suits button", { hasText: card[0] }).dispatchEvent("click");
  assert.deepEqual(await follow(page, ["3H", "5H", "AH", "4H", "2H"], lookUp), ["AH", "2H", "3H", "4H", "5H"]);
});

test("a plan file opens at the place that it carries", async (t) => {
  const { page } = await visit(t);
  await page.setInputFiles("#plan", "crates/pileplan-cli/tests/plans/v1-place/stack.json");
  assert.equal(await place(page), "Round 2 of 2, Move 4 of 5");
  await assertShowsFile(page, FILES[STACK]);
});
