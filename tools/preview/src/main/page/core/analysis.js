import { Lane } from "./lane.js";
import { ask } from "./protocol.js";

/** @import { Draft, Findings, Outcome, Parse } from "./protocol.js" */

/**
 * @typedef {object} Client
 * @property {() => Draft} draft
 * @property {() => Record<string, string>} inputs
 * @property {(parse: Parse) => void} parsed
 * @property {(findings: Findings) => void} checked
 * @property {(outcome: Outcome) => void} ran
 */

/** Milliseconds without a key press before each step starts. Colours come at once, complaints after a pause. */
const PAUSE = { parse: 40, check: 250, run: 150 };

/** Has the text parsed and checked as it changes, and run when it has no errors. */
export class Analysis {
  #parse = new Lane();
  #check = new Lane();
  #run = new Lane();
  #runnable = false;
  #client;

  /** @param {Client} client */
  constructor(client) {
    this.#client = client;
  }

  /** Starts on another document, without waiting for work on the last. */
  restart() {
    [this.#parse, this.#check, this.#run].forEach((lane) => lane.reset());
    this.#start(0, 0);
  }

  textChanged() {
    this.#start(PAUSE.parse, PAUSE.check);
  }

  inputsChanged() {
    this.#startRun(PAUSE.run);
  }

  /**
   * @param {number} parseDelay
   * @param {number} checkDelay
   */
  #start(parseDelay, checkDelay) {
    const client = this.#client;
    this.#runnable = false;
    this.#run.cancel();
    this.#parse.request((signal) => ask("parse", client.draft(), signal), client.parsed, parseDelay);
    this.#check.request(
      (signal) => ask("check", client.draft(), signal),
      (findings) => {
        client.checked(findings);
        this.#runnable = findings.errors === 0;
        this.#startRun(0);
      },
      checkDelay,
    );
  }

  /** @param {number} delay */
  #startRun(delay) {
    if (!this.#runnable) return;
    const { draft, inputs, ran } = this.#client;
    this.#run.request((signal) => ask("run", { draft: draft(), inputs: inputs() }, signal), ran, delay);
  }
}
