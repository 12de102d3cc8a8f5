// What the guide puts on paper: which pages, and when they are made.

import { html } from "./dom.js";
import { cribPages } from "./print-crib.js";
import { planPages } from "./print-plan.js";
import { entriesToPrint } from "./print-rounds.js";
import { splitPages } from "./print-split.js";

/** More moves and lines of charts than this fill a hundred pages, and could stall a phone. */
const MOST_PRINTED = 60_000;

/** @type {WeakMap<Element, import("./print-rounds.js").Printable>} The sheets that are still blank. */
const blankSheets = new WeakMap();

/**
 * @param {import("./print-rounds.js").Printable} script
 * @returns {string | undefined} Why this plan does not go on paper.
 */
function reasonNotToPrint(script) {
  if (script.upTo) {
    return "This shuffle cannot be printed. Its later rounds depend on how many cards you turn out to have, so only the screen can show them. To deal from paper, count your cards and make a shuffle of exactly that many.";
  }
  if (entriesToPrint(script) > MOST_PRINTED) {
    return "This plan would fill more than a hundred pages, so it is not printed. Follow it on the screen.";
  }
  return undefined;
}

function fillBlankSheets() {
  for (const sheet of document.querySelectorAll(".sheet")) {
    const script = blankSheets.get(sheet);
    if (!script) continue;
    blankSheets.delete(sheet);
    const reason = reasonNotToPrint(script);
    if (reason) sheet.append(html("p", { class: "paper" }, reason));
    else if (script.overview) sheet.append(...splitPages(script, script.overview));
    else sheet.append(...planPages(script), ...cribPages(script));
  }
}

/**
 * The one part of the guide that shows on paper. It stays blank until it is first printed, so
 * that a large plan opens quickly. It is not emptied after that, because a phone's browser may say
 * that printing is over while it is still drawing the pages.
 * @param {import("./print-rounds.js").Printable} script
 * @returns {HTMLElement}
 */
export function printedSheet(script) {
  const sheet = html("div", { class: "sheet" });
  blankSheets.set(sheet, script);
  // However many guides the app opens, the same listener is added only once.
  window.addEventListener("beforeprint", fillBlankSheets);
  return sheet;
}
