// The fields for a box that is sorted already: which box it is, and the cards to take out of it or to file in it.

import { button, fileChooser, h, menu } from "../../common/ui.js";
import { update } from "../../common/update.js";
import { counted } from "../../common/words.js";
import { changeBox } from "../../jobs/boxes.js";
import { download } from "../../jobs/download.js";
import { planner } from "../../jobs/open.js";
import { cardsBox, describedBy, errorLine } from "../fields.js";
import { questionsView } from "../subject.js";
import { offerUndo } from "../undo.js";
import { chosenBox } from "./box-state.js";
import { bytesOf, newListing } from "./state.js";

/** @import { Choice, View } from "../../common/ui.js" */
/** @import { Box, State } from "../../state.d.ts" */

/** @type {(state: State, box: Box) => View} */
function keptBoxView(state, { key, name }) {
  const { sort } = state.form;
  const forget = () => {
    changeBox(key, { isListed: false });
    offerUndo(state, `Forgot “${name}”.`, () => {
      changeBox(key, { isListed: true });
      sort.box = key;
    });
  };
  const save = async () => {
    const deck = sort.opened?.contents;
    const reply = deck && (await planner.run({ task: { job: "boxCsv" }, deck }));
    if (reply?.kind === "csv") download(new File([reply.file], `list-of-${name.replace(/\.\w+$/, "")}.csv`, { type: "text/csv" }));
    if (reply?.kind === "fault") update(() => (state.refusal = { place: "deck", text: reply.error }));
  };
  return h("div.row", button("Save its list", save), button("Forget this box", forget));
}

/** @type {(state: State) => View} */
export function boxView(state) {
  const { sort } = state.form;
  const box = chosenBox(state);
  /** @type {Choice[]} */
  const boxes = state.kept.boxes.map(({ key, name, cards }) => [key, `${name.trim() || "No name"} (${counted(cards, "card")})`]);
  const choice = menu([...boxes, ["", "Another, from its list"]], sort.box, (key) => (sort.box = key), { name: "box" });
  return [boxes.length > 0 && h("label", "Which box?", choice), box ? keptBoxView(state, box) : h("h2", "The cards in the box")];
}

/** @type {(state: State) => View} */
export function wantedView(state) {
  const { sort } = state.form;
  const { wanted } = sort;
  const { reply, isCurrent } = state.outcome;
  /** @param {File} file */
  const take = async (file) => {
    const bytes = await bytesOf(state, file, "target");
    if (bytes) update(() => (sort.wanted = { ...newListing(), name: file.name, contents: new Blob([bytes]) }));
  };
  const chosen = h(
    "p",
    { id: "wanted-chosen" },
    h("bdi", wanted.name),
    button("✕", () => (sort.wanted = newListing()), { "aria-label": `Put ${wanted.name} away` }),
  );
  // An answer may name lines, which an edit would move.
  const typed = cardsBox(state, "target", wanted.text, (text) => Object.assign(wanted, { text, options: {}, answers: [] }), {
    name: "wanted",
    placeholder: "4 Lightning Bolt\n1 Forest (XLN) 277",
  });
  return [
    h("h2", sort.source === "pull" ? "The cards to take out" : "The new cards"),
    h("label.chooser", "Choose a file of them", fileChooser(take, { name: "wantedFile", ...describedBy(state, "target") })),
    wanted.contents ? chosen : h("label", "Or paste a list", typed),
    errorLine(state, "target"),
    questionsView("wanted", wanted, reply.kind === "question" && reply.input === "target" ? reply.question : undefined, !isCurrent),
  ];
}
