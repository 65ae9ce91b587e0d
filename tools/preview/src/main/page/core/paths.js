/** @import { Point } from "./protocol.js" */

/**
 * Returns the SVG path through some points, with its corners rounded.
 *
 * @param {Point[]} points
 * @param {number} radius
 */
export function roundedPath(points, radius) {
  const last = points.length - 1;
  return points
    .map((corner, index) => {
      if (index === 0 || index === last) return `${index === 0 ? "M" : "L"}${spell(corner)}`;
      // A stretch between two corners is shared by both.
      const before = toward(corner, points[index - 1], radius, index === 1 ? 1 : 0.5);
      const after = toward(corner, points[index + 1], radius, index === last - 1 ? 1 : 0.5);
      return `L${spell(before)}Q${spell(corner)} ${spell(after)}`;
    })
    .join("");
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} distance
 * @param {number} mostOfWay
 */
function toward(from, to, distance, mostOfWay) {
  const share = Math.min(distance / Math.hypot(to.x - from.x, to.y - from.y), mostOfWay);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** @param {Point} point */
function spell({ x, y }) {
  return `${x.toFixed(1)},${y.toFixed(1)}`;
}
