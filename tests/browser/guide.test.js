import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { HOSTILE, LAPTOP, assertAccessible, builtIn, folder, follow, newPage, pileplan, plainCard } from "./support.js";

const STACK = ["sort", "new-deck", "--to", "mnemonica"];
let pages = 0;

async function open(page, args, input) {
  const path = join(folder, `guide-${pages++}.html`);
  writeFileSync(path, pileplan([...args, "--format", "html"], input));
  await page.goto(pathToFileURL(path).href);
  return page;
}

const counter = (page) => page.textContent(".counter");

test("following the screen stacks the deck, and nothing is fetched", async (t) => {
  const page = await newPage(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open(page, [...STACK, "--kind", "choice", "--piles", "5"]);
  assert.deepEqual(await follow(page, builtIn("new-deck")), builtIn("mnemonica"));
  assert.equal(requests.length, 1);
});

test("tapping playing cards sorts a pack from an order that the plan never saw", async (t) => {
  const page = await open(await newPage(t, { viewport: LAPTOP }), ["sort", "--to", "mnemonica", "--any-order"]);
  const order = builtIn("aronson");
  const place = (name) => 13 * "CDHS".indexOf(name.at(-1)) + "A 2 3 4 5 6 7 8 9 10 J Q K".split(" ").indexOf(name.slice(0, -1));
  const tap = (name) => page.locator(".suits button").nth(place(name)).dispatchEvent("click");
  assert.deepEqual(await follow(page, order, tap), builtIn("mnemonica"));
});

test("typing a few letters finds the pile, whatever the case and accents", async (t) => {
  const names = ["Élan", "Elf", "Elf Lord", "Ogre", "Wisp"];
  const page = await open(await newPage(t), ["sort", "--any-order", "--table", "qs,sq,s2"], names.join("\n"));
  const typed = { Élan: "ela", Elf: "ELF", "Elf Lord": "lor", Ogre: "og", Wisp: "w" };
  assert.deepEqual(await follow(page, ["Ogre", "Elf Lord", "Wisp", "Élan", "Elf"], (name) => page.fill("[type=search]", typed[name])), names);
});

test("the searches that both guides must agree on", async (t) => {
  const page = await newPage(t);
  for (const { cards, finds, chooses } of JSON.parse(readFileSync("tests/searches.json"))) {
    await open(page, ["sort", "--any-order", "--rounds", "1", "--cards", cards]);
    for (const [typed, names] of Object.entries(finds)) {
      await page.fill("[type=search]", typed);
      assert.deepEqual((await page.locator(".matches :is(.playing, .named)").allTextContents()).map(plainCard), names);
      assert.equal((await page.textContent(".number b")) !== "?", chooses.includes(typed), typed);
    }
  }
});

test("a screen can deal part of the deck onto labelled piles", async (t) => {
  const [before, json, after] = pileplan(["sort", "--any-order", "--cards", "Ash Elf Ogre", "--format", "html"]).split(/(?<=id="plan">)(.*)(?=<\/script>)/);
  const script = JSON.parse(json);
  const piles = [{ label: "up to E", height: 1 }, { label: "F and up", height: 1 }];
  Object.assign(script.screens[0], { take: "Take the heap from E up.", piles, cards: [1, 2], moves: [1, 2] });
  const page = await newPage(t);
  await page.setContent(before + JSON.stringify(script) + after);
  assert.deepEqual(await page.locator(".take, .label").allTextContents(), ["Take the heap from E up.", "up to E", "F and up"]);
  await page.fill("[type=search]", "og");
  assert.equal(await page.textContent(".pile[aria-current] .label"), "F and up");
  await page.fill("[type=search]", "ash");
  assert.equal(await page.textContent(".matches"), "No card matches.");
  await assertAccessible(page);
});

test("progress survives a reload, for each plan apart", async (t) => {
  const page = await open(await newPage(t), STACK);
  const first = page.url();
  for (const key of ["Space", "Space", "Space", "PageUp"]) await page.keyboard.press(key);
  await page.reload();
  assert.equal(await counter(page), "Move 3 of 52");
  await open(page, ["sort", "new-deck", "--to", "aronson"]);
  assert.equal(await counter(page), "Move 1 of 52");
  await page.goto(first);
  assert.equal(await counter(page), "Move 3 of 52");
});

test("version 1 progress opens, damaged progress is ignored, and a later version's is left alone", async (t) => {
  const page = await open(await newPage(t), ["show", "crates/pileplan-cli/tests/plans/v1/sort.json"]);
  const key = "pileplan:progress:ba7860fdd79d1bd21ababf9824a4e53b";
  const resume = async (value) => {
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [key, value]);
    await page.reload();
    return `${await page.textContent("h1")}, ${await counter(page)}`;
  };
  assert.equal(await resume('{"format":"pileplan-progress/1","round":1,"dealt":4}'), "Round 2 of 2, Move 5 of 8");
  for (const damaged of ["{", "null", '{"format":"pileplan-progress/1","round":7,"dealt":-1}']) {
    assert.equal(await resume(damaged), "Round 1 of 2, Move 1 of 8");
  }
  const later = '{"format":"pileplan-progress/2"}';
  await resume(later);
  await page.keyboard.press("Space");
  assert.equal(await counter(page), "Move 2 of 8 (not saved)");
  assert.equal(await page.evaluate((key) => localStorage.getItem(key), key), later);
});

test("card names stay text", async (t) => {
  const page = await newPage(t);
  const order = HOSTILE.toReversed();
  const args = ["sort", "-", "--read-as", "lines", "--to-cards", JSON.stringify(HOSTILE)];
  await open(page, args, order.join("\n"));
  assert.deepEqual(await follow(page, order), HOSTILE);
  await open(page, [...args, "--any-order"], order.join("\n"));
  await page.fill("[type=search]", "<");
  assert.equal(await page.locator(".matches .named").count(), 2);
  assert.equal(await page.locator("img").count(), 0);
});

test("hands-free keeps the pace, speaks, pauses, and waits at the pick-up", async (t) => {
  const page = await newPage(t);
  await page.clock.install();
  await page.addInitScript(() => {
    window.said = [];
    speechSynthesis.speak = (utterance) => window.said.push(utterance.text);
    navigator.wakeLock.request = async () => (window.awake = { released: false, release() {} });
  });
  await open(page, ["sort", "--cards", "4 5 6 1 2 3", "--kind", "queue"]);
  await page.clock.pauseAt(Date.now() + 60_000);
  assert.ok(await page.evaluate(() => window.awake));
  await page.click("text=Options");
  await page.fill("[type=range]", "60");
  await page.check("[type=checkbox]");
  await page.click("text=Close");
  await page.click("text=/^Hands-free$/");
  await page.clock.runFor(3100);
  assert.equal(await counter(page), "Move 4 of 6");
  assert.deepEqual(await page.evaluate(() => window.said), ["2 again", "2 again", "1"]);
  await page.click("text=Pause");
  await page.clock.runFor(5000);
  assert.equal(await counter(page), "Move 4 of 6");
  await page.keyboard.press("p");
  await page.clock.runFor(60_000);
  assert.equal(await counter(page), "Pick up");
});

test("two moves to one pile look different", async (t) => {
  const page = await open(await newPage(t), ["sort", "--cards", "4 5 6 1 2 3", "--kind", "queue"]);
  const look = async () => [await page.textContent(".repeat"), await page.getAttribute(".number", "class")];
  assert.deepEqual(await look(), ["1 of 3 in a row", "number"]);
  await page.keyboard.press("Space");
  assert.deepEqual(await look(), ["2 of 3 in a row", "number again"]);
});

test("10,000 cards on 30 piles fit a phone, jump anywhere, and hide the order", async (t) => {
  const page = await open(await newPage(t), ["shuffle", "10000", "--table", "s30,s30,s30", "--seed", "1"]);
  await page.click("text=Options");
  await page.fill("[name=round]", "2");
  await page.fill("[name=move]", "9999");
  await page.click("text=Jump");
  assert.equal(await counter(page), "Move 9999 of 10000");
  assert.ok(await page.evaluate(() => document.querySelectorAll("*").length < 400));
  const stage = await page.locator(".stage").boundingBox();
  for (const selector of [".number", ".pile:first-child", ".pile:last-child"]) {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    assert.ok(x >= 0 && y >= stage.y - 1 && x + width <= stage.x + stage.width && y + height <= stage.y + stage.height, selector);
  }
  assert.equal(await page.locator(".named").count(), 0);
  assert.ok(!(await page.content()).includes("ranks"));
});

test("printing shows the sheet and nothing else", async (t) => {
  const page = await open(await newPage(t), STACK);
  await page.emulateMedia({ media: "print" });
  assert.equal((await page.innerText("body")).trim(), pileplan(STACK).trim());
});

for (const colorScheme of ["light", "dark"]) {
  test(`every screen passes the accessibility rules in the ${colorScheme} theme`, async (t) => {
    const page = await newPage(t, { colorScheme });
    for (const extra of [[], ["--any-order"]]) {
      await open(page, ["sort", "--cards", "KH AS", "--to-cards", "AS KH", "--table", "qs", ...extra]);
      for (let step = 0; step < 4; step += 1) {
        await assertAccessible(page);
        assert.notEqual(await page.textContent("[aria-live]"), "");
        await page.keyboard.press("PageDown");
      }
      await page.click("text=Options");
      await assertAccessible(page);
    }
  });
}
