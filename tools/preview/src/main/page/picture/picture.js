import { html, onNewWidth } from "../core/dom.js";
import { Lane } from "../core/lane.js";
import { ask } from "../core/protocol.js";
import { showTrail } from "../widgets/trail.js";
import { drawScene } from "./scene.js";
import { Viewport } from "./viewport.js";

/** @import { Diagram, View } from "../core/protocol.js" */

const TOP = -1;

/** A diagram to explore: what does not fit is folded into boxes, and a click goes inside one. */
export class Picture {
  /** @type {Diagram} */
  #diagram = { nodes: [], edges: [] };
  #focus = TOP;
  #lane = new Lane();
  #viewport = new Viewport();
  #trail = html("nav", { class: "trail", "aria-label": "Part in view" });
  #note = html("span", { class: "aside" });
  #isDue = false;

  constructor() {
    const button = (/** @type {string} */ text, /** @type {string} */ label, /** @type {() => void} */ onclick) =>
      html("button", { type: "button", "aria-label": label, title: label, onclick }, text);
    const tools = html(
      "div",
      { class: "tools" },
      this.#trail,
      html("span", { class: "spacer" }),
      this.#note,
      button("−", "Zoom out", () => this.#viewport.zoom(1 / 1.4)),
      button("+", "Zoom in", () => this.#viewport.zoom(1.4)),
      button("Fit", "Fit to the frame", () => this.#viewport.fit()),
      button("Full screen", "Enter or leave the full screen", () => this.#toggleFullScreen()),
    );
    this.element = html("div", { class: "diagram" }, tools, this.#viewport.element);
    onNewWidth(this.element, () => this.#isDue && this.#draw());
  }

  /** @param {View} view */
  show({ diagram }) {
    if (!diagram) return;
    const id = this.#diagram.nodes[this.#focus]?.id;
    const same = diagram.nodes.findIndex((it) => it.id === id);
    this.#diagram = diagram;
    this.#focus = diagram.nodes.some((it) => it.parent === same) ? same : TOP;
    this.#draw();
  }

  close() {
    this.#lane.reset();
  }

  #toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.element.requestFullscreen();
  }

  /** @param {number} node */
  #enter(node) {
    const { nodes } = this.#diagram;
    this.#focus = nodes.some((it) => it.parent === node) ? node : (nodes[node]?.parent ?? TOP);
    this.#draw();
  }

  /** A hidden picture is not laid out until it is shown. */
  #draw() {
    this.#isDue = this.element.clientWidth === 0;
    if (this.#isDue) return this.#lane.cancel();
    const [diagram, focus] = [this.#diagram, this.#focus];
    this.#lane.request(
      (signal) => ask("draw", { diagram, focus, aspect: this.#viewport.aspect }, signal),
      (scene) => {
        const enter = (/** @type {number} */ node) => this.#enter(node);
        const path = [focus];
        while (path[0] !== TOP) path.unshift(diagram.nodes[path[0]].parent);
        showTrail(
          this.#trail,
          focus === TOP ? [] : path,
          (it) => diagram.nodes[it]?.label.split("\n")[0] ?? "All",
          enter,
        );
        this.#note.textContent = scene.omitted > 0 ? `${scene.omitted.toLocaleString("en")} more not drawn` : "";
        this.#viewport.show(drawScene(scene, diagram, enter), scene, diagram.nodes[focus]?.id);
      },
    );
  }
}
