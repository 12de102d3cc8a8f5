// A table's preview and column picker. The "Sort by" text holds the choice; the menus only edit it.

import { html } from "./dom.js";
import { byId, field } from "./form.js";
import { answeredOptions, forgetAnswersWith } from "./questions.js";

/** @typedef {import("./planner.js").Heading} Heading */
/** @typedef {{ name: string, ending: string }} Key */

const ORDERS = [["", "Low to high"], [":desc", "High to low"]];
const TEXT_ORDERS = [...ORDERS, [":no-article", "A to Z, ignoring “The”"], [":surname", "A to Z, by surname"]];
const USUAL_ORDERS = [["", "The game’s order"], [":desc", "The game’s, reversed"], [":text", "A to Z"]];
/** Words for the endings that no menu offers, but that an answer may bring. */
const ENDINGS = new Map([["dmy", "day first"], ["mdy", "month first"], ["point", "decimal point"], ["comma", "decimal comma"], ["desc", "reversed"]]);

/** @type {Heading[]} */
let columns = [];
/** What the picker last put into the text, which a new file may replace. */
let picked = "";

/** @type {(name: string) => Heading | undefined} */
const columnCalled = (name) => columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
/** @type {(heading: Heading) => string} */
const captionOf = ({ text, name }) => (text === name ? text : `${text} (column ${name})`);
/** @type {(ending: string) => string} */
const inWords = (ending) => `As ${ending.split(":").slice(1).map((word) => ENDINGS.get(word) ?? word).join(", ")}`;

/**
 * @param {Heading | undefined} heading
 * @returns {string[][]} The endings that suit a column, and their labels.
 */
function ordersOf(heading) {
  if (heading?.usual) return USUAL_ORDERS;
  const hasWords = heading?.samples.some((sample) => /[a-z]/i.test(sample));
  return hasWords ? TEXT_ORDERS : ORDERS;
}

/** @returns {Key[]} Those of the text, unless an answer has replaced them. */
function chosenKeys() {
  const by = String(answeredOptions("list").by ?? field("by").value);
  return by.split(",").map((spec) => spec.trim()).filter(Boolean).map((spec) => {
    const name = spec.replace(/(:[a-z-]+)+$/i, "");
    const column = columnCalled(name);
    const ending = spec.slice(name.length);
    return { name: column?.name ?? name, ending: column?.usual ? ending.replace(":usual", "") : ending };
  });
}

/** @param {Key[]} keys */
function choose(keys) {
  forgetAnswersWith(["by"]);
  field("by").value = picked = keys.filter(({ name }) => name).map(({ name, ending }) => name + ending).join(",");
}

/**
 * @param {string[][]} choices Values and their labels.
 * @param {string[]} chosen A value, and its label in case it is not among them.
 * @param {string} id
 * @param {(value: string) => void} change
 * @returns {HTMLSelectElement}
 */
function menu(choices, [chosen, otherLabel], id, change) {
  const all = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, otherLabel]];
  const select = html("select", { id }, ...all.map(([value, label]) => html("option", { value, selected: value === chosen }, label)));
  select.addEventListener("input", () => change(select.value));
  return select;
}

/** A row of menus for each chosen column, and one to add another. */
export function showKeys() {
  const keys = [...chosenKeys(), { name: "", ending: "" }];
  const row = (/** @type {Key} */ key, /** @type {number} */ index) => {
    /** @param {Partial<Key>} changes */
    const change = (changes) => choose(keys.map((each) => (each === key ? { ...key, ...changes } : each)));
    const free = columns.filter((column) => column.name === key.name || keys.every(({ name }) => name !== column.name));
    const none = index > 0 ? [["", "Nothing more"]] : key.name ? [] : [["", "Choose a column"]];
    const choices = [...none, ...free.map((column) => [column.name, captionOf(column)])];
    const column = menu(choices, [key.name, key.name], `key-${index}`, (name) => change({ name, ending: "" }));
    const order = menu(ordersOf(columnCalled(key.name)), [key.ending, inWords(key.ending)], `order-${index}`, (ending) => change({ ending }));
    order.ariaLabel = `Order of ${key.name}`;
    return html("div", {}, html("label", {}, index === 0 ? "Sort first by" : "Then by", column), key.name !== "" && order);
  };
  const focused = document.activeElement?.closest("#keys select")?.id;
  byId("keys").replaceChildren(...(columns.length > 0 ? keys.map(row) : []));
  if (focused) document.getElementById(focused)?.focus();
}

/**
 * Shows the columns of a new file, or none. The choice stays if it was typed, or suits this file too.
 * @param {Heading[]} headings
 * @param {boolean} isUnread Whether the same file can no longer be read, as while a field is half typed. The choice then stays too.
 */
export function showColumns(headings, isUnread) {
  const wasTable = columns.length > 0;
  columns = headings;
  const keys = chosenKeys();
  const suits = keys.every(({ name }) => columnCalled(name));
  // The menus can show a choice that came back with its list after a reload.
  if (suits && !wasTable) picked = field("by").value;
  const likely = columns.filter((column) => column.likely !== null).sort((a, b) => Number(a.likely) - Number(b.likely));
  const isOutdated = !suits && !isUnread && picked !== "" && field("by").value === picked;
  if (isOutdated || (keys.length === 0 && likely.length > 0)) choose(likely.map(({ name }) => ({ name, ending: "" })));
  const isTable = columns.length > 0;
  const rows = (columns[0]?.samples ?? []).map((_, row) => html("tr", {}, ...columns.map(({ samples }) => html("td", {}, samples[row]))));
  byId("preview").replaceChildren(html("table", {}, html("tr", {}, ...columns.map(({ text }) => html("th", { scope: "col" }, text))), ...rows));
  byId("picker").hidden = !isTable;
  byId("typed-keys").querySelector("summary")?.toggleAttribute("hidden", !isTable);
  if (isTable !== wasTable) byId("typed-keys").toggleAttribute("open", !isTable || field("by").value !== picked);
  showKeys();
}
