// What a job is called until its owner names it, and how to draw another shuffle like one from a file.

import { counted } from "../common/words.js";
import { deckSize } from "../guide/script.js";
import { isWalk, listingOf } from "../home/sort/state.js";
import { choiceName } from "../home/stack/state.js";

/** @import { Guide as Script, Task } from "../rust.d.ts" */

/** @type {(state: import("../state.d.ts").State) => string} */
export function defaultName({ form: { job, stack, sort }, kept }) {
  if (job === "stack") return stack.to.choice === "typed" ? "Stack a deck" : `Stack: ${choiceName(stack.to.choice)}`;
  const box = kept.boxes.find(({ key }) => key === sort.box)?.name || listingOf(sort)?.name || "a box";
  if (isWalk(sort)) return sort.source === "pull" ? `Pull ${sort.wanted.name || "cards"} from ${box}` : `File new cards in ${box}`;
  if (sort.source === "numbers") return `Cards 1 to ${sort.last}`;
  if (sort.source === "names") return `About ${sort.about} names, A to Z`;
  if (sort.source === "columns") return `About ${sort.about} cards`;
  return listingOf(sort)?.name || "Sort a list";
}

/** The numbers of hands and their sizes: [[3, 10], [1, 2]] for "3x10,1x2". @type {(task: Task) => number[][]} */
export const runsOfHands = ({ options }) =>
  options?.hands
    ? String(options.hands)
        .split(",")
        .map((run) => run.split("x").map(Number))
    : [];

/** @type {(task: Task) => string} */
export function shuffleName(task) {
  const cards = counted(task.cards ?? 0, "card");
  const hands = runsOfHands(task).map(([count, size]) => `${counted(count, "hand")} of ${size}`);
  if (hands.length > 0) return `Deal ${new Intl.ListFormat("en-GB").format(hands)} from ${cards}`;
  return `Shuffle ${task.options?.up_to ? "up to " : ""}${cards}`;
}

/** @type {(script: Script) => Task} */
export function shuffleLike(script) {
  const cards = deckSize(script) || 1;
  const piles = Math.max(2, ...script.screens.map((screen) => screen.piles.length));
  if (!script.hands) return { job: "shuffle", cards, options: { piles, up_to: Boolean(script.upTo) } };
  /** @type {number[][]} */
  const runs = [];
  for (const size of script.hands) {
    const last = runs.at(-1);
    if (last?.[1] === size) last[0] += 1;
    else runs.push([1, size]);
  }
  return { job: "shuffle", cards, options: { hands: runs.map((run) => run.join("x")).join(",") } };
}
