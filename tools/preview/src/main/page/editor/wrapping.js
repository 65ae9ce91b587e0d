// Wraps long lines, and sets what was carried over further in than the line's own start.

import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";

/** @import { ViewUpdate } from "@codemirror/view" */

const indents = new MatchDecorator({
  regexp: /^ {1,40}/g,
  decorate: (add, from, to) => add(from, from, Decoration.line({ attributes: { style: `--indent: ${to - from}ch` } })),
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
