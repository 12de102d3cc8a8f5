// The dealer's preferences, which all plans share.

import { stored } from "./storage.js";

/** Cards a minute. A first-time dealer manages the usual pace, and practised hands about 90. */
export const PACE = { slowest: 10, usual: 60, fastest: 180, step: 10 };

export class Settings {
  #store = stored("pileplan:settings", "pileplan-settings/1");

  constructor() {
    const { pace, voice, theme } = this.#store.read();
    this.pace = Number(pace) >= PACE.slowest ? Math.min(Number(pace), PACE.fastest) : PACE.usual;
    this.voice = voice === true;
    /** "light", "dark", or "" to follow the device. */
    this.theme = typeof theme === "string" ? theme : "";
    this.#showTheme();
  }

  /** @param {{ pace?: number, voice?: boolean, theme?: string }} changes */
  change(changes) {
    Object.assign(this, changes);
    this.#store.write(changes);
    this.#showTheme();
  }

  #showTheme() {
    document.documentElement.dataset.theme = this.theme;
  }
}
