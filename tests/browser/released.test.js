// What the second release's app stored, as it wrote it. Add to this file, but never change what is stored.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFields, assertShowsFile, restore } from "./released.js";
import { choose, leave, save, visit } from "./site.js";
import { counter, shows } from "./support.js";

const SHUFFLE = "05637fd676c0ced14eb83ac7c5ed4dce";
const STACK = "d5919fde26bc877767c82f360c1fa905";
const SPLIT = "f28bd88c3f5fe95fa4d60bc7547c4c14";

const LOCAL_STORAGE = {
  "pileplan:deck:Dragons": '{"format":"pileplan-deck/1","cards":"6","piles":"3","kind":"queue","even":false,"maxHeight":"4"}',
  "pileplan:form":
    '{"format":"pileplan-form/1","job":"stack","cards":"6","piles":"2","kind":"queue","even":false,"maxHeight":"5","hand":"4","from":"typed","to":"own:Spades","fromCards":"5S 2S AS 4S 3S","toCards":"AS 2S 3S 4S 5S"}',
  [`pileplan:job:${SHUFFLE}`]:
    '{"format":"pileplan-job/1","name":"Dragons","shuffle":{"job":"shuffle","cards":6,"options":{"piles":3,"kind":"queue","even":false,"max_height":4},"labels":{"piles":{"name":"“Piles”"},"kind":{"name":"“Dealing”","values":{"stack":"Face down (stacks)","queue":"Face up (queues)","choice":"Whichever is best (choice)"}},"even":{"name":"“Keep the piles even”"},"max_height":{"name":"“Most cards on a pile”"}}},"place":"Done","state":"done","touched":1797844102152}',
  [`pileplan:job:${STACK}`]:
    '{"format":"pileplan-job/1","name":"Stack: Spades","place":"Round 2 of 2, move 3","state":"begun","touched":1797844105013}',
  [`pileplan:job:${SPLIT}`]:
    '{"format":"pileplan-job/1","name":"Cards 1 to 12","place":"Step 1 of 1","state":"begun","touched":1797844103551}',
  [`pileplan:progress:${SHUFFLE}`]: '{"format":"pileplan-progress/1","round":2,"dealt":0}',
  [`pileplan:progress:${STACK}`]: '{"format":"pileplan-progress/1","round":1,"dealt":2}',
  [`pileplan:progress:${SPLIT}`]: '{"format":"pileplan-progress/1","round":0,"dealt":2}',
  "pileplan:stack:Spades": '{"format":"pileplan-stack/1","cards":"AS 2S 3S 4S 5S"}',
};

/** Each job's plan file, in IndexedDB. */
const FILES = {
  [SHUFFLE]: `{
  "format": "pileplan/1",
  "status": "planned",
  "optimal": true,
  "shuffle": true,
  "cards": ["1","2","3","4","5","6"],
  "ranks": [3,2,6,1,5,4],
  "rounds": [
    {"piles": "qqq", "deal": [3,2,2,1,1,3]},
    {"piles": "qq", "deal": [1,2,1,2,1,1]}
  ]
}
`,
  [STACK]: `{
  "format": "pileplan/1",
  "status": "planned",
  "optimal": true,
  "cards": ["5S","2S","AS","4S","3S"],
  "ranks": [5,2,1,4,3],
  "rounds": [
    {"piles": "qq", "deal": [2,2,1,1,2]},
    {"piles": "qq", "deal": [1,2,2,1,1]}
  ]
}
`,
  [SPLIT]: `{
  "format": "pileplan-split/1",
  "status": "planned",
  "cards": ["1","2","3","4","5","6","7","8","9","10","11","12"],
  "ranks": [1,2,3,4,5,6,7,8,9,10,11,12],
  "hand": 4,
  "dealt": 12,
  "order": [
    {"column": "Number"}
  ],
  "steps": [
    {"column": "Number", "piles": [{"first": 1, "last": 4, "label": "up to 4", "values": ["1","4"]},{"first": 5, "last": 8, "label": "5 to 8", "values": ["5","8"]},{"first": 9, "last": 12, "label": "9 and up", "values": ["9","12"]}]}
  ]
}
`,
};

/** The app, opened by someone whose browser holds all that. */
async function comeBack(t) {
  const { page } = await visit(t);
  await restore(page, LOCAL_STORAGE, FILES);
  await shows(page, "#kept", "Dragons");
  return page;
}

const job = (page, name) => page.locator("#kept li", { hasText: name });

test("the form comes back with every value", async (t) => {
  const page = await comeBack(t);
  assert.ok(await page.isChecked("[name=job][value=stack]"));
  await assertFields(page, { piles: "2", kind: "queue", even: false, max_height: "5" });
  await assertFields(page, { from: "typed", to: "own:Spades", fromCards: "5S 2S AS 4S 3S" });
  await page.selectOption("[name=to]", "typed");
  await assertFields(page, { toCards: "AS 2S 3S 4S 5S" });
  await choose(page, "shuffle");
  await assertFields(page, { cards: "6" });
  await choose(page, "sort");
  await assertFields(page, { hand: "4" });
});

test("the form's way of dealing stays with the job that it was stored with", async (t) => {
  const page = await comeBack(t);
  await choose(page, "shuffle");
  await assertFields(page, { kind: "stack", upTo: false, dealHands: false });
  await choose(page, "stack");
  await assertFields(page, { kind: "queue" });
});

test("a named deck is a plain shuffle, whatever the form was set to", async (t) => {
  const page = await comeBack(t);
  await choose(page, "shuffle");
  await page.check("[name=dealHands]");
  await page.click("text=Dragons · 6");
  await assertFields(page, { cards: "6", upTo: false, dealHands: false });
  await shows(page, "#decks [aria-pressed=true]", "Dragons");
});

test("a named deck gives its size and its table", async (t) => {
  const page = await comeBack(t);
  await choose(page, "shuffle");
  await page.fill("[name=cards]", "40");
  await page.selectOption("[name=kind]", "stack");
  await page.check("[name=even]");
  await page.click("text=Dragons · 6");
  await assertFields(page, { cards: "6", piles: "3", kind: "queue", even: false, max_height: "4" });
});

test("a named stack gives its cards", async (t) => {
  const page = await comeBack(t);
  await page.selectOption("[name=to]", "typed");
  await page.fill("[name=toCards]", "");
  await page.selectOption("[name=to]", { label: "Spades" });
  await page.click("#to-entry >> text=Edit");
  await assertFields(page, { toCards: "AS 2S 3S 4S 5S" });
});

test("jobs are listed latest first, and go on from where they were left", async (t) => {
  const page = await comeBack(t);
  assert.deepEqual(await page.locator("#kept li b").allTextContents(), ["Stack: Spades", "Cards 1 to 12", "Dragons"]);
  assert.deepEqual(await page.locator("#kept li .hint").allTextContents(), ["Round 2 of 2, move 3", "Step 1 of 1", "Done"]);

  await job(page, "Spades").locator(".resume").click();
  assert.equal(await counter(page), "Move 3 of 5");
  assert.equal(await page.textContent(".guide h1"), "Round 2 of 2");
  await assertShowsFile(page, FILES[STACK]);
  await leave(page);

  await job(page, "Cards 1 to 12").locator(".resume").click();
  await shows(page, ".guide h1", "Step 1 of 1");
  await shows(page, ".guide", "Arrange piles 1 to 3");
  await assertShowsFile(page, FILES[SPLIT]);
});

test("a finished shuffle opens at its address, and draws another on the same table", async (t) => {
  const page = await comeBack(t);
  await page.goto(`${page.url()}#guide=${SHUFFLE}`);
  await shows(page, ".guide h1", "Done");
  await assertShowsFile(page, FILES[SHUFFLE]);
  await leave(page);

  await job(page, "Dragons").locator(".again").click();
  await page.waitForURL((url) => url.hash !== "");
  const { cards, rounds } = JSON.parse(readFileSync(await save(page)));
  assert.equal(cards.length, 6);
  for (const { piles, deal } of rounds) {
    assert.match(piles, /^q{1,3}$/);
    for (const pile of deal) assert.ok(deal.filter((other) => other === pile).length <= 4);
  }
});
