import { svg } from "./svg.js";
import { shorten, textWidth } from "./text.js";

/** @import {Layer} from "./types.js" */

export const DASHES = "6 4";

const ROW_HEIGHT = 20;
const SWATCH_WIDTH = 22;

/** @param {Layer} layer */
function swatch({ style, color, stroke }) {
  if (style === "bars") return svg("rect", { x: 4, y: 2, width: 12, height: 12, rx: 2, fill: color });
  if (style === "dots") return svg("circle", { cx: 10, cy: 8, r: 4, fill: color });
  const dashes = style === "dashed" ? DASHES : "none";
  return svg("path", { d: "M0,8h16", stroke: color, "stroke-width": stroke, "stroke-dasharray": dashes });
}

/**
 * Names the series, in as many rows as it takes. One series needs no legend.
 * @param {Layer[]} layers
 * @param {number} width
 * @returns {import("./svg.js").Block}
 */
export function legend(layers, width) {
  const node = svg("g", { class: "legend" });
  if (layers.length < 2) return { node, height: 0 };
  let [x, y] = [0, 0];
  for (const layer of layers) {
    const name = shorten(layer.name, width - SWATCH_WIDTH);
    const entryWidth = SWATCH_WIDTH + textWidth(name);
    if (x > 0 && x + entryWidth > width) [x, y] = [0, y + ROW_HEIGHT];
    const label = svg("text", { x: SWATCH_WIDTH, y: 12 }, name);
    node.append(svg("g", { transform: `translate(${x},${y})` }, swatch(layer), label));
    x += entryWidth + 12;
  }
  return { node, height: y + ROW_HEIGHT + 4 };
}
