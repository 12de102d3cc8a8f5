// A plan on paper: one round to a page.

import { h } from "../../common/ui.js";
import { counted } from "../../common/words.js";
import { cardLabel } from "../parts.js";
import { movesTable, namesTable, rangesTable, suitsTable } from "./charts.js";
import { explained, paper } from "./paper-plan.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Script } from "../state.d.ts" */
/** @import { PaperPlan, Round } from "./paper-plan.js" */

/** The fewer the moves, the larger they are printed. `print.css` has the measures of each size. */
const SIZES_OF_MOVES = [
  { size: "large", mostMoves: 60, movesToALine: 10 },
  { size: "medium", mostMoves: 110, movesToALine: 10 },
  { size: "small", mostMoves: Infinity, movesToALine: 20 },
];

/** The cards to look at before dealing blind. @type {(script: Script) => View} */
function spotCheckView(script) {
  if (!script.spotCheck) return undefined;
  const { heading, how, ifNot, spots } = script.spotCheck;
  const boxes = spots.map(({ name, card }) => h("div", h("small", name), cardLabel(script, card)));
  return h("div.paper-spots", h("p", h("b", `${heading}.`), ` ${[...how, ifNot].join(" ")}`), h("div.paper-boxes", boxes));
}

/** @type {(script: Script, round: Round) => View} */
function chartView(script, { index, dealing }) {
  if (dealing.action === "deal") {
    const { size, movesToALine } = SIZES_OF_MOVES.filter(({ mostMoves }) => dealing.moves.length <= mostMoves)[0];
    // A browser repeats this on each page of a long round.
    const headings = [
      h("th", "Cards"),
      h("th", `${dealing.title}: the pile for each card, from left to right`),
      h("th.still-held", "Left in hand"),
    ];
    return movesTable(dealing, movesToALine, size, h("thead", h("tr", headings)));
  }
  if (dealing.grid.length > 0) return suitsTable(script, dealing);
  if (dealing.piles.some(({ label }) => label !== undefined)) return rangesTable(dealing);
  if (script.byKey) return namesTable(dealing, script.byKey.keys, script.byKey.piles[index]);
  return namesTable(
    dealing,
    dealing.cards.map((card) => script.names[card]),
    dealing.moves,
  );
}

/** @type {(script: Script, round: Round) => View} */
function roundView(script, round) {
  const { dealing, pickUp } = round;
  const { piles } = dealing;
  const rings = piles.some(({ faceUp }) => faceUp) && " A ring round a number means face up.";
  const tops = piles.some(({ top }) => top !== undefined) ? " and its top card" : "";
  const boxes = piles.map(({ height, top, label }, index) =>
    h(
      "div",
      h("small", `Pile ${index + 1}`),
      h("b", height),
      top !== undefined && cardLabel(script, top),
      !pickUp && label && h("small", label),
    ),
  );
  return [
    h("h2", dealing.title, h("small", `on ${counted(piles.length, "pile")}${piles.length > 1 ? ", numbered from the left" : ""}`)),
    explained("Deal", dealing.action === "deal" && `${dealing.opening} `, dealing.how, rings),
    chartView(script, round),
    h(
      "div.paper-after",
      explained("Check", `Each box gives a pile’s number of cards${tops}. Compare them if you like.`),
      h("div.paper-boxes.paper-heights", boxes),
      pickUp &&
        explained(
          "Then",
          pickUp.steps.join(" "),
          pickUp.top !== null && [` ${script.phrases.topCard} `, cardLabel(script, pickUp.top), "."],
        ),
    ),
  ];
}

/** Each round starts a page. One that is too long for it runs on. @type {(paperPlan: PaperPlan) => View} */
export function planPages({ script, name, rounds, end }) {
  const headline = h("p.paper-headline", name && `${name}. `, script.headline);
  const once = script.fairness && " Use these moves only once: print new ones for each game.";
  const ending = explained("Done", [`${end.heading}.`, ...end.steps].join(" "), once);
  if (rounds.length === 0) return paper("", headline, ending);
  return rounds.map((round) =>
    paper("", headline, round.index === 0 && spotCheckView(script), roundView(script, round), round === rounds.at(-1) && ending),
  );
}
