import { html } from "../core/dom.js";
import { count } from "../core/words.js";
import { Picture } from "../picture/picture.js";

/** @import { View } from "../core/protocol.js" */

/** @typedef {{element: HTMLElement, show: (view: View) => void, close?: () => void}} Content */

/** @type {Record<View["kind"], () => Content>} */
const CONTENTS = { text, page, picture: () => new Picture() };

/** One view of a result, under its title. */
export class Card {
  #title = html("h3");
  #cut = html("span", { class: "aside" });
  #content;

  /** @param {View["kind"]} kind */
  constructor(kind) {
    this.kind = kind;
    this.#content = CONTENTS[kind]();
    const heading = html("div", { class: "heading" }, this.#title, this.#cut);
    this.element = html("section", { class: `card ${kind}` }, heading, this.#content.element);
  }

  /** @param {View} view */
  show(view) {
    this.#title.textContent = view.title;
    this.#cut.textContent = view.omitted > 0 ? `without the last ${count(view.omitted, "character")}` : "";
    this.#content.show(view);
  }

  remove() {
    this.#content.close?.();
    this.element.remove();
  }
}

/** @returns {Content} */
function text() {
  const element = html("pre", { tabindex: 0 });
  return { element, show: (view) => element.replaceChildren(view.text) };
}

/**
 * The empty sandbox allows no script, form, new window or access to this page. Links are aimed at a new window,
 * so that a click leaves the frame as it is.
 *
 * @returns {Content}
 */
function page() {
  const element = html("iframe", { sandbox: "", referrerpolicy: "no-referrer" });
  return {
    element,
    show(view) {
      const source = `<base target="_blank">${view.text}`;
      element.title = view.title;
      if (element.srcdoc === source) return;
      // A frame that changes while it is in the page adds a step to the browser's history.
      const place = new Text();
      element.replaceWith(place);
      element.srcdoc = source;
      place.replaceWith(element);
    },
  };
}
