// The service worker: keeps one release of the app, whole, for use without a network.

/** @type {{ version: string, files: string[] }} Filled in by the build. */
const RELEASE = { version: "unbuilt", files: [] };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the app may share this origin.
const PREFIX = `pileplan ${scope.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

/**
 * A browser refuses to open a page from a response that was redirected, as many hosts redirect
 * `index.html` to `./`. So only the body and its type are kept.
 * @param {Cache} cache
 * @param {string} file
 */
async function keep(cache, file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  await cache.put(file, new Response(await response.blob(), { headers: { "content-type": response.headers.get("content-type") ?? "" } }));
}

scope.addEventListener("install", (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => Promise.all(["./", ...RELEASE.files].map((file) => keep(cache, file)))));
});

// The page sends this when its user has agreed to the new release.
scope.addEventListener("message", () => scope.skipWaiting());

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
