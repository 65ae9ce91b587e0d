/** @import { EditorState } from "@codemirror/state" */
/** @import { Draft } from "../core/protocol.js" */

/** A text that the editor can hold. It keeps its edits while another is open. */
export class Entry {
  /** @type {EditorState | undefined} the editor's last state, with its undo history */
  state;
  /** @type {Record<string, string>} what was typed for the demo */
  inputs = {};
  readOnly = false;

  /**
   * @param {string} notation
   * @param {Draft["origin"]} origin
   * @param {string} name
   * @param {string} original
   */
  constructor(notation, origin, name, original) {
    this.notation = notation;
    this.origin = origin;
    this.name = name;
    this.original = original;
  }

  get text() {
    return this.state?.doc.toString() ?? this.original;
  }

  get isEdited() {
    return this.state !== undefined && (this.state.doc.length !== this.original.length || this.text !== this.original);
  }

  get fileName() {
    return this.name.replace(/.*[/\\]/, "");
  }

  /** @returns {Draft} */
  draft() {
    return { notation: this.notation, origin: this.origin, name: this.name, text: this.text };
  }
}
