// The bar with the summary and the Start button. It stays in reach, unless it would crowd out the form.

import { byId, field } from "./form.js";

/** The share of the window that the bar may cover. Large text or a phone on its side goes past it. */
const MOST_COVERED = 0.35;

export function placeBar() {
  const bar = byId("starting");
  // The way to sorting a file leads past the question of its order, and the notes on how it was read.
  const isPinned = field("job").value !== "sort" && bar.offsetHeight <= MOST_COVERED * window.innerHeight;
  bar.classList.toggle("pinned", isPinned);
  // A field that gets the focus is then scrolled clear of it.
  document.documentElement.style.scrollPaddingBottom = isPinned ? `${bar.offsetHeight}px` : "";
}

export function watchBar() {
  new ResizeObserver(placeBar).observe(byId("starting"));
  window.addEventListener("resize", placeBar);
}
