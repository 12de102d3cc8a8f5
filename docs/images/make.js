// Takes the manual's pictures from the app. Run it from the project's root: node docs/images/make.js

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ caption: string, picture: Buffer }} Panel */

const PROGRAM = process.env.PILEPLAN ?? "target/release/pileplan";
const PHONE = { width: 360, height: 680 };
/** Milliseconds for a screen to be drawn, and for a second tap not to count as a double one. */
const SETTLE = 600;
/** Milliseconds: longer than the page ever waits for a tap to be meant. */
const UNHURRIED = 2000;
/** The deck that Getting started sorts. */
const FIVE_CARDS = [5, 2, 1, 4, 3];
const FACE_DOWN = ".card { background: var(--back) !important; color: white !important; border-color: white !important }";

/** So that nobody's own jobs are in the pictures. */
const state = mkdtempSync(join(tmpdir(), "pileplan-"));
const env = { ...process.env, HOME: state, XDG_STATE_HOME: state };
const app = spawn(PROGRAM, ["app", "--port", "0", "--no-open"], { env, stdio: ["ignore", "pipe", "ignore"] });
const address = String(await once(app.stdout, "data"))
  .trim()
  .split(" ")
  .at(-1);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium-headless-shell" });

/**
 * @param {string} path
 * @returns {Promise<Page>}
 */
async function visit(path) {
  const page = await browser.newPage({ viewport: PHONE, reducedMotion: "reduce", deviceScaleFactor: 2, bypassCSP: true });
  // A browser with no screen refuses to keep it on, and the guide would say so.
  await page.addInitScript(() => (navigator.wakeLock.request = async () => ({ release() {} })));
  // The page drops a tap that comes at once after another, so each seems to come after a pause.
  await page.addInitScript((pause) => {
    const now = performance.now.bind(performance);
    let readings = 0;
    performance.now = () => now() + pause * readings++;
  }, UNHURRIED);
  await page.goto(address + path);
  return page;
}

/**
 * Saves pictures side by side, each above its caption.
 * @param {string} name
 * @param {Panel[]} panels
 */
async function saveStrip(name, panels) {
  const page = await browser.newPage({ viewport: { width: 2000, height: 900 } });
  const figures = panels.map(
    ({ caption, picture }) =>
      `<div style="width: 300px"><img width="300" style="border-radius: 12px" src="data:image/png;base64,${picture.toString("base64")}"><br>${caption}</div>`,
  );
  const style = "display: inline-flex; gap: 16px; padding: 12px; font: 17px/1.3 sans-serif; text-align: center";
  await page.setContent(`<main style="${style}">${figures.join("")}</main>`);
  await page.locator("main").screenshot({ path: `docs/images/${name}.png` });
}

/**
 * Steps through “Why it works” for an order.
 * @param {string} name
 * @param {string} order
 * @param {[string, string][]} moments Words of the page's caption, and what to say under its last frame with them.
 */
async function story(name, order, moments) {
  const page = await visit("why.html");
  await page.fill("form input", order);
  await page.keyboard.press("Enter");
  await page.waitForTimeout(SETTLE);
  const frames = [];
  for (;;) {
    frames.push({ said: await page.innerText("#captions"), picture: await page.locator("#table").screenshot() });
    if (await page.isDisabled("#step")) break;
    await page.click("#step");
  }
  await saveStrip(
    name,
    moments.map(([words, caption]) => ({ caption, picture: frames.findLast(({ said }) => said.includes(words)).picture })),
  );
}

/** The command's own plan, on the table of “Why it works”. That page tells its story face up. */
async function fiveCards() {
  const plan = execFileSync(PROGRAM, ["sort", "--cards", FIVE_CARDS.join(" "), "--format", "json"], { stdio: "pipe" });
  const [{ deal }] = JSON.parse(plan).rounds;
  const piles = [1, 2].map((pile) => FIVE_CARDS.filter((_, move) => deal[move] === pile));
  const frames = [
    { caption: "Hold these five cards face down", deck: FIVE_CARDS, piles: [] },
    { caption: `Deal them face down onto piles<br>${deal.join(", ")}`, deck: [], piles },
    { caption: "Put pile 1 on pile 2", deck: piles.flatMap((pile) => pile.toReversed()), piles: [] },
  ];
  const page = await visit("why.html");
  await page.waitForSelector(".card");
  const panels = [];
  for (const [index, { caption }] of frames.entries()) {
    await page.evaluate(
      async ([all, shown]) => {
        const { Table } = await import("./why/table.js");
        new Table(document.getElementById("table"), all).show({ ...all[shown], runs: [] });
      },
      [frames, index],
    );
    panels.push({ caption, picture: await page.locator("#table").screenshot({ style: FACE_DOWN }) });
  }
  await saveStrip("five-cards", panels);
}

/**
 * @param {Page} page
 * @param {string} caption
 * @returns {Promise<Panel>}
 */
async function screen(page, caption) {
  await page.waitForTimeout(SETTLE);
  return { caption, picture: await page.screenshot() };
}

async function shuffleScreens() {
  const page = await visit("");
  const panels = [await screen(page, "Choose a job")];
  await page.click("#start");
  panels.push(await screen(page, "Lay out the piles"));
  for (let taps = 0; taps < 20; taps += 1) await page.keyboard.press("Space");
  panels.push(await screen(page, "Deal"));
  while (!(await page.isVisible(".pick-up"))) await page.keyboard.press("Space");
  await saveStrip("guide", [...panels, await screen(page, "Pick up")]);
}

/** For the plan that the page on dealing begins with. */
async function misdealScreens() {
  const guide = execFileSync(PROGRAM, ["sort", "new-deck", "--to", "mnemonica", "--format", "html"], { stdio: "pipe" });
  const page = await visit("");
  await page.route("**/plan.html", (route) => route.fulfill({ contentType: "text/html", body: guide }));
  await page.goto(`${address}plan.html`);
  while (await page.isVisible(".intro")) await page.locator(".onward").dispatchEvent("click");
  for (let moves = 0; moves < 20; moves += 1) await page.keyboard.press("Space");
  await page.click(".wrong");
  const panels = [await screen(page, "What each pile should hold")];
  await page.locator("text=Finish by chart:").first().click();
  await page.locator(".stage .suits button", { hasText: "7♦" }).click();
  panels.push(await screen(page, "Finishing by chart"));
  while (!(await page.isVisible(".end"))) await page.locator(".onward").dispatchEvent("click");
  await saveStrip("misdeal", [...panels, await screen(page, "The final order")]);
}

async function splitScreens() {
  const page = await visit("");
  await page.check("[name=job][value=sort]");
  await page.setInputFiles("[name=file]", "examples/box.csv");
  await page.locator("#summary", { hasText: "by ranges" }).waitFor();
  await page.click("#start");
  const panels = [];
  for (const caption of ["Get ready", "Deal by the labels", "Clear the table"]) {
    panels.push(await screen(page, caption));
    await page.click(".onward");
  }
  await saveStrip("split", panels);
}

async function noListScreens() {
  const page = await visit("");
  await page.check("[name=job][value=sort]");
  await page.check("[name=have][value=columns]");
  await page.selectOption("#key-0", "Set");
  await page.selectOption("#key-1", "Number");
  await page.fill("[name=about]", "100");
  await page.locator("#summary", { hasText: "by Set" }).waitFor();
  const panels = [await screen(page, "Pick the columns")];
  await page.click("#start");
  await page.click(".onward");
  panels.push(await screen(page, "Deal by the labels"));
  await page.click(".onward");
  await page.check("[name=pile-1][value=small]");
  await page.check("[name=pile-3][value=empty]");
  await saveStrip("no-list", [...panels, await screen(page, "Say how big the piles are")]);
}

async function walkScreens() {
  const page = await visit("");
  await page.check("[name=job][value=sort]");
  await page.check("[name=have][value=pull]");
  await page.setInputFiles("[name=file]", "examples/collection.csv");
  await page.setInputFiles("[name=wantedFile]", "examples/order.txt");
  await page.locator("#summary", { hasText: "Pull" }).waitFor();
  await page.locator("#start").scrollIntoViewIfNeeded();
  const panels = [await screen(page, "Give the order")];
  await page.click("#start");
  await page.click(".onward");
  panels.push(await screen(page, "Take each card"));
  while (!(await page.isVisible(".end"))) await page.click(".onward");
  await saveStrip("walk", [...panels, await screen(page, "See what is missing")]);
}

try {
  await fiveCards();
  await story("runs", "5 3 7 1 6 4 8 2", [
    ["Find 1", "Four runs"],
    ["give each run", "A pile for each"],
    ["pile 1 first", "Picked up"],
  ]);
  await story("rounds", "5 3 7 1 6 4 8 2", [
    ["Round 1", "Round 1: the runs take turns"],
    ["join in pairs", "Picked up: two runs are left"],
    ["Round 2", "Round 2: a pile for each"],
  ]);
  await shuffleScreens();
  await misdealScreens();
  await splitScreens();
  await noListScreens();
  await walkScreens();
} finally {
  await browser.close();
  app.kill();
  rmSync(state, { recursive: true });
}
