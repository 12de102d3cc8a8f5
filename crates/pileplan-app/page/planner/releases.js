// Stores a hosted app for use offline, and finds each new release. Under `pileplan app`, a stored page could plan
// nothing, and would outlive an upgrade of the command.

import { IS_HOSTED } from "./hosted.js";

/** `offer` gets a function that changes over. @type {(offer: (changeOver: () => void) => void) => Promise<void>} */
export async function keepCurrent(offer) {
  const workers = IS_HOSTED ? navigator.serviceWorker : undefined;
  let isStored = Boolean(workers?.controller);
  workers?.addEventListener("controllerchange", () => {
    // Every tab changes over, since one release's page cannot use another's planner. Each keeps its place.
    if (isStored) location.reload();
    isStored = true;
  });
  // Without a service worker the app still works, only not offline.
  const registration = await workers?.register("offline.js").catch(() => undefined);
  if (!registration) return;
  // The very first worker also waits for a moment, and is no news.
  const check = () => registration.waiting && registration.active && offer(() => registration.waiting?.postMessage("take over"));
  const follow = () => registration.installing?.addEventListener("statechange", check);
  registration.addEventListener("updatefound", follow);
  follow();
  check();
  // An installed app can stay open for weeks. Offline, the check fails, which is no matter.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => undefined));
}
