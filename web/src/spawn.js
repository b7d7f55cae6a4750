import { compile } from "./load.js";

/** @typedef {"memory" | "crash" | "load"} Death */

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

/** Compiles the solvers once. A failure is forgotten, so that the next worker tries again. */
function solverModule() {
  compiled ??= compile(ASSETS.solver).catch((error) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

/**
 * Starts a solver in a worker. Posts wait until it is ready. Neither callback is
 * called before spawn returns, after terminate, or after the worker's one death.
 * @param {(text: string) => void} onMessage
 * @param {(reason: Death) => void} onDeath
 */
export function spawn(onMessage, onDeath) {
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
    worker = new Worker(ASSETS.worker);
    worker.onmessage = receive;
    worker.onerror = () => die(ready ? "crash" : "load");
    worker.postMessage(module);
  }

  solverModule()
    .then(start)
    .catch(() => die("load"));
  return { post, terminate };
}
