// Where the dealer is. The mark says it all, and everything here follows from that.

import { onChange } from "../common/update.js";
import { cutTo } from "./count/cut.js";
import { screenAfter } from "./guess/screen.js";
import { stepsOn } from "./script.js";

/** @import { Guide, Mark, Place, Scene, Script } from "./state.d.ts" */

/** @type {Mark} */
export const START = { round: 0, dealt: 0 };

const lastCut = onChange(cutTo);
const lastGuess = onChange(screenAfter);

/** @type {(one: Mark, other: Mark) => boolean} */
export const isSameMark = (one, other) =>
  one.round === other.round &&
  one.dealt === other.dealt &&
  one.cards === other.cards &&
  String(one.said ?? "") === String(other.said ?? "");

/** Nothing if the plan has no such place. @type {(plan: Script, mark: Mark) => Place | undefined} */
export function placeAt(plan, { round, dealt, cards, said }) {
  if (plan.guess) return { script: plan, screen: lastGuess(plan, plan.guess, said), move: 0 };
  const script = cards === undefined ? plan : lastCut(plan, cards);
  const screen = script.screens.find(
    (each) => each.saved.round === round && dealt >= each.saved.dealt && dealt < each.saved.dealt + stepsOn(each),
  );
  return screen && { script, screen, move: dealt - screen.saved.dealt };
}

/** @type {(guide: Guide) => Place} */
export const placeOf = ({ plan, mark }) => placeAt(plan, mark) ?? { script: plan, screen: plan.screens[0], move: 0 };

/** @type {(guide: Guide) => boolean} */
export const isAtStart = ({ mark }) => isSameMark(mark, START);

/** Whether the size of the deck is still unknown. @type {(guide: Guide) => boolean} */
export const isUncounted = ({ plan, mark }) => plan.upTo === true && mark.cards === undefined;

/** The screens before the first move. @type {(plan: Script) => Scene[]} */
export const introsOf = ({ spotCheck, layout }) => (layout ? (spotCheck ? ["spot-check", "layout"] : ["layout"]) : []);

/** @type {(guide: Guide) => Scene} */
export function sceneOf(guide) {
  const intro = isAtStart(guide) ? introsOf(guide.plan).at(guide.introsPassed) : undefined;
  const { action } = placeOf(guide).screen;
  return intro ?? (guide.visit.tally || (isUncounted(guide) && action === "pick-up") ? "count" : action);
}

/** As "Round 2 of 2, move 14". @type {(guide: Guide, mark: Mark) => string} */
export function describe(guide, mark) {
  if (isSameMark(mark, START)) return "the start";
  const { screen, move } = placeAt(guide.plan, mark) ?? placeOf(guide);
  if (screen.action === "deal") return `${screen.title}, move ${move + 1}`;
  if (screen.action === "walk") return `${screen.title}, stop ${move + 1}`;
  return screen.action === "pick-up" ? `${screen.title}, picking up` : screen.title;
}
