// What surrounds each screen: the heading and the gauge above it, and the buttons beneath.

import { button, html } from "./dom.js";
import { PACE } from "./settings.js";
import { inMinutes, secondsLeft } from "./timing.js";

/** @typedef {import("./views.js").Scene} Scene */
/** @typedef {import("./progress.js").Progress} Progress */

/** The button that goes on. @type {Record<Scene, string>} */
const GOING_ON = {
  "spot-check": "They all match",
  layout: "Start",
  deal: "Next",
  "look-up": "All dealt",
  count: "Next",
  "pick-up": "Picked up",
  sift: "All dealt",
  arrange: "Next",
  end: "Next",
};
const PLAYING = { off: "Hands-free", running: "Pause", paused: "Resume" };

/**
 * @param {Scene} scene
 * @param {Progress} progress
 * @returns {string[]} What the dealer is doing. A narrow screen breaks the line between the parts.
 */
function doing(scene, { script, place: { screen, move }, isUncounted }) {
  if (scene === "spot-check" || scene === "layout") return [script.headline];
  if (scene === "count") return ["Your hand is empty"];
  if (screen.status) return screen.status.parts;
  switch (screen.action) {
    case "deal": return [isUncounted ? `Move ${move + 1}` : `Move ${move + 1} of ${screen.moves.length}`];
    case "look-up": return [screen.piles.some(({ label }) => label !== undefined) ? "Deal by ranges" : "Look up each card"];
    case "pick-up": return ["Pick up"];
    default: return [""];
  }
}

/** Where the dealer is, and how long the rest will take. */
export class Heading {
  title = html("h1");
  counter = html("p", { class: "counter" });
  left = html("span", { class: "left" });
  bar = html("progress", { max: 1, "aria-label": "Progress" });
  gauge = html("div", { class: "gauge" }, this.bar, this.left);

  /**
   * @param {Scene} scene
   * @param {Progress} progress
   * @param {number} pace
   */
  show(scene, progress, pace) {
    const { script, place, span, isDone } = progress;
    const { title, status } = place.screen;
    const isIntro = scene === "spot-check" || scene === "layout";
    this.title.textContent = isIntro ? "Before you start" : title;

    const parts = [...doing(scene, progress)];
    if (!progress.saved) parts[parts.length - 1] += " (not saved)";
    this.counter.replaceChildren(...parts.map((part) => html("span", {}, part)));

    const share = status?.share ?? (progress.step - span.first) / (span.last - span.first);
    this.bar.value = isDone ? 1 : share;
    const time = `${progress.isUncounted ? "up to " : ""}${inMinutes(secondsLeft(script, place, pace))} left`;
    this.left.textContent = status || isDone ? "" : time;
  }
}

/**
 * @param {import("./settings.js").Settings} settings
 * @param {() => void} changed
 * @returns {{ element: HTMLElement, faster: HTMLElement, slower: HTMLElement }}
 */
function paceControl(settings, changed) {
  const shown = html("b", {}, settings.pace);
  /** @param {number} by */
  const change = (by) => {
    settings.change({ pace: Math.max(PACE.slowest, Math.min(PACE.fastest, settings.pace + by)) });
    shown.textContent = String(settings.pace);
    changed();
  };
  const slower = button("−", { "aria-label": "Slower" }, () => change(-PACE.step));
  const faster = button("+", { "aria-label": "Faster" }, () => change(PACE.step));
  const element = html("div", { class: "pace" }, slower, html("output", {}, shown, " a minute"), faster);
  return { element, faster, slower };
}

/** The buttons. */
export class Controls {
  /**
   * @param {import("./settings.js").Settings} settings
   * @param {Record<"back" | "wrong" | "play" | "ranOut" | "paced", () => void> & { onward(event: MouseEvent): void }} on
   */
  constructor(settings, on) {
    this.back = button("Back", { class: "back" }, on.back);
    this.wrong = button("", { class: "wrong" }, on.wrong);
    this.play = button("", { class: "play primary" }, on.play);
    this.onward = button("", { class: "onward" }, on.onward);
    this.ranOut = button("Hand is empty", { class: "ran-out" }, on.ranOut);
    this.pace = paceControl(settings, on.paced);
    this.element = html("nav", { "aria-label": "Steps" }, this.wrong, this.pace.element, this.back, this.play, this.onward, this.ranOut);
  }

  /**
   * @param {Scene} scene
   * @param {Progress} progress
   * @param {{ handsFree: keyof PLAYING, canGoBack: boolean }} state
   */
  show(scene, progress, { handsFree, canGoBack }) {
    const isLayout = scene === "layout";
    const canPlay = scene === "deal" || (isLayout && progress.place.screen.action === "deal");
    this.element.classList.toggle("dealing", scene === "deal");

    this.back.disabled = !canGoBack;
    this.back.hidden = !canGoBack && (isLayout || scene === "spot-check");
    this.wrong.textContent = scene === "spot-check" ? "No, they differ" : "Something’s wrong";
    this.wrong.hidden = isLayout || scene === "count";
    this.pace.element.hidden = scene !== "deal";
    this.play.textContent = isLayout ? "Deal hands-free" : PLAYING[handsFree];
    this.play.hidden = !canPlay;
    this.onward.textContent = isLayout && canPlay ? "Deal by tapping" : GOING_ON[scene];
    this.onward.classList.toggle("primary", !canPlay);
    this.onward.hidden = scene === "count" || scene === "end";
    this.ranOut.hidden = !(scene === "deal" && progress.isUncounted);
  }
}
