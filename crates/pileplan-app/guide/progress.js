// Where the dealer is in a script.

import { courseOf, stepsOn } from "./script.js";
import { stored } from "./storage.js";

/** @typedef {import("./script.js").Screen} Screen */

/**
 * @param {string} id A script's.
 * @returns {import("./storage.js").Stored}
 */
export function storedProgress(id) {
  return stored(`pileplan:progress:${id}`, "pileplan-progress/1");
}

/** A place in one script, saved on every change. */
export class Progress {
  /** @param {import("./script.js").Script} script */
  constructor(script) {
    this.script = script;
    /** How many steps lie before each screen. */
    this.starts = [0];
    for (const screen of script.screens) this.starts.push(this.starts[this.starts.length - 1] + stepsOn(screen));
    this.store = storedProgress(script.id);
    /** How many steps lie behind. */
    this.step = 0;
    /** Whether the last change was kept. */
    this.saved = true;
    /** @type {{ round?: unknown, dealt?: unknown } | undefined} */
    this.departure = undefined;
    this.load();
  }

  load() {
    const { round, dealt, departure } = this.store.read();
    this.departure = /** @type {Progress["departure"]} */ (departure);
    this.step = this.stepAt(round, dealt) ?? 0;
  }

  /** @returns {{ screen: Screen, move: number }} `move` counts from 0. */
  get place() {
    const index = this.starts.findIndex((start) => start > this.step) - 1;
    return { screen: this.script.screens[index], move: this.step - this.starts[index] };
  }

  /** @returns {{ first: number, last: number }} The steps between which Back and Next can move. */
  get span() {
    const course = courseOf(this.script, this.place.screen);
    const first = this.script.screens.indexOf(course[0]);
    return { first: this.starts[first], last: this.starts[first + course.length - 1] };
  }

  /** @returns {number} The step that Back leads to. From the start of a rescue, it is where the plan was left. */
  get before() {
    const { first } = this.span;
    if (this.step > first) return this.step - 1;
    return first === 0 ? 0 : (this.stepAt(this.departure?.round, this.departure?.dealt) ?? first);
  }

  /** Notes where the plan is being left for a rescue. */
  markDeparture() {
    if (this.span.first === 0) this.departure = this.#asSaved;
  }

  /** @returns {{ round: number, dealt: number }} */
  get #asSaved() {
    const { screen, move } = this.place;
    return { round: screen.saved.round, dealt: screen.saved.dealt + move };
  }

  /** @returns {boolean} */
  get isDone() {
    return this.place.screen.action === "end";
  }

  /** @returns {string} The place in a few words. */
  get description() {
    const { screen, move } = this.place;
    return screen.action === "deal" ? `${screen.title}, move ${move + 1}` : screen.title;
  }

  /**
   * @param {unknown} round
   * @param {unknown} dealt
   * @returns {number | undefined} The step that is saved as these, if there is one.
   */
  stepAt(round, dealt) {
    if (typeof dealt !== "number" || !Number.isInteger(dealt)) return undefined;
    const index = this.script.screens.findIndex((screen) => {
      const move = dealt - screen.saved.dealt;
      return screen.saved.round === round && move >= 0 && move < stepsOn(screen);
    });
    return index < 0 ? undefined : this.starts[index] + dealt - this.script.screens[index].saved.dealt;
  }

  /** @param {number} step */
  go(step) {
    this.step = step;
    this.saved = this.store.write({ ...this.#asSaved, departure: this.departure });
  }
}
