/** @type {Record<string, number | undefined>} */
const KEY_STEPS = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 };

/**
 * Lets a separator move, by pointer or by key. Its parent's style sheet takes the percentage from --split.
 *
 * @param {HTMLElement} handle
 */
export function makeSplitter(handle) {
  const parent = /** @type {HTMLElement} */ (handle.parentElement);
  const isVertical = handle.getAttribute("aria-orientation") === "vertical";
  const current = () => parseFloat(getComputedStyle(parent).getPropertyValue("--split"));

  /** @param {number} percent */
  function move(percent) {
    const kept = Math.min(90, Math.max(10, percent));
    parent.style.setProperty("--split", `${kept}%`);
    handle.setAttribute("aria-valuenow", kept.toFixed());
  }

  move(current());
  handle.onpointerdown = (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  };
  handle.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (!handle.hasPointerCapture(pointerId)) return;
    const box = parent.getBoundingClientRect();
    move(100 * (isVertical ? (clientX - box.left) / box.width : (clientY - box.top) / box.height));
  };
  handle.onkeydown = ({ key }) => move(current() + (KEY_STEPS[key] ?? 0));
}
