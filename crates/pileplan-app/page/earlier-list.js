// Reads a list that an earlier release stored.

import { stored } from "./storage.js";

/** The headings that have a game's order, in lower case and without accents. */
const OF_A_GAME = /rarity|colou?r|condition|^(seltenheit|rarete|rareza|rarita|raridade|farbe|couleur|zustand|etat|estado)$/;

export const earlierList = stored("pileplan:list", "pileplan-list/1");

/**
 * That release sorted rarities, colours and conditions by the alphabet, unless an ending said otherwise.
 * @param {string} key Such as "Rarity:desc".
 * @returns {string} The key that means the same now, such as "Rarity:text:desc".
 */
function withSameMeaning(key) {
  const [, name, direction = ""] = /^([^:]*)(:\s*(?:asc|desc)\s*)?$/i.exec(key) ?? [];
  const plain = name?.normalize("NFD").toLowerCase().replace(/[^a-z]/g, "");
  return plain && OF_A_GAME.test(plain) ? `${name.trim()}:text${direction}` : key;
}

/** @returns {Record<string, unknown>} Its values, as they would be stored now. */
export function readEarlierList() {
  const values = earlierList.read();
  return { ...values, by: String(values.by ?? "").split(",").map(withSameMeaning).join(",") };
}
