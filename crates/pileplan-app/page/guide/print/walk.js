// A walk on paper: a line to tick for each stop, and what the box lacks.

import { h, numbered } from "../../common/ui.js";
import { paper } from "./paper-plan.js";

/** @import { View } from "../../common/ui.js" */
/** @import { ScreenOf } from "../state.d.ts" */

/** A pull that finds nothing has no `walk`. @type {(paperPlan: import("./paper-plan.js").PaperPlan, walk?: ScreenOf<"walk">) => View} */
export function walkPage({ script, name, end }, walk) {
  const stops = walk?.visits.map(({ cards, place, others }) => [h("b", h("bdi", cards)), `, ${place}`, others && h("small", others)]);
  return paper(
    "",
    h("p.paper-headline", name && `${name}. `, script.headline),
    h("p", walk?.opening.join(" ")),
    stops && numbered(stops, { class: "paper-stops" }),
    end.steps.map((line) => h("p", line)),
  );
}
