// On a static host, a worker does the page's tasks, as WebAssembly.

/** @type {() => import("./planner.js").Transport} */
export function workerTransport() {
  /** @type {Worker | undefined} */
  let worker;
  // Running WebAssembly cannot be interrupted, and is unfit for use after a crash, so its worker is ended.
  const stop = () => {
    worker?.terminate();
    worker = undefined;
  };
  return {
    stop,
    async send(task, deck, target) {
      const running = (worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" }));
      const reply = await new Promise((settle) => {
        running.onmessage = ({ data }) => settle(data);
        running.onerror = () => settle("The planner could not be loaded.");
        running.postMessage({ task, deck, target });
      });
      if (typeof reply === "string") stop();
      return reply;
    },
  };
}
