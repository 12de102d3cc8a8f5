// Drops the taps and key presses that nobody meant, before any control sees them.

/** Milliseconds. A finger or a pedal that comes again sooner has bounced. The quickest dealing takes twice this. */
const BOUNCE = 150;
/** Milliseconds. The same, counted from the end of a press, since a slow one bounces as it lifts. */
const REBOUND = 100;
/** Milliseconds. Nobody reads a new screen and answers it sooner, so a second tap was meant for the old one. */
const DOUBLE_TAP = 450;
/** Pixels within which two taps are at the same spot: about a fingertip. */
const SAME_SPOT = 40;
/** These press a button, or step through a guide. Any other key is typing. */
const PRESSING_KEYS = /^( |Enter|Arrow.*|Page.*|p)$/;
/** A double tap selects a word in these, and keys move about in them. */
const FIELDS = "textarea, select, input:not([type=checkbox], [type=radio], [type=file])";

/** @typedef {{ key?: string, x: number, y: number }} Spot */

/**
 * @param {() => string} screen Names what is on show. It must differ whenever other controls have appeared.
 * @param {(event: Event) => boolean} [isTooSoon] Any further reason to drop one.
 */
export function guardTaps(screen, isTooSoon) {
  let last = { pressed: -Infinity, lifted: -Infinity, screen: "", spot: /** @type {Spot} */ ({ x: 0, y: 0 }) };
  let isPressDropped = false;

  /** @type {(event: Event, spot: Spot) => boolean} */
  const isUnmeant = (event, spot) => {
    const time = performance.now();
    const isTyping = event.target instanceof Element && event.target.matches(FIELDS) && !spot.key?.startsWith("Page");
    const isSameSpot = spot.key === last.spot.key && Math.hypot(spot.x - last.spot.x, spot.y - last.spot.y) < SAME_SPOT;
    const isQuick = time - last.pressed < (screen() === last.screen ? BOUNCE : DOUBLE_TAP) || time - last.lifted < REBOUND;
    if (!isTyping && ((isSameSpot && isQuick) || isTooSoon?.(event))) return true;
    // Typing is noted too, since Enter in a field can bounce onto the next screen.
    last = { pressed: time, lifted: -Infinity, screen: screen(), spot };
    return false;
  };
  /** @param {Event} event */
  const drop = (event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  /** @type {(event: Event, spot: Spot) => void} */
  const press = (event, spot) => {
    isPressDropped = isUnmeant(event, spot);
    if (isPressDropped) drop(event);
  };
  const lift = () => {
    if (!isPressDropped) last.lifted = performance.now();
  };
  /** @param {KeyboardEvent} event */
  const pressKey = (event) => {
    if (PRESSING_KEYS.test(event.key) && !event.repeat) press(event, { key: event.key, x: 0, y: 0 });
  };
  /** A finger's click goes to whatever has appeared under it. One from a key or a screen reader has no detail. @param {MouseEvent} event */
  const click = (event) => {
    if (event.detail > 0 && (isPressDropped || isTooSoon?.(event))) drop(event);
  };

  const first = { capture: true };
  document.addEventListener("pointerdown", (event) => press(event, { x: event.clientX, y: event.clientY }), first);
  document.addEventListener("keydown", pressKey, first);
  document.addEventListener("pointerup", lift, first);
  document.addEventListener("keyup", lift, first);
  document.addEventListener("click", click, first);
}
