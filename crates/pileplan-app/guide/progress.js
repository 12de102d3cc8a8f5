// Where the dealer is in a script, and the places that they jumped from.

import { cutTo } from "./cut.js";
import { courseOf, deckSize, stepsOn } from "./script.js";
import { stored } from "./storage.js";

/** @typedef {import("./script.js").Screen} Screen */
/** @typedef {import("./script.js").Script} Script */
/** @typedef {{ screen: Screen, move: number }} Place `move` counts from 0. */
/**
 * A place as it is stored. `cards` is the count of an uncounted shuffle, once that is known.
 * @typedef {{ round: number, dealt: number, cards?: number }} Mark
 */

const PROGRESS_FORMAT = "pileplan-progress/1";
/** How many places before jumps are kept: more than anyone tries while looking for a lost place. */
const MOST_UNDO = 20;

/**
 * @param {string} id A script's.
 * @returns {import("./storage.js").Stored}
 */
export function storedProgress(id) {
  return stored(`pileplan:progress:${id}`, PROGRESS_FORMAT);
}

/**
 * @param {Mark} first
 * @param {Mark} second
 * @returns {boolean}
 */
function isSameMark(first, second) {
  return first.round === second.round && first.dealt === second.dealt && first.cards === second.cards;
}

/**
 * @param {Script} script
 * @param {number} round
 * @param {number} dealt
 * @returns {Place | undefined} The place that is saved as these, if there is one.
 */
function placeAt(script, round, dealt) {
  const screen = script.screens.find((each) => {
    const move = dealt - each.saved.dealt;
    return each.saved.round === round && move >= 0 && move < stepsOn(each);
  });
  return screen && { screen, move: dealt - screen.saved.dealt };
}

/** A place in one script, saved on every change. */
export class Progress {
  /** How many steps lie behind. */
  step = 0;
  /** Whether the last change was kept. */
  saved = true;
  /** The size of an uncounted deck, from when its first round is dealt. @type {number | undefined} */
  countedCards;
  /** The places before jumps, the latest last. @type {Mark[]} */
  undo = [];
  /** How many steps lie before each screen. @type {number[]} */
  starts = [];
  /** Where the plan was left for a rescue, or to count the cards. @type {Mark | undefined} */
  #departure;
  /** When the place last changed, in milliseconds since 1970. */
  #at = 0;
  /** The script as it was planned. */
  #whole;

  /** @param {Script} script */
  constructor(script) {
    this.#whole = script;
    /** The script as it is played: without the missing cards, once an uncounted deck is counted. */
    this.script = script;
    this.store = storedProgress(script.id);
    this.load();
  }

  load() {
    const { departure, undo, at, ...place } = this.store.read();
    this.#departure = this.#checked(departure);
    this.undo = Array.isArray(undo) ? undo.flatMap((mark) => this.#checked(mark) ?? []) : [];
    this.#at = Number(at) || 0;
    this.#restore(this.#checked(place));
  }

  /** @returns {Place} */
  get place() {
    const index = this.starts.findIndex((start) => start > this.step) - 1;
    return { screen: this.script.screens[index], move: this.step - this.starts[index] };
  }

  /** @returns {Mark} */
  get mark() {
    const { screen, move } = this.place;
    return { round: screen.saved.round, dealt: screen.saved.dealt + move, cards: this.countedCards };
  }

  /** @returns {{ first: number, last: number }} The steps between which Back and Next can move. */
  get span() {
    const course = courseOf(this.script, this.place.screen);
    const first = this.script.screens.indexOf(course[0]);
    return { first: this.starts[first], last: this.starts[first + course.length - 1] };
  }

  /** @returns {boolean} */
  get isDone() {
    return this.place.screen.action === "end";
  }

  /** @returns {number} The size of the deck that was planned for. */
  get plannedCards() {
    return deckSize(this.#whole);
  }

  /** @returns {boolean} Whether the size of the deck is still unknown. */
  get isUncounted() {
    return this.script.upTo === true && this.countedCards === undefined;
  }

  /** @returns {boolean} Whether the dealer must now say where the cards ran out. */
  get needsCount() {
    return this.isUncounted && this.place.screen.action === "pick-up";
  }

  /** @returns {number} How many moves lay behind when the dealer said that the hand was empty. */
  get movesPassed() {
    return this.#departure?.dealt ?? this.plannedCards;
  }

  /** @returns {string} The place in a few words. */
  get description() {
    return this.step === 0 ? "Not yet begun" : this.describe(this.mark);
  }

  /**
   * @param {Mark} mark
   * @returns {string} As "Round 2 of 2, move 14".
   */
  describe({ round, dealt, cards }) {
    const { screen, move } = placeAt(this.#scriptFor(cards), round, dealt) ?? this.place;
    if (screen === this.script.screens[0] && move === 0) return "the start";
    if (screen.action === "deal") return `${screen.title}, move ${move + 1}`;
    return screen.action === "pick-up" ? `${screen.title}, picking up` : screen.title;
  }

  /**
   * @param {number} round
   * @param {number} dealt
   * @returns {number | undefined} The step that is saved as these, if there is one.
   */
  stepAt(round, dealt) {
    const place = placeAt(this.script, round, dealt);
    return place && this.starts[this.script.screens.indexOf(place.screen)] + place.move;
  }

  /** @param {number} step */
  go(step) {
    const from = this.mark;
    const neededCount = this.needsCount;
    // Whoever deals the first round again will say again where the cards ran out.
    if (step < (this.countedCards ?? 0)) this.#play(undefined);
    this.step = step;
    if (this.needsCount && !neededCount) this.#departure = from;
    this.#save();
  }

  /** Takes back one step. From the start of a rescue, or from the count, that is to where the plan was left. */
  goBack() {
    const { first } = this.span;
    const isAside = this.needsCount || (first > 0 && this.step === first);
    if (isAside && this.#departure) {
      this.#restore(this.#departure);
    } else if (this.step === this.countedCards) {
      this.#restore({ round: 0, dealt: this.plannedCards });
    } else {
      this.step = Math.max(first, this.step - 1);
    }
    this.#save();
  }

  /** @param {number} step Where to go, in a way that can be undone. */
  jump(step) {
    if (step === this.step) return;
    this.#remember(this.mark);
    this.go(step);
  }

  /** @param {Mark} mark One of `undo`. Going there can be undone in its turn. */
  returnTo(mark) {
    this.undo = this.undo.filter((other) => !isSameMark(other, mark));
    this.#remember(this.mark);
    this.#restore(mark);
    this.#save();
  }

  /** @param {number} screen The first of a rescue. */
  rescue(screen) {
    if (this.span.first === 0) this.#departure = this.mark;
    this.jump(this.starts[screen]);
  }

  /** @param {number} cards How many the first round turned out to have. Their pick-up comes next. */
  count(cards) {
    this.#restore({ round: 0, dealt: cards, cards });
    this.#save();
  }

  /** @returns {Mark & { format: string, at: number }} The place, for a saved file to carry. */
  exported() {
    return { format: PROGRESS_FORMAT, ...this.mark, at: Math.max(this.#at, 1) };
  }

  /**
   * Takes in the place that a file carries. The later of the two places wins, and the other is one undo away.
   * @param {unknown} carried
   */
  adopt(carried) {
    const { format, at } = Object(carried);
    const mark = format === PROGRESS_FORMAT ? this.#checked(carried) : undefined;
    if (!mark || isSameMark(mark, this.mark)) return;
    if (this.step === 0) {
      this.#restore(mark);
    } else if (Number(at) > this.#at) {
      this.#remember(this.mark);
      this.#restore(mark);
    } else {
      this.#remember(mark);
      this.#write();
      return;
    }
    this.#at = Number(at) || 0;
    this.#write();
  }

  /**
   * @param {unknown} value
   * @returns {Mark | undefined} The place that a stored value names, if it is one of this script's.
   */
  #checked(value) {
    const { round, dealt, cards: storedCount } = Object(value);
    const cards = this.#whole.upTo ? (storedCount ?? undefined) : undefined;
    if (!Number.isInteger(round) || !Number.isInteger(dealt)) return undefined;
    if (cards === undefined) {
      if (this.#whole.upTo && round > 0) return undefined;
    } else if (!Number.isInteger(cards) || cards < 1 || cards > this.plannedCards) {
      return undefined;
    }
    return placeAt(this.#scriptFor(cards), round, dealt) && { round, dealt, cards };
  }

  /**
   * @param {number | undefined} cards
   * @returns {Script}
   */
  #scriptFor(cards) {
    if (cards === this.countedCards) return this.script;
    return cards === undefined ? this.#whole : cutTo(this.#whole, cards);
  }

  /** @param {number | undefined} cards */
  #play(cards) {
    this.script = this.#scriptFor(cards);
    this.countedCards = cards;
    let steps = 0;
    this.starts = [0, ...this.script.screens.map((screen) => (steps += stepsOn(screen)))];
  }

  /** @param {Mark | undefined} mark */
  #restore(mark) {
    this.#play(mark?.cards);
    this.step = (mark && this.stepAt(mark.round, mark.dealt)) ?? 0;
  }

  /** @param {Mark} mark */
  #remember(mark) {
    const others = this.undo.filter((other) => !isSameMark(other, mark));
    this.undo = [...others, mark].slice(-MOST_UNDO);
  }

  #save() {
    this.#at = Date.now();
    this.#write();
  }

  #write() {
    const undo = this.undo.length > 0 ? this.undo : undefined;
    this.saved = this.store.write({ ...this.mark, departure: this.#departure, undo, at: this.#at });
  }
}
