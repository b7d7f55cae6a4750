// The main flows, once each, in Firefox. Run it with "make firefox"; it leaves a picture of each in .cache/firefox.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";
import { launch, servePage, serveSite } from "./browser.js";
import { eventually, field, Tab } from "./tab.js";

const pictures = fileURLToPath(new URL("../../../.cache/firefox", import.meta.url));
mkdirSync(pictures, { recursive: true });
const downloads = mkdtempSync(join(tmpdir(), "queuelab-firefox-"));
const { browser, quit } = await launch(downloads);
const site = await serveSite();
const tab = new Tab(await browser.newPage());
const { page } = tab;

const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));

after(async () => {
  site.stop();
  await quit();
  rmSync(downloads, { recursive: true });
});

function flow(name, steps) {
  test(name, async (t) => {
    try {
      await steps(t);
    } finally {
      await page.screenshot({ path: join(pictures, `${name}.png`) });
    }
    assert.deepEqual(faults.splice(0), []);
  });
}

/** M/M/1: the utilization is λ/μ and the response time 1/(μ − λ). */
const mm1 = { model: "queue", arrivals: { rate: 2 }, service: { rate: 4 } };

async function open(model, suffix = "") {
  await tab.visit(`${site.url}index.html#m=${deflateRawSync(JSON.stringify(model)).toString("base64url")}${suffix}`);
  await tab.want('#app[data-ready="true"]');
}

/** Exports the first table or chart, and returns the file. */
async function exported(what, format, extension) {
  await tab.click(`[data-on-click="export-${what}"][value="${format}"]`);
  return eventually(`a ${format} file`, async () => {
    const name = (await readdir(downloads)).find((name) => name.endsWith(extension));
    return name && readFile(join(downloads, name), "latin1");
  });
}

flow("edit", async () => {
  await open(mm1);
  await tab.wantMetric("response_time", 0.5);
  await tab.fill(field("arrivals.rate"), "3");
  await tab.wantMetric("response_time", 1);
});

flow("link", async () => {
  await tab.visit(await page.evaluate("location.href"));
  await tab.wantMetric("response_time", 1);
});

flow("invalid", async () => {
  await tab.fill(field("service.rate"), "-4");
  await tab.want(`${field("service.rate")}[aria-invalid="true"]`);
  await tab.wantText('[id^="fault-service"]', "above 0");
  await tab.fill(field("service.rate"), "5");
  await tab.wantMetric("response_time", 0.5);
});

flow("charts", async () => {
  await tab.want("ql-chart svg", `e.closest("ql-chart").scrollIntoView(), e.getBoundingClientRect().width > 0`);
});

flow("steps", async () => {
  await open({ ...mm1, capacity: 3 }, "&tab=steps");
  await tab.click('.steps [role="button"][data-arg="1"]');
  await tab.wantText(".balance .value", "1.600"); // (2 + 4) · 4/15
  await tab.want("ql-math math", `!document.querySelector("ql-math[data-fault]")`);
});

flow("sweep", async () => {
  await open({ ...mm1, sweep: { vary: [{ path: "arrivals.rate", from: 1, to: 3, step: 1 }], metrics: ["utilization"] } });
  await tab.click("#tab-sweep");
  await tab.wantText("#answer .summary", "3 points solved");
});

flow("export", async () => {
  assert.match(await exported("table", "CSV", ".csv"), /\n3,(75|0\.75)/);
  assert.match(await exported("chart", "SVG", ".svg"), /<svg.*<path/s);
  assert.match(await exported("chart", "PNG", ".png"), /^\x89PNG/);
});

flow("simulate", async () => {
  await open({ ...mm1, simulation: { budget: 1e6 } }, "&tab=simulate");
  await tab.wantText("#answer .summary", "Each mean is known to within");
  await tab.wantMetric("utilization", 0.5, 0.05);
});

flow("animate", async () => {
  await open({ ...mm1, arrivals: { rate: 3.5 } }, "&tab=animate");
  await tab.click("#speed-2");
  await tab.want("#animation-commentary", "e.dataset.events > 20");
  await tab.want("#animation-jobs .job", "/[1-9]/.test(getComputedStyle(e).translate)");
});

flow("exercise", async () => {
  const exercise = { randomize: [{ path: "arrivals.rate", from: 1, to: 3, step: 1 }], ask: ["utilization"] };
  await open({ ...mm1, exercise }, "&view=exercise&seed=1");
  const rate = await tab.want(".givens", String.raw`e.textContent.match(/rate (\d)/)[1]`);
  await tab.fill("#answer-utilization", `${25 * rate}%`);
  await tab.click("#check-answers");
  await tab.wantText("#score", "1 of 1");
});

flow("lesson", async () => {
  await tab.visit(`${site.url}lesson-knee.html`);
  await tab.want("ql-math math");
  await tab.want(".prediction input", "e.click(), true");
  await tab.want("ql-live", "e.scrollIntoView(), true");
  const live = `[data-ready="true"] [data-metric="response_time"]`;
  await tab.want("ql-live iframe", `"fitted" in e.dataset && Math.abs(e.contentDocument.querySelector('${live}').dataset.value - 30) < 1e-9`);
});

flow("module", async (t) => {
  const other = await servePage(`<!doctype html><meta charset="utf-8"><output></output><script type="module">
    import { solve } from "${site.url}queuelab.js";
    document.querySelector("output").value = (await solve(${JSON.stringify(mm1)})).metrics.response_time.toFixed(6);
  </script>`);
  t.after(other.stop);
  await tab.visit(other.url);
  await tab.wantText("output", "0.500000");
});

flow("offline", async () => {
  await open(mm1);
  await tab.until(`navigator.serviceWorker.controller?.state === "activated"`);
  await tab.wantMetric("response_time", 0.5); // leaving while the solver loads would log the cut request
  site.stop();
  await page.setViewport({ width: 360, height: 800 });
  await open(mm1);
  await tab.fill(field("arrivals.rate"), "3");
  await tab.wantMetric("response_time", 1);
  await tab.until("document.documentElement.scrollWidth <= innerWidth");
});
