// What each key does in the guide.

import { update } from "../common/update.js";
import { canMend, canPlay, changePace, goOn } from "./controls.js";
import { back, onward, openDialog, ranOut, tap, togglePlay } from "./update.js";

/** @import { Settings } from "../common/settings.js" */
/** @import { Guide } from "./state.d.ts" */

/** Foot pedals send these. */
const TAP_KEYS = [" ", "Enter"];
/** And these, as do the clickers for slides. */
const ONWARD_KEYS = ["ArrowRight", "ArrowDown", "PageDown"];
const BACK_KEYS = ["ArrowLeft", "ArrowUp", "PageUp"];
const PACE_KEYS = new Map([
  ["+", 1],
  ["=", 1],
  ["-", -1],
]);

/** @type {(key: string) => boolean} */
export const goesOn = (key) => TAP_KEYS.includes(key) || ONWARD_KEYS.includes(key);

/** @type {(guide: Guide, settings: Settings, key: string) => (() => void) | undefined} */
function actionOf(guide, settings, key) {
  if (goesOn(key)) return () => goOn(guide, TAP_KEYS.includes(key) ? tap : onward);
  if (BACK_KEYS.includes(key)) return () => back(guide);
  if (key === "?") return () => canMend(guide) && openDialog(guide, "mend");
  // The rest would be part of a name, on a screen that has a search box.
  if (!canPlay(guide)) return undefined;
  if (key === "p") return () => togglePlay(guide);
  if (key === "e") return () => ranOut(guide);
  return PACE_KEYS.has(key) ? () => changePace(settings, PACE_KEYS.get(key) ?? 0) : undefined;
}

/** @type {(guide: Guide, settings: Settings, event: KeyboardEvent) => void} */
export function onKey(guide, settings, event) {
  const { key, target, altKey, ctrlKey, metaKey, repeat } = event;
  const isTyping = target instanceof HTMLInputElement && !key.startsWith("Page");
  const isPressing = target instanceof Element && target.matches("button, summary") && TAP_KEYS.includes(key);
  if (guide.dialog || altKey || ctrlKey || metaKey || isTyping || isPressing) return;
  const action = actionOf(guide, settings, key);
  if (!action) {
    // A name typed without a tap on the box must not have its space taken for "All dealt".
    if (/^\S$/u.test(key)) document.querySelector(".stage")?.querySelector("input")?.focus();
    return;
  }
  event.preventDefault();
  // A pedal held down is one press.
  if (!repeat || PACE_KEYS.has(key)) update(action);
}
