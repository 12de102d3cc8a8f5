// The guide as a single file, which holds one plan and can make no other.

import { loadSettings, showTheme } from "../common/settings.js";
import { guardTaps } from "../common/taps.js";
import { keepDrawing, update } from "../common/update.js";
import { render } from "../vendor/preact.js";
import { placeOf } from "./place.js";
import { followGuide, isTooSoon, listenForGuide } from "./running.js";
import { loadGuide, reloadPlace } from "./saved.js";
import { startOver } from "./update.js";
import { guideView, screenName } from "./view.js";

/** @type {import("./state.d.ts").Script} */
const plan = JSON.parse(document.getElementById("plan")?.textContent ?? "");
const guide = loadGuide(plan.id, plan);
const settings = loadSettings();

// A finished plan starts afresh when it is opened again. A shuffle would repeat itself, as its end says.
const isReload = performance.getEntriesByType("navigation").some((entry) => "type" in entry && entry.type === "reload");
if (placeOf(guide).screen.action === "end" && !plan.fairness && !isReload) startOver(guide);

guardTaps(() => screenName(guide), isTooSoon);
listenForGuide(() => guide, settings);
window.addEventListener("storage", () => update(() => reloadPlace(guide)));
keepDrawing(() => {
  showTheme(settings);
  followGuide(guide, settings);
  render(guideView(guide, settings, {}), /** @type {HTMLElement} */ (document.getElementById("page")));
});
