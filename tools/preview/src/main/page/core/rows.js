/** @import { Columns, Range } from "./protocol.js" */

export const NO_ROW = -1;

/** Named stretches of text that form trees, in preorder: a parse tree, an outline, or a flat list of tokens. */
export class Rows {
  static NONE = new Rows({ words: [], name: [], kind: [], depth: [], from: [], to: [] });

  #columns;
  #parents;
  #ends;

  /** @param {Columns} columns */
  constructor(columns) {
    this.#columns = columns;
    this.length = columns.name.length;
    this.#parents = new Int32Array(this.length);
    this.#ends = new Int32Array(this.length).fill(this.length);
    /** @type {number[]} */
    const open = [];
    for (let row = 0; row < this.length; row++) {
      while (open.length > columns.depth[row]) this.#ends[/** @type {number} */ (open.pop())] = row;
      this.#parents[row] = open.at(-1) ?? NO_ROW;
      open.push(row);
    }
  }

  /** @param {number} row */
  name(row) {
    return this.#columns.words[this.#columns.name[row]];
  }

  /** @param {number} row */
  kind(row) {
    return this.#columns.words[this.#columns.kind[row]].toLowerCase();
  }

  /** @param {number} row */
  depth(row) {
    return this.#columns.depth[row];
  }

  /**
   * @param {number} row
   * @returns {Range}
   */
  range(row) {
    return { from: this.#columns.from[row], to: this.#columns.to[row] };
  }

  /** @param {number} row */
  parent(row) {
    return this.#parents[row];
  }

  /**
   * Returns the first row that is not this one or below it.
   *
   * @param {number} row
   */
  end(row) {
    return this.#ends[row];
  }

  /** @param {number} row */
  children(row) {
    const children = [];
    for (let child = row + 1; child < this.end(row); child = this.end(child)) children.push(child);
    return children;
  }

  /**
   * Returns the rows from the root down to this one.
   *
   * @param {number} row
   */
  path(row) {
    const path = [];
    for (let at = row; at !== NO_ROW; at = this.parent(at)) path.push(at);
    return path.reverse();
  }

  /**
   * Returns the innermost row that covers a range. Where two meet at a cursor, that is the later.
   *
   * @param {Range} range
   */
  covering(range) {
    const { from, to } = this.#columns;
    for (let row = this.length - 1; row >= 0; row--) {
      if (from[row] <= range.from && range.to <= to[row] && from[row] < to[row]) return row;
    }
    return NO_ROW;
  }
}

/**
 * Returns the first index for which a test holds, given that it holds for all later ones.
 *
 * @param {number} length
 * @param {(index: number) => boolean} test
 */
export function firstWhere(length, test) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
