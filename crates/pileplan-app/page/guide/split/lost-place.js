// Finds a lost place in a split. `src/script/lost_place.rs` follows the same rule, and explains it.

import { button, h } from "../../common/ui.js";
import { counted } from "../../common/words.js";
import { locateCards } from "../look-up/search.js";
import { cardLabel, matchesView, searchBox, section } from "../parts.js";
import { jump } from "../update.js";

/** @import { View } from "../../common/ui.js" */
/** @import { Guide, Screen, Visit } from "../state.d.ts" */

/**
 * Each heap that a screen deals or finishes, with its cards.
 * @type {(screen: Screen) => { heap: import("../../rust.d.ts").Heap, start: number, end: number, handful?: number }[]}
 */
function heapsOn(screen) {
  if (screen.action === "sift") return [{ heap: screen.heap, start: screen.starts[0], end: screen.starts.at(-1) ?? 0 }];
  return screen.action === "arrange" ? screen.boxed.map(({ heap, cards }, handful) => ({ heap, ...cards, handful })) : [];
}

/** Such a handful goes straight into the finished box, and never waits. @type {(screen: Screen, handful?: number) => boolean} */
const isFromTable = (screen, handful = 0) => screen.action === "arrange" && handful < screen.finished;

/**
 * Those that `card` is ever in, the smallest first. With no list, all that ever wait, in their order.
 * @type {(guide: Guide, card?: number) => View}
 */
function heapButtons(guide, card) {
  const buttons = guide.plan.screens.flatMap((screen) => {
    const heaps = heapsOn(screen).filter(({ start, end, handful }) =>
      card === undefined ? !isFromTable(screen, handful) : start <= card && card < end,
    );
    return heaps.map(({ heap, handful }) => {
      const about = h("small", `About ${counted(heap.size, guide.plan.noun)}. ${screen.title}: ${heap.task}.`);
      return button(h("span", h("bdi", heap.name), about), () => jump(guide, { ...screen.saved, found: { handful } }));
    });
  });
  return card === undefined ? buttons : buttons.reverse();
}

/** Nothing unless the script is a split with steps to get lost in. @type {(guide: Guide, visit: Visit) => View} */
export function lostPlaceView(guide, visit) {
  const { plan } = guide;
  if (!plan.lostPlace) return undefined;
  const { whichCard, whichHeap, noMatch } = plan.lostPlace;
  if (!whichCard) return section("Lost your place?", h("p", whichHeap), h("div.heap-choices", heapButtons(guide)));
  const typed = visit.typed?.trim();
  const found = typed ? locateCards(plan, [0, plan.names.length], typed).found.map(({ card }) => card) : [];
  const card = visit.chosen ?? (found.length === 1 ? found[0] : undefined);
  const heaps = card !== undefined && [h("p", h("b", cardLabel(plan, card)), `. ${whichHeap}`), heapButtons(guide, card)];
  return section(
    "Lost your place?",
    h("p", whichCard),
    searchBox(visit, "Its name or number"),
    !heaps && matchesView(found, (match) => button(cardLabel(plan, match), () => (visit.chosen = match)), typed ? noMatch : ""),
    h("div", { class: "heap-choices", "aria-live": "polite" }, heaps),
  );
}
