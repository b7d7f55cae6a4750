import { Idiomorph } from "idiomorph";

/**
 * @param {Element} from
 * @param {Element} to
 */
function copyAttributes(from, to) {
  for (const name of to.getAttributeNames()) {
    if (!from.hasAttribute(name)) to.removeAttribute(name);
  }
  for (const { name, value } of from.attributes) {
    if (to.getAttribute(name) !== value) to.setAttribute(name, value);
  }
}

/**
 * Each select's choice, noted before patching: moving its options about changes it.
 * @type {WeakMap<Node, number>}
 */
const choices = new WeakMap();

const CONTROLS = "input, select, textarea";

/**
 * Returns what the controls in an element hold, which their attributes do not tell.
 * @param {Element} element
 */
function entriesOf(element) {
  const controls = element.matches(CONTROLS) ? [element] : element.querySelectorAll(CONTROLS);
  return JSON.stringify(Array.from(/** @type {Iterable<HTMLInputElement>} */ (controls), ({ value, checked }) => [value, checked]));
}

const callbacks = {
  /** @type {(current: Node, next: Node) => boolean} */
  beforeNodeMorphed(current, next) {
    if (current instanceof Element && current.isEqualNode(next) && entriesOf(current) === entriesOf(/** @type {Element} */ (next))) return false;
    if (next instanceof HTMLSelectElement) choices.set(current, next.selectedIndex);
    if (current instanceof HTMLDetailsElement && next instanceof HTMLDetailsElement && current.id !== next.id) {
      current.open = next.open || current.contains(document.activeElement); // a new id resets it, but not under the caret
    }
    if (!current.nodeName.startsWith("QL-")) return true;
    copyAttributes(/** @type {Element} */ (next), /** @type {Element} */ (current));
    return false; // our own elements draw their own children
  },
  /** @type {(current: Node) => void} */
  afterNodeMorphed(current) {
    if (!(current instanceof HTMLSelectElement)) return;
    const choice = choices.get(current) ?? current.selectedIndex;
    if (current.selectedIndex !== choice) current.selectedIndex = choice;
  },
  /** @type {(name: string, element: Element) => boolean} */
  beforeAttributeUpdated: (name, element) => !(name === "open" && element instanceof HTMLDetailsElement),
};

/** @param {Element | null} element */
function selectionOf(element) {
  if (!(element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)) return undefined;
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = element;
  return start === null ? undefined : { element, start, end, direction, atEnd: start === element.value.length };
}

/** Returns a function that gives the focus and the caret back to the element that has them now. */
function holdFocus() {
  const focused = document.activeElement;
  const before = selectionOf(focused);
  return () => {
    const heir = focused?.isConnected ? focused : document.getElementById(focused?.id ?? "");
    if (document.activeElement === document.body && heir instanceof HTMLElement) heir.focus({ preventScroll: true });
    const after = selectionOf(heir);
    if (!before || !after || (before.atEnd && after.atEnd)) return;
    if (after.start !== before.start || after.end !== before.end) {
      after.element.setSelectionRange(before.start, before.end, before.direction ?? undefined);
    }
  };
}

/**
 * Patches the element with this id to match html, which includes the element itself.
 * @param {string} id
 * @param {string} html
 */
export function morph(id, html) {
  const element = document.getElementById(id);
  if (!element) return;
  const restoreFocus = holdFocus();
  // Given text, Idiomorph would make a whole document to parse it in.
  const template = document.createElement("template");
  template.innerHTML = html;
  Idiomorph.morph(element, template.content.firstElementChild, { morphStyle: "outerHTML", restoreFocus: false, callbacks });
  restoreFocus();
}
