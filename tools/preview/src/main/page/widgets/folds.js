import { firstWhere } from "../core/rows.js";

/** @import { Rows } from "../core/rows.js" */

/** Which rows of a tree are in sight, given those that are closed. */
export class Folds {
  /** @type {Set<number>} */
  #closed = new Set();
  /** @type {number[]} */
  shown = [];
  #rows;

  /** @param {Rows} rows */
  constructor(rows) {
    this.#rows = rows;
    this.#list();
  }

  /**
   * Tells whether a row is open, or gives undefined if it has no children.
   *
   * @param {number} row
   */
  isOpen(row) {
    return this.#rows.end(row) > row + 1 ? !this.#closed.has(row) : undefined;
  }

  /** @param {number} row */
  toggle(row) {
    if (!this.#closed.delete(row)) this.#closed.add(row);
    this.#list();
  }

  /**
   * Opens whatever hides a row.
   *
   * @param {number} row
   */
  uncover(row) {
    const hiding = this.#rows.path(row).filter((it) => it !== row && this.#closed.has(it));
    hiding.forEach((it) => this.#closed.delete(it));
    if (hiding.length > 0) this.#list();
  }

  /** @param {number} row */
  indexOf(row) {
    return firstWhere(this.shown.length, (index) => this.shown[index] >= row);
  }

  #list() {
    this.shown = [];
    for (let row = 0; row < this.#rows.length; row = this.#closed.has(row) ? this.#rows.end(row) : row + 1) {
      this.shown.push(row);
    }
  }
}
