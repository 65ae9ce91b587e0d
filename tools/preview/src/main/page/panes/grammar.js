import { html, onNewWidth } from "../core/dom.js";
import { prose } from "../core/words.js";
import { railroad } from "../railroad/railroad.js";

/** @import { Rule, Station } from "../core/protocol.js" */

/** The padding of a rule on both sides, as in railroad.css. */
const PADDING = 32;

/** The whole grammar as railroad diagrams, each with its text from the .g4 file. */
export class GrammarPane {
  /** @type {Rule[]} */
  #rules = [];
  #current = "";
  #body;
  #bringToFront;

  /**
   * @param {HTMLElement} body
   * @param {() => void} bringToFront
   */
  constructor(body, bringToFront) {
    this.#body = body;
    this.#bringToFront = bringToFront;
    onNewWidth(body, () => this.#draw());
  }

  /** @param {Rule[]} rules */
  show(rules) {
    this.#rules = rules;
    if (!this.#body.hidden) this.#draw();
  }

  /**
   * Marks a rule and scrolls to it, and returns it if there is one of that name.
   *
   * @param {string} name
   */
  setCurrent(name) {
    if (name !== this.#current) {
      this.#current = name;
      this.#mark();
    }
    return this.#named(name);
  }

  /**
   * Draws a rule to fit a pane. Its stations lead to their own diagrams here.
   *
   * @param {Rule} rule
   * @param {HTMLElement} pane
   * @param {Station} [lit]
   */
  diagram(rule, pane, lit) {
    const open = (/** @type {string} */ name) => {
      this.#bringToFront();
      this.#current = name;
      this.#mark();
    };
    return railroad(rule, pane.clientWidth - PADDING, { lit, open, opens: (name) => this.#named(name) !== undefined });
  }

  /** @param {string} name */
  #named(name) {
    return this.#rules.find((it) => it.name === name);
  }

  #draw() {
    const parts = this.#rules.flatMap((rule, index) => [
      rule.section === this.#rules[index - 1]?.section ? "" : html("h3", {}, rule.section),
      html(
        "article",
        { class: "rule", "data-name": rule.name },
        html("details", {}, html("summary", {}, html("h4", {}, rule.name)), html("pre", {}, rule.text)),
        rule.comment !== "" && html("p", { class: "comment" }, ...prose(rule.comment)),
        this.diagram(rule, this.#body),
      ),
    ]);
    this.#body.replaceChildren(...parts);
    this.#mark();
  }

  #mark() {
    for (const article of this.#body.querySelectorAll("article")) {
      const isCurrent = article.dataset.name === this.#current;
      article.classList.toggle("current", isCurrent);
      if (isCurrent) this.#body.scrollTop = article.offsetTop - this.#body.clientHeight / 8;
    }
  }
}
