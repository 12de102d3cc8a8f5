//! Finds how many cards were dealt from what the dealer says of the piles, even if one answer is wrong.
//!
//! Say the moves are 2 1 3 3 2, and the last card is said to be the first on pile 3. That fits 3 cards.
//! But 4 cards contradict only the height, which one miscount would explain. So pile 3 is counted again.
//!
//! A count is accepted only if it fits every answer, and every other count contradicts at least two.
//! After one wrong answer the true count contradicts just that one, so no other can be accepted. The
//! page follows the same rule.

use std::collections::HashMap;

/// A count that contradicts so many answers cannot be explained by one mistake.
const RULED_OUT: usize = 2;

/// Something that the dealer says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    LastPile(u32),
    Total(usize),
    Height { pile: u32, height: usize },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Cards(usize),
    /// The height of this pile is needed.
    Ask(u32),
    Contradiction,
}

#[derive(Default)]
pub struct Tally {
    claims: Vec<Claim>,
}

pub fn height_after(moves: &[u32], pile: u32) -> usize {
    moves.iter().filter(|&&onto| onto == pile).count()
}

impl Tally {
    /// `moves` are those of the full deck.
    pub fn add(&mut self, moves: &[u32], claim: Claim) -> Verdict {
        self.claims.push(claim);
        if let Claim::LastPile(pile) = claim {
            return Verdict::Ask(pile);
        }
        let mut misses = self.misses(moves);
        if !misses.contains(&0) {
            // The last pile is easily forgotten, and a total added up wrong. The heights can do without.
            self.claims.retain(|claim| matches!(claim, Claim::Height { .. }));
            misses = self.misses(moves);
        }
        let counts = (1..).zip(misses);
        let Some((cards, _)) = counts.clone().find(|&(_, misses)| misses == 0) else {
            return Verdict::Contradiction;
        };
        let rivals = counts.filter(|&(other, misses)| other != cards && misses < RULED_OUT);
        let nearest =
            rivals.map(|(other, _)| other).min_by_key(|other: &usize| other.abs_diff(cards));
        let Some(rival) = nearest else { return Verdict::Cards(cards) };
        // The piles of the moves between the two counts tell them apart.
        let mut between = moves[rival.min(cards)..rival.max(cards)].to_vec();
        if rival < cards {
            between.reverse();
        }
        let least_counted = between.into_iter().min_by_key(|&pile| self.times_counted(pile));
        least_counted.map_or(Verdict::Contradiction, Verdict::Ask)
    }

    pub fn times_counted(&self, wanted: u32) -> usize {
        let is_of_it =
            |claim: &&Claim| matches!(claim, Claim::Height { pile, .. } if *pile == wanted);
        self.claims.iter().filter(is_of_it).count()
    }

    /// For each count from 1, how many of the answers it contradicts.
    fn misses(&self, moves: &[u32]) -> Vec<usize> {
        let mut heights: HashMap<u32, usize> = HashMap::new();
        let mut misses = Vec::with_capacity(moves.len());
        for (cards, &last) in (1..).zip(moves) {
            *heights.entry(last).or_default() += 1;
            let is_missed = |claim: &&Claim| match **claim {
                Claim::LastPile(pile) => pile != last,
                Claim::Total(total) => total != cards,
                Claim::Height { pile, height } => {
                    height != heights.get(&pile).copied().unwrap_or(0)
                }
            };
            misses.push(self.claims.iter().filter(is_missed).count());
        }
        misses
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PILES: u32 = 3;
    const MOVES: u32 = 6;
    /// The first answer, and each pile twice.
    const MOST_ANSWERS: usize = 1 + 2 * PILES as usize;

    /// How it ends for a dealer of so many `cards` who opens with `first`. With a `slip` of `(n, h)`,
    /// the height that is asked for nth, from 0, is given as h.
    fn outcome(moves: &[u32], cards: usize, first: Claim, slip: Option<(usize, usize)>) -> Verdict {
        let mut tally = Tally::default();
        let mut verdict = tally.add(moves, first);
        for asked in 0..=MOST_ANSWERS {
            let Verdict::Ask(pile) = verdict else { return verdict };
            let height = match slip {
                Some((when, height)) if when == asked => height,
                _ => height_after(&moves[..cards], pile),
            };
            verdict = tally.add(moves, Claim::Height { pile, height });
        }
        panic!("the questions do not end for {cards} of {moves:?}");
    }

    #[test]
    fn no_single_wrong_answer_gives_a_wrong_count() {
        for digits in 0..PILES.pow(MOVES) {
            let moves: Vec<u32> = (0..MOVES).map(|at| 1 + digits / PILES.pow(at) % PILES).collect();
            for cards in 1..=moves.len() {
                let right = Verdict::Cards(cards);
                // Whatever the first answer is, true heights put it right.
                let last_piles = moves.iter().copied().map(Claim::LastPile);
                for first in last_piles.chain((1..=moves.len()).map(Claim::Total)) {
                    assert_eq!(outcome(&moves, cards, first, None), right, "{moves:?} {first:?}");
                }
                for first in [Claim::LastPile(moves[cards - 1]), Claim::Total(cards)] {
                    for when in 0..MOST_ANSWERS {
                        for height in 0..=moves.len() {
                            let verdict = outcome(&moves, cards, first, Some((when, height)));
                            assert!(
                                verdict == right || verdict == Verdict::Contradiction,
                                "{cards} of {moves:?}, {first:?}, answer {when} as {height}: {verdict:?}"
                            );
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn a_pile_is_counted_twice_only_if_nothing_else_tells_two_counts_apart() {
        let asked_next = |moves: &[u32]| {
            let mut tally = Tally::default();
            tally.add(moves, Claim::LastPile(3));
            tally.add(moves, Claim::Height { pile: 3, height: 1 })
        };
        assert_eq!(asked_next(&[2, 1, 3, 3, 2]), Verdict::Ask(3));
        assert_eq!(asked_next(&[2, 1, 3, 2, 3]), Verdict::Ask(2));
    }
}
