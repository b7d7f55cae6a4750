import { draw, picture } from "./draw.js";
import { chartOf } from "./element.js";
import { paragraph, stack, svg } from "./svg.js";

const WIDTH = 720;
const PADDING = 20;
/** Pixels of a PNG for each unit of the drawing: enough for print. */
const PNG_SCALE = 3;

/**
 * Draws the chart afresh, so that the file depends on neither the window nor the theme.
 * @param {import("./types.js").Chart} chart
 */
function standalone(chart) {
  const inner = WIDTH - 2 * PADDING;
  const title = paragraph(chart.title, 0.75 * inner, { "font-size": 15, "font-weight": 600 });
  const { node, height } = stack({ ...title, height: title.height + 10 }, draw(chart, inner));
  node.setAttribute("transform", `translate(${PADDING},${PADDING})`);
  node.querySelector('[aria-label="tip"]')?.remove();
  const ground = svg("rect", { width: "100%", height: "100%", fill: "#fff" });
  const drawing = picture(WIDTH, height + 2 * PADDING, svg("title", {}, chart.title), ground, node);
  drawing.setAttribute("color", "#1b1f24");
  // eslint-disable-next-line no-control-regex -- XML forbids these, and a name may hold them
  const text = new XMLSerializer().serializeToString(drawing).replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, " ");
  return new Blob([text], { type: "image/svg+xml" });
}

/** @param {Blob} drawing */
async function toPNG(drawing) {
  const image = new Image();
  image.src = URL.createObjectURL(drawing);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/**
 * Downloads the chart in an element as a picture with its title, on a white ground.
 * @param {string} elementId
 * @param {"svg" | "png"} format
 * @param {string} fileName
 */
export async function exportChart(elementId, format, fileName) {
  const chart = chartOf(document.getElementById(elementId));
  if (!chart) return;
  const drawing = standalone(chart);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(format === "png" ? await toPNG(drawing) : drawing);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
