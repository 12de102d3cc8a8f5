// The screens before the first move: a check of a few cards, and how to lay out the piles.

import { button, h, numbered } from "../../common/ui.js";
import { range } from "../../common/words.js";
import { cardLabel, section } from "../parts.js";
import { mostPiles } from "../script.js";
import { pileTable } from "../table.js";
import { rescue } from "../update.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Layout, SpotCheck } from "../../rust.d.ts" */
/** @import { Drawn, Guide, Host, Script } from "../state.d.ts" */

/** @type {(script: Script, check: SpotCheck) => Drawn} */
export function spotCheckScreen(script, { heading, how, spots }) {
  const cards = numbered(
    spots.map(({ name, card }) => [h("span", name), cardLabel(script, card)]),
    { class: "spots" },
  );
  return { body: h("div.intro.spot-check", h("h2", heading), cards, h("p", how.join(" "))), announce: [heading, ...how].join(" ") };
}

/** With large text, only the first cards of the check fit, and those alone prove little. @returns {boolean} Whether it had to scroll. */
export function scrollToUnseenSpot() {
  const stage = document.querySelector(".stage");
  if (!stage) return false;
  const edge = stage.getBoundingClientRect().bottom;
  const before = stage.scrollTop;
  [...stage.querySelectorAll(".spots li")]
    .find((spot) => Math.floor(spot.getBoundingClientRect().bottom) > edge)
    ?.scrollIntoView({ block: "start" });
  return stage.scrollTop > before;
}

/** The script has a rescue only where a chart can reach the wanted order. @type {(guide: Guide) => View} */
export function rescuesView(guide) {
  const { rescues, phrases } = guide.plan;
  return [h("p", phrases.byChart), rescues.map(({ label, screen }) => button(label, () => rescue(guide, screen)))];
}

/** What the dialog holds when the check fails. @type {(guide: Guide, host: Host) => View} */
export function mismatchView(guide, { planAgain }) {
  const { rescues, spotCheck } = guide.plan;
  const anew = h("p", "Make a new plan, from the order that the cards really lie in.");
  return [
    section(
      "In some other order?",
      planAgain && button("Plan for cards in any order", planAgain, { class: "primary" }),
      rescues.length > 0 ? rescuesView(guide) : !planAgain && anew,
    ),
    section("Just back to front?", h("p", spotCheck?.ifReversed)),
  ];
}

/** @type {(script: Script, layout: Layout) => Drawn} */
export function layoutScreen(script, { room, steps }) {
  const [screen] = script.screens;
  const piles = range(0, mostPiles(script, screen)).map((index) => screen.piles[index] ?? { height: 0 });
  const onScreen =
    screen.action === "deal" ? "The gold pile is the one to deal to." : "Tap or type each card, and the screen shows its pile.";
  const all = [...steps, script.upTo ? `${onScreen} When the cards run out, press “Hand is empty”.` : onScreen];
  const table = pileTable(script, screen, { piles, heights: piles.map(() => 0) });
  return { body: h("div.intro.layout", h("h2", room), table, numbered(all, { class: "steps" })), announce: [room, ...all].join(" ") };
}
