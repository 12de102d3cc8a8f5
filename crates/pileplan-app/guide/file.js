// The guide as a single file, which holds one plan and can make no other.

import { mountGuide } from "./guide.js";
import { Progress } from "./progress.js";

/**
 * A finished plan starts afresh when it is opened again. A shuffle would repeat itself, as its end says.
 * @param {HTMLElement} root
 * @param {import("./script.js").Script} script
 */
export function mountFile(root, script) {
  const progress = new Progress(script);
  const isReload = performance.getEntriesByType("navigation").some((entry) => "type" in entry && entry.type === "reload");
  if (progress.isDone && !script.fairness && !isReload) progress.jump(0);
  mountGuide(root, script);
}
