// What lets the dealer keep both hands on the cards: a timer, a voice, and a screen that stays on.

/** Milliseconds added to the first beat, to get a hand back from the screen to the deck. */
const LEAD_IN = 1500;

/** Calls `tick` at a pace that may change while it runs. */
export class Metronome {
  /** @type {"off" | "running" | "paused"} While paused, a tap resumes; while off, it makes a move. */
  state = "off";
  /** Milliseconds that the current beat lasts, or 0 if there is none. */
  beat = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {() => number} perMinute
   * @param {() => void} tick
   */
  constructor(perMinute, tick) {
    this.perMinute = perMinute;
    this.tick = tick;
  }

  /** Starts a full beat from now. */
  start() {
    const beat = 60_000 / this.perMinute() + (this.state === "running" ? 0 : LEAD_IN);
    this.stop();
    [this.state, this.beat] = ["running", beat];
    this.#timer = setTimeout(() => {
      this.start();
      this.tick();
    }, beat);
  }

  pause() {
    if (this.state !== "running") return;
    this.stop();
    this.state = "paused";
  }

  stop() {
    clearTimeout(this.#timer);
    [this.state, this.beat] = ["off", 0];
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
