// Drops the taps and key presses that nobody meant, before any control sees them.

/** Milliseconds. A finger or a pedal that comes again sooner has bounced. The quickest dealing takes twice this. */
const BOUNCE = 150;
/** Milliseconds. Nobody reads a new screen and answers it sooner, so a second tap was meant for the old one. */
const DOUBLE_TAP = 450;
/** Pixels within which two taps are at the same spot: about a fingertip. */
const SAME_SPOT = 40;
/** These press a button, or step through a guide. Any other key is typing. */
const PRESSING_KEYS = /^( |Enter|Arrow.*|Page.*)$/;
/** A double tap selects a word in these, and keys move about in them. */
const FIELDS = "textarea, select, input:not([type=checkbox], [type=radio], [type=file])";

/** @typedef {{ key?: string, x: number, y: number }} Spot */

/**
 * @param {() => string} screen Names what is on show. It must differ whenever other controls have appeared.
 * @param {(event: Event) => boolean} [isTooSoon] Any further reason to drop one.
 */
export function guardTaps(screen, isTooSoon) {
  let last = { time: -Infinity, screen: "", spot: /** @type {Spot} */ ({ x: 0, y: 0 }) };
  let isPressDropped = false;

  /** @type {(event: Event, spot: Spot) => boolean} */
  const isUnmeant = (event, spot) => {
    const isTyping = event.target instanceof Element && event.target.matches(FIELDS) && !spot.key?.startsWith("Page");
    if (isTyping) return false;
    const time = performance.now();
    const isSameSpot = spot.key === last.spot.key && Math.hypot(spot.x - last.spot.x, spot.y - last.spot.y) < SAME_SPOT;
    const wait = screen() === last.screen ? BOUNCE : DOUBLE_TAP;
    if ((isSameSpot && time - last.time < wait) || isTooSoon?.(event)) return true;
    last = { time, screen: screen(), spot };
    return false;
  };
  /** @param {Event} event */
  const drop = (event) => {
    event.preventDefault();
    event.stopPropagation();
  };

  const first = { capture: true };
  document.addEventListener(
    "pointerdown",
    (event) => {
      isPressDropped = isUnmeant(event, { x: event.clientX, y: event.clientY });
      if (isPressDropped) drop(event);
    },
    first,
  );
  // A click from the keyboard or a screen reader has no detail, and no press before it.
  document.addEventListener("click", (event) => isPressDropped && event.detail > 0 && drop(event), first);
  document.addEventListener(
    "keydown",
    (event) => {
      if (PRESSING_KEYS.test(event.key) && !event.repeat && isUnmeant(event, { key: event.key, x: 0, y: 0 })) drop(event);
    },
    first,
  );
}
