//! Finds an order of the groups that fits a word of virtual piles.

use super::improve::good_order;
use super::progress::Scanner;
use super::subsets::{MOST_GROUPS, best_order};
use crate::base::budget::Clock;
use crate::goal::attempts::Attempt;
use crate::model::deck::Deck;
use crate::model::groups::{Groups, invert, pick};
use crate::model::table::Kind;

pub(crate) struct FreeOrder<'a> {
    deck: &'a Deck,
    groups: Groups,
    /// No order needs fewer virtual piles, of any types.
    at_least: usize,
    /// What is known for a word of one kind, by `Kind`.
    uniform: [Option<Known>; 3],
}

#[derive(Clone)]
struct Known {
    order: Vec<usize>,
    piles: usize,
    is_best: bool,
    /// Whether searching again could gain nothing.
    tried_hard: bool,
}

impl<'a> FreeOrder<'a> {
    pub(crate) fn new(deck: &'a Deck) -> Self {
        let groups = Groups::new(&deck.ranks);
        // Of some groups that all span one place in the deck, a pile holds at most one whole, and each
        // of the others takes up the joint between two piles.
        let at_least = most_overlapping(deck, &groups) / 2 + 1;
        Self { deck, groups, at_least, uniform: [None, None, None] }
    }

    /// The deck, ranked in an order that `word` can sort when each choice is free.
    pub(crate) fn fit(&mut self, word: &[Kind], clock: &Clock) -> Attempt<Deck> {
        if word.len() < self.at_least {
            return Attempt::Impossible;
        }
        let (last, is_uniform) = (word[word.len() - 1], word.iter().all(|&kind| kind == word[0]));
        let endless: Vec<Kind> = word
            .iter()
            .copied()
            .chain(std::iter::repeat(last))
            .take(self.groups.len() + 1)
            .collect();
        let earlier = self.uniform[last as usize].clone().filter(|_| is_uniform);
        let known = match earlier {
            Some(known) if known.tried_hard || known.piles <= word.len() => known,
            _ => self.search(&Scanner { groups: &self.groups, word: &endless }, word.len(), clock),
        };
        let outcome = if known.piles <= word.len() {
            let order: Vec<u32> = known.order.iter().map(|&group| group as u32).collect();
            Attempt::Found(Deck::from_dense(pick(&invert(&order), &self.deck.ranks)))
        } else if known.is_best {
            Attempt::Impossible
        } else {
            Attempt::Undecided
        };
        if is_uniform {
            self.uniform[last as usize] = Some(known);
        }
        outcome
    }

    fn search(&self, scanner: &Scanner, enough: usize, clock: &Clock) -> Known {
        /// With no more groups than this, the exact method is as quick as the local search.
        const FEW_GROUPS: usize = 16;
        let known = |order: Vec<usize>, is_best| {
            let end = order.iter().fold(scanner.start(), |best, &group| scanner.place(best, group));
            let piles = Scanner::piles(end);
            Known { order, piles, is_best, tried_hard: is_best || piles > enough }
        };
        let groups = self.groups.len();
        let exactly = || best_order(scanner, clock).ok().map(|order| known(order, true));
        if groups <= FEW_GROUPS
            && let Some(best) = exactly()
        {
            return best;
        }
        let good = known(good_order(scanner, enough, &clock.share(2).start()), false);
        if good.piles <= enough || groups > MOST_GROUPS { good } else { exactly().unwrap_or(good) }
    }
}

/// The most groups that have cards on both sides of one place in the deck, or at it.
fn most_overlapping(deck: &Deck, groups: &Groups) -> usize {
    let (mut open, mut most) = (0, 0);
    for (position, &rank) in (0..).zip(&deck.ranks) {
        let cards = groups.get(rank as usize);
        open += usize::from(cards[0] == position);
        most = most.max(open);
        open -= usize::from(cards[cards.len() - 1] == position);
    }
    most
}
