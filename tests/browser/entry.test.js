// Getting cards into the app: by tapping, and from an export.

import assert from "node:assert/strict";
import { test } from "node:test";
import { asListed, choose, file, settled, undo, visit } from "./site.js";
import { HOSTILE, assertAccessible, builtIn, follow, plainCard, shows } from "./support.js";

const errors = (page) => page.locator(".error:visible:not(.pending)").allTextContents();

const keptCards = (page, name) => page.evaluate((key) => JSON.parse(localStorage[key] ?? "{}").cards, `pileplan:stack:${name}`);

async function typeWanted(page, cards) {
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", cards);
}

async function keepAs(page, name) {
  await page.fill("#to-entry .naming input", name);
  await page.click("#to-entry >> text='Keep'");
}

test("a pack is tapped in, with undo and through a reload, and is no error until it is used", async (t) => {
  const { page } = await visit(t);
  const order = builtIn("aronson");
  const tap = (card) => page.locator(`#from-entry [value='${card}']`).dispatchEvent("click");
  await choose(page, "stack");
  await page.selectOption("[name=from]", "typed");
  for (const card of [...order.slice(0, 20), order[19], order[30]]) await tap(card);
  await page.reload();
  for (const button of ["Delete last", "Clear"]) await page.click(`#from-entry >> text=${button}`);
  await shows(page, "#summary", "Tap or type");
  await undo(page);
  await shows(page, "#summary", "20 of 52 cards so far");
  assert.deepEqual(await errors(page), []);
  await assertAccessible(page);
  await page.click("#start");
  await page.waitForSelector(".error:visible:not(.pending)");
  for (const card of order.slice(20)) await tap(card);
  await page.click("#start");
  assert.deepEqual(await follow(page, order), builtIn("mnemonica"));
});

test("half-typed text is a hint, and an empty number a question", async (t) => {
  const { page } = await visit(t);
  await page.fill("[name=cards]", "");
  await shows(page, "#summary", "How many cards?");
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "AS KS QS 1H");
  await page.waitForSelector(".error.pending:visible");
  assert.deepEqual(await errors(page), []);
  await page.keyboard.type(" ");
  await page.focus("[name=piles]");
  await page.waitForSelector(".error:visible:not(.pending)");
});

test("a stack of one's own is kept by name, for either side", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "A-KS A-KH A-KD A-KC");
  await page.fill("#to-entry .naming input", "Finale");
  await page.click("#to-entry .naming button");
  await page.waitForSelector("#to-entry >> text=Edit");
  await page.reload();
  await shows(page, "#summary", "Sort 52 cards from any order");
  await page.selectOption("[name=from]", { label: "Finale" });
  await shows(page, "#summary", "already in order");
  await page.click("#from-entry >> text='Forget'");
  assert.equal(await keptCards(page, "Finale"), undefined);
  await shows(page, "#to-entry", "This stack is forgotten");
  await undo(page);
  await shows(page, "#summary", "already in order");
});

test("replacing a kept stack can be undone, and so can dropping an order that is being entered", async (t) => {
  const { page } = await visit(t);
  for (const cards of ["AS KS", "QS JS"]) {
    await typeWanted(page, cards);
    await keepAs(page, "Finale");
    await page.waitForSelector("#to-entry >> text=Edit");
    assert.equal(await keptCards(page, "Finale"), cards);
  }
  await shows(page, "#undo", "Replaced “Finale”");
  await undo(page);
  assert.equal(await keptCards(page, "Finale"), "AS KS");

  await typeWanted(page, "2C 3C");
  await page.selectOption("[name=to]", { label: "Finale" });
  await page.click("#to-entry >> text=Edit");
  assert.equal(await page.inputValue("[name=toCards]"), "AS KS");
  await undo(page);
  assert.equal(await page.inputValue("[name=toCards]"), "2C 3C");
});

test("a card that was typed twice is named, with the one that it displaced", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", builtIn("mnemonica").join(" ").replace("8H", "7H"));
  await shows(page, "#to-entry .asking", "Entered twice: 7H. Missing: 8H.");
  await page.click("#start");
  await page.waitForSelector(".asking:focus");
});

test("the pad counts and marks the cards as the reader reads them", async (t) => {
  const { page } = await visit(t);
  await typeWanted(page, "A-KH queen of spades TD");
  await shows(page, "#to-entry output", "15 of 52");
  const places = ["AH", "KH", "QS", "10D", "JD"].map((card) => page.textContent(`#to-entry [value='${card}'] small`));
  assert.deepEqual(await Promise.all(places), ["#1", "#13", "#14", "#15", ""]);
});

test("a stack with a card missing or doubled is kept only if that is meant", async (t) => {
  const { page } = await visit(t);
  const pack = builtIn("mnemonica");
  for (const [name, cards, slip] of [
    ["Short", pack.slice(1).join(" "), `Missing: ${pack[0]}.`],
    ["Long", [...pack, "7H"].join(" "), "Entered twice: 7H."],
  ]) {
    await typeWanted(page, cards);
    await shows(page, ".asking", slip);
    await keepAs(page, name);
    await shows(page, "#to-name-error", "First mend the order");
    assert.equal(await keptCards(page, name), undefined);
    await page.click("text=That is meant");
    await keepAs(page, name);
    await page.waitForSelector("#to-entry >> text=Edit");
    assert.equal(await keptCards(page, name), cards);
  }
});

test("Keep goes by the order as it is, though the reader has only seen an earlier one", async (t) => {
  const { page } = await visit(t);
  const whole = builtIn("mnemonica").join(" ");
  const editAndKeep = (cards) =>
    page.$eval(
      "[name=toCards]",
      (box, text) => {
        box.value = text;
        box.dispatchEvent(new Event("input"));
        document.querySelector("#to-entry .naming button").click();
      },
      cards,
    );
  await typeWanted(page, whole);
  await page.fill("#to-entry .naming input", "Finale");
  await settled(page);
  await editAndKeep(whole.replace("8H", "7H"));
  await shows(page, "#to-name-error", "First mend the order");
  assert.equal(await keptCards(page, "Finale"), undefined);
  await settled(page);
  await editAndKeep(whole);
  await page.waitForSelector("#to-entry >> text=Edit");
  assert.equal(await keptCards(page, "Finale"), whole);
});

test("an export gets a preview, a picker, usual orders, and a plan at once", async (t) => {
  const { page } = await visit(t);
  const rows = ["Wisp,XLN,3,common", `${HOSTILE[1]},DSK,10,mythic`, "Ash,DSK,9,rare", "Elf,XLN,1,uncommon"];
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("box.csv", ["Name,Set code,Collector number,Rarity", ...rows].join("\n")));
  await shows(page, "#notes", 'by "Set code" (text), then "Collector number"');
  assert.deepEqual(await errors(page), []);
  await asListed(page);
  assert.equal((await page.locator("[data-row='3'] bdi").allTextContents()).join(), rows[1]);
  await assertAccessible(page);
  await page.selectOption("#key-0", "Rarity");
  await page.selectOption("#key-1", "");
  assert.equal(await page.textContent("#order-0 :checked"), "The game’s order");
  await page.click("#start");
  const labels = ["common · Wisp", `mythic · ${HOSTILE[1]}`, "rare · Ash", "uncommon · Elf"];
  assert.deepEqual(
    await follow(page, labels),
    [0, 3, 2, 1].map((row) => labels[row]),
  );
});

test("the picker offers to ignore “The” in a column of words", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("books.csv", "Title,Year\nThe Zoo,1990\nMoon,1985"));
  await page.selectOption("#order-0", { label: "A to Z, ignoring “The”" });
  await page.selectOption("#key-1", "Year");
  assert.equal(await page.inputValue("[name=by]"), "Title:no-article,Year");
  assert.deepEqual([await page.inputValue("#key-0"), await page.inputValue("#order-0")], ["Title", ":no-article"]);
  assert.equal(await page.locator("#order-1 option").count(), 2);
});

test("a tapped card keeps its face beside its place, so that the order can be proofread", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await page.selectOption("[name=from]", "typed");
  for (const card of ["10H", "4C"]) await page.click(`#from-entry [value='${card}']`);
  await shows(page, "#from-entry output", "2 of 52");
  const shown = async (card) => plainCard(await page.innerText(`#from-entry [value='${card}']`)).split(/\s+/);
  assert.deepEqual([await shown("10H"), await shown("4C"), await shown("5C")], [["10H", "#1"], ["4C", "#2"], ["5C"]]);
});

test("pasted lines such as “Smith, John” keep their first card", async (t) => {
  const { page } = await visit(t);
  const names = ["Smith, John", "Young, Ada", "Brown, Eve", "Jones, Tom"];
  await choose(page, "sort");
  await page.fill("[name=list]", names.join("\n"));
  await asListed(page);
  await shows(page, "#summary", "Sort 4 cards");
  await page.click("#start");
  assert.deepEqual(await follow(page, names), names.toSorted());
});
