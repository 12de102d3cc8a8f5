// The service worker: keeps one release of the app, whole, for use without a network.

/** @type {{ version: string, files: string[] }} Filled in by the build. */
const RELEASE = { version: "unbuilt", files: [] };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the app may share this origin.
const PREFIX = `pileplan ${scope.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

scope.addEventListener("install", (event) => {
  const requests = ["./", ...RELEASE.files].map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

scope.addEventListener("activate", (event) => {
  const tidy = async () => {
    const stale = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    await Promise.all(stale.map((name) => caches.delete(name)));
    await scope.clients.claim();
  };
  event.waitUntil(tidy());
});

scope.addEventListener("fetch", (event) => {
  const kept = caches.match(event.request, { cacheName: CACHE, ignoreSearch: true });
  event.respondWith(kept.then((response) => response ?? fetch(event.request)));
});
