// Every state of the first screen can be seen and read: on a small phone, in large text, and by a screen reader.

import assert from "node:assert/strict";
import { test } from "node:test";
import { asListed, choose, chooseFile, file, leave, settled, sortUnlisted, stackFromNew, start, unfold, visit } from "./site.js";
import { PHONE, SIDEWAYS, SMALL_PHONE, assertAccessible, finish, jump, shows } from "./support.js";

/** The first iPhone SE, and the later ones inside Safari's bars. */
const SMALLEST_PHONES = [
  { width: 320, height: 568 },
  { width: 375, height: 553 },
];
/** Pixels from the top of the page to the end of the form in the second release, in DejaVu Sans. */
const RELEASED_LENGTHS = [
  [PHONE, 676],
  [SMALL_PHONE, 673],
];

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
    await shows(page, "#summary", "25 piles");
  },
  "a question about the rest": async (page) => {
    await page.fill("[name=handSize]", "14");
    await page.waitForSelector("#show-me");
  },
  "an error": async (page) => {
    await page.fill("[name=cards]", "0");
    await page.waitForSelector("#cards-error:not(:empty)");
    await page.waitForSelector("#show-me");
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
    await page.waitForSelector("#to-entry >> text=Edit");
    await page.selectOption("[name=from]", "typed");
    await page.fill("[name=fromCards]", "10H AS AS");
    await page.waitForSelector(".asking");
  },
  "an error in cards that are still being typed": async (page) => {
    await page.fill("[name=fromCards]", "10H AS 4C 1H");
    await page.waitForSelector(".error.pending:not(:empty)");
  },
  "an undo": (page) => page.locator("#kept .forget").first().click(),
  "papers with no list": async (page) => {
    await sortUnlisted(page, "names", 120);
    await shows(page, "#summary", "120 papers");
    await page.check("[name=have][value=list]");
  },
  "nothing to sort, and a broken plan file": async (page) => {
    await choose(page, "sort");
    await page.setInputFiles("#plan", file("plan.json", "{"));
    await page.waitForSelector("#plan-error:not(:empty)");
  },
  "a question, under an answer": async (page) => {
    await page.fill("[name=list]", `${"Smith".repeat(12)},John\n1/2/2020,Zoe\n3/1/2020,Ed`);
    await page.click("#question button:has-text('Yes')");
    await settled(page);
    await page.selectOption("#key-0", { index: 0 });
    await shows(page, "#question", "Day first");
  },
  "a sheet with a title, a bad row and a total": async (page) => {
    await chooseFile(page, "box.csv", "My box\nName,Set,Quantity,Price,Binder\nWisp,XLN,2,3,trade\nAsh,DSK,two,1,trade\nTotal,,2,,");
    await page.waitForSelector("#preview .bad");
    await unfold(page);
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

test("on the smallest phones, nothing in any state of the form is cut off or scrolls sideways", async (t) => {
  const { page } = await visit(t);
  for (const [state, reach] of Object.entries(STATES)) {
    await reach(page);
    for (const viewport of SMALLEST_PHONES) {
      await page.setViewportSize(viewport);
      assert.deepEqual(await cutOff(page), [], `${state} at ${viewport.width}`);
      assert.equal(await page.$eval("html", (root) => root.scrollWidth), viewport.width, state);
    }
  }
});

test("a row's reason is a small line under it, which stays in view", async (t) => {
  const { page } = await visit(t, { viewport: SMALLEST_PHONES[0] });
  await choose(page, "sort");
  await STATES["a sheet with a title, a bad row and a total"](page);
  const box = (selector) => page.locator(selector).first().boundingBox();
  await page.$eval("#preview", (preview) => (preview.scrollLeft = preview.scrollWidth));
  const [frame, good, bad, why] = await Promise.all(["#preview", "[data-row='3'] tr", ".bad tr", ".bad .why p"].map(box));
  assert.equal(bad.height, good.height);
  assert.ok(why.y > bad.y && why.height <= 1.2 * good.height);
  assert.ok(why.x >= frame.x && why.x + why.width <= frame.x + frame.width);
});

test("the undo bar covers only the masthead, and nothing that gets the focus", async (t) => {
  const { page } = await visit(t, { viewport: SMALLEST_PHONES[1] });
  await page.click("text=Name this deck");
  await page.fill("#deck-naming input", "A deck with a name that is far too long for one line of a phone");
  await page.keyboard.press("Enter");
  await page.click("#decks [aria-label^=Forget]");
  await page.evaluate(() => window.scrollTo(0, 0));
  const [bar, form] = await Promise.all(["#undo", "#form"].map((selector) => page.locator(selector).boundingBox()));
  assert.ok(bar.y + bar.height <= form.y);
  await page.$eval("footer", (footer) => (footer.style.marginBottom = "100vh"));
  await page.$eval("[name=cards]", (field) => window.scrollBy(0, field.getBoundingClientRect().top));
  await page.focus("[name=cards]");
  assert.ok(await isSeen(page, "[name=cards]"));
});

test("whatever blocks Start, “Show me” leads to it", async (t) => {
  const { page } = await visit(t, { viewport: SMALLEST_PHONES[0] });
  const showMe = async (obstacle) => {
    await settled(page);
    await page.click("#show-me");
    await page.waitForSelector(`${obstacle}:focus`);
    assert.ok(await isSeen(page, obstacle), obstacle);
  };
  await page.check("[name=dealHands]");
  await page.fill("[name=handSize]", "");
  await showMe("[name=handSize]");
  await page.fill("[name=handSize]", "5");
  await showMe("#rest");
  await page.getByLabel("Yes", { exact: true }).check();
  await page.fill("[name=piles]", "x");
  await showMe("[name=piles]");
  await page.fill("[name=piles]", "8");
  await choose(page, "stack");
  await page.selectOption("[name=from]", "typed");
  await showMe("[name=from]");
  await page.fill("[name=fromCards]", "A-KS A-KH A-KD A-QC");
  await showMe(".asking");
  await sortUnlisted(page, "numbers", "");
  await showMe("[name=last]");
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
  await page.waitForSelector("#starting:not([data-has-room])");

  const { page: sideways } = await visit(t, { viewport: SIDEWAYS });
  assert.equal(await sideways.locator("#starting[data-has-room]").count(), 0);
});

for (const viewport of [SMALL_PHONE, SIDEWAYS]) {
  test(`an error is seen where the user is, in a window ${viewport.height} pixels high`, async (t) => {
    const { page } = await visit(t, { viewport });
    await choose(page, "sort");
    await page.setInputFiles("[name=file]", file("broken.xlsx", "PK\x03\x04 cut short"));
    await shows(page, "#deck-error", "not a readable xlsx");
    await unfold(page);
    for (const button of ["#show-me", "#start"]) {
      await page.evaluate(() => window.scrollTo(0, document.body.scrollHeight));
      await page.click(button);
      assert.ok(await isSeen(page, "#deck-error"), button);
    }

    await page.setInputFiles("#plan", file("plan.json", "{"));
    await page.waitForSelector("#plan-error:not(:empty)");
    assert.ok(await isSeen(page, "#plan-error"));
  });
}
