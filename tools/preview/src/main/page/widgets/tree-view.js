import { html, onNewWidth } from "../core/dom.js";
import { NO_ROW, Rows } from "../core/rows.js";
import { emptyNote } from "../core/words.js";
import { Folds } from "./folds.js";
import { VirtualList } from "./virtual-list.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Range } from "../core/protocol.js" */

/**
 * @typedef {object} Client
 * @property {(rows: Rows, row: number) => Child[]} cells
 * @property {(row: number) => void} picked
 * @property {(range?: Range) => void} hovered
 */

/** As in lists.css. */
const INDENT = 14;

/** Rows as a tree that folds, with one of them current. It follows the usual keys. */
export class TreeView {
  rows = Rows.NONE;
  #folds = new Folds(Rows.NONE);
  #current = NO_ROW;
  #list = new VirtualList((index) => this.#render(this.#folds.shown[index]));
  #note = html("div");
  #id;
  #client;

  /**
   * @param {HTMLElement} parent
   * @param {Client} client
   */
  constructor(parent, client) {
    this.#id = parent.id;
    this.#client = client;
    const list = this.#list.element;
    list.setAttribute("role", "tree");
    list.setAttribute("aria-labelledby", `tab-${parent.id}`);
    list.onkeydown = (event) => this.#press(event);
    list.onmouseleave = () => client.hovered();
    parent.append(this.#note, list);
    onNewWidth(parent, () => this.setCurrent(this.#current));
  }

  /**
   * @param {Rows} rows
   * @param {string} [absence] what to say if there are none
   */
  show(rows, absence) {
    this.rows = rows;
    this.#folds = new Folds(rows);
    this.#current = NO_ROW;
    this.#note.replaceChildren(rows.length === 0 && absence ? emptyNote(absence) : "");
    this.#list.setLength(rows.length);
  }

  /** @param {number} row */
  setCurrent(row) {
    this.#current = row;
    this.#folds.uncover(row);
    this.#list.setLength(this.#folds.shown.length);
    this.#list.element.setAttribute("aria-activedescendant", row === NO_ROW ? "" : `${this.#id}-${row}`);
    if (row === NO_ROW) return;
    this.#list.reveal(this.#folds.indexOf(row));
    this.#list.element.scrollLeft = this.rows.depth(row) * INDENT - this.#list.element.clientWidth / 2;
  }

  /** @param {number} row */
  #render(row) {
    const isOpen = this.#folds.isOpen(row);
    const twisty = html("span", { class: "twisty" });
    const attributes = {
      id: `${this.#id}-${row}`,
      class: "row",
      role: "treeitem",
      "aria-level": this.rows.depth(row) + 1,
      "aria-selected": String(row === this.#current),
      "aria-expanded": isOpen?.toString(),
    };
    const element = html("div", attributes, twisty, ...this.#client.cells(this.rows, row));
    element.style.setProperty("--depth", String(this.rows.depth(row)));
    element.onmouseenter = () => this.#client.hovered(this.rows.range(row));
    element.onclick = ({ target }) => (target === twisty && isOpen !== undefined ? this.#toggle(row) : this.#pick(row));
    return element;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const row = Math.max(0, this.#current);
    const { shown } = this.#folds;
    const step = (/** @type {number} */ by) =>
      this.#pick(shown[Math.max(0, Math.min(shown.length - 1, this.#folds.indexOf(row) + by))]);
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowUp: () => step(-1),
      ArrowDown: () => step(this.#current === NO_ROW ? 0 : 1),
      PageUp: () => step(-this.#list.pageLength),
      PageDown: () => step(this.#list.pageLength),
      Home: () => step(-Infinity),
      End: () => step(Infinity),
      ArrowLeft: () => (this.#folds.isOpen(row) ? this.#toggle(row) : this.#pick(this.rows.path(row).at(-2) ?? row)),
      ArrowRight: () => (this.#folds.isOpen(row) === false ? this.#toggle(row) : step(1)),
    };
    const action = actions[event.key];
    if (!action || shown.length === 0) return;
    event.preventDefault();
    action();
  }

  /** @param {number} row */
  #toggle(row) {
    this.#folds.toggle(row);
    this.#list.setLength(this.#folds.shown.length);
  }

  /** @param {number} row */
  #pick(row) {
    this.#client.picked(row);
    this.setCurrent(row);
  }
}
