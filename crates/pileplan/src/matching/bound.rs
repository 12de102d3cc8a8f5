//! What no matching can beat.
//!
//! Take the deck `A B B A` and the target `B A B A`, on queues. Pile 1 takes the first B and the last
//! A. Now pretend that neither is used up: pile 2 takes the same two again, so the bound is two piles.
//!
//! Every real plan is also a plan of this easier game, in which the greedy scan is optimal. Played
//! from the front, it gives the first pile that each slot can be on; from the back, the last. Each
//! takes one binary search for each slot.

use std::ops::RangeInclusive;

use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::model::slots::Slots;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// How many piles of `word` the easier game needs. If it fails, so does every matching.
pub(crate) fn piles_needed(
    slots: &Slots,
    word: impl IntoIterator<Item = Kind>,
    clock: &Clock,
) -> Answer<usize> {
    let mut placed = 0;
    for (pile, kind) in word.into_iter().enumerate() {
        if clock.check_step(pile).is_err() {
            return Answer::Undecided;
        }
        placed += most_taken(slots, placed..slots.len(), kind);
        if placed == slots.len() {
            return Answer::Found(pile + 1);
        }
    }
    Answer::Impossible
}

/// For each slot, the piles of `word` that it can be on, when none holds more than `height` cards.
/// `None` proves that no matching fits.
pub(crate) fn windows(
    slots: &Slots,
    word: &[Kind],
    height: usize,
) -> Option<Vec<RangeInclusive<usize>>> {
    let mut first_piles = Vec::new();
    for (pile, &kind) in word.iter().enumerate() {
        let placed = first_piles.len();
        let taken = most_taken(slots, (placed..slots.len()).take(height), kind);
        first_piles.resize(placed + taken, pile);
    }
    // From the back, a queue takes ever earlier cards, as a stack does from the front.
    let mut last_piles = Vec::new();
    for (pile, &kind) in word.iter().enumerate().rev() {
        let placed = last_piles.len();
        let taken = most_taken(slots, (0..slots.len() - placed).rev().take(height), kind.swapped());
        last_piles.resize(placed + taken, pile);
    }
    last_piles.reverse();
    if first_piles.len() < slots.len() || last_piles.len() < slots.len() {
        return None;
    }
    Some(first_piles.into_iter().zip(last_piles).map(|(first, last)| first..=last).collect())
}

/// How many of the slots in `row` an empty pile of this kind can fill, from the first on.
fn most_taken(slots: &Slots, row: impl Iterator<Item = usize> + Clone, kind: Kind) -> usize {
    match kind.fixed() {
        Some(pile_type) => taken(slots, row, pile_type),
        None => taken(slots, row.clone(), Queue).max(taken(slots, row, Stack)),
    }
}

fn taken(slots: &Slots, row: impl Iterator<Item = usize>, pile_type: PileType) -> usize {
    let mut last = None;
    let mut filled = 0;
    for slot in row {
        // The card that follows the last one most closely leaves the most room.
        let positions = slots.allowed(slot);
        let next = match (pile_type, last) {
            (Queue, None) => positions.first(),
            (Stack, None) => positions.last(),
            (Queue, Some(last)) => positions.get(positions.partition_point(|&at| at <= last)),
            (Stack, Some(last)) => positions[..positions.partition_point(|&at| at < last)].last(),
        };
        let Some(&next) = next else { break };
        last = Some(next);
        filled += 1;
    }
    filled
}
