// Sorts boxes of simulated cards by reading the screen, as someone who has never seen the export would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { choose, file, leave, save, visit } from "./site.js";
import { HOSTILE, LAPTOP, PHONE, assertAccessible, folder, hurry, newPage, pileplan, ready, shows } from "./support.js";

const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** Whole numbers below a limit, the same ones every time. */
function dice(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

function collection(rows, roll) {
  const word = () => Array.from({ length: 2 + roll(2) }, () => ["an", "bel", "cor", "é", "sh", "ul", "zy"][roll(7)]).join("");
  const sets = ["2X2", "AER", "BRO", "C19", "C20", "DMR", "DMU", "DSK", "M21", "MID", "MOM", "ORE", "ZNR"];
  return Array.from({ length: rows }, () => ({
    Set: sets[Math.min(roll(sets.length), roll(sets.length))],
    Number: `${1 + roll(320)}${roll(12) ? "" : "a"}`,
    Name: `${word()} ${word()}`.replace(/(^| )./g, (start) => start.toUpperCase()),
  }));
}

const csv = (cards) => [Object.keys(cards[0]), ...cards.map(Object.values)].join("\n");

/** Whether a label takes a value. An end covers whatever starts with it. */
function takes(label, value) {
  const signs = (text) => text.match(/\d+|\D/g);
  const side = (end) => {
    const bare = end.replace(/^“|”$/g, "");
    return compare(signs(value).slice(0, signs(bare).length).join(""), bare);
  };
  const END = "(“.*?”|\\S+)";
  const forms = [
    [`up to ${END}`, (last) => side(last) <= 0],
    [`before ${END}`, (next) => side(next) < 0],
    [`${END} (?:and up|onward)`, (first) => side(first) >= 0],
    [`${END} to before ${END}`, (first, next) => side(first) >= 0 && side(next) < 0],
    [`${END} to (?:the end of )?${END}`, (first, last) => side(first) >= 0 && side(last) <= 0],
    [END, (only) => side(only) === 0],
  ];
  for (const [pattern, holds] of forms) {
    const found = new RegExp(`^${pattern}(?:, or digits|, or letters)?$`).exec(label);
    if (found) return holds(...found.slice(1));
  }
  return assert.fail(`unreadable label: ${label}`);
}

/** Whether a pile takes a card. In a mixed step, "NEO up to 149" or "rare · A to F" also reads the later column. */
function pileTakes(label, card, [column, later]) {
  const part = later && (/^(.+?) · (.+)$/.exec(label) ?? /^(?!before )(\S+) ((?:up to |before )?\d.*)$/.exec(label));
  if (!part) return takes(label, card[column]);
  const [, value, range] = part;
  return compare(value, card[column]) === 0 && takes(range, card[later]);
}

const read = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
    const [[title], [counter], [take], [how]] = [".guide h1", ".counter", ".take", ".order"].map(all);
    return { title, counter, take, how, labels: all(".range"), steps: all(".steps li").join(" ") };
  });

/** How many waiting heaps these steps take out to be finished. */
function releasedBy(steps) {
  const released = /take the front (\d+ )?waiting heap/i.exec(steps);
  return (steps.includes("or else the front waiting heap") ? 1 : 0) + (released ? Number(released[1] ?? 1) : 0);
}

/** Strays to another step, and finds the place again by these numbered `cards`, which are all that are out of the boxes. */
async function getLost(page, cards) {
  await page.click("text=Options");
  await page.fill("[name=round]", "2");
  await page.keyboard.press("Enter");
  await page.click(".wrong");
  await shows(page, ".mend", "Type any card from the table");
  await page.fill(".mend [type=search]", cards.at(-1).Number);
  if (await page.isVisible(".mend .matches button")) await page.click(".mend .matches button");
  const names = await page.locator(".heap-choices button bdi").allTextContents();
  const fitting = names.findIndex((name) => cards.every((card) => takes(name.replace("Number: ", ""), card.Number)));
  await page.locator(".heap-choices button").nth(fitting).click();
  await page.reload();
}

/**
 * Follows the guide with this box, and returns the finished box, the cards set aside, and every label.
 * The place is lost with the piles of step `lostIn` on the table, and again among the next waiting heaps to be finished.
 */
async function sortBox(page, box, lostIn) {
  await shows(page, ".guide h1", "Get ready");
  let losses = 0;
  const slips = Number(/(\d+) slips? of paper/.exec(await page.textContent(".needs"))?.[1] ?? 0);
  const [waiting, finished, strays] = [[], [], []];
  const labels = [];
  await page.click(".onward");
  for (let screen = await read(page); screen.title !== "Done"; screen = await read(page)) {
    const [which, name = ""] = screen.take.split(" — ");
    const heap = which === "Take all the cards" ? box : waiting.shift();
    const columns = /Deal by (\w+)(?:, then (\w+))?/.exec(screen.how).slice(1);
    const [column, later] = columns;
    labels.push(...screen.labels);
    const piles = screen.labels.map(() => []);
    // A heap that is named after its values has its range in brackets.
    const shared = name
      .replace(/: [^:]* \((.*)\)$/, ": $1")
      .split("; ")
      .filter(Boolean)
      .map((part) => part.split(": "));
    for (const card of heap) {
      const fitting = piles.filter((_, index) => pileTakes(screen.labels[index], card, columns));
      // Only beside a value that has several piles can an unlisted value fit none.
      assert.ok(fitting.length === 1 || (later && fitting.length === 0), `${Object.values(card)} among ${screen.labels.join(" | ")}`);
      const belongs = shared.every(([key, text]) => (key === column ? takes(text, card[key]) : compare(text, card[key]) === 0));
      (belongs && fitting.length > 0 ? fitting[0] : strays).push(card);
    }
    if (screen.title.startsWith(`Step ${lostIn} of`)) {
      losses += 1;
      await getLost(page, piles.flat());
      const found = await read(page);
      assert.deepEqual([found.title, found.labels], [screen.title, screen.labels]);
      assert.doesNotMatch(found.take, /Take the front/);
      assert.match(found.how, /^Only if the table is clear/);
    }
    await page.keyboard.press("Space");

    const { steps } = await read(page);
    const keys = / by (.*?), and put/.exec(steps)?.[1].split(", then ");
    const finish = (pile) => finished.push(...pile.toSorted((a, b) => keys.map((key) => compare(a[key], b[key])).find(Boolean) ?? 0));
    const arranged = /Arrange piles? (?:1 to )?(\d+)/.exec(steps)?.[1] ?? 0;
    assert.equal(steps.includes("sorts first goes nearest the front"), arranged > 0);
    piles.slice(0, arranged).forEach(finish);
    const [, last = 0, first = last || 1] = /Put piles? (\d+)(?: down to (\d+))?/.exec(steps) ?? [];
    for (let pile = Number(last); pile >= first; pile -= 1) waiting.unshift(piles[pile - 1]);
    assert.ok(waiting.length <= slips);
    let due = releasedBy(steps);
    if (losses === 1 && due > 2) {
      losses += 1;
      finish(waiting.shift());
      due -= 1;
      await getLost(page, waiting[0]);
      const { steps: rest } = await read(page);
      assert.deepEqual([releasedBy(rest), /(Arrange|Put) pile/.test(rest)], [due, false]);
    }
    waiting.splice(0, due).forEach(finish);
    await page.keyboard.press("PageDown");
  }
  assert.deepEqual(waiting, []);
  assert.equal(losses, lostIn ? 2 : 0);
  return { finished, strays, labels };
}

async function openGuide(t, args, input, options) {
  const path = join(folder, `split-${t.name.length}.html`);
  pileplan(["split", ...args, "-o", path], input);
  const page = await newPage(t, options);
  await page.goto(`file://${path}`);
  return page;
}

const BOXES = [
  { keys: ["Set", "Number"] },
  { keys: ["Name"] },
  { keys: ["Set", "Number"], mixedLabel: /^[A-Z\d]{3} up to \d+$/ },
  { keys: ["Rarity", "Name"], mixedLabel: /^common · \w+ to \w+$/ },
];
const RARITIES = ["common", "common", "common", "common", "rare", "uncommon"];

for (const { keys, mixedLabel } of BOXES) {
  const steps = mixedLabel ? "mixed steps" : "plain steps";
  test(`a shuffled box with cards missing and cards unlisted is sorted by ${keys} in ${steps}, from the labels alone`, async (t) => {
    const roll = dice(keys.length);
    const withRarity = (card) => ({ ...card, Rarity: RARITIES[card.Name.length % RARITIES.length] });
    const listed = collection(700, roll).map(withRarity);
    const unlisted = collection(80, roll).map(withRarity);
    const foreign = ["AAA", "BRR", "DMT", "N5", "ZZZ"].map((Set) => withRarity({ Set, Number: "999", Name: `${Set} Unknown` }));
    const kept = listed.filter(({ Set }) => Set !== "C19" && roll(10) > 0);
    const box = [...kept, ...unlisted, ...foreign]
      .map((card) => [roll(1e6), card])
      .sort(([a], [b]) => a - b)
      .map(([, card]) => card);
    const page = await openGuide(
      t,
      ["--by", keys.join().replace("Rarity", "Rarity:text"), "--piles", "6", ...(mixedLabel ? [] : ["--no-mixed"])],
      csv(listed),
    );
    const { finished, strays, labels } = await sortBox(page, box);
    if (mixedLabel)
      assert.ok(
        labels.some((label) => mixedLabel.test(label)),
        labels.join(" | "),
      );
    assert.equal(finished.length + strays.length, box.length);
    const order = (a, b) => keys.map((key) => compare(a[key], b[key])).find(Boolean) ?? 0;
    assert.deepEqual(finished, finished.toSorted(order));
    // Only a card of a set that the export lacks is ever set aside.
    assert.ok(strays.every((card) => foreign.includes(card)) && strays.length > 0 === keys.includes("Set"));
    await shows(page, ".end", "Put any cards that you set aside into their places");
  });
}

test("a place that is lost with a full table, or among the waiting heaps, is found, and no card is skipped", async (t) => {
  const page = await openGuide(t, ["1-1000", "--piles", "6", "--hand", "5"]);
  const box = Array.from({ length: 1000 }, (_, index) => ({ Number: String(1 + ((index * 77) % 1000)) }));
  const { finished } = await sortBox(page, box, 28);
  assert.deepEqual(
    finished.map((card) => Number(card.Number)),
    box.map((_, index) => index + 1),
  );
});

test("a split keeps its place, counts down, and says where any card belongs", async (t) => {
  const page = await openGuide(t, ["1-792", "--piles", "10"]);
  await page.keyboard.press("Space");
  await shows(page, ".counter", "0 of 792 cards done, about 1 h 30 min left");
  await page.click("text=Options");
  await page.getByLabel("Step", { exact: true }).fill("3");
  await page.click("text=Jump");
  await page.reload();
  assert.equal(await page.textContent(".take"), "Take the front waiting heap — Number: 100 to 199");
  await shows(page, ".counter", "99 of 792 cards done, about 49 min left");
  // Typing needs no tap on the box, and its space does not go on.
  await page.keyboard.type("137 ");
  assert.equal(await page.textContent(".ranges [aria-current] .range"), "130 to 139");
  for (const [typed, answer] of [
    ["700", "700set it aside"],
    ["13", "13set it aside"],
    ["zzz", "Go by the labels"],
  ]) {
    await page.fill("[type=search]", typed);
    await shows(page, ".matches", answer);
  }
  // A double tap does not skip clearing the table.
  await page.click("[type=search]");
  await hurry(page);
  await page.dblclick("text=All dealt");
  await page.click("summary");
  assert.equal(
    await page.locator(".contents section").nth(3).textContent(),
    `Pile 4${[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((unit) => 130 + unit).join("")}`,
  );
});

test("each screen of a split is accessible, fits the width, and keeps names as text", async (t) => {
  for (const viewport of [PHONE, LAPTOP]) {
    const page = await openGuide(t, ["--read-as", "lines", "--hand", "1", "--piles", "3"], HOSTILE.join("\n"), { viewport });
    for (let screens = 0; screens < 3; screens += 1) {
      await assertAccessible(page);
      assert.ok(await page.$eval(".stage", (stage) => stage.scrollWidth <= stage.clientWidth));
      await page.click(".onward");
    }
    assert.equal(await page.locator("img").count(), 0);
  }
});

test("while dealing, every pile and its whole label are on the screen", async (t) => {
  const names = ["Crimson Vow Commander", "Dominaria United", "Kaldheim", "Ixalan", "Theros Beyond Death", "Zendikar Rising"];
  const table = ["Set,Quantity", ...names.flatMap((name) => ["", " Promos"].map((end) => `${name}${end},30`))].join("\n");
  for (const viewport of [{ width: 375, height: 667 }, { width: 667, height: 375 }, LAPTOP]) {
    const page = await openGuide(t, ["--by", "set", "--piles", "12"], table, { viewport });
    await page.click(".onward");
    await page.waitForSelector(".ranges li[style]");
    const overflowing = await page.$$eval(".stage, .ranges li", (boxes) =>
      boxes.filter((box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth).map((box) => box.textContent),
    );
    assert.deepEqual(overflowing, []);
  }
});

test("the app offers a split when the order is unknown, and saves what the command line would", async (t) => {
  const { page } = await visit(t);
  const table = csv(collection(400, dice(3)));
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("box.csv", table));
  await page.check("[name=anyOrder]");
  await shows(page, "#summary", "Sort 400 cards by ranges");
  await assertAccessible(page);
  await page.selectOption("[name=method]", "charts");
  await shows(page, "#notes", "use “By ranges” under “Method”");
  await page.selectOption("[name=method]", "split");
  await page.fill("[name=hand]", "0");
  await shows(page, "#hand-error", "at least 1");
  await page.fill("[name=hand]", "7");
  await page.click("#start");
  await page.click(".onward");
  await page.reload();
  await shows(page, ".guide h1", "Step 1 of");
  const expected = (...form) => pileplan(["split", "--by", "set,number", "--hand", "7", "--mixed", "--format", ...form], table);
  const { progress, name, ...saved } = JSON.parse(readFileSync(await save(page), "utf8"));
  assert.deepEqual([saved, name, progress.dealt], [JSON.parse(expected("json")), "box.csv", 1]);
  assert.equal(readFileSync(await save(page, "Save for Excel"), "utf8"), expected("csv", "--bom"));
});

test("the app sorts numbered cards with no export", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.check("[name=have][value=columns]");
  await page.check("[name=source][value=numbers]");
  await page.fill("[name=last]", "230");
  await shows(page, "#summary", "Sort 230 cards by ranges");
  await page.click("#start");
  const box = Array.from({ length: 240 }, (_, index) => ({ Number: String((index * 77) % 240) }));
  const { finished } = await sortBox(page, box);
  assert.deepEqual(
    finished.map((card) => Number(card.Number)),
    [...box.keys()],
  );
});

test("a split that was begun keeps its place when another like it is started", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.check("[name=have][value=columns]");
  await page.check("[name=source][value=numbers]");
  await page.fill("[name=last]", "230");
  await page.click("#start");
  await page.click(".onward");
  await leave(page);
  await page.click("text=Start another like it");
  await shows(page, ".guide h1", "Get ready");
  await leave(page);
  await page.click("#continue");
  await shows(page, ".guide h1", "Step 1 of");
});

test("a split's counter fits the narrowest phone", async (t) => {
  const page = await openGuide(t, ["1-12000"], "", { viewport: { width: 320, height: 568 } });
  await page.click(".onward");
  assert.ok(await page.$eval("html", (root) => root.scrollWidth <= root.clientWidth));
});

test("the last round of charts shows the same ranges as the text", async (t) => {
  const path = join(folder, "ranges.html");
  const args = ["sort", "examples/collection.csv", "--by", "set,number", "--any-order", "--piles", "4"];
  pileplan([...args, "-o", path]);
  const page = await newPage(t);
  await page.goto(`file://${path}`);
  await ready(page);
  assert.equal(await page.locator(".label").count(), 0);
  for (const button of ["All dealt", "Picked up"]) await page.click(`text=${button}`);
  const printed = [...pileplan(args).matchAll(/pile +\d: (.*)/g)].map((found) => found[1]);
  assert.deepEqual([await page.locator(".label:visible").allTextContents(), printed.length], [printed, 4]);
});
