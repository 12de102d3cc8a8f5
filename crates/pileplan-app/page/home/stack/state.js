// The Stack job's two orders.

/** @import { Choice } from "../../common/ui.js" */
/** @import { Form, Kept, Order, Side } from "../../state.d.ts" */

/** @type {Side[]} */
export const SIDES = ["from", "to"];
/** Starts the choice of a stack of one's own. */
export const OWN = "own:";
export const PACK = 52;
/** @type {Choice[]} */
export const BUILT_IN = [
  ["new-deck", "New-deck order"],
  ["mnemonica", "Mnemonica"],
  ["aronson", "Aronson"],
  ["si-stebbins", "Si Stebbins"],
];

/** @type {(choice: string, text?: string) => Order} */
export const newOrder = (choice, text = "") => ({ choice, text, options: {}, answers: [], isSlipMeant: false });

/** @type {(choice: string) => string} */
export const choiceName = (choice) => BUILT_IN.find(([value]) => value === choice)?.[1] ?? choice.slice(OWN.length);

/** The name of a built-in order, or its cards. @type {(order: Pick<Order, "choice" | "text">, kept: Kept) => string} */
export function orderText({ choice, text }, { stacks }) {
  if (choice.startsWith(OWN)) return stacks.get(choiceName(choice)) ?? "";
  return choice === "typed" ? text : choice;
}

/**
 * What was said of an order does not hold for another.
 * @type {(form: Form, side: Side, changes: { choice?: string, text?: string }) => void}
 */
export function setOrder({ stack }, side, changes) {
  const { choice, text, look } = { ...stack[side], ...changes };
  // With no deck, the wanted order stands in for it, and its answers are options about the deck.
  if (side === "from" && (choice === "") !== (stack.from.choice === "")) Object.assign(stack.to, { options: {}, answers: [] });
  stack[side] = { ...newOrder(choice, text), look };
}

/**
 * What the reader found in a typed order.
 * @type {(order: Order) => Extract<import("../../rust.d.ts").Reply, { kind: "order" }> | undefined}
 */
export const readingOf = ({ choice, look }) => (choice === "typed" && look?.reply.kind === "order" ? look.reply : undefined);

/** A missing or doubled card, unless it is meant. @type {(order: Order) => string | undefined} */
export const slipIn = (order) => (!order.isSlipMeant && readingOf(order)?.slip) || undefined;

/** How far a pack has come that is not all in yet. @type {(form: Form) => string | undefined} */
export function progressIn({ job, stack }) {
  const part = job === "stack" && SIDES.map((side) => readingOf(stack[side])).find((reading) => reading?.isPartOfPack);
  return part ? `${part.cards.length} of ${PACK} cards so far.` : undefined;
}
