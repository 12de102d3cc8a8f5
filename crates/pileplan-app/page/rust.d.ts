// Written by `cargo test` from the Rust types. Do not edit it.

export type AnswerButton = { label: string, 
/**
 * The label without its count of cards.
 */
brief: string, 
/**
 * What the page must add to its task.
 */
options: Options, };

export type Chart = { 
/**
 * As "Name: A to F", or "Name" for a column's first.
 */
title: string, 
/**
 * Each label, with the number of the chart that deals that pile again.
 */
piles: Array<[string, number | null]>, };

/**
 * The script's charts list every card, for searching. On paper, a box that is sorted by set needs
 * only a line for each set.
 */
export type ChartsByKey = { keys: Labels, 
/**
 * For each round, the pile of each key.
 */
piles: Array<Array<number>>, };

export type Column = { text: string, 
/**
 * What an option must call it.
 */
name: string, holds: ColumnHolds, 
/**
 * The first few different ones, as a rule must spell them.
 */
values: Array<string>, };

export type ColumnHolds = "usual" | "words" | "numbers";

/**
 * What a guide asks and says to count a deck that has run out.
 */
export type CountPrompts = { 
/**
 * Asks which pile got the last card.
 */
lastPile: string, 
/**
 * For each pile of round 1, asks how many cards it has.
 */
heights: Array<string>, 
/**
 * Asks how many cards there are in all.
 */
total: string, 
/**
 * Goes with any question that needs a count.
 */
how: string, 
/**
 * Goes with a pile that was counted already.
 */
again: string, 
/**
 * For when no count fits the answers.
 */
contradiction: string, 
/**
 * For a dealer who still holds cards after the last move.
 */
tooMany: string, };

/**
 * `dealt` counts the moves made in round `round`, which counts from 0. A chart is one move. After
 * the last move comes the pick-up, and after the last round, the end. In a split, `round`
 * counts the steps, and `dealt` the screens of one.
 */
export type DealerPlace = { round: number, dealt: number, };

/**
 * A card of the first step, for the opening picture.
 */
export type Example = { column: string, value: string, labels: Array<string>, taking: number, 
/**
 * As "First, read each card’s Set, and deal it onto the pile whose label fits."
 */
caption: string, };

export type Face = { short: string, long: string, red: boolean, };

/**
 * What a guide says about starting a shuffle over.
 */
export type Fairness = { afresh: string, 
/**
 * For a guide that cannot draw another shuffle.
 */
repeat: string, };

export type Finding = "empty" | "small" | "big" | "alike" | "same" | "mostly" | number;

export type Forecast = { 
/**
 * As "2 rounds", or "Usually 3 rounds".
 */
summary: string, 
/**
 * How often it takes fewer rounds or more, for those who ask.
 */
odds: string, 
/**
 * What the dealer should know before starting.
 */
notes: Array<string>, 
/**
 * As many as are usually enough.
 */
rounds: number, 
/**
 * The most that it may use.
 */
piles: number, 
/**
 * A table on which fewer rounds are usually enough.
 */
wider: Wider | null, };

/**
 * The label of each option that the form has on show, which the page sends with a job. Under
 * "split" is how to ask for one.
 */
export type FormLabels = { [key in string]: Label };

export type GuessScript = { words: GuessWords, ladders: Array<Ladder>, about: number, piles: number, hand: number, mixed: boolean, };

/**
 * In these, `{}` stands for a column, or for the numbers of some piles.
 */
export type GuessWords = { takeAll: string, takeFront: string, byRanges: string, byMarker: string, byFirstCard: string, arrange: string, putAway: string, 
/**
 * Stands above the piles, once they are dealt.
 */
sizes: string, finishPiles: string, putPilesAway: string, pilesWait: string, 
/**
 * Stands above the waiting heaps, for a dealer who has lost their place.
 */
lost: string, pause: string, 
/**
 * What can be said of a pile on the table, of a heap that is to be dealt, and of one that is to be arranged.
 */
ofPile: Array<[Finding, string]>, ofBigHeap: Array<[Finding, string]>, 
/**
 * In the last column, the same is alike.
 */
ofLastColumn: Array<[Finding, string]>, ofSmallHeap: Array<[Finding, string]>, };

/**
 * What the page's guide is given: the script, and what only print needs.
 */
export type Guide = { overview?: Overview, byKey?: ChartsByKey, isWalk?: boolean, 
/**
 * The final order, if it was asked for.
 */
revealed?: Revealed, 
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
 * What is being sorted, for a guide's own sentences.
 */
noun: "card" | "paper", 
/**
 * As "From new-deck order". Absent for a shuffle, and for hands.
 */
startsFrom?: string, 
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
fairness?: Fairness, 
/**
 * Whether the deck may run out early in round 1. The guide then drops the missing cards from the
 * later rounds.
 */
upTo?: boolean, 
/**
 * For a plan that is dealt by position: the questions that find how many cards were dealt.
 */
counting?: CountPrompts, 
/**
 * For a deal of hands, the size of each. Its end screen follows the deal, and has the piles.
 */
hands?: Array<number>, 
/**
 * For a plan that relies on the listed order. It comes before all else.
 */
spotCheck?: SpotCheck, 
/**
 * For a plan that has a round. It comes before the first screen.
 */
layout?: Layout, 
/**
 * For a split that has a step.
 */
lostPlace?: LostPlace, 
/**
 * For a split with no list. Only its first screen and its end are then among the `screens`.
 */
guess?: GuessScript, 
/**
 * Words that belong to no one screen.
 */
phrases: Phrases, };

/**
 * Some cards to arrange in the hand.
 */
export type Handful = { name: string, 
/**
 * In their wanted order.
 */
cards: { start: number, end: number, }, heap: Heap, 
/**
 * What is still to do from here on. It replaces the screen's `steps` if a lost place was found
 * at this handful.
 */
resume: Array<string>, };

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
 * What a dealer who has lost their place, and holds this heap, is to do, as "deal it" or "arrange it".
 */
task: string, };

export type Hours = { 
/**
 * The smallest first. They go as far as `enough` and the dealer's own table, and one further.
 * There are none for a short job that more piles would not help.
 */
tables: Array<Timed>, 
/**
 * The dealer's own number of piles.
 */
own: number, 
/**
 * More piles than this do not help. It is absent if even the largest table does.
 */
enough: number | null, 
/**
 * Only if it helps.
 */
largerHand: Timed | null, };

export type Input = "deck" | "target";

/**
 * While there is a question, all of this goes by the likeliest answers.
 */
export type Inspection = { 
/**
 * There is no count while a row or an option is wrong. A sort or a split says what is.
 */
cards: number | null, question: Question | null, 
/**
 * Whether it looks like a class list, or another roll of people.
 */
isPeople: boolean, 
/**
 * A list that may have several cards to a line has none, and nor has a deck in XML.
 */
sheet: Sheet | null, };

export type KeptBox = { file: string, cards: number, 
/**
 * Absent after a walk, which leaves them as they were.
 */
options: Options | null, };

export type Label = { name: string, 
/**
 * What a menu shows for each value.
 */
values?: { [key in string]: string }, };

/**
 * The names of a deck's cards, or the cells of a column.
 */
export type Labels = string[];

export type Ladder = { column: string, isText: boolean, descending: boolean, 
/**
 * In the wanted order.
 */
slices: Array<Slice>, };

/**
 * How to set the table for a plan.
 */
export type Layout = { 
/**
 * As "Make room for 6 piles, numbered from the left."
 */
room: string, 
/**
 * How to begin. A guide adds which of its own keys or buttons to press.
 */
steps: Array<string>, };

/**
 * What a guide says to find a lost place in a split, and to go on from there.
 */
export type LostPlace = { 
/**
 * Asks for a card. Absent if there is no list.
 */
whichCard?: string, 
/**
 * For when what is typed matches no name.
 */
noMatch: string, 
/**
 * Says how to choose among that card's heaps, or with no list among all heaps.
 */
whichHeap: string, 
/**
 * On a sift screen where the place was found, this replaces `take`, beneath the heap's name.
 */
dealing: string, 
/**
 * Stands above the steps of the first arrange screen at or after a place that was found.
 */
clearing: string, };

/**
 * By the names that every front end shares.
 */
export type Options = Record<string, string | string[] | number | boolean>;

export type Order = { 
/**
 * As they were typed, each playing card as `10H`, with `?` and `...` in their places.
 */
cards: Array<string>, 
/**
 * What is amiss, if this looks like a pack with a slip in it.
 */
slip: string | null, 
/**
 * Whether it is so far only different playing cards, fewer than 52 without the jokers.
 */
isPartOfPack: boolean, };

/**
 * The parts of a split's first screen, whose `steps` say the same with no picture.
 */
export type Overview = { 
/**
 * How long it takes, and what to fetch.
 */
fetch: string, 
/**
 * What the finished box is for.
 */
finishedBox: string, 
/**
 * What the waiting box is for. Absent if no heap ever waits.
 */
waitingBox?: string, 
/**
 * Where a card goes when its label leaves that open.
 */
oddCases: Array<string>, 
/**
 * What the words in each step's `clearing` mean.
 */
terms: Array<Term>, example: Example | null, 
/**
 * What to know about these very cards.
 */
particulars: Array<string>, steps: Array<Step>, 
/**
 * With no list, these stand in for the steps. `by_charts` says how to use them.
 */
charts: Array<Chart>, byCharts: Array<string>, };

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

export type Phrases = { 
/**
 * For a search on a look-up or sift screen that finds nothing.
 */
noMatch: string, 
/**
 * Comes before the name of a pick-up's `top`.
 */
topCard: string, 
/**
 * Heads the order of an end, or a revealed order.
 */
finalOrder: string, 
/**
 * Heads each run of `ties` in such an order.
 */
inAnyOrder: string, 
/**
 * Introduces the rescues.
 */
byChart: string, };

export type Pile = { 
/**
 * What belongs on this pile, if that can be read off a card.
 */
label?: string, 
/**
 * The one value that is expected under its label, if there is only one.
 */
only?: string, faceUp?: boolean, 
/**
 * How many cards it holds once they are all dealt.
 */
height: number, 
/**
 * Its top card then, if that is known and no secret.
 */
top?: number, };

/**
 * A plan, a split or a walk.
 */
export type Planned = { 
/**
 * The job in plain words.
 */
summary: string, 
/**
 * Whether a better plan could exist, as a sentence.
 */
assurance?: string, notes: Array<string>, guide: Guide, 
/**
 * The plan file or the split file, with no name and no progress.
 */
file: string, 
/**
 * A table that saves a round.
 */
wider: Wider | null, 
/**
 * Whether a longer search might find a better plan.
 */
unproven: boolean, 
/**
 * The name that an opened file was saved with.
 */
name?: string, 
/**
 * The place that an opened file was saved with, unchecked.
 */
progress?: unknown, };

export type QrCode = { 
/**
 * The squares along a side, margins included.
 */
size: number, 
/**
 * The dark squares, as an SVG path.
 */
path: string, };

export type Question = { text: string, 
/**
 * The likeliest first.
 */
answers: Array<AnswerButton>, };

export type Reply = { "kind": "forecast" } & Forecast | { "kind": "plan" } & Planned | { "kind": "hours", hours: Hours | null, } | { "kind": "question", question: Question, 
/**
 * The list that it is about.
 */
input: Input, } | { "kind": "fault", error: string, 
/**
 * The fields that the error could stand beside, best first.
 */
fields: Array<string>, 
/**
 * Whether a longer search might find a plan.
 */
undecided: boolean, } | { "kind": "csv", file: string, } | { "kind": "link", link: string, code: QrCode, } | { "kind": "noLink" } | { "kind": "order" } & Order | { "kind": "inspection" } & Inspection | { "kind": "box" } & KeptBox;

export type Rescue = { label: string, 
/**
 * Stands in for the script's headline while this rescue is followed.
 */
headline: string, 
/**
 * Likewise, for the order that the script starts from.
 */
startsFrom: string, 
/**
 * The first of its screens.
 */
screen: number, };

/**
 * Every card, copies too, as they end.
 */
export type Revealed = { 
/**
 * Top first.
 */
names: Labels, 
/**
 * The runs of places in `names` that may lie in any order.
 */
ties: Array<{ start: number, end: number, }>, };

export type Row = { 
/**
 * Counted from 1, as an editor or a spreadsheet shows it.
 */
number: number, 
/**
 * One for each of a spreadsheet's columns, and more if the row is longer. A list's line is one cell.
 */
cells: Array<string>, 
/**
 * 0 if it is left out, or is bad.
 */
copies: number, 
/**
 * Why it is left out, or what is wrong with it.
 */
why: string | null, 
/**
 * Whether it is among the rows to read, and cannot be read.
 */
isBad: boolean, isHeader: boolean, 
/**
 * The option `rows`, with this row flipped in or out. A header has none, and nor has a row that only
 * a rule or a quantity of 0 leaves out.
 */
toggled: string | null, };

export type Said = "next" | [number, Finding];

export type Screen = { title: string, 
/**
 * What is saved on reaching this screen. Each move on it adds one to `dealt`.
 */
saved: DealerPlace, 
/**
 * Which cards to take up, if not the whole deck.
 */
take?: string, 
/**
 * How far a long job has come.
 */
status?: Status, piles: Array<Pile>, 
/**
 * How to mend a slip that is noticed here.
 */
mend: string, } & ({ "action": "deal", opening: string, how: string, moves: Array<number>, cards: Array<number>, } | { "action": "look-up", how: string, moves: Array<number>, cards: Array<number>, grid: Array<Array<number | null>>, } | { "action": "pick-up", check: string, steps: Array<string>, top: number | null, } | { "action": "sift", how: string, starts: Array<number>, heap: Heap, pause: Pause | null, } | { "action": "arrange", heading: string, steps: Array<string>, finished: number, boxed: Array<Handful>, } | { "action": "walk", opening: Array<string>, visits: Array<WalkStop>, takes: boolean, } | { "action": "end", heading: string, 
/**
 * Anything that is still to do.
 */
steps: Array<string>, 
/**
 * The cards as they should now lie, top first. Empty if that is a secret.
 */
order: Array<number>, 
/**
 * The runs of places in `order` whose cards differ, and may lie in any order among themselves.
 */
ties: Array<{ start: number, end: number, }>, });

export type Sheet = { form: SheetForm, 
/**
 * A workbook's visible sheets.
 */
names: Array<string>, 
/**
 * The one that is read.
 */
name: string | null, 
/**
 * The number of its row.
 */
header: number | null, 
/**
 * A spreadsheet's, blank or not, or the parts that a deck list has.
 */
columns: Array<Column>, 
/**
 * The names of the quantity columns in use.
 */
count: Array<string>, 
/**
 * The option `by` as most people would want it. It is empty where that needs no option.
 */
likelyBy: string, rows: Array<Row>, 
/**
 * Whether there are other rows than these.
 */
hasMore: boolean, };

/**
 * As the option `read_as` takes it. Rows that are left out can make a list look like another form, so
 * a task that has a row's `toggled` needs this too.
 */
export type SheetForm = "spreadsheet" | "deck-list" | "lines";

export type Slice = { 
/**
 * Its ends. One that is empty is open.
 */
low: string, high: string, 
/**
 * How common it is, beside the others. It is never 0.
 */
weight: number, 
/**
 * How hard it is to read a label that starts here: 2 for each further letter or digit.
 */
awkwardness: number, 
/**
 * Whether it is no part of a range, so that a label must name it. `low` is then its name.
 */
isNamed?: boolean, 
/**
 * Whether all its cards tie in this column.
 */
isOneValue?: boolean, };

/**
 * A card of the starting deck.
 */
export type Spot = { 
/**
 * Counted from 1 at the top.
 */
place: number, 
/**
 * That place in words: "Top card", "Card 15" or "Bottom card".
 */
name: string, 
/**
 * A place in [`Script::names`].
 */
card: number, };

/**
 * A few cards to compare with the real deck.
 */
export type SpotCheck = { heading: string, 
/**
 * Why and how to check, a sentence to each.
 */
how: Array<string>, spots: Array<Spot>, 
/**
 * Says to stop if a card differs.
 */
ifNot: string, 
/**
 * The cure for a deck that is only back to front.
 */
ifReversed: string, };

export type Status = { 
/**
 * As "99 of 792 cards done".
 */
done: string, 
/**
 * The share of the whole job's time that is spent, from 0 to 1.
 */
share: number, 
/**
 * The time left on reaching the screen, for a dealer of the usual pace.
 */
seconds: number, 
/**
 * How much of that each step on this screen takes.
 */
secondsEach: number, };

export type Step = { 
/**
 * What the dealer reads, as "Set, then Number".
 */
columns: string, 
/**
 * How to clear the table, as "Finish 1 to 3. Wait 8 down to 4."
 */
clearing: string, 
/**
 * The piles that go to the waiting box, the front one first.
 */
waiting: Array<Waiting>, };

export type Task = { job: TaskName, 
/**
 * How many cards to shuffle, or how many of its first rows an inspection shows.
 */
cards?: number, options?: Options, labels?: FormLabels, 
/**
 * Whether a split is of papers, and not of cards.
 */
papers?: boolean, 
/**
 * Of the app that a shared link is to open.
 */
address?: string, };

export type TaskName = "forecast" | "shuffle" | "inspect" | "order" | "sort" | "split" | "hours" | "pull" | "merge" | "box" | "boxAfter" | "boxBefore" | "boxCsv" | "open" | "csv" | "share" | "openLink";

/**
 * A word of the short form.
 */
export type Term = { 
/**
 * "Finish" or "Wait".
 */
word: string, meaning: string, };

/**
 * A number of piles, or of cards in the hand, and how long the split then takes.
 */
export type Timed = { size: number, seconds: number, };

export type Waiting = { name: string, 
/**
 * The number of the step that deals it again, unless it only waits to be arranged.
 */
step: number | null, };

/**
 * One place in a box.
 */
export type WalkStop = { 
/**
 * As "2 × Shock, M21 159".
 */
cards: string, 
/**
 * As "behind M21 158, about 410 cards in".
 */
place: string, 
/**
 * What the dealer says if the box does not have them.
 */
ifAbsent: string, 
/**
 * A sentence on the other printings that would do.
 */
others: string | null, };

export type Wider = { piles: number, rounds: number, };
