// A browser, the command line, and a dealer who knows only what the screen shows.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const PHONE = { width: 390, height: 760 };
export const SMALL_PHONE = { width: 360, height: 640 };
export const SIDEWAYS = { width: 740, height: 340 };
export const LAPTOP = { width: 1280, height: 720 };
export const STACK = ["sort", "new-deck", "--to", "mnemonica"];
export const HOSTILE = ["</script><img src=x onerror=alert(1)>", "<!--<script>", "\"'&amp;", "${plain}"];

/** Milliseconds: longer than the page ever waits for a tap to be meant. */
const UNHURRIED = 2000;

export const PROGRAM = process.env.PILEPLAN ?? "target/release/pileplan";
export const folder = mkdtempSync(join(tmpdir(), "pileplan-"));
/** The first is Chromium without its windows and menus, and runs the tests sooner. */
const BROWSERS = ["chromium-headless-shell", "chromium"];
const candidates = BROWSERS.flatMap((name) => process.env.PATH.split(delimiter).map((directory) => join(directory, name)));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? candidates.find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function pileplan(args, input) {
  return execFileSync(PROGRAM, args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

/** The page drops a tap that comes too soon after another. So unless `hurry` is called, each seems to come after a `pause`. */
function pauseBeforeTaps(pause) {
  const now = performance.now.bind(performance);
  let paused = 0;
  performance.now = () => now() + paused;
  for (const type of ["pointerdown", "keydown"]) window.addEventListener(type, () => (paused += window.isHurried ? 0 : pause), true);
}

/** A page in a fresh profile. The test fails on any script error or dialog. */
export async function newPage(test, options = {}) {
  const context = await browser.newContext({ viewport: PHONE, ...options });
  // A browser with no screen refuses to keep it on, and the guide would say so.
  await context.addInitScript(() => {
    if (navigator.wakeLock) navigator.wakeLock.request = async () => (window.awake = { released: false, release() {} });
  });
  await context.addInitScript(pauseBeforeTaps, UNHURRIED);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

/** From now on the page's clock moves only when told, even after a reload. */
export async function stopClock(page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  // That clock has a `performance` of its own.
  await page.evaluate(pauseBeforeTaps, UNHURRIED);
  await page.addInitScript(pauseBeforeTaps, UNHURRIED);
}

/** From now until a reload, taps and keys come as fast as the test makes them. */
export const hurry = (page, isHurried = true) => page.evaluate((value) => (window.isHurried = value), isHurried);

let pages = 0;

/** Opens the single-file guide that these arguments make, on its very first screen. */
export async function openAtStart(page, args, input) {
  const path = join(folder, `guide-${pages++}.html`);
  writeFileSync(path, pileplan([...args, "--format", "html"], input));
  await page.goto(pathToFileURL(path).href);
  return page;
}

/** Passes the screens that come before the first move, if they are showing, to deal by tapping. */
export async function ready(page) {
  await page.waitForSelector(".stage > div");
  while ((await page.locator(".stage > .intro").count()) > 0) await page.locator(".onward").dispatchEvent("click");
  return page;
}

/** Opens the single-file guide that these arguments make, ready to deal. */
export async function open(page, args, input) {
  return ready(await openAtStart(page, args, input));
}

/** The script in a single-file guide. */
export function scriptOf(args) {
  const page = pileplan([...args, "--format", "html"]);
  return JSON.parse(/id="plan">(.*?)<\/script>/s.exec(page)[1]);
}

export const counter = (page) => page.textContent(".counter");
export const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).waitFor();

/** Answers each question about a pile's height, with what `heightOf` gives for the pile's number. */
export async function answerHeights(page, heightOf) {
  while (await page.isVisible(".count h2 >> text=/pile\\s\\d/")) {
    const question = await page.textContent(".count h2");
    const [pile, claimed = 0] = question.match(/\d+/g).map(Number);
    const height = heightOf(pile);
    const answer = page.locator(`.count button:text-is('${question.startsWith("How many") ? height : claimed === height ? "Yes" : "No"}')`);
    await answer.or(page.getByText("None of these")).first().click();
  }
}

/** Finds a lost move of a plan by the cards `inHand`, with piles that are as they should be by then. */
export async function findMove(page, { moves }, inHand) {
  await page.click(".wrong");
  await page.getByLabel("Cards left in your hand").fill(String(inHand));
  await page.keyboard.press("Enter");
  await answerHeights(page, (pile) => moves.slice(0, moves.length - inHand).filter((to) => to === pile).length);
}

export async function jump(page, round, move) {
  await page.click("text=Options");
  if (await page.isEditable("[name=round]")) await page.fill("[name=round]", String(round));
  await page.fill("[name=move]", String(move));
  await page.click("button:text-is('Jump')");
}

/** Skips to the last move of a plan that is dealt by position, and ends it. */
export async function finish(page) {
  await ready(page);
  await page.click("text=Options");
  const rounds = await page.getAttribute("[name=round]", "max");
  const moves = await page.getAttribute("[name=move]", "max");
  await page.keyboard.press("Escape");
  await jump(page, rounds, moves);
  for (let taps = 0; taps < 2; taps += 1) await page.click(".onward");
  await shows(page, ".guide h1", "Done");
}

/** Looks a playing card up by tapping it. */
export function tapper(page) {
  const place = (name) => 13 * "CDHS".indexOf(name.at(-1)) + "A 2 3 4 5 6 7 8 9 10 J Q K".split(" ").indexOf(name.slice(0, -1));
  return (name) => page.locator(".stage .suits button").nth(place(name)).dispatchEvent("click");
}

export async function assertAccessible(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

export const plainCard = (text) => text.replace("\ufe0e", "").replace(/[♣♦♥♠]/, (suit) => "CDHS"["♣♦♥♠".indexOf(suit)]);

const readScreen = (page) =>
  page.evaluate(() => {
    const text = (selector) => document.querySelector(selector)?.textContent;
    return {
      title: text(".guide h1"),
      pile: Number(text(".number b")),
      marked: Number(text(".pile[aria-current] b")),
      card: text(".about .playing, .about .named"),
      facing: text(".facing"),
      turnBack: /Turn over (every pile|piles? [-\d, ]+),/.exec(text(".steps") ?? "")?.[1],
      top: text(".steps .playing, .steps .named"),
      tops: [...document.querySelectorAll(".pick-up :is(.top, .card-list .named)")].map((top) => top.textContent),
      heights: [...document.querySelectorAll(".height")].map((height) => Number(height.textContent)),
    };
  });

function namedPiles(words, count) {
  const ranges = words === "every pile" ? [`1-${count}`] : (words?.match(/[-\d]+/g) ?? []);
  return ranges.flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

/**
 * Follows the guide with cards that have a face and a back, and returns them top first. With
 * `lookUp`, each card is looked up rather than dealt by position.
 */
export async function follow(page, names, lookUp) {
  const keys = ["Space", "ArrowRight", "PageDown", "ArrowDown"];
  let deck = names.map((name) => ({ name, up: false }));
  await ready(page);
  while ((await readScreen(page)).title !== "Done") {
    const piles = (await readScreen(page)).heights.map(() => []);
    for (const [move, card] of deck.entries()) {
      await lookUp?.(card.name);
      const screen = await readScreen(page);
      assert.equal(screen.marked, screen.pile);
      if (screen.card) assert.equal(plainCard(screen.card), card.name);
      piles[screen.pile - 1].unshift({ ...card, up: screen.facing === "face up" });
      if (!lookUp) await (move % 9 === 8 ? page.click(".felt") : page.keyboard.press(keys[move % 4]));
    }
    if (lookUp) await page.click("text=All dealt");
    const screen = await readScreen(page);
    assert.deepEqual(
      screen.heights,
      piles.map((pile) => pile.length),
    );
    if (screen.top)
      assert.deepEqual(
        screen.tops.map(plainCard),
        piles.flatMap((pile) => pile[0]?.name ?? []),
      );
    for (const pile of namedPiles(screen.turnBack, piles.length)) {
      piles[pile - 1] = piles[pile - 1].reverse().map((card) => ({ ...card, up: !card.up }));
    }
    deck = piles.flat();
    assert.ok(deck.every((card) => !card.up));
    if (screen.top) assert.equal(plainCard(screen.top), deck[0].name);
    await page.click("text=Picked up");
  }
  return deck.map((card) => card.name);
}

export const builtIn = (name) => JSON.parse(pileplan(["sort", name, "--format", "json"])).cards;
