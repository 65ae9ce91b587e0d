import { setTrouble } from "../core/activity.js";
import { ask } from "../core/protocol.js";
import { sentence } from "../core/words.js";
import { Entry } from "./entry.js";

/** @import { SavedFile } from "../core/protocol.js" */

const LOOK_EVERY_MS = 700;

/** The file that the preview was started on. It follows the disk until it is edited in the page. */
export class OpenedFile extends Entry {
  #saved;
  #diverged = false;

  /** @param {SavedFile} saved */
  constructor(saved) {
    super(saved.notation, "FILE", saved.name, saved.text);
    this.#saved = saved;
    this.readOnly = !saved.isText;
  }

  /** What the user should know about the file, if anything. */
  get notice() {
    this.#diverged &&= this.isEdited;
    if (this.#diverged) return "The file has changed on disk. Revert loads it in place of your edits.";
    return this.#saved.notice ? sentence(this.#saved.notice) : "";
  }

  /**
   * Reports each change to the file, or to one that it includes.
   *
   * @param {(wasEdited: boolean) => void} changed
   */
  follow(changed) {
    const look = async () => {
      try {
        const { file } = await ask("change", { version: this.#saved.version });
        if (file && (file.name !== this.name || file.notation !== this.notation)) {
          throw new Error("The preview now serves another file. Download any edits, then reload the page");
        }
        setTrouble(this);
        if (file) changed(this.#take(file));
      } catch (failure) {
        setTrouble(this, failure);
      }
      setTimeout(look, LOOK_EVERY_MS);
    };
    setTimeout(look, LOOK_EVERY_MS);
  }

  /** @param {SavedFile} saved */
  #take(saved) {
    const wasEdited = this.isEdited;
    this.#diverged ||= wasEdited && saved.text !== this.original;
    this.#saved = saved;
    this.original = saved.text;
    this.readOnly = !saved.isText && !wasEdited;
    return wasEdited;
  }
}
