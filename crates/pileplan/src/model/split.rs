//! A split, and the replay that defines what one must do.

use std::ops::RangeInclusive;

use crate::base::error::{Error, MAX_CARDS, Result, Setting, from_one};
use crate::base::words::number;
use crate::model::deck::Deck;
use crate::model::groups::Groups;

/// A way to sort cards from any starting order, by dealing them into ever finer ranges.
///
/// The first step deals the whole deck. A pile is *finished* if it has one rank, or few enough
/// cards to arrange in the hand. Every other pile is the heap of a later step, depth first from the
/// left, so that finished cards leave the table in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Split {
    pub(crate) hand: usize,
    pub(crate) steps: Vec<Vec<RangeInclusive<u32>>>,
}

impl Split {
    /// A split from the ranks, counted from 1, that each pile of each step takes. `hand` is the
    /// most cards that are arranged in the hand.
    ///
    /// # Errors
    /// If `hand` is 0, or past [`MAX_CARDS`].
    pub fn from_numbers(hand: usize, steps: Vec<Vec<RangeInclusive<u32>>>) -> Result<Self> {
        check_hand(hand)?;
        Ok(Self { hand, steps })
    }

    /// The most cards that are arranged in the hand.
    pub fn hand(&self) -> usize {
        self.hand
    }

    /// For each step, the ranks that each of its piles takes, counted from 1.
    pub fn step_numbers(&self) -> &[Vec<RangeInclusive<u32>>] {
        &self.steps
    }

    /// Follows the steps on `deck`, and returns how many cards they deal in all.
    ///
    /// # Errors
    /// If they do not sort it. The error says which step is at fault.
    pub fn replay(&self, deck: &Deck) -> Result<usize> {
        let starts = Groups::starts(&deck.ranks);
        let cards = |heap: &RangeInclusive<u32>| {
            (starts[*heap.end() as usize] - starts[*heap.start() as usize - 1]) as usize
        };
        let is_unfinished =
            |heap: &RangeInclusive<u32>| heap.start() < heap.end() && cards(heap) > self.hand;
        let whole = 1..=deck.distinct_ranks() as u32;
        // The heaps that are still to be dealt, with the next one last.
        let mut waiting = Vec::new();
        if is_unfinished(&whole) {
            waiting.push(whole);
        }
        let mut dealt = 0;
        for (index, piles) in self.steps.iter().enumerate() {
            let fault = |what| Error::input(format!("step {} {what}", number(index + 1)));
            let heap = waiting.pop().ok_or_else(|| fault("has no heap left to deal".to_owned()))?;
            if !cover_in_order(&heap, piles) {
                let heap = name_ranks(&heap);
                return Err(fault(format!("must give each of {heap} one pile, in order")));
            }
            dealt += cards(&heap);
            waiting.extend(piles.iter().rev().filter(|pile| is_unfinished(pile)).cloned());
        }
        match waiting.pop() {
            Some(heap) => {
                Err(Error::input(format!("no step deals the heap of {}", name_ranks(&heap))))
            }
            None => Ok(dealt),
        }
    }
}

/// Refuses a hand of no card, or of more than a deck can have.
pub(crate) fn check_hand(hand: usize) -> Result<()> {
    from_one(hand, MAX_CARDS, "cards", Setting::Hand)
}

/// Whether `piles` take the ranks of `heap` in order, with no gap and no overlap.
fn cover_in_order(heap: &RangeInclusive<u32>, piles: &[RangeInclusive<u32>]) -> bool {
    let mut next = *heap.start();
    for pile in piles {
        if *pile.start() != next || pile.is_empty() || pile.end() > heap.end() {
            return false;
        }
        next = pile.end() + 1;
    }
    next > *heap.end()
}

fn name_ranks(heap: &RangeInclusive<u32>) -> String {
    format!("ranks {} to {}", heap.start(), heap.end())
}
