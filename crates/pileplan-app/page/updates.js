// Stores the app for use offline, and offers each new release.

import { byId } from "./form.js";

/** @param {ServiceWorkerRegistration} registration */
function watch(registration) {
  // The very first worker also waits for a moment, and is no news.
  const offer = () => (byId("release").hidden = !(registration.waiting && registration.active));
  const follow = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", follow);
  follow();
  offer();
  byId("update").addEventListener("click", () => registration.waiting?.postMessage("take over"));
  // An installed app can stay open for weeks. Offline, the check fails, which is no matter.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => undefined));
}

/** Without a service worker the app still works, only not offline. */
export function keepCurrent() {
  const workers = navigator.serviceWorker;
  let isStored = Boolean(workers?.controller);
  workers?.addEventListener("controllerchange", () => {
    // Every tab changes over, since one release's page cannot use another's planner. Each keeps its place.
    if (isStored) location.reload();
    isStored = true;
  });
  workers?.register("offline.js").then(watch).catch(() => undefined);
}
