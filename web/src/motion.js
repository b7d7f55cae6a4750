/**
 * @typedef {object} Glide An element's way to where it now stands.
 * @property {string} id
 * @property {[number, number, number][]} stops Each has the share of the way done, and x and y from the end.
 */

/** <ql-motion data-glides=JSON> slides elements into the places that the same patch gave them. */
export class MotionElement extends HTMLElement {
  static observedAttributes = ["data-glides"];

  /**
   * @param {string} _name
   * @param {string | null} before
   */
  attributeChangedCallback(_name, before) {
    if (before === null || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    /** @type {{duration: number, glides: Glide[] | null}} */
    const { duration, glides } = JSON.parse(this.dataset.glides ?? "{}");
    queueMicrotask(() => {
      for (const { id, stops } of glides ?? []) {
        const keyframes = stops.map(([offset, x, y]) => ({ offset, translate: `${x}px ${y}px` }));
        // Adding lets a glide begin before the last has ended, with no jump.
        document.getElementById(id)?.animate(keyframes, { duration, easing: "ease-in-out", composite: "add" });
      }
    });
  }
}
