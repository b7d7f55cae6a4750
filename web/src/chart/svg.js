import { LINE_HEIGHT, wrap } from "./text.js";

/**
 * Makes an SVG element. Children that are strings stay text.
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** @typedef {{node: Element, height: number}} Block A part of a picture, drawn from y = 0 down. */

/**
 * @param {string} text
 * @param {number} width
 * @param {Record<string, string | number>} attributes
 * @returns {Block}
 */
export function paragraph(text, width, attributes = {}) {
  const lines = text ? wrap(text, width) : [];
  const nodes = lines.map((line, i) => svg("text", { y: (i + 0.8) * LINE_HEIGHT, ...attributes }, line));
  return { node: svg("g", {}, ...nodes), height: lines.length * LINE_HEIGHT + 2 };
}

/**
 * Sets blocks one below another.
 * @param {Block[]} blocks
 * @returns {Block}
 */
export function stack(...blocks) {
  const node = svg("g", {});
  let height = 0;
  for (const block of blocks) {
    node.append(svg("g", { transform: `translate(0,${height})` }, block.node));
    height += block.height;
  }
  return { node, height };
}
