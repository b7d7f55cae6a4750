import temml from "temml";

/** <ql-math data-tex=LATEX> typesets a formula as MathML. With the attribute inline, it is sized for a line of text. */
export class MathElement extends HTMLElement {
  static observedAttributes = ["data-tex"];

  attributeChangedCallback() {
    const tex = this.dataset.tex ?? "";
    const style = this.hasAttribute("inline") ? "" : "\\displaystyle ";
    this.removeAttribute("data-fault");
    try {
      temml.render(style + tex, this, { throwOnError: true });
    } catch {
      this.textContent = tex;
      this.dataset.fault = "";
    }
  }
}
