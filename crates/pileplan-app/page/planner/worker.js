// Runs the Rust library off the main thread.

/** `cargo site` writes this file. */
const MODULE = "../pileplan.js";

/** @type {(blob?: Blob) => Promise<Uint8Array | undefined>} */
const bytes = async (blob) => blob && new Uint8Array(await blob.arrayBuffer());

self.addEventListener("message", async ({ data: { task, deck, target } }) => {
  try {
    const module = await import(MODULE);
    await module.default();
    self.postMessage(JSON.parse(module.run(JSON.stringify(task), await bytes(deck), await bytes(target))));
  } catch (error) {
    self.postMessage(`Planning failed, perhaps for lack of memory (${error}).`);
  }
});
