import assert from "node:assert/strict";
import { test } from "node:test";
import { choose, leave, visit } from "./site.js";
import { HOSTILE, STACK, builtIn, newPage, open, pileplan, plainCard } from "./support.js";

const PIXELS_A_MM = 96 / 25.4;
const POINTS_A_PIXEL = 72 / 96;
/** Millimetres: the width of A4, which is narrower than Letter, the side margins of `@page`, and what a printer cannot reach. */
const [A4_WIDTH, SIDE_MARGIN, UNPRINTABLE] = [210, 13, 6.4];
const MIXED = [...STACK, "--table", "qsqs,sqqs,ssq"];
const PAGES = ".paper";
const CRIBS = ".crib";

/** Prints to PDF, and leaves the page as it then looks. Returns how many pages each size of paper took, with these margins. */
async function print(page, millimetres = SIDE_MARGIN) {
  const margin = Object.fromEntries(["top", "right", "bottom", "left"].map((side) => [side, `${millimetres}mm`]));
  await page.emulateMedia({ media: "print" });
  const counts = {};
  for (const format of ["A4", "Letter"]) {
    const pdf = await page.pdf({ format, margin });
    counts[format] = pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  }
  await page.setViewportSize({ width: Math.floor((A4_WIDTH - 2 * millimetres) * PIXELS_A_MM), height: 900 });
  // A browser would shrink pages that are too wide, and the crib with them.
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  return counts;
}

async function printed(page, args, input) {
  await page.emulateMedia({ media: "screen" });
  await open(page, args, input);
  return print(page);
}

const onBoth = (pages) => ({ A4: pages, Letter: pages });
const texts = async (page, selector) => (await page.locator(selector).allTextContents()).map(plainCard);
const points = (page, selector) =>
  page.$eval(selector, (each, scale) => parseFloat(getComputedStyle(each).fontSize) * scale, POINTS_A_PIXEL);

/** What a reader can see of each round, on the pages or on the crib. */
const readRounds = (page, where) =>
  page.$$eval(where === CRIBS ? ".crib-round" : ".paper:has(.paper-after)", (rounds) =>
    rounds.map((round) => {
      const all = (selector, within = round) => [...within.querySelectorAll(selector)];
      const mark = (number) => ({ pile: Number(number.textContent), isRinged: getComputedStyle(number).borderTopColor === "rgb(0, 0, 0)" });
      return {
        words: round.textContent,
        lines: all(".move-table tbody tr").map((line) => ({
          cards: line.cells[0].textContent,
          moves: all(".to-pile", line).map(mark),
          left: Number(line.cells[2].textContent),
        })),
        chart: all(".chart-entry").map((entry) => ({
          name: entry.querySelector(".playing, bdi").textContent,
          ...mark(entry.querySelector(".to-pile")),
        })),
        heights: all(".paper-heights b").map((height) => Number(height.textContent)),
        tops: all(".paper-heights :is(.playing, .named)").map((top) => top.textContent),
        top: round.querySelector(":is(.paper-step, .crib-title) :is(.playing, .named)")?.textContent,
      };
    }),
  );

function findInChart(chart, key) {
  return chart.find(({ name }) => {
    const range = /^from (.*) {2}to {2}(.*)$/.exec(name);
    return range ? range[1] <= key && key <= range[2] : plainCard(name) === key;
  });
}

/** Deals a printed round, checks all that it says of the piles, and returns them, each with its top card first. */
function dealRound({ lines, chart, heights, tops }, deck, keyOf) {
  let dealt = 0;
  for (const { cards, moves, left } of lines) {
    assert.equal(cards, moves.length === 1 ? `${dealt + 1}` : `${dealt + 1}–${dealt + moves.length}`);
    dealt += moves.length;
    assert.equal(left, deck.length - dealt);
  }
  const moves = lines.length > 0 ? lines.flatMap(({ moves }) => moves) : deck.map((name) => findInChart(chart, keyOf(name)));
  const piles = Array.from({ length: Math.max(heights.length, ...moves.map(({ pile }) => pile)) }, () => []);
  for (const [place, name] of deck.entries()) piles[moves[place].pile - 1].unshift({ name, isFaceUp: moves[place].isRinged });
  if (heights.length > 0)
    assert.deepEqual(
      heights,
      piles.map((pile) => pile.length),
    );
  if (tops.length > 0)
    assert.deepEqual(
      tops.map(plainCard),
      piles.flatMap((pile) => pile[0]?.name ?? []),
    );
  return piles;
}

/** Follows the paper with simulated cards, and returns them top first. `keyOf` gives what to look a card up by. */
async function followPaper(page, where, start, keyOf = (name) => name) {
  let deck = start;
  for (const round of await readRounds(page, where)) {
    const piles = dealRound(round, deck, keyOf);
    if (piles.flat().some(({ isFaceUp }) => isFaceUp)) {
      const rule = where === CRIBS ? await page.textContent(".crib-foot") : round.words;
      assert.match(rule, /turn that pile over|Turn over/);
    }
    deck = piles.flatMap((pile) => (pile[0]?.isFaceUp ? pile.toReversed() : pile)).map(({ name }) => name);
    if (round.top) assert.equal(plainCard(round.top), deck[0]);
  }
  return deck;
}

/** Every crib is the size of a playing card, and nothing on it is outside its part of the card. */
async function assertCribsFit(page) {
  const cribs = await page.$$eval(CRIBS, (cribs) =>
    cribs.map((crib) => {
      const { width, height } = crib.getBoundingClientRect();
      const body = crib.querySelector(".crib-body").getBoundingClientRect();
      const strays = [...crib.querySelectorAll(".crib-body :is(.to-pile, .crib-place)")].filter((part) => {
        const { right, bottom } = part.getBoundingClientRect();
        return right > body.right + 1 || bottom > body.bottom + 1;
      });
      const foot = crib.querySelector(".crib-foot").getBoundingClientRect();
      const isFootOut = foot.bottom > crib.getBoundingClientRect().bottom - parseFloat(getComputedStyle(crib).paddingBottom) + 1;
      return { width, height, strays: strays.length, overflows: isFootOut || crib.scrollHeight > crib.clientHeight };
    }),
  );
  assert.ok(cribs.length > 0);
  for (const { width, height, strays, overflows } of cribs) {
    assert.deepEqual([Math.round(width / PIXELS_A_MM), Math.round(height / PIXELS_A_MM), strays, overflows], [63, 88, 0, false]);
  }
}

test("a stack prints a round to a page in large type, then a crib, and nothing of the screen", async (t) => {
  const page = await newPage(t, { colorScheme: "dark" });
  assert.deepEqual(await printed(page, STACK), onBoth(3));
  assert.ok((await points(page, ".to-pile")) >= 28);
  assert.equal(await page.$eval(".to-pile", (each) => getComputedStyle(each).color), "rgb(0, 0, 0)");
  assert.equal(await page.locator("button:visible").count(), 0);
  assert.equal(await page.locator(CRIBS).count(), 2);
  assert.deepEqual(await texts(page, ".crib-order .playing"), builtIn("mnemonica"));

  const pack = builtIn("new-deck");
  const spots = [pack[0], pack[1], pack[14], pack[29], pack[51]];
  assert.deepEqual(await texts(page, ".paper:first-child .paper-spots small"), ["Top card", "Card 2", "Card 15", "Card 30", "Bottom card"]);
  assert.deepEqual(await texts(page, ".paper-spots .playing"), spots);
  assert.deepEqual(await texts(page, ".crib-spots .playing"), spots);
});

test("following the pages, or the crib alone, stacks the deck on every kind of pile", async (t) => {
  const page = await newPage(t);
  const plans = [
    { args: STACK, pages: 3 },
    { args: MIXED, pages: 4 },
    { args: [...STACK, "--rounds", "1", "--kind", "queue"], pages: 2 },
    { args: [...STACK, "--piles", "2"], pages: 6 },
  ];
  for (const { args, pages } of plans) {
    assert.deepEqual(await printed(page, args), onBoth(pages), args.join(" "));
    for (const where of [PAGES, CRIBS]) assert.deepEqual(await followPaper(page, where, builtIn("new-deck")), builtIn("mnemonica"));
    await assertCribsFit(page);
  }
});

test("printed charts stack a pack with jokers from an order that the plan never saw", async (t) => {
  const page = await newPage(t);
  const wanted = [...builtIn("mnemonica"), "Joker"];
  assert.deepEqual(await printed(page, ["sort", "--to-cards", wanted.join(" "), "--any-order", "--table", "qsqsqsqs,s8"]), onBoth(3));
  assert.ok((await points(page, ".to-pile")) >= 20);
  assert.equal(await page.locator(".paper-spots").count(), 0);
  const joker = (await texts(page, ".jokers bdi"))[0];
  for (const where of [PAGES, CRIBS]) {
    assert.deepEqual(await followPaper(page, where, [joker, ...builtIn("aronson")]), [...builtIn("mnemonica"), joker]);
  }
  await assertCribsFit(page);
});

test("the crib says which order it starts from, and its foot still fits", async (t) => {
  const page = await newPage(t);
  for (const [from, words] of [
    [["new-deck"], "From new-deck order"],
    [["si-stebbins"], "From Si Stebbins order"],
    [["--cards", builtIn("aronson").toReversed().join(" ")], "From the order that you gave"],
    [["--any-order"], "From any order"],
  ]) {
    await printed(page, ["sort", ...from, "--to", "mnemonica", "--table", "qsqsqsqs,s8"]);
    assert.match(await page.textContent(".crib-foot"), new RegExp(`^${words}.*Ringed`));
    await assertCribsFit(page);
  }
});

test("the crib names no card for a place that any of several may take", async (t) => {
  const page = await newPage(t);
  await printed(page, ["sort", "--to-cards", "AS AH AC AD ...", "--any-order"]);
  assert.deepEqual(await texts(page, ".crib-order .crib-place"), ["1AS", "2AH", "3AC", "4AD", "5–52any"]);
  await assertCribsFit(page);
});

test("printing during a rescue gives the rescue, and after it is undone, the plan", async (t) => {
  const page = await newPage(t);
  await printed(page, STACK);
  await page.emulateMedia({ media: "screen" });
  await page.click(".wrong");
  await page.click("text=Finish by chart: 3 rounds");
  assert.deepEqual(await print(page), onBoth(4));
  assert.equal(await page.locator(".paper-spots, .crib-spots").count(), 0);
  assert.match(await page.textContent(".paper-headline"), /from any order in 3 rounds/);
  assert.match(await page.textContent(".crib-foot"), /^From any order/);
  for (const where of [PAGES, CRIBS]) assert.deepEqual(await followPaper(page, where, builtIn("aronson")), builtIn("mnemonica"));
  await page.emulateMedia({ media: "screen" });
  await page.click(".jumped button");
  assert.deepEqual(await print(page), onBoth(3));
});

/** As in a browser that ignores the rule. */
function dropPageRule() {
  const [sheet] = document.styleSheets;
  sheet.deleteRule([...sheet.cssRules].findIndex((rule) => rule instanceof CSSPageRule));
}

test("where @page is ignored, a round still fills one page, clear of the paper's edge, with any margins", async (t) => {
  const page = await newPage(t);
  for (const args of [STACK, MIXED, [...STACK, "--any-order"], [...STACK, "--piles", "14"], ["shuffle", "110"], ["shuffle", "200"]]) {
    const pages = await printed(page, args);
    await page.evaluate(dropPageRule);
    for (const margin of [0, 20]) {
      assert.deepEqual(await print(page, margin), pages, `${args} with ${margin} mm`);
      const { x, y } = await page.locator(".paper-headline").first().boundingBox();
      assert.ok(margin + Math.min(x, y) / PIXELS_A_MM > UNPRINTABLE);
      if (args[0] === "sort") await assertCribsFit(page);
    }
  }
});

test("two packs get as many cribs as they need", async (t) => {
  const page = await newPage(t);
  const start = [...builtIn("new-deck"), ...builtIn("new-deck")];
  const wanted = [...builtIn("mnemonica"), ...builtIn("aronson")];
  await printed(page, ["sort", "--cards", start.join(" "), "--to-cards", wanted.join(" "), "--piles", "12"]);
  assert.deepEqual(await followPaper(page, CRIBS, start), wanted);
  assert.deepEqual(await texts(page, ".crib-order .playing"), wanted);
  await assertCribsFit(page);
});

test("a box's charts have a line for each sort key, and ranges in the last round", async (t) => {
  const page = await newPage(t);
  const sets = Array.from({ length: 60 }, (_, index) => `S${100 + index}`);
  const rows = Array.from({ length: 600 }, (_, index) => `Card ${index},${sets[(7 * index) % sets.length]}`);
  assert.deepEqual(await printed(page, ["sort", "--by", "set", "--any-order"], ["Name,Set", ...rows].join("\n")), onBoth(2));
  const [first, last] = await readRounds(page, PAGES);
  assert.deepEqual([first.chart.length, last.chart.length], [60, 8]);
  const setOf = (row) => row.split(",")[1];
  assert.deepEqual((await followPaper(page, PAGES, rows.toReversed(), setOf)).map(setOf), rows.map(setOf).sort());
  assert.equal(await page.locator(CRIBS).count(), 0);
});

test("a shuffle's moves reach the drawn order, which is printed only with --reveal", async (t) => {
  const page = await newPage(t);
  for (const [cards, pages] of [
    ["100", 2],
    ["1000", 6],
  ]) {
    const args = ["shuffle", cards, "--seed", "1"];
    assert.deepEqual(await printed(page, args), onBoth(pages));
    assert.equal(await page.locator(".sheet :is(bdi, .playing, .paper-spots, .crib)").count(), 0);
    assert.match(await page.innerText("body"), /only once/);
    const { ranks } = JSON.parse(pileplan([...args, "--format", "json"]));
    assert.deepEqual(
      await followPaper(page, PAGES, ranks),
      ranks.toSorted((a, b) => a - b),
    );
  }
  await printed(page, ["shuffle", "5", "--seed", "1", "--reveal"]);
  assert.deepEqual(await texts(page, ".paper-order li"), await followPaper(page, PAGES, ["1", "2", "3", "4", "5"]));
});

test("hands fit one page, are not picked up, and say that cards left over are not shuffled", async (t) => {
  const page = await newPage(t);
  const deals = [
    { cards: 52, hands: "4x13", heights: [13, 13, 13, 13], leftOver: false },
    { cards: 540, hands: "24x15", heights: [...Array(24).fill(15), 180], leftOver: true },
  ];
  for (const { cards, hands, heights, leftOver } of deals) {
    assert.deepEqual(await printed(page, ["shuffle", String(cards), "--hands", hands, ...(leftOver ? ["--rest-unused"] : [])]), onBoth(1));
    const [round] = await readRounds(page, PAGES);
    assert.deepEqual(
      dealRound(round, Array(cards).fill("")).map((pile) => pile.length),
      heights,
    );
    assert.doesNotMatch(round.words, /Pick up/);
    assert.equal(/left over.*Put pile 25 away: it is not shuffled/.test(round.words), leftOver);
  }
});

test("a plan with no pages to give says why", async (t) => {
  const page = await newPage(t);
  const cases = [
    [["shuffle", "--up-to", "100"], /cannot be printed.*count your cards/],
    [["shuffle", "30000"], /more than a hundred pages/],
    [["sort", "--cards", "1 2 3"], /already in order/],
  ];
  for (const [args, reason] of cases) {
    assert.deepEqual(await printed(page, args), onBoth(1));
    assert.match(await page.innerText("body"), reason);
    assert.equal(await page.locator(".to-pile").count(), 0);
  }
});

test("card names stay text, and long ones stay on the paper", async (t) => {
  const page = await newPage(t);
  const names = [...HOSTILE, "W".repeat(300)];
  const args = ["sort", "-", "--read-as", "lines", "--to-cards", JSON.stringify(names), "--rounds", "1"];
  for (const extra of [[], ["--any-order", "--reveal"]]) {
    await printed(page, [...args, ...extra], names.toReversed().join("\n"));
    assert.deepEqual(await followPaper(page, PAGES, names.toReversed()), names);
    assert.equal(await page.locator(".sheet :is(img, script)").count(), 0);
  }
});

test("the pages are made only when printing, and the file holds no second copy of the plan", async (t) => {
  const page = await open(await newPage(t), STACK);
  assert.equal(await page.locator(".sheet *").count(), 0);
  assert.equal(JSON.parse(await page.textContent("#plan")).overview, undefined);
  await print(page);
  await page.emulateMedia({ media: "screen" });
  assert.ok(await page.isHidden(".sheet"));
});

test("the app prints the plan that is open, and not one before it", async (t) => {
  const { page } = await visit(t);
  for (const order of ["mnemonica", "aronson"]) {
    await choose(page, "stack");
    await page.selectOption("[name=from]", "new-deck");
    await page.selectOption("[name=to]", order);
    await page.click("#start");
    await page.waitForSelector(".guide h1");
    assert.deepEqual(await print(page), onBoth(3));
    assert.deepEqual(await followPaper(page, PAGES, builtIn("new-deck")), builtIn(order));
    for (const heading of await texts(page, ".paper-headline, .crib-head span")) assert.match(heading, new RegExp(`^Stack: ${order}`, "i"));
    await assertCribsFit(page);
    await page.emulateMedia({ media: "screen" });
    await leave(page);
  }
});
