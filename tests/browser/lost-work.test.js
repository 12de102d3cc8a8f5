// No tap on the first screen loses anything, and no job takes another's place.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { choose, settled, file, jobNames, leave, save, sortUnlisted, sortedCards, stackFromNew, start, undo, visit } from "./site.js";
import { counter, finish, hurry, jump, pileplan, shows } from "./support.js";

/** Milliseconds between the two taps of a bounce, and of a double tap. */
const GAPS = [60, 300];
const ORDERS = ["mnemonica", "aronson", "si-stebbins"];

async function beginStacks(page) {
  for (const order of ORDERS) {
    await stackFromNew(page, order);
    await jump(page, 1, 9);
    await leave(page);
  }
  await shows(page, "#kept", "Si Stebbins");
}

/**
 * Taps the `first` control, and again at that spot, where the `second` has then come to lie.
 * The page's clock says `gap` between the taps, however slow the machine is.
 */
async function tapTwice(page, first, second, gap) {
  const box = (selector) => page.locator(selector).first().boundingBox();
  const moveClock = (step) =>
    page.evaluate((step) => {
      const time = performance.now() + step;
      performance.now = () => time;
    }, step);
  await page.locator(first).first().click({ trial: true });
  const { x, y, width, height } = await box(first);
  const spot = [x + width - height / 2, y + height / 2];
  await hurry(page);
  await moveClock(10_000);
  await page.mouse.click(...spot);
  const lower = (await box(second)).y - y;
  await page.$eval("#home", (home, pixels) => (home.style.translate = `0 ${-pixels}px`), lower);
  await moveClock(gap);
  await page.mouse.click(...spot);
}

async function keepDeck(page, name) {
  await page.$eval("#deck-naming", (fold) => (fold.open = true));
  await page.fill("#deck-naming input", name);
  await page.keyboard.press("Enter");
  await shows(page, "#decks [aria-pressed=true]", name);
}

async function sortClass(page, name) {
  await sortUnlisted(page, "names", 120);
  if (name) await page.click("text=Name this job");
  if (name) await page.fill("[name=jobName]", name);
  await start(page);
}

test("removed jobs come back one by one, each in its place", async (t) => {
  const { page } = await visit(t);
  await beginStacks(page);
  const names = await jobNames(page);
  for (const name of [names[2], names[1]]) await page.getByLabel(`Forget ${name}`).click();
  assert.deepEqual(await jobNames(page), [names[0]]);
  await undo(page);
  await shows(page, "#undo", names[2]);
  await undo(page);
  assert.deepEqual(await jobNames(page), names);
  assert.ok(await page.isHidden("#undo"));
  await page.locator("#kept .resume").last().click();
  assert.equal(await counter(page), "Move 9 of 52");
});

test("a finished job that is removed leaves no earlier one in its place", async (t) => {
  const { page } = await visit(t);
  for (const order of ORDERS.slice(1)) {
    await stackFromNew(page, order);
    await finish(page);
    await leave(page);
  }
  await page.click("#kept .forget");
  assert.deepEqual(await jobNames(page), []);
});

test("forgetting or replacing a named deck can be undone", async (t) => {
  const { page } = await visit(t);
  const decks = () => page.locator("#decks [aria-pressed]").allTextContents();
  await keepDeck(page, "Dragons");
  await page.click("button[value='99']");
  await keepDeck(page, "Dragons");
  await page.getByLabel("Forget Dragons").click();
  assert.deepEqual(await decks(), []);
  for (const deck of ["Dragons · 99", "Dragons · 52"]) {
    await undo(page);
    assert.deepEqual(await decks(), [deck]);
  }
});

test("only the last few changes wait to be undone, and only until a job is opened", async (t) => {
  const { page } = await visit(t);
  for (let times = 0; times < 8; times += 1) await keepDeck(page, "Dragons");
  for (let times = 0; times < 5; times += 1) await undo(page);
  assert.ok(await page.isHidden("#undo"));
  await page.getByLabel("Forget Dragons").click();
  await start(page);
  await leave(page);
  await page.waitForSelector("#undo:empty", { state: "attached" });
});

for (const gap of GAPS) {
  test(`a second tap after ${gap} ms removes no second job`, async (t) => {
    const { page } = await visit(t);
    await beginStacks(page);
    await tapTwice(page, "#kept .forget", "#kept .forget", gap);
    assert.deepEqual(await jobNames(page), ["Stack: Aronson", "Stack: Mnemonica"]);
  });

  test(`a second tap after ${gap} ms answers no second question, and takes no answer back`, async (t) => {
    for (const second of ["#list-answers button", "#question:enabled button:has-text('Day first')"]) {
      const { page } = await visit(t);
      await choose(page, "sort");
      await page.fill("[name=list]", "Name,Amount,Date\nAsh,2,1/2/2020\nElf,3,3/1/2020");
      await page.selectOption("#key-0", "Date");
      await tapTwice(page, "#question:enabled button", second, gap);
      assert.equal(await page.locator("#list-answers li").count(), 1);
      await shows(page, "#question:enabled", "Day first");
    }
  });
}

test("a digit in a count box loses no pasted list, and a list that is typed over can be had back", async (t) => {
  const { page } = await visit(t);
  const list = "Name,Set\nWisp,XLN\nAsh,DSK";
  await choose(page, "sort");
  await page.fill("[name=list]", list);
  await page.selectOption("#key-0", "Set");
  for (const source of ["numbers", "names"]) await sortUnlisted(page, source, 7);
  await page.reload();
  await page.check("[name=have][value=list]");
  await page.fill("[name=list]", "7");
  await undo(page);
  assert.deepEqual([await page.inputValue("[name=list]"), await page.inputValue("#key-0")], [list, "Set"]);
});

test("a second class of 120 papers does not replace the first", async (t) => {
  const { page } = await visit(t);
  const places = [];
  for (const screens of [3, 1]) {
    await sortClass(page);
    await shows(page, ".guide h1", "Get ready");
    for (let screen = 0; screen < screens; screen += 1) await page.click(".onward");
    places.unshift(await page.innerText(".guide > header"));
    await leave(page);
  }
  await shows(page, "#kept", "(2)");
  assert.deepEqual(await jobNames(page), ["About 120 names, A to Z (2)", "About 120 names, A to Z"]);
  for (const place of places.toReversed()) {
    await page.locator("#kept .resume").last().click();
    assert.equal(await page.innerText(".guide > header"), place);
    await leave(page);
  }
});

test("nor does it replace a first that has only been named", async (t) => {
  const { page } = await visit(t);
  for (const name of ["Class 10", "Class 1"]) {
    await sortClass(page, name);
    await leave(page);
  }
  await shows(page, "#older", "1 older job");
  assert.deepEqual(await page.locator("#home li b").allTextContents(), ["Class 1", "Class 10"]);
});

test("a job's name is in its saved file, and comes back with it", async (t) => {
  const { page } = await visit(t);
  await sortClass(page, "Period 3");
  await page.click(".onward");
  const rename = async (name) => {
    await page.click("text=Options");
    await page.fill("[name=jobName]", name);
    await page.keyboard.press("Escape");
  };
  for (const name of ["Period 3", 'Year 9 "B" <b>']) {
    if (name !== "Period 3") await rename(name);
    const saved = readFileSync(await save(page), "utf8");
    assert.equal(JSON.parse(saved).name, name);
    pileplan(["check", "-"], saved);
    const { page: cleared } = await visit(t);
    await cleared.setInputFiles("#plan", file("plan.json", saved));
    await leave(cleared);
    await shows(cleared, "#kept b", name);
  }

  const place = await page.innerText(".guide > header");
  await rename(" ");
  await leave(page);
  await page.reload();
  await shows(page, "#kept b", "120 papers");
  await page.click("#kept .resume");
  assert.equal(await page.innerText(".guide > header"), place);
});

test("a job that another tab forgets survives under an open guide, and its reload", async (t) => {
  const { page } = await visit(t);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await stackFromNew(page);
  await jump(page, 2, 9);
  for (const [goOn, move] of [
    [() => page.reload(), 9],
    [() => page.click(".onward"), 10],
  ]) {
    await other.getByLabel("Forget Stack: Mnemonica").click();
    // Opening a job clears away those that are no longer needed.
    await start(other);
    await leave(other);
    await goOn();
    await shows(page, ".counter", `Move ${move} of 52`);
    await shows(other, "#kept", `Round 2 of 2, move ${move}`);
  }
  await page.reload();
  assert.equal(await counter(page), "Move 10 of 52");
});

test("a stack that was edited is not dealt again as it was", async (t) => {
  const { page } = await visit(t);
  const keep = async (cards) => {
    await page.fill("[name=toCards]", cards);
    await page.fill("#to-entry .naming input", "Finale");
    await page.keyboard.press("Enter");
    await page.waitForSelector("#to-entry >> text=Edit");
  };
  await choose(page, "stack");
  for (const side of ["from", "to"]) await page.selectOption(`[name=${side}]`, "typed");
  await page.fill("[name=fromCards]", "AS 2S 3S 4S 5S");
  await keep("3S AS 5S 2S 4S");
  await start(page);
  await finish(page);
  await leave(page);
  await shows(page, "#kept .again", "Deal again");
  await page.click("#to-entry >> text=Edit");
  await keep("5S 3S AS 4S 2S");
  await page.selectOption("[name=to]", "aronson");
  await choose(page, "shuffle");
  await page.click("#kept >> text=Plan again");
  assert.deepEqual(await sortedCards(page), ["5S", "3S", "AS", "4S", "2S"]);
});

test("a press on Start counts, even if the plan arrives and moves the button from under it", async (t) => {
  const { page } = await visit(t, { viewport: { width: 390, height: 1200 } });
  await choose(page, "stack");
  await settled(page);
  await page.hover("#start");
  await page.mouse.down();
  const before = await page.locator("#start").boundingBox();
  await page.selectOption("[name=from]", "new-deck");
  await shows(page, "#caveat", "only if");
  assert.ok((await page.locator("#start").boundingBox()).y > before.y + before.height / 2);
  await page.mouse.up();
  await page.waitForSelector(".stage", { timeout: 10_000 });
});
