// A split's time against its piles, as a small chart whose bars choose the table.

import { button, h, hint } from "../common/ui.js";
import { duration } from "../common/words.js";

/** @import { View } from "../common/ui.js" */
/** @import { Hours, Timed } from "../rust.d.ts" */
/** @import { Form } from "../state.d.ts" */

/** @type {(hours: Hours, table: Form["table"]) => View} */
export function hoursView({ tables, own, enough, largerHand }, table) {
  const longest = Math.max(...tables.map(({ seconds }) => seconds));
  /** @type {(timed: Timed) => View} */
  const bar = ({ size, seconds }) =>
    button(
      [h("b", `${size} piles`), h("span.bar", { style: { "--share": seconds / longest } }), h("span", ` ${duration(seconds)}`)],
      () => (table.piles = String(size)),
      { "aria-pressed": size === own },
    );
  return h(
    "section",
    { id: "hours", "aria-label": "Quicker ways" },
    tables.length > 0 && [
      hint(enough ? `More piles are quicker, up to ${enough}. Beyond that they hardly help.` : "More piles are quicker."),
      h("div.bars", tables.map(bar)),
    ],
    largerHand &&
      button(
        [h("b", `Sort ${largerHand.size} in the hand`), ` ${duration(largerHand.seconds)}`],
        () => (table.hand = String(largerHand.size)),
      ),
  );
}
