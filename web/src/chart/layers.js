import { formatValue } from "./text.js";

/** @import {Axis, Chart, Layer, Point, Series} from "./types.js" */

/** After Okabe and Ito (2008), in middle tones that show on both a light and a dark ground. */
const COLORS = ["#2b7fd0", "#e08a00", "#009e73", "#cc6fa7", "#56b4e9", "#d5500e", "#8c8c8c", "#a89c1e"];

/** The part of the distance between groups that their bars fill. */
const FILL = 0.8;

/**
 * @param {Axis} axis
 * @param {number | null | undefined} value
 * @returns {value is number}
 */
export const fits = (axis, value) => typeof value === "number" && (!axis.log || value > 0);

/** @type {(chart: Chart, series: Series) => Point[]} */
function pointsOf(chart, series) {
  return (series.y ?? []).map((y, i) => {
    const category = chart.categories?.[i];
    const x = category === undefined ? series.x?.[i] : i;
    if (!fits(chart.x, x) || !fits(chart.y, y)) return { x: NaN, y: NaN, tip: "" };
    const lines = [
      chart.series?.length === 1 ? "" : series.name,
      category ?? `${chart.x.label}: ${formatValue(x, chart.x.unit)}`,
      `${chart.y.label}: ${formatValue(y, chart.y.unit)}`,
    ];
    return { x, y, spread: series.half_widths?.[i] ?? undefined, tip: lines.filter(Boolean).join("\n") };
  });
}

/** @param {Layer[]} layers */
export const drawnPoints = (layers) => layers.flatMap(({ points }) => points).filter(({ y }) => !Number.isNaN(y));

/** @param {Layer[]} bars */
function standSideBySide(bars) {
  const places = [...new Set(drawnPoints(bars).map(({ x }) => x))].sort((a, b) => a - b);
  const least = places.slice(1).reduce((gap, x, i) => Math.min(gap, x - places[i]), Infinity);
  const breadth = (FILL * (Number.isFinite(least) ? least : 1)) / bars.length;
  bars.forEach((layer, i) => {
    layer.breadth = breadth;
    for (const point of layer.points) point.x += (i - (bars.length - 1) / 2) * breadth;
  });
}

/**
 * Widens each line that later ones would hide, so that it shows at their edges.
 * @type {(chart: Chart, lines: Layer[]) => void}
 */
function widenHidden(chart, lines) {
  const level = chart.y.log ? Math.log : Number;
  const levels = drawnPoints(lines).map(({ y }) => level(y));
  const span = levels.reduce((a, b) => Math.max(a, b), -Infinity) - levels.reduce((a, b) => Math.min(a, b), Infinity);
  /** @type {(over: Layer, under: Layer) => boolean} */
  const hides = (over, under) => {
    if (over.style === "dashed" && under.style !== "dashed") return false;
    const cover = new Map(over.points.map(({ x, y }) => [x, level(y)]));
    const points = drawnPoints([under]);
    const covered = points.filter(({ x, y }) => Math.abs(level(y) - (cover.get(x) ?? NaN)) <= span / 200);
    return points.length > 0 && covered.length >= 0.95 * points.length;
  };
  lines.forEach((line, i) => {
    line.stroke += 3 * Math.min(3, lines.slice(i + 1).filter((later) => hides(later, line)).length);
  });
}

/**
 * Returns a chart's series, ready to draw.
 * @param {Chart} chart
 * @returns {Layer[]}
 */
export function layersOf(chart) {
  const layers = (chart.series ?? []).map((series, i) => ({
    name: series.name,
    style: series.style,
    color: COLORS[i % COLORS.length],
    breadth: 0,
    stroke: 2,
    points: pointsOf(chart, series),
  }));
  widenHidden(chart, layers.filter(({ style }) => style !== "bars" && style !== "dots"));
  const bars = layers.filter(({ style }) => style === "bars");
  // A bar's length means nothing on an axis that has no zero.
  if (chart.x.log || chart.y.log) for (const layer of bars) layer.style = "dots";
  if (chart.categories || !(chart.x.log || chart.y.log)) standSideBySide(bars);
  return layers;
}
