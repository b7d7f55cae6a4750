// The entry of a lesson's page. Only its frames load the app.
import { MathElement } from "../math.js";
import { applyUpdate, onUpdate, workOffline } from "../update.js";
import { LiveElement } from "./live.js";
import { recompute } from "./recompute.js";

function offerUpdate() {
  const button = Object.assign(document.createElement("button"), { id: "apply-update", textContent: "Update", onclick: applyUpdate });
  const offer = Object.assign(document.createElement("p"), { className: "update", role: "status" });
  offer.append("A new version is ready.", button);
  document.getElementById("bar")?.append(offer);
}

customElements.define("ql-math", MathElement);
customElements.define("ql-live", LiveElement);
onUpdate(offerUpdate);
recompute().finally(workOffline);
