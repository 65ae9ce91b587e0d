/** @import { EditorState } from "@codemirror/state" */
/** @import { Draft, Input } from "../core/protocol.js" */

/** A text that the editor can hold. It keeps its edits while another is open. */
export class Entry {
  /** @type {EditorState | undefined} the editor's last state, with its undo history */
  state;
  /** @type {Record<string, string>} what was typed for the demo */
  inputs;
  readOnly = false;
  #firstInputs;

  /**
   * @param {string} notation
   * @param {Draft["origin"]} origin
   * @param {string} name
   * @param {string} original
   * @param {Record<string, string>} [inputs]
   */
  constructor(notation, origin, name, original, inputs = {}) {
    this.notation = notation;
    this.origin = origin;
    this.name = name;
    this.original = original;
    this.inputs = { ...inputs };
    this.#firstInputs = inputs;
  }

  get text() {
    return this.state?.doc.toString() ?? this.original;
  }

  get isEdited() {
    return this.state !== undefined && (this.state.doc.length !== this.original.length || this.text !== this.original);
  }

  /**
   * Tells whether leaving the page would lose work: an edit, or a document typed for the demo.
   *
   * @param {Input[]} fields
   */
  holdsWork(fields) {
    const isTyped = (/** @type {Input} */ { name, initial }) =>
      (this.inputs[name] ?? initial) !== (this.#firstInputs[name] ?? initial);
    return this.isEdited || fields.some((it) => it.multiline && isTyped(it));
  }

  get fileName() {
    return this.name.replace(/.*[/\\]/, "");
  }

  /** @returns {Draft} */
  draft() {
    return { notation: this.notation, origin: this.origin, name: this.name, text: this.text };
  }
}
