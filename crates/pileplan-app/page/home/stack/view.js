// The Stack job's own fields: choosing each order, tapping one in, and keeping it as a stack of one's own.

import { button, h, hint, menu } from "../../common/ui.js";
import { planner } from "../../jobs/open.js";
import { stacks } from "../../jobs/store.js";
import { OUT_OF_REACH, isUnanswered } from "../../planner/command.js";
import { fault } from "../../planner/planner.js";
import { cardsBox, describedBy, errorLine, namingRow } from "../fields.js";
import { orderRequest } from "../request.js";
import { questionsView } from "../subject.js";
import { forgetNamed, keepNamed, offerUndo } from "../undo.js";
import { padView } from "./pad.js";
import { BUILT_IN, OWN, SIDES, choiceName, orderText, setOrder, slipIn } from "./state.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Side, State } from "../../state.d.ts" */

/** `input` is what the planner calls each. */
const ORDERS = {
  from: { label: "The deck now", input: "deck", example: "Top card first: 4C 10H queen of spades A-KD" },
  to: { label: "The order you want", input: "target", example: "Top card first. ? is any card, and ... is the rest: ? ? AS ? ? AH ..." },
};

/** Puts `text` in place of what was typed. @type {(state: State, side: Side, text: string) => void} */
function replaceTyped(state, side, text) {
  const old = state.form.stack[side].text;
  const isLost = old.trim() !== "" && ![...state.kept.stacks.values()].includes(old);
  if (isLost)
    offerUndo(state, "Cleared the order that you were entering.", () => setOrder(state.form, side, { choice: "typed", text: old }));
  setOrder(state.form, side, { choice: "typed", text });
}

/**
 * Says why, if it cannot be kept. The reader is asked anew, since its last look may be at an earlier text.
 * @type {(state: State, side: Side, name: string) => Promise<string | undefined>}
 */
async function keepStack(state, side, name) {
  const order = state.form.stack[side];
  const reply = state.sync.status === "offline" ? fault(OUT_OF_REACH) : await planner.run(orderRequest(order));
  if (!reply) return "It is not kept yet. Press Keep again.";
  if (isUnanswered(reply)) return "It is not kept yet, since Pileplan is out of reach. When it is back, press Keep again.";
  if (reply.kind === "fault") return reply.error;
  if (reply.kind === "order" && reply.slip && !order.isSlipMeant) return "First mend the order, or say that it is meant.";
  const refusal = keepNamed(state, name, stacks.at(name), { cards: order.text });
  if (!refusal) order.choice = OWN + name;
  return refusal;
}

/** @type {(state: State, side: Side) => View} */
function typedView(state, side) {
  const order = state.form.stack[side];
  const slip = slipIn(order);
  return [
    padView(
      order,
      side === "to",
      (text) => setOrder(state.form, side, { text }),
      () => replaceTyped(state, side, ""),
    ),
    slip &&
      h(
        "div",
        { class: "asking", role: "status", tabindex: -1 },
        h("p", slip),
        button("That is meant", () => (order.isSlipMeant = true)),
      ),
    order.text.trim() && namingRow(state, side, "Keep it as a stack called", (name) => keepStack(state, side, name)),
  ];
}

/** @type {(state: State, side: Side) => View} */
function ownView(state, side) {
  const order = state.form.stack[side];
  const name = choiceName(order.choice);
  if (!state.kept.stacks.has(name)) return hint("This stack is forgotten. Choose another order.");
  const edit = () => {
    replaceTyped(state, side, orderText(order, state.kept));
    state.names[side] = name;
  };
  return h(
    "p.row",
    button("Edit", edit),
    button("Forget", () => forgetNamed(state, name, stacks.at(name))),
  );
}

/** @type {(state: State, side: Side) => View} */
function orderView(state, side) {
  const { form, kept, outcome } = state;
  const order = form.stack[side];
  const { label, input, example } = ORDERS[side];
  const isTyped = order.choice === "typed";
  const isOwn = order.choice.startsWith(OWN);
  const ownNames = new Set([...kept.stacks.keys(), ...(isOwn ? [choiceName(order.choice)] : [])]);
  /** @type {Choice[]} */
  const choices = [...BUILT_IN, ["typed", "I’ll tap or type it"]];
  if (side === "from") choices.unshift(["", "In any order, or I don’t know"]);
  for (const name of ownNames) choices.push([OWN + name, name]);
  const { reply } = outcome;
  const asked =
    reply.kind === "question" && (form.stack.from.choice === "" ? side === "to" : reply.input === input) ? reply.question : undefined;
  const box = { name: `${side}Cards`, "aria-label": `${label}, top card first`, placeholder: example };
  return [
    h(
      "label",
      label,
      menu(choices, order.choice, (choice) => setOrder(form, side, { choice }), { name: side, ...describedBy(state, input) }),
    ),
    isTyped && cardsBox(state, input, order.text, (text) => setOrder(form, side, { text }), box),
    questionsView(side, order, asked, !outcome.isCurrent),
    h("div", { id: `${side}-entry`, class: "entry" }, isTyped && typedView(state, side), isOwn && ownView(state, side)),
    errorLine(state, input),
  ];
}

/** @type {(state: State) => View} */
export const stackView = (state) => [
  hint("Put playing cards into a set order, as for a trick."),
  SIDES.map((side) => orderView(state, side)),
];
