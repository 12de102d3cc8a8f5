// No tap may lose the dealer's place for good.

import assert from "node:assert/strict";
import { test } from "node:test";
import { STACK, counter, findMove, finish, jump, newPage, open, openAtStart, scriptOf } from "./support.js";

const place = async (page) => `${await page.textContent(".guide h1")}, ${await counter(page)}`;

async function press(page, key, times) {
  for (let pressed = 0; pressed < times; pressed += 1) await page.keyboard.press(key);
}

test("Options shows the present place, and Enter goes nowhere", async (t) => {
  const page = await newPage(t);
  for (const [args, presses, round] of [
    [STACK, 7, "1"],
    [STACK, 45, "1"],
    [["split", "1-792", "--piles", "10"], 4, "2"],
  ]) {
    await open(page, args);
    await press(page, "Space", presses);
    const before = await page.textContent(".stage .pile[aria-current], .stage .steps");
    const where = await place(page);
    for (const focus of ["dialog[open] header button", "[name=round]"]) {
      await page.click("text=Options");
      assert.equal(await page.inputValue("[name=round]"), round);
      await page.press(focus, "Enter");
      assert.deepEqual([await place(page), await page.textContent(".stage .pile[aria-current], .stage .steps")], [where, before]);
    }
  }
});

const JUMPS = {
  "in Options": (page) => jump(page, 1, 1),
  "by a count of the hand": (page) => findMove(page, scriptOf(STACK).screens[2], 3),
  "to a chart": async (page) => {
    await page.click(".wrong");
    await page.click("text=Finish by chart");
  },
};

for (const [name, leap] of Object.entries(JUMPS)) {
  test(`a jump ${name} is undone at once, or after more moves and a reload`, async (t) => {
    const page = await open(await newPage(t), STACK);
    await jump(page, 2, 14);
    await leap(page);
    assert.notEqual(await place(page), "Round 2 of 2, Move 14 of 52");
    await page.click(".jumped button");
    assert.equal(await place(page), "Round 2 of 2, Move 14 of 52");

    await leap(page);
    await press(page, "ArrowRight", 1);
    const strayedTo = await place(page);
    await page.reload();
    const undoLatest = async () => {
      await page.click("text=Options");
      await page.click("text=Undo a jump");
      await page.click(".undo-list button");
    };
    await undoLatest();
    assert.equal(await place(page), "Round 2 of 2, Move 14 of 52");
    await undoLatest();
    assert.equal(await place(page), strayedTo);
  });
}

test("starting again can be undone", async (t) => {
  const page = await openAtStart(await newPage(t), STACK);
  await finish(page);
  await page.click("text=Start again");
  await page.click(".jumped button");
  assert.equal(await page.textContent(".guide h1"), "Done");
});
