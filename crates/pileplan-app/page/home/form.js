// The form's values: what they are at first, and how they outlive the page.

import { dropFile, keptFile } from "../common/files.js";
import { jsonWithout, stored, withDefaults } from "../common/storage.js";
import { onChange } from "../common/update.js";
import { earlierSort, forgetEarlierSort } from "./earlier.js";
import { shuffleFrom } from "./shuffle/state.js";
import { newListing } from "./sort/state.js";
import { newOrder } from "./stack/state.js";

/** @import { Form, Sort, State } from "../state.d.ts" */

export const USUAL_TABLE = { piles: "8", even: true, maxHeight: "", hand: "10" };
export const FACE_DOWN = "stack";
/** Characters. Local storage holds about five million, and a list must leave room for every job's place. */
const LONGEST_STORED = 1_000_000;
/** These can be worked out again, or are kept elsewhere. */
const UNSTORED = ["look", "contents", "rowsShown", "rule", "isUnkept", "opened"];

const lastForm = stored("pileplan:form", "pileplan-form/1");
const lastSort = stored("pileplan:sort", "pileplan-sort/1");

/** @returns {Promise<Sort>} */
async function loadSort() {
  const values = lastSort.read().format ? lastSort.read() : earlierSort();
  const sort = withDefaults({ source: "list", last: "", about: "", method: "split", box: "" }, values);
  const bytes = values.file?.id && (await keptFile(values.file.id));
  const file = bytes ? { ...withDefaults(newListing(), values.file), contents: new Blob([bytes]) } : undefined;
  const unlisted = withDefaults({ ...newListing(), options: { by: "Colour,Name" } }, values.unlisted);
  // Only a pasted list of wanted cards outlives the page.
  const wanted = withDefaults(newListing(), values.wanted?.name ? {} : values.wanted);
  return { ...sort, unlisted, wanted, pasted: withDefaults(newListing(), values.pasted), file };
}

/** An earlier release stored each field under its own name, so those are the defaults. @returns {Promise<Form>} */
export async function loadForm() {
  const values = lastForm.read();
  const job = ["stack", "sort"].includes(values.job) ? values.job : "shuffle";
  const kinds = { shuffle: FACE_DOWN, stack: FACE_DOWN, sort: FACE_DOWN };
  /** @type {(side: string, usual: string) => import("../state.d.ts").Order} */
  const order = (side, usual) => {
    const earlier = withDefaults(newOrder(usual), { choice: values[side], text: values[`${side}Cards`] });
    return withDefaults(earlier, values.stack?.[side]);
  };
  return {
    job,
    table: withDefaults(USUAL_TABLE, values.table ?? values),
    kinds: withDefaults(kinds, values.kinds ?? { [job]: values.kind }),
    shuffle: withDefaults(shuffleFrom(values), values.shuffle),
    stack: { from: order("from", ""), to: order("to", "mnemonica") },
    sort: await loadSort(),
  };
}

const saveFields = onChange((/** @type {string} */ json) => lastForm.write(JSON.parse(json)));

const saveSort = onChange((/** @type {string} */ json) => {
  const sort = JSON.parse(json);
  const isShort = json.length <= LONGEST_STORED;
  const oldFile = lastSort.read().file?.id;
  const isSaved = lastSort.write({ file: null, ...sort, ...(isShort ? {} : { pasted: null, wanted: null }) });
  if (isSaved) forgetEarlierSort();
  if (oldFile && oldFile !== sort.file?.id) dropFile(oldFile);
  return isSaved && isShort;
});

/** Each part is saved only when it changes, so a shuffle in one tab leaves another's list alone. @type {(state: State) => void} */
export function saveForm({ form: { sort, ...fields } }) {
  saveFields(jsonWithout(UNSTORED, fields));
  sort.pasted.isUnkept = !saveSort(jsonWithout(UNSTORED, sort)) && sort.pasted.text !== "";
}
