//! The one question that solvers answer: can this table do it?

use crate::goal::limits::{Goal, Quotas, Shape};
use crate::model::table::{Kind, PileType, Table, Types};
use crate::rounds::word::{Letter, capacity};

/// One table, and what a plan on it must keep to.
#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    pub(crate) table: &'a Table,
    /// The most cards on a pile.
    pub(crate) height: Option<usize>,
    /// Only for a single round of choice.
    pub(crate) quotas: Option<Quotas>,
}

impl Trial<'_> {
    pub(crate) fn virtual_piles(&self) -> usize {
        capacity(&self.table.rounds)
    }

    /// Whether the types of the virtual piles hang together, so that they cannot be chosen one by one.
    pub(crate) fn has_linked_choices(&self) -> bool {
        self.table.rounds.len() > 1
            && self.table.rounds().any(|round| round.contains(&Kind::Choice))
    }

    /// The kind of every virtual pile, if each round has just one kind.
    pub(crate) fn virtual_kind(&self) -> Option<Kind> {
        let mut later = Kind::Queue;
        for round in self.table.rounds.iter().rev() {
            if round.iter().any(|&kind| kind != round[0]) {
                return None;
            }
            later = round[0].inside(later);
        }
        Some(later)
    }

    /// Stacks wherever there is a choice, as far as the quotas allow.
    pub(crate) fn plain_types(&self) -> Types {
        let mut types = self.table.filled(PileType::Stack);
        if let Some(quotas) = self.quotas {
            for pile in types[0].iter_mut().skip(quotas.stacks) {
                *pile = PileType::Queue;
            }
        }
        types
    }
}

/// All that counting needs to know of a table.
#[derive(Clone, Copy)]
pub(crate) struct TableSize {
    pub(crate) virtual_piles: usize,
    /// The piles in the round that has the fewest.
    pub(crate) narrowest_round: usize,
    /// As in [`Trial`].
    pub(crate) virtual_kind: Option<Kind>,
    pub(crate) has_linked_choices: bool,
}

impl TableSize {
    pub(crate) fn of(trial: Trial) -> Self {
        Self {
            virtual_piles: trial.virtual_piles(),
            narrowest_round: Goal::Given(trial.table).narrowest_round(),
            virtual_kind: trial.virtual_kind(),
            has_linked_choices: trial.has_linked_choices(),
        }
    }

    /// That of [`Shape::table`].
    pub(crate) fn of_shape(shape: Shape, kind: Kind) -> Self {
        Self {
            virtual_piles: shape.capacity(),
            narrowest_round: shape.piles,
            virtual_kind: Some(shape.virtual_kind(kind)),
            has_linked_choices: kind == Kind::Choice && shape.rounds > 1,
        }
    }
}

/// Every way to give the choice piles of `table` their types, starting from `first`, which is one.
pub(crate) fn every_choice(table: &Table, first: Types) -> impl Iterator<Item = Types> {
    std::iter::successors(Some(first.clone()), move |types| {
        // Counts in binary, where a pile that differs from `first` is a 1.
        let mut next = types.clone();
        let piles = next.iter_mut().flatten().zip(first.iter().flatten());
        for ((pile, start), &kind) in piles.zip(table.rounds().flatten()) {
            if kind != Kind::Choice {
                continue;
            }
            *pile = pile.swapped();
            let carries = pile == start;
            if !carries {
                return Some(next);
            }
        }
        None
    })
}
