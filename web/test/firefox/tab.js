// What a user does in a tab. Every wait is asked from outside, so it carries on across a reload.
import { setTimeout as sleep } from "node:timers/promises";

const patience = 45_000;

export const field = (path) => `[id="f-${path}"]`;

/** Returns the first truthy value of check. */
export async function eventually(what, check) {
  let cause;
  for (const end = Date.now() + patience; Date.now() < end; await sleep(100)) {
    const value = await check().catch((error) => void (cause = error));
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}

export class Tab {
  constructor(page) {
    this.page = page;
  }

  until(expression) {
    return eventually(expression, () => this.page.evaluate(expression));
  }

  /** Waits for an element, and for a condition on it, in which it is e. */
  want(selector, condition = "true") {
    return this.until(`(e => e && (${condition}))(document.querySelector(${JSON.stringify(selector)}))`);
  }

  wantText(selector, text) {
    return this.want(selector, `e.textContent.includes(${JSON.stringify(text)})`);
  }

  wantMetric(name, value, tolerance = 1e-9) {
    return this.want(`[data-metric="${name}"]`, `Math.abs(e.dataset.value / ${value} - 1) < ${tolerance}`);
  }

  async visit(address) {
    await this.page.goto("about:blank");
    await this.page.goto(address, { timeout: patience });
  }

  /** It goes by place, because the app may replace the node at any moment. */
  async click(selector) {
    const box = `(e.scrollIntoView({block: "center", behavior: "instant"}), e.getBoundingClientRect().toJSON())`;
    const { x, y, width, height } = await this.want(selector, `e.checkVisibility({visibilityProperty: true}) && !e.disabled && ${box}`);
    await this.page.mouse.click(x + width / 2, y + height / 2);
  }

  async fill(selector, text) {
    await this.want(selector, "e.focus(), e.select(), true");
    await this.page.keyboard.type(text);
  }
}
