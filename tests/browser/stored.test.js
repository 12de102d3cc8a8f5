// A state folder and a shared link, as the program itself wrote them. Never edit or regenerate them.

import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { choose, leave, openApp, start, startCommand, visitSite } from "./site.js";
import { folder, shows } from "./support.js";

const SAMPLES = "tests/browser/stored";

test("a state folder gives its job, its deck and its stack", async (t) => {
  const state = mkdtempSync(join(folder, "state-"));
  cpSync(join(SAMPLES, "app"), join(state, "pileplan/app"), { recursive: true });
  const page = await openApp(t, {}, (await startCommand(t, [], state)).address);
  await shows(page, "#decks", "Goblins");
  await choose(page, "stack");
  await page.selectOption("[name=to]", "own:Closer");
  await shows(page, "#summary", "3 cards");
  await start(page, ".resume");
  await shows(page, ".guide header", "Round 2 of 2Move 14 of 52");
});

test("a shared link opens at its place, with its name", async (t) => {
  const { page } = await visitSite(t);
  await page.goto(page.url() + readFileSync(join(SAMPLES, "link.txt"), "utf8").trim());
  await shows(page, ".guide header", "Round 2 of 2Move 14 of 52");
  await leave(page);
  await shows(page, "#kept b", /^Stack: Mnemonica$/);
});

test("a state folder gives its box, and its place in a split with no list", async (t) => {
  const state = mkdtempSync(join(folder, "state-"));
  cpSync(join(SAMPLES, "boxes"), join(state, "pileplan/app"), { recursive: true });
  const page = await openApp(t, {}, (await startCommand(t, [], state)).address);
  await choose(page, "sort");
  await page.check("[name=have][value=pull]");
  await page.fill("[name=wanted]", "2 Ash Wisp");
  await shows(page, "#summary", "Pull 1 card from a box of 3, which lacks 1 more.");
  await page.click(".resume");
  await shows(page, ".take", "Colour: blue");
});
