import { html } from "../core/dom.js";
import { emptyNote } from "../core/words.js";
import { Card } from "./card.js";
import { problemList } from "./problems.js";

/** @import { Outcome } from "../core/protocol.js" */
/** @import { Editor } from "../editor/editor.js" */

/** What the text does. While it has errors, the last result stays, dimmed. */
export class ResultPane {
  /** @type {Card[]} */
  #cards = [];
  #body;
  #notice;
  #editor;

  /**
   * @param {HTMLElement} body
   * @param {HTMLElement} notice
   * @param {Editor} editor
   */
  constructor(body, notice, editor) {
    this.#body = body;
    this.#notice = notice;
    this.#editor = editor;
  }

  clear() {
    this.#cards.splice(0).forEach((card) => card.remove());
    this.#notice.replaceChildren(emptyNote("working on it"));
  }

  suspend() {
    this.#body.classList.add("stale");
    this.#notice.replaceChildren(
      this.#cards.length > 0
        ? html("p", { class: "stamp" }, "From before the errors")
        : emptyNote("the text runs once it has no errors"),
    );
  }

  /** @param {Outcome} outcome */
  show({ views, problems }) {
    const failed = problems.some((it) => it.severity === "error");
    this.#body.classList.toggle("stale", failed);
    this.#notice.replaceChildren(
      problems.length > 0 ? problemList(problems, this.#editor) : "",
      !failed && views.length === 0 ? emptyNote("this text has no result to show") : "",
    );
    if (failed) return;

    // A card that stays keeps its scroll position and its zoom.
    views.forEach((view, index) => {
      if (this.#cards[index]?.kind !== view.kind) {
        const card = new Card(view.kind);
        this.#body.insertBefore(card.element, this.#cards[index]?.element ?? null);
        this.#cards[index]?.remove();
        this.#cards[index] = card;
      }
      this.#cards[index].show(view);
    });
    this.#cards.splice(views.length).forEach((card) => card.remove());
  }
}
