// Under `pileplan app`, the command that serves the page does its tasks. Its `server/upload.rs` reads what this sends.

const NOT_RUNNING = "Pileplan is no longer running. Start it again with “pileplan app”, and reload this page. Your place is kept.";

/** @type {() => import("./planner.js").Transport} */
export function commandTransport() {
  let request = new AbortController();
  return {
    async send(task, deck, target) {
      request = new AbortController();
      const opening = JSON.stringify({ task: JSON.stringify(task), deck: deck?.size, target: target?.size });
      const body = new Blob([opening, "\n", deck ?? "", target ?? ""]);
      try {
        const response = await fetch("task", { method: "POST", body, signal: request.signal });
        return await (response.ok ? response.json() : response.text());
      } catch {
        return NOT_RUNNING;
      }
    },
    // The command stops a search whose request is dropped.
    stop: () => request.abort(),
  };
}
