// The guide's Options dialog.

import { changeSettings } from "../../common/settings.js";
import { button, fold, h, hint, menu, tickBox } from "../../common/ui.js";
import { afterDrawing } from "../../common/update.js";
import { numberField, numbersForm } from "../parts.js";
import { describe, isAtStart, isUncounted, placeAt, placeOf } from "../place.js";
import { screensOfPlan, deckSize } from "../script.js";
import { jump } from "../update.js";
import { localVoice } from "../voice.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Guide, Host } from "../state.d.ts" */

/** @type {Choice[]} */
const THEMES = [
  ["", "As the device"],
  ["light", "Light"],
  ["dark", "Dark"],
];

/** The fields open on the present place, and sending them unchanged goes nowhere. @type {(guide: Guide) => View} */
function jumpForm(guide) {
  const { script } = placeOf(guide);
  const { mark } = guide;
  const plannedRounds = screensOfPlan(script, script.screens[0]).at(-1)?.saved.round;
  if (!plannedRounds || script.guess || script.screens[0].action === "walk") return undefined;
  // The later rounds of an uncounted deck are not known yet.
  const rounds = isUncounted(guide) ? 1 : plannedRounds;
  const moves = deckSize(script);
  const shown = { round: Math.min(mark.round + 1, rounds), move: mark.round >= rounds ? moves : Math.min(mark.dealt + 1, moves) };
  const fields = [
    numberField(script.unit === "step" ? "Step" : "Round", "round", {
      min: 1,
      max: rounds,
      defaultValue: shown.round,
      readonly: rounds === 1,
    }),
    moves > 0 && numberField("Move", "move", { min: 1, max: moves, defaultValue: shown.move }),
  ];
  return numbersForm(fields, "Jump", (round, move = 0) => {
    const to = { round: round - 1, dealt: Math.max(0, move - 1), cards: mark.cards };
    guide.dialog = undefined;
    if ((round !== shown.round || move !== shown.move) && placeAt(guide.plan, to)) jump(guide, to);
  });
}

/** What the dialog holds. @type {(guide: Guide, settings: import("../../common/settings.js").Settings, host: Host) => View} */
export function optionsView(guide, settings, host) {
  const { headline, upTo } = guide.plan;
  const undo = guide.undo.map((mark) => button(`Back to ${describe(guide, mark)}`, () => jump(guide, mark))).reverse();
  const print = () => {
    guide.dialog = undefined;
    afterDrawing(() => window.print());
  };
  return [
    h("p", headline),
    h("p.present", "You are at: ", h("b", isAtStart(guide) ? "Not yet begun" : describe(guide, guide.mark))),
    jumpForm(guide),
    undo.length > 0 && fold("Undo a jump", { class: "undo-list" }, undo),
    tickBox("Say each pile aloud", settings.voice, (voice) => changeSettings(settings, { voice })),
    settings.voice && !localVoice() && hint("This browser has no voice that works without the internet, so it stays silent."),
    h(
      "label",
      "Theme",
      menu(THEMES, settings.theme, (theme) => changeSettings(settings, { theme })),
    ),
    host.naming,
    // Paper cannot leave out the cards that an uncounted deck lacks.
    h("div.row", !upTo && button("Print", print), host.buttons),
  ];
}
