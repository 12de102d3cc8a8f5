// Runs the Rust library off the main thread. The heavy readers load only when a job needs them.

/** @typedef {{ default(): Promise<unknown>, run(job: string, deck?: Uint8Array, target?: Uint8Array): string }} Module */

/**
 * @param {string} name
 * @param {import("./planner.js").Task} task
 * @returns {Promise<import("./planner.js").Reply>}
 */
async function runIn(name, { job, deck, target }) {
  /** @type {Module} */
  const module = await import(`./${name}.js`);
  await module.default();
  /** @type {(blob: Blob | undefined) => Promise<Uint8Array | undefined>} */
  const bytes = async (blob) => blob && new Uint8Array(await blob.arrayBuffer());
  return JSON.parse(module.run(JSON.stringify(job), await bytes(deck), await bytes(target)));
}

self.addEventListener("message", async ({ data }) => {
  try {
    const reply = await runIn("light", data);
    self.postMessage(reply.heavy ? await runIn("heavy", data) : reply);
  } catch (error) {
    self.postMessage({ error: `Planning failed, perhaps for lack of memory (${error}).`, crashed: true });
  }
});
