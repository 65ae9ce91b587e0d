import { byId, html } from "../core/dom.js";
import { NO_ROW, Rows } from "../core/rows.js";
import { TreeView } from "../widgets/tree-view.js";
import { RulePane } from "./rule.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Names, Parse, Range } from "../core/protocol.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { GrammarPane } from "./grammar.js" */

const LONGEST_EXCERPT = 120;

/** Keeps the tree, the tokens, the outline and the rule on the same place as the editor's selection, both ways. */
export class SyntaxPanes {
  #editor;
  #tree;
  #tokens;
  #outline;
  #rule;
  /** @type {Set<TreeView>} those whose offsets are of the text as it is now */
  #fresh = new Set();

  /**
   * @param {Editor} editor
   * @param {GrammarPane} grammar
   */
  constructor(editor, grammar) {
    this.#editor = editor;
    this.#tree = this.#view("tree", (rows, row) => [this.#name(rows, row), this.#excerpt(rows, row)]);
    this.#tokens = this.#view("tokens", (rows, row) => [
      this.#position(rows, row),
      this.#name(rows, row),
      this.#excerpt(rows, row),
    ]);
    this.#outline = this.#view("outline", (rows, row) => [
      html("span", { class: `symbol name-${rows.kind(row)}` }, rows.kind(row).charAt(0)),
      html("span", { class: "name" }, rows.name(row)),
      this.#position(rows, row),
    ]);
    this.#rule = new RulePane(byId("rule"), byId("rule-path"), grammar, (row) => this.#pick(this.#tree, row));
  }

  clear() {
    this.outdate();
    [this.#tree, this.#tokens, this.#outline].forEach((view) => view.show(Rows.NONE));
    this.#rule.show(Rows.NONE, NO_ROW);
  }

  outdate() {
    this.#fresh.clear();
  }

  /** @param {Parse} parse */
  showParse({ tree, tokens, absence }) {
    this.#show(this.#tree, new Rows(tree), absence);
    this.#show(this.#tokens, new Rows(tokens), absence ?? "the text has no tokens");
    this.#editor.showTokens(this.#tokens.rows);
  }

  /** @param {Names} [names] */
  showNames(names) {
    if (names) this.#show(this.#outline, new Rows(names.outline), "the text declares nothing");
    else this.#show(this.#outline, Rows.NONE, "this text has no outline");
  }

  /** @param {Range} selection */
  follow(selection) {
    this.#fresh.forEach((view) => this.#setCurrent(view, view.rows.covering(selection)));
  }

  /**
   * @param {TreeView} view
   * @param {Rows} rows
   * @param {string} [absence]
   */
  #show(view, rows, absence) {
    view.show(rows, absence);
    this.#fresh.add(view);
    this.#setCurrent(view, rows.covering(this.#editor.selection));
  }

  /**
   * @param {TreeView} view
   * @param {number} row
   */
  #pick(view, row) {
    this.#editor.select(view.rows.range(row));
    // The selection alone would lead to the innermost of the rows that cover the same text.
    this.#setCurrent(view, row);
  }

  /**
   * @param {TreeView} view
   * @param {number} row
   */
  #setCurrent(view, row) {
    view.setCurrent(row);
    if (view === this.#tree) this.#rule.show(view.rows, row === NO_ROW && view.rows.length > 0 ? 0 : row);
  }

  /**
   * @param {string} id
   * @param {(rows: Rows, row: number) => Child[]} cells
   */
  #view(id, cells) {
    /** @type {TreeView} */
    const view = new TreeView(byId(id), {
      cells,
      picked: (row) => this.#pick(view, row),
      hovered: (range) => this.#editor.spotlight(range),
    });
    return view;
  }

  /** @type {(rows: Rows, row: number) => Child} */
  #name = (rows, row) => html("span", { class: rows.kind(row) === "rule" ? "name rule" : "name" }, rows.name(row));

  /** @type {(rows: Rows, row: number) => Child} */
  #position = (rows, row) => html("span", { class: "position" }, this.#editor.position(rows.range(row).from));

  /** @type {(rows: Rows, row: number) => Child} */
  #excerpt = (rows, row) => {
    const { from, to } = rows.range(row);
    const text = this.#editor.slice({ from, to: Math.min(to, from + LONGEST_EXCERPT) });
    return html("span", { class: `excerpt token-${rows.kind(row)}` }, text.replace(/\s+/g, " "));
  };
}
