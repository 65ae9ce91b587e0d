import { setBusy, setTrouble } from "./activity.js";

/** Asks one kind of question, one at a time, and shows only the answer to the latest. */
export class Lane {
  /** @type {{ask: (signal: AbortSignal) => Promise<any>, show: (answer: any) => void} | undefined} */
  #latest;
  /** @type {AbortController | undefined} */
  #flight;
  /** @type {number | undefined} */
  #timer;

  /**
   * @template A
   * @param {(signal: AbortSignal) => Promise<A>} ask called when its turn comes, if it is still the latest
   * @param {(answer: A) => void} show
   * @param {number} [delay] how many milliseconds to wait for a later request
   */
  request(ask, show, delay = 0) {
    this.cancel();
    this.#latest = { ask, show };
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#advance();
    }, delay);
    setBusy(this, true);
  }

  /** Drops the latest request. One in flight still holds up the next, since the server is at work on it. */
  cancel() {
    clearTimeout(this.#timer);
    this.#timer = this.#latest = undefined;
    setBusy(this, false);
  }

  /** Drops everything, so that the next request waits for nothing. */
  reset() {
    this.cancel();
    this.#flight?.abort();
    setTrouble(this);
  }

  async #advance() {
    const job = this.#latest;
    if (!job || this.#flight || this.#timer !== undefined) return;
    this.#flight = new AbortController();
    try {
      const answer = await job.ask(this.#flight.signal);
      if (job === this.#latest) {
        setTrouble(this);
        job.show(answer);
      }
    } catch (failure) {
      if (job === this.#latest) setTrouble(this, failure);
    }
    this.#flight = undefined;
    if (job === this.#latest) this.cancel();
    else this.#advance();
  }
}
