// A rule may name one token in several places. Replaying a node's children along the track tells which it was.

/** @import { Station, Track } from "../core/protocol.js" */

/** @typedef {Map<number, Station | undefined>} Runs by children matched so far, the station of the wanted one */

/**
 * Returns the station that one child of a parse tree's node went through.
 *
 * @param {Track} whole
 * @param {string[]} children the names of all of them
 * @param {number} wanted
 */
export function stationOf(whole, children, wanted) {
  /** @type {Station | undefined} */
  let firstSeen;

  /** @type {(track: Track, runs: Runs) => Runs} */
  function advance(track, runs) {
    switch (track.kind) {
      case "Sequence":
        return track.items.reduce((sofar, item) => advance(item, sofar), runs);
      case "Choice":
        // Reversed, because a later entry wins here and the earlier alternative wins in the parser.
        return new Map(
          track.items
            .map((item) => [...advance(item, runs)])
            .reverse()
            .flat(),
        );
      case "Loop":
        return repeat(track.body, track.separator, runs);
      default:
        return pass(track, runs);
    }
  }

  /** @type {(body: Track, separator: Track, runs: Runs) => Runs} */
  function repeat(body, separator, runs) {
    /** @type {Runs} */
    const all = new Map();
    for (let fresh = advance(body, runs); fresh.size > 0;) {
      fresh.forEach((station, matched) => all.set(matched, station));
      fresh = new Map([...advance(body, advance(separator, fresh))].filter(([matched]) => !all.has(matched)));
    }
    return all;
  }

  /** @type {(station: Station, runs: Runs) => Runs} */
  function pass(station, runs) {
    // The end of the text is a wildcard that the tree has no child for.
    const next = new Map(station.kind === "Wildcard" ? runs : []);
    for (const [matched, found] of runs) {
      if (matched < children.length && (station.kind === "Wildcard" || station.name === children[matched])) {
        if (matched === wanted && station.kind !== "Wildcard") firstSeen ??= station;
        next.set(matched + 1, matched === wanted ? station : found);
      }
    }
    return next;
  }

  // After a syntax error no run reaches the end.
  return wanted < 0 ? undefined : (advance(whole, new Map([[0, undefined]])).get(children.length) ?? firstSeen);
}
