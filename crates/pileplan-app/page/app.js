// The web app: it plans as the form changes, and then hands over to the guide.

import { loadSettings, showTheme } from "./common/settings.js";
import { jsonWithout, useMemoryIfRefused } from "./common/storage.js";
import { guardTaps } from "./common/taps.js";
import { keepDrawing, onChange, update } from "./common/update.js";
import { followGuide, isTooSoon, listenForGuide } from "./guide/running.js";
import { guideView, screenName } from "./guide/view.js";
import { loadForm, saveForm } from "./home/form.js";
import { keepPlanning } from "./home/planning.js";
import { openChosenBox } from "./home/sort/box-state.js";
import { homeView } from "./home/view.js";
import { followBox } from "./jobs/boxes.js";
import { hostOf } from "./jobs/host.js";
import { carryOver, route } from "./jobs/open.js";
import { followJob, loadKept, reloadJob } from "./jobs/store.js";
import { IS_HOSTED } from "./planner/hosted.js";
import { keepCurrent } from "./planner/releases.js";
import { keepInStep, offerNews } from "./sync/exchange.js";
import { render } from "./vendor/preact.js";

if (!IS_HOSTED) useMemoryIfRefused();

/** @type {import("./state.d.ts").State} */
const state = {
  screen: "loading",
  settings: loadSettings(),
  form: await loadForm(),
  outcome: { key: "", reply: { kind: "prompt", text: "" }, isCurrent: false, search: "quick" },
  kept: loadKept(),
  sync: { status: "none" },
  undo: [],
  names: { job: "", deck: "", from: "", to: "" },
  isTyping: false,
};
const openJob = () => (state.screen === "guide" ? state.job : undefined);

/** A hosted app has only the browser's storage. Firefox asks the user, so this waits until there is something to lose. */
const askToPersist = onChange((/** @type {boolean} */ hasWork) => hasWork && navigator.storage?.persist?.());
const noteScreen = onChange(() => offerNews(state));

function draw() {
  const job = openJob();
  showTheme(state.settings);
  followGuide(job?.guide, state.settings);
  followJob(job);
  followBox(job, state.form.sort);
  if (job) state.undo = [];
  else state.kept = loadKept();
  if (IS_HOSTED) askToPersist(state.job !== undefined || state.kept.notes.length + state.kept.stacks.size + state.kept.decks.size > 0);
  else noteScreen(state.screen, job);
  saveForm(state);
  openChosenBox(state);
  keepPlanning(state);
  const view = job ? guideView(job.guide, state.settings, hostOf(state, job)) : state.screen === "home" && homeView(state);
  render(view, /** @type {HTMLElement} */ (document.getElementById("page")));
}

/**
 * On the first screen, nearly any change moves the controls. A card that is tapped in does not, and the next may come at once.
 * @returns {string}
 */
function whatIsOnShow() {
  const { form, kept, undo, outcome } = state;
  const job = openJob();
  if (job) return `${screenName(job.guide)} ${job.notice}`;
  const asked = outcome.reply.kind === "question" && outcome.reply.question.text;
  return jsonWithout(["look", "text", "opened"], [form, kept.notes, kept.decks.size, kept.stacks.size, undo, asked]);
}

guardTaps(whatIsOnShow, isTooSoon);
window.addEventListener("storage", () => update(() => state.screen === "guide" && state.job && reloadJob(state.job)));
listenForGuide(() => openJob()?.guide, state.settings);
window.addEventListener("hashchange", () => route(state));
keepDrawing(draw);
keepCurrent((changeOver) => update(() => (state.changeOver = changeOver)));
await carryOver();
if (!IS_HOSTED) await keepInStep(state);
route(state);
