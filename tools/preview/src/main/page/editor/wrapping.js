// Wraps long lines, and sets what was carried over further in than the line's own start.

import { countColumn } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";

/** @import { ViewUpdate } from "@codemirror/view" */

const DEEPEST_INDENT = 40;

const indents = new MatchDecorator({
  regexp: /^[ \t]+/g,
  decorate(add, from, _to, [blanks], view) {
    const columns = Math.min(countColumn(blanks, view.state.tabSize), DEEPEST_INDENT);
    add(from, from, Decoration.line({ attributes: { style: `--indent: ${columns}ch` } }));
  },
});

const hanging = ViewPlugin.define(
  (view) => ({
    lines: indents.createDeco(view),
    /** @param {ViewUpdate} update */
    update(update) {
      if (update.docChanged || update.viewportChanged) this.lines = indents.createDeco(view);
    },
  }),
  { decorations: (plugin) => plugin.lines },
);

export const wrapping = [EditorView.lineWrapping, hanging];
