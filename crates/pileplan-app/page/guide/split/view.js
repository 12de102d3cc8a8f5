// A split's screens: getting ready, dealing a heap by labels, and clearing the table.

import { fold, h, numbered } from "../../common/ui.js";
import { range } from "../../common/words.js";
import { locateCards } from "../look-up/search.js";
import { cardLabel, evenRows, matchesView, searchBox, section, takeHeading } from "../parts.js";
import { mostPiles } from "../script.js";
import { boxPicture, bundles, methodPicture, oddCasesView } from "./pictures.js";

/** @import { Props, View } from "../../common/ui.js" */
/** @import { Overview } from "../../rust.d.ts" */
/** @import { Drawn, Guide, Screen, ScreenOf, Script } from "../state.d.ts" */

/** The sizes of a label, in rem. It takes the first that fits its pile with no word broken. */
const LABEL_SIZES = [2.4, 2, 1.7, 1.45, 1.25, 1.1, 0.95, 0.85, 0.75, 0.65];

/** @type {(pile: HTMLElement) => void} */
function fitLabel(pile) {
  pile.classList.remove("cramped");
  for (const size of LABEL_SIZES) {
    pile.style.setProperty("--size", `${size}rem`);
    if (pile.scrollHeight <= pile.clientHeight && pile.scrollWidth <= pile.clientWidth) return;
  }
  pile.classList.add("cramped");
}

/** @type {(felt: HTMLElement | null) => void} */
function keepLabelsFitted(felt) {
  if (felt) new ResizeObserver(() => felt.querySelectorAll("li").forEach(fitLabel)).observe(felt);
}

/**
 * The piles as they lie, each in the same spot in every step, with its label in place of a card.
 * @type {(script: Script, screen: Screen, describe: (index: number) => [caption: string, props: Props]) => View}
 */
export function labelledPiles(script, screen, describe) {
  const items = screen.piles.map(({ label, only }, index) => {
    const [caption, props] = describe(index);
    return h(
      "li",
      props,
      h("span.corner", h("b", index + 1), h("small", caption)),
      only !== undefined && h("bdi.large", only),
      // A range is an English phrase, even if it starts with a letter that reads from the right.
      h("bdi", { class: only === undefined ? "range large" : "range", dir: "ltr" }, label),
    );
  });
  // A label needs more width than a number does. A phone on its side has room for two rows.
  const count = Math.max(mostPiles(script, screen), screen.piles.length);
  const narrow = evenRows(count, count > 15 ? 4 : count > 8 ? 3 : 2);
  const wide = evenRows(count, Math.min(8, Math.max(5, Math.ceil(count / 2))));
  const style = { "--narrow": narrow.columns, "--narrow-rows": narrow.rows, "--wide": wide.columns, "--wide-rows": wide.rows };
  return h(
    "div",
    { class: "felt", ref: screen.action === "arrange" ? undefined : keepLabelsFitted },
    h("ol", { class: "ranges", "aria-label": "The piles", style }, items),
  );
}

/** @type {(guide: Guide, screen: ScreenOf<"sift">) => Drawn} */
export function siftScreen({ plan, visit, mark }, screen) {
  const { how, pause, heap } = screen;
  const typed = visit.typed?.trim();
  const { found, sure } = typed ? locateCards(plan, screen.starts, typed) : { found: [], sure: undefined };
  /** @type {(pile: number) => string} */
  const place = (pile) => (pile === 0 ? "set it aside" : `pile ${pile}`);
  const take = mark.found ? heap.name : screen.take;
  const body = h(
    "div.sift",
    takeHeading(take),
    h("p.order", mark.found && `${plan.lostPlace?.dealing} `, how),
    pause &&
      !mark.found &&
      fold(`This takes ${pause.length}. Need to stop?`, { class: "stopping" }, h("p", pause.how, " This page keeps your place.")),
    labelledPiles(plan, screen, (index) => [`≈${screen.piles[index].height}`, { "aria-current": index + 1 === sure || undefined }]),
    matchesView(found, ({ card, pile }) => h("span.found", cardLabel(plan, card), h("b", place(pile))), typed ? plan.phrases.noMatch : ""),
    plan.names.length > 0 && searchBox(visit, `Find a ${plan.noun}`),
  );
  const answer = sure === undefined ? "" : place(sure);
  return visit.typed === undefined ? { body, announce: `${take}. ${how}`, say: take } : { body, announce: answer, say: answer };
}

/**
 * The first screen. Its `steps` are the rules in words, for which it shows a picture.
 * @type {(screen: ScreenOf<"arrange">, overview: Overview) => Drawn}
 */
export function readyScreen({ heading }, overview) {
  const body = h(
    "div.arrange.ready",
    h("p.needs", overview.fetch),
    overview.particulars.map((text) => h("p.particular", text)),
    methodPicture(overview),
    fold("Unsure where one goes?", {}, oddCasesView(overview)),
  );
  return { body, announce: `${heading}. ${overview.fetch}`, say: heading };
}

/** Where the piles go in the two boxes, and which waiting heaps come out to be finished. @type {(screen: ScreenOf<"arrange">) => View} */
function boxesWhenCleared({ piles, finished, boxed, saved }) {
  /** @type {import("./pictures.js").Bundle[]} */
  const earlier = saved.round === 0 ? [] : [{ kind: "earlier" }];
  const released = boxed.length - finished;
  // A heap in the box has no number.
  const movingOn = bundles("finishing", 1, released).map((bundle) => (bundle.mark === "…" ? bundle : { ...bundle, mark: "✓" }));
  return h(
    "div.two-boxes",
    boxPicture("Finished", [...earlier, ...bundles("finishing", 1, finished)], finished > 0 ? "Add at the back" : "Nothing goes in"),
    finished < piles.length &&
      boxPicture("Waiting", [...bundles("waiting", finished + 1, piles.length), ...earlier], "Add at the front, with slips"),
    released > 0 && boxPicture("Waiting", movingOn, `Then finish the front ${released === 1 ? "heap" : `${released} heaps`}`),
  );
}

/** @type {(guide: Guide, screen: ScreenOf<"arrange">) => Drawn} */
export function clearingScreen({ plan, mark: { found } }, screen) {
  const { heading, finished, boxed } = screen;
  const resume = found?.handful === undefined ? undefined : boxed[found.handful]?.resume;
  const steps = resume ?? screen.steps;
  const contents = boxed.map(({ name, cards: { start, end } }) =>
    section(name, numbered(range(start, end).map((card) => cardLabel(plan, card)))),
  );
  const body = h(
    "div.arrange.clearing",
    h("h2", heading),
    // The picture is of the whole step.
    !resume && boxesWhenCleared(screen),
    found && h("p.particular", plan.lostPlace?.clearing),
    numbered(steps, { class: "steps" }),
    labelledPiles(plan, screen, (index) =>
      index >= finished ? ["wait", {}] : index < (found?.handful ?? 0) ? ["put away", {}] : ["✓ finish", { class: "finished" }],
    ),
    contents.length > 0 && plan.names.length > 0 && fold(`The listed ${plan.noun}s, in order`, {}, h("div.contents", contents)),
  );
  return { body, announce: `${heading}. ${steps.join(" ")}`, say: heading };
}
