// Where the dealer is in a plan, and how that and the settings outlive the page.

/**
 * @typedef {object} Round
 * @property {string} piles `q` or `s` for each pile.
 * @property {number[]} moves By position, the pile of each move; for any order, of each name.
 * @property {number[]} order The index in `names` of each move's card, where cards are known.
 * @property {number[]} heights
 * @property {string | null} top
 * @property {string} deal
 * @property {string | null} turnBack
 * @property {string} pickUp
 */

/**
 * @typedef {object} Plan What the Rust side worked out for the guide to show.
 * @property {string} id
 * @property {string} summary
 * @property {string} opening
 * @property {number} cards
 * @property {boolean} anyOrder
 * @property {string[]} names
 * @property {Round[]} rounds
 * @property {string} sheet
 */

/**
 * `dealt` counts the moves made in `round`, which counts from 0. A chart is one move. After the
 * last move comes the pick-up, and after the last round, the end.
 * @typedef {{ round: number, dealt: number }} Place
 */

/**
 * A value in local storage, under a versioned format. A browser may refuse storage, and a later
 * release may have written the key; either way nothing is read or written.
 * @param {string} key
 * @param {string} format
 * @returns {{ read(): Record<string, unknown>, write(value: object): boolean }}
 */
export function stored(key, format) {
  /** @returns {Record<string, unknown>} */
  const raw = () => {
    try {
      return JSON.parse(localStorage.getItem(key) ?? "{}") ?? {};
    } catch {
      return {};
    }
  };
  return {
    read: () => (raw().format === format ? raw() : {}),
    write(value) {
      if ((raw().format ?? format) !== format) return false;
      try {
        localStorage.setItem(key, JSON.stringify({ format, ...value }));
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** A place in one plan, saved on every change. */
export class Progress {
  /** @param {Plan} plan */
  constructor(plan) {
    this.rounds = plan.rounds.length;
    this.moves = plan.anyOrder ? 1 : plan.cards;
    this.store = stored(`pileplan:progress:${plan.id}`, "pileplan-progress/1");
    const { round, dealt } = this.store.read();
    /** @type {(value: unknown, most: number) => value is number} */
    const within = (value, most) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= most;
    const valid = within(round, this.rounds) && within(dealt, round === this.rounds ? 0 : this.moves);
    /** @type {Place} */
    this.place = valid ? { round, dealt } : { round: 0, dealt: 0 };
    /** Whether the last change was kept. */
    this.saved = true;
  }

  /** @returns {"deal" | "pick-up" | "end"} */
  get phase() {
    if (this.place.round === this.rounds) return "end";
    return this.place.dealt < this.moves ? "deal" : "pick-up";
  }

  /** @returns {number} How many steps lie behind. */
  get step() {
    return this.place.round * (this.moves + 1) + this.place.dealt;
  }

  /** @returns {number} */
  get steps() {
    return this.rounds * (this.moves + 1);
  }

  /** @param {number} step */
  go(step) {
    const clamped = Math.max(0, Math.min(this.steps, step));
    this.place = { round: Math.floor(clamped / (this.moves + 1)), dealt: clamped % (this.moves + 1) };
    this.saved = this.store.write(this.place);
  }
}
