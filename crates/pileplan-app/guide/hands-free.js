// What lets the dealer keep both hands on the cards: a timer and a voice.

/** The count-in. It has words, since a digit could be taken for a pile. The first gold pile is "go". */
const COUNT_IN = ["Ready", "Set"];
/** Milliseconds for each of those: together, time to get a hand back from the screen to the deck. */
const COUNT_IN_BEAT = 1000;
const MINUTE = 60_000;
/** A little quicker than usual, so that "12 again" fits into a beat. */
const SPEECH_RATE = 1.25;

/** Counts in, and then ticks at a pace that may change while it runs. */
export class Metronome {
  /** @type {"off" | "running" | "paused"} While paused, a tap resumes; while off, it makes a move. */
  state = "off";
  /** Milliseconds that the current beat lasts, or 0 if there is none. */
  beat = 0;
  /** The words of the count-in that are still to come, from the current one. @type {string[]} */
  countIn = [];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {() => number} perMinute
   * @param {{ counted(): void, tick(): void }} listener For the end of each beat of the count-in, and of each move.
   */
  constructor(perMinute, listener) {
    this.perMinute = perMinute;
    this.listener = listener;
  }

  /** Starts a full beat from now, after a count-in unless it is running already. */
  start() {
    this.countIn = this.state === "running" ? [] : COUNT_IN;
    this.state = "running";
    this.#startBeat();
  }

  pause() {
    if (this.state !== "running") return;
    this.stop();
    this.state = "paused";
  }

  stop() {
    clearTimeout(this.#timer);
    this.state = "off";
    this.beat = 0;
    this.countIn = [];
  }

  #startBeat() {
    const isCounting = this.countIn.length > 0;
    this.beat = isCounting ? COUNT_IN_BEAT : MINUTE / this.perMinute();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.countIn = this.countIn.slice(1);
      this.#startBeat();
      if (isCounting) this.listener.counted();
      else this.listener.tick();
    }, this.beat);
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
  utterance.rate = SPEECH_RATE;
  speechSynthesis.speak(utterance);
}
