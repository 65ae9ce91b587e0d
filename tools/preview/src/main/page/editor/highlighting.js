// Colours the text by the real lexer's tokens. Until new ones come, the last are moved along with the edits.

import { ChangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin } from "@codemirror/view";
import { Rows, firstWhere } from "../core/rows.js";

/** @import { StateEffectType } from "@codemirror/state" */
/** @import { ViewUpdate } from "@codemirror/view" */

/** @type {StateEffectType<Rows>} */
export const setTokens = StateEffect.define();

const lexed = StateField.define({
  create: (state) => ({ tokens: Rows.NONE, since: ChangeSet.empty(state.doc.length).desc }),
  update(value, transaction) {
    const fresh = transaction.effects.find((it) => it.is(setTokens));
    if (fresh) return { tokens: fresh.value, since: ChangeSet.empty(transaction.newDoc.length).desc };
    return transaction.docChanged ? { ...value, since: value.since.composeDesc(transaction.changes) } : value;
  },
});

/**
 * Marks only the tokens in sight, so the cost does not grow with the file.
 *
 * @param {EditorView} view
 */
function marks(view) {
  const { tokens, since } = view.state.field(lexed);
  const back = since.invertedDesc;
  const ranges = [];
  let row = 0;
  for (const visible of view.visibleRanges) {
    const [start, end] = [back.mapPos(visible.from, -1), back.mapPos(visible.to, 1)];
    row = Math.max(row, firstWhere(tokens.length, (it) => tokens.range(it).to >= start));
    for (; row < tokens.length && tokens.range(row).from <= end; row++) {
      const from = since.mapPos(tokens.range(row).from, 1);
      const to = since.mapPos(tokens.range(row).to, 1);
      if (from < to) ranges.push(Decoration.mark({ class: `token-${tokens.kind(row)}` }).range(from, to));
    }
  }
  return Decoration.set(ranges, true);
}

const painter = ViewPlugin.define(
  (view) => ({
    marks: marks(view),
    /** @param {ViewUpdate} update */
    update(update) {
      const isNew = update.state.field(lexed) !== update.startState.field(lexed);
      if (isNew || update.viewportChanged) this.marks = marks(update.view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

export const highlighting = [lexed, painter];
