// A phone on the network of `pileplan app --phone`, and the jobs that it shares with the computer.

import assert from "node:assert/strict";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { seeded } from "./dealer/person.js";
import { restore } from "./released.js";
import { scan } from "./scan.js";
import { choose, jobNames, leave, openApp, stackFromNew, start, startCommand, visitCommand } from "./site.js";
import { LAPTOP, assertAccessible, builtIn, counter, follow, jump, newPage, pileplan, shows } from "./support.js";

/** A loopback address stands for the local network. Written in this way, it is not one that a browser trusts. */
const WITH_PHONE = ["--phone", "::ffff:127.0.0.2"];

async function tap(page, times) {
  for (let taps = 0; taps < times; taps += 1) await page.keyboard.press("Space");
}

const isAt = (page, move) => shows(page, ".counter", new RegExp(`^Move ${move} of`));
const samePort = (address) => ["--port", new URL(address).port];
const keptIn = (state) => join(state, "pileplan/app/kept.json");

/** Waits until the command has had all that this page has stored. */
const caughtUp = (page) =>
  page.evaluate(async () => {
    const { keysThatDiffer, ownRecords } = await import("./sync/records.js");
    for (;;) {
      const { records, browser } = JSON.parse(localStorage["pileplan:agreed"]);
      if (keysThatDiffer(records, ownRecords(records, browser)).length === 0) return;
      await new Promise((waited) => setTimeout(waited, 20));
    }
  });

/** A page that has opened `link`, at an origin that is not secure. */
async function phoneAt(t, link) {
  const phone = await newPage(t);
  await phone.goto(link);
  await phone.waitForSelector("main");
  return phone;
}

/** A stack on the laptop and on the phone, at move 10. */
async function bothOnOneJob(t) {
  const app = await visitCommand(t, { viewport: LAPTOP }, WITH_PHONE);
  await stackFromNew(app.page);
  await tap(app.page, 9);
  await caughtUp(app.page);
  const phone = await phoneAt(t, app.link);
  await isAt(phone, 10);
  return { ...app, laptop: app.page, phone };
}

test("the code on the page leads a phone to the laptop's job, which it finishes with no secure context", async (t) => {
  const { page: laptop, link } = await visitCommand(t, { viewport: LAPTOP }, WITH_PHONE);
  assert.equal(await scan(laptop.locator("#phone .qr")), link);
  await assertAccessible(laptop);
  await stackFromNew(laptop);
  await laptop.click(".to-phone");
  assert.equal(await scan(laptop.locator("dialog .qr")), link);
  await caughtUp(laptop);

  const phone = await phoneAt(t, link);
  const secureOnly = () => [isSecureContext, navigator.wakeLock, navigator.serviceWorker, navigator.clipboard, crypto.subtle].some(Boolean);
  assert.equal(await phone.evaluate(secureOnly), false);
  assert.deepEqual(await follow(phone, builtIn("new-deck")), builtIn("mnemonica"));
  assert.equal(await phone.$eval("video.awake", (video) => video.paused), false);
  assert.equal(await phone.isVisible(".sleepy"), false);
  await shows(laptop, ".guide h1", "Done");
  assert.equal(await laptop.isVisible("dialog"), false);
});

test("with no job on the laptop's screen, the phone gets the first screen, and plans there", async (t) => {
  const { page: laptop, link } = await visitCommand(t, {}, WITH_PHONE);
  await stackFromNew(laptop);
  await leave(laptop);
  await laptop.waitForResponse(async (response) => (await response.json().catch(() => ({}))).onComputer === "");
  const phone = await phoneAt(t, link);
  assert.deepEqual(await jobNames(phone), ["Stack: Mnemonica"]);
  assert.equal(await phone.isVisible("#phone"), false);
  await start(phone);
  await tap(phone, 1);
  await shows(laptop, "#kept", "Shuffle 52 cards");
});

test("without --phone, the page says how to get one", async (t) => {
  const { page } = await visitCommand(t);
  await page.click("#phone summary");
  await shows(page, "#phone", "pileplan app --phone");
  await start(page);
  await page.click("text=Options");
  await page.click("text=Deal from your phone");
  await shows(page, "dialog", "pileplan app --phone");
});

test("each device follows the other's moves, Back and renaming included", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await tap(phone, 3);
  await isAt(laptop, 13);
  await laptop.click(".back");
  await laptop.click("text=Options");
  await laptop.fill("[name=jobName]", "Friday");
  await caughtUp(laptop);
  await isAt(phone, 12);
  await phone.waitForFunction(() => Object.values(localStorage).some((value) => value.includes('"name":"Friday"')));
  await tap(phone, 1);
  await isAt(laptop, 13);
  await leave(laptop);
  await shows(laptop, "#kept b", /^Friday$/);
});

test("a phone that loses the network deals on, leaves and comes back to its job, and catches up", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await phone.context().setOffline(true);
  await tap(phone, 10);
  await shows(phone, ".counter", "(offline)");
  await leave(phone);
  await shows(phone, ".unkept", "will catch up");
  await start(phone, ".resume");
  await tap(phone, 10);
  await phone.context().setOffline(false);
  await isAt(laptop, 30);
  await shows(phone, ".counter", /^Move 30 of 52$/);
  assert.equal((await laptop.locator("dialog").count()) + (await phone.locator("dialog").count()), 0);
});

test("clearing an offline phone's storage under an open job does not take back its moves", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await phone.context().setOffline(true);
  await tap(phone, 3);
  await shows(phone, ".counter", "(offline)");
  await phone.evaluate(() => localStorage.clear());
  await phone.context().setOffline(false);
  await isAt(laptop, 13);
  await shows(phone, ".counter", /^Move 13 of 52$/);
});

test("an offline phone says that a stack is not kept", async (t) => {
  const phone = await phoneAt(t, (await startCommand(t, WITH_PHONE)).link);
  await choose(phone, "stack");
  await phone.selectOption("[name=to]", "typed");
  await phone.context().setOffline(true);
  await phone.fill("[name=toCards]", "2S 3S 4S");
  await phone.fill(".naming input", "Closer");
  await phone.keyboard.press("Enter");
  await shows(phone, "#to-name-error", "not kept yet");
});

test("what the form asked while the phone was offline is planned when it is back", async (t) => {
  const phone = await phoneAt(t, (await startCommand(t, WITH_PHONE)).link);
  await phone.context().setOffline(true);
  await choose(phone, "sort");
  await phone.fill("[name=list]", "3 1 2");
  await shows(phone, ".error", "The computer is out of reach");
  await phone.context().setOffline(false);
  await shows(phone, "#summary", "3 cards");
  assert.equal(await phone.getByText("out of reach").count(), 0);
});

test("a fold that is opened beneath the code comes out from behind Start", async (t) => {
  const { page } = await visitCommand(t, { viewport: { width: 1200, height: 800 } }, WITH_PHONE);
  await page.locator("summary", { hasText: "Name this deck" }).dispatchEvent("click");
  await page.waitForFunction(() => {
    const box = (selector) => document.querySelector(selector).getBoundingClientRect();
    return box("details[open] .naming").bottom <= box(".outcome").top;
  });
});

test("a later tap on the laptop does not take back what an offline phone has dealt", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await phone.context().setOffline(true);
  await tap(phone, 20);
  await tap(laptop, 1);
  await caughtUp(laptop);
  await phone.context().setOffline(false);
  await shows(laptop, "dialog", "Which place matches your cards?");
  await tap(laptop, 1);
  await isAt(laptop, 30);
  assert.deepEqual([await laptop.isVisible("dialog"), await phone.isVisible("dialog")], [true, false]);
  await tap(phone, 1);
  await isAt(laptop, 31);
  assert.equal(await laptop.isVisible("dialog"), false);
});

test("a dealer who began again on the laptop is asked, even after a reload, and may stay there", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await phone.context().setOffline(true);
  await tap(phone, 20);
  await jump(laptop, 1, 3);
  await caughtUp(laptop);
  await phone.context().setOffline(false);
  await laptop.waitForSelector("dialog.rival");
  await assertAccessible(laptop);
  await laptop.reload();
  await laptop.click("dialog >> text=/move 3$/");
  await isAt(laptop, 3);
  await isAt(phone, 3);
});

test("a receipt that never arrives raises no question, and undoes no Back", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await phone.evaluate(() => {
    window.realFetch = fetch;
    window.fetch = (...request) => window.realFetch(...request).then(() => Promise.reject(new TypeError("lost")));
  });
  await tap(phone, 1);
  await isAt(laptop, 11);
  await phone.click(".back");
  await phone.click(".back");
  await phone.reload();
  await isAt(laptop, 9);
  await isAt(phone, 9);
  assert.equal((await laptop.locator("dialog").count()) + (await phone.locator("dialog").count()), 0);
});

for (let seed = 1; seed <= Number(process.env.PILEPLAN_CASES ?? 2); seed += 1) {
  test(`whatever taps, outages and reloads come, two devices meet at the furthest move: seed ${seed}`, async (t) => {
    const { laptop, phone } = await bothOnOneJob(t);
    const random = seeded(seed);
    const devices = [laptop, phone].map((page) => ({ page, isOffline: false, move: 10 }));
    for (let step = 0; step < 40; step += 1) {
      const device = devices[Math.floor(2 * random())];
      const { page } = device;
      const event = Math.floor(6 * random());
      if (event === 0) await page.context().setOffline((device.isOffline = !device.isOffline));
      else if (event === 1 && !device.isOffline) await page.reload();
      else await tap(page, 1);
      const move = Number(/\d+/.exec(await counter(page))[0]);
      assert.ok(move >= device.move, `step ${step}: back from ${device.move} to ${move}`);
      device.move = move;
    }
    for (const { page } of devices) await page.context().setOffline(false);
    for (const { page } of devices) await isAt(page, Math.max(...devices.map(({ move }) => move)));
  });
}

test("a job that is forgotten on the laptop while the phone deals it offline is kept", async (t) => {
  const { laptop, phone } = await bothOnOneJob(t);
  await phone.context().setOffline(true);
  await tap(phone, 5);
  await leave(laptop);
  await laptop.click(".forget");
  await caughtUp(laptop);
  await phone.context().setOffline(false);
  await shows(laptop, "#kept", "move 15");
});

test("a new browser, on another port after a restart, has every job, place and stack", async (t) => {
  const { page, state, stop } = await visitCommand(t);
  await page.evaluate(async () => (await import("./jobs/store.js")).stacks.at("Mine").write({ cards: "AS 2S 3S" }));
  await stackFromNew(page);
  await tap(page, 4);
  await caughtUp(page);
  await stop();
  const [plan] = readdirSync(join(state, "pileplan/app/plans"));
  assert.match(pileplan(["show", join(state, "pileplan/app/plans", plan)]), /Sort 52 cards/);

  const fresh = await openApp(t, {}, (await startCommand(t, [], state)).address);
  await choose(fresh, "stack");
  await fresh.selectOption("[name=to]", "own:Mine");
  await start(fresh, ".resume");
  await isAt(fresh, 5);
});

test("a browser that refuses storage keeps its place through the command", async (t) => {
  const { address } = await startCommand(t);
  const page = await newPage(t);
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { get: () => JSON.parse("refused") });
  });
  await page.goto(address);
  await start(page);
  const offered = page.waitForResponse((response) => response.request().postData()?.includes("move 4"));
  await tap(page, 3);
  await offered;
  await page.reload();
  await isAt(page, 4);
  assert.equal(await counter(page), "Move 4 of 52");
});

for (const [mishap, undergo] of [
  ["lost", (state) => rmSync(join(state, "pileplan"), { recursive: true })],
  ["put back from a backup", (state, backup) => writeFileSync(keptIn(state), backup)],
]) {
  test(`if the state folder is ${mishap}, the browser's copy makes it whole`, async (t) => {
    const { page, state, address } = await visitCommand(t);
    await stackFromNew(page);
    await caughtUp(page);
    const backup = readFileSync(keptIn(state));
    await tap(page, 6);
    await caughtUp(page);
    undergo(state, backup);
    await page.waitForResponse((response) => response.request().postData()?.includes("move 7"));
    await page.waitForResponse(async (response) => (await response.json().catch(() => ({}))).plans?.length === 1);
    const other = await openApp(t, {}, address);
    await start(other, ".resume");
    await isAt(other, 7);
  });
}

test("a damaged state file is named and left alone, and dealing goes on", async (t) => {
  const { page, state } = await visitCommand(t);
  await start(page);
  await caughtUp(page);
  writeFileSync(keptIn(state), '{"format": "pileplan-kept/1", "edi');
  await tap(page, 2);
  await shows(page, ".unkept", "kept.json is damaged");
  await isAt(page, 3);
  assert.equal(readFileSync(keptIn(state), "utf8"), '{"format": "pileplan-kept/1", "edi');
  rmSync(keptIn(state));
  await page.waitForSelector(".unkept", { state: "detached" });
});

test("what an earlier release stored in two browsers is all taken in, even two stacks of one name", async (t) => {
  const { localStorage, plans } = JSON.parse(readFileSync("tests/browser/released-storage.json"));
  const stack = (cards) => ({ "pileplan:stack:Mine": JSON.stringify({ format: "pileplan-stack/1", cards }) });
  const { page, address } = await visitCommand(t);
  const second = await openApp(t, {}, address);
  await restore(second, stack("KH QH"), {});
  await second.waitForSelector("#home");
  await caughtUp(second);
  await restore(page, { ...localStorage, ...stack("AS 2S") }, plans);
  await page.waitForSelector("#home");
  await caughtUp(page);

  const fresh = await openApp(t, {}, address);
  const taken = await fresh.evaluate(() => ({ ...window.localStorage }));
  for (const key of Object.keys(localStorage).filter((each) => /:(job|progress|deck):/.test(each)))
    assert.equal(taken[key], localStorage[key]);
  assert.deepEqual(
    ["Mine", "Mine (2)"].map((name) => JSON.parse(taken[`pileplan:stack:${name}`]).cards),
    ["KH QH", "AS 2S"],
  );
  await fresh.locator("#kept li", { hasText: "Stack a deck" }).locator(".resume").click();
  await shows(fresh, ".counter", "Move 4 of 5");
});

test("a bookmark without the secret shows the jobs only in a browser that has had it", async (t) => {
  const { page, address } = await visitCommand(t);
  await stackFromNew(page);
  await caughtUp(page);
  const bookmark = new URL("/", address).href;
  await page.goto(bookmark);
  await shows(page, "#kept", "Mnemonica");
  assert.equal(await page.isVisible(".unkept"), false);

  const stranger = await openApp(t, {}, bookmark);
  await shows(stranger, ".unkept", "Only this browser is keeping your jobs");
  assert.deepEqual(await jobNames(stranger), []);
  await start(stranger);
});

test("after the secret is renewed, the phone says so, and its moves arrive with the new link", async (t) => {
  const { phone, state, address, stop } = await bothOnOneJob(t);
  await stop();
  await tap(phone, 2);
  const renewed = await startCommand(t, [...WITH_PHONE, ...samePort(address), "--new-secret"], state);
  await shows(phone, ".unkept", "out of date");
  await phone.goto(renewed.link);
  await shows(await openApp(t, {}, renewed.address), "#kept", "move 12");
});
