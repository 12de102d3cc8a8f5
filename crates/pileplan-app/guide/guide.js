// The guide on a page: it draws a session, and passes on the dealer's taps and keys.

import { keepAwake } from "./awake.js";
import { Controls, Heading } from "./controls.js";
import { button, html } from "./dom.js";
import { onPress } from "./gestures.js";
import { speak } from "./hands-free.js";
import { mismatchParts, scrollToUnseenSpot } from "./intro.js";
import { commandOf } from "./keys.js";
import { mendParts } from "./mend.js";
import { optionsParts } from "./options.js";
import { printedSheet } from "./print.js";
import { Progress } from "./progress.js";
import { Session } from "./session.js";
import { Settings } from "./settings.js";
import { viewOf } from "./views.js";

/** Milliseconds within which a second tap is taken for a slip. */
const DOUBLE_TAP = 400;
/** Milliseconds within which a tap after the last card is still part of dealing. Nobody picks up so fast. */
const TAP_TOO_MANY = 1500;

/**
 * What the app adds to the guide.
 * @typedef {object} Host
 * @property {string} [jobName] For paper, where the headline does not say which job this is.
 * @property {HTMLElement} [leading] A button before the title.
 * @property {HTMLElement} [notice] A line under it.
 * @property {HTMLElement[]} [buttons] For Options.
 * @property {(cards?: number) => void} [reshuffle]
 * @property {() => void} [unknownOrder] Plans the same job again, for cards in any order.
 * @property {(progress: Progress) => void} [moved]
 */

class Guide {
  /** @type {{ scene: import("./views.js").Scene, screen: import("./script.js").Screen, view: import("./views.js").View } | undefined} */
  #shown;

  settings = new Settings();
  heading = new Heading();
  controls = new Controls(this.settings, {
    back: () => (this.controls.back.ariaDisabled ? undefined : this.session.back()),
    wrong: () => this.openMend(),
    play: () => this.session.togglePlay(),
    onward: (event) => this.tapOnward(event),
    ranOut: () => this.session.ranOut(),
    paced: () => this.drawFrame(),
  });
  stage = html("section", { class: "stage", tabindex: 0, "aria-label": "The current step" });
  undo = html("p", { class: "banner jumped", hidden: true });
  live = html("p", { class: "unseen", "aria-live": "assertive", "aria-atomic": "true" });
  menu = html("dialog", { "aria-label": "Options" });
  mend = html("dialog", { class: "mend", "aria-label": "Something’s wrong" });

  /**
   * @param {import("./script.js").Script} script
   * @param {Host} host
   */
  constructor(script, host) {
    this.host = host;
    this.progress = new Progress(script);
    this.session = new Session(this.progress, () => this.settings.pace, { moved: () => this.show(), paused: () => this.draw() });
    for (const dialog of [this.menu, this.mend]) dialog.addEventListener("close", () => this.focusStage());
    // Only a move is advanced by a tap, so that one tap too many cannot skip the pick-up.
    onPress(this.stage, () => (this.session.scene === "deal" ? this.session.press() : undefined));
  }

  /** @returns {boolean} */
  get isInDialog() {
    return this.menu.open || this.mend.open;
  }

  /** @returns {boolean} Whether going on is ignored for a moment. */
  get isDeaf() {
    return this.controls.onward.ariaDisabled === "true";
  }

  /** @type {import("./views.js").Tell} */
  tell = (announce, say) => {
    this.live.textContent = announce;
    if (this.settings.voice && say) speak(say);
  };

  focusStage() {
    this.stage.focus({ preventScroll: true });
  }

  drawFrame() {
    const { progress, session } = this;
    const { scene, jumpedFrom, canGoBack } = session;
    this.heading.show(scene, progress, this.settings.pace);
    this.controls.show(scene, progress, { handsFree: session.metronome.state, canGoBack });
    this.undo.hidden = !jumpedFrom;
    if (jumpedFrom) {
      const from = html("span", {}, `Jumped from ${progress.describe(jumpedFrom)}.`);
      this.undo.replaceChildren(from, button("Undo", {}, () => session.undoJump()));
    }
  }

  /** @returns {ReturnType<import("./views.js").View["show"]>} */
  draw() {
    const { session, progress } = this;
    const { scene, pulse } = session;
    const { screen, move } = progress.place;
    if (this.#shown?.screen !== screen || this.#shown.scene !== scene) {
      const view = viewOf(scene, progress, {
        tell: this.tell,
        restart: () => session.restart(),
        count: (cards) => session.count(cards),
        reshuffle: this.host.reshuffle,
      });
      // However the last card was dealt, a second tap or press must not skip picking up.
      if (this.#shown?.scene === "deal" && scene === "pick-up") this.deafen(this.controls.onward, TAP_TOO_MANY);
      // Back now lies where "Hand is empty" did.
      if (this.#shown?.scene === "deal" && scene === "count") this.deafen(this.controls.back, DOUBLE_TAP);
      this.#shown = { scene, screen, view };
      this.stage.replaceChildren(view.element);
      this.stage.scrollTop = 0;
    }
    this.stage.dataset.handsFree = pulse.handsFree;
    this.stage.style.setProperty("--beat", `${session.metronome.beat}ms`);
    this.drawFrame();
    return this.#shown.view.show(move, pulse);
  }

  show() {
    const { announce, say } = this.draw();
    this.tell(announce, say);
    this.host.moved?.(this.progress);
  }

  /**
   * @param {HTMLElement} control
   * @param {number} milliseconds
   */
  deafen(control, milliseconds) {
    if (control.ariaDisabled) return;
    control.ariaDisabled = "true";
    setTimeout(() => (control.ariaDisabled = null), milliseconds);
  }

  /** @returns {boolean} Whether there were cards to check below the screen's edge, which are now in view. */
  showsMoreToCheck() {
    return this.session.scene === "spot-check" && scrollToUnseenSpot(this.stage);
  }

  /** @param {MouseEvent} event A tap that changes the screen makes the button deaf for a moment. */
  tapOnward(event) {
    if (this.isDeaf || this.showsMoreToCheck()) return;
    const before = this.#shown;
    this.session.onward();
    const isByFinger = event.detail > 0;
    if (isByFinger && this.#shown !== before) this.deafen(this.controls.onward, DOUBLE_TAP);
  }

  openOptions() {
    const { session, menu } = this;
    session.pause();
    menu.replaceChildren(optionsParts(this.progress, this.settings, {
      jump: (step) => session.jump(step),
      returnTo: (mark) => session.returnTo(mark),
      close: () => menu.close(),
    }, this.host.buttons ?? []));
    menu.showModal();
  }

  openMend() {
    const { session, progress, mend } = this;
    const { reshuffle, unknownOrder } = this.host;
    session.pause();
    const close = () => mend.close();
    /** @type {(action: (value: number) => void) => (value: number) => void} */
    const closing = (action) => (value) => {
      close();
      action(value);
    };
    const actions = {
      close,
      unknownOrder,
      reshuffle: reshuffle && closing(reshuffle),
      rescue: closing((screen) => session.rescue(screen)),
      toScreen: closing((screen) => session.jump(progress.starts[screen])),
      toMove: closing((move) => session.jump(progress.step - progress.place.move + move)),
    };
    const parts = session.scene === "spot-check" ? mismatchParts(progress.script, actions) : mendParts(progress, actions);
    mend.replaceChildren(...parts);
    mend.showModal();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { session, controls } = this;
    const command = this.isInDialog ? undefined : commandOf(event, !controls.play.hidden);
    if (command === undefined) return;
    // A name typed without a tap on the box must not have its space taken for "All dealt".
    if (command === "type") return this.stage.querySelector("input")?.focus();
    event.preventDefault();
    if (command === "faster" || command === "slower") return controls.pace[command].click();
    // A pedal held down is one press.
    if (event.repeat) return;
    if ((command === "tap" || command === "onward") && this.showsMoreToCheck()) return;
    const wouldSkipPickUp = this.isDeaf && session.scene === "pick-up";
    switch (command) {
      case "tap": return wouldSkipPickUp ? undefined : session.tap();
      case "onward": return wouldSkipPickUp ? undefined : session.onward();
      case "back": return session.back();
      case "play": return session.togglePlay();
      case "ranOut": return session.ranOut();
      case "wrong": return controls.wrong.hidden ? undefined : this.openMend();
    }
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
  const { session, heading } = guide;
  const mounted = new AbortController();
  const { signal } = mounted;
  document.addEventListener("keydown", (event) => guide.onKey(event), { signal });
  document.addEventListener("visibilitychange", () => session.interrupt(), { signal });
  // The same plan, moved on in another tab, moves on here too.
  window.addEventListener("storage", ({ key, newValue }) => {
    if (key === guide.progress.store.key && newValue !== null) session.reload();
  }, { signal });
  // After a tap on Back, a pedal that sends a space must still go forward.
  root.addEventListener("click", ({ detail, target }) => {
    const isOnButton = target instanceof HTMLButtonElement && !guide.stage.contains(target);
    if (detail > 0 && isOnButton && !guide.isInDialog) guide.focusStage();
  }, { signal });

  const options = button("Options", {}, () => guide.openOptions());
  root.classList.add("guide");
  root.replaceChildren(
    html("header", {}, host.leading, html("div", {}, heading.title, heading.counter), options),
    host.notice ?? "",
    keepAwake(signal),
    heading.gauge,
    guide.undo,
    guide.stage,
    guide.controls.element,
    guide.menu,
    guide.mend,
    guide.live,
    printedSheet({ ...script, jobName: host.jobName }),
  );
  guide.show();
  guide.focusStage();
  return () => {
    session.metronome.stop();
    mounted.abort();
    root.replaceChildren();
  };
}
