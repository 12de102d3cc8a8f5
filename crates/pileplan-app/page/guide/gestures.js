// Tells a tap from a hold and a drag.

/** Milliseconds after which a press is a hold. */
const HOLD = 350;
/** Pixels of drag for each move: more than a sloppy tap slides. */
const DRAG_STEP = 32;

/**
 * What to do during one press. `drag` gets how many moves it has been pulled up, and `release` how it ended.
 * @typedef {{ drag(moves: number): void, release(as: "tap" | "hold" | "drag" | "lost"): void }} Press
 */

/**
 * @param {HTMLElement} element
 * @param {() => Press | undefined} begin Returns nothing to leave this press to the browser.
 */
export function onPress(element, begin) {
  element.addEventListener("pointerdown", (down) => {
    const press = down.isPrimary && down.button === 0 ? begin() : undefined;
    if (!press) return;
    const [pressed, since] = [new AbortController(), down.timeStamp];
    let [pulled, isDrag] = [0, false];
    /** @type {(type: "pointermove" | "pointerup" | "pointercancel", action: (event: PointerEvent) => void) => void} */
    const on = (type, action) => element.addEventListener(type, (event) => event.pointerId === down.pointerId && action(event), { signal: pressed.signal });
    /** @type {Press["release"]} */
    const release = (as) => {
      pressed.abort();
      press.release(as);
    };
    element.setPointerCapture(down.pointerId);
    on("pointermove", ({ clientY }) => {
      const moves = Math.trunc((down.clientY - clientY) / DRAG_STEP);
      isDrag ||= moves !== 0;
      if (Math.max(0, moves) !== pulled) press.drag((pulled = Math.max(0, moves)));
    });
    on("pointerup", ({ timeStamp }) => release(isDrag ? "drag" : timeStamp - since < HOLD ? "tap" : "hold"));
    on("pointercancel", () => release("lost"));
  });
}
