import { byId, html } from "../core/dom.js";
import { Lane } from "../core/lane.js";
import { ask } from "../core/protocol.js";
import { Entry } from "./entry.js";
import { OpenedFile } from "./opened-file.js";
import { listDocuments, listNotations } from "./picker.js";

/** @import { EditorState } from "@codemirror/state" */
/** @import { Guide, Notation, Session } from "../core/protocol.js" */

/**
 * @typedef {object} Listener
 * @property {(entry: Entry, guide: Guide) => void} opened
 * @property {(text: string) => void} replaced the open entry's text is to be this
 * @property {() => void} includesChanged
 *
 * @typedef {{guide: Guide, entries: Entry[], last: Entry}} Section one notation's documents
 */

/** Every document that the page can show, and the controls that choose, revert and download one. */
export class Shelf {
  /** @type {Map<string, Section>} */
  #sections = new Map();
  /** @type {OpenedFile | undefined} */
  #file;
  #current = new Entry("", "SCRATCH", "", "");
  #lane = new Lane();
  #listener;

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
    byId("revert").onclick = () => listener.replaced(this.#current.original);
    byId("download").onclick = () => download(this.#current);
    addEventListener("beforeunload", (event) => {
      const sections = [...this.#sections.values()];
      if (sections.some(({ entries, guide }) => entries.some((it) => it.holdsWork(guide.inputs)))) {
        event.preventDefault();
      }
    });
  }

  /** @param {Session} session */
  start({ notations, file }) {
    if (file) {
      const opened = (this.#file = new OpenedFile(file));
      opened.follow((wasEdited) => this.#fileChanged(opened, wasEdited));
    }
    listNotations(notations, (it) => this.#choose(it));
    this.#choose(notations.find((it) => it.name === file?.notation) ?? notations[0]);
  }

  draft() {
    return this.#current.draft();
  }

  /** @param {EditorState} state */
  edited(state) {
    this.#current.state = state;
    this.#showStatus();
  }

  /** @param {Notation} notation */
  #choose(notation) {
    this.#lane.request(
      async (signal) =>
        this.#sections.get(notation.name) ??
        this.#newSection(notation, await ask("guide", { name: notation.name }, signal)),
      (section) => this.#open(section, section.last),
    );
  }

  /**
   * @param {Notation} notation
   * @param {Guide} guide
   */
  #newSection({ name, extension }, guide) {
    const entries = [
      ...(this.#file?.notation === name ? [this.#file] : []),
      ...guide.examples.map((it) => new Entry(name, "EXAMPLE", it.name, it.text, it.inputs)),
      new Entry(name, "SCRATCH", `untitled.${extension}`, ""),
    ];
    const section = { guide, entries, last: entries[0] };
    this.#sections.set(name, section);
    return section;
  }

  /**
   * @param {Section} section
   * @param {Entry} entry
   */
  #open(section, entry) {
    this.#current = section.last = entry;
    listDocuments(section.entries, entry, (it) => this.#open(section, it));
    this.#listener.opened(entry, section.guide);
    this.#showStatus();
  }

  /**
   * @param {OpenedFile} file
   * @param {boolean} wasEdited
   */
  #fileChanged(file, wasEdited) {
    if (file !== this.#current) {
      if (!wasEdited) file.state = undefined;
      return;
    }
    if (!wasEdited) this.#listener.replaced(file.original);
    this.#listener.includesChanged();
    this.#showStatus();
  }

  #showStatus() {
    const entry = this.#current;
    const notice = byId("file-notice");
    notice.textContent = entry instanceof OpenedFile ? entry.notice : "";
    notice.hidden = notice.textContent === "";
    byId("edited").hidden = byId("revert").hidden = !entry.isEdited;
    byId("download").hidden = entry.readOnly;
  }
}

/** @param {Entry} entry */
function download(entry) {
  const href = URL.createObjectURL(new Blob([entry.text], { type: "application/octet-stream" }));
  html("a", { href, download: entry.fileName }).click();
  URL.revokeObjectURL(href);
}
