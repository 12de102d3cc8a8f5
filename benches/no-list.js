// The cards that a split with no list deals, beside the split of the true list.
//
// Usage: node benches/no-list.js NAMES.txt...   Each file has a name on each line.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { smallerPiles } from "../crates/pileplan-app/page/guide/split/deal-again.js";

/** @typedef {{ first: string, last: string }} Letters */
/** @typedef {{ heap?: string, piles: { label: string, values: [string, string] }[] }} Step */

const PILEPLAN = process.env.PILEPLAN ?? "target/release/pileplan";
const SIZES = [30, 60, 120, 250, 500, 1000];
const DRAWS = 30;
const HAND = 10;
/** Names are filled up to this length with the first letter of the alphabet, so each has a next letter. */
const LETTERS = 20;

/**
 * @param {string[]} args
 * @param {string} [input]
 * @returns {{ dealt: number, steps: Step[] }}
 */
function split(args, input) {
  const all = ["split", ...args, "--mixed", "--format", "json"];
  return JSON.parse(execFileSync(PILEPLAN, all, { input, encoding: "utf8", stdio: "pipe" }));
}

/** @type {(name: string) => string} */
const plain = (name) =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z]/g, "")
    .padEnd(LETTERS, "a");

/**
 * @param {string[]} names
 * @param {Letters[]} labels
 * @returns {string[][]}
 */
function dealOnto(names, labels) {
  /** @type {string[][]} */
  const piles = labels.map(() => []);
  for (const name of names) piles[labels.findLastIndex(({ first }) => first.toLowerCase() <= name)].push(name);
  return piles;
}

/**
 * @param {string[]} names
 * @param {Letters} label
 * @returns {number} The cards dealt to finish a pile. A letter that they all share is skipped.
 */
function dealtAgain(names, label) {
  if (names.length <= HAND || new Set(names).size === 1) return 0;
  const labels = smallerPiles(label);
  const piles = dealOnto(names, labels);
  let dealt = piles.some((pile) => pile.length === names.length) ? 0 : names.length;
  piles.forEach((pile, index) => (dealt += dealtAgain(pile, labels[index])));
  return dealt;
}

/**
 * @param {string[]} names
 * @param {Step} step
 * @param {Step[]} steps
 * @returns {number} The cards dealt by this step and all that follow from it.
 */
function dealtFrom(names, step, steps) {
  const labels = step.piles.map(({ values: [first, last] }) => ({ first, last }));
  let dealt = names.length;
  dealOnto(names, labels).forEach((pile, index) => {
    const next = steps.find(({ heap }) => heap === `Name: ${step.piles[index].label}`);
    dealt += next ? dealtFrom(pile, next, steps) : dealtAgain(pile, labels[index]);
  });
  return dealt;
}

let seed = 1;

/**
 * @param {string[]} names
 * @param {number} size
 * @returns {string[]} Some of them, the same in every run.
 */
function draw(names, size) {
  const left = [...names];
  return Array.from({ length: size }, () => {
    seed = (seed * 48271) % 2147483647;
    return left.splice(seed % left.length, 1)[0];
  });
}

for (const path of process.argv.slice(2)) {
  const everyone = readFileSync(path, "utf8").trim().split("\n").map(plain);
  for (const size of SIZES) {
    const { steps } = split(["A-Z", "--about", String(size)]);
    let guessed = 0;
    let listed = 0;
    for (let count = 0; count < DRAWS; count += 1) {
      const names = draw(everyone, size);
      guessed += dealtFrom(names, steps[0], steps) / DRAWS;
      listed += split(["--read-as", "lines"], names.join("\n")).dealt / DRAWS;
    }
    const more = Math.round(100 * (guessed / listed - 1));
    console.log(`${path}, ${size} names: ${Math.round(guessed)} against ${Math.round(listed)} (${more}% more)`);
  }
}
