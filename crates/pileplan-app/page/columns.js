// A table's preview and column picker. The "Sort by" text holds the choice; the menus only edit it.

import { html } from "./dom.js";
import { byId, field } from "./form.js";

/** @typedef {import("./planner.js").Heading} Heading */
/** @typedef {{ name: string, ending: string }} Key */

const ORDERS = [["", "Low to high"], [":desc", "High to low"]];
const TEXT_ORDERS = [...ORDERS, [":no-article", "A to Z, ignoring “The”"]];
const USUAL_ORDERS = [[":usual", "The game’s order"], [":usual:desc", "The game’s, reversed"], ["", "A to Z"]];

/** @type {Heading[]} */
let columns = [];
/** What the picker last put into the text, which a new file may replace. */
let picked = "";

/** @type {(heading: Heading | undefined) => string} */
const usualEnding = (heading) => (heading?.usual ? ":usual" : "");
/** @type {(name: string) => Heading | undefined} */
const columnCalled = (name) => columns.find(({ text }) => text.toLowerCase() === name.toLowerCase());

/**
 * @param {Heading | undefined} heading
 * @returns {string[][]} The endings that suit a column, and their labels.
 */
function ordersOf(heading) {
  if (heading?.usual) return USUAL_ORDERS;
  const hasWords = heading?.samples.some((sample) => /[a-z]/i.test(sample));
  return hasWords ? TEXT_ORDERS : ORDERS;
}

/** @returns {Key[]} */
function chosenKeys() {
  return field("by").value.split(",").map((spec) => spec.trim()).filter(Boolean).map((spec) => {
    const name = columnCalled(spec) ? spec : spec.replace(/(:[a-z-]+)+$/i, "");
    return { name: columnCalled(name)?.text ?? name, ending: spec.slice(name.length) };
  });
}

/** @param {Key[]} keys */
function choose(keys) {
  field("by").value = picked = keys.filter(({ name }) => name).map(({ name, ending }) => name + ending).join(",");
}

/**
 * @param {string[][]} choices Values and their labels. A chosen value that is not among them is added.
 * @param {string} chosen
 * @param {string} id
 * @param {(value: string) => void} change
 * @returns {HTMLSelectElement}
 */
function menu(choices, chosen, id, change) {
  const all = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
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
    // A comma in a heading would read as two columns.
    const free = columns.filter(({ text }) => !text.includes(",") && (text === key.name || keys.every(({ name }) => name !== text)));
    const none = index > 0 ? [["", "Nothing more"]] : key.name ? [] : [["", "Choose a column"]];
    const column = menu([...none, ...free.map(({ text }) => [text, text])], key.name, `key-${index}`, (name) => change({ name, ending: usualEnding(columnCalled(name)) }));
    const order = menu(ordersOf(columnCalled(key.name)), key.ending, `order-${index}`, (ending) => change({ ending }));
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
 */
export function showColumns(headings) {
  const wasTable = columns.length > 0;
  columns = headings;
  const keys = chosenKeys();
  const suits = keys.every(({ name }) => columnCalled(name));
  // The menus can show a choice that came back with its list after a reload.
  if (suits && !wasTable) picked = field("by").value;
  if (keys.length === 0 || (field("by").value === picked && !suits)) {
    const likely = columns.filter((column) => column.likely !== null).sort((a, b) => Number(a.likely) - Number(b.likely));
    choose(likely.map((column) => ({ name: column.text, ending: usualEnding(column) })));
  }
  const isTable = columns.length > 0;
  const rows = (columns[0]?.samples ?? []).map((_, row) => html("tr", {}, ...columns.map(({ samples }) => html("td", {}, samples[row]))));
  byId("preview").replaceChildren(html("table", {}, html("tr", {}, ...columns.map(({ text }) => html("th", { scope: "col" }, text))), ...rows));
  byId("picker").hidden = !isTable;
  byId("typed-keys").querySelector("summary")?.toggleAttribute("hidden", !isTable);
  if (isTable !== wasTable) byId("typed-keys").toggleAttribute("open", !isTable || field("by").value !== picked);
  showKeys();
}
