// Measures a track and places its stations and rails. A sequence too long for the page goes on below.

/** @import { Station, Track } from "../core/protocol.js" */

/**
 * @typedef {object} Canvas
 * @property {(...points: [number, number][]) => void} rail
 * @property {(station: Station, x: number, y: number, width: number) => void} station
 *
 * @typedef {object} Piece a measured track; heights count from the rail that enters it
 * @property {number} width
 * @property {number} up
 * @property {number} down
 * @property {number} drop how far below its entry the rail leaves
 * @property {(canvas: Canvas, x: number, y: number) => void} draw
 */

export const RADIUS = 9;
export const STATION_HEIGHT = 24;
const GAP = 12;
const CLEARANCE = 8;

/**
 * @param {Track} track
 * @param {number} room the width to stay within if possible
 * @param {(station: Station) => number} widthOf
 * @returns {Piece}
 */
export function layOut(track, room, widthOf) {
  const inner = (/** @type {Track} */ part, margin = 0) => layOut(part, room - margin, widthOf);
  switch (track.kind) {
    case "Sequence":
      return sequence(
        track.items.map((it) => inner(it, 2 * RADIUS)),
        room,
      );
    case "Choice":
      return choice(track.items.map((it) => inner(it, 4 * RADIUS)));
    case "Loop":
      return loop(inner(track.body, 2 * RADIUS), layOut(track.separator, Infinity, widthOf));
    default: {
      const [width, half] = [widthOf(track), STATION_HEIGHT / 2];
      return { width, up: half, down: half, drop: 0, draw: (canvas, x, y) => canvas.station(track, x, y, width) };
    }
  }
}

/** @type {(pieces: Piece[], room: number) => Piece} */
function sequence(pieces, room) {
  if (pieces.length < 2 || row(pieces).width <= room) return row(pieces);
  /** @type {Piece[][]} */
  const rows = [];
  for (const piece of pieces) {
    const last = rows.at(-1);
    if (last && row([...last, piece]).width <= room - 2 * RADIUS) last.push(piece);
    else rows.push([piece]);
  }
  return stack(rows.map(row));
}

/** @type {(pieces: Piece[]) => Piece} */
function row(pieces) {
  let [width, up, down, drop] = [0, 0, 0, 0];
  const places = pieces.map((piece, index) => {
    const place = { piece, left: width + (index > 0 ? GAP : 0), top: drop };
    [up, down] = [Math.max(up, piece.up - drop), Math.max(down, piece.down + drop)];
    [width, drop] = [place.left + piece.width, drop + piece.drop];
    return place;
  });
  /** @type {Piece["draw"]} */
  const draw = (canvas, x, y) =>
    places.forEach(({ piece, left, top }, index) => {
      if (index > 0) canvas.rail([x + left - GAP, y + top], [x + left, y + top]);
      piece.draw(canvas, x + left, y + top);
    });
  return { width, up, down, drop, draw };
}

/** @type {(rows: Piece[]) => Piece} */
function stack(rows) {
  const width = widest(rows) + 2 * RADIUS;
  const tops = levels(rows, 2 * (CLEARANCE + 2));
  const last = rows.length - 1;
  /** @type {Piece["draw"]} */
  const draw = (canvas, x, y) => {
    canvas.rail([x, y], [x + RADIUS, y]);
    rows.forEach((piece, index) => {
      const [top, end] = [y + tops[index], x + RADIUS + piece.width];
      const exit = top + piece.drop;
      piece.draw(canvas, x + RADIUS, top);
      if (index === last) return canvas.rail([end, exit], [x + width, exit]);
      const [back, next] = [top + piece.down + CLEARANCE + 2, y + tops[index + 1]];
      canvas.rail([end, exit], [end + RADIUS, exit], [end + RADIUS, back], [x, back], [x, next], [x + RADIUS, next]);
    });
  };
  return { width, up: rows[0].up, down: tops[last] + rows[last].down, drop: tops[last] + rows[last].drop, draw };
}

/** @type {(options: Piece[]) => Piece} */
function choice(options) {
  const width = widest(options) + 4 * RADIUS;
  // A bare rail goes round above, so that what is optional stays on the main line.
  const main = options[0].width === 0 ? 1 : 0;
  const tops = levels(options, CLEARANCE).map((top, _, all) => top - all[main]);
  const { drop } = options[main];
  const last = options.length - 1;
  /** @type {Piece["draw"]} */
  const draw = (canvas, x, y) =>
    options.forEach((piece, index) => {
      const [top, left, right] = [y + tops[index], x + 2 * RADIUS, x + width];
      const exit = top + piece.drop;
      canvas.rail([x, y], [x + RADIUS, y], [x + RADIUS, top], [left, top]);
      piece.draw(canvas, left, top);
      canvas.rail([left + piece.width, exit], [right - RADIUS, exit], [right - RADIUS, y + drop], [right, y + drop]);
    });
  return { width, up: options[0].up - tops[0], down: tops[last] + options[last].down, drop, draw };
}

/** @type {(body: Piece, separator: Piece) => Piece} */
function loop(body, separator) {
  const width = widest([body, separator]) + 2 * RADIUS;
  const [, back] = levels([body, separator], CLEARANCE);
  /** @type {Piece["draw"]} */
  const draw = (canvas, x, y) => {
    const [right, exit, below] = [x + width, y + body.drop, y + back];
    const [start, middle] = [x + (width - body.width) / 2, x + (width - separator.width) / 2];
    canvas.rail([x, y], [start, y]);
    body.draw(canvas, start, y);
    canvas.rail([start + body.width, exit], [right, exit]);
    canvas.rail([right - RADIUS, exit], [right, exit], [right, below], [middle + separator.width, below]);
    separator.draw(canvas, middle, below);
    canvas.rail([middle, below], [x, below], [x, y], [x + RADIUS, y]);
  };
  return { width, up: body.up, down: back + separator.down, drop: body.drop, draw };
}

/**
 * Returns where each piece's rail enters when they are set one below another.
 *
 * @type {(pieces: Piece[], clearance: number) => number[]}
 */
function levels(pieces, clearance) {
  let top = 0;
  return pieces.map((piece, index) => {
    if (index > 0) top += Math.max(2 * RADIUS, pieces[index - 1].down + clearance + piece.up);
    return top;
  });
}

/** @type {(pieces: Piece[]) => number} */
function widest(pieces) {
  return Math.max(...pieces.map((it) => it.width));
}
