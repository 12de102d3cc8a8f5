// Reads the list that an earlier release stored, with each field under its own name.

import { stored } from "../common/storage.js";

/** The headings that have a game's order, in lower case and without accents. */
const OF_A_GAME = /rarity|colou?r|condition|^(seltenheit|rarete|rareza|rarita|raridade|farbe|couleur|zustand|etat|estado)$/;

const [first, second] = ["1", "2"].map((version) => stored("pileplan:list", `pileplan-list/${version}`));

/**
 * The first format sorted rarities, colours and conditions by the alphabet. So "Rarity:desc" is now "Rarity:text:desc".
 * @type {(key: string) => string}
 */
function withSameMeaning(key) {
  const [, name, direction = ""] = /^([^:]*)(:\s*(?:asc|desc)\s*)?$/i.exec(key) ?? [];
  const plain = name
    ?.normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
  return plain && OF_A_GAME.test(plain) ? `${name.trim()}:text${direction}` : key;
}

/** @returns {Record<string, any>} Its values, as they would be stored now. */
export function earlierSort() {
  const values = { ...first.read(), ...second.read() };
  const { list, last, about, anyOrder, freeOrder, method, where, rows, order, locale, header, separator, count } = values;
  const by = first.read().by?.split(",").map(withSameMeaning).join(",") ?? values.by;
  const counting = String(count).trim().toLowerCase() === "none" ? { no_count: true } : { count };
  const options = {
    by,
    where,
    rows,
    order,
    locale,
    header,
    separator,
    read_as: values.readAs,
    blank_count: values.blankCount,
    ...counting,
  };
  const source = (last && "numbers") || (about && "names") || "list";
  return { source, last, about, method, pasted: { text: list, options, freeOrder, isAsListed: anyOrder === "listed" } };
}

export function forgetEarlierSort() {
  first.remove();
  second.remove();
}
