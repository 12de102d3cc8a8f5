import assert from "node:assert/strict";
import { test } from "node:test";
import { STACK, counter, newPage, open, openAtStart, shows } from "./support.js";

/** Milliseconds. */
const COUNT_IN = 2000;

/** A guide whose clock moves only when told. The pace is a card a second. */
async function stopped(t, args, options) {
  const page = await newPage(t, options);
  await page.clock.install();
  await page.addInitScript(() => {
    window.said = [];
    speechSynthesis.speak = (utterance) => window.said.push(utterance.text);
  });
  await open(page, args);
  await page.clock.pauseAt(Date.now() + 60_000);
  return page;
}

test("hands-free keeps the pace, speaks, pauses, and waits at the pick-up", async (t) => {
  const page = await stopped(t, ["sort", "--cards", "4 5 6 1 2 3", "--kind", "queue"]);
  assert.ok(await page.evaluate(() => window.awake));
  await page.click("text=Options");
  await page.check("[type=checkbox]");
  await page.click("text=Close");
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 3100);
  assert.equal(await counter(page), "Move 4 of 6");
  assert.deepEqual(await page.evaluate(() => window.said), ["Ready", "Set", "2", "2 again", "2 again", "1"]);
  await page.click(".felt");
  await page.clock.runFor(5000);
  assert.deepEqual([await counter(page), await page.textContent(".play")], ["Move 4 of 6", "Resume"]);
  await page.keyboard.press("Space");
  await page.clock.runFor(60_000);
  assert.equal(await counter(page), "Pick up");
});

test("a hundred cards are shuffled in three taps, in the time that the screen gives", async (t) => {
  const page = await stopped(t, ["shuffle", "100", "--seed", "1"]);
  assert.equal(await page.textContent(".left"), "4 min left");
  for (const key of "++++") await page.keyboard.press(key);
  assert.deepEqual([await page.textContent(".pace output"), await page.textContent(".left")], ["100 a minute", "2 min left"]);
  for (const control of [".play", ".onward"]) {
    await page.click(control);
    await page.clock.runFor(COUNT_IN + 59_000);
    assert.equal(await counter(page), "Move 99 of 100");
    await page.clock.runFor(2000);
    assert.equal(await counter(page), "Pick up");
    await page.clock.runFor(2000);
  }
  await page.click(".onward");
  assert.equal(await page.textContent("h1"), "Done");
});

test("holding the table waits, dragging it up goes back, and letting go goes on", async (t) => {
  const page = await stopped(t, STACK);
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 9100);
  await page.mouse.move(200, 450);
  await page.mouse.down();
  await page.clock.runFor(5000);
  assert.equal(await counter(page), "Move 10 of 52");
  await page.mouse.up();
  await page.clock.runFor(COUNT_IN + 1100);
  assert.equal(await counter(page), "Move 11 of 52");
  await page.mouse.down();
  await page.mouse.move(200, 350, { steps: 5 });
  assert.equal(await counter(page), "Move 8 of 52");
  await page.mouse.up();
  await page.clock.runFor(COUNT_IN + 1100);
  assert.equal(await counter(page), "Move 9 of 52");
});

test("every start is counted in, with no gold pile until the first move", async (t) => {
  const page = await stopped(t, STACK);
  const seen = async () => [await page.textContent(".number b"), await page.locator(".pile[aria-current]").count()];
  for (const start of ["first", "after a pause"]) {
    const pile = await page.textContent(".number b");
    await page.click(".play");
    assert.deepEqual(await seen(), ["Ready", 0], start);
    assert.equal(await page.textContent(".ahead b"), pile);
    await page.clock.runFor(COUNT_IN / 2);
    assert.deepEqual(await seen(), ["Set", 0]);
    await page.clock.runFor(COUNT_IN / 2);
    assert.deepEqual(await seen(), [pile, 1]);
    await page.clock.runFor(3000);
    await page.click(".play");
  }
});

test("after a pause or a reload, the screen tells whether the gold card is down", async (t) => {
  const page = await stopped(t, ["sort", "--cards", "4 5 6 1 2 3", "--kind", "queue"]);
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 2100);
  await page.click(".felt");
  const check = (ifNotDealt) => `You should hold 4 cards.\nIf pile 2 has 2 cards, ${ifNotDealt}.\nIf 3, you dealt it already: press Next.`;
  assert.equal(await page.textContent(".deal .hint"), check("press Resume"));
  await page.reload();
  assert.equal(await page.textContent(".deal .hint"), check("deal this card"));
  await page.click(".onward");
  assert.deepEqual([await counter(page), await page.textContent(".in-hand")], ["Move 4 of 6", "3 in hand"]);
});

test("nothing moves if motion is unwanted", async (t) => {
  const page = await stopped(t, STACK, { reducedMotion: "reduce" });
  await page.click(".play");
  const moving = () => page.evaluate(() => document.getAnimations().length);
  assert.equal(await moving(), 0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  assert.ok((await moving()) > 0);
});

const iPhone = (version) => ({ userAgent: `Mozilla/5.0 (iPhone; CPU iPhone OS ${version} like Mac OS X) Mobile/15E148` });
const onHomeScreen = () => (navigator.standalone = true);
const BROWSERS = [
  { name: "one with no Wake Lock", setUp: () => delete Navigator.prototype.wakeLock, maySleep: true },
  { name: "one that refuses the lock", setUp: () => (navigator.wakeLock.request = () => Promise.reject(new Error("no"))), maySleep: true },
  { name: "a home-screen app on iOS 18.3", options: iPhone("18_3"), setUp: onHomeScreen, maySleep: true },
  { name: "a home-screen app on iOS 18.4", options: iPhone("18_4"), setUp: onHomeScreen, maySleep: false },
  { name: "Safari on iOS 17.1", options: iPhone("17_1"), setUp: () => {}, maySleep: false },
];

for (const { name, options, setUp, maySleep } of BROWSERS) {
  test(`in ${name}, the guide ${maySleep ? "says" : "does not say"} that the screen may sleep`, async (t) => {
    const page = await newPage(t, options);
    await page.addInitScript(setUp);
    await openAtStart(page, ["shuffle", "20"]);
    await page.click("text=Deal hands-free");
    await shows(page, ".counter", "Move 1");
    assert.equal(await page.isVisible(".sleepy"), maySleep);
    if (!maySleep) return;
    await page.click(".sleepy button");
    assert.equal(await page.isVisible(".sleepy"), false);
  });
}
