import assert from "node:assert/strict";
import { test } from "node:test";
import { layersOf } from "../src/chart/layers.js";
import { numberScale } from "../src/chart/scales.js";
import { formatValue } from "../src/chart/text.js";

test("values have four significant digits", () => {
  const values = [0, 2, 1 / 3, 9.99996, 123456, 1234567, 0.00012345678, 1e-5, 1e300];
  const texts = ["0", "2.000", "0.3333", "10.00", "123500", "1.235e6", "0.0001235", "1.000e-5", "1.000e300"];
  assert.deepEqual(values.map((value) => formatValue(value)), texts);
  assert.equal(formatValue(1048575, "count"), "1,048,575");
});

test("a count has whole ticks", () => {
  assert.deepEqual(numberScale({ unit: "count" }, [-0.4, 2.4], 20).ticks, [0, 1, 2]);
});

test("every range gets a few distinct ticks within it", () => {
  const sizes = [1e-300, 1e-9, 0.3, 1, 1.0001, 2, 7, 11, 99, 1e9, 1e300, 1.7e308];
  for (const log of [false, true]) {
    for (const values of sizes.flatMap((a) => sizes.map((b) => [a, b]))) {
      const { domain, ticks, tickFormat } = numberScale({ log }, values, 6);
      const where = `${values}, log ${log}: ${ticks}`;
      assert.ok(domain[0] < domain[1] && domain.every(Number.isFinite), where);
      assert.ok(ticks.length >= 2 && ticks.length <= 8, where);
      assert.ok(ticks.every((tick) => tick >= domain[0] * (1 - 1e-9) - 1e-9 * domain[1] && tick / (1 + 1e-9) <= domain[1]), where);
      assert.equal(new Set(ticks.map(tickFormat)).size, ticks.length, where);
    }
  }
});

test("on a log axis bars become dots, and zero and null are gaps", () => {
  const series = [{ name: "a", style: "bars", y: [5, 0, null] }];
  const [layer] = layersOf({ x: {}, y: { log: true }, categories: ["p", "q", "r"], series });
  assert.equal(layer.style, "dots");
  assert.deepEqual(layer.points.map(({ y }) => y), [5, NaN, NaN]);
});

test("a line that another would hide is drawn wider", () => {
  const series = [[1, 2, 3], [1, 2, 4], [1, 2, 3]].map((y) => ({ name: "", style: "line", x: [1, 2, 3], y }));
  const layers = layersOf({ x: { label: "x" }, y: { label: "y" }, series });
  assert.deepEqual(layers.map(({ stroke }) => stroke), [5, 2, 2]);
});
