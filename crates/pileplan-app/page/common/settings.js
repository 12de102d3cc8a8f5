// The dealer's preferences, which all plans share.

import { stored, withDefaults } from "./storage.js";

/** @typedef {{ pace: number, voice: boolean, theme: string, hostedApp: string }} Settings */

/** Cards a minute. A first-time dealer manages the usual pace, and practised hands about 90. */
export const PACE = { slowest: 10, usual: 60, fastest: 180, step: 10 };

const store = stored("pileplan:settings", "pileplan-settings/1");

/** @type {() => Settings} */
export function loadSettings() {
  const settings = withDefaults({ pace: PACE.usual, voice: false, theme: "", hostedApp: "" }, store.read());
  return { ...settings, pace: settings.pace < PACE.slowest ? PACE.usual : Math.min(settings.pace, PACE.fastest) };
}

/** @type {(settings: Settings, changes: Partial<Settings>) => void} */
export function changeSettings(settings, changes) {
  Object.assign(settings, changes);
  store.write(changes);
}

/** The theme is "light", "dark", or "" for the device's. @type {(settings: Settings) => void} */
export function showTheme({ theme }) {
  document.documentElement.dataset.theme = theme;
}
