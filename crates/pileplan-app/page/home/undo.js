// Nothing asks "Are you sure?". It is done at once, and can be undone.

import { button, h } from "../common/ui.js";

/** @import { Stored } from "../common/storage.js" */
/** @import { State } from "../state.d.ts" */

/** More than anyone removes before noticing a mistake. Each may hold a whole file in memory. */
const MOST_UNDONE = 5;

/** @type {(state: State, text: string, restore: () => void) => void} */
export function offerUndo(state, text, restore) {
  state.undo = [...state.undo, { text, restore }].slice(-MOST_UNDONE);
}

/**
 * Writes a named deck or stack, and says why if it cannot.
 * @type {(state: State, name: string, store: Stored, values: object) => string | undefined}
 */
export function keepNamed(state, name, store, values) {
  const old = store.read();
  if (!store.write(values)) return "This browser has no room to keep it.";
  if (old.format) offerUndo(state, `Replaced “${name}”.`, () => store.replace(old));
  return undefined;
}

/** @type {(state: State, name: string, store: Stored) => void} */
export function forgetNamed(state, name, store) {
  const old = store.read();
  store.remove();
  offerUndo(state, `Forgot “${name}”.`, () => store.write(old));
}

/** @type {(state: State) => import("../common/ui.js").View} */
export function undoView(state) {
  const last = state.undo.at(-1);
  const dismiss = button("✕", () => (state.undo = []), { "aria-label": "Dismiss" });
  return h("p", { id: "undo", role: "status" }, last && [h("span", last.text), button("Undo", () => state.undo.pop()?.restore()), dismiss]);
}
