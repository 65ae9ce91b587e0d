import { byId, html } from "../core/dom.js";

/** @import { Notation } from "../core/protocol.js" */
/** @import { Entry } from "./entry.js" */

const GROUPS = { FILE: "Opened file", EXAMPLE: "Examples", SCRATCH: "Your own text" };

/**
 * Shows the notations as buttons.
 *
 * @param {Notation[]} notations
 * @param {(notation: Notation) => void} choose
 */
export function listNotations(notations, choose) {
  const buttons = notations.map((it) =>
    html("button", { type: "button", value: it.name, onclick: () => choose(it) }, it.title),
  );
  byId("notations").replaceChildren(...buttons);
}

/**
 * Shows one notation's documents as a menu, with one of them chosen.
 *
 * @param {Entry[]} entries
 * @param {Entry} chosen
 * @param {(entry: Entry) => void} choose
 */
export function listDocuments(entries, chosen, choose) {
  const menu = /** @type {HTMLSelectElement} */ (byId("documents"));
  const groups = Object.entries(GROUPS).map(([origin, label]) => {
    const options = entries
      .filter((it) => it.origin === origin)
      .map((it) => html("option", { value: entries.indexOf(it), selected: it === chosen }, it.name));
    return html("optgroup", { label }, ...options);
  });
  menu.replaceChildren(...groups.filter((it) => it.hasChildNodes()));
  menu.onchange = () => choose(entries[Number(menu.value)]);
  for (const button of byId("notations").querySelectorAll("button")) {
    button.setAttribute("aria-pressed", String(button.value === chosen.notation));
  }
  document.title = `${chosen.fileName} – Quintet preview`;
}
