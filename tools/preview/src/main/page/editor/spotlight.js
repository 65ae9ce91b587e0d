// Lights up the text of whatever the pointer is over in another pane.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** @import { StateEffectType } from "@codemirror/state" */
/** @import { Range } from "../core/protocol.js" */

/** @type {StateEffectType<Range | undefined>} */
export const setSpotlight = StateEffect.define();

const LIT = Decoration.mark({ class: "spotlight" });

export const spotlight = StateField.define({
  create: () => Decoration.none,
  update(lit, transaction) {
    const effect = transaction.effects.find((it) => it.is(setSpotlight));
    if (!effect) return transaction.docChanged ? Decoration.none : lit;
    const range = effect.value;
    return range && range.from < range.to ? Decoration.set(LIT.range(range.from, range.to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
