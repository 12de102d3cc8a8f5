import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, SIDEWAYS, STACK, jump, newPage, open } from "./support.js";

/** The piles in each row, and whatever does not fit on the screen. */
const layout = (page) =>
  page.evaluate(() => {
    const rows = Map.groupBy(document.querySelectorAll(".pile"), (pile) => pile.offsetTop);
    const stage = document.querySelector(".stage").getBoundingClientRect();
    const cut = [...document.querySelectorAll(".face, .top, .steps li, .number")].filter((part) => {
      const { top, bottom, left, right } = part.getBoundingClientRect();
      return top < stage.top - 1 || bottom > stage.bottom + 1 || left < stage.left - 1 || right > stage.right + 1;
    });
    return { rows: [...rows.values()].map((row) => row.length), cut: cut.map((part) => part.textContent) };
  });

for (const viewport of [PHONE, SIDEWAYS, { width: 667, height: 375 }, LAPTOP]) {
  test(`at ${viewport.width} by ${viewport.height}, the piles keep their rows and nothing is cut off`, async (t) => {
    const page = await newPage(t, { viewport, reducedMotion: "reduce" });
    for (const table of ["s6,s6", "qsqsqsqs,s8", "s10,s10", "s14,s14"]) {
      await open(page, [...STACK, "--table", table]);
      await jump(page, 1, 52);
      const dealing = await layout(page);
      await page.keyboard.press("Space");
      assert.deepEqual([dealing.cut, await layout(page)], [[], dealing], table);
    }
  });
}

test("both themes have their colours, with no rule that an older Safari would drop", async (t) => {
  const page = await open(await newPage(t, { colorScheme: "dark" }), STACK);
  assert.ok(!(await page.content()).includes("light-dark("));
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const dark = await background();
  await page.click("text=Options");
  await page.selectOption("select", "light");
  assert.deepEqual([dark, await background()], ["rgb(16, 24, 21)", "rgb(247, 243, 234)"]);
  await page.emulateMedia({ colorScheme: "light" });
  await page.selectOption("select", "dark");
  assert.equal(await background(), dark);
});
