// What each tap does: the dealer's place, the screens before it, and hands-free, with nothing drawn.

import { Metronome } from "./hands-free.js";
import { introsOf } from "./intro.js";
import { deckSize } from "./script.js";

export class Session {
  /** Whether hands-free only waits for a finger to lift. */
  #isHeld = false;
  /** Whether the dealer has made no move since coming back or jumping. */
  #isUnsure;
  /** How many of the screens before the first move are passed. That is not saved: they are quick to pass again. */
  #introsPassed = 0;
  #intros;
  /** Where the last jump left from, until the dealer goes on. @type {import("./progress.js").Mark | undefined} */
  jumpedFrom;

  /**
   * @param {import("./progress.js").Progress} progress
   * @param {() => number} pace
   * @param {{ moved(): void, paused(): void }} listener
   */
  constructor(progress, pace, listener) {
    this.progress = progress;
    this.listener = listener;
    this.#intros = introsOf(progress.script);
    this.#isUnsure = progress.step > 0;
    if (progress.step > 0) this.#passIntros();
    this.metronome = new Metronome(pace, { counted: listener.moved, tick: () => this.#go(progress.step + 1) });
  }

  /** @returns {import("./views.js").Scene} */
  get scene() {
    const { step, needsCount, place } = this.progress;
    if (step === 0 && this.#introsPassed < this.#intros.length) return this.#intros[this.#introsPassed];
    return needsCount ? "count" : place.screen.action;
  }

  /** @returns {import("./views.js").Pulse} */
  get pulse() {
    return {
      handsFree: this.#isHeld ? "held" : this.metronome.state,
      countIn: this.metronome.countIn[0],
      isUnsure: this.#isUnsure && this.progress.step > 0,
      isUncounted: this.progress.isUncounted,
    };
  }

  /** @returns {boolean} */
  get canGoBack() {
    return this.progress.step > 0 || this.#introsPassed > 0;
  }

  onward() {
    const { scene, progress, metronome } = this;
    if (scene === "count" || scene === "end") return;
    if (scene === "spot-check" || scene === "layout") {
      this.#introsPassed += 1;
      this.#settle();
      return;
    }
    // Hands-free goes on by itself after a pick-up. Stepping on from a pause is dealing by taps.
    if (metronome.state === "paused" && scene === "deal") metronome.stop();
    else if (metronome.state !== "off") metronome.start();
    this.#go(progress.step + 1);
  }

  back() {
    if (this.progress.step === 0) {
      this.metronome.stop();
      this.#introsPassed = Math.max(0, this.#introsPassed - 1);
    } else {
      this.metronome.pause();
      this.progress.goBack();
    }
    this.#settle();
  }

  /** A tap on the table, or a foot pedal. */
  tap() {
    if (this.scene === "deal" && this.metronome.state !== "off") this.togglePlay();
    else this.onward();
  }

  togglePlay() {
    if (this.metronome.state === "running") return this.pause();
    this.#passIntros();
    this.metronome.start();
    this.#settle();
  }

  pause() {
    if (this.metronome.state !== "running") return;
    this.metronome.pause();
    this.listener.paused();
  }

  /** The page was hidden, or the screen slept. */
  interrupt() {
    this.metronome.pause();
    this.#isUnsure = true;
    if (this.scene === "deal") this.listener.paused();
  }

  /** @returns {import("./gestures.js").Press} Hands-free waits for as long as it lasts. */
  press() {
    const { step, place: { move } } = this.progress;
    const wasRunning = this.metronome.state === "running";
    this.#isHeld = wasRunning;
    this.pause();
    return {
      drag: (moves) => this.#go(step - Math.min(moves, move)),
      release: (as) => {
        this.#isHeld = false;
        if (wasRunning && (as === "hold" || as === "drag")) this.togglePlay();
        else if (wasRunning) this.listener.paused();
        else if (as === "tap" || as === "hold") this.tap();
      },
    };
  }

  /** The cards of an uncounted deck have run out. */
  ranOut() {
    const { progress } = this;
    if (this.scene === "deal" && progress.isUncounted) this.#go(deckSize(progress.script));
  }

  /** @param {number} cards */
  count(cards) {
    this.progress.count(cards);
    this.#settle();
  }

  /** @param {number} step */
  jump(step) {
    this.#leap(() => this.progress.jump(step));
  }

  /** @param {import("./progress.js").Mark} mark */
  returnTo(mark) {
    this.#leap(() => this.progress.returnTo(mark));
  }

  undoJump() {
    if (!this.jumpedFrom) return;
    this.progress.returnTo(this.jumpedFrom);
    this.#settle({ isUnsure: true });
  }

  /** @param {number} screen */
  rescue(screen) {
    this.metronome.stop();
    this.#leap(() => this.progress.rescue(screen));
  }

  restart() {
    this.#introsPassed = 0;
    const jumpedFrom = this.progress.mark;
    this.progress.jump(0);
    this.#settle({ jumpedFrom });
  }

  /** Takes up the place that another tab has saved. */
  reload() {
    this.metronome.stop();
    this.progress.load();
    this.#isUnsure = true;
    this.listener.paused();
  }

  #passIntros() {
    this.#introsPassed = this.#intros.length;
  }

  /** @param {() => void} change A jump of some kind. */
  #leap(change) {
    const { mark, step } = this.progress;
    change();
    // A failed spot check is passed only by a chart, so coming back from that must show it again.
    if (this.progress.span.first === 0 && step === 0) this.#passIntros();
    this.#settle({ isUnsure: true, jumpedFrom: this.progress.step === step ? undefined : mark });
  }

  /** @param {number} step */
  #go(step) {
    this.progress.go(step);
    this.#settle();
  }

  /** @param {{ isUnsure?: boolean, jumpedFrom?: import("./progress.js").Mark }} arrival */
  #settle({ isUnsure = false, jumpedFrom } = {}) {
    this.#isUnsure = isUnsure;
    this.jumpedFrom = jumpedFrom;
    if (this.scene === "end") this.metronome.stop();
    else if (this.scene !== "deal") this.metronome.pause();
    this.listener.moved();
  }
}
