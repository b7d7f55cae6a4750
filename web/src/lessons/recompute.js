// Computes a page's numbers again, in a worker. Until then they are those of the build.
import { spawn } from "../spawn.js";

/** @typedef {{value: number, model?: string, metric?: string, operator?: string, operands?: Term[]}} Term */
/** @typedef {(model: string) => Promise<any>} Solve */

/** @type {Record<string, (a: number, b: number) => number>} */
const operations = { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b };

/** Starts a worker. Its solve returns a model's metrics, and takes one model at a time. */
function startSolver() {
  /** @type {Map<string, Promise<any>>} */
  const solved = new Map();
  /** @type {{resolve: (metrics: any) => void, reject: (reason: Error) => void}} */
  let pending;
  const worker = spawn(
    (message) => {
      const { done, result, errors } = JSON.parse(message);
      if (done && result) pending.resolve(result.metrics);
      else if (done) pending.reject(new Error(errors?.[0].message));
    },
    (death) => pending.reject(new Error(`the solver stopped: ${death}`)),
  );
  /** @type {Solve} */
  const solve = (text) => {
    const metrics =
      solved.get(text) ??
      new Promise((resolve, reject) => {
        pending = { resolve, reject };
        worker.post(JSON.stringify({ text }));
      });
    solved.set(text, metrics);
    return metrics;
  };
  return { solve, stop: worker.terminate };
}

/**
 * @param {Term} term
 * @param {Solve} solve
 * @returns {Promise<number>}
 */
async function evaluate({ value, model, metric, operator, operands }, solve) {
  if (operator && operands) return operations[operator](await evaluate(operands[0], solve), await evaluate(operands[1], solve));
  if (!model || !metric) return value;
  const [name, ...places] = metric.split(".");
  return places.reduce((list, place) => list[Number(place) - 1], (await solve(model))[name]);
}

/**
 * Writes a number with as many decimals as another has, and as a percentage if that is one.
 * @param {number} value
 * @param {string} sample
 */
function formatLike(value, sample) {
  const percent = sample.endsWith("%") ? "%" : "";
  const decimals = sample.match(/\.(\d+)/)?.[1].length ?? 0;
  const shown = percent ? 100 * value : value;
  if (sample.includes("e")) return shown.toExponential(decimals).replace("+", "").replace(/^-/, "−") + percent;
  const digits = Math.abs(shown).toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return (shown < 0 && /[1-9]/.test(digits) ? "−" : "") + digits + percent;
}

export async function recompute() {
  const numbers = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-term]"));
  if (numbers.length === 0) return;
  const status = Object.assign(document.createElement("p"), { id: "recomputed", className: "box", role: "status" });
  status.textContent = "These numbers were computed when the site was built. Your browser is computing them again…";
  status.dataset.state = "solving";
  document.querySelector("h1 + p")?.after(status);
  const { solve, stop } = startSolver();
  try {
    let changed = 0;
    for (const number of numbers) {
      const value = await evaluate(JSON.parse(number.dataset.term ?? ""), solve);
      if (!Number.isFinite(value)) throw new Error(`no value for ${number.dataset.term}`);
      const built = number.textContent ?? "";
      number.textContent = formatLike(value, built);
      number.dataset.value = String(value);
      if (number.textContent !== built) changed++;
    }
    const outcome = changed === 0 ? "All are the same as" : `${changed} of them changed from`;
    status.textContent = `Your browser has just computed the ${numbers.length} linked numbers. ${outcome} when the site was built.`;
    status.dataset.state = "solved";
  } catch (error) {
    console.warn(error);
    status.textContent = "Your browser could not compute these numbers again. They are as computed when the site was built.";
    status.dataset.state = "error";
  } finally {
    stop();
  }
}
