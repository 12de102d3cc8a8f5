//! The copies of each card that are still to be matched, with the nearest to any position.
//!
//! Each copy has an entry, in order of card and then of position. A taken entry points past itself in
//! both directions, and those pointers are shortened as they are followed, as in union-find.

use crate::model::groups::Groups;
use crate::model::table::PileType::{self, Queue, Stack};

pub(super) struct Unused<'a> {
    held: &'a Groups,
    /// Leads from an entry to the first unused one from there on, or to the end.
    onward: Vec<u32>,
    /// Leads from an entry to one past the last unused one before it, or to 0.
    back: Vec<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Spare {
    entry: usize,
    pub(super) position: u32,
}

impl<'a> Unused<'a> {
    pub(super) fn new(held: &'a Groups) -> Self {
        let entries: Vec<u32> = (0..=held.positions.len() as u32).collect();
        Self { held, onward: entries.clone(), back: entries }
    }

    /// The unused copy of `card` that can follow position `last` on a pile of this type, and that
    /// leaves the pile the most room.
    pub(super) fn nearest(
        &mut self,
        card: u32,
        pile_type: PileType,
        last: Option<u32>,
    ) -> Option<Spare> {
        let start = self.held.starts[card as usize] as usize;
        let copies = self.held.get(card as usize);
        let entry = match pile_type {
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
        copies.get(entry.checked_sub(start)?).map(|&position| Spare { entry, position })
    }

    /// Marks a copy as used, and returns its position.
    pub(super) fn take(&mut self, Spare { entry, position }: Spare) -> u32 {
        self.onward[entry] += 1;
        self.back[entry + 1] -= 1;
        position
    }
}

/// The end of the chain of `pointers` from `entry`, which is halved on the way.
fn follow(pointers: &mut [u32], mut entry: usize) -> usize {
    while pointers[entry] as usize != entry {
        pointers[entry] = pointers[pointers[entry] as usize];
        entry = pointers[entry] as usize;
    }
    entry
}
