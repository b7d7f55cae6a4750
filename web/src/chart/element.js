import { draw, picture } from "./draw.js";

/** @import {Chart} from "./types.js" */

const LEAST_WIDTH = 240;
/** In milliseconds. */
const PAUSE = 500;

/** @param {Chart} chart */
function describe({ title, x, y, series }) {
  const names = series && series.length > 1 ? `, for ${series.map(({ name }) => name).join(", ")}` : "";
  return `${title}. Chart of ${y.label} by ${x.label || "category"}${names}.`;
}

/**
 * Reads the chart that an element carries.
 * @param {HTMLElement | null} element
 * @returns {Chart | undefined}
 */
export function chartOf(element) {
  return element?.dataset.chart ? JSON.parse(element.dataset.chart) : undefined;
}

/** <ql-chart data-chart=JSON> draws a model.Chart as wide as itself. */
export class ChartElement extends HTMLElement {
  static observedAttributes = ["data-chart"];

  /** The width of the present drawing, or 0 when it is out of date. */
  #drawnWidth = 0;
  /** The width last observed. Asking for it before each drawing would lay the page out once for every chart. */
  #width = 0;
  #resizes = new ResizeObserver(() => {
    this.#width = this.clientWidth;
    requestAnimationFrame(() => this.#draw()); // drawing changes the height, which an observer's callback may not do
  });

  #inView = false;
  #sightings = new IntersectionObserver((entries) => {
    this.#inView = entries[entries.length - 1].isIntersecting;
    if (this.#inView) this.#draw();
  });
  #timer = 0;

  connectedCallback() {
    this.#sightings.observe(this);
    this.#resizes.observe(this);
    queueMicrotask(() => this.#draw());
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#sightings.disconnect();
  }

  attributeChangedCallback() {
    this.#drawnWidth = 0;
    // Drawing is the slowest part of showing a result. So the figures are painted
    // first, and a chart that is out of view waits for a pause in the typing.
    clearTimeout(this.#timer);
    if (this.#inView) requestAnimationFrame(() => setTimeout(() => this.#draw(), 4));
    else this.#timer = setTimeout(() => this.#draw(), PAUSE);
  }

  #draw() {
    const width = Math.max(LEAST_WIDTH, this.#width || this.clientWidth);
    if (!this.isConnected || width === this.#drawnWidth) return;
    this.#drawnWidth = width;
    const chart = chartOf(this);
    if (!chart) return this.replaceChildren();
    const { node, height } = draw(chart, width);
    const drawing = picture(width, height, node);
    drawing.setAttribute("role", "img");
    drawing.setAttribute("aria-label", describe(chart));
    this.replaceChildren(drawing);
  }
}
