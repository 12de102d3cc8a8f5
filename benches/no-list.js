// The cards that a split with no list deals, beside the split of the true list.
//
// Usage: node benches/no-list.js COLUMNS FILE... [-- OPTION...]     such as set,number export.csv
//
// A simulated dealer follows the labels with the file's cards, which the planner is never shown.
// The options go only to the split with no list, as `--order number=1-280` would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { followGuess } from "../tests/browser/dealer/by-guess.js";

const PILEPLAN = process.env.PILEPLAN ?? "target/release/pileplan";
/** Bytes. A guide to a large box has several million. */
const LARGEST_OUTPUT = 2 ** 30;

/** @type {(args: string[]) => string} */
const split = (args) => execFileSync(PILEPLAN, ["split", ...args], { encoding: "utf8", stdio: "pipe", maxBuffer: LARGEST_OUTPUT });

const end = process.argv.includes("--") ? process.argv.indexOf("--") : process.argv.length;
const [by, ...paths] = process.argv.slice(2, end);
for (const path of paths) {
  /** @type {{ cards: string[], ranks: number[], dealt: number }} */
  const listed = JSON.parse(split([path, "--by", by, "--format", "json"]));
  const cards = listed.cards.map((label, index) => ({ values: label.split(" · "), rank: listed.ranks[index] }));
  // The count is rough: it has one significant digit.
  const about = String(Number(cards.length.toPrecision(1)));
  const page = split(["--by", by, "--about", about, "--format", "html", ...process.argv.slice(end + 1)]);
  const { finished, aside, dealt } = followGuess(JSON.parse(page.split('id="plan">')[1].split("</script>")[0]), cards);

  const ranks = finished.map(({ rank }) => rank);
  assert.deepEqual(
    ranks,
    ranks.toSorted((one, other) => one - other),
    `${path} ends out of order`,
  );
  assert.equal(finished.length + aside.length, cards.length);
  const more = Math.round(100 * (dealt / listed.dealt - 1));
  console.log(`${path}: ${cards.length} cards, ${dealt} dealt against ${listed.dealt} (${more}% more), ${aside.length} set aside`);
}
