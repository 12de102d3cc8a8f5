// The two orders of the Stack job: tapping one in, and keeping it as a stack of one's own.

import { isConfirmed } from "./confirm.js";
import { button, html } from "./dom.js";
import { announceChange, byId, field } from "./form.js";
import { Shelf, namingRow } from "./memory.js";
import { cardPad } from "./pad.js";

/** Starts the menu value of a stack of one's own. */
const OWN = "own:";
/** @type {Record<"from" | "to", [string, string][]>} */
const EXTRAS = { from: [["Joker", "Joker"]], to: [["Joker", "Joker"], ["?", "Any card"], ["...", "The rest"]] };

const stacks = new Shelf("stack");

/** Puts the kept stacks into both menus. */
function listStacks() {
  for (const menu of [field("from"), field("to")]) {
    const chosen = menu.value;
    const options = stacks.all.map(([name, { cards }]) => html("option", { value: OWN + name, "data-cards": String(cards) }, name));
    menu.querySelector("optgroup")?.remove();
    if (options.length > 0) menu.append(html("optgroup", { label: "Your stacks" }, ...options));
    if (options.some(({ value }) => value === chosen)) menu.value = chosen;
  }
}

/**
 * @param {"from" | "to"} side
 * @returns {() => void} Brings what is shown up to date with the form.
 */
function orderEntry(side) {
  const menu = field(side);
  const text = field(`${side}Cards`);
  const pad = cardPad(text, EXTRAS[side]);
  const naming = namingRow("Keep it as a stack called", stacks, () => ({ cards: text.value }), (name) => {
    listStacks();
    menu.value = OWN + name;
    announceChange();
  });
  const chosenName = () => menu.value.slice(OWN.length);
  const edit = button("Edit", {}, () => {
    const isUnkept = text.value.trim() !== "" && stacks.all.every(([, { cards }]) => cards !== text.value);
    if (isUnkept && !isConfirmed(edit, "Drop the order you were entering?")) return;
    text.value = String(stacks.at(chosenName()).read().cards ?? "");
    naming.name.value = chosenName();
    menu.value = "typed";
    announceChange();
  });
  const forget = button("Forget", {}, () => {
    if (!isConfirmed(forget, "Forget it?")) return;
    stacks.at(chosenName()).remove();
    listStacks();
    announceChange();
  });
  const own = html("p", { class: "row" }, edit, forget);
  byId(`${side}-entry`).append(pad.element, naming.element, own);
  return () => {
    pad.refresh();
    text.hidden = pad.element.hidden = menu.value !== "typed";
    naming.element.hidden = text.hidden || !text.value.trim();
    own.hidden = !menu.value.startsWith(OWN);
    byId(`${side}-entry`).hidden = text.hidden && own.hidden;
  };
}

/** @returns {() => void} Brings what is shown up to date with the form. */
export function offerStacks() {
  listStacks();
  const entries = [orderEntry("from"), orderEntry("to")];
  return () => entries.forEach((refresh) => refresh());
}
