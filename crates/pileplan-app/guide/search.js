// Finds a card from a few typed letters. `src/script/search.rs` follows the same rule on the same keys.

const [EXACT, AT_START, SOMEWHERE, NOWHERE] = [0, 1, 2, 3];

/**
 * @param {string} text
 * @param {[string, string][]} plainer
 * @returns {string} In lower case, without accents, and with single spaces.
 */
function foldText(text, plainer) {
  let folded = text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  for (const [letter, spelling] of plainer) folded = folded.replaceAll(letter, spelling);
  return folded.trim().replace(/\s+/g, " ");
}

/**
 * The cards of a screen whose keys hold every typed word, by their place in its list.
 * @param {import("./script.js").Script} script
 * @param {{ cards: number[], moves: number[] }} screen
 * @param {string} text
 * @returns {{ matches: number[], chosen: number | undefined }} Best first, and the card that is surely meant.
 */
export function findCards(script, { cards, moves }, text) {
  const typed = foldText(text, script.plainer);
  const words = typed.split(" ");
  const fits = cards.map((card) => {
    const keys = script.keys[card];
    if (!words.every((word) => keys.includes(word))) return NOWHERE;
    const spellings = keys.split("\n");
    if (spellings.includes(typed)) return EXACT;
    return spellings.some((key) => key.startsWith(typed)) ? AT_START : SOMEWHERE;
  });
  const matches = [...cards.keys()].filter((entry) => fits[entry] !== NOWHERE).sort((a, b) => fits[a] - fits[b]);
  // Names that differ only in case or accents may still go to different piles.
  const exactPiles = new Set(matches.filter((entry) => fits[entry] === EXACT).map((entry) => moves[entry]));
  return { matches, chosen: matches.length === 1 || exactPiles.size === 1 ? matches[0] : undefined };
}

/**
 * The names that match in a step of a split. The best come first, and among equals those in the heap.
 * A card from another heap has pile 0.
 * @param {import("./script.js").Script} script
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
