import { html } from "../core/dom.js";
import { count, emptyNote, prose } from "../core/words.js";

/** @import { Findings, Place, Problem } from "../core/protocol.js" */
/** @import { Editor } from "../editor/editor.js" */

/** The list of errors and warnings, and their tally. */
export class ProblemsPane {
  #body;
  #verdict;
  #editor;

  /**
   * @param {HTMLElement} body
   * @param {HTMLElement} verdict
   * @param {Editor} editor
   */
  constructor(body, verdict, editor) {
    this.#body = body;
    this.#verdict = verdict;
    this.#editor = editor;
  }

  clear() {
    this.#body.replaceChildren();
    this.#verdict.replaceChildren();
  }

  /** @param {Findings} findings */
  show({ problems, errors, warnings }) {
    const unlisted = errors + warnings - problems.length;
    this.#verdict.replaceChildren(
      errors > 0 ? html("span", { class: "badge error" }, count(errors, "error")) : "",
      warnings > 0 ? html("span", { class: "badge warning" }, count(warnings, "warning")) : "",
      problems.length === 0 ? html("span", { class: "badge clean" }, "none") : "",
    );
    this.#body.replaceChildren(
      problems.length > 0
        ? problemList(problems, this.#editor)
        : emptyNote("errors and warnings show here as you type"),
      unlisted > 0 ? emptyNote(`not listed: ${count(unlisted, "more problem")}`) : "",
    );
  }
}

/**
 * @param {Problem[]} problems
 * @param {Editor} editor
 */
export function problemList(problems, editor) {
  const items = problems.map(({ severity, message, code, place, hint, related }) =>
    html(
      "li",
      { class: `problem ${severity}` },
      html("span", { class: "sign", role: "img", "aria-label": severity }),
      html("span", { class: "message" }, ...prose(message), " ", html("span", { class: "code" }, code)),
      link(place, editor),
      hint !== undefined && html("span", { class: "hint" }, ...prose(hint)),
      ...related.flatMap((it) => [html("span", { class: "hint" }, ...prose(it.text)), link(it.place, editor)]),
    ),
  );
  return html("ul", { class: "problems" }, ...items);
}

/**
 * @param {Place} place
 * @param {Editor} editor
 */
function link({ label, range }, editor) {
  if (!range) return html("span", { class: "place" }, label);
  const onclick = () => {
    editor.select(range);
    editor.focus();
  };
  return html("button", { type: "button", class: "place", onclick }, label);
}
