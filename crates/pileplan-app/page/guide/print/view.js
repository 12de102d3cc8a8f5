// What the guide puts on paper. It is drawn only when the browser prints, so that a large plan opens quickly.

import { h } from "../../common/ui.js";
import { paperPlanFrom, revealedPage } from "./paper-plan.js";
import { cribPage } from "./crib.js";
import { planPages } from "./plan.js";
import { chartPages, splitPages } from "./split.js";
import { walkPage } from "./walk.js";

/** @import { Screen, Script } from "../state.d.ts" */

/** More moves and lines of charts than this fill a hundred pages, and could stall a phone. */
const MOST_PRINTED = 60_000;
const TOO_LONG = "This plan would fill more than a hundred pages, so it is not printed. Follow it on the screen.";
const UNCOUNTED =
  "This shuffle cannot be printed. Its later rounds depend on how many cards you turn out to have, so only the screen can " +
  "show them. To deal from paper, count your cards and make a shuffle of exactly that many.";

/**
 * The plan, or the rescue, that starts at `first`.
 * @type {(script: Script, first: Screen, name?: string) => import("../../common/ui.js").View}
 */
export function sheetView(script, first, name) {
  const paperPlan = paperPlanFrom(script, first, name);
  const entries = paperPlan.rounds.reduce((total, { dealing }) => total + (script.byKey?.keys ?? dealing.moves).length, 0);
  if (script.upTo || entries > MOST_PRINTED) return h("p.paper", script.upTo ? UNCOUNTED : TOO_LONG);
  if (script.isWalk) {
    const walk = script.screens.find((screen) => screen.action === "walk");
    const filing = { ...paperPlan, end: { ...paperPlan.end, heading: "The new cards are in order", steps: [] } };
    return [script.overview && splitPages(filing, script.overview), walkPage(paperPlan, walk)];
  }
  if (script.overview && script.guess) return chartPages(paperPlan, script.overview);
  if (script.overview) return [splitPages(paperPlan, script.overview), revealedPage(script)];
  return [planPages(paperPlan), revealedPage(paperPlan.script), cribPage(paperPlan)];
}
