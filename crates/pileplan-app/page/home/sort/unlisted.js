// The fields for cards that nobody listed: what they show, and about how many there are.

import { fold, h, textBox } from "../../common/ui.js";
import { NUMERIC, describedBy, errorLine, optionField } from "../fields.js";
import { questionsView, setOptions } from "../subject.js";
import { keysView } from "./columns.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Column } from "../../rust.d.ts" */
/** @import { State } from "../../state.d.ts" */

/** Any other can be typed. @type {[string, Column["holds"]][]} */
const SHOWN_ON_CARDS = [
  ["Colour", "usual"],
  ["Name", "words"],
  ["Set", "words"],
  ["Number", "numbers"],
  ["Rarity", "usual"],
  ["Type", "words"],
  ["Condition", "usual"],
];
const COLUMNS = SHOWN_ON_CARDS.map(([name, holds]) => ({ name, text: name, holds, values: [] }));

/** @type {(state: State) => View} */
function columnsView(state) {
  const { unlisted } = state.form.sort;
  const { reply, isCurrent } = state.outcome;
  const fields = ["by", "order"].map((name) => [
    optionField(state, name, String(unlisted.options[name] ?? ""), (text) => setOptions(unlisted, { [name]: text })),
    errorLine(state, name),
  ]);
  return [
    keysView(unlisted, { columns: COLUMNS }),
    questionsView("list", unlisted, reply.kind === "question" ? reply.question : undefined, !isCurrent),
    fold(["Other columns, or the values that you have ", unlisted.options.order && h("b", "(in use)")], { class: "reading" }, fields),
  ];
}

/** @type {(state: State) => View} */
export function unlistedView(state) {
  const { sort } = state.form;
  const props = { name: "last", placeholder: "792", ...NUMERIC, ...describedBy(state, "last") };
  const size =
    sort.source === "numbers"
      ? h(
          "label.inline",
          "The highest number",
          textBox(sort.last, (text) => (sort.last = text), props),
        )
      : optionField(state, "about", sort.about, (text) => (sort.about = text), { class: "inline" });
  return [sort.source === "columns" && columnsView(state), size];
}
