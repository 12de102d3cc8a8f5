import assert from "node:assert/strict";
import { test } from "node:test";
import { leave, start, visitSite } from "./site.js";
import { counter, jump, shows } from "./support.js";

const stored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test("on a host that redirects index.html, that address still works after the first visit", async (t) => {
  const { page, stop } = await visitSite(t, {}, { redirects: true });
  await stored(page);
  assert.ok(await page.isHidden("#release"));
  stop();
  await page.goto(`${page.url()}index.html`);
  await shows(page, "#time", "2 rounds");
});

test("a new release is announced, and takes over every tab without losing a place", async (t) => {
  const host = {};
  const { page } = await visitSite(t, {}, host);
  await stored(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await start(other);
  await jump(other, 1, 7);
  const changes = { "offline.js": ['version: "', 'version: "next '], "home/view.js": ["just by dealing", "newly dealt"] };
  host.edit = (name, body) => changes[name] && String(body).replace(...changes[name]);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await Promise.all([other.waitForEvent("load"), page.click("#release button")]);
  await shows(page, ".masthead", "newly dealt");
  assert.equal(await counter(other), "Move 7 of 52");
  await leave(other);
  await shows(other, ".masthead", "newly dealt");
});

test("iOS is given an icon that it can use", async (t) => {
  const { page } = await visitSite(t);
  const size = await page.evaluate(async () => {
    const blob = await (await fetch(document.querySelector("[rel=apple-touch-icon]").href)).blob();
    const { width, height } = await createImageBitmap(blob);
    return [blob.type, width, height];
  });
  assert.deepEqual(size, ["image/png", 192, 192]);
});
