// Keeps the screen on.
//
// The Wake Lock is for that, but plain HTTP has none, and a home-screen app before iOS 18.4 is granted one that does
// nothing. There, a transparent video plays over the page. Each browser stays awake only for some videos:
//
// | Browser | The video must                                          | By its source's     |
// |---------|---------------------------------------------------------|---------------------|
// | Chrome  | fill a fifth of the screen                              | `VideoWakeLock`     |
// | Firefox | have a sound track                                      | `HTMLVideoElement`  |
// | Safari  | have a sound track, and be neither muted nor set to loop | `shouldDisableSleep` |

import { BLANK_VIDEO } from "./blank-video.js";

/** Seconds at which the video goes back to its start, well before it would end. */
const REWIND_AT = 5;

/** Gives a way to ask for the lock, which says whether it is held. @type {(signal: AbortSignal) => () => Promise<boolean>} */
function byLock(signal) {
  /** @type {WakeLockSentinel | undefined} */
  let lock;
  signal.addEventListener("abort", () => lock?.release());
  return async () => {
    if ("standalone" in navigator && navigator.standalone === true) return false;
    if (!lock || lock.released) lock = await navigator.wakeLock?.request("screen").catch(() => undefined);
    if (signal.aborted) await lock?.release();
    return lock !== undefined;
  };
}

/** As `byLock`. @type {(signal: AbortSignal) => () => Promise<boolean>} */
function byVideo(signal) {
  const video = Object.assign(document.createElement("video"), { className: "awake", playsInline: true, disableRemotePlayback: true });
  video.setAttribute("aria-hidden", "true");
  video.addEventListener("timeupdate", () => video.currentTime > REWIND_AT && (video.currentTime = 0));
  signal.addEventListener("abort", () => video.remove());
  return async () => {
    if (signal.aborted) return true;
    // Only Safari has this. An ambient sound leaves the user's music playing, as a muted one does elsewhere.
    if ("audioSession" in navigator) Object.assign(Object(navigator.audioSession), { type: "ambient" });
    else video.muted = true;
    if (!video.isConnected) document.body.append(Object.assign(video, { src: BLANK_VIDEO }));
    // It is no refusal if the guide was left meanwhile.
    return video.play().then(
      () => true,
      () => signal.aborted,
    );
  };
}

/**
 * Keeps the screen on until `signal` aborts, and calls `warn` if it cannot. A browser stops both ways whenever
 * the page is hidden, and some allow them only after a tap.
 * @type {(signal: AbortSignal, warn: () => void) => void}
 */
export function keepAwake(signal, warn) {
  const [lock, play] = [byLock(signal), byVideo(signal)];
  const request = async () => document.hidden || (await lock()) || play();
  const requestAfterTap = async () => (await request()) || warn();
  document.addEventListener("visibilitychange", request, { signal });
  for (const event of ["click", "keyup"]) document.addEventListener(event, requestAfterTap, { signal });
  request();
}
