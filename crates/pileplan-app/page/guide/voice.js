// Says the piles aloud.

/** A little quicker than usual, so that "12 again" fits into a beat. */
const SPEECH_RATE = 1.25;

/** Other voices send their text to a server. An English one is best, since the words are. @returns {SpeechSynthesisVoice | undefined} */
export function localVoice() {
  const voices = window.speechSynthesis?.getVoices().filter(({ localService }) => localService) ?? [];
  const english = voices.filter(({ lang }) => lang.startsWith("en"));
  return english.find((voice) => voice.default) ?? english[0] ?? voices[0];
}

/** Takes the place of anything still unsaid, so that the voice never lags behind the screen. @type {(text: string) => void} */
export function speak(text) {
  const voice = localVoice();
  if (!voice) return;
  speechSynthesis.cancel();
  speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang, rate: SPEECH_RATE }));
}
