// The bar with the summary and the Start button. It stays in reach, unless it would crowd out the form.

import { byId, field } from "./form.js";

/** The share of the window that the bar may cover. Large text goes past it. */
const MOST_COVERED = 0.35;
/** Pixels. In a lower window, as on a phone on its side, the bar would hide every field and so seem to be all there is. */
const LOWEST_WINDOW = 480;

export function placeBar() {
  const bar = byId("starting");
  const hasRoom = window.innerHeight >= LOWEST_WINDOW && bar.offsetHeight <= MOST_COVERED * window.innerHeight;
  // The way to sorting a file leads past the question of its order, and the notes on how it was read.
  const isPinned = field("job").value !== "sort" && hasRoom;
  bar.classList.toggle("pinned", isPinned);
  // A field that gets the focus is then scrolled clear of it.
  document.documentElement.style.scrollPaddingBottom = isPinned ? `${bar.offsetHeight}px` : "";
}

export function watchBar() {
  new ResizeObserver(placeBar).observe(byId("starting"));
  window.addEventListener("resize", placeBar);
}
