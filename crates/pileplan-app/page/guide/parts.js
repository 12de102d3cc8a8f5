// What several of the guide's screens have in common.

import { fold, h, numbered, textBox } from "../common/ui.js";
import { update } from "../common/update.js";

/** @import { Props, View } from "../common/ui.js" */
/** @import { Screen, ScreenOf, Script, Visit } from "./state.d.ts" */

/** As many as fit above a phone's keyboard. */
const MOST_MATCHES = 8;
/** A longer list than two packs is drawn only when it is opened. */
const MOST_AT_ONCE = 108;

/** @type {(label: string, name: string, props: Props) => View} */
export const numberField = (label, name, props) =>
  h("label", label, h("input", { type: "number", inputmode: "numeric", required: true, name, ...props }));

/**
 * `submit` gets the number in each of the `fields`.
 * @type {(fields: View, action: string, submit: (...numbers: number[]) => void) => View}
 */
export function numbersForm(fields, action, submit) {
  /** @param {Event} event */
  const onSubmit = (event) => {
    event.preventDefault();
    const values = new FormData(/** @type {HTMLFormElement} */ (event.target)).values();
    update(() => submit(...[...values].map(Number)));
  };
  return h("form", { class: "jump", onSubmit }, fields, h("button", action));
}

/** @type {(items: View[], props?: Props) => View} */
export const bulleted = (items, props) => h("ul", { ...props }, ...items.map((item) => h("li", item)));

/** @type {(heading: string, ...parts: View[]) => View} */
export const section = (heading, ...parts) => h("section", h("h3", heading), ...parts);

/** @type {(script: Script, card: number) => View} */
export function cardLabel({ names, faces }, card) {
  const face = faces[card];
  return face
    ? h("span", { class: face.red ? "playing red" : "playing", role: "img", "aria-label": face.long }, face.short)
    : h("bdi.named", names[card]);
}

/** Which cards to take up, if not the whole deck. @type {(take: string | undefined) => View} */
export const takeHeading = (take) => take && h("h2.take", take);

/** The fewest rows, as even as they can be. @type {(piles: number, mostAbreast: number) => { rows: number, columns: number }} */
export function evenRows(piles, mostAbreast) {
  const rows = Math.ceil(piles / mostAbreast);
  return { rows, columns: Math.ceil(piles / rows) };
}

/** @type {(visit: Visit, placeholder: string) => View} */
export function searchBox(visit, placeholder) {
  /** @param {KeyboardEvent} event */
  const onKeyDown = ({ key, target }) => key === "Enter" && /** @type {HTMLInputElement} */ (target).select();
  const props = { type: "search", placeholder, "aria-label": "Find a card", autocapitalize: "off", spellcheck: false, onKeyDown };
  return textBox(visit.typed ?? "", (typed) => Object.assign(visit, { typed, chosen: undefined }), props);
}

/**
 * The first few, and a count of the rest, or else the words for `none`.
 * @type {<T>(matches: T[], draw: (match: T) => View, none: string) => View}
 */
export function matchesView(matches, draw, none) {
  const more = matches.length > MOST_MATCHES && `and ${matches.length - MOST_MATCHES} more`;
  const remark = matches.length === 0 ? none : more;
  return h(
    "ul.matches",
    matches.slice(0, MOST_MATCHES).map((match) => h("li", draw(match))),
    remark && h("li.hint", remark),
  );
}

/** @type {(screen: Screen, pile: number) => string} */
export const facing = ({ piles }, pile) => (piles[pile - 1].faceUp ? "face up" : "face down");

/** @type {(screen: Screen, pile: number) => View} */
export const facingLabel = (screen, pile) =>
  h("span", { class: screen.piles[pile - 1].faceUp ? "facing up" : "facing" }, facing(screen, pile));

/**
 * A fold whose `parts` are drawn only once it has been opened.
 * @type {(visit: Visit, id: string, summary: View, props: Props, parts: () => View) => View}
 */
export function lateFold(visit, id, summary, props, parts) {
  const onToggle = () => update(() => (visit.opened = [...(visit.opened ?? []), id]));
  return fold(summary, { onToggle, ...props }, (props.open || visit.opened?.includes(id)) && parts());
}

/** Some cards under a heading that folds them away. @type {(visit: Visit, script: Script, heading: string, cards: number[]) => View} */
export function cardList(visit, script, heading, cards) {
  if (cards.length === 0) return h("p.card-list", heading);
  return lateFold(visit, heading, heading, { class: "card-list", open: cards.length <= MOST_AT_ONCE }, () =>
    numbered(cards.map((card) => cardLabel(script, card))),
  );
}

/**
 * An order in runs, each of which is either known or tied.
 * @type {<T>(order: T[], ties: ScreenOf<"end">["ties"]) => { start: number, cards: T[], isTied: boolean }[]}
 */
export function runsOf(order, ties) {
  const edges = [0, ...ties.flatMap(({ start, end }) => [start, end]), order.length];
  const runs = edges
    .slice(1)
    .map((end, index) => ({ start: edges[index], cards: order.slice(edges[index], end), isTied: index % 2 === 1 }));
  return runs.filter(({ cards }) => cards.length > 0);
}

/** @type {(visit: Visit, script: Script, screen: ScreenOf<"end">) => View} */
export function finalOrder(visit, script, { order, ties }) {
  const { finalOrder: heading, inAnyOrder } = script.phrases;
  const runs = () =>
    runsOf(order, ties).map(({ cards, isTied }) => {
      const labels = cards.map((card) => cardLabel(script, card));
      return isTied ? h("div.tied", h("p", inAnyOrder), bulleted(labels)) : numbered(labels);
    });
  return order.length > 0 && lateFold(visit, heading, heading, { class: "card-list", open: order.length <= MOST_AT_ONCE }, runs);
}
