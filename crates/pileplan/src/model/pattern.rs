//! A deck beside a target that names only some of its cards.
//!
//! A *matching* is the deck position of the card for each place in the target.

use std::cmp::Reverse;
use std::ops::Range;

use crate::base::error::{Error, Result};
use crate::model::copies::{Copies, run_numbers};
use crate::model::groups::{Groups, dense_ranks, invert, pick};

/// Copies of a card have equal numbers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Pattern {
    pub(crate) cards: Vec<u32>,
    /// `None` is a wildcard, which takes any card that is left over.
    pub(crate) target: Vec<Option<u32>>,
    /// Where each card's copies lie in the deck, and how many of them the target does not name.
    pub(crate) held: Groups,
    pub(crate) spare: Vec<u32>,
    /// Whether there is nothing to decide: the wildcards are one run, and so is each named card.
    pub(crate) has_one_ranking: bool,
}

impl Pattern {
    pub(super) fn new<C: Ord>(cards: &[C], target: &[Option<C>]) -> Result<Self> {
        if cards.len() != target.len() {
            return Err(Error::input("the target must have a place for each card of the deck"));
        }
        let both: Vec<&C> = cards.iter().chain(target.iter().flatten()).collect();
        let mut cards = dense_ranks(&both);
        let mut named = cards.split_off(target.len()).into_iter();
        let target: Vec<_> =
            target.iter().map(|place| place.as_ref().and_then(|_| named.next())).collect();
        let held = Groups::new(&cards);
        let mut spare: Vec<u32> = (0..held.len()).map(|card| held.get(card).len() as u32).collect();
        for &card in target.iter().flatten() {
            match spare.get_mut(card as usize) {
                Some(copies) if *copies > 0 => *copies -= 1,
                _ => return Err(Error::input("the target names a card that the deck lacks")),
            }
        }
        let mut pattern = Self { cards, target, held, spare, has_one_ranking: false };
        let runs = pattern.target.chunk_by(|a, b| a == b).count();
        pattern.has_one_ranking = !pattern.has_spares() && runs == pattern.named().count() + 1;
        Ok(pattern)
    }

    pub(crate) fn copies(&self, card: u32) -> usize {
        self.held.get(card as usize).len()
    }

    /// Whether the target names a copy of `card`.
    pub(crate) fn is_named(&self, card: u32) -> bool {
        (self.spare[card as usize] as usize) < self.copies(card)
    }

    pub(crate) fn named(&self) -> impl Iterator<Item = u32> {
        (0..self.held.len() as u32).filter(|&card| self.is_named(card))
    }

    pub(crate) fn unnamed(&self) -> impl Iterator<Item = u32> {
        (0..self.held.len() as u32).filter(|&card| !self.is_named(card))
    }

    /// Whether some wildcard takes a copy of a named card.
    fn has_spares(&self) -> bool {
        self.named().any(|card| self.spare[card as usize] > 0)
    }

    /// Whether a chart can go by these `ranks`, and every other chart is the same but for the names:
    /// the wildcards take only unnamed cards, which all have equally many copies.
    pub(crate) fn has_one_chart(&self, ranks: &[u32]) -> bool {
        let mut sizes = self.unnamed().map(|card| self.copies(card));
        let first_size = sizes.next();
        let is_kept_together = |card: usize| {
            let copies = self.held.get(card);
            copies.iter().all(|&copy| ranks[copy as usize] == ranks[copies[0] as usize])
        };
        sizes.all(|size| Some(size) == first_size) && (0..self.held.len()).all(is_kept_together)
    }

    /// Whether these cards, top first, are right in every place that names one.
    pub(crate) fn is_met_by(&self, cards: &[u32]) -> bool {
        let mut places = cards.iter().zip(&self.target);
        places.all(|(&card, wanted)| wanted.is_none_or(|wanted| wanted == card))
    }

    pub(super) fn is_matching(&self, positions: &[u32]) -> bool {
        self.is_met_by(&pick(&self.cards, positions))
    }

    /// The rank that `matching` gives the card at each position. Adjacent wildcards are tied.
    pub(crate) fn ranks_by(&self, matching: &[u32]) -> Vec<u32> {
        pick(&run_numbers(&self.target), &invert(matching))
    }

    /// As [`Self::ranks_by`], but a named card whose copies all end together has one rank for them
    /// all, as a chart needs. So `A ? ?`, filled as `A A B`, has the ranks 0 0 1 and not 0 1 1.
    pub(crate) fn ranks_keeping_copies(&self, matching: &[u32]) -> Vec<u32> {
        let mut target = self.target.clone();
        let mut start = 0;
        for run in pick(&self.cards, matching).chunk_by(|a, b| a == b) {
            let card = run[0];
            if self.is_named(card) && run.len() == self.copies(card) {
                target[start..start + run.len()].fill(Some(card));
            }
            start += run.len();
        }
        pick(&run_numbers(&target), &invert(matching))
    }

    /// A stricter target, in which all the cards for the wildcards are copies of one more card.
    /// Of a named card, the first copies in the deck take the named places.
    pub(crate) fn as_copies(&self) -> Copies {
        let wild = self.held.len() as u32;
        let mut cards = vec![wild; self.cards.len()];
        for card in self.named() {
            let places = self.copies(card) - self.spare[card as usize] as usize;
            for &copy in &self.held.get(card as usize)[..places] {
                cards[copy as usize] = card;
            }
        }
        Copies::of_numbers(cards, self.target.iter().map(|card| card.unwrap_or(wild)).collect())
    }

    /// A matching that tries to keep the spare copies of each card together.
    pub(crate) fn first_fit(&self) -> Vec<u32> {
        self.first_fit_for(&self.target)
    }

    /// A matching for `target`, which may name more copies than the pattern's own. The other cards
    /// go to its wildcards: those with the most copies first, each into the first run with room for
    /// all of them.
    pub(crate) fn first_fit_for(&self, target: &[Option<u32>]) -> Vec<u32> {
        let mut matching = vec![0; self.cards.len()];
        let mut unused: Vec<&[u32]> =
            (0..self.held.len()).map(|card| self.held.get(card)).collect();
        // The places of each run of wildcards that are still empty.
        let mut gaps: Vec<Range<usize>> = Vec::new();
        let mut start = 0;
        for run in target.chunk_by(|a, b| a == b) {
            let places = start..start + run.len();
            start = places.end;
            match run[0] {
                None => gaps.push(places),
                Some(card) => {
                    let (named, rest) = unused[card as usize].split_at(run.len());
                    matching[places].copy_from_slice(named);
                    unused[card as usize] = rest;
                }
            }
        }
        unused.sort_by_key(|copies| Reverse(copies.len()));
        for equally_many in unused.chunk_by(|a, b| a.len() == b.len()) {
            // Gaps only shrink, so those before this one stay too small for this many copies.
            let mut roomy = 0;
            for copies in equally_many {
                while gaps.get(roomy).is_some_and(|gap| gap.len() < copies.len()) {
                    roomy += 1;
                }
                // Where no gap has room, the copies are scattered over the first places left.
                let first = if roomy < gaps.len() { roomy } else { 0 };
                for (&copy, place) in copies.iter().zip(gaps[first..].iter_mut().flatten()) {
                    matching[place] = copy;
                }
            }
        }
        matching
    }
}
