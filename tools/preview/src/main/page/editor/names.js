// Colours names by what they stand for, describes them on hover, and goes to a declaration on F12 or Ctrl+click.

import { StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { html } from "../core/dom.js";
import { colourLayer } from "./highlighting.js";

/** @import { EditorState, StateEffectType } from "@codemirror/state" */
/** @import { Names } from "../core/protocol.js" */

/** @type {StateEffectType<Names>} */
const setNames = StateEffect.define();
const colours = colourLayer("name");

/** @param {Names} all */
export function showNames(all) {
  const { mentions, definitions } = all;
  const stretches = colours.set.of({
    length: mentions.length,
    range: (row) => mentions[row],
    kind: (row) => definitions[mentions[row].definition].kind.toLowerCase(),
  });
  return [setNames.of(all), stretches];
}

/** @type {StateField<Names | undefined>} */
const known = StateField.define({
  create: () => /** @type {Names | undefined} */ (undefined),
  update(value, transaction) {
    const fresh = transaction.effects.find((it) => it.is(setNames));
    if (fresh) return fresh.value;
    return transaction.docChanged ? undefined : value;
  },
});

/**
 * @param {EditorState} state
 * @param {number} offset
 */
function nameAt(state, offset) {
  const all = state.field(known);
  const mention = all?.mentions.findLast((it) => it.from <= offset && offset <= it.to);
  return all && mention && { ...mention, ...all.definitions[mention.definition] };
}

/**
 * @param {EditorView} view
 * @param {number | null} offset
 */
function goToDeclaration(view, offset) {
  const range = offset === null ? undefined : nameAt(view.state, offset)?.place.range;
  if (!range) return false;
  const effects = EditorView.scrollIntoView(range.from, { yMargin: 60 });
  view.dispatch({ selection: { anchor: range.from, head: range.to }, effects });
  return true;
}

const hover = hoverTooltip((view, offset) => {
  const name = nameAt(view.state, offset);
  if (!name) return null;
  const where = html("span", { class: "hint" }, `declared at ${name.place.label}`);
  const dom = html("div", { class: "name-detail" }, name.detail, where);
  return { pos: name.from, end: name.to, above: true, create: () => ({ dom }) };
});

export const names = [
  known,
  colours.extension,
  hover,
  keymap.of([{ key: "F12", run: (view) => goToDeclaration(view, view.state.selection.main.head) }]),
  EditorView.domEventHandlers({
    mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goToDeclaration(view, view.posAtCoords(event)),
  }),
];
