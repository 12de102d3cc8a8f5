// Where the dealer is in a script, and how that and the settings outlive the page.

import { stepsOn } from "./script.js";

/**
 * A value in local storage, under a versioned format. A browser may refuse storage, and a later
 * release may have written the key; either way nothing is read or written.
 * @param {string} key
 * @param {string} format
 * @returns {{ read(): Record<string, unknown>, write(value: object): boolean }}
 */
export function stored(key, format) {
  /** @returns {Record<string, unknown>} */
  const raw = () => {
    try {
      return JSON.parse(localStorage.getItem(key) ?? "{}") ?? {};
    } catch {
      return {};
    }
  };
  return {
    read: () => (raw().format === format ? raw() : {}),
    write(value) {
      if ((raw().format ?? format) !== format) return false;
      try {
        localStorage.setItem(key, JSON.stringify({ format, ...value }));
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** A place in one script, saved on every change. */
export class Progress {
  /** @param {import("./script.js").Script} script */
  constructor(script) {
    this.screens = script.screens;
    /** How many steps lie before each screen. */
    this.starts = [0];
    for (const screen of this.screens.slice(0, -1)) this.starts.push(this.steps + stepsOn(screen));
    this.store = stored(`pileplan:progress:${script.id}`, "pileplan-progress/1");
    const { round, dealt } = this.store.read();
    /** How many steps lie behind. */
    this.step = this.stepAt(round, dealt) ?? 0;
    /** Whether the last change was kept. */
    this.saved = true;
  }

  /** @returns {number} How many steps lie before the end. */
  get steps() {
    return this.starts[this.starts.length - 1];
  }

  /** @returns {{ screen: import("./script.js").Screen, move: number }} `move` counts from 0. */
  get place() {
    const later = this.starts.findIndex((start) => start > this.step);
    const index = (later < 0 ? this.starts.length : later) - 1;
    return { screen: this.screens[index], move: this.step - this.starts[index] };
  }

  /**
   * @param {unknown} round
   * @param {unknown} dealt
   * @returns {number | undefined} The step that is saved as these, if there is one.
   */
  stepAt(round, dealt) {
    if (typeof dealt !== "number" || !Number.isInteger(dealt)) return undefined;
    const index = this.screens.findIndex((screen) => {
      const move = dealt - screen.saved.dealt;
      return screen.saved.round === round && move >= 0 && move < stepsOn(screen);
    });
    return index < 0 ? undefined : this.starts[index] + dealt - this.screens[index].saved.dealt;
  }

  /** @param {number} step */
  go(step) {
    this.step = Math.max(0, Math.min(this.steps, step));
    const { screen, move } = this.place;
    this.saved = this.store.write({ round: screen.saved.round, dealt: screen.saved.dealt + move });
  }
}
