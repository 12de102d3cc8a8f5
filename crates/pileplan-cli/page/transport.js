// How the page reaches its planner under `pileplan app`: by asking the command that serves it.
// `src/server/upload.rs` reads what this sends. A static host has its own file of this name.

/** A stored copy of the page could plan nothing, and would outlive an upgrade of the command. */
export const WORKS_OFFLINE = false;

const NOT_RUNNING = "Pileplan is no longer running. Start it again with “pileplan app”, and reload this page. Your place is kept.";

/**
 * @param {import("./planner.js").Task} task
 * @returns {Promise<Blob>} A line that describes the task, and then its files.
 */
async function upload({ job, deck, target }) {
  const opening = JSON.stringify({ task: JSON.stringify(job), deck: deck?.size, target: target?.size });
  // Reading them here tells a file that has gone from a command that has stopped.
  const files = await Promise.all([deck, target].map((file) => file?.arrayBuffer() ?? ""));
  return new Blob([opening, "\n", ...files]);
}

export class Transport {
  /** @type {AbortController | undefined} */
  #request;

  /**
   * @param {import("./planner.js").Task} task
   * @returns {Promise<import("./planner.js").Reply>}
   */
  async send(task) {
    this.#request = new AbortController();
    const { signal } = this.#request;
    const body = await upload(task).catch(() => undefined);
    if (!body) return { error: "This file has changed or moved. Choose it again.", fields: ["deck"] };
    try {
      const response = await fetch("task", { method: "POST", body, signal });
      return response.ok ? await response.json() : { error: await response.text(), crashed: true };
    } catch {
      return { error: NOT_RUNNING, crashed: true };
    }
  }

  /** The command stops a search whose request is dropped. */
  stop() {
    this.#request?.abort();
  }
}
