/**
 * <ql-live data-src=ADDRESS data-title=TITLE> shows a model in a frame as tall as its content.
 * Each frame runs the whole app, so it is made only when the reader comes near.
 */
export class LiveElement extends HTMLElement {
  connectedCallback() {
    const watcher = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        watcher.disconnect();
        this.#open();
      },
      { rootMargin: "600px 0px" },
    );
    watcher.observe(this);
  }

  #open() {
    // A frame that has its address before it joins the page adds nothing to the history.
    const frame = Object.assign(document.createElement("iframe"), { src: this.dataset.src, title: this.dataset.title });
    frame.addEventListener("load", () => fit(frame));
    this.append(frame);
  }
}

/** @param {HTMLIFrameElement} frame */
function fit(frame) {
  const inside = frame.contentDocument?.documentElement;
  if (!inside) return;
  const resize = () => {
    if (inside.classList.contains("opening")) return; // the page still holds its prerendered example
    frame.style.height = `${Math.ceil(inside.getBoundingClientRect().height)}px`;
    frame.dataset.fitted = "";
  };
  new ResizeObserver(() => requestAnimationFrame(resize)).observe(inside);
}
