import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { start, visit } from "./site.js";
import {
  HOSTILE,
  LAPTOP,
  STACK,
  assertAccessible,
  builtIn,
  counter,
  finish,
  follow,
  hurry,
  jump,
  newPage,
  open,
  openAtStart,
  pileplan,
  plainCard,
  ready,
  shows,
  stopClock,
  tapper,
} from "./support.js";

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
  assert.deepEqual(await follow(page, builtIn("aronson"), tapper(page)), builtIn("mnemonica"));
});

test("typing a few letters finds the pile, whatever the case and accents", async (t) => {
  const names = ["Élan", "Elf", "Elf Lord", "Ogre", "Wisp"];
  const page = await open(await newPage(t), ["sort", "--any-order", "--table", "qs,sq,s2"], names.join("\n"));
  const typed = { Élan: "ela", Elf: "ELF", "Elf Lord": "lor", Ogre: "og", Wisp: "w" };
  assert.deepEqual(
    await follow(page, ["Ogre", "Elf Lord", "Wisp", "Élan", "Elf"], (name) => page.fill("[type=search]", typed[name])),
    names,
  );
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

test("a name typed without a tap on the box keeps its space", async (t) => {
  const page = await open(await newPage(t), ["sort", "--any-order", "--cards", "Elf, Elf Lord, Ogre"]);
  await page.keyboard.type("elf lo");
  assert.deepEqual([await counter(page), await page.textContent(".about .named")], ["Look up each card", "Elf Lord"]);
});

/** Milliseconds: between a press and its bounce, between two cards, and long enough to read a new screen. */
const [BOUNCE, RHYTHM, READING] = [60, 1000, 2000];

/** A guide whose clock moves only when told. */
async function timed(t, args) {
  const page = await open(await newPage(t, { hasTouch: true }), args);
  await stopClock(page);
  return page;
}

async function middleOf(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Ways to go on by one move. Each gives a press that comes at the same spot, whatever is there by then. */
const touching = (selector) => async (page) => {
  const spot = await middleOf(page, selector);
  return () => page.touchscreen.tap(...spot);
};
const pressing = (key) => (page) => () => page.keyboard.press(key);
const PRESSES = {
  "a tap on the table": touching(".felt"),
  "a tap on Next": touching(".onward"),
  "a pedal": pressing("Space"),
  "a clicker": pressing("PageDown"),
};

for (const [name, aim] of Object.entries(PRESSES)) {
  test(`${name} that bounces makes one move, and quick dealing loses none`, async (t) => {
    const page = await timed(t, STACK);
    const press = await aim(page);
    await hurry(page);
    for (const wait of [BOUNCE, 300, 300, BOUNCE, 300]) {
      await press();
      await page.clock.runFor(wait);
    }
    assert.equal(await counter(page), "Move 4 of 52");
  });

  test(`${name} too many after a round answers nothing`, async (t) => {
    for (const [args, last, after] of [
      [STACK, 52, ".pick-up"],
      [["shuffle", "--up-to", "20"], 20, "text=Which pile got your last card?"],
      [["shuffle", "20", "--hands", "4x5"], 20, ".end"],
    ]) {
      const page = await timed(t, args);
      await jump(page, 1, last - 1);
      await page.keyboard.press("ArrowRight");
      const press = await aim(page);
      await hurry(page);
      for (const wait of [READING, BOUNCE, RHYTHM]) {
        await page.clock.runFor(wait);
        await press();
        assert.deepEqual([await page.isVisible(after), await page.isVisible("dialog")], [true, false], `${after} after ${wait}`);
      }
      await page.clock.runFor(READING);
      await page.click(".back");
      assert.match(await counter(page), new RegExp(`^Move ${last}`));
    }
  });
}

test("a slow press that bounces as it lifts makes one move", async (t) => {
  const page = await timed(t, STACK);
  await hurry(page);
  await page.mouse.move(...(await middleOf(page, ".felt")));
  for (const [device, ...key] of [[page.mouse], [page.keyboard, "Space"]]) {
    for (const [held, lifted] of [
      [300, BOUNCE],
      [10, RHYTHM],
    ]) {
      await device.down(...key);
      await page.clock.runFor(held);
      await device.up(...key);
      await page.clock.runFor(lifted);
    }
  }
  assert.equal(await counter(page), "Move 3 of 52");
});

test("Enter that bounces out of a dialog makes no move", async (t) => {
  const page = await timed(t, STACK);
  await page.click("text=Options");
  await page.fill("[name=move]", "20");
  await hurry(page);
  await page.keyboard.press("Enter");
  await page.clock.runFor(BOUNCE);
  await page.keyboard.press("Enter");
  assert.equal(await counter(page), "Move 20 of 52");
});

test("Back goes on at once from the start of a round to the round before", async (t) => {
  const page = await timed(t, STACK);
  await jump(page, 2, 1);
  await hurry(page);
  for (let taps = 0; taps < 2; taps += 1) {
    await page.clock.runFor(RHYTHM);
    await page.click(".back");
  }
  assert.equal(await counter(page), "Move 52 of 52");
});

test("neither the last tap of a deal nor one too many presses “Deal new hands”", async (t) => {
  const { page } = await visit(t, { hasTouch: true });
  await page.check("[name=dealHands]");
  await start(page);
  await jump(page, 1, /of (\d+)/.exec(await counter(page))[1]);
  await page.click(".onward");
  const spot = await middleOf(page, "text=Deal new hands");
  await page.click(".back");
  await stopClock(page);
  await hurry(page);
  const job = page.url();
  await page.evaluate(() => document.addEventListener("click", () => (window.wasClicked = true)));
  // A finger's click comes after the table has given way to the end, and must reach nothing there.
  for (const wait of [READING, BOUNCE, RHYTHM]) {
    await page.clock.runFor(wait);
    await page.touchscreen.tap(...(wait === READING ? await middleOf(page, ".felt") : spot));
    assert.deepEqual([await page.isVisible(".end"), await page.evaluate(() => window.wasClicked)], [true, undefined], `after ${wait}`);
  }
  await page.clock.runFor(READING);
  await page.touchscreen.tap(...spot);
  await page.waitForURL((url) => url.href !== job);
});

test("cards that may lie in any order are not listed as if in one", async (t) => {
  const page = await open(await newPage(t), ["sort", "--to-cards", "AS AH AC AD ...", "--any-order"]);
  for (const button of ["All dealt", "Picked up"]) await page.click(`text=${button}`);
  assert.deepEqual((await page.locator(".end ol li").allTextContents()).map(plainCard), ["AS", "AH", "AC", "AD"]);
  await shows(page, ".end .tied", "In any order");
  assert.equal(await page.locator(".end .tied li").count(), 48);
});

test("control and direction characters in names are spelled out in the file", async (t) => {
  const names = ["A\u202eB", "C\u0007D", "E\u2066F"];
  const args = ["sort", "-", "--read-as", "lines", "--reveal"];
  for (const extra of [[], ["--any-order"]]) {
    assert.doesNotMatch(
      pileplan([...args, ...extra, "--format", "html"], names.toReversed().join("\n")),
      /[\u202e\u2066]|\\u(0007|202e|2066)/,
    );
  }
  const page = await open(await newPage(t), args, names.toReversed().join("\n"));
  const spelled = ["A\\u{202e}B", "C\\u{7}D", "E\\u{2066}F"];
  assert.deepEqual(await follow(page, spelled.toReversed()), spelled);
});

test("a finished stack opens at its start, but a reload keeps its final order in view", async (t) => {
  const page = await open(await newPage(t), STACK);
  await finish(page);
  await page.reload();
  assert.deepEqual((await page.locator(".end li").allTextContents()).map(plainCard), builtIn("mnemonica"));
  await open(page, STACK);
  assert.equal(await counter(page), "Move 1 of 52");
});

test("a single file says that it can only repeat its shuffle, and never shows the order", async (t) => {
  const args = ["shuffle", "20", "--seed", "1"];
  const page = await open(await newPage(t), args);
  await finish(page);
  await open(page, args);
  await shows(page, ".end", "repeats the very same moves");
  assert.equal(await page.locator(".end li").count(), 0);
  await page.click("text=Deal the same shuffle again");
  await ready(page);
  assert.equal(await counter(page), "Move 1 of 20");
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
    await ready(page);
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

test("two moves to one pile look different", async (t) => {
  const page = await open(await newPage(t), ["sort", "--cards", "4 5 6 1 2 3", "--kind", "queue"]);
  const look = async () => [await page.textContent(".repeat"), await page.getAttribute(".number", "class")];
  assert.deepEqual(await look(), ["1 of 3 in a row", "number"]);
  await page.keyboard.press("Space");
  assert.deepEqual(await look(), ["2 of 3 in a row", "number again"]);
});

test("10,000 cards on 30 piles fit a phone, jump anywhere, and hide the order", async (t) => {
  const page = await open(await newPage(t), ["shuffle", "10000", "--table", "s30,s30,s30", "--seed", "1"]);
  await jump(page, 2, 9999);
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

for (const colorScheme of ["light", "dark"]) {
  test(`every screen passes the accessibility rules in the ${colorScheme} theme`, async (t) => {
    const page = await newPage(t, { colorScheme });
    for (const extra of [[], ["--any-order"]]) {
      await openAtStart(page, ["sort", "--cards", "KH AS", "--to-cards", "AS KH", "--table", "qs", ...extra]);
      while ((await page.locator(".intro").count()) > 0) {
        await assertAccessible(page);
        await page.click(".onward");
      }
      for (let step = 0; step < 4; step += 1) {
        await assertAccessible(page);
        assert.notEqual(await page.textContent("[aria-live]"), "");
        await page.click(".wrong");
        await assertAccessible(page);
        await page.keyboard.press("Escape");
        if ((await page.textContent("h1")) !== "Done") await page.click(".onward");
      }
      await page.click("text=Start again");
      await assertAccessible(page);
      await page.click("text=Options");
      await page.click("text=Undo a jump");
      await assertAccessible(page);
      await page.evaluate(() => localStorage.clear());
    }
  });
}
