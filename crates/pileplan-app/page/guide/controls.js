// What surrounds each screen: the heading and the gauge above it, and the buttons beneath.

import { PACE, changeSettings } from "../common/settings.js";
import { button, h } from "../common/ui.js";
import { duration } from "../common/words.js";
import { scrollToUnseenSpot } from "./intro/view.js";
import { isUncounted, placeOf, sceneOf } from "./place.js";
import { screensOfPlan, stepsOn } from "./script.js";
import { atOwnPace, secondsLeft } from "./timing.js";
import { back, canGoBack, miss, onward, openDialog, ranOut, stopHandsFree, togglePlay } from "./update.js";

/** @import { Settings } from "../common/settings.js" */
/** @import { View } from "../common/ui.js" */
/** @import { Guide, Host, Scene, Screen } from "./state.d.ts" */

/** The button that goes on. @type {Partial<Record<Scene, string>>} */
const GOING_ON = {
  "spot-check": "They all match",
  layout: "Start",
  deal: "Next",
  "look-up": "All dealt",
  "pick-up": "Picked up",
  sift: "All dealt",
  arrange: "Next",
  guess: "Next",
};
const PLAYING = { off: "Hands-free", running: "Pause", paused: "Resume" };

/** @type {(guide: Guide) => boolean} */
const isIntro = (guide) => ["spot-check", "layout"].includes(sceneOf(guide));
/** @type {(guide: Guide) => boolean} */
export const canPlay = (guide) => ["deal", "layout"].includes(sceneOf(guide)) && placeOf(guide).screen.action === "deal";
/** @type {(guide: Guide) => boolean} */
export const canMend = (guide) => !["layout", "count"].includes(sceneOf(guide));

/** Any cards to check that are below the screen's edge come first. @type {(guide: Guide, step: (guide: Guide) => void) => void} */
export function goOn(guide, step) {
  if (!scrollToUnseenSpot()) step(guide);
}

/** @type {(settings: Settings, steps: number) => void} */
export function changePace(settings, steps) {
  changeSettings(settings, { pace: Math.max(PACE.slowest, Math.min(PACE.fastest, settings.pace + steps * PACE.step)) });
}

/** What the dealer is doing. A narrow screen breaks the line between the parts. @type {(guide: Guide) => string[]} */
function doing(guide) {
  const place = placeOf(guide);
  const { script, screen, move } = place;
  if (isIntro(guide)) return [script.headline];
  if (sceneOf(guide) === "count") return [screen.action === "deal" ? "Finding your place" : "Your hand is empty"];
  const done = screen.action === "walk" ? `${move} of ${screen.status?.done} done` : screen.status?.done;
  if (done) return [`${done}, `, `about ${duration(atOwnPace(guide.paces, secondsLeft(place, 0)))} left`];
  if (screen.action === "deal") return [isUncounted(guide) ? `Move ${move + 1}` : `Move ${move + 1} of ${screen.moves.length}`];
  if (screen.action === "look-up") return [screen.piles.some(({ label }) => label !== undefined) ? "Deal by ranges" : "Look up each card"];
  return screen.action === "pick-up" ? ["Pick up"] : [];
}

/** @type {(guide: Guide, host: Host) => View} */
export function headingView(guide, { isOffline }) {
  const remark = guide.isSaved ? isOffline && " (offline)" : " (not saved)";
  const parts = [...doing(guide), ...(remark ? [remark] : [])];
  return h(
    "div",
    h("h1", isIntro(guide) ? "Before you start" : placeOf(guide).screen.title),
    h(
      "p.counter",
      parts.map((part) => h("span", part)),
    ),
  );
}

/** @type {(guide: Guide, settings: Settings) => View} */
export function gaugeView(guide, { pace }) {
  const place = placeOf(guide);
  const { script, screen, move } = place;
  const planScreens = screensOfPlan(script, screen);
  /** @type {(screens: Screen[]) => number} */
  const steps = (screens) => screens.reduce((total, each) => total + stepsOn(each), 0);
  const isDone = screen.action === "end";
  const { status } = screen;
  const ofTime = status && 1 - ((1 - status.share) * secondsLeft(place, pace)) / Math.max(1, status.seconds);
  const share = isDone ? 1 : (ofTime ?? (steps(planScreens.slice(0, planScreens.indexOf(screen))) + move) / (steps(planScreens) - 1));
  const left = !screen.status && !isDone && `${isUncounted(guide) ? "up to " : ""}${duration(secondsLeft(place, pace))} left`;
  return h("div.gauge", h("progress", { max: 1, value: share, "aria-label": "Progress" }), h("span.left", left));
}

/** @type {(settings: Settings) => View} */
function paceView(settings) {
  return h(
    "div.pace",
    button("−", () => changePace(settings, -1), { "aria-label": "Slower" }),
    h("output", h("b", settings.pace), " a minute"),
    button("+", () => changePace(settings, 1), { "aria-label": "Faster" }),
  );
}

/** @type {(guide: Guide) => string | undefined} */
function wordsToGoOn(guide) {
  const scene = sceneOf(guide);
  const { screen } = placeOf(guide);
  if (scene === "layout" && canPlay(guide)) return "Deal by tapping";
  if (screen.action === "walk") return screen.takes ? "Taken" : "Filed";
  return screen.action === "guess" && screen.turn.held && screen.piles.length > 0 ? GOING_ON.sift : GOING_ON[scene];
}

/** @type {(guide: Guide, settings: Settings) => View} */
export function controlsView(guide, settings) {
  const scene = sceneOf(guide);
  const isDealing = scene === "deal";
  const { screen, move } = placeOf(guide);
  const isPulling = screen.action === "walk" && screen.takes;
  const goingOn = wordsToGoOn(guide);
  return h(
    "nav",
    { "aria-label": "Steps", class: isDealing ? "dealing" : undefined },
    isPulling && button(screen.visits[move].ifAbsent, () => miss(guide), { class: "wrong not-there" }),
    canMend(guide) &&
      !isPulling &&
      button(scene === "spot-check" ? "No, they differ" : "Something’s wrong", () => openDialog(guide, "mend"), { class: "wrong" }),
    isDealing &&
      (guide.handsFree === "paused" ? button("Deal by tapping", () => stopHandsFree(guide), { class: "by-taps" }) : paceView(settings)),
    (canGoBack(guide) || !isIntro(guide)) &&
      button("Back", () => back(guide), { class: "back", disabled: !canGoBack(guide) && scene !== "count" }),
    canPlay(guide) && button(isDealing ? PLAYING[guide.handsFree] : "Deal hands-free", () => togglePlay(guide), { class: "play primary" }),
    goingOn && button(goingOn, () => goOn(guide, onward), { class: canPlay(guide) ? "onward" : "onward primary" }),
    isDealing && isUncounted(guide) && button("Hand is empty", () => ranOut(guide), { class: "ran-out" }),
  );
}
