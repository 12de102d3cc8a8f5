// Two devices dealt one job without hearing of each other. Only the dealer can tell which of them the cards followed.

import { button, h } from "../common/ui.js";
import { describe } from "./place.js";
import { closeDialog, jump } from "./update.js";

/** What the dialog holds. @type {(guide: import("./state.d.ts").Guide) => import("../common/ui.js").View} */
export function rivalView(guide) {
  const { mark, rival = mark } = guide;
  return [
    // With the focus on a button, the next press of a pedal would answer unread.
    h(
      "p",
      { tabindex: -1, autofocus: true },
      "This job was moved on two devices while they were out of touch. Which place matches your cards?",
    ),
    button(describe(guide, mark), () => closeDialog(guide)),
    button(describe(guide, rival), () => jump(guide, rival)),
  ];
}
