// The Shuffle job's numbers, and the hands that they come to.

import { withDefaults } from "../../common/storage.js";

/** @import { Form, Shuffle } from "../../state.d.ts" */
/** @typedef {{ name: string, numbers: string[], extra?: number, remark?: string }} Game `extra` cards make one more hand. */

/** The limit is enough for what is left of nearly any game's deck. */
const USUAL_COUNTS = { exact: "52", upTo: "100", hands: "52" };

/** Each has its cards, its hands and their size. Nobody draws from what these leave over. @type {Game[]} */
export const GAMES = [
  { name: "Bridge, hearts or spades", numbers: ["52", "4", "13"] },
  { name: "Euchre", numbers: ["24", "4", "5"], extra: 1, remark: "Pile 5 is the card to turn up." },
  { name: "Skat", numbers: ["32", "3", "10"], extra: 2, remark: "Pile 4 is the skat." },
  { name: "Draft packs, cube of 360", numbers: ["360", "24", "15"] },
  { name: "Draft packs, cube of 540", numbers: ["540", "24", "15"] },
];

/** From the fields as a named deck stores them. @type {(values: Record<string, unknown>, counts?: Shuffle["counts"]) => Shuffle} */
export function shuffleFrom(values, counts = USUAL_COUNTS) {
  const mode = values.dealHands ? "hands" : values.upTo ? "upTo" : "exact";
  const hands = withDefaults({ handCount: "4", handSize: "13", isOwnGame: false, rest: "" }, values);
  return { mode, counts: withDefaults(counts, { [mode]: values.cards }), deck: "", ...hands };
}

/** `hands` is as that option takes them. @type {(shuffle: Shuffle) => { hands: string, leftOver: number, game?: Game }} */
export function dealOfHands({ counts, handCount, handSize, isOwnGame }) {
  const [cards, count, size] = [counts.hands, handCount, handSize].map(Number);
  const game = isOwnGame ? undefined : GAMES.find(({ numbers }) => String(numbers) === String([cards, count, size]));
  return { hands: handsOption(count, size, game?.extra), leftOver: cards - count * size - (game?.extra ?? 0), game };
}

/** @type {(count: number | string, size: number | string, extra?: number) => string} */
const handsOption = (count, size, extra) => `${count}x${size}${extra ? `,1x${extra}` : ""}`;

/** The game that a shuffle deals for, if any. @type {(task: import("../../rust.d.ts").Task) => Game | undefined} */
export function gameOf({ cards, options }) {
  return GAMES.find(
    ({ numbers: [all, count, size], extra }) => Number(all) === cards && handsOption(count, size, extra) === options?.hands,
  );
}

/** If anyone draws from the rest, the whole deck is shuffled instead. @type {(form: Form) => boolean} */
export const isDealingHands = ({ job, shuffle }) => job === "shuffle" && shuffle.mode === "hands" && shuffle.rest !== "drawn";

/**
 * What was said of the rest holds only for the numbers that it was said of.
 * @type {(shuffle: Shuffle, numbers: (string | undefined)[]) => void}
 */
export function setNumbers(shuffle, [cards = shuffle.counts[shuffle.mode], handCount = shuffle.handCount, handSize = shuffle.handSize]) {
  shuffle.counts[shuffle.mode] = cards;
  if (shuffle.mode === "hands") Object.assign(shuffle, { handCount, handSize, rest: "" });
}
