// Which view draws each of the guide's screens.

import { countView } from "./count-view.js";
import { AHEAD_CAPTIONS, dealView } from "./deal-view.js";
import { endView } from "./end-view.js";
import { layoutView, spotCheckView } from "./intro.js";
import { lookUpView } from "./look-up-view.js";
import { pickUpView } from "./pick-up-view.js";
import { clearingView, readyView, siftView } from "./split-views.js";

/** @typedef {(announce: string, say: string) => void} Tell */
/**
 * How the dealing is going.
 * @typedef {object} Pulse
 * @property {"off" | "running" | "paused" | "held"} handsFree
 * @property {string | undefined} countIn The word of the count-in, while that lasts.
 * @property {boolean} isUnsure Whether the dealer has just come back or jumped, and may not know if this move is made.
 * @property {boolean} isUncounted
 */
/**
 * A screen as drawn. `show` moves it to a move, and returns what to announce and what to say aloud.
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(move: number, pulse: Pulse) => { announce: string, say: string }} show
 */
/**
 * What a screen can ask of the guide.
 * @typedef {object} Actions
 * @property {Tell} tell
 * @property {() => void} restart
 * @property {(cards: number) => void} count Gives the size of an uncounted deck.
 * @property {(cards?: number) => void} [reshuffle] With the same count or another. Only the app can.
 */
/**
 * What is on show: one of the script's screens, or one that the guide adds to them.
 * @typedef {import("./script.js").Screen["action"] | import("./intro.js").Intro | "count"} Scene
 */

/**
 * @param {Scene} scene
 * @param {import("./progress.js").Progress} progress
 * @param {Actions} actions
 * @returns {View}
 */
export function viewOf(scene, { script, place: { screen }, movesPassed }, actions) {
  const [first] = script.screens;
  if (scene === "spot-check") return spotCheckView(script);
  if (scene === "count" && first.action === "deal") {
    // A quick dealer may have made the move that was showing, and those shown after it.
    return countView(script, first, movesPassed + 1 + AHEAD_CAPTIONS.length, actions);
  }
  switch (screen.action) {
    case "deal": return scene === "layout" ? layoutView(script, screen) : dealView(script, screen);
    case "look-up": return scene === "layout" ? layoutView(script, screen) : lookUpView(script, screen, actions.tell);
    case "pick-up": return pickUpView(script, screen);
    case "sift": return siftView(script, screen, actions.tell);
    case "arrange": return screen === first && script.overview ? readyView(script, screen, script.overview) : clearingView(script, screen);
    case "end": return endView(script, screen, actions);
  }
}
