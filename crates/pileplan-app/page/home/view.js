// The first screen: the jobs that are under way, and the form for a new one.

import { banner, fileChooser, fold, h, hint, textBox, tickBox } from "../common/ui.js";
import { update } from "../common/update.js";
import { jobsView } from "../jobs/list.js";
import { openSaved } from "../jobs/open.js";
import { defaultName } from "../jobs/names.js";
import { IS_HOSTED } from "../planner/hosted.js";
import { IS_ON_COMPUTER } from "../sync/connection.js";
import { PHONE_TITLE, offlineView, phoneView, refusalView } from "../sync/view.js";
import { LONGEST_NAME, describedBy, errorLine, optionField } from "./fields.js";
import { OPTIONS } from "./options.js";
import { outcomeView } from "./outcome.js";
import { isDealingHands } from "./shuffle/state.js";
import { deckNaming, shuffleView } from "./shuffle/view.js";
import { isPull, isSplit } from "./sort/state.js";
import { sortView } from "./sort/view.js";
import { stackView } from "./stack/view.js";
import { undoView } from "./undo.js";

/** @import { View } from "../common/ui.js" */
/** @import { Form, State } from "../state.d.ts" */

/** @type {[job: Form["job"], verb: string, rest: string, view: (state: State) => View][]} */
const JOBS = [
  ["shuffle", "Shuffle", "my deck", shuffleView],
  ["stack", "Stack", "a deck", stackView],
  ["sort", "Sort", "cards or papers", sortView],
];

/** @type {(state: State) => View} */
function heightsFold(state) {
  const { table } = state.form;
  return fold(
    ["Pile height", table.maxHeight && h("b", ` (at most ${table.maxHeight})`)],
    { id: "heights" },
    tickBox(OPTIONS.even.label, table.even, (even) => (table.even = even), { name: "even" }),
    optionField(state, "max_height", table.maxHeight, (text) => (table.maxHeight = text), { class: "inline" }),
    errorLine(state, "max_height"),
  );
}

/** @type {(state: State) => View} */
function tableView(state) {
  const { form, names } = state;
  const hasPiles = !isDealingHands(form) && !isPull(form);
  const hasRounds = hasPiles && !isSplit(form);
  const piles = optionField(state, "piles", form.table.piles, (text) => (form.table.piles = text));
  const kind = hasRounds && optionField(state, "kind", form.kinds[form.job], (value) => (form.kinds[form.job] = value));
  const name = textBox(names.job, (text) => (names.job = text), {
    name: "jobName",
    maxlength: LONGEST_NAME,
    placeholder: defaultName(state),
  });
  const naming =
    form.job === "shuffle"
      ? deckNaming(state)
      : fold("Name this job", { id: "job-naming" }, h("label", "Its name in your list of jobs", name));
  return h(
    "section",
    hasPiles && h("div", { class: "table-options", id: "table" }, piles, kind),
    errorLine(state, "piles"),
    h("div.extras", hasRounds && heightsFold(state), naming),
  );
}

/** @type {(state: State, job: Form["job"]) => void} */
function chooseJob({ form, names }, job) {
  form.job = job;
  names.job = "";
}

/** A fold that opens behind the Start bar would seem to hold nothing. @type {(event: Event) => void} */
function showOpenedFold({ target }) {
  const details = target instanceof Element ? target.closest("#form > section summary")?.closest("details") : undefined;
  requestAnimationFrame(() => details?.open && details.scrollIntoView({ block: "nearest" }));
}

/** @type {(state: State) => View} */
function formView(state) {
  const { form, outcome } = state;
  const choices = JOBS.map(([job, verb, rest]) => {
    const radio = h("input", {
      type: "radio",
      name: "job",
      value: job,
      checked: job === form.job,
      onInput: () => update(() => chooseJob(state, job)),
    });
    return h("label", radio, h("span", h("b", verb), ` ${rest}`));
  });
  /** @param {Event} event */
  const onSubmit = (event) => {
    event.preventDefault();
    update(() => Object.assign(outcome, { isStarting: true, isCancelled: false }));
  };
  return h(
    "form",
    { id: "form", novalidate: true, onSubmit, onClick: showOpenedFold },
    h("fieldset.jobs", h("legend.unseen", "What to do"), choices),
    JOBS.map(([job, , , view]) => job === form.job && h("section", { key: job }, view(state))),
    tableView(state),
    errorLine(state, "form"),
    outcomeView(state),
  );
}

/** @type {(state: State) => View} */
export function homeView(state) {
  const { sync } = state;
  const title = h("div", h("h1", "Pileplan"), h("a", { href: "why.html" }, "Why it works"), h("p", "Any order, just by dealing."));
  const chooser = fileChooser((file) => openSaved(state, file), {
    id: "plan",
    accept: ".json,application/json",
    ...describedBy(state, "plan"),
  });
  return h(
    "main",
    { id: "home", key: "home" },
    h("header.masthead", h("img", { src: "icon.svg", alt: "", width: 56, height: 56 }), title),
    undoView(state),
    state.changeOver && banner("A new version is ready.", "Update", state.changeOver, { id: "release" }),
    refusalView(sync),
    offlineView(sync),
    IS_ON_COMPUTER && fold(PHONE_TITLE, { id: "phone", open: sync.phoneCode !== undefined }, phoneView(sync)),
    errorLine(state, "kept"),
    jobsView(state),
    formView(state),
    h(
      "footer",
      h("label.chooser", "Open a saved plan", chooser),
      errorLine(state, "plan"),
      hint(
        IS_HOSTED
          ? ["Nothing leaves this device, and it needs no internet. ", h("a", { href: "notices.txt" }, "Licences")]
          : `${IS_ON_COMPUTER ? "This" : "Your"} computer keeps your jobs, and it needs no internet.`,
      ),
    ),
  );
}
