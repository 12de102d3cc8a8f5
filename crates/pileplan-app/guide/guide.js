// The guide: its controls, and which screen to show.

import { button, html } from "./dom.js";
import { Metronome, keepAwake, speak } from "./hands-free.js";
import { printedSheet } from "./print.js";
import { Progress, stored } from "./progress.js";
import { viewOf } from "./views.js";

/** Foot pedals send these. */
const STEP_KEYS = new Map([[" ", 1], ["Enter", 1], ["ArrowRight", 1], ["ArrowDown", 1], ["PageDown", 1], ["ArrowLeft", -1], ["ArrowUp", -1], ["PageUp", -1]]);
/** Milliseconds within which a second tap is taken for a slip. */
const DOUBLE_TAP = 400;
/** For each kind of screen: what the dealer is doing, and the button that goes on. */
const DOING = { "look-up": "Look up each card", "pick-up": "Pick up", sift: "", arrange: "", end: "" };
const GOING_ON = { deal: "Next", "look-up": "All dealt", "pick-up": "Picked up", sift: "All dealt", arrange: "Next", end: "Next" };

/**
 * The dealer's preferences, which are shared by all plans.
 * @returns {{ pace: HTMLInputElement, voice: HTMLInputElement, fields: HTMLElement[] }}
 */
export function preferences() {
  const store = stored("pileplan:settings", "pileplan-settings/1");
  const saved = store.read();
  const pace = html("input", { type: "range", min: 10, max: 150, step: 5, value: Number(saved.pace) || 45 });
  const voice = html("input", { type: "checkbox", checked: saved.voice === true });
  const themes = [["", "As the device"], ["light", "Light"], ["dark", "Dark"]];
  const theme = html("select", {}, ...themes.map(([value, name]) => html("option", { value, selected: saved.theme === value }, name)));
  const shown = html("span");
  const apply = () => {
    shown.textContent = `Hands-free pace: ${pace.value} cards a minute`;
    document.documentElement.style.colorScheme = theme.value;
  };
  for (const field of [pace, voice, theme]) {
    field.addEventListener("input", () => {
      apply();
      store.write({ pace: pace.valueAsNumber, voice: voice.checked, theme: theme.value });
    });
  }
  apply();
  return { pace, voice, fields: [html("label", {}, shown, pace), html("label", { class: "inline" }, voice, "Say each pile aloud"), html("label", {}, "Theme", theme)] };
}

/**
 * @param {import("./script.js").Script} script
 * @param {(round: number, move: number) => void} jump Both count from 0.
 * @returns {HTMLFormElement}
 */
function jumpForm({ screens, unit }, jump) {
  const rounds = screens[screens.length - 1].saved.round;
  const moves = screens.reduce((most, screen) => Math.max(most, screen.action === "deal" ? screen.moves.length : 0), 0);
  const round = html("input", { type: "number", min: 1, max: rounds, value: 1, required: true, name: "round" });
  const move = html("input", { type: "number", min: 1, max: moves, value: 1, required: true, name: "move" });
  const form = html("form", { class: "jump" }, html("label", {}, unit === "step" ? "Step" : "Round", round), moves > 0 && html("label", {}, "Move", move), html("button", {}, "Jump"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    jump(round.valueAsNumber - 1, move.valueAsNumber - 1);
  });
  return form;
}

/**
 * Plays `script` in `root`, from where it was left.
 * @param {HTMLElement} root
 * @param {import("./script.js").Script} script
 * @param {{ leading?: HTMLElement, actions?: HTMLElement[] }} extras The host's own buttons.
 * @returns {() => void} Takes the guide down.
 */
export function mountGuide(root, script, { leading, actions = [] } = {}) {
  const progress = new Progress(script);
  const { pace, voice, fields } = preferences();
  const metronome = new Metronome(() => pace.valueAsNumber, () => go(progress.step + 1));
  const mounted = new AbortController();
  const hasMoves = script.screens.some(({ action }) => action === "deal");

  const [title, counter] = [html("h1"), html("p", { class: "counter" })];
  const bar = html("progress", { max: Math.max(1, progress.steps), "aria-label": "Progress" });
  const stage = html("section", { class: "stage", tabindex: 0, "aria-label": "The current step" });
  const live = html("p", { class: "unseen", "aria-live": "assertive", "aria-atomic": "true" });
  const back = button("Back", {}, () => stepBy(-1));
  const next = button("", { class: "primary" }, tapOn);
  const play = button("", { hidden: !hasMoves }, () => {
    if (metronome.running) metronome.stop();
    else metronome.start();
    showControls();
  });
  const jump = jumpForm(script, (round, move) => {
    menu.close();
    go(progress.stepAt(round, move) ?? progress.step);
    stage.focus();
  });
  const print = button("Print", {}, () => {
    menu.close();
    window.print();
  });
  const menu = html("dialog", { "aria-label": "Options" }, html("p", {}, script.summary), progress.steps > 0 && jump, ...fields,
    html("div", { class: "row" }, print, ...actions, button("Close", { class: "primary" }, () => menu.close())));
  menu.addEventListener("close", () => stage.focus());
  const options = button("Options", {}, () => {
    pause();
    menu.showModal();
  });

  /** @type {{ screen: import("./script.js").Screen, view: import("./views.js").View } | undefined} */
  let shown;

  /** @type {(announce: string, say: string) => void} */
  function tell(announce, say) {
    live.textContent = announce;
    if (voice.checked && say) speak(say);
  }

  function pause() {
    metronome.stop();
    showControls();
  }

  function showControls() {
    const { screen, move } = progress.place;
    title.textContent = screen.title;
    const doing = screen.action === "deal" ? `Move ${move + 1} of ${screen.moves.length}` : DOING[screen.action];
    const isByRanges = screen.action === "look-up" && screen.piles.some(({ label }) => label !== undefined);
    const text = (screen.status?.text ?? (isByRanges ? "Deal by ranges" : doing)) + (progress.saved ? "" : " (not saved)");
    counter.replaceChildren(...text.split(/(?=about )/).map((part) => html("span", {}, part)));
    bar.value = screen.action === "end" ? bar.max : screen.status ? screen.status.share * bar.max : progress.step;
    next.textContent = GOING_ON[screen.action];
    play.textContent = metronome.running ? "Pause" : "Hands-free";
    [back.disabled, next.disabled, play.disabled] = [progress.step === 0, screen.action === "end", screen.action !== "deal"];
  }

  function show() {
    const { screen, move } = progress.place;
    if (shown?.screen !== screen) {
      shown = { screen, view: viewOf(script, screen, { tell, restart: () => go(0) }) };
      stage.replaceChildren(shown.view.element);
      stage.scrollTop = 0;
    }
    if (screen.action !== "deal") metronome.stop();
    showControls();
    const { announce, say } = shown.view.show(move);
    tell(announce, say);
  }

  /** @param {number} step */
  function go(step) {
    progress.go(step);
    show();
  }

  /** @param {number} by Stepping back stops the timer; stepping on restarts its beat. */
  function stepBy(by) {
    if (by < 0) metronome.stop();
    else if (metronome.running) metronome.start();
    go(progress.step + by);
  }

  /** @param {MouseEvent} event A tap that changes the screen makes the button deaf for a moment. */
  function tapOn(event) {
    if (next.ariaDisabled) return;
    const { screen } = progress.place;
    stepBy(1);
    if (event.detail === 0 || progress.place.screen === screen) return;
    next.ariaDisabled = "true";
    setTimeout(() => (next.ariaDisabled = null), DOUBLE_TAP);
  }

  // Only a move is advanced by a tap, so that one tap too many cannot skip the pick-up.
  stage.addEventListener("click", (event) => {
    const onButton = event.target instanceof Element && event.target.closest("button");
    if (progress.place.screen.action === "deal" && !onButton) stepBy(1);
  });
  const controls = html("nav", { "aria-label": "Steps" }, back, play, next);
  // After a tap on Back, a pedal that sends a space must still go forward.
  controls.addEventListener("click", (event) => event.detail > 0 && stage.focus());
  document.addEventListener("keydown", (event) => {
    const by = STEP_KEYS.get(event.key);
    if (menu.open || event.altKey || event.ctrlKey || event.metaKey) return;
    const typing = event.target instanceof HTMLInputElement && !event.key.startsWith("Page");
    const pressing = event.target instanceof Element && event.target.matches("button, summary") && [" ", "Enter"].includes(event.key);
    if (typing || pressing) return;
    // A name typed without a tap on the box must not have its space taken for "All dealt".
    if (/^\S$/u.test(event.key)) stage.querySelector("input")?.focus();
    if (event.key === "p" && hasMoves) play.click();
    if (by === undefined) return;
    event.preventDefault();
    // A pedal held down is one press.
    if (!event.repeat) stepBy(by);
  }, { signal: mounted.signal });
  document.addEventListener("visibilitychange", pause, { signal: mounted.signal });

  root.classList.add("guide");
  root.replaceChildren(html("header", {}, leading, html("div", {}, title, counter), options), bar, stage, controls, menu, live, printedSheet(script));
  keepAwake(mounted.signal);
  show();
  stage.focus();
  return () => {
    metronome.stop();
    mounted.abort();
    root.replaceChildren();
  };
}
