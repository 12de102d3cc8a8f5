// Errors on the first screen. Each stands beside its cause, and is repeated in a banner while that is out of sight.

import { byId, field, form } from "./form.js";

/** Pixels of an error that must be in view for it to count as seen: about two lines. */
const ENOUGH = 48;

const banner = byId("error-elsewhere");

/** @returns {HTMLElement | undefined} The latest error. */
function currentError() {
  const errors = /** @type {HTMLElement[]} */ ([...byId("home").querySelectorAll(".error:not(:empty)")]);
  // One outside the form is cleared by any change to the form, so it is the later.
  return errors.find((error) => !form.contains(error)) ?? errors[0];
}

/**
 * @param {HTMLElement} error
 * @returns {boolean} Whether its start is in the window, and not under the bar with the Start button.
 */
function isInSight(error) {
  const { top, bottom, height } = error.getBoundingClientRect();
  const end = Math.min(bottom, top + ENOUGH);
  const bar = byId("starting").getBoundingClientRect();
  const isCovered = end > bar.top && top < bar.bottom;
  return height > 0 && top >= 0 && end <= window.innerHeight && !isCovered;
}

function showBanner() {
  const error = currentError();
  banner.hidden = !error || isInSight(error);
  banner.classList.toggle("pending", error?.classList.contains("pending") ?? false);
  banner.children[0].textContent = error?.textContent ?? "";
}

/** Takes the user to the error, if there is one. */
export function goToError() {
  const error = currentError();
  if (!error) return;
  error.closest("details")?.setAttribute("open", "");
  const input = form.querySelector(`[aria-describedby~="${error.id}"]:not([hidden])`);
  if (input instanceof HTMLElement) input.focus({ preventScroll: true });
  error.scrollIntoView({ block: "center" });
  if (!isInSight(error)) error.scrollIntoView({ block: "start" });
  showBanner();
}

/**
 * @param {string} text
 * @returns {string}
 */
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Clears the form's errors, and shows the reply's beside the field that caused it.
 * @param {import("./planner.js").Reply} reply
 * @param {boolean} isPending Whether it is about text that is still being typed, and so only a hint.
 */
export function showFormError({ error, fields = [] }, isPending) {
  for (const place of form.querySelectorAll(".error")) place.textContent = "";
  for (const input of form.elements) input.ariaInvalid = null;
  if (error) {
    const ids = fields.flatMap((name) => [`${field("job").value}-${name}`, `${name}-error`]);
    const places = ids.map((id) => document.getElementById(id));
    const place = places.find((each) => each && !each.closest("form [hidden]")) ?? byId("form-error");
    place.textContent = capitalised(error);
    place.closest("details")?.setAttribute("open", "");
    place.classList.toggle("pending", isPending);
    const inputs = isPending ? [] : form.querySelectorAll(`[aria-describedby~="${place.id}"]`);
    for (const input of inputs) input.ariaInvalid = "true";
  }
  showBanner();
}

function clearOpeningErrors() {
  byId("kept-error").textContent = "";
  byId("plan-error").textContent = "";
}

/**
 * Says why a job could not be opened, or with no `error` takes that back.
 * @param {"kept" | "plan"} source The list of jobs, or a file.
 * @param {string | undefined} error
 */
export function showOpeningError(source, error) {
  clearOpeningErrors();
  if (!error) return showBanner();
  byId(`${source}-error`).textContent = capitalised(error);
  goToError();
}

export function watchErrors() {
  form.addEventListener("input", clearOpeningErrors);
  form.addEventListener("submit", clearOpeningErrors);
  banner.addEventListener("click", goToError);
  window.addEventListener("scroll", showBanner, { passive: true });
  window.addEventListener("resize", showBanner);
  new ResizeObserver(showBanner).observe(byId("home"));
}
