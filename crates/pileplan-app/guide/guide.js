// The guide: its controls, and which screen to show.

import { button, html } from "./dom.js";
import { onPress } from "./gestures.js";
import { Metronome, keepAwake, speak } from "./hands-free.js";
import { mendParts } from "./mend.js";
import { optionsDialog, paceControl } from "./options.js";
import { printedSheet } from "./print.js";
import { Progress } from "./progress.js";
import { Settings } from "./settings.js";
import { inMinutes, secondsLeft } from "./timing.js";
import { viewOf } from "./views.js";

/** Foot pedals send these. */
const TAP_KEYS = [" ", "Enter"];
const STEP_KEYS = new Map([["ArrowRight", 1], ["ArrowDown", 1], ["PageDown", 1], ["ArrowLeft", -1], ["ArrowUp", -1], ["PageUp", -1]]);
/** Milliseconds within which a second tap is taken for a slip. */
const DOUBLE_TAP = 400;
/** For each kind of screen: what the dealer is doing, and the button that goes on. */
const DOING = { "look-up": "Look up each card", "pick-up": "Pick up", sift: "", arrange: "", end: "" };
const GOING_ON = { deal: "Next", "look-up": "All dealt", "pick-up": "Picked up", sift: "All dealt", arrange: "Next", end: "Next" };
const PLAYING = { off: "Hands-free", running: "Pause", paused: "Resume" };

/**
 * What the app adds to the guide.
 * @typedef {object} Host
 * @property {HTMLElement} [leading] A button before the title.
 * @property {HTMLElement} [notice] A line under it.
 * @property {HTMLElement[]} [buttons] For Options.
 * @property {(cards?: number) => void} [reshuffle]
 * @property {() => void} [unknownOrder] Plans the same job again, for cards in any order.
 * @property {(progress: Progress) => void} [moved]
 */

class Guide {
  /** @type {{ screen: import("./script.js").Screen, view: import("./views.js").View } | undefined} */
  #shown;
  /** Whether hands-free only waits for a finger to lift. */
  #isHeld = false;

  settings = new Settings();
  metronome = new Metronome(() => this.settings.pace, () => this.go(this.progress.step + 1));

  title = html("h1");
  counter = html("p", { class: "counter" });
  left = html("span", { class: "left" });
  bar = html("progress", { max: 1, "aria-label": "Progress" });
  stage = html("section", { class: "stage", tabindex: 0, "aria-label": "The current step" });
  live = html("p", { class: "unseen", "aria-live": "assertive", "aria-atomic": "true" });
  back = button("Back", { class: "back" }, () => this.stepBy(-1));
  play = button("", { class: "play primary" }, () => this.togglePlay());
  next = button("", { class: "onward" }, (event) => this.tapNext(event));
  pace = paceControl(this.settings, () => this.showControls());
  wrong = button("Something’s wrong", { class: "wrong" }, () => this.openMend());
  controls = html("nav", { "aria-label": "Steps" }, this.back, this.wrong, this.pace.element, this.play, this.next);
  mend = html("dialog", { class: "mend", "aria-label": "Something’s wrong" });

  /**
   * @param {import("./script.js").Script} script
   * @param {Host} host
   */
  constructor(script, host) {
    this.script = script;
    this.host = host;
    this.progress = new Progress(script);
    this.menu = optionsDialog(script, this.settings, (round, move) => this.go(this.progress.stepAt(round, move || 0) ?? this.progress.step), host.buttons ?? []);
    for (const dialog of [this.menu, this.mend]) dialog.addEventListener("close", () => this.stage.focus());
    // After a tap on Back, a pedal that sends a space must still go forward.
    this.controls.addEventListener("click", (event) => event.detail > 0 && !this.mend.open && this.stage.focus());
    // Only a move is advanced by a tap, so that one tap too many cannot skip the pick-up.
    onPress(this.stage, () => (this.isDealing ? this.press() : undefined));
  }

  /** @returns {boolean} */
  get isDealing() {
    return this.progress.place.screen.action === "deal";
  }

  /** @type {import("./views.js").Tell} */
  tell = (announce, say) => {
    this.live.textContent = announce;
    if (this.settings.voice && say) speak(say);
  };

  showControls() {
    const { progress, isDealing } = this;
    const [{ screen, move }, { first, last }] = [progress.place, progress.span];
    this.title.textContent = screen.title;
    const doing = screen.action === "deal" ? `Move ${move + 1} of ${screen.moves.length}` : DOING[screen.action];
    const isByRanges = screen.action === "look-up" && screen.piles.some(({ label }) => label !== undefined);
    // A span to each part, so that a narrow screen breaks the line between them.
    const parts = [...(screen.status?.parts ?? [isByRanges ? "Deal by ranges" : doing])];
    if (!progress.saved) parts[parts.length - 1] += " (not saved)";
    this.counter.replaceChildren(...parts.map((part) => html("span", {}, part)));
    this.left.textContent = screen.status || progress.isDone ? "" : `${inMinutes(secondsLeft(this.script, progress.place, this.settings.pace))} left`;
    this.bar.value = progress.isDone ? 1 : (screen.status?.share ?? (progress.step - first) / (last - first));
    this.next.textContent = GOING_ON[screen.action];
    this.play.textContent = PLAYING[this.metronome.state];
    this.play.hidden = this.pace.element.hidden = !isDealing;
    this.controls.classList.toggle("dealing", isDealing);
    this.next.classList.toggle("primary", !isDealing);
    this.back.disabled = progress.step === 0;
    this.next.disabled = progress.isDone;
  }

  /** @returns {ReturnType<import("./views.js").View["show"]>} */
  draw() {
    const { screen, move } = this.progress.place;
    if (this.#shown?.screen !== screen) {
      const actions = { tell: this.tell, restart: () => this.go(0), reshuffle: this.host.reshuffle };
      this.#shown = { screen, view: viewOf(this.script, screen, actions) };
      this.stage.replaceChildren(this.#shown.view.element);
      this.stage.scrollTop = 0;
    }
    this.stage.dataset.handsFree = this.metronome.state;
    this.stage.style.setProperty("--beat", `${this.metronome.beat}ms`);
    this.showControls();
    return this.#shown.view.show(move, this.#isHeld ? "held" : this.metronome.state);
  }

  show() {
    if (this.progress.isDone) this.metronome.stop();
    else if (!this.isDealing) this.metronome.pause();
    const { announce, say } = this.draw();
    this.tell(announce, say);
    this.host.moved?.(this.progress);
  }

  /** @param {number} step */
  go(step) {
    const isOnward = step > this.progress.step;
    this.progress.go(step);
    // However the last card was dealt, a second tap or press must not skip picking up.
    if (isOnward && this.progress.place.screen.action === "pick-up") this.deafen();
    this.show();
  }

  deafen() {
    this.next.ariaDisabled = "true";
    setTimeout(() => (this.next.ariaDisabled = null), DOUBLE_TAP);
  }

  /** @param {number} by */
  stepBy(by) {
    const { progress, metronome, isDealing } = this;
    if (by < 0) {
      metronome.pause();
      progress.goBack();
      this.show();
      return;
    }
    if (this.next.ariaDisabled && progress.place.screen.action === "pick-up") return;
    // Hands-free goes on by itself after a pick-up. Stepping on from a pause is dealing by taps.
    if (metronome.state === "paused" && isDealing) metronome.stop();
    else if (metronome.state !== "off") metronome.start();
    this.go(Math.min(progress.span.last, progress.step + 1));
  }

  /** @param {MouseEvent} event A tap that changes the screen makes the button deaf for a moment. */
  tapNext(event) {
    if (this.next.ariaDisabled) return;
    const { screen } = this.progress.place;
    this.stepBy(1);
    if (event.detail > 0 && this.progress.place.screen !== screen) this.deafen();
  }

  pause() {
    if (this.metronome.state !== "running") return;
    this.metronome.pause();
    this.draw();
  }

  togglePlay() {
    if (this.metronome.state === "running") return this.pause();
    this.metronome.start();
    this.show();
  }

  tap() {
    if (this.isDealing && this.metronome.state !== "off") this.togglePlay();
    else this.stepBy(1);
  }

  /** @returns {import("./gestures.js").Press} Hands-free waits for as long as it lasts. */
  press() {
    const [{ step, place: { move } }, wasRunning] = [this.progress, this.metronome.state === "running"];
    this.#isHeld = wasRunning;
    this.pause();
    return {
      drag: (moves) => this.go(step - Math.min(moves, move)),
      release: (as) => {
        this.#isHeld = false;
        if (wasRunning && (as === "hold" || as === "drag")) this.togglePlay();
        else if (wasRunning) this.draw();
        else if (as === "tap" || as === "hold") this.tap();
      },
    };
  }

  openMend() {
    this.pause();
    const { progress, host: { reshuffle } } = this;
    const close = () => this.mend.close();
    /** @type {(action: (value: number) => void) => (value?: number) => void} */
    const closing = (action) => (value = 0) => {
      close();
      action(value);
    };
    this.mend.replaceChildren(...mendParts(this.script, progress.place, {
      close,
      reshuffle: reshuffle && closing(reshuffle),
      toMove: closing((move) => this.go(progress.step - progress.place.move + move)),
      rescue: closing((screen) => {
        this.metronome.stop();
        progress.rescue(screen);
        this.show();
      }),
    }));
    this.mend.showModal();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { key, target } = event;
    if (this.menu.open || this.mend.open || event.altKey || event.ctrlKey || event.metaKey) return;
    const isTyping = target instanceof HTMLInputElement && !key.startsWith("Page");
    const isPressing = target instanceof Element && target.matches("button, summary") && TAP_KEYS.includes(key);
    if (isTyping || isPressing) return;
    const by = STEP_KEYS.get(key);
    if (by !== undefined || TAP_KEYS.includes(key)) {
      event.preventDefault();
      // A pedal held down is one press.
      if (event.repeat) return;
      if (by === undefined) this.tap();
      else this.stepBy(by);
    } else if (key === "?") {
      event.preventDefault();
      this.openMend();
    } else if (this.isDealing) {
      new Map([["p", this.play], ["+", this.pace.faster], ["=", this.pace.faster], ["-", this.pace.slower]]).get(key)?.click();
    } else if (/^\S$/u.test(key)) {
      // A name typed without a tap on the box must not have its space taken for "All dealt".
      this.stage.querySelector("input")?.focus();
    }
  }

  /** @param {StorageEvent} event The same plan, moved on in another tab, moves on here too. */
  onStorage({ key, newValue }) {
    if (key !== this.progress.store.key || newValue === null) return;
    this.metronome.stop();
    this.progress.load();
    this.draw();
  }
}

/**
 * Plays `script` in `root`, from where it was left.
 * @param {HTMLElement} root
 * @param {import("./script.js").Script} script
 * @param {Host} host
 * @returns {() => void} Takes the guide down.
 */
export function mountGuide(root, script, host = {}) {
  const guide = new Guide(script, host);
  const mounted = new AbortController();
  const { signal } = mounted;
  document.addEventListener("keydown", (event) => guide.onKey(event), { signal });
  document.addEventListener("visibilitychange", () => guide.pause(), { signal });
  window.addEventListener("storage", (event) => guide.onStorage(event), { signal });
  keepAwake(signal);

  const options = button("Options", {}, () => {
    guide.pause();
    guide.menu.showModal();
  });
  const header = html("header", {}, host.leading, html("div", {}, guide.title, guide.counter), options);
  const gauge = html("div", { class: "gauge" }, guide.bar, guide.left);
  root.classList.add("guide");
  root.replaceChildren(header, host.notice ?? "", gauge, guide.stage, guide.controls, guide.menu, guide.mend, guide.live, printedSheet(script));
  guide.show();
  guide.stage.focus();
  return () => {
    guide.metronome.stop();
    mounted.abort();
    root.replaceChildren();
  };
}
