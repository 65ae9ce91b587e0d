import { html, onNewWidth } from "../core/dom.js";
import { NO_ROW, Rows } from "../core/rows.js";
import { emptyNote, prose } from "../core/words.js";
import { stationOf } from "../railroad/match.js";
import { showTrail } from "../widgets/trail.js";

/** @import { GrammarPane } from "./grammar.js" */

/** The diagram of the rule under the cursor, with the station that the cursor is at lit up. */
export class RulePane {
  #tree = Rows.NONE;
  #row = NO_ROW;
  #body;
  #trail;
  #grammar;
  #pick;

  /**
   * @param {HTMLElement} body
   * @param {HTMLElement} trail
   * @param {GrammarPane} grammar
   * @param {(row: number) => void} pick
   */
  constructor(body, trail, grammar, pick) {
    this.#body = body;
    this.#trail = trail;
    this.#grammar = grammar;
    this.#pick = pick;
    onNewWidth(body, () => this.show(this.#tree, this.#row));
  }

  /**
   * @param {Rows} tree
   * @param {number} row a rule, or a token in it
   */
  show(tree, row) {
    [this.#tree, this.#row] = [tree, row];
    const path = tree.path(row).filter((it) => tree.kind(it) === "rule");
    showTrail(this.#trail, path, (it) => tree.name(it), this.#pick);

    const ruleRow = path.at(-1) ?? NO_ROW;
    const rule = ruleRow === NO_ROW ? undefined : this.#grammar.setCurrent(tree.name(ruleRow));
    if (!rule) {
      this.#body.replaceChildren(emptyNote("the rule that matches the text at the cursor is drawn here"));
      return;
    }
    const children = tree.children(ruleRow);
    const lit = stationOf(
      rule.track,
      children.map((it) => tree.name(it)),
      children.indexOf(row),
    );
    const comment = rule.comment !== "" && html("p", { class: "comment" }, ...prose(rule.comment));
    this.#body.replaceChildren(html("div", { class: "rule" }, comment, this.#grammar.diagram(rule, this.#body, lit)));
    this.#scrollToLit();
  }

  #scrollToLit() {
    const station = this.#body.querySelector(".lit")?.getBoundingClientRect();
    const body = this.#body.getBoundingClientRect();
    if (station && (station.top < body.top || station.bottom > body.bottom)) {
      this.#body.scrollTop += station.top - body.top - body.height / 2;
    }
  }
}
