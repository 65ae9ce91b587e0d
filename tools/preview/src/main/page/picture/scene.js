// Draws a laid-out picture as SVG.

import { pressable, svg } from "../core/dom.js";
import { roundedPath } from "../core/paths.js";

/** @import { Diagram, DiagramNode, Line, Point, Scene, Shape } from "../core/protocol.js" */

/** As the server measured them. */
const LINE_HEIGHT = 16;
const SIDE = 12;
const ABOVE = 7;

/**
 * @param {Scene} scene
 * @param {Diagram} diagram
 * @param {(node: number) => void} enter
 */
export function drawScene(scene, diagram, enter) {
  const shapes = scene.shapes.map((it) => shape(it, diagram.nodes[it.node], enter));
  return svg("g", {}, ...shapes, ...scene.lines.filter((it) => it.points.length > 1).map(line));
}

/**
 * @param {Shape} box
 * @param {DiagramNode} node
 * @param {(node: number) => void} enter
 */
function shape(box, node, enter) {
  const { role, at, width, height } = box;
  const link = role === "FOLDED" || role === "OUTSIDE" ? pressable(() => enter(box.node)) : {};
  return svg(
    "g",
    { class: `shape ${role} ${node.style}`.toLowerCase(), transform: `translate(${at.x},${at.y})`, ...link },
    svg("title", {}, node.label),
    svg("rect", { width, height, rx: node.style === "JUNCTION" ? 15 : 7 }),
    caption(box.text, { x: SIDE, y: ABOVE }),
    role === "FOLDED" && tally(box),
  );
}

/**
 * Shows how much a folded box holds, and how much of that is marked.
 *
 * @param {Shape} box
 */
function tally({ width, height, leaves, marked }) {
  const gauge = { x: SIDE, y: height - 9, height: 3, rx: 1.5 };
  return svg(
    "g",
    { class: "tally" },
    svg("text", { x: SIDE, y: height - 18 }, marked > 0 ? `${marked} of ${leaves}` : `${leaves} inside`),
    svg("rect", { ...gauge, width: width - 2 * SIDE }),
    svg("rect", { ...gauge, width: ((width - 2 * SIDE) * marked) / leaves, class: "share" }),
  );
}

/** @param {Line} link */
function line({ points, forward, backward, text, textAt }) {
  const last = points.length - 1;
  return svg(
    "g",
    { class: "line" },
    svg("path", { d: roundedPath(points, 6) }),
    forward && arrowhead(points[last - 1], points[last]),
    backward && arrowhead(points[1], points[0]),
    text.length > 0 && caption(text, textAt),
  );
}

/**
 * @param {Point} from
 * @param {Point} tip
 */
function arrowhead(from, tip) {
  const degrees = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI;
  return svg("polygon", { points: "0,0 -7,-3.5 -7,3.5", transform: `translate(${tip.x},${tip.y}) rotate(${degrees})` });
}

/**
 * @param {string[]} lines
 * @param {Point} corner
 */
function caption(lines, { x, y }) {
  return svg("text", {}, ...lines.map((it, index) => svg("tspan", { x, y: y + (index + 0.5) * LINE_HEIGHT }, it)));
}
