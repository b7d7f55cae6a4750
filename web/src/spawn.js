import { compile } from "./load.js";

/** @typedef {"memory" | "crash" | "load"} Death */

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

/**
 * Compiles the solvers once. A failure is forgotten, so that the next worker tries again.
 * @param {string} site
 */
function solverModule(site) {
  compiled ??= compile(new URL(ASSETS.solver, site).href).catch((error) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

/**
 * A worker's script must have the page's origin. A blob has, and may then import from anywhere.
 * @param {URL} script
 */
function newWorker(script) {
  if (script.origin === self.origin) return new Worker(script);
  const blob = URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(script)})`], { type: "text/javascript" }));
  const worker = new Worker(blob);
  URL.revokeObjectURL(blob);
  return worker;
}

/**
 * Starts a solver in a worker. Posts wait until it is ready. Neither callback is
 * called before spawn returns, after terminate, or after the worker's one death.
 * @param {(text: string) => void} onMessage
 * @param {(reason: Death) => void} onDeath
 * @param {string} site The address of any file at the top of the site.
 */
export function spawn(onMessage, onDeath, site = location.href) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {string[]} */
  const waiting = [];
  let ready = false;
  let ended = false;

  function terminate() {
    ended = true;
    worker?.terminate();
  }

  /** @param {Death} reason */
  function die(reason) {
    if (ended) return;
    terminate();
    onDeath(reason);
  }

  /** @param {string} text */
  function post(text) {
    if (ended) return;
    if (ready) worker?.postMessage(text);
    else waiting.push(text);
  }

  /** @param {MessageEvent<string | {death?: Death}>} event A reply, a death, or else word that it is ready. */
  function receive({ data }) {
    if (ended) return;
    if (typeof data === "string") return onMessage(data);
    if (data.death) return die(data.death);
    ready = true;
    waiting.splice(0).forEach(post);
  }

  /** @param {WebAssembly.Module} module */
  function start(module) {
    if (ended) return;
    worker = newWorker(new URL(ASSETS.worker, site));
    worker.onmessage = receive;
    worker.onerror = () => die(ready ? "crash" : "load");
    worker.postMessage(module);
  }

  solverModule(site)
    .then(start)
    .catch(() => die("load"));
  return { post, terminate };
}
