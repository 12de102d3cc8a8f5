//! The virtual piles of a table, each with its real pile in every round.
//!
//! The table `qq,qq` has the real piles 0 and 1 in round 1, and 2 and 3 in round 2. Its four
//! virtual piles have the rows 0 2, 1 2, 0 3 and 1 3. So real pile 0 holds the cards of the first
//! and third.

use crate::model::table::{Kind, Types};
use crate::rounds::virtual_piles::VirtualPiles;
use crate::rounds::word::{capacity, prefix};

/// Real piles are numbered through the whole table, from the first of round 1.
pub(super) struct Grid {
    /// The kind of each virtual pile. Only a single round can leave a type to choice.
    pub(super) word: Vec<Kind>,
    /// The first real pile of each round, and then how many there are.
    pub(super) starts: Vec<usize>,
    /// A row for each virtual pile.
    real: Vec<u32>,
}

impl Grid {
    pub(super) fn of_one_round(word: Vec<Kind>) -> Self {
        Self { starts: vec![0, word.len()], real: (0..word.len() as u32).collect(), word }
    }

    pub(super) fn new(types: &Types) -> Self {
        let mut starts = vec![0];
        for (index, round) in types.iter().enumerate() {
            starts.push(starts[index] + round.len());
        }
        let len = capacity(types);
        let piles = VirtualPiles::of(types.clone());
        let mut real = Vec::with_capacity(len * types.len());
        for virtual_number in 1..=len as u128 {
            let real_numbers = piles.real_numbers(virtual_number).unwrap_or_default();
            for (number, &start) in real_numbers.into_iter().zip(&starts) {
                real.push(start as u32 + number - 1);
            }
        }
        Self { word: prefix(types, len).into_iter().map(Kind::from).collect(), real, starts }
    }

    /// The number of virtual piles.
    pub(super) fn len(&self) -> usize {
        self.word.len()
    }

    pub(super) fn rounds(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn real_piles(&self) -> usize {
        self.starts[self.rounds()]
    }

    /// The real piles of a virtual one, round by round.
    pub(super) fn real(&self, pile: usize) -> impl Iterator<Item = usize> + Clone {
        self.real[pile * self.rounds()..][..self.rounds()].iter().map(|&real| real as usize)
    }
}
