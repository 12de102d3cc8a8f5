import assert from "node:assert/strict";
import { test } from "node:test";
import { STACK, newPage, open, pileplan } from "./support.js";

test("printing shows the sheet and nothing else", async (t) => {
  const page = await open(await newPage(t), STACK);
  await page.emulateMedia({ media: "print" });
  assert.equal((await page.innerText("body")).trim(), pileplan(STACK).trim());
});
