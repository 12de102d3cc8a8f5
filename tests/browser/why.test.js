import assert from "node:assert/strict";
import { test } from "node:test";
import { visit, visitSite } from "./site.js";
import { HOSTILE, SIDEWAYS, assertAccessible, pileplan, shows } from "./support.js";

const SMALL_PHONE = { width: 360, height: 640 };
const STILL = { reducedMotion: "reduce" };
const EXAMPLE = [5, 3, 7, 1, 6, 4, 8, 2];

async function openWhy(t, options) {
  const { page } = await visit(t, options);
  await page.goto(`${page.url()}why.html`);
  await page.waitForSelector(".card");
  return page;
}

/** With the clock stopped, so that the test decides how much time goes by. */
async function openWithClock(t, options) {
  const { page } = await visit(t, options);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto(`${page.url()}why.html`);
  await page.waitForSelector(".card");
  return page;
}

async function tryOrder(page, text) {
  await page.fill("#order", text);
  await page.press("#order", "Enter");
}

const picture = (page) => page.getAttribute("#table", "aria-label");
const caption = (page) => page.textContent("#captions .current");

/** Enters an order, steps to the end, and returns each frame as it is drawn: by where the cards lie. */
const watch = (page, order) =>
  page.evaluate(async (order) => {
    const table = document.querySelector("#table");
    const loaded = new Promise((done) => new MutationObserver(done).observe(table, { childList: true }));
    document.querySelector("#order").value = order.join(" ");
    document.querySelector("#own").requestSubmit();
    await loaded;
    const step = document.querySelector("#step");
    const frames = [];
    for (;;) {
      const felt = table.getBoundingClientRect();
      const cards = [...table.querySelectorAll(".card")].map((card) => {
        const { left, right, top, bottom } = card.getBoundingClientRect();
        const isOnTable = left >= felt.left && right <= felt.right && bottom <= felt.bottom;
        const isDealt = top - felt.top > bottom - top;
        return { number: Number(card.firstChild.textContent), run: card.lastChild.textContent, left, top, isOnTable, isDealt };
      });
      cards.sort((a, b) => a.left - b.left || a.top - b.top);
      frames.push({
        caption: document.querySelector("#captions .current").textContent,
        deck: cards.filter(({ isDealt }) => !isDealt),
        piles: [
          ...Map.groupBy(
            cards.filter(({ isDealt }) => isDealt),
            ({ left }) => left,
          ).values(),
        ],
        fits: cards.every(({ isOnTable }) => isOnTable) && table.querySelector(".legend").getBoundingClientRect().bottom <= felt.bottom,
      });
      if (step.ariaDisabled === "true") return frames;
      step.click();
    }
  }, order);

const numbers = (cards) => cards.map(({ number }) => number);
const sorted = (order) => order.toSorted((a, b) => a - b);
const countRuns = (order) => order.filter((card) => card === 1 || order.indexOf(card) < order.indexOf(card - 1)).length;

function ordersOf(cards) {
  if (cards.length <= 1) return [cards];
  return cards.flatMap((first) => ordersOf(cards.filter((card) => card !== first)).map((rest) => [first, ...rest]));
}

/** Holds each frame to what its caption says of it. */
function assertTrueStory(order, frames) {
  const runs = countRuns(order);
  assert.deepEqual(numbers(frames[0].deck), order);
  assert.deepEqual(numbers(frames.at(-1).deck), sorted(order));
  let rounds = 0;
  for (const [index, { caption, deck, piles, fits }] of frames.entries()) {
    const where = `${order}: ${caption}`;
    assert.ok(fits, where);
    if (caption.includes("Sorted")) assert.deepEqual(numbers(deck), sorted(order), where);
    if (caption.startsWith("There are")) assert.ok(caption.includes(`${runs} runs`), where);
    if (caption.includes("are now")) assert.ok(caption.endsWith(`are now ${countRuns(numbers(deck))}.`), where);
    if (deck.length > 0) continue;

    rounds += 1;
    const lanes = caption.includes("take turns") ? 2 : Infinity;
    for (const [pile, cards] of piles.entries()) {
      for (const { run } of cards) assert.equal("ABCDEFGH".indexOf(run) % lanes, pile, where);
    }
    assert.deepEqual(numbers(frames[index + 1].deck), numbers(piles.flat()), where);
  }
  if (runs > 2) {
    const onTwoPiles = rounds - 1;
    assert.equal(onTwoPiles, Math.ceil(Math.log2(runs)));
    assert.ok(frames.at(-1).caption.includes(`= ${2 ** onTwoPiles} piles`));
  }
}

test("every order of up to five cards ends sorted, and every caption is true on the way", async (t) => {
  const page = await openWhy(t, { ...STILL, viewport: SMALL_PHONE });
  const small = [
    [1, 2],
    [1, 2, 3],
    [1, 2, 3, 4],
    [1, 2, 3, 4, 5],
  ].flatMap(ordersOf);
  const widest = [8, 7, 6, 5, 4, 3, 2, 1];
  const tallest = [2, 3, 4, 5, 6, 7, 8, 1];
  assert.equal(small.length, 2 + 6 + 24 + 120);
  for (const order of [...small, EXAMPLE, widest, tallest]) assertTrueStory(order, await watch(page, order));
});

test("the piles are those of the command line's plans", async (t) => {
  const page = await openWhy(t, STILL);
  const dealt = (await watch(page, EXAMPLE)).filter(({ deck }) => deck.length === 0);
  const planned = (...table) =>
    JSON.parse(pileplan(["sort", "--cards", EXAMPLE.join(" "), "--kind", "queue", ...table, "--format", "json"])).rounds[0].deal;
  const pileOfEach = ({ piles }) => EXAMPLE.map((card) => 1 + piles.findIndex((pile) => numbers(pile).includes(card)));
  assert.deepEqual(pileOfEach(dealt[0]), planned("--rounds", "1"));
  assert.deepEqual(pileOfEach(dealt[1]), planned("--piles", "2"));
});

test("it plays by itself in about half a minute, and can be paused, stepped and replayed", async (t) => {
  const page = await openWithClock(t);
  const start = await picture(page);
  await page.clock.runFor(8000);
  await page.click("text=Pause");
  const paused = await picture(page);
  assert.match(paused, /Pile 4/);
  await page.clock.runFor(5000);
  assert.equal(await picture(page), paused);
  await page.click("#step");
  assert.notEqual(await picture(page), paused);
  await page.click("#back");
  assert.equal(await picture(page), paused);

  await page.click("#replay");
  assert.equal(await picture(page), start);
  await page.clock.runFor(25_000);
  assert.equal(await page.textContent("#play"), "Pause");
  await page.clock.runFor(10_000);
  assert.equal(await page.textContent("#play"), "Play");
  assert.match(await caption(page), /2 piles, twice, do the work of 2 × 2 = 4 piles\.$/);
});

test("with less motion, nothing glides, and nothing plays until it is asked to", async (t) => {
  const page = await openWithClock(t, STILL);
  const start = await caption(page);
  await page.clock.runFor(10_000);
  assert.equal(await caption(page), start);
  assert.equal(await page.$eval(".card", (card) => getComputedStyle(card).transitionDuration), "0s");
  await page.click("#play");
  await page.clock.runFor(10_000);
  assert.notEqual(await caption(page), start);
});

test("a mistyped order is told its fault, in view and as text, and a good one clears that", async (t) => {
  const page = await openWhy(t, { ...STILL, viewport: SMALL_PHONE });
  const start = await picture(page);
  const faults = [
    ["", "at least 2 cards"],
    ["1", "at least 2 cards"],
    ["3 one 2", "“one” is not a card"],
    ["1.5 2", "“1.5” is not a card"],
    ["2 2 1", "2 is there more than once"],
    ["0 1 2", "no card 0. With 3 cards, use each number from 1 to 3 once"],
    ["1 10 2", "no card 10"],
    ["987654321", "9 cards, and only 8 fit"],
    [HOSTILE[0], "“</script><im…” is not a card"],
  ];
  for (const [typed, words] of faults) {
    await tryOrder(page, typed);
    assert.ok((await page.textContent("#order-error")).includes(words), typed);
    const { y, height } = await page.locator("#order-error").boundingBox();
    assert.ok(y >= 0 && y + height <= SMALL_PHONE.height + 1);
  }
  assert.equal(await picture(page), start);
  await assertAccessible(page);

  for (const [typed, deck] of [
    ["312", "3, 1, 2"],
    [" 2, 1,3 ", "2, 1, 3"],
  ]) {
    await tryOrder(page, typed);
    await shows(page, "#narration", `from the top: ${deck}.`);
    assert.equal(await page.textContent("#order-error"), "");
  }
  await page.click("#mix");
  await shows(page, "#narration", `from the top: ${(await page.inputValue("#order")).replaceAll(" ", ", ")}.`);
});

test("it works offline, credits the paper, and leads back to the app", async (t) => {
  const { page, stop } = await visitSite(t, STILL);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  stop();
  await page.goto(`${page.url()}why.html`);
  await page.waitForSelector(".card");
  assertTrueStory([4, 3, 2, 1], await watch(page, [4, 3, 2, 1]));
  assert.match(await page.innerText("footer"), /Treleaven’s paper Sorting permutations with pile shuffle/);
  assert.equal(await page.getAttribute("footer a", "href"), "https://arxiv.org/abs/2503.11463");
  await page.click("text=Back to Pileplan");
  await page.waitForSelector("#start");
});

test("a planner that does not load is reported", async (t) => {
  const { page } = await visitSite(t, { serviceWorkers: "block" });
  await page.route("**/worker.js", (route) => route.abort());
  await page.goto(`${page.url()}why.html`);
  await shows(page, "#failure", "could not be loaded");
});

for (const colorScheme of ["light", "dark"]) {
  test(`it fits a small phone, at twice the text size too, and is accessible in the ${colorScheme} theme`, async (t) => {
    const page = await openWhy(t, { ...STILL, colorScheme });
    for (const viewport of [SMALL_PHONE, SIDEWAYS]) {
      await page.setViewportSize(viewport);
      const { y, height } = await page.locator(".controls").boundingBox();
      assert.ok(y + height <= viewport.height);
    }
    await page.setViewportSize(SMALL_PHONE);
    await page.evaluate(() => (document.documentElement.style.fontSize = "200%"));
    assertTrueStory(EXAMPLE, await watch(page, EXAMPLE));
    const cutOff = await page.$$eval("html, button, p, h1, h2", (all) =>
      all.filter((each) => !each.matches(".unseen") && each.scrollWidth > each.clientWidth).map((each) => each.outerHTML),
    );
    assert.deepEqual(cutOff, []);

    // Eight runs show every colour of card.
    await watch(page, [8, 7, 6, 5, 4, 3, 2, 1]);
    await page.click("#replay");
    for (let step = 0; step < 12; step += 1) await page.click("#step");
    await assertAccessible(page);
  });
}
