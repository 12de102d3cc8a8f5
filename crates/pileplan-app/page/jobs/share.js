// Share: a link and a QR code that hold a job, or its file if it is too large for those.

import { qrCode } from "../common/qr.js";
import { changeSettings } from "../common/settings.js";
import { button, h, hint, textBox } from "../common/ui.js";
import { update } from "../common/update.js";
import { openDialog } from "../guide/update.js";
import { IS_HOSTED } from "../planner/hosted.js";
import { secretIn } from "../sync/connection.js";
import { download, planFile } from "./download.js";
import { planner } from "./open.js";

/** @import { Settings } from "../common/settings.js" */
/** @import { View } from "../common/ui.js" */
/** @import { Job } from "../state.d.ts" */

/** The hosted app that a link is to open, or why what was typed is not one. @type {(settings: Settings) => { address?: string, error?: string }} */
function hostedApp(settings) {
  const typed = IS_HOSTED ? location.href : settings.hostedApp.trim();
  if (!typed) return {};
  const notAnAddress = { error: "That is not a web address." };
  try {
    const { origin, pathname } = new URL(/^https?:\/\//i.test(typed) ? typed : `https://${typed}`);
    if (!IS_HOSTED && secretIn(pathname)) return { error: "That is your own private address, which opens all your jobs. It is not used." };
    return origin.includes("%") ? notAnAddress : { address: origin + pathname };
  } catch {
    return notAnAddress;
  }
}

/** @type {(job: Job, settings: Settings) => Promise<void>} */
async function makeLink(job, settings) {
  job.shared = undefined;
  // This page's own address has the secret, which would give away every job.
  const address = hostedApp(settings).address ?? `http://127.0.0.1:${location.port || 80}/`;
  const reply = await planner.run({ task: { job: "share", address }, deck: planFile(job) });
  if (reply) update(() => (job.shared = { reply }));
}

/** @type {(job: Job, settings: Settings) => void} */
export function openShare(job, settings) {
  openDialog(job.guide, "share");
  makeLink(job, settings);
}

/** The newer way to the clipboard is not there on plain HTTP. @returns {boolean} Whether it could. */
function copyLink() {
  /** @type {HTMLInputElement | null} */ (document.querySelector("[name=link]"))?.select();
  return document.execCommand("copy");
}

/** Through the device's own menu if that takes it, and otherwise as a download. @type {(file: File) => Promise<void>} */
async function shareFile(file) {
  try {
    await navigator.share({ files: [file] });
  } catch (error) {
    const isCancelled = error instanceof DOMException && error.name === "AbortError";
    if (!isCancelled) download(file);
  }
}

/** @type {(job: Job, settings: Settings) => View} */
function linkView({ shared }, settings) {
  if (!shared) return hint("Making a link…");
  const { reply } = shared;
  if (reply.kind === "fault") return h("p", reply.error);
  if (reply.kind !== "link")
    return h("p", "This job is too large for a link, so share its file. “Open a saved plan” opens that at this place.");
  const isForPhones = hostedApp(settings).address !== undefined;
  return [
    isForPhones && qrCode(reply.code, "The link as a QR code"),
    h("p", "This link holds the plan and your place as it is now.", !isForPhones && " It opens on a computer that runs “pileplan app”."),
    h("input", { name: "link", "aria-label": "The link", readonly: true, value: reply.link }),
    button(shared.isCopied ? "Copied" : "Copy link", () => (shared.isCopied = copyLink()), { class: "primary" }),
  ];
}

/** What the dialog holds. @type {(job: Job, settings: Settings) => View} */
export function shareView(job, settings) {
  /** @param {string} text */
  const changeApp = (text) => {
    changeSettings(settings, { hostedApp: text });
    makeLink(job, settings);
  };
  const props = { name: "hostedApp", inputmode: "url", autocapitalize: "off", placeholder: "https://" };
  const { error } = hostedApp(settings);
  const canLink = !IS_HOSTED && job.shared?.reply.kind !== "noLink";
  return [
    canLink &&
      h(
        "label",
        "For a QR code, give a public website that hosts Pileplan, if you know one",
        textBox(settings.hostedApp, changeApp, props),
      ),
    error && h("p.warning", { role: "alert" }, error),
    linkView(job, settings),
    button("Share the file", () => shareFile(planFile(job))),
  ];
}
