// The page's one loop: an event changes the state, and then everything follows from the state.
//
//   event --> update(change) --> draw: start or stop what runs beside the page, and render

let draw = () => {};
let isDrawing = false;
let isStale = false;
/** @type {(() => void)[]} */
const waiting = [];

/** @type {(change?: () => unknown) => void} */
export function update(change) {
  change?.();
  isStale = true;
  // Rendering can fire an event, as when it removes the field that has the focus.
  if (isDrawing) return;
  isDrawing = true;
  try {
    while (isStale) {
      isStale = false;
      draw();
    }
  } finally {
    isDrawing = false;
  }
  for (const action of waiting.splice(0)) action();
}

/** Draws now, and after every change. @type {(drawState: () => void) => void} */
export function keepDrawing(drawState) {
  draw = drawState;
  update();
}

/** For what needs the new elements, such as moving the focus. @type {(action: () => void) => void} */
export function afterDrawing(action) {
  waiting.push(action);
}

/**
 * A function that runs `work` only if its arguments differ from the last ones. Otherwise it gives the last result.
 * It may be given more arguments than `work` takes, only to be compared.
 * @template {unknown[]} Arguments, Result
 * @param {(...values: Arguments) => Result} work
 * @returns {(...values: [...Arguments, ...unknown[]]) => Result}
 */
export function onChange(work) {
  /** @type {{ values: unknown[], result: Result } | undefined} */
  let last;
  return (...values) => {
    const isSame = last && values.every((value, index) => value === last?.values[index]);
    if (!last || !isSame) last = { values, result: Reflect.apply(work, undefined, values) };
    return last.result;
  };
}
