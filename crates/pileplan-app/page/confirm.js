// One slip of the thumb must not throw work away.

/** Milliseconds for which a button keeps asking. */
const ASKING = 5000;

/**
 * @param {HTMLElement} control The button that has just been pressed.
 * @param {string} question
 * @returns {boolean} Whether it was already asking `question`. If not, it now does for a while.
 */
export function isConfirmed(control, question) {
  if (control.textContent === question) return true;
  const { textContent, ariaLabel } = control;
  control.textContent = control.ariaLabel = question;
  setTimeout(() => {
    control.ariaLabel = ariaLabel;
    if (control.textContent === question) control.textContent = textContent;
  }, ASKING);
  return false;
}
