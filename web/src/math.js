import temml from "temml";

/**
 * MathML drops a subscript by the depth of its base, so one under ρ or p hangs lower than its neighbours. TeX does not.
 * @param {Element} formula
 */
function levelSubscripts(formula) {
  for (const letter of formula.querySelectorAll(":is(msub, msubsup) > mi:first-child")) {
    const shallow = document.createElementNS(letter.namespaceURI, "mpadded");
    shallow.setAttribute("depth", "0px");
    letter.replaceWith(shallow);
    shallow.append(letter);
  }
}

/** <ql-math data-tex=LATEX> typesets a formula as MathML. With the attribute inline, it is sized for a line of text. */
export class MathElement extends HTMLElement {
  static observedAttributes = ["data-tex"];

  attributeChangedCallback() {
    const tex = this.dataset.tex ?? "";
    const style = this.hasAttribute("inline") ? "" : "\\displaystyle ";
    this.removeAttribute("data-fault");
    try {
      temml.render(style + tex, this, { throwOnError: true });
      levelSubscripts(this);
    } catch {
      this.textContent = tex;
      this.dataset.fault = "";
    }
  }
}
