// Every state of the first screen can be seen and read: on a small phone, in large text, and by a screen reader.

import assert from "node:assert/strict";
import { test } from "node:test";
import { asListed, choose, file, leave, stackFromNew, start, visit } from "./site.js";
import { PHONE, SIDEWAYS, assertAccessible, finish, jump, shows } from "./support.js";

const SMALL_PHONE = { width: 360, height: 640 };
/** Pixels from the top of the page to the end of the form in the second release, in DejaVu Sans. */
const RELEASED_LENGTHS = [
  [PHONE, 676],
  [SMALL_PHONE, 673],
];

const unfold = (page) => page.$$eval("#home details", (folds) => folds.forEach((fold) => (fold.open = true)));

/** Each leads on from the one before. */
const STATES = {
  "a shuffle": () => undefined,
  "a wider table, with everything unfolded": async (page) => {
    await page.fill("[name=piles]", "5");
    await page.waitForSelector("#wider");
    await unfold(page);
  },
  "a named deck with no count": async (page) => {
    await page.check("[name=upTo]");
    await page.fill("#deck-naming input", "Dragons");
    await page.keyboard.press("Enter");
    await page.waitForSelector("#caveat:not(:empty)");
  },
  hands: async (page) => {
    await page.check("[name=dealHands]");
    await page.selectOption("[name=game]", "Draft packs, cube of 540");
    await shows(page, "#caveat", "left over");
  },
  "an error out of sight": async (page) => {
    await page.fill("[name=cards]", "0");
    await page.waitForSelector("#shuffle-cards:not(:empty)");
    await page.$eval("footer", (footer) => (footer.style.marginBottom = "100vh"));
    await page.evaluate(() => window.scrollTo(0, document.body.scrollHeight));
    await page.waitForSelector("#error-elsewhere");
  },
  "jobs of every kind, and a plan left part-way": async (page) => {
    await page.uncheck("[name=dealHands]");
    await page.fill("[name=cards]", "52");
    await page.fill("[name=piles]", "8");
    for (const deal of [finish, (tab) => jump(tab, 1, 5), (tab) => jump(tab, 1, 6)]) {
      await start(page);
      await deal(page);
      await leave(page);
    }
    await stackFromNew(page);
    await jump(page, 2, 9);
    await leave(page);
    await page.waitForSelector("#continue");
  },
  "tapped cards, and a stack of one's own": async (page) => {
    await page.selectOption("[name=to]", "typed");
    await page.fill("[name=toCards]", "AS 10H 4C");
    await page.fill("#to-entry .naming input", "Finale");
    await page.keyboard.press("Enter");
    await page.selectOption("[name=from]", "typed");
    await page.fill("[name=fromCards]", "10H AS AS");
    await page.waitForSelector(".error.pending:not(:empty)");
  },
  "nothing to sort, and a broken plan file": async (page) => {
    await choose(page, "sort");
    await page.setInputFiles("#plan", file("plan.json", "{"));
    await page.waitForSelector("#plan-error:not(:empty)");
  },
  "a question, under an answer": async (page) => {
    await page.fill("[name=list]", `${"Smith".repeat(12)},John\n1/2/2020,Zoe\n3/1/2020,Ed`);
    await page.click("#question button:has-text('Yes')");
    await shows(page, "#question", "Day first");
  },
  "an export in unknown order": async (page) => {
    await page.setInputFiles("[name=file]", "examples/collection.csv");
    await shows(page, "#summary", "by ranges");
    await unfold(page);
  },
  "an export as listed": async (page) => {
    await asListed(page);
    await shows(page, "#caveat", "as listed");
  },
};

/** Whatever reaches past the window's sides, or has text that does not fit inside it. */
function cutOff(page) {
  return page.$$eval("#home *", (elements) => {
    // The preview scrolls sideways, and fields scroll their own text.
    const laidOut = elements.filter((element) => element.checkVisibility() && !element.closest("#preview table, .unseen, option"));
    const isCut = (element) => {
      const { left, right } = element.getBoundingClientRect();
      // A job's card is tilted, and so reaches a little past its label.
      const overflows =
        element.matches("button, select, label:not(.jobs *), summary, p, .jobs span") && element.scrollWidth > element.clientWidth + 1;
      const losesLines = element.matches("select") && element.scrollHeight > element.clientHeight + 1;
      return left < -1 || right > document.documentElement.clientWidth + 1 || overflows || losesLines;
    };
    return laidOut.filter(isCut).map((element) => element.outerHTML.slice(0, 80));
  });
}

/** Whether the start of the element is in the window, with nothing on top of it. */
function isSeen(page, selector) {
  return page.$eval(selector, (element) => {
    const { left, top, width } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + width / 2, top + 10));
  });
}

test("every state of the form passes the accessibility rules, light and dark", async (t) => {
  const { page } = await visit(t);
  for (const [state, reach] of Object.entries(STATES)) {
    await reach(page);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await t.test(`${state}, ${colorScheme}`, () => assertAccessible(page));
    }
  }
});

test("at twice the text size, nothing in any state of the form is cut off", async (t) => {
  const { page } = await visit(t, { viewport: SMALL_PHONE });
  for (const [state, reach] of Object.entries(STATES)) {
    await reach(page);
    for (const size of ["200%", "100%"]) {
      await page.$eval("html", (root, fontSize) => (root.style.fontSize = fontSize), size);
      assert.deepEqual(await cutOff(page), [], `${state} at ${size}`);
    }
  }
});

test("the first screen is no longer than it was, and links to why it works", async (t) => {
  for (const [viewport, released] of RELEASED_LENGTHS) {
    const { page } = await visit(t, { viewport });
    const length = await page.$eval("#form", (form) => form.getBoundingClientRect().bottom);
    assert.ok(length <= released, `${length} pixels at a width of ${viewport.width}`);
    assert.ok(await isSeen(page, "#start"));
    await page.click("text=Why it works");
    await shows(page, "h1", "Why it works");
  }
});

test("wherever Start is in view, so is the summary, and the bar leaves most of the window free", async (t) => {
  const { page } = await visit(t, { viewport: SMALL_PHONE });
  await choose(page, "stack");
  await page.selectOption("[name=from]", "new-deck");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "AS AH ...");
  await shows(page, "#caveat", "new-deck order");
  await page.evaluate(() => window.scrollTo(0, 0));
  for (const part of ["#start", "#summary", "#caveat", "#time"]) assert.ok(await isSeen(page, part), part);
  await page.$eval("html", (root) => (root.style.fontSize = "200%"));
  await page.waitForSelector("#starting:not(.pinned)");

  const { page: sideways } = await visit(t, { viewport: SIDEWAYS });
  assert.equal(await sideways.locator("#starting.pinned").count(), 0);
});

for (const viewport of [SMALL_PHONE, SIDEWAYS]) {
  test(`an error is seen where the user is, in a window ${viewport.height} pixels high`, async (t) => {
    const { page } = await visit(t, { viewport });
    await choose(page, "sort");
    await page.setInputFiles("[name=file]", file("broken.xlsx", "PK\x03\x04 cut short"));
    await shows(page, "#sort-deck", "not a readable xlsx");
    await unfold(page);
    for (const button of ["#error-elsewhere", "#start"]) {
      await page.evaluate(() => window.scrollTo(0, document.body.scrollHeight));
      await shows(page, "#error-elsewhere", "not a readable xlsx");
      assert.ok(await isSeen(page, "#error-elsewhere"));
      await page.click(button);
      await page.waitForSelector("#error-elsewhere", { state: "hidden" });
      assert.ok(await isSeen(page, "#sort-deck"), button);
    }

    await page.setInputFiles("#plan", file("plan.json", "{"));
    await page.waitForSelector("#plan-error:not(:empty)");
    assert.ok(await isSeen(page, "#plan-error"));
  });
}
