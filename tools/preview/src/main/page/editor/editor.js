import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import * as cm from "@codemirror/view";
import { colourLayer } from "./highlighting.js";
import { names, showNames } from "./names.js";
import { setSpotlight, spotlight } from "./spotlight.js";
import { setSquiggles } from "./squiggles.js";
import { wrapping } from "./wrapping.js";

/** @import { Findings, Range } from "../core/protocol.js" */
/** @import { Rows } from "../core/rows.js" */
/** @import { Entry } from "../documents/entry.js" */

const tokenColours = colourLayer("token");

/** CodeMirror, in the terms of the rest of the page. Ranges may be those of an older text. */
export class Editor {
  #view;
  #extensions;
  #listener;
  /** @type {Entry | undefined} */
  #entry;

  /**
   * @param {HTMLElement} parent
   * @param {{edited: () => void, moved: (selection: Range) => void}} listener
   */
  constructor(parent, listener) {
    this.#listener = listener;
    this.#view = new cm.EditorView({
      parent,
      state: EditorState.create({ extensions: EditorState.readOnly.of(true) }),
    });
    this.#extensions = [
      [cm.lineNumbers(), lintGutter(), cm.highlightActiveLineGutter(), cm.highlightSpecialChars(), cm.drawSelection()],
      // The earlier of two marks lies inside the later, so a name's colour wins over its token's.
      [history(), bracketMatching(), wrapping, names, tokenColours.extension, spotlight],
      cm.placeholder("Type or paste text here."),
      cm.keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap, indentWithTab]),
      cm.EditorView.contentAttributes.of({ "aria-label": "Text" }),
      EditorState.readOnly.compute(["doc"], () => this.#entry?.readOnly ?? false),
      cm.EditorView.updateListener.of((update) => {
        if (update.docChanged) listener.edited();
        if (update.docChanged || update.selectionSet) listener.moved(this.selection);
      }),
    ];
  }

  get state() {
    return this.#view.state;
  }

  /** @returns {Range} */
  get selection() {
    return this.state.selection.main;
  }

  /** @param {Entry} entry */
  open(entry) {
    this.#entry = entry;
    this.#view.setState(entry.state ?? EditorState.create({ doc: entry.original, extensions: this.#extensions }));
    this.#view.dispatch({ scrollIntoView: true });
    this.#listener.moved(this.selection);
  }

  /**
   * Changes the whole text, but only where it differs, so that the cursor and the scroll position stay.
   *
   * @param {string} text
   */
  replace(text) {
    const old = this.state.doc.toString();
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const changes = { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  /** @param {Rows} tokens */
  showTokens(tokens) {
    this.#view.dispatch({ effects: tokenColours.set.of(tokens) });
  }

  /** @param {Findings} findings */
  showFindings(findings) {
    this.#view.dispatch(setSquiggles(this.state, findings.problems), {
      effects: findings.names ? showNames(findings.names) : [],
    });
  }

  /** @param {Range} range */
  select(range) {
    const { from, to } = this.#clamp(range);
    const effects = cm.EditorView.scrollIntoView(from, { yMargin: 60 });
    this.#view.dispatch({ selection: { anchor: to, head: from }, effects });
  }

  /** @param {Range} [range] */
  spotlight(range) {
    this.#view.dispatch({ effects: setSpotlight.of(range && this.#clamp(range)) });
  }

  focus() {
    this.#view.focus();
  }

  /** @param {Range} range */
  slice(range) {
    return this.state.sliceDoc(range.from, range.to);
  }

  /**
   * Returns "line:column", with the column in code points as diagnostics have it.
   *
   * @param {number} offset
   */
  position(offset) {
    const line = this.state.doc.lineAt(Math.min(offset, this.state.doc.length));
    const before = line.text.slice(0, offset - line.from);
    return `${line.number}:${before.replace(/[\u{10000}-\u{10FFFF}]/gu, "_").length + 1}`;
  }

  /** @param {Range} range */
  #clamp({ from, to }) {
    return { from: Math.min(from, this.state.doc.length), to: Math.min(to, this.state.doc.length) };
  }
}
