// The page's side of the service worker: registering it, and offering new versions.

/** @type {ServiceWorkerRegistration | undefined} */
let registration;
/** @type {() => void} */
let announce = () => {};
let outdated = false;
let applying = false;

function offerUpdate() {
  if (outdated) return;
  outdated = true;
  announce();
}

/**
 * Calls back, never at once, when a newer version is ready.
 * @param {() => void} callback
 */
export function onUpdate(callback) {
  announce = callback;
  if (outdated) queueMicrotask(callback);
}

/** Reloads into the newer version, which another tab may have activated already. */
export function applyUpdate() {
  applying = true;
  if (registration?.waiting) registration.waiting.postMessage({ activate: true });
  else location.reload();
}

/** @param {ServiceWorkerRegistration} current */
function watchForUpdates(current) {
  const check = () => {
    if (current.waiting && current.active) offerUpdate();
  };
  const follow = () => current.installing?.addEventListener("statechange", check);
  current.addEventListener("updatefound", follow);
  follow();
  check();
  // An installed app may stay open for weeks without a navigation to prompt the browser's own check.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) current.update().catch(() => {}); // being offline is no fault
  });
}

/** @param {ServiceWorkerContainer} workers */
function watchController(workers) {
  workers.controller?.postMessage({ running: import.meta.url });
  let controlled = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    if (applying) location.reload();
    else if (controlled) offerUpdate();
    controlled = true;
  });
}

/** Installs the offline copy. Where the browser allows none, the page still works online. */
export async function workOffline() {
  if (!("serviceWorker" in navigator) || window.top !== window) return; // a frame leaves that to its page
  try {
    watchController(navigator.serviceWorker);
    registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
    watchForUpdates(registration);
  } catch (error) {
    console.warn("Queuelab will not work offline:", error);
  }
}
