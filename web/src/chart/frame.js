// The size, margins and scales of a chart at a given width.
import { drawnPoints, fits } from "./layers.js";
import { categoryScale, numberScale, roundedUp, thinned } from "./scales.js";
import { widest } from "./text.js";

/** @import {Chart, Layer, Scale} from "./types.js" */

/**
 * @typedef {object} Frame
 * @property {boolean} sideways Whether categories run down the page.
 * @property {Scale} across
 * @property {Scale} up
 * @property {number} height
 * @property {number} marginLeft
 * @property {number} marginRight
 */

/** More categories than this are thinned out along the bottom instead of each getting a row. */
const MOST_ROWS = 24;

/** @param {Scale} scale */
const labelWidth = (scale) => widest(scale.ticks.map(scale.tickFormat));

/** @type {(chart: Chart, layers: Layer[], count: number) => Scale} */
function valueScale(chart, layers, count) {
  const values = drawnPoints(layers).flatMap(({ y, spread = 0 }) => [y - spread, y + spread]).filter((y) => fits(chart.y, y));
  if (chart.y.log || chart.y.tight) return numberScale(chart.y, values, count);
  return roundedUp(numberScale(chart.y, [0, ...values], count));
}

/** @type {(chart: Chart, layers: Layer[], length: number) => Scale} */
function positionScale(chart, layers, length) {
  if (chart.categories) return categoryScale(chart.categories, length / 3, length);
  // A group of bars keeps its whole width where some series has no bar.
  const bars = layers.filter(({ breadth }) => breadth > 0);
  const edges = layers.flatMap((layer) => {
    const [before, after] = [bars.indexOf(layer) + 0.5, bars.length - bars.indexOf(layer) - 0.5];
    return drawnPoints([layer]).flatMap(({ x }) => [x - before * layer.breadth, x + after * layer.breadth]);
  });
  const markers = (chart.markers ?? []).map(({ x }) => x);
  const regions = (chart.regions ?? []).flatMap(({ from, to }) => [from, to]);
  return thinned(numberScale(chart.x, [...edges, ...markers, ...regions].filter((x) => fits(chart.x, x)), length / 60), length);
}

/** @type {(chart: Chart, layers: Layer[], categories: string[], width: number) => Frame} */
function sidewaysFrame(chart, layers, categories, width) {
  const up = categoryScale(categories, 0.4 * width);
  up.domain.reverse();
  const marginLeft = labelWidth(up) + 12;
  const across = valueScale(chart, layers, (width - marginLeft) / 60);
  const height = categories.length * Math.max(22, 8 + 9 * layers.length) + 36;
  return { sideways: true, across, up, height, marginLeft, marginRight: labelWidth(across) / 2 + 4 };
}

/** @type {(chart: Chart, layers: Layer[], width: number) => Frame} */
export function frameOf(chart, layers, width) {
  const height = Math.round(Math.min(300, Math.max(200, width / 2)));
  const up = valueScale(chart, layers, height / 36);
  const marginLeft = labelWidth(up) + 12;
  const length = width - marginLeft - 16;

  const { categories } = chart;
  const crowded = categories && categories.length * (widest(categories) + 8) > length;
  const unjoined = layers.every(({ style }) => style === "bars" || style === "dots");
  if (crowded && unjoined && categories.length <= MOST_ROWS) return sidewaysFrame(chart, layers, categories, width);

  const across = positionScale(chart, layers, length);
  const allLabelled = across.ticks.length === categories?.length;
  const overhang = allLabelled ? 4 : labelWidth(across) / 2 + 4;
  return { sideways: false, across, up, height, marginLeft: Math.max(marginLeft, overhang), marginRight: overhang };
}
