// How the page reaches its planner on a static host: as WebAssembly, in a worker.
// `pileplan app` serves its own file of this name.

/** The planner is among the page's files, so a stored copy of them is the whole app. */
export const WORKS_OFFLINE = true;

export class Transport {
  /** @type {Worker | undefined} */
  #worker;

  /**
   * @param {import("./planner.js").Task} task
   * @returns {Promise<import("./planner.js").Reply>}
   */
  async send(task) {
    const worker = (this.#worker ??= new Worker("worker.js", { type: "module" }));
    /** @type {import("./planner.js").Reply} */
    const reply = await new Promise((settle) => {
      worker.onmessage = ({ data }) => settle(data);
      worker.onerror = () => settle({ error: "The planner could not be loaded.", crashed: true });
      worker.postMessage(task);
    });
    if (reply.crashed) this.stop();
    return reply;
  }

  /** Running WebAssembly cannot be interrupted, so its worker is ended. */
  stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
