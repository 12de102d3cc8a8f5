// What the form asks the planner to do.

import { captionOf, chosenOrder, field, form, isHands, isOrderKnown, isSplit, isUnlisted, orderText } from "./form.js";
import { answeredOptions } from "./questions.js";

/** @typedef {import("./planner.js").Label} Label */
/** @typedef {import("./planner.js").Reply} Reply */
/** @typedef {import("./planner.js").Task} Task */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {Required<Pick<import("./planner.js").Job, "options" | "labels">>} Gathered */

/** What to type as the quantity column where there is none. */
const NO_COUNT = "none";
/** The options for a first look at the cards. It is to find the columns, so it takes none that chooses among them. */
const FOR_INSPECTION = ["read_as", "encoding", "sheet", "separator", "header", "rows", "count", "no_count", "blank_count"];
/** The planner's own limit on a deck. */
const MOST_CARDS = 20_000_000;
/** Far more than anyone sorts by hand, and few enough to list at once. */
const MOST_NUMBERED = 100_000;
/** Seconds. Even piles are a comfort, and a proof that none are more even is not worth a wait. */
const EVENING = 1;

/** The numbers that a job may need: what to ask while one is blank, and where its error goes. */
const NUMBERS = {
  cards: { question: "How many cards?", place: "cards" },
  piles: { question: "How many piles?", place: "piles" },
  handCount: { question: "How many hands?", place: "hands" },
  handSize: { question: "How many cards in each hand?", place: "hands" },
};

/**
 * @param {Control} control
 * @returns {Label} What the form calls it, and each of its choices.
 */
function labelOf(control) {
  const name = `“${captionOf(control)}”`;
  if (!(control instanceof HTMLSelectElement)) return { name };
  return { name, values: Object.fromEntries([...control.options].map(({ value, text }) => [value, text])) };
}

/**
 * @param {Control} control
 * @returns {string | string[] | number | boolean | undefined} Nothing if it is blank.
 */
function valueOf(control) {
  if (control instanceof HTMLTextAreaElement) return control.value.split("\n").filter((line) => line.trim());
  if (control instanceof HTMLInputElement && ["checkbox", "radio"].includes(control.type)) return control.checked;
  // A number field hides what it cannot read, and the planner must not take that for a blank.
  if (control.validity.badInput) return "this text";
  const text = control.value.trim();
  if (text === "") return undefined;
  return control.type === "number" ? Number(text) : text;
}

/** @returns {Gathered} The options in the fields on show, which `data-option` names, and what the form calls each. */
function gather() {
  /** @type {Gathered["options"]} */
  const options = {};
  /** @type {Gathered["labels"]} */
  const labels = {};
  /** @type {NodeListOf<Control>} */
  const controls = form.querySelectorAll("[data-option]");
  for (const control of controls) {
    if (control.closest("form [hidden]")) continue;
    const option = control.dataset.option ?? "";
    labels[option] = labelOf(control);
    const value = valueOf(control);
    if (value !== undefined) options[option] = value;
  }
  // One field serves for both of these.
  if (labels.count) labels.no_count = { name: `type “${NO_COUNT}” there` };
  if (String(options.count).toLowerCase() === NO_COUNT) {
    delete options.count;
    options.no_count = true;
  }
  if (options.even && !options.max_height && options.kind !== "choice") options.time_limit = EVENING;
  return { options, labels };
}

/**
 * @param {string} text
 * @returns {Blob | undefined}
 */
function blob(text) {
  return text.trim() ? new Blob([text]) : undefined;
}

/** @returns {Blob | undefined} The file or the pasted list. */
function listing() {
  return field("file").files?.[0] ?? blob(field("list").value);
}

/** @returns {Task | undefined} A first look at the file or list to be sorted, if there is one. */
export function inspection() {
  const deck = listing();
  const { options, labels } = gather();
  const given = Object.entries({ ...options, ...answeredOptions("list") }).filter(([name]) => FOR_INSPECTION.includes(name));
  return deck && { job: { job: "inspect", options: Object.fromEntries(given), labels }, deck };
}

/** @returns {string} What to call the job that the form describes, unless it is a shuffle. */
export function jobName() {
  if (field("job").value === "stack") return field("to").value === "typed" ? "Stack a deck" : `Stack: ${chosenOrder("to").text}`;
  if (field("last").value) return `Cards 1 to ${field("last").value}`;
  if (isUnlisted()) return `About ${field("about").value} names, A to Z`;
  return field("file").files?.[0]?.name ?? "Sort a list";
}

/**
 * @param {number} most
 * @param {string} place
 * @returns {Reply}
 */
function notWhole(most, place) {
  return { error: `Give a whole number from 1 to ${most.toLocaleString("en")}.`, fields: [place] };
}

/**
 * @param {boolean} isPreview A blank is then only a question.
 * @returns {Reply | undefined} What is amiss with the first number on show that will not do.
 */
function checkNumbers(isPreview) {
  for (const [name, { question, place }] of Object.entries(NUMBERS)) {
    const input = field(name);
    if (input.closest("form [hidden]")) continue;
    if (isPreview && valueOf(input) === undefined) return { summary: question };
    const value = input.valueAsNumber;
    if (!Number.isInteger(value) || value < 1 || value > MOST_CARDS) return notWhole(MOST_CARDS, place);
  }
  return undefined;
}

/**
 * @param {boolean} isPreview
 * @returns {Task}
 */
function shuffleTask(isPreview) {
  const { options, labels } = gather();
  if (isHands()) {
    options.hands = `${field("handCount").valueAsNumber}x${field("handSize").valueAsNumber}`;
    labels.hands = labelOf(field("handCount"));
  }
  return { job: { job: isPreview ? "forecast" : "shuffle", cards: field("cards").valueAsNumber, options, labels } };
}

/** @returns {Task | Reply} */
function stackTask() {
  const { options, labels } = gather();
  const deck = blob(orderText("from"));
  const target = blob(orderText("to"));
  if (!target || (!deck && isOrderKnown())) return { summary: "Tap or type the cards, top card first." };
  Object.assign(options, answeredOptions("from"), answeredOptions("to"));
  options.any_order = !isOrderKnown();
  options.as_listed = isOrderKnown();
  return { job: { job: "sort", options, labels }, deck, target };
}

/** @returns {Task | Reply} */
function sortTask() {
  const { options, labels } = gather();
  const last = Number(field("last").value);
  const isNumbered = valueOf(field("last")) !== undefined;
  if (isNumbered && (!Number.isInteger(last) || last < 1 || last > MOST_NUMBERED)) return notWhole(MOST_NUMBERED, "last");
  const numbers = Array.from({ length: last }, (_, index) => index + 1).join("\n");
  const deck = listing() ?? blob(isUnlisted() ? "A-Z" : numbers);
  if (!deck) return { summary: "Choose a file, paste a list, or say how many." };
  Object.assign(options, answeredOptions("list"));
  if (isSplit()) {
    delete options.any_order;
    return { job: { job: "split", options: { ...options, mixed: true }, labels }, deck };
  }
  options.any_order = !isOrderKnown();
  const byRanges = "“By ranges” under “Method”";
  labels.split = { name: isOrderKnown() ? `${labels.any_order.name} with ${byRanges}` : byRanges };
  return { job: { job: "sort", options, labels }, deck };
}

/**
 * The job that the form describes, what is wrong with it, or a prompt if it is still empty.
 * @param {boolean} isPreview A shuffle is only forecast until it is started.
 * @returns {Task | Reply}
 */
export function describe(isPreview) {
  const fault = checkNumbers(isPreview);
  if (fault) return fault;
  switch (field("job").value) {
    case "shuffle": return shuffleTask(isPreview);
    case "stack": return stackTask();
    default: return sortTask();
  }
}
