// Draws a rule as SVG.

import { pressable, svg } from "../core/dom.js";
import { roundedPath } from "../core/paths.js";
import { RADIUS, STATION_HEIGHT, layOut } from "./layout.js";

/** @import { Rule, Station } from "../core/protocol.js" */

/** @typedef {{lit?: Station, opens: (name: string) => boolean, open: (name: string) => void}} Behaviour */

/** Of the 12-pixel monospaced font. */
const CHARACTER_WIDTH = 7.3;
const LONGEST_LABEL = 48;
const END = 18;
const MARGIN = 4;

/**
 * @param {Rule} rule
 * @param {number} room the width to stay within if possible
 * @param {Behaviour} behaviour
 */
export function railroad(rule, room, behaviour) {
  const piece = layOut(rule.track, room - 2 * END, (it) => Math.ceil([...label(it)].length * CHARACTER_WIDTH) + 20);
  const [width, height] = [piece.width + 2 * END, piece.up + piece.down + 2 * MARGIN];
  const [entry, exit] = [MARGIN + piece.up, MARGIN + piece.up + piece.drop];
  const rails = [`M${MARGIN},${entry}H${END}M${width - END},${exit}H${width - MARGIN}`];
  /** @type {SVGElement[]} */
  const stations = [];
  piece.draw(
    {
      rail: (...points) =>
        rails.push(
          roundedPath(
            points.map(([x, y]) => ({ x, y })),
            RADIUS,
          ),
        ),
      station: (it, x, y, span) => stations.push(station(it, x, y, span, behaviour)),
    },
    END,
    entry,
  );
  return svg(
    "svg",
    { class: "railroad", width, height, viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": rule.name },
    svg("path", { d: rails.join("") }),
    svg("circle", { cx: MARGIN, cy: entry, r: 3 }),
    svg("circle", { cx: width - MARGIN, cy: exit, r: 3 }),
    ...stations,
  );
}

/**
 * @param {Station} track
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {Behaviour} behaviour
 */
function station(track, x, y, width, { lit, opens, open }) {
  const isToken = track.kind === "Reference" && /^\p{Lu}/u.test(track.name);
  const look = isToken ? "token" : track.kind.toLowerCase();
  const link = track.kind === "Reference" && opens(track.name) ? pressable(() => open(track.name)) : {};
  const rx = look === "reference" ? 4 : STATION_HEIGHT / 2;
  return svg(
    "g",
    { class: `station ${look}${track === lit ? " lit" : ""}`, ...link },
    label(track) !== fullLabel(track) && svg("title", {}, fullLabel(track)),
    svg("rect", { x, y: y - STATION_HEIGHT / 2, width, height: STATION_HEIGHT, rx }),
    svg("text", { x: x + width / 2, y }, label(track)),
  );
}

/** @param {Station} track */
function fullLabel(track) {
  return track.kind === "Reference" ? track.name : track.text;
}

/** @param {Station} track */
function label(track) {
  const text = fullLabel(track);
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}
