// The module that other pages import, published as queuelab.js. See docs/integrating.md.
import { spawn } from "./spawn.js";

/** @typedef {{kind: string, path?: string, line?: number, message: string}} Fault */
/** @typedef {{fraction: number, stage: string}} Progress */
/** @typedef {{request: string, progress(p: Progress): void, resolve(result: object): void, reject(reason: unknown): void}} Job */
/** @typedef {{worker: ReturnType<typeof spawn>, job?: Job, timer?: number}} Seat */

const maxWorkers = Math.min(4, navigator.hardwareConcurrency || 1);
/** A worker's memory never shrinks, so one that has been idle for this many milliseconds is ended. */
const idleLife = 30_000;

const deaths = {
  load: `The solver could not load from ${new URL(".", import.meta.url)}. Check the connection, CORS and this page's Content-Security-Policy.`,
  memory: "The solver ran out of memory. Try a smaller model or another method.",
  crash: "The solver stopped unexpectedly.",
};

/** Why a model has no result. It takes after the first fault, and lists them all in errors. */
export class QueuelabError extends Error {
  /** @param {Fault[]} errors */
  constructor(errors) {
    const [{ kind, path = "", line, message }] = errors;
    super(message);
    this.name = "QueuelabError";
    Object.assign(this, { kind, path, line, errors });
  }
}

/** @type {Set<Job>} */
const waiting = new Set();
/** @type {Set<Seat>} */
const seats = new Set();

/**
 * Solves a model in a worker, and gives what "queuelab solve --format json" prints.
 * @param {string | object} model A model file in YAML or JSON, or the same as an object.
 * @param {{method?: string, steps?: boolean, signal?: AbortSignal, onProgress?: (progress: Progress) => void}} [options]
 * @returns {Promise<object>}
 */
export async function solve(model, { method, steps, signal, onProgress } = {}) {
  signal?.throwIfAborted();
  const request = JSON.stringify({ task: "result", text: asText(model), method, with_steps: Boolean(steps) });
  let abort = () => {};
  try {
    return await new Promise((resolve, reject) => {
      const job = { request, resolve, reject, progress: onProgress ?? (() => {}) };
      abort = () => cancel(job, signal?.reason);
      signal?.addEventListener("abort", abort);
      waiting.add(job);
      dispatch();
    });
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

/**
 * JSON would turn Infinity and NaN into null, which reads as an input left out.
 * @param {string | object} model
 */
function asText(model) {
  if (typeof model === "string") return model;
  return JSON.stringify(model, (_, value) => {
    if (ArrayBuffer.isView(value)) return Array.from(/** @type {Float64Array} */ (value));
    return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  });
}

/** Gives waiting jobs to workers, in the order of the calls. */
function dispatch() {
  for (const job of waiting) {
    const seat = [...seats].find(({ job }) => !job) ?? (seats.size < maxWorkers && addSeat());
    if (!seat) return;
    waiting.delete(job);
    clearTimeout(seat.timer);
    seat.job = job;
    seat.worker.post(job.request);
  }
}

function addSeat() {
  /** @type {Seat} */
  const seat = {
    worker: spawn(
      (text) => receive(seat, JSON.parse(text)),
      (kind) => {
        seat.job?.reject(new QueuelabError([{ kind, message: deaths[kind] }]));
        removeSeat(seat);
      },
      import.meta.url,
    ),
  };
  seats.add(seat);
  return seat;
}

/** @param {Seat} seat */
function removeSeat(seat) {
  seat.worker.terminate();
  seats.delete(seat);
  dispatch();
}

/**
 * @param {Seat} seat
 * @param {{done?: boolean, progress?: Progress, errors?: Fault[], result: object}} reply
 */
function receive(seat, { done, progress, errors, result }) {
  if (progress) seat.job?.progress(progress);
  if (!done) return;
  if (errors) seat.job?.reject(new QueuelabError(errors));
  else seat.job?.resolve(result);
  seat.job = undefined;
  seat.timer = setTimeout(() => removeSeat(seat), idleLife);
  dispatch();
}

/**
 * A busy worker hears no message, so it is ended.
 * @param {Job} job
 * @param {unknown} reason
 */
function cancel(job, reason) {
  job.reject(reason);
  waiting.delete(job);
  const seat = [...seats].find((seat) => seat.job === job);
  if (seat) removeSeat(seat);
}
