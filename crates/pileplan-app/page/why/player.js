// Plays the frames of "Why it works", with pause, step and replay.

import { html } from "./dom.js";
import { Table, described } from "./table.js";

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export class Player {
  /** @type {import("./story.js").Frame[]} */
  #frames = [];
  /** @type {Table | undefined} */
  #table;
  #at = 0;
  /** @type {number | undefined} Set while playing. */
  #timer;

  constructor() {
    part("play").addEventListener("click", () => this.#toggle());
    part("back").addEventListener("click", () => this.#go(this.#at - 1, "paused"));
    part("step").addEventListener("click", () => this.#go(this.#at + 1, "paused"));
    part("replay").addEventListener("click", () => this.#begin());
  }

  /** @param {import("./story.js").Frame[]} frames */
  load(frames) {
    this.#frames = frames;
    this.#table = new Table(part("table"), frames);
    const captions = new Set(frames.map(({ caption }) => caption));
    part("captions").replaceChildren(...[...captions].map((caption) => html("p", {}, caption)));
    part("film").hidden = false;
    this.#begin();
  }

  /** For a reader who has asked for less motion, nothing plays until they press Play. */
  #begin() {
    this.#go(0, matchMedia("(prefers-reduced-motion: reduce)").matches ? "paused" : "playing");
  }

  #toggle() {
    if (this.#timer !== undefined) this.#go(this.#at, "paused");
    else this.#go(this.#isAtEnd ? 0 : this.#at, "playing");
  }

  /** @returns {boolean} */
  get #isAtEnd() {
    return this.#at === this.#frames.length - 1;
  }

  /**
   * @param {number} index
   * @param {"playing" | "paused"} state
   */
  #go(index, state) {
    this.#at = Math.max(0, Math.min(index, this.#frames.length - 1));
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (state === "playing" && !this.#isAtEnd) {
      this.#timer = setTimeout(() => this.#go(this.#at + 1, "playing"), 1000 * this.#frames[this.#at].seconds);
    }
    this.#draw();
  }

  #draw() {
    const frame = this.#frames[this.#at];
    const isPlaying = this.#timer !== undefined;
    this.#table?.show(frame);
    for (const caption of part("captions").children) caption.classList.toggle("current", caption.textContent === frame.caption);
    part("progress").setAttribute("value", String((this.#at + 1) / this.#frames.length));
    part("play").textContent = isPlaying ? "Pause" : "Play";
    // A button that was truly disabled would drop the keyboard's focus.
    part("back").setAttribute("aria-disabled", String(this.#at === 0));
    part("step").setAttribute("aria-disabled", String(this.#isAtEnd));
    // A screen reader could not keep up with every card while playing.
    const narration = isPlaying ? frame.caption : `${frame.caption} ${described(frame)}`;
    if (part("narration").textContent !== narration) part("narration").textContent = narration;
  }
}
