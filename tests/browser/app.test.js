import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { OPTIONS } from "../../crates/pileplan-app/page/home/options.js";
import { asListed, choose, file, pasteInstead, save, sortUnlisted, start, unnamed, visit, visitSite } from "./site.js";
import { HOSTILE, builtIn, follow, pileplan, shows } from "./support.js";

test("two taps start a 100-card shuffle that the command line accepts, with one WebAssembly module", async (t) => {
  const { page, served } = await visitSite(t, { serviceWorkers: "block" });
  await page.click("button[value='100']");
  await start(page);
  await shows(page, ".counter", "Move 1 of 100");
  const path = await save(page);
  assert.match(pileplan(["check", path]), /The plan works/);
  const { cards, ranks } = JSON.parse(readFileSync(path));
  assert.deepEqual(
    await follow(page, cards),
    cards.toSorted((a, b) => ranks[a - 1] - ranks[b - 1]),
  );
  assert.deepEqual(new Set(served.filter((name) => name.endsWith(".wasm"))), new Set(["pileplan_bg.wasm"]));
});

test("the rounds are shown as the table changes, and a reload returns to the same move", async (t) => {
  const { page } = await visit(t);
  await shows(page, "#time", /^2 rounds, about 2 min$/);
  await page.fill("[name=piles]", "5");
  await shows(page, "#time", "Usually 3 rounds, about 3 min");
  await choose(page, "stack");
  await shows(page, "#summary", "from any order in 3 rounds on 5 piles");
  await page.selectOption("[name=from]", "new-deck");
  await page.selectOption("[name=kind]", "choice");
  await shows(page, "#summary", "2 rounds on 5 piles");
  await start(page);
  await page.click(".onward");
  await page.reload();
  await shows(page, ".counter", "Move 2 of 52");
  await page.goBack();
  await page.click("#kept .resume");
  await page.click(".back");
  assert.deepEqual(await follow(page, builtIn("new-deck")), builtIn("mnemonica"));
});

test("after one visit, an export is sorted with the server gone", async (t) => {
  const { page, stop } = await visitSite(t);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  stop();
  await page.reload();
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", "examples/collection.csv");
  await shows(page, "#preview", "Collector number");
  await asListed(page);
  await start(page);
  const expected = pileplan(["sort", "examples/collection.csv", "--by", "set,number", "--as-listed", "--even", "--format", "json"]);
  assert.equal(unnamed(await save(page)), expected);
});

test("errors appear beside the field that caused them", async (t) => {
  const { page } = await visit(t);
  await page.fill("[name=cards]", "-3");
  await shows(page, "#cards-error", "whole number");
  assert.equal(await page.getAttribute("[name=cards]", "aria-invalid"), "true");
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "AS KS QS 1H");
  await shows(page, "#target-error", '"1H" is not a playing card');
  await page.fill("[name=toCards]", "AS KS QS");
  await page.fill("[name=piles]", "1");
  await shows(page, "#piles-error", "a different way through the piles for each");
  await choose(page, "sort");
  await page.setInputFiles("[name=file]", file("broken.xlsx", "PK\x03\x04 cut short"));
  await shows(page, "#deck-error", "not a readable xlsx");
  assert.equal(await page.locator(".error:visible").count(), 1);
});

test("messages name the page's own fields, and never a flag", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.fill("[name=list]", "2 4 1 3");
  await asListed(page);
  await page.fill("[name=piles]", "1");
  await page.selectOption("[name=kind]", "queue");
  await shows(page, "#piles-error", "2 rounds on 2 queues (“2” under “Piles” and “Face up” under “Dealing”).");
  await page.fill("[name=list]", "(1, 3, 2)");
  await shows(page, "#deck-error", "use “Cards between spaces or commas” under “Read as”.");
  await page.fill("[name=list]", "Name,Qty\nElf,1\n--by,two");
  await page.click("text=read wrongly");
  await page.fill("[name=rows]", "2-");
  await shows(page, "#deck-error", "use “Quantity columns” or “None: each row is one”.");
  // A card's name is not an option, and this form has no field to read the cards in another way.
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "AS KS QS --by");
  await shows(page, "#target-error", /"--by" is not a playing card$/);
});

test("each option of the command line is a field with the same choices, or is left out on purpose", async (t) => {
  const { page } = await visit(t);
  const transport = ["help", "cards", "from", "to", "to_cards", "model", "proof", "format", "output", "reveal", "bom"];
  const alwaysOn = ["mixed"];
  const leftOut = ["no_mixed", "positions", "to_read_as", "rounds", "max_queues", "max_stacks", "table", "time_limit", "seed"];
  const flags = ["sort", "split", "pull", "shuffle", "inspect"].flatMap((job) =>
    pileplan([job, "--help"])
      .split(/^ +(?:-\w, )?--(?=[a-z-]+(?: <\S+>)?(?:$| {2}))/m)
      .slice(1),
  );
  const offered = flags.map((help) => [
    help.match(/[a-z-]+/)[0].replaceAll("-", "_"),
    help.replace(/\s+/g, " ").match(/possible values: (.*?)]/)?.[1] ?? "",
  ]);
  const known = Object.entries(OPTIONS).map(([name, { choices = [] }]) => [name, choices.flatMap(([value]) => value || []).join(", ")]);
  assert.deepEqual(
    Object.fromEntries(known),
    Object.fromEntries(offered.filter(([name]) => ![...transport, ...alwaysOn, ...leftOut].includes(name))),
  );

  // Each label is on show in some state of the form.
  await page.check("[name=dealHands]");
  await page.fill("[name=handSize]", "5");
  let shown = await page.textContent("#form");
  await sortUnlisted(page, "names", 120);
  shown += await page.textContent("#form");
  await page.check("[name=have][value=list]");
  await page.setInputFiles("[name=file]", "tests/browser/two-sheets.xlsx");
  await page.waitForSelector("[name=sheet]");
  await asListed(page);
  shown += await page.textContent("#form");
  assert.deepEqual(
    Object.values(OPTIONS).filter(({ label }) => !shown.includes(label)),
    [],
  );
});

test("deck files, usual orders and one's own order are read, and the plan is saved for Excel", async (t) => {
  const { page } = await visit(t);
  await choose(page, "sort");
  await page.setInputFiles(
    "[name=file]",
    file("deck.dek", '<Deck><Cards Quantity="2" Name="Wisp"/><Cards Quantity="1" Name="Elf"/></Deck>'),
  );
  await shows(page, "#notes", "3 cards in a deck list");
  const table = "Name,Set,Rarity\nÉlan,DSK,mythic\nElf,XLN,rare\nAsh,DSK,rare\n";
  await pasteInstead(page, table);
  await asListed(page);
  await page.click("text=Type the columns");
  await page.fill("[name=by]", "rarity,set");
  await shows(page, "#notes", "rarities");
  await page.fill("[name=order]", "set");
  await shows(page, "#order-error", "a column and its values");
  await page.fill("[name=order]", "set=XLN,DSK\n");
  await shows(page, "#notes", "(as listed)");
  await start(page);
  const expected = pileplan(["sort", "--by", "rarity,set", "--order", "set=XLN,DSK", "--even", "--format", "csv", "--bom"], table);
  assert.equal(readFileSync(await save(page, "Save for Excel"), "utf8"), expected);
});

test("even piles, a limit on height, free order and wildcards are planned, and dealt from the screen", async (t) => {
  const { page } = await visit(t);
  await page.click("text=Pile height");
  await page.fill("[name=max_height]", "6");
  await shows(
    page,
    "#max_height-error",
    "8 piles of at most 6 cards cannot hold 52 cards, which would make 2 batches. Every order fits 2 rounds on 9 piles",
  );
  await page.locator("[name=max_height]").pressSequentially("e");
  await shows(page, "#max_height-error", "whole number");
  await page.fill("[name=max_height]", "");
  await choose(page, "sort");
  await page.fill("[name=list]", "3 1 3 2 1 2");
  await asListed(page);
  await page.check("[name=freeOrder]");
  await shows(page, "#notes", "The groups end in this order");
  await choose(page, "stack");
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "AS AH AC AD ...");
  await shows(page, "#summary", "52 cards from any order in 1 round on 8 piles of at most 12 cards");
  await page.selectOption("[name=from]", "new-deck");
  await page.fill("[name=toCards]", "? ? ? AS ? ? ? AH ...");
  await shows(page, "#summary", "Sort 52 cards in 1 round on 8 piles");
  await start(page);
  const dealt = await follow(page, builtIn("new-deck"));
  assert.deepEqual([dealt[3], dealt[7]], ["AS", "AH"]);
});

test("plan files open, and broken ones are explained", async (t) => {
  const { page } = await visit(t);
  const order = HOSTILE.toReversed();
  const plan = pileplan(["sort", "--read-as", "lines", "--to-cards", JSON.stringify(HOSTILE), "--format", "json"], order.join("\n"));
  for (const [broken, message] of [
    [plan.slice(0, 90), "not a plan file"],
    [plan.replace("/1", "/9"), "pileplan/9"],
    [plan.replace('"s"', '"q"'), "does not reach its order"],
  ]) {
    await page.setInputFiles("#plan", file("plan.json", broken));
    await shows(page, "#plan-error", message);
  }
  await page.setInputFiles("#plan", file("plan.json", plan));
  assert.deepEqual(await follow(page, order), HOSTILE);
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

test("a hard deck gets a plan at once, a longer search can be cancelled, and the next job still runs", async (t) => {
  const { page } = await visit(t);
  const { ranks } = JSON.parse(pileplan(["shuffle", "22000", "--seed", "1", "--format", "json"]));
  await choose(page, "sort");
  await page.fill("[name=piles]", "100");
  await page.setInputFiles("[name=file]", file("deck.txt", ranks.join("\n")));
  await asListed(page);
  await page.selectOption("[name=kind]", "choice");
  await page.click("#time");
  await shows(page, "#odds", "a better one may exist");
  await page.click("#longer");
  await page.click("#cancel");
  await shows(page, "#summary", /Sort 22,000 cards in/);
  await pasteInstead(page, "3 1 2");
  await asListed(page);
  await shows(page, "#summary", "Sort 3 cards in 1 round");
});

test("the summary is in plain words, and the odds are one tap away", async (t) => {
  const { page } = await visit(t);
  await page.fill("[name=cards]", "80");
  await shows(page, "#time", /^2 rounds, about 3 min$/);
  assert.doesNotMatch(await page.innerText("#starting"), /shuffles|e-\d/);
  await page.click("#time");
  await shows(page, "#odds", /2 rounds are enough for .* shuffles.*\. At most 3 rounds on 8 piles\./);
  await choose(page, "stack");
  await page.selectOption("[name=from]", "new-deck");
  await shows(page, "#summary", "Sort 52 cards in 2 rounds");
  assert.doesNotMatch(await page.textContent("#form"), /stacks|queues|optimal|as playing cards/);
});

test("each job keeps its own way of dealing, and a face-up shuffle does not promise unseen cards", async (t) => {
  const { page } = await visit(t);
  await choose(page, "stack");
  await page.selectOption("[name=kind]", "queue");
  await choose(page, "shuffle");
  assert.equal(await page.inputValue("[name=kind]"), "stack");
  await shows(page, "#promise", "you never see a card");
  await page.selectOption("[name=kind]", "choice");
  await shows(page, "#promise", "you will see the cards");
  await page.reload();
  await page.waitForSelector("#time:not(:empty)");
  await choose(page, "sort");
  await page.selectOption("[name=method]", "charts");
  for (const [job, kind] of [
    ["stack", "queue"],
    ["sort", "stack"],
    ["shuffle", "choice"],
  ]) {
    await choose(page, job);
    assert.equal(await page.inputValue("[name=kind]"), kind, job);
  }
});
