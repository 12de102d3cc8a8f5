// What runs beside a guide that is on show: storage, the beat of hands-free, the screen's lock, and the page's events.

import { afterDrawing, onChange, update } from "../common/update.js";
import { keepAwake } from "./awake.js";
import { goesOn, onKey } from "./keys.js";
import { sceneOf } from "./place.js";
import { savePlace } from "./saved.js";
import { beatOf, focusStage, screenName } from "./view.js";
import { interrupt, tick } from "./update.js";

/** @import { Settings } from "../common/settings.js" */
/** @import { Guide } from "./state.d.ts" */

/** Milliseconds within which a tap after the last card is still part of dealing. Nobody picks up so fast. */
const TAP_TOO_MANY = 1500;

let timer = 0;
let awake = new AbortController();
/** The warning is not shown again for each new shuffle. */
let wasWarned = false;
let last = { scene: "", round: 0, dealtAt: -Infinity };

/** The timer starts anew for each `beat`. @type {(beat: string, running: Guide | undefined, settings: Settings) => void} */
function startBeat(beat, running, settings) {
  clearTimeout(timer);
  if (running) timer = setTimeout(() => update(() => tick(running)), beatOf(running, settings));
}
const keepTime = onChange(startBeat);

const lockScreen = onChange((/** @type {Guide | undefined} */ guide) => {
  awake.abort();
  awake = new AbortController();
  if (!guide) return;
  keepAwake(awake.signal, () => {
    if (!wasWarned) update(() => (guide.maySleep = true));
    wasWarned = true;
  });
});

/** Each new screen starts at its top, with the focus where a pedal's keys go on. */
const arrive = onChange((/** @type {string | undefined} */ name, /** @type {Guide | undefined} */ guide) => {
  const scene = guide ? sceneOf(guide) : "";
  const round = guide?.mark.round ?? 0;
  const isDealt = last.scene === "deal" && ["pick-up", "count", "end"].includes(scene) && round >= last.round && !guide?.jumpedFrom;
  last = { scene, round, dealtAt: isDealt ? performance.now() : -Infinity };
  if (guide && !guide.dialog) afterDrawing(focusStage);
});

/** Whether it would answer the screen after a round, which has only just come. @type {(event: Event) => boolean} */
export function isTooSoon(event) {
  if (performance.now() - last.dealtAt >= TAP_TOO_MANY) return false;
  if (event instanceof KeyboardEvent) return goesOn(event.key);
  // Any button may now stand where Next was.
  return event.target instanceof Element && event.target.closest(".stage, nav") !== null;
}

/** Call this before each drawing, with the guide that is on show, if any. @type {(guide: Guide | undefined, settings: Settings) => void} */
export function followGuide(guide, settings) {
  if (guide) savePlace(guide);
  const isRunning = guide?.handsFree === "running" && !guide.isHeld;
  keepTime(JSON.stringify([guide?.mark, guide?.countIn]), isRunning ? guide : undefined, settings);
  lockScreen(guide);
  arrive(guide && screenName(guide), guide);
}

/** @type {(onShow: () => Guide | undefined, settings: Settings) => void} */
export function listenForGuide(onShow, settings) {
  /** @type {<E>(change: (guide: Guide, event: E) => unknown) => (event: E) => void} */
  const withGuide = (change) => (event) => {
    const guide = onShow();
    if (guide) update(() => change(guide, event));
  };
  document.addEventListener("keydown", (event) => {
    const guide = onShow();
    if (guide) onKey(guide, settings, event);
  });
  document.addEventListener("visibilitychange", withGuide(interrupt));
  window.addEventListener(
    "beforeprint",
    withGuide((guide) => (guide.wasPrinted = true)),
  );
  window.speechSynthesis?.addEventListener?.("voiceschanged", () => update());
}
