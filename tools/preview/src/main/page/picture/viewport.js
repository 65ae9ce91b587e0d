import { svg } from "../core/dom.js";

/** @import { Point } from "../core/protocol.js" */

/** How many pixels the pointer may move and still have clicked. */
const STEADY = 4;

/** A window on a drawing, which is dragged to pan and zooms on Ctrl+wheel or a pinch. */
export class Viewport {
  #stage = svg("g");
  element = svg("svg", { class: "viewport" }, this.#stage);
  #size = { width: 1, height: 1 };
  #view = { x: 0, y: 0, scale: 1 };
  #isFitted = true;
  /** @type {unknown} */
  #subject;

  constructor() {
    new ResizeObserver(() => this.#isFitted && this.fit()).observe(this.element);
    this.element.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.element.onpointerdown = (down) => {
      const start = this.#view;
      this.element.onpointermove = ({ buttons, pointerId, clientX, clientY }) => {
        const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
        if (buttons === 0) this.element.onpointermove = null;
        if (buttons === 0 || Math.hypot(dx, dy) < STEADY) return;
        // Capturing also keeps the release from being a click on a shape.
        this.element.setPointerCapture(pointerId);
        this.#move({ ...start, x: start.x + dx, y: start.y + dy });
      };
    };
  }

  get aspect() {
    return this.element.clientWidth / this.element.clientHeight || 1;
  }

  /**
   * @param {SVGElement} drawing
   * @param {{width: number, height: number}} size
   * @param {unknown} subject the user's zoom is kept while this stays the same
   */
  show(drawing, size, subject) {
    this.#stage.replaceChildren(drawing);
    this.#size = size;
    if (this.#isFitted || subject !== this.#subject) this.fit();
    this.#subject = subject;
  }

  fit() {
    const { clientWidth, clientHeight } = this.element;
    const { width, height } = this.#size;
    const scale = Math.min(1, clientWidth / width, clientHeight / height) || 1;
    this.#move({ x: (clientWidth - width * scale) / 2, y: (clientHeight - height * scale) / 2, scale });
    this.#isFitted = true;
  }

  /**
   * @param {number} factor
   * @param {Point} [fixed] the point that stays where it is
   */
  zoom(factor, fixed = { x: this.element.clientWidth / 2, y: this.element.clientHeight / 2 }) {
    const { x, y, scale } = this.#view;
    const by = Math.min(4, Math.max(0.01, scale * factor)) / scale;
    this.#move({ x: fixed.x + (x - fixed.x) * by, y: fixed.y + (y - fixed.y) * by, scale: scale * by });
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const box = this.element.getBoundingClientRect();
    this.zoom(Math.exp(-event.deltaY / 300), { x: event.clientX - box.left, y: event.clientY - box.top });
  }

  /** @param {Point & {scale: number}} view */
  #move(view) {
    this.#view = view;
    this.#isFitted = false;
    this.#stage.setAttribute("transform", `translate(${view.x},${view.y}) scale(${view.scale})`);
  }
}
