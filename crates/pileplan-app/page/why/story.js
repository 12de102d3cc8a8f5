// The frames of "Why it works": where each card lies, and what is said about it.
//
// The moves are the planner's own. Its piles here are queues, which keep their cards in the order
// dealt, so the runs are the same in one round and in several. With stacks they would not be: an odd
// number of rounds needs runs that lie backwards.

/**
 * @typedef {object} Frame
 * @property {string} caption
 * @property {number[]} deck The cards that are not yet dealt, top first.
 * @property {number[][]} piles Each with its first card first.
 * @property {number[][]} runs Those that are marked.
 * @property {number} seconds How long the frame stays when playing.
 */
/** @typedef {{ piles: string, deal: number[] }} Round As in a plan file. */

/** Seconds to watch one card move, to spot one run, and to read one word of a caption. */
const SECONDS = { move: 0.4, run: 0.7, word: 0.22 };
/** The small table, on which it takes several rounds. */
export const FEW_PILES = 2;

/**
 * The runs of 3 1 4 2 are 1 2 and 3 4: a new one starts at each card that lies before the last.
 * @param {number[]} deck
 * @returns {number[][]}
 */
function runsOf(deck) {
  const runs = [[1]];
  for (let card = 2; card <= deck.length; card += 1) {
    if (deck.indexOf(card) < deck.indexOf(card - 1)) runs.push([]);
    runs[runs.length - 1].push(card);
  }
  return runs;
}

/** Collects frames. Each is the one before it, with something changed. */
class Story {
  /** @type {Frame[]} */
  frames;

  /**
   * @param {number[]} deck
   * @param {string} caption
   */
  constructor(deck, caption) {
    this.frames = [{ caption, deck, piles: [], runs: [], seconds: secondsToRead(caption) }];
  }

  /** @returns {Frame} */
  get last() {
    return this.frames[this.frames.length - 1];
  }

  /**
   * @param {Partial<Frame>} change
   * @param {number} seconds
   */
  add(change, seconds) {
    this.frames.push({ ...this.last, ...change, seconds });
  }

  /**
   * @param {string} caption
   * @param {Partial<Frame>} change
   */
  say(caption, change = {}) {
    this.add({ ...change, caption }, secondsToRead(caption));
  }

  /**
   * Lays out the piles, and deals a card to a frame.
   * @param {Round} round
   * @param {string} caption
   */
  deal(round, caption) {
    this.add({ caption, piles: [...round.piles].map(() => []) }, SECONDS.run);
    for (const pile of round.deal) {
      const [card, ...deck] = this.last.deck;
      const piles = this.last.piles.map((cards, index) => (index === pile - 1 ? [...cards, card] : cards));
      this.add({ deck, piles }, SECONDS.move);
    }
    this.last.seconds += SECONDS.move;
  }

  /** @returns {Partial<Frame>} The change that picking up makes. */
  get pickedUp() {
    return { deck: this.last.piles.flat(), piles: [] };
  }
}

/**
 * @param {string} caption
 * @returns {number}
 */
function secondsToRead(caption) {
  return SECONDS.word * caption.split(" ").length;
}

/**
 * @param {Story} story
 * @param {number[][]} runs
 */
function tellOfRuns(story, runs) {
  const caption = "Find 1, then 2, then 3, and so on. Whenever you must go back to the left, a new run starts.";
  for (let found = 1; found <= runs.length; found += 1) story.add({ caption, runs: runs.slice(0, found) }, SECONDS.run);
  story.last.seconds += Math.max(0, secondsToRead(caption) - runs.length * SECONDS.run);
}

/**
 * @param {Story} story
 * @param {number[]} order
 * @param {Round[]} rounds Two or more.
 */
function tellOfRounds(story, order, rounds) {
  const runsAtFirst = runsOf(order).length;
  story.say(`Only room for ${FEW_PILES} piles? Start again.`, { deck: order });
  for (const [index, round] of rounds.slice(0, -1).entries()) {
    const before = story.last.runs.length;
    story.deal(round, `Round ${index + 1}: the runs take turns. A goes on pile 1, B on pile 2, C on pile 1${before > 3 ? "…" : "."}`);
    const runs = runsOf(story.last.piles.flat());
    story.add({ ...story.pickedUp, caption: "Pick up. Now all of A comes before all of B, so they join." }, 3 * SECONDS.run);
    story.say(`Runs join in pairs: ${before} runs are now ${runs.length}.`, { runs });
  }
  story.deal(rounds[rounds.length - 1], `Round ${rounds.length}: now each run gets its own pile.`);

  const times = rounds.length === 2 ? "twice" : `${rounds.length} times`;
  const product = rounds.map(() => FEW_PILES).join(" × ");
  const power = FEW_PILES ** rounds.length;
  const spare = power > runsAtFirst ? ` That is enough for ${runsAtFirst} runs.` : "";
  const moral = `Sorted! Rounds multiply: ${FEW_PILES} piles, ${times}, do the work of ${product} = ${power} piles.${spare}`;
  story.say(moral, { ...story.pickedUp, runs: runsOf(story.last.piles.flat()) });
}

/**
 * @param {number[]} order
 * @param {Round[]} inOneRound The plan with as many piles as it likes.
 * @param {Round[]} onFewPiles The plan with as many rounds as it likes.
 * @returns {Frame[]}
 */
export function framesOf(order, inOneRound, onFewPiles) {
  if (inOneRound.length === 0) {
    return new Story(order, "These cards are already in order, so there is nothing to deal. Try mixing them up.").frames;
  }
  const runs = runsOf(order);
  const story = new Story(order, `Can we put these ${order.length} cards in order, just by dealing?`);
  tellOfRuns(story, runs);
  story.deal(inOneRound[0], `There are ${runs.length} runs. Deal from the top, and give each run its own pile.`);
  story.say("Pick up the piles, pile 1 first. Sorted!", story.pickedUp);
  if (onFewPiles.length > 1) tellOfRounds(story, order, onFewPiles);
  else story.say("Sorted in one round! To see rounds multiply, try an order with more runs, like 4 3 2 1.");
  return story.frames;
}
