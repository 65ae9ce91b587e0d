import { html } from "../core/dom.js";

const LONGEST = 5;

/**
 * Shows the last steps of a path, each of which can be gone back to.
 *
 * @template S
 * @param {HTMLElement} parent
 * @param {S[]} steps
 * @param {(step: S) => string} label
 * @param {(step: S) => void} choose
 */
export function showTrail(parent, steps, label, choose) {
  const buttons = steps
    .slice(-LONGEST)
    .map((it) => html("button", { type: "button", onclick: () => choose(it) }, label(it)));
  parent.replaceChildren(...(steps.length > LONGEST ? [html("span", {}, "…")] : []), ...buttons);
}
