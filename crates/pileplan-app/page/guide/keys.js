// What each key does in the guide.

/** Foot pedals send these. */
const TAP_KEYS = [" ", "Enter"];
/** And these, as do the clickers for slides. */
const ONWARD_KEYS = ["ArrowRight", "ArrowDown", "PageDown"];
const BACK_KEYS = ["ArrowLeft", "ArrowUp", "PageUp"];

/** @typedef {"tap" | "onward" | "back" | "wrong" | "play" | "faster" | "slower" | "ranOut"} Command */

/** These would be part of a name on a screen that has a search box. @type {Map<string, Command>} */
const DEALING_KEYS = new Map([["p", "play"], ["+", "faster"], ["=", "faster"], ["-", "slower"], ["e", "ranOut"]]);

/**
 * @param {KeyboardEvent} event
 * @param {boolean} isDealing By position.
 * @returns {Command | "type" | undefined} Nothing for a key that is the browser's, or the focused control's.
 */
export function commandOf({ key, target, altKey, ctrlKey, metaKey }, isDealing) {
  if (altKey || ctrlKey || metaKey) return undefined;
  const isTyping = target instanceof HTMLInputElement && !key.startsWith("Page");
  const isPressing = target instanceof Element && target.matches("button, summary") && TAP_KEYS.includes(key);
  if (isTyping || isPressing) return undefined;

  if (TAP_KEYS.includes(key)) return "tap";
  if (ONWARD_KEYS.includes(key)) return "onward";
  if (BACK_KEYS.includes(key)) return "back";
  if (key === "?") return "wrong";
  if (isDealing) return DEALING_KEYS.get(key);
  return /^\S$/u.test(key) ? "type" : undefined;
}
