//! The copies of each card that are still to be matched, with the nearest to any position.
//!
//! Each copy has a slot, in order of card and then of position. A taken slot points past itself in
//! both directions, and those pointers are shortened as they are followed, as in union-find.

use crate::model::groups::Groups;
use crate::model::table::PileType::{self, Queue, Stack};

pub(super) struct Unused<'a> {
    held: &'a Groups,
    /// Leads from a slot to the first unused one from there on, or to the end.
    onward: Vec<u32>,
    /// Leads from a slot to one past the last unused one before it, or to 0.
    back: Vec<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Spare {
    slot: usize,
    pub(super) position: u32,
}

impl<'a> Unused<'a> {
    pub(super) fn new(held: &'a Groups) -> Self {
        let slots: Vec<u32> = (0..=held.positions.len() as u32).collect();
        Self { held, onward: slots.clone(), back: slots }
    }

    /// The unused copy of `card` that can follow position `last` on a pile of this type, and that
    /// leaves the pile the most room.
    pub(super) fn nearest(
        &mut self,
        card: u32,
        pile_type: PileType,
        last: Option<u32>,
    ) -> Option<Spare> {
        let (start, copies) =
            (self.held.starts[card as usize] as usize, self.held.get(card as usize));
        let slot = match pile_type {
            Queue => {
                let passed = last.map_or(0, |last| copies.partition_point(|&at| at <= last));
                follow(&mut self.onward, start + passed)
            }
            Stack => {
                let ahead =
                    last.map_or(copies.len(), |last| copies.partition_point(|&at| at < last));
                follow(&mut self.back, start + ahead).checked_sub(1)?
            }
        };
        copies.get(slot.checked_sub(start)?).map(|&position| Spare { slot, position })
    }

    /// Marks a copy as used, and returns its position.
    pub(super) fn take(&mut self, Spare { slot, position }: Spare) -> u32 {
        self.onward[slot] += 1;
        self.back[slot + 1] -= 1;
        position
    }
}

/// The end of the chain of `pointers` from `slot`, which is halved on the way.
fn follow(pointers: &mut [u32], mut slot: usize) -> usize {
    while pointers[slot] as usize != slot {
        pointers[slot] = pointers[pointers[slot] as usize];
        slot = pointers[slot] as usize;
    }
    slot
}
