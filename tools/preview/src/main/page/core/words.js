import { html } from "./dom.js";

/**
 * Returns "1 error" or "1,200 errors".
 *
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * Returns a message with what it has in backquotes set as code.
 *
 * @param {string} message
 */
export function prose(message) {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html("code", {}, part) : part));
}

/**
 * Returns what an empty pane says.
 *
 * @param {string} message
 */
export function emptyNote(message) {
  return html("p", { class: "empty" }, ...prose(sentence(message)));
}

/** @param {string} message */
export function sentence(message) {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}
