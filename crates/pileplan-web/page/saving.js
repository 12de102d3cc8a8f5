// Hands a plan to the user as a file.

import { button, html } from "./dom.js";

/** Milliseconds after which the browser has surely read a download. */
const DOWNLOADED = 60_000;

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
function download(name, type, text) {
  const link = html("a", { href: URL.createObjectURL(new Blob([text], { type })), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOADED);
}

/**
 * @param {string} file
 * @returns {HTMLElement}
 */
export function savePlanButton(file) {
  return button("Save plan", {}, () => download("plan.json", "application/json", file));
}

/**
 * @param {string} file
 * @param {import("./planner.js").Planner} planner
 * @returns {HTMLElement}
 */
export function saveCsvButton(file, planner) {
  const save = button("Save for Excel", {}, async () => {
    const reply = await planner.run({ job: { job: "csv" }, deck: new Blob([file]) });
    if (reply?.file) download("plan.csv", "text/csv", reply.file);
    else if (reply?.error) save.after(html("p", { class: "error", role: "alert" }, reply.error));
  });
  return save;
}
