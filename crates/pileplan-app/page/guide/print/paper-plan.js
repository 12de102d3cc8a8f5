// A plan as paper sees it: the rounds that lead to one end.

import { h } from "../../common/ui.js";
import { range } from "../../common/words.js";
import { runsOf } from "../parts.js";
import { screensOfPlan } from "../script.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Screen, ScreenOf, Script } from "../state.d.ts" */
/** @typedef {{ index: number, dealing: ScreenOf<"deal" | "look-up">, pickUp?: ScreenOf<"pick-up"> }} Round Hands are not picked up. */
/** @typedef {{ script: Script, name?: string, rounds: Round[], end: ScreenOf<"end"> }} PaperPlan */

/** A rescue is printed as if it were the plan. @type {(script: Script, first: Screen, name?: string) => PaperPlan} */
export function paperPlanFrom(script, first, name) {
  const screens = screensOfPlan(script, first);
  const rescue = first === script.screens[0] ? undefined : script.rescues.find(({ screen }) => script.screens[screen] === first);
  /** @type {Round[]} */
  const rounds = [];
  for (const [place, dealing] of screens.entries()) {
    const next = screens[place + 1];
    if (dealing.action === "deal" || dealing.action === "look-up")
      rounds.push({ index: rounds.length, dealing, pickUp: next.action === "pick-up" ? next : undefined });
  }
  const own = rescue && { headline: rescue.headline, startsFrom: rescue.startsFrom, spotCheck: undefined, revealed: undefined };
  return { script: { ...script, ...own }, name, rounds, end: /** @type {ScreenOf<"end">} */ (screens.at(-1)) };
}

/** `inGroupsOf(2, [a, b, c])` is `[[a, b], [c]]`. @type {<T>(size: number, items: T[]) => T[][]} */
export const inGroupsOf = (size, items) =>
  range(0, Math.ceil(items.length / size)).map((group) => items.slice(group * size, (group + 1) * size));

/** @type {(kind: string, ...parts: View[]) => View} */
export const paper = (kind, ...parts) => h("section", { class: `paper ${kind}`.trim() }, ...parts);

/** @type {(term: string, ...meaning: View[]) => View} */
export const explained = (term, ...meaning) => h("div.paper-step", h("b", term), h("div", ...meaning));

/** The resulting order, if it was asked for. @type {(script: Script) => View} */
export function revealedPage({ revealed, phrases }) {
  const runs =
    revealed &&
    runsOf(revealed.names, revealed.ties).map(({ start, cards, isTied }) => {
      const names = cards.map((name) => h("li", h("bdi", name)));
      return isTied ? [h("p", phrases.inAnyOrder), h("ul.paper-order", names)] : h("ol", { class: "paper-order", start: start + 1 }, names);
    });
  return runs && paper("", h("h2", phrases.finalOrder), runs);
}
