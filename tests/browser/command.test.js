// What is particular to the page of `pileplan app`.

import assert from "node:assert/strict";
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
  const { page, stop } = await visitCommand(t);
  await start(page);
  await stop();
  await page.keyboard.press("Space");
  await shows(page, ".counter", "Move 2 of 52");
  await page.goBack();
  await choose(page, "stack");
  await shows(page, ".error", "Start it again with “pileplan app”");
});

test("an error in the guide can be dismissed", async (t) => {
  const { page, stop } = await visitCommand(t);
  await start(page);
  await stop();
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
  // Linux gives a process's processor time as the fourteenth field here, in hundredths of a second.
  const worked = () => Number(readFileSync(`/proc/${command.pid}/stat`, "utf8").split(" ")[13]);
  const isSearching = async () => {
    const before = worked();
    await setTimeout(500);
    return worked() > before + 2;
  };
  const { ranks } = JSON.parse(pileplan(["shuffle", "22000", "--seed", "1", "--format", "json"]));
  await page.evaluate(async (deck) => {
    const { Planner } = await import("./planner/planner.js");
    window.planner = new Planner();
    window.planner.run({ task: { job: "sort", options: { piles: 100, kind: "choice", time_limit: 0 } }, deck: new Blob([deck]) });
  }, ranks.join("\n"));
  while (!(await isSearching()));
  await page.evaluate(() => window.planner.cancel());
  // The search alone would never end.
  while (await isSearching());
  assert.equal(command.exitCode, null);
});
