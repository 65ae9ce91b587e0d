// Shows whether the page waits for the server, and what went wrong if that failed.

import { byId } from "./dom.js";
import { sentence } from "./words.js";

/** @type {Set<object>} */
const waiting = new Set();

/** @type {Map<object, string>} */
const troubles = new Map();

/**
 * @param {object} worker
 * @param {boolean} busy
 */
export function setBusy(worker, busy) {
  if (busy) waiting.add(worker);
  else waiting.delete(worker);
  document.body.toggleAttribute("data-busy", waiting.size > 0);
}

/**
 * @param {object} worker
 * @param {unknown} [failure] left out when the worker is well again
 */
export function setTrouble(worker, failure) {
  if (failure === undefined) troubles.delete(worker);
  else troubles.set(worker, failure instanceof Error ? failure.message : String(failure));
  const banner = byId("trouble");
  banner.hidden = troubles.size === 0;
  banner.textContent = [...new Set(troubles.values())].map(sentence).join(" ");
}
