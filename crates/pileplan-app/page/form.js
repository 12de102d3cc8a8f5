// The first screen's form: its fields, and which of them are on show.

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

/** Tells the form that a field was set by the page. */
export function announceChange() {
  form.dispatchEvent(new Event("input"));
}

/**
 * @param {"from" | "to"} side
 * @returns {HTMLOptionElement}
 */
export function chosenOrder(side) {
  return /** @type {HTMLOptionElement} */ (field(side).querySelector("option:checked"));
}

/**
 * @param {"from" | "to"} side
 * @returns {string} The name of a built-in order, or its cards.
 */
export function orderText(side) {
  const { value, dataset } = chosenOrder(side);
  return value === "typed" ? field(`${side}Cards`).value : (dataset.cards ?? value);
}

/**
 * @param {Element} control
 * @returns {string} The words of its label.
 */
export function captionOf(control) {
  const texts = [...(control.closest("label")?.childNodes ?? [])].filter((node) => node instanceof Text);
  return texts.map((text) => text.data).join("").trim();
}

/** @returns {boolean} Whether there is a file or a pasted list to sort. */
function hasListing() {
  return field("file").value !== "" || field("list").value.trim() !== "";
}

/** @returns {boolean} Whether the cards to sort are names of which there is only a rough count. */
export function isUnlisted() {
  return field("about").value !== "" || field("about").validity.badInput;
}

/** @returns {boolean} Whether the user has said how the cards lie, so that the plan may rely on it. */
export function isOrderKnown() {
  switch (field("job").value) {
    case "stack": return field("from").value !== "";
    case "sort": return hasListing() && field("anyOrder").value === "listed";
    default: return false;
  }
}

/** @returns {boolean} Whether the form asks for a split. */
export function isSplit() {
  return field("job").value === "sort" && !isOrderKnown() && (isUnlisted() || field("method").value === "split");
}

/** @returns {boolean} Whether the form asks for hands, which need no choice of table. */
export function isHands() {
  return field("job").value === "shuffle" && field("dealHands").checked;
}

/**
 * @param {string} name
 * @param {boolean} shown
 */
function showField(name, shown) {
  field(name).closest("label")?.toggleAttribute("hidden", !shown);
}

/** @param {Element} fold Names its fields that have a value, so that none works unseen while it is shut. */
function showFieldsInUse(fold) {
  const controls = /** @type {HTMLInputElement[]} */ ([...fold.querySelectorAll("label:not([hidden]) [data-option]")]);
  const inUse = controls.filter(({ value }) => value.trim() !== "").map(captionOf);
  fold.querySelector("summary b")?.replaceChildren(inUse.length > 0 ? `(in use: ${inUse.join(", ")})` : "");
}

/** Shows only the fields that the current choices need. */
export function arrange() {
  const job = field("job").value;
  for (const section of form.querySelectorAll("section")) {
    section.hidden = (section.dataset.job ?? job) !== job;
  }
  byId("hands").hidden = !isHands();
  byId("deck-naming").hidden = job !== "shuffle";

  byId("lie").hidden = !hasListing();
  byId("unknown").hidden = isOrderKnown();
  showField("hand", isSplit());
  showField("freeOrder", isOrderKnown());
  showField("method", !isUnlisted());
  const isRead = field("last").value === "" && !isUnlisted();
  showField("by", isRead);
  // Only a file has these.
  for (const name of ["sheet", "encoding"]) showField(name, field("list").value === "");
  for (const fold of form.querySelectorAll(".reading")) {
    fold.toggleAttribute("hidden", !isRead);
    showFieldsInUse(fold);
  }

  byId("table").hidden = isHands();
  showField("kind", !isSplit());
  byId("heights").hidden = isSplit() || isHands();
}
