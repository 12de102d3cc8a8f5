// Menus for the columns to sort by, and to filter by. They only edit the options `by` and `where`.

import { button, fold, h, menu, textBox } from "../../common/ui.js";
import { setOptions } from "../subject.js";
import { canFilter, sortColumns } from "./state.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Column, Sheet } from "../../rust.d.ts" */
/** @import { Listing } from "../../state.d.ts" */
/** @typedef {{ name: string, ending: string }} Key */

/** The endings that suit each kind of column. @type {Record<Column["holds"], Choice[]>} */
const ORDERS = {
  numbers: [
    ["", "Low to high"],
    [":desc", "High to low"],
  ],
  words: [
    ["", "A to Z"],
    [":desc", "Z to A"],
    [":no-article", "A to Z, ignoring “The”"],
    [":surname", "A to Z, by surname"],
  ],
  usual: [
    ["", "The game’s order"],
    [":desc", "The game’s, reversed"],
    [":text", "A to Z"],
  ],
};
/** Words for the endings that no menu offers, but that an answer may bring. */
const ENDINGS = new Map([
  ["dmy", "day first"],
  ["mdy", "month first"],
  ["point", "decimal point"],
  ["comma", "decimal comma"],
  ["desc", "reversed"],
]);
/** @type {Choice[]} */
const TESTS = [
  ["=", "is"],
  ["!=", "is not"],
  [">=", "is at least"],
  ["<=", "is at most"],
];

/** @type {(column: Column) => Choice} */
const asChoice = ({ text, name }) => [name, text === name ? text : `${text} (column ${name})`];
/** @type {(choices: Choice[], chosen: Choice) => Choice[]} */
const including = (choices, chosen) => (choices.some(([value]) => value === chosen[0]) ? choices : [...choices, chosen]);
/** @type {(ending: string) => string} */
const inWords = (ending) =>
  `As ${ending
    .split(":")
    .slice(1)
    .map((word) => ENDINGS.get(word) ?? word)
    .join(", ")}`;

/** A row of menus for each chosen column, and one to add another. @type {(listing: Listing, sheet: Pick<Sheet, "columns">) => View} */
export function keysView(listing, { columns }) {
  /** @param {string} name */
  const called = (name) => columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  const specs = sortColumns(listing)
    .split(",")
    .map((spec) => spec.trim())
    .filter(Boolean);
  /** @type {Key[]} */
  const keys = specs.map((spec) => {
    const name = spec.replace(/(:[a-z-]+)+$/i, "");
    return { name: called(name)?.name ?? name, ending: spec.slice(name.length).replace(":usual", "") };
  });
  if (keys.length < columns.length) keys.push({ name: columns.length === 1 ? columns[0].name : "", ending: "" });
  const rows = keys.map((key, index) => {
    /** @param {Key} changed */
    const change = (changed) => {
      const later = keys.slice(index + 1).filter(({ name }) => name !== changed.name);
      const kept = [...keys.slice(0, index), changed, ...later].filter(({ name }) => name);
      setOptions(listing, { by: kept.map(({ name, ending }) => name + ending).join(",") });
    };
    const free = columns.filter((column) => keys.slice(0, index).every(({ name }) => name !== column.name)).map(asChoice);
    const choices = including(index > 0 ? [["", "Nothing more"], ...free] : free, [key.name, key.name || "The usual columns"]);
    const orders = including(ORDERS[called(key.name)?.holds ?? "words"], [key.ending, inWords(key.ending)]);
    const order =
      key.name &&
      menu(orders, key.ending, (ending) => change({ ...key, ending }), { id: `order-${index}`, "aria-label": `Order of ${key.name}` });
    const column = menu(choices, key.name, (name) => change({ name, ending: "" }), { id: `key-${index}` });
    return h("div", h("label", index === 0 ? "Sort first by" : "Then by", column), order);
  });
  return h("div", { id: "keys" }, rows);
}

/** @type {(listing: Listing, sheet: Sheet, error: View) => View} */
export function filterView(listing, sheet, error) {
  if (!canFilter(sheet)) return undefined;
  const { columns } = sheet;
  const { rule } = listing;
  const column = columns.find(({ name }) => name === rule.column) ?? columns[0];
  const rules = String(listing.options.where ?? "")
    .split("\n")
    .filter((line) => line.trim());
  /** @param {string[]} lines */
  const setRules = (lines) => setOptions(listing, { where: lines.join("\n") });
  const add = () => {
    const value = rule.value.trim();
    setRules([...rules, column.name + rule.test + (/[,"]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value)]);
    rule.value = "";
  };
  const inUse = rules.map((line) => {
    const remove = button("✕", () => setRules(rules.filter((other) => other !== line)), { "aria-label": `Remove ${line}` });
    return h("li", h("bdi", line), remove);
  });
  const suggestions = h(
    "datalist",
    { id: "values" },
    column.values.map((value) => h("option", { value })),
  );
  return fold(
    ["Sort only some of them ", rules.length > 0 && h("b", "(in use)")],
    { id: "filter", class: "reading" },
    h("ul", { "aria-label": "Only the rows where" }, inUse),
    h(
      "div.pair",
      h(
        "label",
        "Only where",
        menu(columns.map(asChoice), column.name, (name) => (rule.column = name), { name: "ruleColumn" }),
      ),
      menu(TESTS, rule.test, (test) => (rule.test = test), { name: "ruleTest", "aria-label": "Test" }),
      h(
        "label",
        "Value",
        textBox(rule.value, (text) => (rule.value = text), { name: "ruleValue", list: "values" }),
        suggestions,
      ),
      button("Filter", add, { disabled: rule.value.trim() === "" }),
    ),
    error,
  );
}
