// "Why it works": has the planner sort a few cards, and plays that as an animation.

import { Planner } from "./planner.js";
import { Settings } from "./settings.js";
import { EXAMPLE, mixedOrder, readOrder } from "./why-order.js";
import { Player, part } from "./why-player.js";
import { FEW_PILES, framesOf } from "./why-story.js";

const planner = new Planner();
const player = new Player();
const orderBox = /** @type {HTMLInputElement} */ (part("order"));

/**
 * @param {number[]} order
 * @param {{ rounds: number } | { piles: number }} table
 * @returns {Promise<import("./why-story.js").Round[] | undefined>} Nothing if planning failed, which
 *   is then on show, or if a newer order took over.
 */
async function plannedRounds(order, table) {
  const reply = await planner.run({ job: { job: "sort", options: { kind: "queue", ...table } }, deck: new Blob([order.join(" ")]) });
  if (!reply) return undefined;
  part("failure").textContent = reply.error ? `${reply.error} Reload the page to try again.` : "";
  if (reply.error) part("failure").scrollIntoView({ block: "nearest" });
  return reply.file === undefined ? undefined : JSON.parse(reply.file).rounds;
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

// Loading the settings applies the theme that was chosen in the guide.
new Settings();
// A reader may come straight to this page. Without a service worker it still works, only not offline.
navigator.serviceWorker?.register("offline.js").catch(() => undefined);

part("own").addEventListener("submit", (event) => {
  event.preventDefault();
  animateTypedOrder();
});
part("mix").addEventListener("click", () => {
  orderBox.value = mixedOrder().join(" ");
  animateTypedOrder();
});
animate(EXAMPLE);
