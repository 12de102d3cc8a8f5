// The remembered box that a walk is to go through.

import { onChange, update } from "../../common/update.js";
import { boxAt } from "../../jobs/boxes.js";
import { keptPlan } from "../../jobs/plans.js";

/** @import { Box, Sort, State } from "../../state.d.ts" */

/** @type {(state: State) => Box | undefined} */
export const chosenBox = ({ form: { sort }, kept }) => kept.boxes.find(({ key }) => key === sort.box);

const open = onChange(async (/** @type {Sort} */ sort, /** @type {string | undefined} */ file) => {
  if (!file) return;
  const list = await keptPlan(file).catch(() => undefined);
  update(() => (sort.opened = { file, contents: list === undefined ? undefined : new Blob([list]) }));
});

/** Call this before each drawing. A list that was out of reach is fetched again when the command is back. @type {(state: State) => void} */
export function openChosenBox(state) {
  const { sort } = state.form;
  if (sort.box && !boxAt(sort.box)?.isListed) sort.box = "";
  open(sort, chosenBox(state)?.file, state.sync.status);
}
