// Holds the output of "queuelab schema" to a real validator.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import Ajv from "ajv";
import { parse } from "yaml";

const root = fileURLToPath(new URL("../..", import.meta.url));
const schema = JSON.parse(execFileSync("go", ["run", "./tools/queuelab", "schema"], { cwd: root }));
// enumDescriptions is the editors' own keyword. Any other unknown one is an error.
const validate = new Ajv({ strictTypes: false, keywords: ["enumDescriptions"] }).compile(schema);

const faults = (model) => (validate(model) ? "" : JSON.stringify(validate.errors));

function filesIn(folder, pattern) {
  const names = readdirSync(join(root, folder), { recursive: true }).filter((name) => pattern.test(name));
  return names.map((name) => [name, readFileSync(join(root, folder, name), "utf8")]);
}

const examples = filesIn("solvers/models", /examples.*\.yaml$/).map(([name, text]) => [name, parse(text)]);

/** Yields every mapping within a value. */
function* mappings(value) {
  if (typeof value !== "object" || value === null) return;
  if (!Array.isArray(value)) yield value;
  for (const member of Object.values(value)) yield* mappings(member);
}

test("every example passes, and every model has one", () => {
  for (const [name, model] of examples) assert.equal(faults(model), "", name);
  assert.deepEqual(new Set(examples.map(([, { model }]) => model)), new Set(schema.properties.model.enum));
});

test("every model in the docs passes", () => {
  const blocks = filesIn("docs", /\.md$/).flatMap(([, text]) => [...text.matchAll(/```yaml\n(model:[^`]*)```/g)]);
  assert.ok(blocks.length > 5);
  for (const [, text] of blocks) assert.equal(faults(parse(text)), "", text);
});

test("a misspelt key fails, wherever in an example it stands", () => {
  for (const [name, model] of examples) {
    assert.ok(validate(model), name);
    for (const mapping of mappings(model)) {
      for (const [key, value] of Object.entries(mapping)) {
        delete mapping[key];
        mapping[`${key}x`] = value;
        assert.ok(!validate(model), `${name}: ${key}x`);
        delete mapping[`${key}x`];
        mapping[key] = value;
      }
    }
  }
});

const queue = (change) => ({ ...parse("{model: queue, arrivals: {rate: 1}, service: {mean: 0.5}}"), ...parse(change) });

test("units, laws, arrivals and sections pass", () => {
  for (const change of [
    "{time_unit: minutes, arrivals: {rate: 240/h}, service: {mean: 12 s}, servers: inf, title: 1972, notes: }",
    "service: {dist: hyperexponential, mean: 1, scv: 4}",
    "service: {dist: hyperexponential, probabilities: [90%, 1/10], rates: [1, 2]}",
    "service: {dist: phase-type, alpha: 1 0, T: [-2 2; 0 -2]}",
    "arrivals: {D0: [[-1]], D1: [[1]], rate: 2}",
    "sweep: {vary: [{path: servers, from: 1, to: 4}], chart: lines}",
    "{goal: {path: servers, metric: waiting_time, at_most: 2 s}, simulation: }",
    "compare: {scenarios: [{name: old, model: {model: queue, arrivals: {rate: 1}, service: {rate: 2}}}]}",
  ]) {
    assert.equal(faults(queue(change)), "", change);
  }
});

test("wrong shapes, ranges and combinations fail", () => {
  for (const change of [
    "model: qeue",
    "method: guess",
    "version: 2",
    "time_unit: fortnight",
    "servers: 1.5",
    "servers: many",
    "service: 2",
    "service: {}",
    "service: {mean: 0}",
    "service: {mean: 1, rate: 1}",
    "service: {mean: 1, scv: 2}",
    "service: {dist: erlang, mean: 1}",
    "service: {dist: pareto, mean: 1}",
    "service: {D0: [[-1]], D1: [[1]]}",
    "arrivals: {D0: [[-1]]}",
    "sweep: {vary: [{pth: servers}]}",
    "goal: {at_most: 1, at_least: 2}",
    "compare: {scenarios: [{model: {model: queue, arrivals: {rate: 1}, service: {rte: 2}}}]}",
  ]) {
    assert.ok(!validate(queue(change)), change);
  }
});
