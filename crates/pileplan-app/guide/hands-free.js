// What lets the dealer keep both hands on the cards: a timer, a voice, and a screen that stays on.

/** Calls `tick` at a pace that may change while it runs. */
export class Metronome {
  /**
   * @param {() => number} perMinute
   * @param {() => void} tick
   */
  constructor(perMinute, tick) {
    this.perMinute = perMinute;
    this.tick = tick;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    this.timer = undefined;
  }

  /** @returns {boolean} */
  get running() {
    return this.timer !== undefined;
  }

  /** Starts a full beat from now. */
  start() {
    this.stop();
    this.timer = setTimeout(() => {
      this.start();
      this.tick();
    }, 60_000 / this.perMinute());
  }

  stop() {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

/**
 * Says `text` in place of anything still unsaid, so that the voice never lags behind the screen.
 * @param {string} text
 */
export function speak(text) {
  if (!("speechSynthesis" in window)) return;
  speechSynthesis.cancel();
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.lang = "en";
  utterance.rate = 1.25;
  speechSynthesis.speak(utterance);
}

/**
 * Keeps the screen on until `signal` aborts. A browser drops the lock whenever the page is hidden,
 * and some grant it only after a tap.
 * @param {AbortSignal} signal
 */
export function keepAwake(signal) {
  /** @type {WakeLockSentinel | undefined} */
  let lock;
  const request = async () => {
    if (lock && !lock.released) return;
    lock = await navigator.wakeLock?.request("screen").catch(() => undefined);
    if (signal.aborted) await lock?.release();
  };
  for (const event of ["visibilitychange", "click"]) document.addEventListener(event, request, { signal });
  signal.addEventListener("abort", () => lock?.release());
  request();
}
