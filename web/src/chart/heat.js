import * as Plot from "@observablehq/plot";
import { nested, TIP_LOOK } from "./plot.js";
import { categoryScale } from "./scales.js";
import { paragraph, stack, svg } from "./svg.js";
import { formatTick, formatValue, widest } from "./text.js";

/** @import {Axis, Chart} from "./types.js" */
/** @typedef {{column: number, row: number, value: number | null, tip: string}} Cell */

const HEIGHT = 280;
const REGION_COLOR = "#8c8c8c";

/**
 * Returns the cells that have a value or lie in a region.
 * @type {(chart: Chart, rows: Axis) => Cell[]}
 */
function cellsOf(chart, rows) {
  return (chart.series ?? []).flatMap((series, row) => {
    const regions = (chart.regions ?? []).filter((region) => region.series === row);
    return (series.x ?? []).flatMap((position, column) => {
      const [x, value] = [position ?? Infinity, series.y?.[column] ?? null];
      const region = regions.find(({ from, to }) => Math.min(from, to) <= x && x <= Math.max(from, to));
      const shown = value === null ? region?.label : formatValue(value, chart.y.unit);
      const tip = `${chart.x.label}: ${formatTick(x)}\n${rows.label}: ${series.name}\n${chart.y.label}: ${shown}`;
      return shown ? [{ column, row, value, tip }] : [];
    });
  });
}

/**
 * The colours follow the logarithm when a few large values would otherwise wash out the rest.
 * @param {number[]} values
 * @param {Axis} axis
 */
function colorsFor(values, axis) {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const high = values.reduce((a, b) => Math.max(a, b), low);
  const log = axis.unit !== "share" && low > 0 && high > 30 * low;
  const scale = Plot.scale({ color: { type: log ? "log" : "linear", scheme: "viridis", domain: [low, high] } });
  /** @param {number} part */
  const at = (part) => (log ? low * (high / low) ** part : low + (high - low) * part);
  return { log, at, of: /** @type {(value: number) => string} */ (scale.apply) };
}

/** @type {(chart: Chart, colors: ReturnType<typeof colorsFor>) => import("./svg.js").Block} */
function key(chart, colors) {
  const [steps, step] = [40, 4];
  const node = svg("g", { class: "legend" });
  for (let i = 0; i < steps; i++) {
    node.append(svg("rect", { x: i * step, width: step + 0.5, height: 12, fill: colors.of(colors.at(i / (steps - 1))) }));
  }
  node.append(
    svg("text", { y: 26 }, formatValue(colors.at(0), chart.y.unit)),
    svg("text", { y: 26, x: steps * step, "text-anchor": "end" }, formatValue(colors.at(1), chart.y.unit)),
  );
  if (chart.regions?.length) {
    const x = steps * step + 14;
    node.append(svg("rect", { x, width: 12, height: 12, fill: REGION_COLOR, "fill-opacity": 0.35 }));
    node.append(svg("text", { x: x + 17, y: 11 }, chart.regions[0].label));
  }
  return { node, height: 36 };
}

/** @type {(chart: Chart, rows: Axis, width: number) => import("./svg.js").Block} */
export function heatMap(chart, rows, width) {
  const cells = cellsOf(chart, rows);
  const colors = colorsFor(cells.flatMap(({ value }) => value ?? []), chart.y);
  const names = (chart.series ?? []).map(({ name }) => name);
  const marginLeft = widest(names) + 12;
  const columns = (chart.series?.[0]?.x ?? []).map((x) => (x === null ? "∞" : formatTick(x)));
  const axis = { label: null, tickSize: 0, tickPadding: 7 };
  /** @type {(name: "column" | "row", side: number) => (cell: Cell) => number} */
  const edge = (name, side) => (cell) => cell[name] + side / 2;
  const node = Plot.plot({
    width,
    height: HEIGHT,
    marginTop: 4,
    marginLeft,
    marginRight: 12,
    marginBottom: 24,
    x: { ...categoryScale(columns, width, width - marginLeft), ...axis },
    y: { ...categoryScale(names, width, (HEIGHT * (widest(names) + 8)) / 20), ...axis },
    color: { type: "identity" },
    marks: [
      Plot.rect(cells, {
        x1: edge("column", -1),
        x2: edge("column", 1),
        y1: edge("row", -1),
        y2: edge("row", 1),
        fill: ({ value }) => (value === null ? REGION_COLOR : colors.of(value)),
        fillOpacity: { value: ({ value }) => (value === null ? 0.35 : 1), scale: null },
        shapeRendering: "crispEdges",
      }),
      Plot.tip(cells, Plot.pointer({ x: "column", y: "row", title: "tip", ...TIP_LOOK })),
    ],
  });
  return stack(
    paragraph(chart.y.label + (colors.log ? ", log scale" : ""), width, { opacity: 0.8 }),
    key(chart, colors),
    paragraph(rows.label, width, { opacity: 0.8 }),
    nested(node, HEIGHT),
    paragraph(chart.x.label, width - marginLeft, { opacity: 0.8, x: (width + marginLeft) / 2, "text-anchor": "middle" }),
  );
}
