// Draws a guide: one screen, in its frame.

import { banner, button, h } from "../common/ui.js";
import { onChange, update } from "../common/update.js";
import { controlsView, gaugeView, headingView } from "./controls.js";
import { countScreen } from "./count/view.js";
import { dealScreen } from "./deal/view.js";
import { endScreen, pickUpScreen } from "./deal/after.js";
import { followPress } from "./gestures.js";
import { guessScreen } from "./guess/view.js";
import { layoutScreen, mismatchView, spotCheckScreen } from "./intro/view.js";
import { lookUpScreen } from "./look-up/view.js";
import { optionsView } from "./mend/options.js";
import { mendView } from "./mend/view.js";
import { describe, placeOf, sceneOf } from "./place.js";
import { sheetView } from "./print/view.js";
import { rivalView } from "./rival.js";
import { screensOfPlan } from "./script.js";
import { clearingScreen, readyScreen, siftScreen } from "./split/view.js";
import { closeDialog, openDialog, undoJump } from "./update.js";
import { speak } from "./voice.js";
import { walkScreen } from "./walk/view.js";

/** @import { Settings } from "../common/settings.js" */
/** @import { View } from "../common/ui.js" */
/** @import { Drawn, Guide, Host, Mark } from "./state.d.ts" */

/** Milliseconds for each word of the count-in: together, time to get a hand back from the screen to the deck. */
const COUNT_IN_BEAT = 1000;
const MINUTE = 60_000;
const MAY_SLEEP = "This browser may let the screen sleep. Turn off auto-lock in your device’s settings.";

/** In milliseconds. @type {(guide: Guide, settings: Settings) => number} */
export const beatOf = ({ countIn }, { pace }) => (countIn.length > 0 ? COUNT_IN_BEAT : MINUTE / pace);

/** The same for every move of a deal. @type {(guide: Guide) => string} */
const stageName = (guide) => JSON.stringify([guide.id, sceneOf(guide), placeOf(guide).screen.saved, guide.visit.tally]);

/** It differs whenever other controls are on show, or the same ones mean something else. @type {(guide: Guide) => string} */
export const screenName = (guide) => `${stageName(guide)} ${guide.dialog?.name} ${guide.handsFree}`;

export function focusStage() {
  /** @type {HTMLElement | null} */ (document.querySelector(".stage"))?.focus({ preventScroll: true });
}

/** @type {(guide: Guide, host: Host) => Drawn} */
function drawScreen(guide, host) {
  const scene = sceneOf(guide);
  const { script, screen, move } = placeOf(guide);
  if (scene === "spot-check" && script.spotCheck) return spotCheckScreen(script, script.spotCheck);
  if (scene === "layout" && script.layout) return layoutScreen(script, script.layout);
  if (scene === "count") return countScreen(guide, host);
  switch (screen.action) {
    case "deal":
      return dealScreen(guide, script, screen, move);
    case "look-up":
      return lookUpScreen(guide.visit, script, screen);
    case "pick-up":
      return pickUpScreen(script, screen);
    case "sift":
      return siftScreen(guide, screen);
    case "arrange":
      return screen === script.screens[0] && script.overview ? readyScreen(screen, script.overview) : clearingScreen(guide, screen);
    case "guess":
      return guessScreen(guide, /** @type {import("../rust.d.ts").GuessScript} */ (script.guess), screen);
    case "walk":
      return walkScreen(guide, screen, move);
    case "end":
      return endScreen(guide, screen, host);
  }
}

/** @type {(dialog: HTMLDialogElement | null) => void} */
const showModal = (dialog) => dialog?.showModal();

/** Its title and its contents. @type {(guide: Guide, dialog: NonNullable<Guide["dialog"]>, settings: Settings, host: Host) => [string, View]} */
function drawDialog(guide, dialog, settings, host) {
  const ofHost = host.dialogs?.[dialog.name];
  if (ofHost) return ofHost();
  if (dialog.name === "options") return ["Options", optionsView(guide, settings, host)];
  if (dialog.name === "rival") return ["Where are you?", rivalView(guide)];
  if (sceneOf(guide) === "spot-check") return ["This plan is not for this order", mismatchView(guide, host)];
  return ["Something’s wrong", mendView(guide, dialog, host)];
}

/** @type {(guide: Guide, settings: Settings, host: Host) => View} */
function dialogView(guide, settings, host) {
  const { dialog } = guide;
  if (!dialog) return undefined;
  const close = () => closeDialog(guide);
  const [title, body] = drawDialog(guide, dialog, settings, host);
  // Escape cancels at once, but closes only after a key that follows it quickly.
  const onClose = () => update(close);
  return h(
    "dialog",
    { key: dialog.name, class: dialog.name, "aria-label": title, ref: showModal, onCancel: onClose, onClose },
    h("header", h("h2", title), button("Close", close, { class: "primary" })),
    body,
  );
}

/** The same words are said again at another `mark`. */
const sayOnce = onChange((/** @type {Mark} */ mark, /** @type {string | undefined} */ words) => {
  if (words) speak(words);
});
/** Preact passes over a view that is the very same as the last, so a long plan's pages are made only once. */
const sheetOnce = onChange(sheetView);

/** After a tap on Back, a pedal that sends a space must still go forward. @type {(event: MouseEvent) => void} */
function afterClick({ detail, target }) {
  if (detail > 0 && target instanceof HTMLButtonElement && !target.closest(".stage, dialog") && !document.querySelector("dialog"))
    focusStage();
}

/** @type {(guide: Guide, settings: Settings, host: Host) => View} */
export function guideView(guide, settings, host) {
  const { handsFree, isHeld, jumpedFrom } = guide;
  const { script, screen } = placeOf(guide);
  const { body, announce, say } = drawScreen(guide, host);
  sayOnce(guide.mark, settings.voice ? say : undefined);
  const stage = {
    key: stageName(guide),
    class: "stage",
    tabindex: 0,
    "aria-label": "The current step",
    "data-hands-free": isHeld ? "held" : handsFree,
    style: { "--beat": `${beatOf(guide, settings)}ms` },
    // Only a move is advanced by a tap, so that one tap too many cannot skip the pick-up.
    onPointerDown: (/** @type {PointerEvent} */ event) => sceneOf(guide) === "deal" && followPress(guide, event),
  };
  return h(
    "main",
    { id: "guide", class: "guide", key: "guide", onClick: afterClick },
    h(
      "header",
      host.leading,
      headingView(guide, host),
      host.trailing,
      button("Options", () => openDialog(guide, "options")),
    ),
    host.notices,
    guide.maySleep && banner(MAY_SLEEP, "OK", () => (guide.maySleep = false), { class: "warning banner sleepy" }),
    gaugeView(guide, settings),
    jumpedFrom && banner(`Jumped from ${describe(guide, jumpedFrom)}.`, "Undo", () => undoJump(guide), { class: "banner jumped" }),
    h("section", stage, body),
    controlsView(guide, settings),
    dialogView(guide, settings, host),
    h("p", { class: "unseen", "aria-live": "assertive", "aria-atomic": true }, announce),
    h("div.sheet", guide.wasPrinted && sheetOnce(script, screensOfPlan(script, screen)[0], host.name)),
  );
}
