// Keeps the screen on.

/** Before this version of iOS, an app on the home screen is granted the lock, which then does nothing. */
const FIRST_WAKEFUL_IOS = { major: 18, minor: 4 };

/** Whether a lock would be granted in vain. An iPad names no version, so it is doubted. @returns {boolean} */
function isLockInVain() {
  if (!("standalone" in navigator && navigator.standalone === true)) return false;
  const [, major = 0, minor = 0] = (/OS (\d+)_(\d+)/.exec(navigator.userAgent) ?? []).map(Number);
  return major < FIRST_WAKEFUL_IOS.major || (major === FIRST_WAKEFUL_IOS.major && minor < FIRST_WAKEFUL_IOS.minor);
}

/**
 * Keeps the screen on until `signal` aborts, and calls `warn` if it cannot. A browser drops the lock whenever
 * the page is hidden, and some grant it only after a tap.
 * @type {(signal: AbortSignal, warn: () => void) => void}
 */
export function keepAwake(signal, warn) {
  if (!navigator.wakeLock || isLockInVain()) warn();
  if (!navigator.wakeLock) return;
  /** @type {WakeLockSentinel | undefined} */
  let lock;
  const request = async () => {
    if (lock && !lock.released) return;
    lock = await navigator.wakeLock.request("screen").catch(() => undefined);
    if (signal.aborted) await lock?.release();
  };
  const requestAfterTap = async () => {
    await request();
    if (!lock && !document.hidden) warn();
  };
  document.addEventListener("visibilitychange", request, { signal });
  for (const event of ["click", "keyup"]) document.addEventListener(event, requestAfterTap, { signal });
  signal.addEventListener("abort", () => lock?.release());
  request();
}
