// The first screen's form: what it asks for, and where its errors go.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const form = /** @type {HTMLFormElement} */ (byId("form"));

/**
 * @param {string} name
 * @returns {HTMLInputElement}
 */
export function field(name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/** Shows only the fields that the current choices need. */
export function arrange() {
  for (const section of form.querySelectorAll("section")) {
    section.hidden = (section.dataset.job ?? field("job").value) !== field("job").value;
  }
  for (const side of ["from", "to"]) field(`${side}Cards`).hidden = field(side).value !== "typed";
  for (const size of form.querySelectorAll(".sizes button")) {
    size.ariaPressed = String(size.getAttribute("value") === field("cards").value);
  }
}

/**
 * The job that the form describes, what is wrong with it, or a prompt if it is still empty.
 * @param {boolean} preview A shuffle is only forecast until it is started.
 * @returns {import("./planner.js").Task | import("./planner.js").Reply}
 */
export function describe(preview) {
  const job = field("job").value;
  for (const name of job === "shuffle" ? ["cards", "piles"] : ["piles"]) {
    const value = field(name).valueAsNumber;
    if (!Number.isInteger(value) || value < 1 || value > 20_000_000) {
      return { error: "Give a whole number from 1 to 20,000,000.", field: name };
    }
  }
  const table = { piles: field("piles").valueAsNumber, kind: field("kind").value };
  /** @type {(text: string) => Blob | undefined} */
  const blob = (text) => (text.trim() ? new Blob([text]) : undefined);
  if (job === "shuffle") {
    return { job: { job: preview ? "forecast" : "shuffle", cards: field("cards").valueAsNumber, table } };
  }
  if (job === "stack") {
    const [deck, target] = ["from", "to"].map((side) => blob(field(field(side).value === "typed" ? `${side}Cards` : side).value));
    const anyOrder = field("from").value === "";
    if (!target || (!deck && !anyOrder)) return { summary: "Type the cards, top card first." };
    return { job: { job: "sort", input: {}, table: { ...table, any_order: anyOrder } }, deck, target };
  }
  const deck = field("file").files?.[0] ?? blob(field("list").value);
  if (!deck) return { summary: "Choose a file, or paste a list." };
  const count = field("count").value.trim();
  const input = {
    by: field("by").value.trim() || undefined,
    read_as: field("readAs").value || undefined,
    ...(count.toLowerCase() === "none" ? { no_count: true } : { count: count || undefined }),
  };
  return { job: { job: "sort", input, table: { ...table, any_order: field("anyOrder").checked } }, deck };
}

/**
 * Clears every error, and shows the reply's beside the field that caused it.
 * @param {import("./planner.js").Reply} reply
 */
export function showError({ error, field: name }) {
  for (const place of document.querySelectorAll(".error")) place.textContent = "";
  for (const input of form.elements) input.ariaInvalid = null;
  if (!error) return;
  const place = name === "plan" ? byId("plan-error") : (document.getElementById(`${field("job").value}-${name}`) ?? byId("piles-error"));
  place.textContent = error[0].toUpperCase() + error.slice(1);
  place.closest("details")?.setAttribute("open", "");
  for (const input of form.querySelectorAll(`[aria-describedby="${place.id}"]`)) input.ariaInvalid = "true";
}
