// The first screen's form: what it asks for, and where its errors go.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** What to type as the quantity column where there is none. */
const NO_COUNT = "none";
/** Far more than anyone sorts by hand, and few enough to list at once. */
const MOST_NUMBERED = 100_000;
/** Seconds. Even piles are a comfort, and a proof that none are more even is not worth a wait. */
const EVENING = 1;

export const form = /** @type {HTMLFormElement} */ (byId("form"));

/**
 * @param {string} name
 * @returns {HTMLInputElement}
 */
export function field(name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/** @returns {boolean} Whether the form asks for a split. */
function isSplit() {
  return field("job").value === "sort" && field("anyOrder").checked && field("method").value === "split";
}

/**
 * @param {string} name
 * @param {boolean} shown
 */
function showField(name, shown) {
  field(name).closest("label")?.toggleAttribute("hidden", !shown);
}

/** Shows only the fields that the current choices need. */
export function arrange() {
  for (const section of form.querySelectorAll("section")) {
    section.hidden = (section.dataset.job ?? field("job").value) !== field("job").value;
  }
  byId("unknown").hidden = !field("anyOrder").checked;
  byId("hand-hint").hidden = !isSplit();
  showField("hand", isSplit());
  for (const name of ["kind", "even", "maxHeight"]) showField(name, !isSplit());
  byId("heights").hidden = isSplit();
  showField("freeOrder", !field("anyOrder").checked);
  showField("by", field("last").value === "");
  for (const size of form.querySelectorAll(".sizes button")) {
    size.ariaPressed = String(size.getAttribute("value") === field("cards").value);
  }
}

/**
 * The options in the fields on show, which `data-option` names, and what the form calls each.
 * @returns {Required<Pick<import("./planner.js").Job, "options" | "labels">>}
 */
function gather() {
  /** @type {ReturnType<typeof gather>} */
  const { options, labels } = { options: {}, labels: {} };
  /** @type {NodeListOf<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>} */
  const inputs = form.querySelectorAll("section:not([hidden]) label:not([hidden]) [data-option]");
  for (const input of inputs) {
    const option = input.dataset.option ?? "";
    const texts = [...(input.closest("label")?.childNodes ?? [])].filter((node) => node instanceof Text);
    labels[option] = { name: `“${texts.map((text) => text.data).join("").trim()}”` };
    if (input instanceof HTMLSelectElement) {
      labels[option].values = Object.fromEntries([...input.options].map(({ value, text }) => [value, text]));
    }
    if (input instanceof HTMLInputElement && input.type === "checkbox") options[option] = input.checked;
    else if (input instanceof HTMLTextAreaElement) options[option] = input.value.split("\n").filter((line) => line.trim());
    // A number field hides what it cannot read, and the planner must not take that for a blank.
    else if (input.validity.badInput) options[option] = "this text";
    else if (input.value.trim()) options[option] = input.type === "number" ? Number(input.value) : input.value.trim();
  }
  // One field serves for both of these.
  if (labels.count) labels.no_count = { name: `type “${NO_COUNT}” there` };
  if (String(options.count).toLowerCase() === NO_COUNT) {
    delete options.count;
    options.no_count = true;
  }
  if (options.even && !options.max_height && options.kind !== "choice") options.time_limit = EVENING;
  return { options, labels };
}

/**
 * @param {string} text
 * @returns {Blob | undefined}
 */
function blob(text) {
  return text.trim() ? new Blob([text]) : undefined;
}

/**
 * @param {"from" | "to"} side
 * @returns {HTMLOptionElement}
 */
export function chosenOrder(side) {
  return /** @type {HTMLOptionElement} */ (field(side).querySelector("option:checked"));
}

/** @returns {import("./planner.js").Task | undefined} A first look at the file or list to be sorted, if there is one. */
export function inspection() {
  const deck = field("file").files?.[0] ?? blob(field("list").value);
  const { sheet, read_as } = gather().options;
  return deck && { job: { job: "inspect", options: { sheet, read_as } }, deck };
}

/** @returns {string} What to call the job that the form describes, unless it is a shuffle. */
export function jobName() {
  if (field("job").value === "stack") return field("to").value === "typed" ? "Stack a deck" : `Stack: ${chosenOrder("to").text}`;
  return field("file").files?.[0]?.name ?? (field("last").value ? `Cards 1 to ${field("last").value}` : "Sort a list");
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
    if (preview && field(name).value === "" && !field(name).validity.badInput) return { summary: `How many ${name}?` };
    if (!Number.isInteger(value) || value < 1 || value > 20_000_000) {
      return { error: "Give a whole number from 1 to 20,000,000.", fields: [name] };
    }
  }
  const { options, labels } = gather();
  if (job === "shuffle") {
    return { job: { job: preview ? "forecast" : "shuffle", cards: field("cards").valueAsNumber, options, labels } };
  }
  if (job === "stack") {
    const [deck, target] = /** @type {const} */ (["from", "to"]).map((side) => {
      const { value, dataset } = chosenOrder(side);
      return blob(value === "typed" ? field(`${side}Cards`).value : (dataset.cards ?? value));
    });
    const anyOrder = field("from").value === "";
    if (!target || (!deck && !anyOrder)) return { summary: "Tap or type the cards, top card first." };
    return { job: { job: "sort", options: { ...options, any_order: anyOrder }, labels }, deck, target };
  }
  const last = Number(field("last").value);
  if (!Number.isInteger(last) || last < 0 || last > MOST_NUMBERED) {
    return { error: `Give a whole number from 1 to ${MOST_NUMBERED.toLocaleString("en")}.`, fields: ["last"] };
  }
  const numbers = Array.from({ length: last }, (_, index) => index + 1).join("\n");
  const deck = field("file").files?.[0] ?? blob(field("list").value) ?? blob(numbers);
  if (!deck) return { summary: "Choose a file, or paste a list." };
  if (isSplit()) delete options.any_order;
  labels.split = options.any_order ? { name: "“By ranges” under “Method”" } : labels.any_order;
  return { job: { job: isSplit() ? "split" : "sort", options, labels }, deck };
}

/**
 * Clears every error, and shows the reply's beside the field that caused it.
 * @param {import("./planner.js").Reply} reply
 * @param {boolean} [isPending] Whether it is about text that is still being typed, and so only a hint.
 */
export function showError({ error, fields = [] }, isPending = false) {
  for (const place of document.querySelectorAll(".error")) place.textContent = "";
  for (const input of form.elements) input.ariaInvalid = null;
  if (!error) return;
  const ids = fields.flatMap((name) => [`${field("job").value}-${name}`, `${name}-error`]);
  const place = ids.map((id) => document.getElementById(id)).find(Boolean) ?? byId("piles-error");
  place.textContent = error[0].toUpperCase() + error.slice(1);
  place.closest("details")?.setAttribute("open", "");
  place.classList.toggle("pending", isPending);
  if (isPending) return;
  for (const input of form.querySelectorAll(`[aria-describedby~="${place.id}"]`)) input.ariaInvalid = "true";
}
