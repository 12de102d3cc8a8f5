// What a split shows someone at the table: its pictures, how to stop, a lost place, and its printed form.

import assert from "node:assert/strict";
import { test } from "node:test";
import { SIDEWAYS, SMALL_PHONE, assertAccessible, newPage, openAtStart, pileplan, scriptOf, shows } from "./support.js";

const BOX = ["split", "examples/box.csv", "--by", "set,number", "--mixed"];
const NUMBERS = ["split", "1-792", "--piles", "10"];

const texts = (page, selector) => page.locator(selector).allTextContents();
const onward = (page) => page.keyboard.press("PageDown");

/** Prints to PDF, and returns how many pages that took. */
async function print(page, format = "A4") {
  await page.emulateMedia({ media: "print" });
  const pdf = await page.pdf({ format });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

test("the opening screen shows a case and the boxes, and fits a small phone", async (t) => {
  const page = await newPage(t, { viewport: SMALL_PHONE });
  await openAtStart(page, BOX);
  assert.deepEqual(await texts(page, ".stage :is(.case-card, .taking, .two-boxes b)"), ["SLT", "SLT, TDE", "Finished box", "Waiting box"]);
  await shows(page, ".dealing-case figcaption", "read each card’s Set");
  assert.ok(await page.$eval(".stage", (stage) => stage.scrollHeight <= stage.clientHeight));
  assert.doesNotMatch(await page.textContent(".stage"), /stray|its ends|by value/);

  // Nothing waits here, and no card has letters.
  await openAtStart(page, ["split", "30"]);
  assert.deepEqual(await texts(page, ".stage :is(.case-card, .taking, .two-boxes b)"), ["20", "20 to 29", "Finished box"]);
});

test("clearing the table shows each pile in its box, from the front", async (t) => {
  const page = await openAtStart(await newPage(t), ["split", "1-100", "--piles", "4", "--hand", "20"]);
  await onward(page);
  while ((await page.textContent(".guide h1")) !== "Done") {
    await onward(page);
    const marksIn = (box) => page.locator(".stage figure", { hasText: box }).locator(".mark").allTextContents();
    assert.deepEqual(await marksIn("Add at the back"), await texts(page, ".ranges .finished b"));
    assert.deepEqual(await marksIn("Add at the front"), await texts(page, ".ranges li:not(.finished) b"));
    await onward(page);
  }
});

test("only a long step says how to stop partway", async (t) => {
  const page = await openAtStart(await newPage(t), NUMBERS);
  await onward(page);
  await page.click("text=This takes about 26 min. Need to stop?");
  await shows(page, ".stopping p", "Keep the undealt cards apart");
  await onward(page);
  await onward(page);
  await shows(page, ".guide h1", "Step 2 of");
  assert.equal(await page.locator(".stopping").count(), 0);
  assert.match(pileplan(NUMBERS), /To stop partway/);
  assert.doesNotMatch(pileplan(["split", "100"]), /To stop partway/);
});

test("a card of any heap leads to the screen that deals or finishes it, and Undo leads back", async (t) => {
  const { screens, names } = scriptOf(BOX);
  const page = await openAtStart(await newPage(t), BOX);
  const heaps = screens.flatMap(({ title, action, heap, starts, boxed = [], finished }) => {
    if (action === "sift") return [{ title, heap, card: starts.at(-1) - 1, view: ".sift" }];
    return boxed
      .slice(finished, finished + 1)
      .map((waiting) => ({ title, heap: waiting.heap, card: waiting.cards.start, view: ".clearing" }));
  });
  assert.ok(heaps.some(({ view }) => view === ".clearing"));
  for (const { title, heap, card, view } of heaps) {
    await page.locator(".wrong").dispatchEvent("click");
    await page.fill(".mend [type=search]", names[card]);
    const [bestMatch] = await page.locator(".mend .matches button").all();
    await bestMatch?.dispatchEvent("click");
    await page.locator(".heap-choices button", { hasText: `${heap.name}About ${heap.size} card` }).dispatchEvent("click");
    assert.deepEqual([await page.textContent(".guide h1"), await page.locator(view).count()], [title, 1]);
    await page.locator(".jumped button").dispatchEvent("click");
    assert.equal(await page.textContent(".guide h1"), "Get ready");
  }
});

test("a card's heaps are offered smallest first, and an unlisted card asks for another", async (t) => {
  const page = await openAtStart(await newPage(t), NUMBERS);
  await page.click(".wrong");
  await page.fill(".mend [type=search]", "137");
  assert.deepEqual(await texts(page, ".heap-choices button bdi"), ["Number: 130 to 139", "Number: 100 to 199", "All the cards"]);
  await page.fill(".mend [type=search]", "900");
  await shows(page, ".mend .matches", "No listed card matches. Try another.");
  assert.equal(await page.locator(".heap-choices button").count(), 0);
});

/** Whatever is cut off sideways, or spills out of its pile or its button. */
const spilled = (page) =>
  page.$$eval("html, .guide, .stage, .stage :is(figure, .felt, .case-pile, .ranges li), dialog[open], dialog[open] button", (boxes) =>
    boxes
      .filter((box) => box.scrollWidth > box.clientWidth + 1 || (box.matches("li, button") && box.scrollHeight > box.clientHeight + 1))
      .map((box) => box.className),
  );

for (const [viewport, fontSize] of [
  [SMALL_PHONE, "100%"],
  [SMALL_PHONE, "200%"],
  [SIDEWAYS, "100%"],
  [SIDEWAYS, "200%"],
]) {
  test(`at ${viewport.width} by ${viewport.height} with text at ${fontSize}, a split's screens are whole and accessible`, async (t) => {
    const page = await openAtStart(await newPage(t, { viewport }), BOX);
    await page.addStyleTag({ content: `html { font-size: ${fontSize} }` });
    for (const view of [".ready", ".sift li[style]", ".clearing"]) {
      await page.waitForSelector(view);
      assert.deepEqual(await spilled(page), [], view);
      await assertAccessible(page);
      await onward(page);
    }
    await page.click(".wrong");
    await page.fill(".mend [type=search]", scriptOf(BOX).names[100]);
    await page.waitForSelector(".heap-choices button");
    assert.deepEqual(await spilled(page), []);
    await assertAccessible(page);
  });
}

test("the printed steps say what the checklist says", async (t) => {
  const page = await openAtStart(await newPage(t), BOX);
  await print(page);
  const printed = await page.$$eval(".checklist-step", (steps) =>
    steps.map((step) => ({
      heap: step.querySelector("h3 bdi").textContent,
      labels: [...step.querySelectorAll("li bdi")].map((label) => label.textContent),
      clearing: step.querySelector("p").textContent,
    })),
  );
  const written = pileplan(BOX)
    .replace(/\s+/g, " ")
    .split(/\[ \] \d+\. /)
    .slice(1);
  assert.equal(printed.length, written.length);
  for (const [index, { heap, labels, clearing }] of printed.entries()) {
    for (const part of [heap, ...labels, clearing]) assert.ok(written[index].toLowerCase().includes(part.toLowerCase()), part);
  }
});

test("labels and dividers are printed for the large heaps, on either size of paper", async (t) => {
  const page = await openAtStart(await newPage(t), NUMBERS);
  assert.equal(await page.locator(".sheet *").count(), 0);
  assert.deepEqual([await print(page), await print(page, "Letter")], [5, 5]);
  const labels = await texts(page, ".cut-outs .leading");
  assert.deepEqual([labels.length, labels[1], labels[9]], [8 + 6 * 10, "100 to 199", "110 to 119"]);
  const dividers = await texts(page, ".dividers li > *");
  assert.equal(dividers.length, 8 * 3);
  assert.deepEqual(dividers.slice(3, 6), ["Number: 100 to 199", "Deal in step 3", "Stand this behind pile 2 of step 1: about 100 cards."]);
});

test("control and direction characters are spelled out, on the screen and on paper", async (t) => {
  const rows = ["A\u202eB", "C\u0007D", "E"].flatMap((set) => [1, 2, 3].map((number) => `${set},${number},20`));
  const args = ["split", "--by", "set,number", "--piles", "3", "--reveal"];
  const page = await openAtStart(await newPage(t), args, ["Set,Number,Quantity", ...rows].join("\n"));
  for (let screens = 0; screens < 3; screens += 1) await onward(page);
  assert.match(await page.textContent(".take"), /A\\u\{202e\}B/);
  await print(page);
  for (const part of [".checklist-step", ".cut-outs", ".dividers", ".paper-order"])
    assert.match((await texts(page, part)).join(), /A\\u\{202e\}B/, part);
  const sheet = await page.textContent(".sheet");
  assert.ok(!sheet.includes("\u202e") && !sheet.includes("\u0007"));
});
