// What the app keeps for someone who comes back.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { choose, file, leave, save, stackFromNew, visit } from "./site.js";
import { assertAccessible, counter, finish, jump, shows } from "./support.js";

const drawn = async (page) => JSON.parse(readFileSync(await save(page))).ranks;

test("the same deck is stacked a second time from its first move", async (t) => {
  const { page } = await visit(t);
  await stackFromNew(page);
  for (const again of ["#start", "#kept .again"]) {
    await finish(page);
    await leave(page);
    await page.click(again);
    await shows(page, ".counter", "Move 1 of 52");
  }
});

test("a plan that was left part-way can be continued or begun anew", async (t) => {
  const { page } = await visit(t);
  await stackFromNew(page);
  await jump(page, 2, 9);
  for (const [button, move] of [["#continue", 9], ["text=Start from the beginning", 1]]) {
    await leave(page);
    await shows(page, "#continue", "Round 2 of 2, move 9");
    await page.click(button);
    await shows(page, ".counter", `Move ${move} of`);
  }
});

test("one tap shuffles again, and draws afresh", async (t) => {
  const { page } = await visit(t);
  await page.click("#start");
  const orders = [await drawn(page)];
  await finish(page);
  await page.click(".end >> text=Shuffle again");
  await shows(page, ".counter", "Move 1 of 52");
  orders.push(await drawn(page));
  await finish(page);
  await leave(page);
  await page.reload();
  await page.click("#kept >> text=Shuffle again");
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
  await page.click("#start");
  await page.click("[aria-label=Faster]");
  await leave(page);
  await page.reload();
  await shows(page, "#time", "About 3 min at 70 cards a minute");
  await page.click("button[value='40']");
  await page.fill("[name=piles]", "5");
  await page.click("text=<b>Dragons · 99");
  assert.deepEqual([await page.inputValue("[name=cards]"), await page.inputValue("[name=piles]")], ["99", "10"]);
  await assertAccessible(page);
  await page.click("[aria-label='Forget <b>Dragons']");
  await page.click("#decks >> text=Forget it?");
  assert.equal(await page.locator("#decks button").count(), 0);
});

test("the forecast offers a table that saves a round, and piles are even", async (t) => {
  const { page } = await visit(t);
  await page.fill("[name=piles]", "5");
  await shows(page, "#time", "About 3 min");
  await page.click("text=One more pile usually saves a round");
  await shows(page, "#time", "About 2 min");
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
  await other.click("#start");
  await jump(other, 2, 3);
  for (const [tab, move] of [[page, 20], [other, 3]]) {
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
  for (const label of ["Forget Shuffle 52 cards", "Forget it?"]) await other.click(`[aria-label='${label}']`);
  await other.locator("#kept li", { hasText: "Shuffle" }).waitFor({ state: "detached" });
});

test("a plan too large for local storage is kept", async (t) => {
  const { page } = await visit(t);
  const names = Array.from({ length: 6000 }, (_, index) => `Card ${(index * 7919) % 6000} ${"la".repeat(500)}`);
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("long.txt", names.join("\n")));
  await page.click("#start");
  await page.click(".onward");
  await page.reload();
  assert.equal(await counter(page), "Move 2 of 6000");
});

test("a plan that cannot be kept says so, and can be saved", async (t) => {
  const { page } = await visit(t);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.click("#start");
  await shows(page, ".guide > .warning", "cannot keep this plan");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(".guide > .warning button")]);
  assert.equal(download.suggestedFilename(), "plan.json");
  await page.reload();
  await shows(page, "#kept", "no longer keeps that job");
});

test("what the first release stored still opens: the last plan, its address, its place and the settings", async (t) => {
  const stored = readFileSync("crates/pileplan-cli/tests/plans/v1/sort.json", "utf8");
  for (const address of ["", "#guide"]) {
    const { page } = await visit(t);
    await page.evaluate(([file, address]) => {
      localStorage.setItem("pileplan:last-plan", JSON.stringify({ format: "pileplan-last-plan/1", file }));
      localStorage.setItem("pileplan:progress:ba7860fdd79d1bd21ababf9824a4e53b", '{"format":"pileplan-progress/1","round":0,"dealt":8}');
      localStorage.setItem("pileplan:settings", '{"format":"pileplan-settings/1","pace":45,"voice":true,"theme":"dark"}');
      history.replaceState(null, "", address);
    }, [stored, address]);
    await page.reload();
    if (!address) await page.click("#kept .resume");
    await page.waitForSelector(".pick-up");
    await page.reload();
    await shows(page, ".counter", "Pick up");
    assert.equal(await page.textContent(".guide h1"), "Round 1 of 2");
    assert.deepEqual([await page.textContent(".pace b"), await page.isChecked("dialog [type=checkbox]"), await page.inputValue("dialog select")], ["45", true, "dark"]);
    assert.deepEqual(JSON.parse(readFileSync(await save(page))).rounds, JSON.parse(stored).rounds);
  }
});
