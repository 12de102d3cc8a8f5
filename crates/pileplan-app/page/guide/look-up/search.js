// Finds a card from a few typed letters. `src/script/search.rs` follows the same rule on the same keys.

const [EXACT, AT_START, SOMEWHERE, NOWHERE] = [0, 1, 2, 3];

/**
 * @param {string} text
 * @param {[string, string][]} plainer
 * @returns {string} In lower case, without accents or leading zeros, and with single spaces.
 */
function foldText(text, plainer) {
  let folded = text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
  for (const [letter, spelling] of plainer) folded = folded.replaceAll(letter, spelling);
  return folded
    .replace(/(^|[^\d.])0+(?=\d)/g, "$1")
    .trim()
    .replace(/\s+/g, " ");
}

/**
 * @param {string} word
 * @returns {string} Without the size of the set, which cards print after their number: `2` for `2/184`.
 */
function withoutSetSize(word) {
  const [number] = word.split("/");
  return /\d/.test(number) ? number : word;
}

/**
 * A number must be there whole, so that 1 does not find 12. Any other word can be part of one.
 * @param {string} keys
 * @param {string} word
 * @param {boolean} isAnywhere Whether a number may follow letters, as in US137.
 * @returns {boolean}
 */
function holds(keys, word, isAnywhere) {
  if (!keys.includes(word)) return false;
  if (isAnywhere && keys.split(/\D/).includes(word)) return true;
  return (
    /\D/.test(word) || keys.split(/[^\p{Alphabetic}\p{N}]/u).some((key) => key.startsWith(word) && !/^\d/.test(key.slice(word.length)))
  );
}

/**
 * @param {string} keys
 * @param {string} typed
 * @param {boolean} isAnywhere
 * @returns {number}
 */
function fitOf(keys, typed, isAnywhere) {
  if (!typed.split(" ").every((word) => holds(keys, word, isAnywhere))) return NOWHERE;
  const rests = keys
    .split("\n")
    .filter((key) => key.startsWith(typed))
    .map((key) => key.slice(typed.length));
  // A set and a number name a card in full, though its label goes on.
  if (rests.some((rest) => rest === "" || (/\d$/.test(typed) && rest.startsWith(" ")))) return EXACT;
  return rests.length > 0 ? AT_START : SOMEWHERE;
}

/**
 * The cards of a screen whose keys hold every typed word, by their place in its list.
 * @param {import("../state.d.ts").Script} script
 * @param {{ cards: number[], moves: number[] }} screen
 * @param {string} text
 * @returns {{ matches: number[], chosen: number | undefined }} Best first, and the card that is surely meant.
 */
export function findCards(script, { cards, moves }, text) {
  const typed = foldText(text, script.plainer);
  let fits = cards.map((card) => fitOf(script.keys[card], typed, false));
  // As cards print it: `aer-002`, or `002/184`.
  const shorter = typed.split(/[ -]/).filter(Boolean).map(withoutSetSize).join(" ") || typed;
  for (const isAnywhere of [false, true]) {
    if (fits.every((fit) => fit === NOWHERE)) fits = cards.map((card) => fitOf(script.keys[card], shorter, isAnywhere));
  }
  const matches = [...cards.keys()].filter((entry) => fits[entry] !== NOWHERE).sort((a, b) => fits[a] - fits[b]);
  // Names that differ only in case or accents may still go to different piles.
  const exactPiles = new Set(matches.filter((entry) => fits[entry] === EXACT).map((entry) => moves[entry]));
  return { matches, chosen: matches.length === 1 || exactPiles.size === 1 ? matches[0] : undefined };
}

/**
 * The names that match in a step of a split. The best come first, and among equals those in the heap.
 * A card from another heap has pile 0.
 * @param {import("../state.d.ts").Script} script
 * @param {number[]} starts
 * @param {string} text
 * @returns {{ found: { card: number, pile: number }[], sure: number | undefined }} `sure` is the pile that is meant.
 */
export function locateCards(script, starts, text) {
  const cards = script.names.map((_, offset) => (starts[0] + offset) % script.names.length);
  const moves = cards.map((card) => starts.filter((start) => start <= card).length % starts.length);
  const { matches, chosen } = findCards(script, { cards, moves }, text);
  const found = matches.map((entry) => ({ card: cards[entry], pile: moves[entry] }));
  const agree = found.every(({ pile }) => pile === found[0].pile || pile === 0);
  return { found, sure: chosen !== undefined || agree ? found[0]?.pile : undefined };
}
