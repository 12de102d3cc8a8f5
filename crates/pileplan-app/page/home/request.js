// What the form asks of the reader and the planner.

import { fault } from "../planner/planner.js";
import { OPTIONS, taskWith, wholeNumber } from "./options.js";
import { dealOfHands, isDealingHands } from "./shuffle/state.js";
import { chosenBox } from "./sort/box-state.js";
import { READING, canFilter, inspectionOf, isGuessed, isPull, isSplit, isWalk, listingOf, needsList, sortColumns } from "./sort/state.js";
import { SIDES, orderText, slipIn } from "./stack/state.js";

/** @import { Request } from "../planner/planner.js" */
/** @import { Form, Listing, Outcome, State, Subject, Values } from "../state.d.ts" */

/** The planner's own limit on a deck. */
const MOST_CARDS = 20_000_000;
/** Far more than anyone sorts by hand, and few enough to list at once. */
const MOST_NUMBERED = 100_000;
/** The options that decide which columns there are. */
const OF_COLUMNS = ["sheet", "header", "read_as", "separator"];

/** @type {(text: string, place?: string) => Outcome["reply"]} */
const prompt = (text, place) => ({ kind: "prompt", text, place });
export const UNANSWERED = "No plan yet: answer the question.";

/**
 * What to say of a number that will not do.
 * @type {(text: string, question: string, place: string, most?: number) => Outcome["reply"] | undefined}
 */
function badNumber(text, question, place, most = MOST_CARDS) {
  if (text.trim() === "") return prompt(question, place);
  const number = wholeNumber(text) ?? 0;
  return number >= 1 && number <= most ? undefined : fault(`Give a whole number from 1 to ${most.toLocaleString("en")}.`, [place]);
}

/** @type {(form: Form) => Values} */
const tableOf = ({ job, kinds, table }) => ({ piles: table.piles, kind: kinds[job], even: table.even, max_height: table.maxHeight });

/** @type {(form: Form) => Request | Outcome["reply"]} */
function shuffleRequest(form) {
  const { mode, counts, handCount, handSize, rest } = form.shuffle;
  const bad =
    badNumber(counts[mode], "How many cards?", "cards") ??
    (mode === "hands"
      ? (badNumber(handCount, "How many hands?", "hands") ?? badNumber(handSize, "How many cards in each hand?", "hand_size"))
      : undefined);
  if (bad) return bad;
  const { hands, leftOver, game } = dealOfHands(form.shuffle);
  if (mode === "hands" && leftOver > 0 && !game && !rest) return prompt(UNANSWERED);
  const values = isDealingHands(form) ? { hands, rest_unused: leftOver > 0 } : { up_to: mode === "upTo", ...tableOf(form) };
  return { task: { ...taskWith("forecast", values), cards: Number(counts[mode]) } };
}

/** @type {(state: State) => Request | Outcome["reply"]} */
function stackRequest({ form, kept }) {
  const { from, to } = form.stack;
  const [deck, target] = [from, to].map((order) => orderText(order, kept).trim() || undefined);
  const isKnown = from.choice !== "";
  if (!target || (isKnown && !deck)) return prompt("Tap or type the cards, top card first.", isKnown && !deck ? "deck" : "target");
  if (slipIn(from) || slipIn(to)) return prompt(UNANSWERED);
  const task = taskWith("sort", { ...from.options, ...to.options, ...tableOf(form) });
  // The form has no field for how these are read, so advice must not name one.
  for (const name of READING) delete task.labels[name];
  return { task: { ...task, options: { ...task.options, any_order: !isKnown, as_listed: isKnown } }, deck, target };
}

/** How a list is read and sorted. @type {(listing: Listing) => Values} */
const readingOf = (listing) => ({ ...Object.fromEntries(READING.map((name) => [name, ""])), ...listing.options, by: sortColumns(listing) });

/** Asks for a list as a box to remember. @type {(listing: Listing) => Request} */
export const boxRequest = (listing) => ({ task: taskWith("box", readingOf(listing)), deck: listing.contents ?? listing.text });

/** @type {(state: State, listing: Listing | undefined) => Request | Outcome["reply"]} */
function walkRequest(state, listing) {
  const { sort, table } = state.form;
  const { wanted, opened } = sort;
  const box = chosenBox(state);
  if (box && opened?.file !== box.file) return prompt("Opening the box…");
  const deck = listing ? (listing.contents ?? listing.text) : opened?.contents;
  if (!deck) return fault("The list of this box could not be fetched. Pileplan must be running, and within reach.", ["deck"]);
  const target = wanted.contents ?? wanted.text;
  if (!wanted.contents && !wanted.text.trim())
    return prompt(sort.source === "pull" ? "Which cards do you want?" : "Which cards are new?", "target");
  const values = { ...(listing && readingOf(listing)), ...wanted.options };
  const task = sort.source === "pull" ? taskWith("pull", values) : taskWith("merge", { ...values, piles: table.piles, hand: table.hand });
  return { task: { ...task, options: { ...box?.options, ...task.options } }, deck, target };
}

/** @type {(state: State) => Request | Outcome["reply"]} */
function sortRequest(state) {
  const { form } = state;
  const { source, last, about, unlisted } = form.sort;
  const listing = listingOf(form.sort);
  const found = listing && inspectionOf(listing);
  if (needsList(form.sort) && !listing) return prompt("Choose a file, or paste a list.", "deck");
  if (found?.sheet && canFilter(found.sheet) && listing?.rule.value.trim())
    return fault("Press “Filter” to use this value, or else clear it.", ["rule"]);
  if (isGuessed(form.sort) && about.trim() === "") return prompt(OPTIONS.about.label, "about");
  const { piles, hand } = form.table;
  if (source === "names") return { task: taskWith("split", { about, piles, hand }), deck: "A-Z" };
  if (source === "columns") return { task: taskWith("split", { by: "", order: "", ...unlisted.options, about, piles, hand }) };
  const bad = source === "numbers" && badNumber(last, "What is the highest number?", "last", MOST_NUMBERED);
  if (bad) return bad;
  // The columns go by the likeliest header and sheet, and a plan would take them as the user's word for those.
  if (found?.question?.answers.some(({ options }) => OF_COLUMNS.some((name) => name in options))) {
    return { kind: "question", question: found.question, input: "deck" };
  }
  if (isWalk(form.sort)) return walkRequest(state, listing);
  const deck = listing ? (listing.contents ?? listing.text) : `1-${Number(last)}`;
  const reading = listing && readingOf(listing);
  if (isSplit(form)) {
    const task = taskWith("split", { ...reading, piles, hand });
    return { task: { ...task, papers: found?.isPeople ?? false }, deck };
  }
  const lie = listing?.isAsListed ? { any_order: false, as_listed: true, free_order: listing.freeOrder } : { any_order: true };
  const task = taskWith("sort", { ...reading, ...lie, ...tableOf(form) });
  const byRanges = "“By ranges” under “Method”";
  task.labels.split = { name: listing?.isAsListed ? `${task.labels.any_order.name} with ${byRanges}` : byRanges, values: {} };
  return { task, deck };
}

/**
 * The plan that the form asks for, or else what is in the way. A shuffle is only forecast.
 * @type {(state: State) => Request | Outcome["reply"]}
 */
export function planRequest(state) {
  const { form } = state;
  const badPiles = !isDealingHands(form) && !isPull(form) && badNumber(form.table.piles, "How many piles?", "piles");
  if (badPiles) return badPiles;
  if (form.job === "stack") return stackRequest(state);
  return form.job === "shuffle" ? shuffleRequest(form) : sortRequest(state);
}

/** Asks the reader which cards a typed order has. @type {(order: Subject) => Request} */
export function orderRequest({ text, options: { to_read_as, ...options } }) {
  return { task: taskWith("order", { read_as: to_read_as, ...options }), deck: text };
}

/** What the reader must look at before a plan can be asked for. @type {(form: Form) => [Subject, Request][]} */
export function lookRequests({ job, stack, sort }) {
  if (job === "stack") {
    const typed = SIDES.map((side) => stack[side]).filter(({ choice }) => choice === "typed");
    return typed.map((order) => [order, orderRequest(order)]);
  }
  const listing = job === "sort" && listingOf(sort);
  if (!listing) return [];
  return [
    [listing, { task: { ...taskWith("inspect", listing.options), cards: listing.rowsShown }, deck: listing.contents ?? listing.text }],
  ];
}
