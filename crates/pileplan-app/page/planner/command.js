// Under `pileplan app`, the command that serves the page does its tasks. Its `server/task.rs` reads what this sends.

import { IS_ON_COMPUTER } from "../sync/connection.js";

export const OUT_OF_REACH = IS_ON_COMPUTER
  ? "Pileplan is no longer running. Start it again with “pileplan app”. Your place is kept."
  : "The computer is out of reach. It must be awake, on the same Wi-Fi, and running “pileplan app --phone”. Your place is kept.";

/** @type {(reply: { kind: string, error?: string } | undefined) => boolean} */
export const isUnanswered = (reply) => reply?.kind === "fault" && reply.error === OUT_OF_REACH;

/** @type {() => import("./planner.js").Transport} */
export function commandTransport() {
  let request = new AbortController();
  return {
    async send(task, deck, target) {
      request = new AbortController();
      const body = new FormData();
      body.set("task", JSON.stringify(task));
      if (deck) body.set("deck", deck);
      if (target) body.set("target", target);
      try {
        const response = await fetch("task", { method: "POST", body, signal: request.signal });
        return await (response.ok ? response.json() : response.text());
      } catch {
        return OUT_OF_REACH;
      }
    },
    // The command stops a search whose request is dropped.
    stop: () => request.abort(),
  };
}
