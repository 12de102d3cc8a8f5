// A finger on the table: a tap goes on or pauses, a hold makes hands-free wait, and a drag goes back.

import { update } from "../common/update.js";
import { dragBack, tap } from "./update.js";

/** Milliseconds after which a press is a hold. */
const HOLD = 350;
/** Milliseconds. Dealing by taps, a slow press is still a tap, but a finger that rests this long is not. */
const REST = 1000;
/** Pixels of drag for each move: more than a sloppy tap slides. */
const DRAG_STEP = 32;

/** @type {(guide: import("./state.d.ts").Guide, down: PointerEvent) => void} */
export function followPress(guide, down) {
  if (!down.isPrimary || down.button !== 0) return;
  const from = guide.mark;
  const pressedAt = performance.now();
  const pressed = new AbortController();
  let isDrag = false;
  /** @type {(type: "pointermove" | "pointerup" | "pointercancel", action: (event: PointerEvent) => void) => void} */
  const on = (type, action) =>
    document.addEventListener(type, (event) => event.pointerId === down.pointerId && update(() => action(event)), {
      signal: pressed.signal,
    });
  const release = () => {
    pressed.abort();
    guide.isHeld = false;
  };
  update(() => (guide.isHeld = guide.handsFree === "running"));
  on("pointermove", ({ clientX, clientY }) => {
    const moves = Math.trunc((down.clientY - clientY) / DRAG_STEP);
    isDrag ||= Math.hypot(down.clientX - clientX, down.clientY - clientY) >= DRAG_STEP;
    if (isDrag && (moves > 0 || guide.mark !== from)) dragBack(guide, from, Math.max(0, moves));
  });
  on("pointerup", () => {
    const wasWaiting = performance.now() - pressedAt >= (guide.isHeld ? HOLD : REST);
    release();
    if (!isDrag && !wasWaiting) tap(guide);
  });
  on("pointercancel", release);
}
