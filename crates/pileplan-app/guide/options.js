// The guide's Options dialog, and the control for the pace.

import { button, html } from "./dom.js";
import { courseOf, deckSize } from "./script.js";
import { PACE } from "./settings.js";

/**
 * @param {import("./settings.js").Settings} settings
 * @param {() => void} changed
 * @returns {{ element: HTMLElement, faster: HTMLElement, slower: HTMLElement }}
 */
export function paceControl(settings, changed) {
  const shown = html("b", {}, settings.pace);
  /** @param {number} by */
  const change = (by) => {
    settings.change({ pace: Math.max(PACE.slowest, Math.min(PACE.fastest, settings.pace + by)) });
    shown.textContent = String(settings.pace);
    changed();
  };
  const slower = button("−", { "aria-label": "Slower" }, () => change(-PACE.step));
  const faster = button("+", { "aria-label": "Faster" }, () => change(PACE.step));
  return { element: html("div", { class: "pace" }, slower, html("output", {}, shown, " a minute"), faster), faster, slower };
}

/**
 * @param {import("./script.js").Script} script
 * @param {(round: number, move: number) => void} jump Both count from 0.
 * @returns {HTMLFormElement | undefined}
 */
function jumpForm(script, jump) {
  const [rounds, moves] = [courseOf(script, script.screens[0]).at(-1)?.saved.round, deckSize(script)];
  if (!rounds) return undefined;
  const round = html("input", { type: "number", min: 1, max: rounds, value: 1, required: true, name: "round" });
  const move = html("input", { type: "number", min: 1, max: moves, value: 1, required: true, name: "move" });
  const form = html("form", { class: "jump" }, html("label", {}, script.unit === "step" ? "Step" : "Round", round), moves > 0 && html("label", {}, "Move", move), html("button", {}, "Jump"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    jump(round.valueAsNumber - 1, move.valueAsNumber - 1);
  });
  return form;
}

/**
 * @param {import("./script.js").Script} script
 * @param {import("./settings.js").Settings} settings
 * @param {(round: number, move: number) => void} jump
 * @param {HTMLElement[]} buttons The host's own.
 * @returns {HTMLDialogElement}
 */
export function optionsDialog(script, settings, jump, buttons) {
  const voice = html("input", { type: "checkbox", checked: settings.voice });
  voice.addEventListener("input", () => settings.change({ voice: voice.checked }));
  const themes = [["", "As the device"], ["light", "Light"], ["dark", "Dark"]];
  const theme = html("select", {}, ...themes.map(([value, name]) => html("option", { value, selected: settings.theme === value }, name)));
  theme.addEventListener("input", () => settings.change({ theme: theme.value }));
  const print = button("Print", {}, () => {
    dialog.close();
    window.print();
  });
  const jumping = jumpForm(script, (round, move) => {
    dialog.close();
    jump(round, move);
  });
  const dialog = html("dialog", { "aria-label": "Options" },
    html("p", {}, script.summary), jumping, html("label", { class: "inline" }, voice, "Say each pile aloud"), html("label", {}, "Theme", theme),
    html("div", { class: "row" }, print, ...buttons, button("Close", { class: "primary" }, () => dialog.close())));
  return dialog;
}
