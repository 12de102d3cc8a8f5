import assert from "node:assert/strict";
import { test } from "node:test";
import { STACK, counter, hurry, newPage, openAtStart, scriptOf, shows, stopClock } from "./support.js";

/** Milliseconds. */
const [COUNT_IN, BOUNCE] = [2000, 60];
const QUEUES = ["sort", "--cards", "4 5 6 1 2 3", "--kind", "queue"];
const ONLINE_VOICE = { name: "online", lang: "en-US", localService: false, default: true };
const VOICES = [ONLINE_VOICE, { name: "French", lang: "fr-FR", localService: true }, { name: "local", lang: "en-GB", localService: true }];

/** A guide on its layout, whose clock moves only when told. The pace is a card a second. */
async function stopped(t, args, options, voices = VOICES) {
  const page = await newPage(t, options);
  await page.addInitScript((voices) => {
    window.spoken = [];
    window.SpeechSynthesisUtterance = function (text) {
      this.text = text;
    };
    speechSynthesis.getVoices = () => voices;
    speechSynthesis.speak = (utterance) => window.spoken.push(utterance);
  }, voices);
  await openAtStart(page, args);
  await stopClock(page);
  if (await page.isVisible(".spot-check")) await page.click(".onward");
  return page;
}

async function turnVoiceOn(page) {
  await page.click("text=Options");
  await page.check("[type=checkbox]");
  await page.click("text=Close");
}

/** What the voice has said since this was last asked. */
const said = (page) => page.evaluate(() => window.spoken.splice(0).map(({ text }) => text));

/** Pauses once move 20 of the stack has been called. Gives the call for each move, from 1. */
async function pauseAtTwenty(page) {
  await turnVoiceOn(page);
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 19_100);
  await page.click(".play");
  const [{ moves }] = scriptOf(STACK).screens;
  const calls = [undefined, ...moves.map((pile, move) => (pile === moves[move - 1] ? `${pile} again` : `${pile}`))];
  assert.deepEqual(await said(page), ["Ready", "Set", ...calls.slice(1, 21)]);
  return calls;
}

test("hands-free keeps the pace, speaks, pauses, and waits at the pick-up", async (t) => {
  const page = await stopped(t, QUEUES);
  assert.ok(await page.evaluate(() => window.awake));
  await turnVoiceOn(page);
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 3100);
  assert.equal(await counter(page), "Move 4 of 6");
  assert.deepEqual(await said(page), ["Ready", "Set", "2", "2 again", "2 again", "1"]);
  await page.click(".felt");
  await page.clock.runFor(5000);
  assert.deepEqual([await counter(page), await page.textContent(".play")], ["Move 4 of 6", "Resume"]);
  await page.keyboard.press("Space");
  await page.clock.runFor(60_000);
  assert.equal(await counter(page), "Pick up");
});

test("only a voice on the device is used, and with none the guide says that it is silent", async (t) => {
  for (const [voices, used] of [
    [VOICES, ["local"]],
    [[ONLINE_VOICE], []],
  ]) {
    const page = await stopped(t, QUEUES, {}, voices);
    await turnVoiceOn(page);
    await page.click(".play");
    await page.clock.runFor(60_000);
    assert.deepEqual(await page.evaluate(() => [...new Set(window.spoken.map(({ voice }) => voice?.name))]), used);
    await page.click("text=Options");
    assert.equal(await page.isVisible("text=it stays silent"), used.length === 0);
  }
});

test("a hundred cards are shuffled in three taps, in the time that the screen gives", async (t) => {
  const page = await stopped(t, ["shuffle", "100", "--seed", "1"]);
  assert.equal(await page.textContent(".left"), "4 min left");
  for (const key of "++++") await page.keyboard.press(key);
  assert.equal(await page.textContent(".left"), "2 min left");
  for (const control of [".play", ".onward"]) {
    await page.click(control);
    await page.clock.runFor(COUNT_IN + 59_000);
    assert.deepEqual([await counter(page), await page.textContent(".pace output")], ["Move 99 of 100", "100 a minute"]);
    await page.clock.runFor(2000);
    assert.equal(await counter(page), "Pick up");
    await page.clock.runFor(2000);
  }
  await page.click(".onward");
  assert.equal(await page.textContent("h1"), "Done");
});

test("holding the table waits, letting go goes on with no second call, and dragging up goes back to a pause", async (t) => {
  const page = await stopped(t, STACK);
  await turnVoiceOn(page);
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 9100);
  await said(page);
  await page.mouse.move(200, 450);
  await page.mouse.down();
  await page.clock.runFor(5000);
  await page.mouse.up();
  assert.deepEqual([await counter(page), await said(page)], ["Move 10 of 52", []]);
  await page.clock.runFor(1100);
  assert.deepEqual([await counter(page), (await said(page)).length], ["Move 11 of 52", 1]);
  await page.mouse.down();
  await page.mouse.move(200, 350, { steps: 5 });
  assert.equal(await counter(page), "Move 8 of 52");
  await page.mouse.up();
  await page.clock.runFor(5000);
  await shows(page, ".checking", "You should hold 45 cards");
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 1100);
  assert.equal(await counter(page), "Move 9 of 52");
});

test("every start is counted in, with no gold pile until the first move", async (t) => {
  const page = await stopped(t, STACK);
  const [{ moves }] = scriptOf(STACK).screens;
  const seen = async () => [await page.textContent(".number b"), await page.locator(".pile[aria-current]").count()];
  for (const pile of [moves[0], moves[3]].map(String)) {
    await page.click(".play");
    assert.deepEqual(await seen(), ["Ready", 0]);
    assert.equal(await page.textContent(".ahead b"), pile);
    await page.clock.runFor(COUNT_IN / 2);
    assert.deepEqual(await seen(), ["Set", 0]);
    await page.clock.runFor(COUNT_IN / 2);
    assert.deepEqual(await seen(), [pile, 1]);
    await page.clock.runFor(3000);
    await page.click(".play");
  }
});

test("Next in the count-in skips no move", async (t) => {
  const page = await stopped(t, QUEUES);
  await turnVoiceOn(page);
  await page.click(".play");
  await page.click(".onward");
  await page.clock.runFor(1100);
  assert.deepEqual([await counter(page), await said(page)], ["Move 2 of 6", ["Ready", "2", "2 again"]]);
});

test("after a pause or a reload, the screen tells whether the gold card is down", async (t) => {
  const page = await stopped(t, QUEUES);
  await page.click(".play");
  await page.clock.runFor(COUNT_IN + 2100);
  await page.click(".felt");
  const check = (ifNotDealt) => `You should hold 4 cards.\nIf pile 2 has 2 cards, ${ifNotDealt}.\nIf 3, you dealt it already: press Next.`;
  assert.equal(await page.textContent(".deal .hint"), check("press Resume"));
  await page.reload();
  assert.equal(await page.textContent(".deal .hint"), check("press Resume"));
  await page.click("text=Deal by tapping");
  assert.equal(await page.textContent(".deal .hint"), check("deal this card, then tap"));
  await page.reload();
  assert.equal(await page.textContent(".deal .hint"), check("deal this card, then tap"));
  await page.click(".onward");
  assert.deepEqual([await counter(page), await page.textContent(".in-hand")], ["Move 4 of 6", "3 in hand"]);
});

/** What a dealer may do between pausing and going on. None of it may call a move, or change the place. */
const BREAKS = {
  "a pause": () => {},
  "a pause and a reload": (page) => page.reload(),
  "a pause, a reload and a change to tapping and back": async (page) => {
    await page.reload();
    await page.click("text=Deal by tapping");
    await page.click("text=Hands-free");
  },
};

for (const [name, takeBreak] of Object.entries(BREAKS)) {
  test(`after ${name} at move 20, no move is called twice or skipped`, async (t) => {
    for (const wasDealt of [true, false]) {
      const page = await stopped(t, STACK);
      const calls = await pauseAtTwenty(page);
      await takeBreak(page);
      await page.clock.runFor(5000);
      await shows(page, ".checking", /You should hold 33 cards.*press Resume.*you dealt it already: press Next/s);
      if (wasDealt) await page.click(".onward");
      await page.clock.runFor(5000);
      assert.deepEqual([await said(page), await page.textContent(".play")], [[], "Resume"]);
      await page.click(".felt");
      await page.clock.runFor(60_000);
      assert.deepEqual(await said(page), ["Ready", "Set", ...calls.slice(wasDealt ? 21 : 20), "Pick up"]);
    }
  });
}

test("a bounce neither cancels hands-free nor undoes a pause", async (t) => {
  const page = await stopped(t, STACK, { hasTouch: true });
  await hurry(page);
  const touching = async (selector) => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return () => page.touchscreen.tap(x + width / 2, y + height / 2);
  };
  const bounce = async (press) => {
    await page.clock.runFor(1000);
    await press();
    await page.clock.runFor(BOUNCE);
    await press();
    return page.getAttribute(".stage", "data-hands-free");
  };
  assert.equal(await bounce(await touching(".play")), "running");
  const keys = ["Space", "p"].map((key) => () => page.keyboard.press(key));
  for (const press of [await touching(".play"), await touching(".felt"), ...keys]) {
    assert.deepEqual([await bounce(press), await bounce(press)], ["paused", "running"]);
  }
  assert.equal(await counter(page), "Move 1 of 52");
});

test("nothing moves if motion is unwanted", async (t) => {
  const page = await stopped(t, STACK, { reducedMotion: "reduce" });
  await page.click(".play");
  const moving = () => page.evaluate(() => document.getAnimations().length);
  assert.equal(await moving(), 0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  assert.ok((await moving()) > 0);
});

const withoutLock = () => delete Navigator.prototype.wakeLock;
const BROWSERS = {
  "one with no Wake Lock": withoutLock,
  "one that refuses the lock": () => (navigator.wakeLock.request = () => Promise.reject(new Error("no"))),
  "a home-screen app on iOS": () => Object.assign(navigator, { standalone: true, audioSession: {} }),
};

async function dealIn(t, ...setUps) {
  const page = await newPage(t);
  for (const setUp of setUps) await page.addInitScript(setUp);
  await openAtStart(page, ["shuffle", "20"]);
  await page.click("text=Deal hands-free");
  await shows(page, ".counter", "Move 1");
  return page;
}

for (const [name, setUp] of Object.entries(BROWSERS)) {
  test(`in ${name}, a video that the browser stays awake for plays, and never ends`, async (t) => {
    const page = await dealIn(t, setUp);
    await page.waitForFunction(() => document.querySelector("video").currentTime > 0);
    const facts = await page.$eval("video", (video) => ({
      fillsScreen: video.offsetWidth === innerWidth && video.offsetHeight === innerHeight,
      hasSound: video.webkitAudioDecodedByteCount > 0,
      loop: video.loop,
      sound: video.muted ? "muted" : navigator.audioSession.type,
    }));
    assert.deepEqual(facts, { fillsScreen: true, hasSound: true, loop: false, sound: name.includes("iOS") ? "ambient" : "muted" });
    await page.$eval("video", (video) => (video.currentTime = 6));
    await page.waitForFunction(() => document.querySelector("video").currentTime < 5 && !document.querySelector("video").paused);
    assert.equal(await page.isVisible(".sleepy"), false);
  });
}

test("where the lock is held, no video plays", async (t) => {
  const page = await dealIn(t);
  assert.equal(await page.locator("video, .sleepy").count(), 0);
});

test("where neither way is allowed, the guide says that the screen may sleep", async (t) => {
  const page = await dealIn(t, withoutLock, () => (HTMLMediaElement.prototype.play = () => Promise.reject(new Error("no"))));
  await page.click(".sleepy button");
  assert.equal(await page.isVisible(".sleepy"), false);
});

test("dealing by taps, neither a swipe nor a resting finger is a move", async (t) => {
  const page = await stopped(t, STACK);
  await page.click(".onward");
  for (const [slide, milliseconds] of [
    [140, 100],
    [0, 3000],
  ]) {
    await page.mouse.move(100, 450);
    await page.mouse.down();
    await page.mouse.move(100 + slide, 450);
    await page.clock.runFor(milliseconds);
    await page.mouse.up();
    assert.equal(await counter(page), "Move 1 of 52");
  }
});
