// Domains and ticks. Plot's own are unreadable over hundreds of decades and know nothing of counts.
import { formatTick, shorten, textWidth, widest } from "./text.js";

/** @import {Axis, Scale} from "./types.js" */

/**
 * Returns the least of 1, 2 and 5 times a power of ten that is at least this large.
 * @param {number} least
 */
function roundStep(least) {
  const power = Number(`1e${Math.floor(Math.log10(least))}`);
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** @type {(low: number, high: number, step: number) => number[]} */
function multiples(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** @type {(low: number, high: number, count: number, whole: boolean) => number[]} */
function linearTicks(low, high, count, whole) {
  const step = roundStep(Math.max(high / count - low / count, whole ? 1 : 1e-320));
  return multiples(low, high, step);
}

/** @type {(low: number, high: number, count: number, whole: boolean) => number[]} */
function logTicks(low, high, count, whole) {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  if (to - from < 1) return linearTicks(low, high, count, whole);
  const factors = 3 * (to - from) <= count || to - from < 2 ? [1, 2, 5] : [1];
  return linearTicks(Math.floor(from), Math.ceil(to), count, true)
    .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
    .filter((tick) => low <= tick && tick <= high && (!whole || tick >= 1));
}

/**
 * Returns an interval of some width that holds the values.
 * @type {(values: number[], log: boolean) => [number, number]}
 */
function extent(values, log) {
  if (values.length === 0) return log ? [1, 10] : [0, 1];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  if (high - low > 1e-9 * Math.abs(high)) return [low, high];
  if (log) return [Math.max(low / 2, Number.MIN_VALUE), Math.min(high * 2, Number.MAX_VALUE)];
  return low === 0 ? [0, 1] : [Math.min(0, low), Math.max(0, high)];
}

/**
 * Returns a scale that holds the values, with about count ticks at most.
 * @type {(axis: Axis, values: number[], count: number) => Scale}
 */
export function numberScale(axis, values, count) {
  const domain = extent(values, axis.log ?? false);
  const ticks = (axis.log ? logTicks : linearTicks)(...domain, Math.max(4, count), axis.unit === "count");
  return { type: axis.log ? "log" : "linear", domain, ticks, tickFormat: formatTick };
}

/**
 * Extends a linear scale to its next tick, so that the highest value can be read off.
 * @type {(scale: Scale) => Scale}
 */
export function roundedUp(scale) {
  const { type, domain: [low, high], ticks } = scale;
  const [before, last] = ticks.slice(-2);
  const next = Number((last + (last - before)).toPrecision(12));
  if (type === "log" || !Number.isFinite(next) || high - last < (last - before) / 20) return scale;
  return { ...scale, domain: [low, next], ticks: [...ticks, next] };
}

/**
 * Leaves out each tick whose label would run into the one before, as on the right of a logarithmic axis.
 * @type {(scale: Scale, length: number) => Scale}
 */
export function thinned(scale, length) {
  const level = scale.type === "log" ? Math.log : Number;
  const [low, high] = scale.domain.map((end) => level(end));
  let free = -Infinity;
  const ticks = scale.ticks.filter((tick) => {
    const middle = (length * (level(tick) - low)) / (high - low);
    const reach = textWidth(scale.tickFormat(tick)) / 2 + 5;
    if (middle - reach < free) return false;
    free = middle + reach;
    return true;
  });
  return { ...scale, ticks };
}

/**
 * Returns a scale with category i at i, labelling every one, or as many as fit in length.
 * @param {string[]} categories
 * @param {number} labelWidth The most that a label may take.
 * @param {number} length
 * @returns {Scale}
 */
export function categoryScale(categories, labelWidth, length = Infinity) {
  const labels = categories.map((name) => shorten(name, labelWidth));
  const stride = roundStep(Math.max(1, (labels.length * (widest(labels) + 8)) / length));
  return {
    type: "linear",
    domain: [-0.5, labels.length - 0.5],
    ticks: multiples(0, labels.length - 1, stride),
    tickFormat: (i) => labels[i],
  };
}
