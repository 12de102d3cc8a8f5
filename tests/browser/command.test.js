// What is particular to the page of `pileplan app`.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { choose, start, visitCommand } from "./site.js";
import { pileplan, shows } from "./support.js";

test("the page loads no WebAssembly, and stores no copy of itself", async (t) => {
  const { page } = await visitCommand(t);
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.deepEqual(
    loaded.filter((name) => /wasm|worker|offline/.test(name)),
    [],
  );
  assert.deepEqual(await page.evaluate(() => navigator.serviceWorker.getRegistrations()), []);
});

test("with the command stopped, dealing goes on, and planning says how to start it again", async (t) => {
  const { page, command, stop } = await visitCommand(t);
  await start(page);
  stop();
  await once(command, "exit");
  await page.keyboard.press("Space");
  await shows(page, ".counter", "Move 2 of 52");
  await page.goBack();
  await choose(page, "stack");
  await shows(page, ".error", "Start it again with “pileplan app”");
});

test("an error in the guide can be dismissed", async (t) => {
  const { page, command, stop } = await visitCommand(t);
  await start(page);
  stop();
  await once(command, "exit");
  await page.click("text=Options");
  await page.click("text=Save for Excel");
  const error = page.getByRole("alert").filter({ hasText: "no longer running" });
  await error.getByRole("button").click();
  await error.waitFor({ state: "detached" });
  await page.click(".onward");
  await shows(page, ".counter", "Move 2 of 52");
});

test("neither the app nor “Why it works” asks for anything that is missing", async (t) => {
  const { page } = await visitCommand(t);
  const amiss = [];
  page.context().on("response", (response) => response.ok() || amiss.push(response.url()));
  page.on("console", (message) => message.type() === "error" && amiss.push(message.text()));
  for (const address of [page.url(), `${page.url()}why.html`]) await page.goto(address, { waitUntil: "networkidle" });
  await page.waitForSelector(".card");
  assert.deepEqual(amiss, []);
});

test("a search with no time limit ends when its request is dropped", { timeout: 120_000 }, async (t) => {
  const { page, command } = await visitCommand(t);
  // Linux counts a process's threads here. A search has more than the server and its idle helper.
  const threads = () => Number(/Threads:\s+(\d+)/.exec(readFileSync(`/proc/${command.pid}/status`, "utf8"))[1]);
  const idle = threads();
  const { ranks } = JSON.parse(pileplan(["shuffle", "22000", "--seed", "1", "--format", "json"]));
  await page.evaluate(async (deck) => {
    const { Planner } = await import("./planner/planner.js");
    window.planner = new Planner();
    window.planner.run({ task: { job: "sort", options: { piles: 100, kind: "choice", time_limit: 0 } }, deck: new Blob([deck]) });
  }, ranks.join("\n"));
  while (threads() <= idle) await setTimeout(20);
  await page.evaluate(() => window.planner.cancel());
  // An idle helper ends after ten seconds. The search alone would never end.
  while (threads() > 1) await setTimeout(100);
  assert.equal(command.exitCode, null);
});
