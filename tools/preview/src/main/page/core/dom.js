// Makes elements. Strings always become text nodes: nothing in the page is ever parsed as HTML.

/**
 * @typedef {Record<string, string | number | boolean | undefined | EventListener>} Attributes
 *   a function under `onclick` or the like is a listener; false and undefined are left out
 * @typedef {Node | string | false | undefined} Child
 */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Returns the attributes that make a shape work as a button does.
 *
 * @param {() => void} action
 * @returns {Attributes}
 */
export function pressable(action) {
  /** @param {Event} event */
  const onkeydown = (event) => {
    if (!["Enter", " "].includes(/** @type {KeyboardEvent} */ (event).key)) return;
    event.preventDefault();
    action();
  };
  return { role: "button", tabindex: 0, onclick: action, onkeydown };
}

/**
 * Calls back when an element is first shown, and whenever it is shown again or its width changes.
 *
 * @param {Element} element
 * @param {() => void} listener
 */
export function onNewWidth(element, listener) {
  let width = 0;
  new ResizeObserver(() => {
    const changed = element.clientWidth !== width;
    width = element.clientWidth;
    if (changed && width > 0) listener();
  }).observe(element);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}
