// What the form comes to: the plan in a line, what it relies on, its time, a better table, and the buttons that begin.

import { button, fold, h } from "../common/ui.js";
import { counted, duration } from "../common/words.js";
import { roundSeconds, secondsLeft } from "../guide/timing.js";
import { goToJob } from "../jobs/open.js";
import { notesOn } from "../jobs/store.js";
import { goToObstacle } from "./fields.js";
import { hoursView } from "./hours.js";
import { UNANSWERED } from "./request.js";
import { dealOfHands, isDealingHands } from "./shuffle/state.js";
import { isPull, isWalk, listingOf } from "./sort/state.js";
import { choiceName, progressIn } from "./stack/state.js";

/** @import { View } from "../common/ui.js" */
/** @import { State } from "../state.d.ts" */

/** The share of the window that the bar may cover and still stay in view. Large text goes past it. */
const MOST_COVERED = 0.35;
/** Pixels. In a lower window, as on a phone on its side, the bar would hide every field and so seem to be all there is. */
const LOWEST_WINDOW = 480;

/** Tells the styles whether the bar has room to stay in view. @type {(bar: HTMLElement | null) => (() => void) | undefined} */
function watchRoom(bar) {
  if (!bar) return undefined;
  const observer = new ResizeObserver(() => {
    const hasRoom = window.innerHeight >= LOWEST_WINDOW && bar.offsetHeight <= MOST_COVERED * window.innerHeight;
    bar.toggleAttribute("data-has-room", hasRoom);
    document.documentElement.style.setProperty("--bar", `${hasRoom ? bar.offsetHeight : 0}px`);
  });
  for (const element of [bar, document.body]) observer.observe(element);
  return () => observer.disconnect();
}

/** @type {(state: State) => string} */
function summaryOf({ form, outcome: { reply, isCurrent, isSlow, isCancelled } }) {
  if (isSlow) return "Planning…";
  if (isCancelled && !isCurrent) return "Cancelled.";
  switch (reply.kind) {
    case "prompt":
      return reply.text;
    case "plan":
      return reply.summary;
    case "question":
      return UNANSWERED;
    case "forecast":
      return isDealingHands(form) ? `You need room for ${counted(reply.piles, "pile")}.` : "";
    default:
      return progressIn(form) ?? "No plan yet: see the message.";
  }
}

/** What must be known before starting, since not knowing it would waste the work. @type {(state: State) => string | undefined} */
function caveatOf({ form, outcome: { reply } }) {
  const { mode, counts, rest } = form.shuffle;
  if (reply.kind === "forecast" && mode === "upTo")
    return `Deal until your hand is empty. It must hold no more than ${counted(Number(counts.upTo), "card")}.`;
  if (reply.kind === "forecast" && mode === "hands") {
    return isDealingHands(form)
      ? dealOfHands(form.shuffle).game?.remark
      : rest && "This shuffles the whole deck. Then deal the hands as usual.";
  }
  if (reply.kind !== "plan") return undefined;
  if (form.job === "sort" && !isWalk(form.sort) && listingOf(form.sort)?.isAsListed)
    return "This plan works only if the cards lie exactly as listed, with the first on top.";
  const { choice } = form.stack.from;
  if (form.job !== "stack" || choice === "") return undefined;
  if (choice === "typed") return "This plan works only if the deck lies exactly as you entered it.";
  return `This plan works only if the deck is in ${choice === "new-deck" ? "new-deck order" : `the order “${choiceName(choice)}”`}.`;
}

/** The time, and details that are one tap away. @type {(state: State) => View} */
function estimateView({ form: { shuffle }, settings: { pace }, outcome: { reply } }) {
  /** @type {(time: string, details: string) => View} */
  const estimate = (time, details) =>
    fold(h("span", { id: "time" }, time), { id: "estimate" }, h("p", { id: "odds", class: "hint" }, details));
  const atPace = `The time is for dealing ${pace} cards a minute.`;
  if (reply.kind === "forecast" && reply.rounds > 0) {
    const seconds = reply.rounds * roundSeconds(Number(shuffle.counts[shuffle.mode]) || 0, reply.piles, pace);
    return estimate(`${reply.summary}, about ${duration(seconds)}`, `${reply.odds} ${atPace}`);
  }
  if (reply.kind !== "plan" || reply.guide.screens[0].action === "end") return undefined;
  const { guide: script, assurance } = reply;
  const basis = script.screens[0].action === "deal" ? atPace : `The time is a rough guess, since you must look at each ${script.noun}.`;
  return estimate(`About ${duration(secondsLeft({ script, screen: script.screens[0], move: 0 }, pace))}`, `${assurance ?? ""} ${basis}`);
}

/** Changes that would make the job quicker. @type {(state: State) => View} */
function offersView({ form: { table }, outcome }) {
  const { reply } = outcome;
  if (reply.kind !== "plan" && reply.kind !== "forecast") return undefined;
  const { wider } = reply;
  const usually = reply.kind === "forecast" ? "usually " : "";
  const more = wider?.piles === Number(table.piles) + 1 ? `One more pile ${usually}saves` : `Two more piles ${usually}save`;
  const mayImprove = reply.kind === "plan" && reply.unproven && !outcome.wasLonger && outcome.search === "over";
  const searchLonger = () => Object.assign(outcome, { search: "longer", isCancelled: false });
  return [
    wider && button([`${more} a round. `, h("b", `Use ${wider.piles} piles`)], () => (table.piles = String(wider.piles)), { id: "wider" }),
    mayImprove && button([h("b", "Search longer"), " for a quicker plan"], searchLonger, { id: "longer" }),
  ];
}

/** A plan that arrives during a press moves the button, and the press must still count. @type {(event: PointerEvent) => void} */
const keepPress = ({ currentTarget, pointerId }) => /** @type {Element} */ (currentTarget).setPointerCapture(pointerId);

/** @type {(state: State) => View} */
export function outcomeView(state) {
  const { form, outcome, kept } = state;
  const { reply, isCurrent, isSlow } = outcome;
  const begun =
    isCurrent && reply.kind === "plan" && notesOn(kept.notes, reply.guide.id).find((note) => note.state === "begun" && !note.isForgotten);
  const isBlocked = isCurrent && ["prompt", "question", "fault"].includes(reply.kind);
  // A cancelled search for a better plan leaves the first one standing.
  const cancel = () => Object.assign(outcome, { isCancelled: true, isStarting: false, search: isCurrent ? "over" : "quick" });
  const notes = "notes" in reply ? reply.notes : [];
  return [
    h(
      "ul",
      { id: "notes", class: "hint", "aria-label": "Notes on the plan" },
      notes.map((note) => h("li", note)),
    ),
    // The way to sorting a file leads past the question of its order, and the notes on how it was read.
    h(
      "div",
      { id: "starting", class: form.job === "sort" ? "row" : "row pinned", ref: watchRoom },
      h(
        "div",
        { class: "outcome", role: "status", "aria-busy": !isCurrent },
        h("p", { id: "summary" }, summaryOf(state), isBlocked && [" ", button("Show me", goToObstacle, { id: "show-me" })]),
        !isSlow && [h("p", { id: "caveat" }, caveatOf(state)), estimateView(state)],
      ),
      isCurrent && offersView(state),
      begun && button(`Continue: ${begun.place}`, () => goToJob(begun.id), { id: "continue", class: "primary" }),
      h(
        "button",
        { id: "start", onPointerDown: keepPress, class: begun ? "" : "primary" },
        begun ? "Start another like it" : isPull(form) ? "Start" : "Start dealing",
      ),
      isSlow && button("Cancel", cancel, { id: "cancel" }),
    ),
    // It comes late, so it stands beneath Start, which must not move under a finger.
    isCurrent && outcome.hours && hoursView(outcome.hours, form.table),
  ];
}
