// The guide's Options dialog.

import { button, html } from "./dom.js";
import { dialogHeader } from "./parts.js";
import { courseOf, deckSize } from "./script.js";

/** @typedef {import("./progress.js").Progress} Progress */
/**
 * @typedef {object} OptionActions
 * @property {(step: number) => void} jump
 * @property {(mark: import("./progress.js").Mark) => void} returnTo
 * @property {() => void} close
 */

const THEMES = [["", "As the device"], ["light", "Light"], ["dark", "Dark"]];

/**
 * The fields open on the present place, and sending them unchanged goes nowhere.
 * @param {Progress} progress
 * @param {OptionActions} actions
 * @returns {HTMLFormElement | undefined}
 */
function jumpForm(progress, { jump, close }) {
  const { script, mark } = progress;
  const plannedRounds = courseOf(script, script.screens[0]).at(-1)?.saved.round;
  if (!plannedRounds) return undefined;
  // The later rounds of an uncounted deck are not known yet.
  const rounds = progress.isUncounted ? 1 : plannedRounds;
  const moves = deckSize(script);
  const isPastPlan = mark.round >= rounds;
  const presentMove = isPastPlan ? moves : Math.min(mark.dealt + 1, moves);

  /** @type {(name: string, value: number, max: number) => HTMLInputElement} */
  const field = (name, value, max) => html("input", { type: "number", inputmode: "numeric", required: true, min: 1, name, value, max });
  const round = field("round", Math.min(mark.round + 1, rounds), rounds);
  round.readOnly = rounds === 1;
  const move = field("move", presentMove, moves);
  const form = html("form", { class: "jump" },
    html("label", {}, script.unit === "step" ? "Step" : "Round", round),
    moves > 0 && html("label", {}, "Move", move),
    html("button", {}, "Jump"));

  let isEdited = false;
  form.addEventListener("input", () => (isEdited = true));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    close();
    const step = progress.stepAt(round.valueAsNumber - 1, moves > 0 ? move.valueAsNumber - 1 : 0);
    if (isEdited && step !== undefined) jump(step);
  });
  return form;
}

/**
 * @param {Progress} progress
 * @param {OptionActions} actions
 * @returns {HTMLElement | false} The places before jumps, the latest first.
 */
function undoList(progress, { returnTo, close }) {
  const choices = progress.undo.map((mark) => button(`Back to ${progress.describe(mark)}`, {}, () => {
    close();
    returnTo(mark);
  }));
  return choices.length > 0 && html("details", { class: "undo-list" }, html("summary", {}, "Undo a jump"), ...choices.reverse());
}

/**
 * @param {import("./settings.js").Settings} settings
 * @returns {HTMLElement[]}
 */
function preferences(settings) {
  const voice = html("input", { type: "checkbox", checked: settings.voice });
  voice.addEventListener("input", () => settings.change({ voice: voice.checked }));
  const choices = THEMES.map(([value, name]) => html("option", { value, selected: settings.theme === value }, name));
  const theme = html("select", {}, ...choices);
  theme.addEventListener("input", () => settings.change({ theme: theme.value }));
  return [html("label", { class: "inline" }, voice, "Say each pile aloud"), html("label", {}, "Theme", theme)];
}

/**
 * @param {Progress} progress
 * @param {import("./settings.js").Settings} settings
 * @param {OptionActions} actions
 * @param {HTMLElement[]} hostButtons
 * @returns {HTMLElement} What the dialog holds.
 */
export function optionsParts(progress, settings, actions, hostButtons) {
  const { headline, upTo } = progress.script;
  const print = button("Print", {}, () => {
    actions.close();
    window.print();
  });
  return html("div", { class: "options" },
    dialogHeader("Options", actions.close),
    html("p", {}, headline),
    html("p", { class: "present" }, "You are at: ", html("b", {}, progress.description)),
    jumpForm(progress, actions),
    undoList(progress, actions),
    ...preferences(settings),
    // Paper cannot leave out the cards that an uncounted deck lacks.
    html("div", { class: "row" }, !upTo && print, ...hostButtons));
}
