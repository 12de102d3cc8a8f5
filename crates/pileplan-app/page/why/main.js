// "Why it works": has the planner sort a few cards, and plays that as an animation.

import { loadSettings, showTheme } from "../common/settings.js";
import { Planner } from "../planner/planner.js";
import { keepCurrent } from "../planner/releases.js";
import { EXAMPLE, mixedOrder, readOrder } from "./order.js";
import { Player, part } from "./player.js";
import { FEW_PILES, framesOf } from "./story.js";

const planner = new Planner();
const player = new Player();
const orderBox = /** @type {HTMLInputElement} */ (part("order"));

/**
 * @param {number[]} order
 * @param {{ rounds: number } | { piles: number }} table
 * @returns {Promise<import("./story.js").Round[] | undefined>} Nothing if planning failed, which
 *   is then on show, or if a newer order took over.
 */
async function plannedRounds(order, table) {
  const reply = await planner.run({ task: { job: "sort", options: { kind: "queue", ...table } }, deck: order.join(" ") });
  if (!reply) return undefined;
  part("failure").textContent = reply.kind === "fault" ? `${reply.error} Reload the page to try again.` : "";
  if (reply.kind === "fault") part("failure").scrollIntoView({ block: "nearest" });
  return reply.kind === "plan" ? JSON.parse(reply.file).rounds : undefined;
}

/**
 * @param {number[]} order
 * @returns {Promise<boolean>} Whether it is now on show.
 */
async function animate(order) {
  const inOneRound = await plannedRounds(order, { rounds: 1 });
  if (!inOneRound) return false;
  const onFewPiles = await plannedRounds(order, { piles: FEW_PILES });
  if (!onFewPiles) return false;
  player.load(framesOf(order, inOneRound, onFewPiles));
  return true;
}

async function animateTypedOrder() {
  const read = readOrder(orderBox.value);
  part("order-error").textContent = "error" in read ? read.error : "";
  orderBox.setAttribute("aria-invalid", String("error" in read));
  if ("error" in read) {
    part("order-error").scrollIntoView({ block: "nearest" });
    return;
  }
  const isOnShow = await animate(read.order);
  if (!isOnShow) return;
  // This also puts a phone's keyboard away.
  part("play").focus({ preventScroll: true });
  part("film").scrollIntoView({ block: "nearest" });
}

showTheme(loadSettings());
// A reader may come straight to this page. A new release is offered on the first screen.
keepCurrent(() => undefined);

part("own").addEventListener("submit", (event) => {
  event.preventDefault();
  animateTypedOrder();
});
part("mix").addEventListener("click", () => {
  orderBox.value = mixedOrder().join(" ");
  animateTypedOrder();
});
animate(EXAMPLE);
