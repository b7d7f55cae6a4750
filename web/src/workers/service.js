// The service worker. Each version of the site lives whole in a cache of its own.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;

// Caches belong to the origin, which may hold several copies of the site.
const cachePrefix = `queuelab ${new URL(scope).pathname} `;
const cacheName = cachePrefix + RELEASE.version;

/** @param {string} file An asset's name holds the hash of its content. */
const isAsset = (file) => file.startsWith("assets/");

/**
 * Fetches a file, and fails unless it is this version's.
 * @param {string} file
 */
async function fetchChecked(file) {
  const integrity = RELEASE.files[file];
  const response = await fetch(scope + file, { integrity, cache: isAsset(file) ? "no-cache" : "reload" });
  if (!response.ok) throw new Error(`${file}: status ${response.status}`);
  // A copy forgets any redirect; browsers refuse a redirected response to a navigation.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return new Response(await response.blob(), { headers });
}

/** Stores nothing until every file has passed, so a half-deployed version leaves no trace. */
async function precache() {
  const files = Object.keys(RELEASE.files);
  const responses = await Promise.all(files.map(fetchChecked));
  const cache = await caches.open(cacheName);
  await Promise.all(files.map((file, i) => cache.put(scope + file, responses[i])));
}

/**
 * Returns the file that an address within the scope stands for.
 * @param {string} url
 */
function fileAt(url) {
  const path = url.slice(scope.length).split(/[?#]/)[0] || "index.html";
  return Object.hasOwn(RELEASE.files, `${path}.html`) ? `${path}.html` : path;
}

/** @param {Request} request */
async function respond(request) {
  const file = fileAt(request.url);
  // An asset may come from any version's cache: a tab that has not updated asks for old ones.
  const cached = await caches.match(scope + file, isAsset(file) ? {} : { cacheName });
  return cached ?? fetch(request);
}

/**
 * Deletes other versions once the only open tab runs this one.
 * @param {string} script The address of that tab's script, which tells its version.
 */
async function tidy(script) {
  const windows = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const alone = windows.filter(({ url }) => url.startsWith(scope)).length === 1;
  const others = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  const { installing, waiting } = worker.registration;
  if (!alone || installing || waiting || !Object.hasOwn(RELEASE.files, fileAt(script))) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => event.waitUntil(precache()));

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(scope)) event.respondWith(respond(request));
});

worker.addEventListener("message", (event) => {
  if (event.data.activate) event.waitUntil(worker.skipWaiting());
  if (event.data.running) event.waitUntil(tidy(event.data.running));
});
