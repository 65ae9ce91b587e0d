// Shows problems in place, with their fixes.

import { setDiagnostics } from "@codemirror/lint";
import { html } from "../core/dom.js";
import { prose } from "../core/words.js";

/** @import { Action, Diagnostic } from "@codemirror/lint" */
/** @import { EditorState } from "@codemirror/state" */
/** @import { Problem } from "../core/protocol.js" */

/**
 * @param {EditorState} state
 * @param {Problem[]} problems
 */
export function setSquiggles(state, problems) {
  return setDiagnostics(
    state,
    problems.flatMap((it) => squiggle(state, it)),
  );
}

/**
 * @param {EditorState} state
 * @param {Problem} problem
 * @returns {Diagnostic[]}
 */
function squiggle(state, problem) {
  const { place, severity, message, code, hint } = problem;
  if (!place.range) return [];
  const renderMessage = () =>
    html("span", {}, ...prose(message), hint !== undefined && html("span", { class: "hint" }, ...prose(hint)));
  return [{ ...place.range, severity, message, source: code, renderMessage, actions: fixes(state, problem) }];
}

/**
 * @param {EditorState} checked
 * @param {Problem} problem
 * @returns {Action[]}
 */
function fixes(checked, { fix }) {
  const range = fix?.place.range;
  if (!range || checked.readOnly) return [];
  return [
    {
      name: "Fix",
      apply(view) {
        if (view.state.doc === checked.doc) view.dispatch({ changes: { ...range, insert: fix.text } });
      },
    },
  ];
}
