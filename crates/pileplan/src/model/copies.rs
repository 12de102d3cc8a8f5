//! A deck beside an explicit target, where copies of a card may lie apart.
//!
//! A *matching* is the deck position of the card for each place in the target.

use crate::base::error::{Error, Result};
use crate::model::groups::{Groups, dense_ranks, invert, pick};

/// A deck and its target, with equal numbers for copies of a card.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Copies {
    pub(crate) cards: Vec<u32>,
    pub(crate) target: Vec<u32>,
    /// Where each card's copies lie in the deck, and in the target.
    pub(crate) held: Groups,
    pub(crate) wanted: Groups,
    /// The rank of each place in the target.
    pub(crate) ranks: Vec<u32>,
}

impl Copies {
    pub(super) fn new<C: Ord>(cards: &[C], target: &[C]) -> Result<Self> {
        let mut numbers = dense_ranks(&cards.iter().chain(target).collect::<Vec<_>>());
        let target = numbers.split_off(cards.len());
        let copies = Self::of_numbers(numbers, target);
        if copies.held.starts != copies.wanted.starts {
            return Err(Error::input("the deck and its target do not hold the same cards"));
        }
        Ok(copies)
    }

    pub(super) fn of_numbers(cards: Vec<u32>, target: Vec<u32>) -> Self {
        Self {
            held: Groups::new(&cards),
            wanted: Groups::new(&target),
            ranks: run_numbers(&target),
            cards,
            target,
        }
    }

    /// The matching that keeps each card's copies in their order.
    pub(crate) fn in_order(&self) -> Vec<u32> {
        pick(&self.held.positions, &invert(&self.wanted.positions))
    }

    /// Whether these positions bring the right card to every place.
    pub(super) fn is_matching(&self, positions: &[u32]) -> bool {
        pick(&self.cards, positions) == self.target
    }

    /// The rank that `matching` gives the card at each position.
    pub(crate) fn ranks_by(&self, matching: &[u32]) -> Vec<u32> {
        pick(&self.ranks, &invert(matching))
    }
}

/// For each item, which run of equal items it is in: `a a b a` gives `0 0 1 2`.
pub(super) fn run_numbers<T: PartialEq>(items: &[T]) -> Vec<u32> {
    let mut numbers = Vec::with_capacity(items.len());
    for (number, run) in (0..).zip(items.chunk_by(|a, b| a == b)) {
        numbers.resize(numbers.len() + run.len(), number);
    }
    numbers
}
