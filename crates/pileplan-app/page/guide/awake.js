// Keeps the screen on, or says that it cannot.

import { button, html } from "./dom.js";

const MAY_SLEEP = "This browser may let the screen sleep. Turn off auto-lock in your device’s settings.";
/** Before this version of iOS, an app on the home screen is granted the lock, which then does nothing. */
const FIRST_WAKEFUL_IOS = { major: 18, minor: 4 };

/** Once read, the warning is not shown again for each new shuffle. */
let isSleepWarningRead = false;

/** @returns {boolean} Whether a lock would be granted in vain. An iPad names no version, so it is doubted. */
function isLockInVain() {
  const isOnHomeScreen = "standalone" in navigator && navigator.standalone === true;
  if (!isOnHomeScreen) return false;
  const version = /OS (\d+)_(\d+)/.exec(navigator.userAgent);
  if (!version) return true;
  const major = Number(version[1]);
  const minor = Number(version[2]);
  return major < FIRST_WAKEFUL_IOS.major || (major === FIRST_WAKEFUL_IOS.major && minor < FIRST_WAKEFUL_IOS.minor);
}

/**
 * Keeps the screen on until `signal` aborts. A browser drops the lock whenever the page is hidden,
 * and some grant it only after a tap.
 * @param {AbortSignal} signal
 * @returns {HTMLElement} A warning, which shows itself if the screen cannot be kept on.
 */
export function keepAwake(signal) {
  const dismiss = button("OK", {}, () => {
    isSleepWarningRead = true;
    warning.hidden = true;
  });
  const warning = html("p", { class: "warning banner sleepy", role: "status", hidden: true }, html("span", {}, MAY_SLEEP), dismiss);
  const warn = () => (warning.hidden = isSleepWarningRead);
  if (!navigator.wakeLock || isLockInVain()) warn();
  if (!navigator.wakeLock) return warning;

  /** @type {WakeLockSentinel | undefined} */
  let lock;
  /** @returns {Promise<boolean>} Whether the lock is held. */
  const request = async () => {
    if (lock && !lock.released) return true;
    lock = await navigator.wakeLock.request("screen").catch(() => undefined);
    if (signal.aborted) await lock?.release();
    return lock !== undefined;
  };
  const requestAfterTap = async () => {
    const isHeld = await request();
    if (!isHeld && !document.hidden) warn();
  };
  document.addEventListener("visibilitychange", request, { signal });
  for (const event of ["click", "keyup"]) document.addEventListener(event, requestAfterTap, { signal });
  signal.addEventListener("abort", () => lock?.release());
  request();
  return warning;
}
