// Colours the text by what the server found in it. Until there is news, the last marks move along with the edits.

import { ChangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, ViewPlugin } from "@codemirror/view";
import { Rows, firstWhere } from "../core/rows.js";

/** @import { ChangeDesc, StateEffectType } from "@codemirror/state" */
/** @import { EditorView, ViewUpdate } from "@codemirror/view" */

/**
 * @typedef {Pick<Rows, "length" | "range" | "kind">} Stretches in the order of the text
 * @typedef {{stretches: Stretches, since: ChangeDesc}} Known
 */

/**
 * Makes an extension that gives each stretch the class PREFIX-KIND, and the effect that hands it new ones.
 *
 * @param {string} prefix
 */
export function colourLayer(prefix) {
  /** @type {StateEffectType<Stretches>} */
  const set = StateEffect.define();

  /** @type {(stretches: Stretches, length: number) => Known} */
  const fresh = (stretches, length) => ({ stretches, since: ChangeSet.empty(length).desc });
  const known = StateField.define({
    create: (state) => fresh(Rows.NONE, state.doc.length),
    update(value, transaction) {
      const news = transaction.effects.find((it) => it.is(set));
      if (news) return fresh(news.value, transaction.newDoc.length);
      return transaction.docChanged ? { ...value, since: value.since.composeDesc(transaction.changes) } : value;
    },
  });

  const painter = ViewPlugin.define(
    (view) => ({
      marks: marks(view, view.state.field(known), prefix),
      /** @param {ViewUpdate} update */
      update({ state, startState, viewportChanged }) {
        const now = state.field(known);
        if (viewportChanged || now !== startState.field(known)) this.marks = marks(view, now, prefix);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
  return { extension: [known, painter], set };
}

/**
 * Marks only what is in sight, so the cost does not grow with the file.
 *
 * @param {EditorView} view
 * @param {Known} known
 * @param {string} prefix
 */
function marks(view, { stretches, since }, prefix) {
  const back = since.invertedDesc;
  const ranges = [];
  let row = 0;
  for (const visible of view.visibleRanges) {
    const [start, end] = [back.mapPos(visible.from, -1), back.mapPos(visible.to, 1)];
    row = Math.max(
      row,
      firstWhere(stretches.length, (it) => stretches.range(it).to >= start),
    );
    for (; row < stretches.length && stretches.range(row).from <= end; row++) {
      const from = since.mapPos(stretches.range(row).from, 1);
      const to = since.mapPos(stretches.range(row).to, 1);
      if (from < to) ranges.push(Decoration.mark({ class: `${prefix}-${stretches.kind(row)}` }).range(from, to));
    }
  }
  return Decoration.set(ranges, true);
}
