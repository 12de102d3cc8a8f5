// What the app keeps for someone who comes back.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { asListed, choose, chooseFile, file, leave, save, shuffleAgain, stackFromNew, start, undo, visit, visitSite } from "./site.js";
import { assertAccessible, counter, finish, jump, shows } from "./support.js";

const drawn = async (page) => JSON.parse(readFileSync(await save(page))).ranks;

test("the same deck is stacked a second time from its first move", async (t) => {
  const { page } = await visit(t);
  await stackFromNew(page);
  for (const again of ["#start", "#kept .again"]) {
    await finish(page);
    await leave(page);
    await start(page, again);
    await shows(page, ".counter", "Move 1 of 52");
  }
});

test("a plan that was left part-way can be continued, or begun anew as a second job", async (t) => {
  const { page } = await visit(t);
  await stackFromNew(page);
  await jump(page, 2, 9);
  for (const [button, move] of [
    ["#continue", 9],
    ["text=Start another like it", 1],
  ]) {
    await leave(page);
    await shows(page, "#continue", "Round 2 of 2, move 9");
    await start(page, button);
    await shows(page, ".counter", `Move ${move} of`);
  }
  await leave(page);
  await shows(page, "#kept", "Stack: Mnemonica (2)");
  assert.deepEqual(await page.locator("#kept .hint").allTextContents(), ["Not yet begun", "Round 2 of 2, move 9"]);
});

test("one tap shuffles again, and draws afresh", async (t) => {
  const { page } = await visit(t);
  await start(page);
  const orders = [await drawn(page)];
  await finish(page);
  await shuffleAgain(page);
  await shows(page, ".counter", "Move 1 of 52");
  orders.push(await drawn(page));
  await finish(page);
  await leave(page);
  await page.reload();
  await start(page, "#kept >> text=Shuffle again");
  await shows(page, ".counter", "Move 1 of 52");
  orders.push(await drawn(page));
  assert.equal(new Set(orders.map(String)).size, 3);
});

test("the size, the table, the pace and named decks are remembered", async (t) => {
  const { page } = await visit(t);
  await page.click("button[value='99']");
  await page.fill("[name=piles]", "10");
  await page.click("text=Name this deck");
  await page.fill("#deck-naming input", "<b>Dragons");
  await page.keyboard.press("Enter");
  await start(page);
  await page.click("[aria-label=Faster]");
  await leave(page);
  await page.reload();
  await page.click("text=2 rounds, about 3 min");
  await shows(page, "#odds", "70 cards a minute");
  await page.click("button[value='40']");
  await page.fill("[name=piles]", "5");
  await page.click("text=<b>Dragons · 99");
  assert.deepEqual([await page.inputValue("[name=cards]"), await page.inputValue("[name=piles]")], ["99", "10"]);
  await assertAccessible(page);
  await page.click("[aria-label='Forget <b>Dragons']");
  assert.equal(await page.locator("#decks button").count(), 0);
});

test("the forecast offers a table that saves a round, and piles are even", async (t) => {
  const { page } = await visit(t);
  await page.fill("[name=piles]", "5");
  await shows(page, "#time", "about 3 min");
  await page.click("text=One more pile usually saves a round");
  await shows(page, "#time", "about 2 min");
  assert.equal(await page.locator("#wider:visible").count(), 0);
  await choose(page, "stack");
  await shows(page, "#wider", "Two more piles save a round. Use 8 piles");
  await page.click("#wider");
  await shows(page, "#summary", "2 rounds on 8 piles of at most 7 cards");
});

test("a quick shuffle does not displace a half-done job, and two tabs keep their own", async (t) => {
  const { page } = await visit(t);
  const [home, other] = [page.url(), await page.context().newPage()];
  await stackFromNew(page);
  await jump(page, 1, 20);
  await other.goto(home);
  await choose(other, "shuffle");
  await start(other);
  await jump(other, 2, 3);
  for (const [tab, move] of [
    [page, 20],
    [other, 3],
  ]) {
    await tab.reload();
    assert.equal(await counter(tab), `Move ${move} of 52`);
  }
  await leave(other);
  await shows(other, "#kept li", "Shuffle 52 cardsRound 2 of 2, move 3");
  await assertAccessible(other);
  await other.locator("#kept li", { hasText: "Mnemonica" }).locator(".resume").click();
  await other.click(".onward");
  await shows(page, ".counter", "Move 21 of 52");
  await leave(other);
  await other.click("[aria-label='Forget Shuffle 52 cards']");
  await other.locator("#kept li", { hasText: "Shuffle" }).waitFor({ state: "detached" });
});

test("a plan too large for local storage is kept", async (t) => {
  const { page } = await visit(t);
  const names = Array.from({ length: 6000 }, (_, index) => `Card ${(index * 7919) % 6000} ${"la".repeat(500)}`);
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("long.txt", names.join("\n")));
  await asListed(page);
  await start(page);
  await page.click(".onward");
  await page.reload();
  assert.equal(await counter(page), "Move 2 of 6000");
});

test("a plan that cannot be kept says so, and can be saved", async (t) => {
  const { page } = await visitSite(t);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await start(page);
  await shows(page, ".guide > .warning", "cannot keep this plan");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(".guide > .warning button")]);
  assert.match(download.suggestedFilename(), /^plan-\w[\w-]+\.json$/);
  await page.reload();
  await page.waitForSelector("#time:not(:empty)");
  await shows(page, "#kept-error", "does not have that job");
});

test("what the first release stored still opens: the last plan, its place and the settings", async (t) => {
  const stored = readFileSync("crates/pileplan-cli/tests/plans/v1/sort.json", "utf8");
  const { page } = await visit(t);
  await page.evaluate((file) => {
    localStorage.setItem("pileplan:last-plan", JSON.stringify({ format: "pileplan-last-plan/1", file }));
    localStorage.setItem("pileplan:progress:ba7860fdd79d1bd21ababf9824a4e53b", '{"format":"pileplan-progress/1","round":0,"dealt":8}');
    localStorage.setItem("pileplan:settings", '{"format":"pileplan-settings/1","pace":45,"voice":true,"theme":"dark"}');
  }, stored);
  await page.reload();
  await page.click("#kept .resume");
  await page.waitForSelector(".pick-up");
  await page.reload();
  await shows(page, ".counter", "Pick up");
  assert.equal(await page.textContent(".guide h1"), "Round 1 of 2");
  await page.click(".back");
  await page.click("text=Options");
  assert.deepEqual(
    [await page.textContent(".pace b"), await page.isChecked("dialog [type=checkbox]"), await page.inputValue("dialog select")],
    ["45", true, "dark"],
  );
  await page.keyboard.press("Escape");
  assert.deepEqual(JSON.parse(readFileSync(await save(page))).rounds, JSON.parse(stored).rounds);
});

test("a pasted list survives a reload, with its columns and what was said of its order", async (t) => {
  const { page } = await visit(t);
  const table = "Name,Set,Number\nWisp,XLN,3\nAsh,DSK,9\nElf,XLN,1";
  await choose(page, "sort");
  await page.fill("[name=list]", table);
  await asListed(page);
  await page.selectOption("#key-0", "Name");
  await page.reload();
  await shows(page, "#notes", 'by "Name"');
  await shows(page, "#caveat", "exactly as listed");
  assert.deepEqual([await page.inputValue("[name=list]"), await page.inputValue("#key-0")], [table, "Name"]);
});

test("so does a chosen file, and the list is as it was when the file is put away", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", "3 1 2");
  await chooseFile(page, "box.csv", "Name,Set,Number\nWisp,XLN,3\nAsh,DSK,9\nElf,XLN,1\nBat,M21,4");
  await asListed(page);
  await page.selectOption("#key-0", "Name");
  const assertFileIsBack = async () => {
    await page.reload();
    await shows(page, "#summary", "Sort 4 cards");
    assert.deepEqual([await page.innerText("#chosen bdi"), await page.inputValue("#key-0")], ["box.csv", "Name"]);
    assert.ok(await page.isChecked("[value=listed]"));
  };
  await assertFileIsBack();
  await page.click("#chosen button");
  await shows(page, "#summary", "3 cards");
  assert.deepEqual([await page.inputValue("[name=by]"), await page.isChecked("[value=listed]")], ["", false]);
  await undo(page);
  await shows(page, "#summary", "Sort 4 cards");
  await assertFileIsBack();
});

test("a list too long to keep says so, and an older one does not come back in its place", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", "3 1 2");
  await page.$eval("[name=list]", (list) => {
    list.value = `${"long ".repeat(50)}\n`.repeat(4001);
    list.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await shows(page, "#list-unkept", "reloading the page would lose it");
  await page.reload();
  await shows(page, "#summary", "Choose a file");
});

test("jobs are dated, and unfinished shuffles fold away without losing their places", async (t) => {
  const { page } = await visit(t, { locale: "en-GB", timezoneId: "UTC" });
  await page.clock.setFixedTime(new Date("2030-03-04T10:15:00Z"));
  for (const move of [1, 1, 7, 8, 9]) {
    await start(page);
    if (move > 1) await jump(page, 1, move);
    await leave(page);
  }
  const places = (list) => page.locator(`${list} li .hint`).allTextContents();
  await shows(page, "#older summary", "2 unfinished shuffles");
  assert.equal((await places("#kept")).length, 1);
  assert.equal(await page.textContent("#kept time"), "Today, 10:15");

  await page.clock.setFixedTime(new Date("2030-03-06T09:00:00Z"));
  await page.reload();
  await page.click("text=3 unfinished shuffles");
  assert.deepEqual(await places("#kept"), []);
  assert.deepEqual(await page.locator("#older time").allTextContents(), Array(3).fill("4 Mar 2030"));
  await page.locator("#older li", { hasText: "move 8" }).locator(".resume").click();
  await shows(page, ".counter", "Move 8 of 52");
  await leave(page);

  await page.click("text=2 unfinished shuffles");
  await page.click("text=Forget all of these");
  await page.waitForSelector("#older", { state: "hidden" });
  assert.deepEqual(await places("#kept"), ["Round 1 of 2, move 8"]);
  await undo(page);
  assert.deepEqual(await page.locator("#older time").allTextContents(), Array(2).fill("4 Mar 2030"));
});

test("of the jobs that were opened and never begun, only the last is on show", async (t) => {
  const { page } = await visit(t);
  for (const order of ["mnemonica", "aronson", "si-stebbins"]) {
    await stackFromNew(page, order);
    await leave(page);
  }
  await shows(page, "#older summary", "2 older jobs");
  assert.deepEqual(await page.locator("#kept b").allTextContents(), ["Stack: Si Stebbins"]);
});
