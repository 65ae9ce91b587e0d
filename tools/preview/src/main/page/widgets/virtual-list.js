import { html } from "../core/dom.js";

/** As in lists.css. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 8;

/** A scrolling list that makes elements only for the rows in sight. */
export class VirtualList {
  #length = 0;
  #sizer = html("div", { role: "presentation" });
  #render;

  /** @param {(index: number) => HTMLElement} render */
  constructor(render) {
    this.#render = render;
    this.element = html("div", { class: "list", tabindex: 0, onscroll: () => this.paint() }, this.#sizer);
    new ResizeObserver(() => this.paint()).observe(this.element);
  }

  get pageLength() {
    return Math.floor(this.element.clientHeight / ROW_HEIGHT);
  }

  /** @param {number} length */
  setLength(length) {
    this.#length = length;
    this.#sizer.style.height = `${length * ROW_HEIGHT}px`;
    this.paint();
  }

  /**
   * Scrolls a row into sight: by a little if it is near, and else to the middle.
   *
   * @param {number} index
   */
  reveal(index) {
    const { scrollTop, clientHeight } = this.element;
    const top = index * ROW_HEIGHT;
    const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    this.element.scrollTop = Math.abs(nearest - scrollTop) <= 2 * ROW_HEIGHT ? nearest : top - clientHeight / 2;
    this.paint();
  }

  paint() {
    const first = Math.max(0, Math.floor(this.element.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(this.#length, first + this.pageLength + 2 * SPARE_ROWS);
    const rows = Array.from({ length: end - first }, (_, offset) => this.#render(first + offset));
    this.#sizer.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.#sizer.replaceChildren(...rows);
  }
}
