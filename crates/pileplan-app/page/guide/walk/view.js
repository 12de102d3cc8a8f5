// A walk through a sorted box: the present stop, among those that are ticked off and those to come.

import { button, h } from "../../common/ui.js";
import { range } from "../../common/words.js";
import { bulleted, lateFold } from "../parts.js";
import { jump } from "../update.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Drawn, Guide, ScreenOf } from "../state.d.ts" */

/** As many stops before the present one, and after it, as fit a phone. */
const [BEFORE, AFTER] = [1, 3];

/** @type {(guide: Guide, screen: ScreenOf<"walk">, present: number) => Drawn} */
export function walkScreen(guide, { opening, visits, saved }, present) {
  /** @type {(stop: number) => string} */
  const tick = (stop) => (stop >= present ? "☐" : guide.missed.includes(stop) ? "✗" : "✓");
  /** @type {(stop: number) => View} */
  const words = (stop) => [
    h("span.box", tick(stop)),
    h("span", h("bdi.cards", visits[stop].cards), " ", h("span.place", visits[stop].place)),
  ];
  const { cards, place, others } = visits[present];
  const near = range(Math.max(0, present - BEFORE), Math.min(visits.length, present + AFTER + 1)).map((stop) =>
    h("li", { key: stop, "aria-current": stop === present || undefined }, words(stop), stop === present && others && h("small", others)),
  );
  const all = () => range(0, visits.length).map((stop) => button(words(stop), () => jump(guide, { ...saved, dealt: stop })));
  const body = h(
    "div.walk",
    present === 0 && h("p.particular", opening.join(" ")),
    h("ol.stops", near),
    visits.length > near.length && lateFold(guide.visit, "stops", "All the stops", { key: present }, () => h("div.heap-choices", all())),
  );
  return { body, announce: `${cards}, ${place}. ${others ?? ""}`, say: `${cards}, ${place}` };
}

/** The stops at which the card was not there. @type {(guide: Guide) => View} */
export function missedView({ plan, missed }) {
  const visits = plan.screens.flatMap((screen) => (screen.action === "walk" ? screen.visits : []));
  const lines = missed.flatMap((stop) => (visits[stop] ? `${visits[stop].ifAbsent}: ${visits[stop].cards}` : []));
  return lines.length > 0 && bulleted(lines, { class: "missed" });
}
