// Sorting cards that nobody listed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { screenAfter } from "../../crates/pileplan-app/page/guide/guess/screen.js";
import { followGuess } from "./dealer/by-guess.js";
import { choose, visit } from "./site.js";
import { assertAccessible, newPage, openAtStart, pileplan, scriptOf, shows } from "./support.js";

test("what was said leads to the same labels as ever, and as in Rust", () => {
  for (const { file, turns } of JSON.parse(readFileSync("tests/guesses.json"))) {
    const script = scriptOf(["show", file]);
    turns.forEach(([, expected], index) => {
      const { heading, labels } = screenAfter(
        script,
        script.guess,
        turns.slice(0, index + 1).map(([said]) => said),
      );
      assert.equal([...heading.split(" — ").slice(1), ...labels.map(([label]) => label)].join("|"), expected);
    });
  }
});

test("a box that the planner never saw ends in order, however wrong the guess", () => {
  for (const by of ["set,number", "name", "set:desc,name:desc"]) {
    const listed = JSON.parse(pileplan(["split", "examples/box.csv", "--by", by, "--format", "json"]));
    const cards = listed.cards.map((label, index) => ({ values: label.split(" · "), rank: listed.ranks[index] }));
    for (const options of ["--about 700", "--about 5 --piles 3", "--about 9000 --piles 26 --hand 3 --no-mixed", "--about 50 --piles 2"]) {
      const { finished, dealt } = followGuess(scriptOf(["split", "--by", by, ...options.split(" ")]), cards);
      assert.deepEqual(
        finished.map(({ rank }) => rank),
        listed.ranks.toSorted((one, other) => one - other),
        `${by} ${options}`,
      );
      if (by === "set,number" && options === "--about 700")
        assert.ok(dealt < 1.5 * listed.dealt, `${by}: ${dealt} against ${listed.dealt}`);
    }
  }
});

test("the guide follows what is said of each pile and heap, and keeps it through a reload and Back", async (t) => {
  const page = await openAtStart(await newPage(t), ["split", "--by", "set,number", "--about", "30", "--piles", "4"]);
  await page.click(".onward");
  await shows(page, ".take", "Take all the cards");
  await assertAccessible(page);
  await page.click(".onward");
  await shows(page, ".steps", "Finish pile 1, 2, 3, 4:");
  await page.check("[name=pile-2][value=big]");
  await page.check("[name=pile-3][value=empty]");
  await page.reload();
  await shows(page, ".steps", /Finish pile 1:.*Put pile 4, 2 at the front/);
  await assertAccessible(page);

  await page.click(".onward");
  await page.click("text=All of one Set");
  await shows(page, ".order", "Deal by Number");
  await page.click(".back");
  await page.click("text=Many of one Set");
  await shows(page, ".ranges", /before it.*the same.*after it/);
  await page.fill("[name=cards]", "7");
  await page.click(".findings form button");
  await shows(page, ".order", "Arrange it by Set, then Number");

  await page.click(".wrong");
  await page.click(".heap-choices button");
  await shows(page, ".counter", "0 heaps waiting");
  await page.click(".onward");
  await shows(page, ".end", "The cards are in order");
});

test("the app sorts from columns and a rough count alone, and remembers them", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", "A-Z");
  await shows(page, "#home", "say about how many");
  await page.check("[name=have][value=columns]");
  await page.fill("[name=about]", "0");
  await shows(page, "#about-error", "1 to 100,000");
  await page.fill("[name=about]", "120");
  await shows(page, "#summary", "Sort about 120 cards by Colour, then Name");
  await page.selectOption("#key-0", "Rarity");
  await page.click("text=As Magic rarities");
  await shows(page, "#summary", "by Rarity, then Name");
  await assertAccessible(page);
  await page.reload();
  await shows(page, "#summary", "by Rarity, then Name");

  await page.check("[name=source][value=numbers]");
  await page.fill("[name=last]", "0");
  await shows(page, "#last-error", "a whole number from 1");
  await page.check("[name=source][value=names]");
  await shows(page, "#summary", "Sort about 120 papers");
  await page.click("#start");
  await shows(page, ".guide", "two empty boxes");
});

test("a guess from an earlier release finds a lost place by the name of a heap", async (t) => {
  const page = await openAtStart(await newPage(t), ["show", "crates/pileplan-cli/tests/plans/split-v1-guessed/papers.json"]);
  await page.click(".wrong");
  await page.locator(".heap-choices button").last().click();
  await shows(page, ".guide h1", /Step (\d+) of \1/);
});

test("the time left goes by the dealer's own pace, and leaves out a break", async (t) => {
  const page = await newPage(t);
  await page.clock.install();
  await openAtStart(page, ["split", "1-300"]);
  const minutesLeft = async () => Number(/about (\d+) min left/.exec(await page.textContent(".counter"))[1]);
  await page.click(".onward");
  const guessed = await minutesLeft();
  // The first step is guessed at ten minutes.
  await page.clock.fastForward("05:00");
  await page.click(".onward");
  const left = await minutesLeft();
  assert.ok(Math.abs(left - (guessed - 10) / 2) <= 1, `${left} after ${guessed}`);
  await page.clock.fastForward("03:00:00");
  await page.click(".onward");
  await page.reload();
  assert.ok(Math.abs((await minutesLeft()) - left) <= 1);
});
