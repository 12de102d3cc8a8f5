// Finds how many cards were dealt from what the dealer says of the piles, even if one answer is wrong.
// The command's `terminal/tally.rs` follows the same rule, and explains it.

/** @import { Claim } from "../state.d.ts" */

/** A count that contradicts so many answers cannot be explained by one mistake. */
const RULED_OUT = 2;

/** @type {(claims: Claim[], pile: number) => number} */
export const timesCounted = (claims, pile) => claims.filter((claim) => "pile" in claim && claim.pile === pile).length;

/** For each count from 0, how many of the `claims` it contradicts. @type {(moves: number[], claims: Claim[]) => number[]} */
function missesOf(moves, claims) {
  const heights = new Map();
  return [0, ...moves].map((last, cards) => {
    heights.set(last, (heights.get(last) ?? 0) + 1);
    /** @param {Claim} claim */
    const fits = (claim) => {
      if ("pile" in claim) return claim.height === (heights.get(claim.pile) ?? 0);
      return "total" in claim ? claim.total === cards : claim.lastPile === last;
    };
    return claims.filter((claim) => !fits(claim)).length;
  });
}

/**
 * The count that fits best, and the pile whose height is needed to be sure of it, if any. Nothing if no count fits.
 * @type {(moves: number[], claims: Claim[]) => { cards: number, pile?: number } | undefined}
 */
export function verdictOf(moves, claims) {
  const heights = claims.filter((claim) => "pile" in claim);
  let misses = missesOf(moves, claims);
  // The last pile is easily forgotten, and a total added up wrong. The heights can do without.
  if (!misses.includes(0)) misses = missesOf(moves, heights);
  const cards = misses.indexOf(0);
  if (cards < 0) return undefined;
  const rivals = [...misses.keys()].filter((other) => other !== cards && misses[other] < RULED_OUT);
  const rival = rivals.sort((one, other) => Math.abs(one - cards) - Math.abs(other - cards)).at(0);
  if (rival === undefined) return { cards };
  // The piles of the moves between the two counts tell them apart.
  const between = rival < cards ? moves.slice(rival, cards).reverse() : moves.slice(cards, rival);
  return { cards, pile: between.reduce((least, pile) => (timesCounted(claims, pile) < timesCounted(claims, least) ? pile : least)) };
}
