// Share: a job as a link, a QR code or a file.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { scan } from "./scan.js";
import { jobNames, leave, sortUnlisted, stackFromNew, start, visitCommand, visitSite } from "./site.js";
import { LAPTOP, SMALL_PHONE, assertAccessible, jump, newPage, shows } from "./support.js";

async function openShare(page) {
  await page.click("text=Options");
  await page.click("button:text-is('Share')");
}

const linkOf = (page) => page.inputValue("[name=link]");

/** A link to a stack at move 14 of round 2. */
async function sharedStack(page) {
  await stackFromNew(page);
  await jump(page, 2, 14);
  await openShare(page);
  return linkOf(page);
}

test("a link opens its job, with its name and place, and no server hears of it", async (t) => {
  const { page, served } = await visitSite(t, { viewport: SMALL_PHONE, deviceScaleFactor: 2 });
  const link = await sharedStack(page);
  assert.equal(await scan(page.locator(".qr")), link);
  await assertAccessible(page);
  assert.equal(JSON.parse(gunzipSync(Buffer.from(link.split("#plan=")[1], "base64url"))).format, "pileplan/1");

  const friend = await newPage(t);
  await friend.goto(link);
  await shows(friend, ".guide header", "Round 2 of 2Move 14 of 52");
  await friend.keyboard.press("Space");
  await friend.reload();
  await shows(friend, ".counter", "Move 15 of 52");
  await leave(friend);
  await shows(friend, "#kept b", /^Stack: Mnemonica$/);
  assert.ok(!served.some((name) => name.includes("plan=")));

  await friend.goto(link.replace("=", "%3D"));
  await shows(friend, ".banner", "later place than the link");
  await shows(friend, ".counter", "Move 15 of 52");

  await openShare(friend);
  await page.goto(await linkOf(friend));
  await shows(page, ".jumped", "Jumped from Round 2 of 2, move 14");
  await shows(page, ".counter", "Move 15 of 52");
});

test("a link that is cut short, changed, too large or no plan is refused in plain words", async (t) => {
  const { page } = await visitSite(t);
  const link = await sharedStack(page);
  const [address] = link.split("#");
  const holding = (text) => `${address}#plan=${gzipSync(text).toString("base64url")}`;
  const friend = await newPage(t);
  for (const [bad, words] of [
    [link.slice(0, -30), "damaged or cut short"],
    [holding(" ".repeat(100_000_000)), "more than a link may"],
    [`${link.slice(0, -60)}AAAA${link.slice(-56)}`, "damaged or cut short"],
    [holding('{"format": "pileplan/9"}'), "pileplan/9"],
    [`${address}#plan=`, "damaged or cut short"],
  ]) {
    await friend.goto(bad);
    await shows(friend, "#kept-error", words);
    assert.deepEqual(await jobNames(friend), []);
  }
});

test("a large job is shared as its file, with its place", async (t) => {
  const { page } = await visitSite(t);
  await sortUnlisted(page, "numbers", 3000);
  await start(page);
  await page.click(".onward");
  await openShare(page);
  await shows(page, "dialog", "too large for a link");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Share the file")]);
  const { cards, progress } = JSON.parse(readFileSync(await download.path()));
  assert.deepEqual([cards.length, progress.format], [3000, "pileplan-progress/1"]);
});

test("under the command, a link has no secret, can be copied, and can lead to a hosted app", async (t) => {
  const { page, address } = await visitCommand(t, { viewport: LAPTOP });
  const link = await sharedStack(page);
  assert.ok(link.startsWith(`${new URL(address).origin}/#plan=`));
  await page.click("text=Copy link");
  await page.click("[name=hostedApp]");
  await page.keyboard.press("Control+V");
  assert.equal(await page.inputValue("[name=hostedApp]"), link);

  for (const [slip, words] of [
    [address, "your own private address"],
    ["my site", "not a web address"],
  ]) {
    await page.fill("[name=hostedApp]", slip);
    await shows(page, "dialog [role=alert]", words);
    assert.equal(await linkOf(page), link);
  }

  const { page: friend } = await visitSite(t);
  await page.fill("[name=hostedApp]", friend.url());
  await page.waitForFunction((site) => document.querySelector("[name=link]")?.value.startsWith(site), friend.url());
  await friend.goto(await scan(page.locator(".qr")));
  await shows(friend, ".counter", "Move 14 of 52");
});

test("a hosted app asks for lasting storage once it has a job to lose", async (t) => {
  const { page } = await visitSite(t);
  await page.evaluate(() => void (navigator.storage.persist = async () => (window.wasAsked = true)));
  await page.fill("[name=piles]", "6");
  assert.equal(await page.evaluate(() => window.wasAsked), undefined);
  await start(page);
  assert.equal(await page.evaluate(() => window.wasAsked), true);
});
