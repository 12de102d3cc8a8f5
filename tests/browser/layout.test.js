import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, SIDEWAYS, SMALL_PHONE, STACK, jump, newPage, open, openAtStart } from "./support.js";

/** The piles in each row, and whatever does not fit on the screen. */
const layout = (page) =>
  page.evaluate(() => {
    const rows = Map.groupBy(document.querySelectorAll(".pile"), (pile) => pile.offsetTop);
    const stage = document.querySelector(".stage").getBoundingClientRect();
    const cut = [...document.querySelectorAll(".face, .top, .steps li, .number, .ahead li, .gather, .deal .hint")].filter((part) => {
      const { top, bottom, left, right, height } = part.getBoundingClientRect();
      const frames = [stage, part.closest(".felt")?.getBoundingClientRect() ?? stage];
      return (
        height === 0 ||
        frames.some((frame) => top < frame.top - 1 || bottom > frame.bottom + 1 || left < frame.left - 1 || right > frame.right + 1)
      );
    });
    return { rows: [...rows.values()].map((row) => row.length), cut: cut.map((part) => part.textContent) };
  });

const advance = (page, moves) =>
  page.evaluate((moves) => {
    for (let move = 0; move < moves; move += 1) document.querySelector(".onward")?.click();
  }, moves);

for (const viewport of [PHONE, SMALL_PHONE, SIDEWAYS, { width: 667, height: 375 }, LAPTOP]) {
  test(`at ${viewport.width} by ${viewport.height}, the piles keep their rows and nothing is cut off`, async (t) => {
    const page = await newPage(t, { viewport, reducedMotion: "reduce" });
    for (const table of ["s6,s6", "qsqsqsqs,s8", "s10,s10", "s14,s14"]) {
      await open(page, [...STACK, "--table", table]);
      await advance(page, 51);
      const dealing = await layout(page);
      await page.keyboard.press("Space");
      assert.deepEqual([dealing.cut, await layout(page)], [[], dealing], table);
      await page.setViewportSize({ width: viewport.height, height: viewport.width });
      assert.deepEqual((await layout(page)).rows, dealing.rows, "when turned");
      await page.setViewportSize(viewport);
    }
  });
}

test("in every move, the next three are read from left to right, and the table marks the next", async (t) => {
  const page = await open(await newPage(t, { viewport: SMALL_PHONE, reducedMotion: "reduce" }), [...STACK, "--table", "s8,s8"]);
  const screens = [];
  for (let move = 0; move < 52; move += 1) {
    screens.push(
      await page.evaluate(() => {
        const tiles = [...document.querySelectorAll(".strip :is(.number, li)")].map((tile) => ({
          box: tile.getBoundingClientRect(),
          text: tile.querySelector("b").textContent,
        }));
        return {
          leftToRight: tiles.toSorted((a, b) => a.box.left - b.box.left).map(({ text }) => text),
          isOneRow: tiles.every(({ box }) => box.top >= tiles[0].box.top && box.bottom <= tiles[0].box.bottom),
          next: document.querySelector(".pile.next b")?.textContent ?? "stop",
          feltTop: document.querySelector(".felt").offsetTop,
        };
      }),
    );
    await page.keyboard.press("Space");
  }
  const moves = [...screens.map(({ leftToRight }) => leftToRight[0]), "stop"];
  const { feltTop } = screens[0];
  assert.deepEqual(
    screens,
    screens.map((_, move) => ({ leftToRight: moves.slice(move, move + 4), isOneRow: true, next: moves[move + 1], feltTop })),
  );
});

test("25 piles can be read on a small phone, upright or on its side", async (t) => {
  for (const viewport of [SMALL_PHONE, SIDEWAYS]) {
    const page = await open(await newPage(t, { viewport, reducedMotion: "reduce" }), [
      "shuffle",
      "540",
      "--hands",
      "24x15",
      "--rest-unused",
    ]);
    const sizes = await page.$$eval(".face b", (all) => all.map((number) => parseFloat(getComputedStyle(number).fontSize)));
    assert.deepEqual([sizes.length, (await layout(page)).cut], [25, []]);
    assert.ok(Math.min(...sizes) >= 16, String(sizes));
  }
});

/** The guide's own buttons and any labels that are not whole on the screen. */
const cutOff = (page) =>
  page.$$eval(
    ".guide > :is(header, nav) button, .sift .ranges li, .sift .large, .deal .hint, .count > .row button, :is(.layout, .pick-up) .steps",
    (parts) => {
      const isCut = (part) => {
        const { top, bottom, left, right } = part.getBoundingClientRect();
        const frame = (part.closest(".stage") ?? document.querySelector(".guide")).getBoundingClientRect();
        const isOutside = top < frame.top || bottom > frame.bottom + 1 || left < frame.left || right > frame.right + 1;
        return (
          isOutside || part.scrollWidth > part.clientWidth + 1 || (part.matches("button, li") && part.scrollHeight > part.clientHeight + 1)
        );
      };
      return parts.filter((part) => part.checkVisibility() && isCut(part)).map((part) => part.textContent);
    },
  );

for (const viewport of [SMALL_PHONE, SIDEWAYS]) {
  test(`at twice the text size and ${viewport.width} by ${viewport.height}, no button is cut off and a split shows its labels`, async (t) => {
    const page = await newPage(t, { viewport });
    for (const args of [
      ["sort", "--cards", "3 1 2"],
      ["sort", "--cards", "3 1 2", "--any-order"],
      ["shuffle", "--up-to", "3"],
      ["split", "1-300"],
    ]) {
      await openAtStart(page, args);
      await page.addStyleTag({ content: "html { font-size: 200% }" });
      for (let screen = 0; screen < 7; screen += 1) {
        if (await page.isVisible(".sift")) await page.waitForSelector(".ranges li[style]");
        assert.deepEqual(await cutOff(page), [], `${args}, screen ${screen}`);
        await advance(page, 1);
      }
    }
  });
}

/** Whatever would have to be scrolled to be seen whole. */
const scrolling = (page) =>
  page.$$eval(".guide, .stage, .stage .felt", (boxes) =>
    boxes.filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1).map((box) => box.className),
  );

for (const viewport of [
  { width: 320, height: 568 },
  { width: 375, height: 553 },
]) {
  test(`at ${viewport.width} by ${viewport.height}, every kind of screen is whole, even paused after a jump`, async (t) => {
    const page = await newPage(t, { viewport, reducedMotion: "reduce" });
    /** Looks at the screen on show, and at the one after each of these taps. */
    const assertWhole = async (...taps) => {
      for (const selector of [undefined, ...taps]) {
        if (selector) await page.click(selector);
        if (await page.isVisible(".sift")) await page.waitForSelector(".ranges li[style]");
        assert.deepEqual([await scrolling(page), await cutOff(page)], [[], []], await page.textContent(".stage"));
      }
    };
    const next = ".onward";
    for (const table of ["s6,s6", "qsqsqsqs,s8", "qsqsqsqsqsqsqs,s14"]) {
      await openAtStart(page, [...STACK, "--table", table]);
      await assertWhole(next, next);
      await jump(page, 1, 52);
      await assertWhole(".play", next);
    }
    await openAtStart(page, ["shuffle", "--up-to", "100", "--seed", "1"]);
    await assertWhole(next);
    await jump(page, 1, 90);
    await assertWhole(".play", ".ran-out", "text=I still hold cards", "text=after all", ".pile button", "text=None of these");
    await open(page, ["shuffle", "32", "--hands", "3x9,2", "--rest-unused"]);
    await jump(page, 1, 32);
    await assertWhole(next);
    await open(page, ["sort", "--cards", "Ogre, Birds of Paradise, Elf"]);
    await jump(page, 1, 3);
    await assertWhole(".play", next, next);
    await openAtStart(page, ["split", "examples/box.csv", "--by", "set,number", "--mixed"]);
    await assertWhole(next, next);

    // Under a chart, the piles are only a reminder.
    await open(page, [...STACK, "--any-order"]);
    const [stage, chart] = [await page.locator(".stage").boundingBox(), await page.locator(".stage .suits").boundingBox()];
    assert.ok(chart.y + chart.height <= stage.y + stage.height);
  });
}

test("both themes have their colours, with no rule that an older Safari would drop", async (t) => {
  const page = await open(await newPage(t, { colorScheme: "dark" }), STACK);
  assert.ok(!(await page.content()).includes("light-dark("));
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const dark = await background();
  await page.click("text=Options");
  await page.selectOption("select", "light");
  assert.deepEqual([dark, await background()], ["rgb(16, 24, 21)", "rgb(247, 243, 234)"]);
  await page.emulateMedia({ colorScheme: "light" });
  await page.selectOption("select", "dark");
  assert.equal(await background(), dark);
});
