import * as Plot from "@observablehq/plot";
import { frameOf } from "./frame.js";
import { heatMap } from "./heat.js";
import { drawnPoints, fits, layersOf } from "./layers.js";
import { DASHES, legend } from "./legend.js";
import { nested, TIP_LOOK } from "./plot.js";
import { paragraph, stack, svg } from "./svg.js";
import { FONT_SIZE, LINE_HEIGHT } from "./text.js";

/** @import {Chart, Layer, Point} from "./types.js" */
/** @import {Frame} from "./frame.js" */

const MARGIN_BOTTOM = 24;

/** @param {Frame} frame */
const channels = ({ sideways }) => (sideways ? { x: "y", y: "x" } : { x: "x", y: "y" });

/** @type {(layer: Layer, frame: Frame) => Plot.Markish} */
function bars({ points, breadth, color }, { sideways }) {
  /** @type {(side: number) => (point: Point) => number} */
  const edge = (side) => (point) => point.x + (side * breadth) / 2;
  return sideways
    ? Plot.rect(points, { y1: edge(-1), y2: edge(1), x1: 0, x2: "y", fill: color })
    : Plot.rect(points, { x1: edge(-1), x2: edge(1), y1: 0, y2: "y", fill: color });
}

/** @type {(layer: Layer, frame: Frame) => Plot.Markish} */
function seriesMark(layer, frame) {
  const { points, style, color } = layer;
  const dot = { ...channels(frame), fill: color, r: points.length > 60 ? 2 : 3.5 };
  if (style === "bars") return bars(layer, frame);
  if (style === "dots") return Plot.dot(points, dot);
  // A point between two gaps makes no line.
  const lone = points.filter((_, i) => !points[i - 1]?.tip && !points[i + 1]?.tip);
  const line = Plot.line(points, {
    ...channels(frame),
    stroke: color,
    strokeWidth: layer.stroke,
    strokeLinecap: "butt",
    strokeDasharray: style === "dashed" ? DASHES : undefined,
    curve: style === "steps" ? "step-after" : "linear",
  });
  return [band(layer), line, Plot.dot(lone, dot)];
}

/** @type {(layer: Layer) => Plot.Markish} */
function band({ points, color }) {
  /** @type {(side: number) => (point: Point) => number} */
  const edge = (side) => (point) => point.y + side * (point.spread ?? NaN);
  const banded = points.some(({ spread }) => spread !== undefined);
  return banded ? Plot.areaY(points, { x: "x", y1: edge(-1), y2: edge(1), fill: color, fillOpacity: 0.2 }) : null;
}

/**
 * Regions of several series overlap, so the shade is darkest where all have one. The widest is labelled.
 * @type {(chart: Chart) => Plot.Markish}
 */
function regionMarks({ regions, series }) {
  if (!regions?.length) return null;
  const widest = regions.reduce((a, b) => (Math.abs(b.to - b.from) > Math.abs(a.to - a.from) ? b : a));
  const rows = 1 + regions.reduce((most, region) => Math.max(most, region.series), 0);
  const fillOpacity = 0.16 / Math.min(rows, series?.length ?? 1);
  return [
    Plot.rectX(regions, { x1: "from", x2: "to", fill: "currentColor", fillOpacity, ariaLabel: "label" }),
    Plot.text([widest.label], { x: () => widest.from / 2 + widest.to / 2, rotate: -90, fillOpacity: 0.8 }),
  ];
}

/**
 * Each marker's label gets a line of its own above the plot, on the side with more room.
 * @type {(markers: {label: string, x: number}[], frame: Frame) => Plot.Markish}
 */
function markerMarks(markers, { across }) {
  const [low, high] = across.domain;
  const middle = across.type === "log" ? Math.sqrt(low) * Math.sqrt(high) : low / 2 + high / 2;
  return markers.map(({ label, x }, i) => {
    const rise = (markers.length - i) * LINE_HEIGHT;
    const [textAnchor, dx] = x > middle ? /** @type {const} */ (["end", -4]) : /** @type {const} */ (["start", 4]);
    return [
      Plot.ruleX([x], { insetTop: -rise, strokeOpacity: 0.6, strokeDasharray: "2 3" }),
      Plot.text([label], { x: () => x, frameAnchor: "top", textAnchor, dx, dy: -rise }),
    ];
  });
}

/** @type {(layers: Layer[], frame: Frame) => Plot.Markish} */
function tooltips(layers, frame) {
  const pointer = frame.sideways ? Plot.pointerY : Plot.pointerX;
  return Plot.tip(drawnPoints(layers), pointer({ ...channels(frame), title: "tip", maxRadius: 150, ...TIP_LOOK }));
}

/** @type {(chart: Chart, layers: Layer[], frame: Frame, width: number) => import("./svg.js").Block} */
function plot(chart, layers, frame, width) {
  const markers = chart.categories ? [] : (chart.markers ?? []).filter(({ x }) => fits(chart.x, x));
  const marginTop = 10 + markers.length * LINE_HEIGHT;
  const { sideways, across, up, marginLeft, marginRight } = frame;
  const height = frame.height + marginTop;
  const axis = { label: null, tickSize: 0, tickPadding: 7 };
  const node = Plot.plot({
    width,
    height,
    marginTop,
    marginLeft,
    marginRight,
    marginBottom: MARGIN_BOTTOM,
    x: { ...across, ...axis, grid: sideways, inset: across.type === "log" ? 6 : 0 },
    y: { ...up, ...axis, grid: !sideways, inset: up.type === "log" ? 6 : 0 },
    marks: [
      Plot.frame({ stroke: "none", pointerEvents: "all" }), // a nested svg hears the pointer only over a shape
      Plot.frame({ anchor: sideways ? "left" : "bottom", strokeOpacity: 0.4 }),
      regionMarks(chart),
      layers.map((layer) => seriesMark(layer, frame)),
      markerMarks(markers, frame),
      tooltips(layers, frame),
    ],
  });
  return nested(node, height);
}

/**
 * Draws a chart's legend, axis titles and plot.
 * @param {Chart} chart
 * @param {number} width
 */
export function draw(chart, width) {
  if (chart.rows) return heatMap(chart, chart.rows, width);
  const layers = layersOf(chart);
  const frame = frameOf(chart, layers, width);
  const [top, bottom] = frame.sideways ? [chart.x, chart.y] : [chart.y, chart.x];
  /** @param {import("./types.js").Axis} axis */
  const title = ({ label, log }) => (log ? `${label}, log scale` : label);
  return stack(
    legend(layers, width),
    paragraph(title(top), width, { opacity: 0.8 }),
    plot(chart, layers, frame, width),
    paragraph(title(bottom), width - frame.marginLeft, {
      opacity: 0.8,
      x: (width + frame.marginLeft - frame.marginRight) / 2,
      "text-anchor": "middle",
    }),
  );
}

/**
 * Makes an SVG picture whose text takes the current colour.
 * @param {number} width
 * @param {number} height
 * @param {Element[]} parts
 */
export function picture(width, height, ...parts) {
  const font = { "font-family": "system-ui, sans-serif", "font-size": FONT_SIZE, fill: "currentColor" };
  return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, ...font }, ...parts);
}
