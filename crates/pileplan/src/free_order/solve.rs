//! Finds an order of the groups that fits a word of virtual piles.
//!
//! The deck `B A B A` needs two queues to end as `A A B B`, and two to end as `B B A A`. The deck
//! `B B A A` needs two for the first order and one for the second, so the order matters.

use super::improve::good_order;
use super::scan_point::Scanner;
use super::subsets::{MOST_GROUPS, best_order};
use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::model::deck::Deck;
use crate::model::groups::{Groups, invert, pick};
use crate::model::table::Kind;

/// With no more groups than this, the exact method is as quick as the local search.
const FEW_GROUPS: usize = 16;
/// The local search may take half of the time, so that some is left for the exact method.
const LOCAL_AND_EXACT: usize = 2;

pub(crate) struct FreeOrder<'a> {
    deck: &'a Deck,
    groups: Groups,
    /// No order needs fewer virtual piles, of any types.
    pub(crate) least_piles: usize,
    /// What is known for a word of one kind, by `Kind`. It serves for every length of the word.
    uniform: [Option<Known>; 3],
}

/// The best order found for a word.
struct Known {
    order: Vec<usize>,
    piles: usize,
    quality: Quality,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Quality {
    /// The search stopped at an order that was good enough.
    Enough,
    /// The local search could do no better.
    Stuck,
    /// No order needs fewer piles.
    Best,
}

impl<'a> FreeOrder<'a> {
    pub(crate) fn new(deck: &'a Deck) -> Self {
        let groups = Groups::new(&deck.ranks);
        // Of some groups that all span one place in the deck, a pile holds at most one whole, and each
        // of the others takes up the joint between two piles.
        let least_piles = most_overlapping(deck, &groups) / 2 + 1;
        Self { deck, groups, least_piles, uniform: [None, None, None] }
    }

    /// The deck, ranked in an order that `word` can sort when each choice is free.
    pub(crate) fn fit(&mut self, word: &[Kind], clock: &Clock) -> Answer<Deck> {
        if word.len() < self.least_piles {
            return Answer::Impossible;
        }
        if word.iter().any(|&kind| kind != word[0]) {
            return self.answer(&self.search(word, clock), word.len());
        }
        let known = match self.uniform[word[0] as usize].take() {
            Some(known) if known.piles <= word.len() || known.quality != Quality::Enough => known,
            _ => self.search(word, &clock.without_turn()),
        };
        let answer = self.answer(&known, word.len());
        self.uniform[word[0] as usize] = Some(known);
        answer
    }

    fn answer(&self, known: &Known, piles: usize) -> Answer<Deck> {
        if known.piles <= piles {
            let order: Vec<u32> = known.order.iter().map(|&group| group as u32).collect();
            Answer::Found(Deck::from_dense(pick(&invert(&order), &self.deck.ranks)))
        } else if known.quality == Quality::Best {
            Answer::Impossible
        } else {
            Answer::Undecided
        }
    }

    fn search(&self, word: &[Kind], clock: &Clock) -> Known {
        let groups = self.groups.len();
        // An order that does not fit runs on past the word, onto more piles of its last kind.
        let mut long_word = word.to_vec();
        long_word.resize(groups + 1, word[word.len() - 1]);
        let scanner = Scanner { groups: &self.groups, word: &long_word };
        let exactly = || {
            let order = best_order(&scanner, clock).ok()?;
            Some(Known { piles: scanner.piles_for(&order), order, quality: Quality::Best })
        };
        if groups <= FEW_GROUPS
            && let Some(best) = exactly()
        {
            return best;
        }
        let order = good_order(&scanner, word.len(), &clock.part(LOCAL_AND_EXACT));
        let piles = scanner.piles_for(&order);
        if piles <= word.len() {
            return Known { order, piles, quality: Quality::Enough };
        }
        let best = if groups <= MOST_GROUPS { exactly() } else { None };
        best.unwrap_or(Known { order, piles, quality: Quality::Stuck })
    }
}

/// The most groups that have cards on both sides of one place in the deck, or at it.
fn most_overlapping(deck: &Deck, groups: &Groups) -> usize {
    let mut open = 0;
    let mut most = 0;
    for (position, &rank) in (0..).zip(&deck.ranks) {
        let cards = groups.get(rank as usize);
        open += usize::from(cards[0] == position);
        most = most.max(open);
        open -= usize::from(cards[cards.len() - 1] == position);
    }
    most
}
