import assert from "node:assert/strict";
import { test } from "node:test";
import { STACK, counter, newPage, open } from "./support.js";

const LEAD_IN = 1500;

/** A guide whose clock moves only when told. The pace is a card a second. */
async function stopped(t, args, options) {
  const page = await newPage(t, options);
  await page.clock.install();
  await page.addInitScript(() => {
    window.said = [];
    speechSynthesis.speak = (utterance) => window.said.push(utterance.text);
    navigator.wakeLock.request = async () => (window.awake = { released: false, release() {} });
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
  await page.clock.runFor(LEAD_IN + 3100);
  assert.equal(await counter(page), "Move 4 of 6");
  assert.deepEqual(await page.evaluate(() => window.said), ["2", "2 again", "2 again", "1"]);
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
    await page.clock.runFor(LEAD_IN + 59_000);
    assert.equal(await counter(page), "Move 99 of 100");
    await page.clock.runFor(2000);
    assert.equal(await counter(page), "Pick up");
  }
  await page.click(".onward");
  assert.equal(await page.textContent("h1"), "Done");
});

test("holding the table waits, dragging it up goes back, and letting go goes on", async (t) => {
  const page = await stopped(t, STACK);
  await page.click(".play");
  await page.clock.runFor(LEAD_IN + 9100);
  await page.mouse.move(200, 500);
  await page.mouse.down();
  await page.clock.runFor(5000);
  assert.equal(await counter(page), "Move 10 of 52");
  await page.mouse.up();
  await page.clock.runFor(LEAD_IN + 1100);
  assert.equal(await counter(page), "Move 11 of 52");
  await page.mouse.down();
  await page.mouse.move(200, 400, { steps: 5 });
  assert.equal(await counter(page), "Move 8 of 52");
  await page.mouse.up();
  await page.clock.runFor(LEAD_IN + 1100);
  assert.equal(await counter(page), "Move 9 of 52");
});

test("the coming moves stand above their own piles, the soonest lowest, and keep still if motion is unwanted", async (t) => {
  const page = await stopped(t, STACK, { reducedMotion: "reduce" });
  const markers = await page.$$eval(".lane i", (all) => all.map((marker) => {
    const [box, face] = [marker, marker.closest(".pile").querySelector(".face")].map((element) => element.getBoundingClientRect());
    return { pile: marker.closest(".pile").querySelector("b").textContent, gap: face.top - box.bottom, isAbove: box.left < face.right && box.right > face.left };
  }));
  assert.ok(markers.every(({ gap, isAbove }) => gap > 0 && isAbove));
  const piles = [];
  for (let move = 0; move < 6; move += 1) {
    await page.keyboard.press("Space");
    piles.push(await page.textContent(".number b"));
  }
  assert.deepEqual(markers.toSorted((a, b) => a.gap - b.gap).map(({ pile }) => pile), piles);
  await page.click(".play");
  const moving = () => page.evaluate(() => document.getAnimations().length);
  assert.equal(await moving(), 0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  assert.ok((await moving()) >= 6);
});
