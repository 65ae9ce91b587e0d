import { html } from "../core/dom.js";

/** @import { Input } from "../core/protocol.js" */

/** The fields for what a demo takes besides the text. */
export class Inputs {
  /** @type {Record<string, string>} those that differ from the demo's own first values */
  values = {};
  #body;
  #changed;

  /**
   * @param {HTMLElement} body
   * @param {() => void} changed
   */
  constructor(body, changed) {
    this.#body = body;
    this.#changed = changed;
  }

  /**
   * @param {Input[]} inputs
   * @param {Record<string, string>} values changed in place as the user types
   */
  show(inputs, values) {
    this.values = values;
    this.#body.replaceChildren(...inputs.map((it) => this.#field(it)));
  }

  /** @param {Input} input */
  #field({ name, label, initial, multiline }) {
    const attributes = { name, spellcheck: "false", autocomplete: "off", autocapitalize: "off" };
    const field = multiline ? html("textarea", { ...attributes, rows: 6 }) : html("input", attributes);
    field.value = Object.hasOwn(this.values, name) ? this.values[name] : initial;
    field.oninput = () => {
      this.values[name] = field.value;
      this.#changed();
    };
    return html("label", { class: multiline ? "document" : "word" }, html("span", {}, label), field);
  }
}
