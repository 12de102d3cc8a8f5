// Asking the app for a shuffle with no count, or for hands.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { file, leave, save, shuffleAgain, start, visit } from "./site.js";
import { jump, pileplan, ready, shows } from "./support.js";

const savedText = async (page) => readFileSync(await save(page), "utf8");

/** What the plan in the guide was drawn for, by its file. */
async function savedJob(page) {
  const { cards, up_to: upTo = false, hands = [] } = JSON.parse(await savedText(page));
  return { cards: cards.length, upTo, hands };
}

const UP_TO_100 = { cards: 100, upTo: true, hands: [] };

/** Makes the last move of a deal of hands. */
async function finishHands(page, cards) {
  await jump(page, 1, cards);
  await page.click(".onward");
  await page.waitForSelector(".end");
}

/** Opens the job that the list offers to do again. */
async function againFromList(page, name) {
  await leave(page);
  await page.reload();
  await page.locator("#kept li", { hasText: name }).locator(".again").click();
  await ready(page);
}

test("“I don’t know how many” plans for up to 100, and unticking it gives the count back", async (t) => {
  const { page } = await visit(t);
  const box = page.getByLabel("I don’t know how many");
  await box.check();
  assert.equal(await page.getByLabel("Up to").inputValue(), "100");
  await shows(page, "#caveat", "no more than 100 cards");
  await box.uncheck();
  assert.equal(await page.inputValue("[name=cards]"), "52");
  await box.check();
  await page.reload();
  await start(page);
  assert.deepEqual(await savedJob(page), UP_TO_100);
  await page.click(".onward");
  await leave(page);
  await shows(page, "#kept b", "Shuffle up to 100 cards");
});

test("a shuffle with no count is one again when its file is reopened and another is drawn", async (t) => {
  const { page } = await visit(t);
  const plan = JSON.parse(pileplan(["shuffle", "--up-to", "100", "--format", "json"]));
  const done = { format: "pileplan-progress/1", round: plan.rounds.length, dealt: 0, cards: 37, at: 1 };
  for (const again of [shuffleAgain, (tab) => againFromList(tab, "Shuffle up to 100 cards")]) {
    await page.setInputFiles("#plan", file("plan.json", JSON.stringify({ ...plan, progress: done })));
    await page.waitForSelector(".end");
    await again(page);
    assert.deepEqual(await savedJob(page), UP_TO_100);
    assert.notDeepEqual(JSON.parse(await savedText(page)).ranks, plan.ranks);
    await leave(page);
  }
});

test("a game gives its hands, and asks nothing about cards that it never uses", async (t) => {
  const { page } = await visit(t);
  await page.getByLabel("I don’t know how many").check();
  await page.getByLabel("Deal hands").check();
  await shows(page, "#time", "1 round, about 1 min");
  assert.match(await page.inputValue("[name=game]"), /^Bridge/);
  assert.deepEqual(
    [await page.isChecked("[name=upTo]"), await page.isVisible("#caveat"), await page.isVisible("[name=piles]")],
    [false, false, false],
  );

  await page.selectOption("[name=game]", "Draft packs, cube of 540");
  await shows(page, "#summary", "25 piles");
  assert.ok(await page.isHidden("#rest"));
  await start(page);
  const { rounds } = JSON.parse(await savedText(page));
  const heights = [...rounds[0].piles].map((_, index) => rounds[0].deal.filter((pile) => pile === index + 1).length);
  assert.deepEqual([rounds.length, heights], [1, [...Array(24).fill(15), 180]]);
});

test("Euchre's turn-up is a hand of one", async (t) => {
  const { page } = await visit(t);
  await page.getByLabel("Deal hands").check();
  await page.selectOption("[name=game]", "Euchre");
  await shows(page, "#caveat", "Pile 5 is the card to turn up.");
  await start(page);
  for (const again of [() => undefined, () => finishHands(page, 24).then(() => shuffleAgain(page))]) {
    await again();
    assert.deepEqual(await savedJob(page), { cards: 24, upTo: false, hands: [5, 5, 5, 5, 1] });
  }
  await finishHands(page, 24);
  await shows(page, ".guide > .warning", "Pile 5 is the card to turn up.");
});

test("other numbers ask about the rest each time, and if it is drawn from, the whole deck is shuffled", async (t) => {
  const { page } = await visit(t);
  await page.getByLabel("Deal hands").check();
  await page.fill("[name=handSize]", "5");
  await page.getByLabel("No, they are put aside").check();
  await page.fill("[name=handSize]", "7");
  await shows(page, "#rest", "the 24 cards left over");
  await page.click("#start");
  await page.waitForSelector("#rest:focus");
  await page.getByLabel("Yes", { exact: true }).check();
  await shows(page, "#caveat", "This shuffles the whole deck.");
  await page.reload();
  await start(page);
  assert.deepEqual(await savedJob(page), { cards: 52, upTo: false, hands: [] });
  assert.equal(new Set(JSON.parse(await savedText(page)).ranks).size, 52);
});

test("a cube's 540 goes with its hands, also after a reload", async (t) => {
  const { page } = await visit(t);
  await page.click("button[value='60']");
  await page.getByLabel("Deal hands").check();
  await page.selectOption("[name=game]", "Draft packs, cube of 540");
  await page.reload();
  assert.equal(await page.inputValue("[name=cards]"), "540");
  await page.getByLabel("Deal hands").uncheck();
  await page.reload();
  assert.equal(await page.inputValue("[name=cards]"), "60");
});

test("hands of one's own are checked, kept by name, and dealt again", async (t) => {
  const { page } = await visit(t);
  await page.getByLabel("Deal hands").check();
  await page.selectOption("[name=game]", "My own numbers");
  await page.fill("[name=handCount]", "");
  await shows(page, "#summary", "How many hands?");
  await page.fill("[name=handCount]", "2.5");
  await shows(page, "#hands-error", "whole number");
  await page.fill("[name=handCount]", "6");
  await shows(page, "#hands-error", /78.*52/);
  await page.fill("[name=handSize]", "5");
  await page.getByLabel("No, they are put aside").check();
  await page.click("text=Name this deck");
  await page.fill("#deck-naming input", "Poker");
  await page.keyboard.press("Enter");
  await page.selectOption("[name=game]", "Skat");
  await page.getByLabel("Deal hands").uncheck();
  await page.click("text=Poker · 52");
  await start(page);
  for (const again of [shuffleAgain, (tab) => againFromList(tab, "Poker")]) {
    await finishHands(page, 52);
    await again(page);
    assert.deepEqual(await savedJob(page), { cards: 52, upTo: false, hands: Array(6).fill(5) });
  }
});

test("a reopened file of uneven hands is named for them, and deals the same sizes again", async (t) => {
  const { page } = await visit(t);
  await page.setInputFiles(
    "#plan",
    file("plan.json", pileplan(["shuffle", "40", "--hands", "3x10,2", "--rest-unused", "--format", "json"])),
  );
  await ready(page);
  await finishHands(page, 40);
  await againFromList(page, "Deal 3 hands of 10 and 1 hand of 2 from 40 cards");
  assert.deepEqual(await savedJob(page), { cards: 40, upTo: false, hands: [10, 10, 10, 2] });
});
