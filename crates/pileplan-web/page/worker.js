// Runs the Rust library off the main thread.

/** @typedef {{ default(): Promise<unknown>, run(job: string, deck?: Uint8Array, target?: Uint8Array): string }} Module */

/** `cargo site` writes this file. */
const MODULE = "./pileplan.js";

/**
 * @param {import("./planner.js").Task} task
 * @returns {Promise<import("./planner.js").Reply>}
 */
async function run({ job, deck, target }) {
  /** @type {Module} */
  const module = await import(MODULE);
  await module.default();
  /** @type {(blob: Blob | undefined) => Promise<Uint8Array | undefined>} */
  const bytes = async (blob) => blob && new Uint8Array(await blob.arrayBuffer());
  return JSON.parse(module.run(JSON.stringify(job), await bytes(deck), await bytes(target)));
}

self.addEventListener("message", async ({ data }) => {
  try {
    self.postMessage(await run(data));
  } catch (error) {
    self.postMessage({ error: `Planning failed, perhaps for lack of memory (${error}).`, crashed: true });
  }
});
