// The page's entry: it gives the Go app what only JavaScript can do, and starts it.
import "go-runtime";
import { ChartElement } from "./chart/element.js";
import { exportChart } from "./chart/export.js";
import { compile, download } from "./load.js";
import { MathElement } from "./math.js";
import { morph } from "./morph.js";
import { MotionElement } from "./motion.js";
import { spawn } from "./spawn.js";
import { applyUpdate, onUpdate, workOffline } from "./update.js";

/** @param {string} text */
function showNotice(text) {
  const notice = document.createElement("p");
  notice.className = "notice";
  notice.setAttribute("role", "alert");
  notice.textContent = text;
  document.body.prepend(notice);
}

/**
 * The strip over the form leads to the output. A link cannot, since the address's fragment holds the model.
 * @param {Event} event
 */
function followGlance({ target }) {
  if (!(target instanceof Element && target.closest("#glance"))) return;
  const output = document.getElementById("output");
  output?.focus({ preventScroll: true });
  output?.scrollIntoView();
}

async function loadApp() {
  const [module, models] = await Promise.all([
    compile(ASSETS.app),
    download(ASSETS.models).then((response) => response.text()),
  ]);
  Object.assign(globalThis, { queuelab: { models, morph, spawn, onUpdate, applyUpdate, exportChart } });
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  const stopped = () => showNotice("The calculator has stopped. Reload the page: the address holds your model.");
  go.run(instance).catch(console.error).finally(stopped);
}

customElements.define("ql-chart", ChartElement);
customElements.define("ql-math", MathElement);
customElements.define("ql-motion", MotionElement);
document.addEventListener("click", followGlance);

loadApp()
  .catch((error) => {
    console.warn(error);
    showNotice(
      "The calculator could not load, so this page cannot solve or edit models. " +
        "Check the connection and that your browser allows WebAssembly, then reload.",
    );
  })
  .finally(workOffline); // last, so that precaching does not slow the first screen
