import { byId } from "../core/dom.js";

/** A row of tabs, each of which names its panel in aria-controls. */
export class Tabs {
  #tabs;

  /** @param {HTMLElement} list */
  constructor(list) {
    this.#tabs = [...list.querySelectorAll("button")];
    this.#tabs.forEach((tab, index) => {
      tab.onclick = () => this.show(panelOf(tab));
      tab.onkeydown = ({ key }) => {
        const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
        const next = this.#tabs[(index + step + this.#tabs.length) % this.#tabs.length];
        if (next === tab) return;
        next.focus();
        next.click();
      };
    });
    this.show(panelOf(this.#tabs[0]));
  }

  /** @param {string} panel */
  show(panel) {
    for (const tab of this.#tabs) {
      const chosen = panelOf(tab) === panel;
      tab.setAttribute("aria-selected", String(chosen));
      tab.tabIndex = chosen ? 0 : -1;
      byId(panelOf(tab)).hidden = !chosen;
    }
  }
}

/** @param {HTMLElement} tab */
function panelOf(tab) {
  return tab.getAttribute("aria-controls") ?? "";
}
