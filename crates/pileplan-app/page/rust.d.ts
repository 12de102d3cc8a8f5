// Written by `cargo test` from the Rust types. Do not edit it.

/**
 * The script's charts list every card, for searching. On paper, a box that is sorted by set needs
 * only a line for each set.
 */
export type ChartsByKey = { keys: Labels, 
/**
 * For each round, the pile of each key.
 */
piles: Array<Array<number>>, };

/**
 * A card of the first step, for the opening picture.
 */
export type Example = { column: string, value: string, labels: Array<string>, taking: number, };

export type Face = { short: string, long: string, red: boolean, };

/**
 * What a guide says about starting a shuffle over.
 */
export type Fairness = { afresh: string, 
/**
 * For a guide that cannot draw another shuffle.
 */
repeat: string, };

/**
 * What the page's guide is given: the script, and what only print needs, which
 * `guide/print-rounds.js` describes for the page.
 */
export type Guide = { overview?: Overview | null, byKey?: ChartsByKey | null, 
/**
 * The resulting order, top first, if it was asked for.
 */
revealed?: Labels | null, 
/**
 * Names the plan in saved progress, so the way it is derived may never change.
 */
id: string, 
/**
 * The job in plain words, as "Sort 52 cards in 2 rounds on 6 piles."
 */
headline: string, 
/**
 * The headline, and then whether a better plan could exist.
 */
summary: string, 
/**
 * What `saved.round` counts: "round" or "step".
 */
unit: string, 
/**
 * Each different card. Screens refer to cards by their place here.
 */
names: Labels, 
/**
 * How to draw and say those of the names that are playing cards.
 */
faces: { [key in number]: Face }, 
/**
 * If cards are looked up: for each name, the spellings that find it, one to a line.
 */
keys: Labels, 
/**
 * Letters, and how they are spelled in the keys.
 */
plainer: Array<[string, string]>, 
/**
 * The plan's own screens, up to an end. After them come those of each rescue, up to its end.
 */
screens: Array<Screen>, 
/**
 * Ways to finish by chart, from whatever order the cards are in.
 */
rescues: Array<Rescue>, 
/**
 * Present for a shuffle, and for hands.
 */
fairness?: Fairness | null, 
/**
 * Whether the deck may run out early in round 1. The guide then drops the missing cards from the
 * later rounds.
 */
upTo?: boolean, 
/**
 * For a deal of hands, the size of each. Its end screen follows the deal, and has the piles.
 */
hands?: Array<number>, 
/**
 * For a plan that relies on the listed order, a few cards to compare with the real deck.
 */
spotCheck?: Array<Spot>, 
/**
 * What to do before that check.
 */
beforeCheck?: string | null, };

/**
 * Some cards to arrange in the hand.
 */
export type Handful = { name: string, 
/**
 * If there is no list, and so no `cards`: the ends of its label, as "Sc" and "Sh".
 */
letters?: [string, string] | null, 
/**
 * In their wanted order.
 */
cards: { start: number, end: number, }, heap: Heap, };

/**
 * How the dealer knows some cards that are kept together.
 */
export type Heap = { 
/**
 * As "Set: A to K".
 */
name: string, 
/**
 * How many listed cards it has.
 */
size: number, 
/**
 * What a dealer who has lost their place, and holds this heap, is to do: "deal it".
 */
task: string, };

/**
 * The names of a deck's cards, or the cells of a column.
 */
export type Labels = string[];

/**
 * `guide/script.js` describes the same for the page.
 */
export type Overview = { 
/**
 * As "about 5 h 10 min".
 */
length: string, 
/**
 * The most heaps that ever wait.
 */
slips: number, 
/**
 * As "Set, then Number". Empty if the order is not known.
 */
order: string, byLetters: boolean, whichWayRound: string, example: Example | null, 
/**
 * What to know about these very cards.
 */
particulars: Array<string>, steps: Array<Step>, };

/**
 * For a step that is too long to deal in one sitting.
 */
export type Pause = { 
/**
 * As "about 2 h 40 min".
 */
length: string, 
/**
 * How to stop partway, and go on later.
 */
how: string, };

export type Pile = { 
/**
 * What belongs on this pile, if that can be read off a card.
 */
label?: string | null, 
/**
 * The one value that is expected under its label, if there is only one.
 */
only?: string | null, faceUp?: boolean, 
/**
 * How many cards it holds once they are all dealt.
 */
height: number, 
/**
 * Its top card then, if that is known and no secret.
 */
top?: number | null, };

/**
 * `dealt` counts the moves made in round `round`, which counts from 0. A chart is one move. After
 * the last move comes the pick-up, and after the last round, the end. In a split, `round`
 * counts the steps, and `dealt` the screens of one.
 */
export type Progress = { round: number, dealt: number, };

export type Rescue = { label: string, 
/**
 * The first of its screens.
 */
screen: number, };

export type Screen = { title: string, 
/**
 * What is saved on reaching this screen. Each move on it adds one to `dealt`.
 */
saved: Progress, 
/**
 * Which cards to take up, if not the whole deck.
 */
take?: string | null, 
/**
 * How far a long job has come.
 */
status?: Status | null, piles: Array<Pile>, 
/**
 * How to mend a slip that is noticed here.
 */
mend: string, } & ({ "action": "deal", opening: string, how: string, moves: Array<number>, cards: Array<number>, } | { "action": "look-up", how: string, moves: Array<number>, cards: Array<number>, grid: Array<Array<number | null>>, } | { "action": "pick-up", check: string, steps: Array<string>, top: number | null, } | { "action": "sift", how: string, starts: Array<number>, heap: Heap, pause: Pause | null, } | { "action": "arrange", heading: string, steps: Array<string>, finished: number, boxed: Array<Handful>, } | { "action": "end", heading: string, 
/**
 * Anything that is still to do.
 */
steps: Array<string>, 
/**
 * The cards as they should now lie, top first. Empty if that is a secret.
 */
order: Array<number>, });

/**
 * A card of the starting deck.
 */
export type Spot = { 
/**
 * Counted from 1 at the top.
 */
place: number, 
/**
 * A place in [`Script::names`].
 */
card: number, };

export type Status = { 
/**
 * The two halves of that text. A narrow page breaks the line between them.
 */
parts: [string, string], 
/**
 * The share of the whole job's time that is spent, from 0 to 1.
 */
share: number, 
/**
 * The time left.
 */
seconds: number, };

export type Step = { 
/**
 * What the dealer reads, as "Set, then Number".
 */
columns: string, 
/**
 * The piles that go to the waiting box, the front one first.
 */
waiting: Array<Waiting>, };

export type Waiting = { name: string, 
/**
 * The number of the step that deals it again, unless it only waits to be arranged.
 */
step: number | null, };
