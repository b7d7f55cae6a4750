// What every use of Plot has in common.
import { FONT_SIZE } from "./text.js";

export const TIP_LOOK = { fill: "var(--surface, Canvas)", stroke: "var(--line, currentColor)", lineWidth: 24, lineHeight: 1.3 };

/**
 * Makes Plot's picture fit to stand inside ours.
 * @type {(node: SVGElement | HTMLElement, height: number) => import("./svg.js").Block}
 */
export function nested(node, height) {
  node.querySelector("style")?.remove(); // the Content-Security-Policy allows no inline style
  node.setAttribute("font-size", String(FONT_SIZE));
  node.setAttribute("overflow", "visible");
  node.setAttribute("aria-hidden", "true");
  return { node, height };
}
