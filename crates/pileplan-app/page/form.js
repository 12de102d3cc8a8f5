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
  showField("by", field("last").value === "" && !isUnlisted());

  byId("table").hidden = isHands();
  showField("kind", !isSplit());
  byId("heights").hidden = isSplit() || isHands();
}
