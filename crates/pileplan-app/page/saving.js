// Hands a plan to the user as a file, with their place in it, and finds that place again.

import { button, html } from "./dom.js";

/** Milliseconds after which the browser has surely read a download. */
const DOWNLOADED = 60_000;
/** The first byte of a file that an editor saved again as UTF-16, and the encoding that it shows. */
const UTF_16 = new Map([[0xff, "utf-16le"], [0xfe, "utf-16be"]]);

/** Far below any system's limit, even at several bytes to a letter. */
const LONGEST_NAME = 50;

/**
 * @param {string} job Its name, such as "Shuffle 52 cards".
 * @returns {string} As "plan-shuffle-52-cards", which cannot be the name of the user's own export.
 */
function fileName(job) {
  const words = job.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...["plan", ...words].join("-")].slice(0, LONGEST_NAME).join("");
}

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
 * @param {string} file As the planner wrote it, with a line to each field.
 * @param {import("./progress.js").Progress | undefined} progress
 * @returns {string} With one more field for the place, once dealing has begun.
 */
function withPlace(file, progress) {
  if (!progress || progress.step === 0) return file;
  const fields = file.slice(0, file.lastIndexOf("}")).trimEnd();
  return `${fields},\n  "progress": ${JSON.stringify(progress.exported())}\n}\n`;
}

/**
 * @param {Blob} file One that the planner has opened, so it is JSON.
 * @returns {Promise<unknown>} The place that it carries, if any.
 */
export async function placeIn(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return JSON.parse(new TextDecoder(UTF_16.get(bytes[0])).decode(bytes)).progress ?? undefined;
}

/**
 * @param {string} file
 * @param {string} name The job's.
 * @param {() => import("./progress.js").Progress | undefined} progress The guide's, as it is at the tap.
 * @returns {HTMLElement}
 */
export function savePlanButton(file, name, progress) {
  return button("Save plan", {}, () => download(`${fileName(name)}.json`, "application/json", withPlace(file, progress())));
}

/**
 * @param {string} file
 * @param {string} name The job's.
 * @param {import("./planner.js").Planner} planner
 * @returns {HTMLElement}
 */
export function saveCsvButton(file, name, planner) {
  const problem = html("p", { class: "error", role: "alert" });
  const save = button("Save for Excel", {}, async () => {
    const reply = await planner.run({ job: { job: "csv" }, deck: new Blob([file]) });
    problem.textContent = reply?.error ?? "";
    if (reply?.file) download(`${fileName(name)}.csv`, "text/csv", reply.file);
    if (!reply?.error) return;
    save.after(problem);
    problem.scrollIntoView({ block: "nearest" });
  });
  return save;
}
