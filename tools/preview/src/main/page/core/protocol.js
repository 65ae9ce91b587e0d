// What the page asks the server. The Java package dev.quintet.preview.api has the same shapes.

/**
 * @typedef {{from: number, to: number}} Range UTF-16 offsets in the editor's text
 * @typedef {{label: string, range?: Range}} Place
 * @typedef {{place: Place, text: string}} Note
 * @typedef {{code: string, severity: "error" | "warning", message: string, place: Place, related: Note[],
 *   hint?: string, fix?: Note}} Problem
 *
 * @typedef {{name: string, title: string, extension: string}} Notation
 * @typedef {{name: string, notation: string, version: number, text: string, isText: boolean,
 *   notice?: string}} SavedFile
 * @typedef {{notations: Notation[], file?: SavedFile}} Session
 *
 * @typedef {{kind: "Reference", name: string} | {kind: "Literal", text: string, name: string}
 *   | {kind: "Wildcard", text: string}} Station
 * @typedef {Station | {kind: "Sequence", items: Track[]} | {kind: "Choice", items: Track[]}
 *   | {kind: "Loop", body: Track, separator: Track}} Track
 * @typedef {{name: string, section: string, comment: string, text: string, track: Track}} Rule
 * @typedef {{name: string, label: string, initial: string, multiline: boolean}} Input
 * @typedef {{name: string, text: string, inputs: Record<string, string>}} Example
 * @typedef {{rules: Rule[], examples: Example[], inputs: Input[]}} Guide
 *
 * @typedef {{notation: string, origin: "FILE" | "EXAMPLE" | "SCRATCH", name: string, text: string}} Draft
 * @typedef {{words: string[], name: number[], kind: number[], depth: number[], from: number[],
 *   to: number[]}} Columns
 * @typedef {{tokens: Columns, tree: Columns, absence?: string}} Parse
 * @typedef {{outline: Columns, definitions: {kind: string, detail: string, place: Place}[],
 *   mentions: (Range & {definition: number})[]}} Names
 * @typedef {{problems: Problem[], errors: number, warnings: number, names?: Names}} Findings
 *
 * @typedef {{id: string, label: string, style: "PLAIN" | "MARKED" | "JUNCTION", parent: number}} DiagramNode
 * @typedef {{nodes: DiagramNode[], edges: unknown[]}} Diagram
 * @typedef {{kind: "text" | "page" | "picture", title: string, text: string, omitted: number,
 *   diagram?: Diagram}} View
 * @typedef {{views: View[], problems: Problem[]}} Outcome
 *
 * @typedef {{x: number, y: number}} Point
 * @typedef {{node: number, role: "LEAF" | "OPEN" | "FOLDED" | "OUTSIDE", at: Point, width: number, height: number,
 *   text: string[], leaves: number, marked: number}} Shape
 * @typedef {{points: Point[], forward: boolean, backward: boolean, text: string[], textAt: Point}} Line
 * @typedef {{width: number, height: number, shapes: Shape[], lines: Line[], omitted: number}} Scene
 */

/**
 * Each endpoint's question and answer.
 *
 * @typedef {object} Endpoints
 * @property {[{}, Session]} session
 * @property {[{name: string}, Guide]} guide
 * @property {[{version: number}, {file?: SavedFile}]} change
 * @property {[Draft, Parse]} parse
 * @property {[Draft, Findings]} check
 * @property {[{draft: Draft, inputs: Record<string, string>}, Outcome]} run
 * @property {[{diagram: Diagram, focus: number, aspect: number}, Scene]} draw
 */

/**
 * Asks the server, and fails with a message for the user.
 *
 * @template {keyof Endpoints} E
 * @param {E} endpoint
 * @param {Endpoints[E][0]} question
 * @param {AbortSignal} [signal]
 * @returns {Promise<Endpoints[E][1]>}
 */
export async function ask(endpoint, question, signal) {
  const response = await fetch(`/api/${endpoint}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(question),
    signal,
  }).catch(() => {
    throw new Error("The preview has stopped. Your text is still here, and Download saves it");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
