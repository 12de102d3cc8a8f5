//! A request once it is known to be valid, and the search for the smallest table within it.

use crate::base::bisect::least;
use crate::base::error::{MAX_PILES, MAX_ROUNDS};
use crate::model::table::{Kind, Table, Types};

/// A valid [`Request`](crate::Request).
#[derive(Clone, Copy)]
pub(crate) enum Goal<'a> {
    Smallest(Limits),
    Quotas(Quotas),
    Exact(&'a Table),
}

/// Separate limits for one round of choice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Quotas {
    pub(crate) queues: usize,
    pub(crate) stacks: usize,
    pub(crate) total: usize,
}

/// Limits on a table whose piles are all of one kind.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) kind: Kind,
    pub(crate) piles: usize,
    pub(crate) rounds: usize,
    /// Whether piles are minimised before rounds.
    pub(crate) fewest_piles: bool,
}

/// The size of a table with the same number of piles in every round.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Shape {
    pub(crate) rounds: usize,
    pub(crate) piles: usize,
}

impl Shape {
    /// The number of virtual piles, saturating.
    pub(crate) fn capacity(self) -> usize {
        self.piles.saturating_pow(self.rounds as u32)
    }

    /// With the most rounds, up to these, in which stacks sort ascending runs. That may be none.
    pub(crate) fn with_even_rounds(self) -> Self {
        Self { rounds: self.rounds - self.rounds % 2, ..self }
    }

    /// With the most rounds, up to these, in which stacks sort descending runs.
    pub(crate) fn with_odd_rounds(self) -> Self {
        Self { rounds: self.rounds - (self.rounds + 1) % 2, ..self }
    }

    /// The shape that holds these types.
    pub(crate) fn of(types: &Types) -> Self {
        Self { rounds: types.len(), piles: types.iter().map(Vec::len).max().unwrap_or(0) }
    }

    pub(crate) fn table(self, kind: Kind) -> Table {
        Table::uniform(kind, self.piles, self.rounds)
    }
}

impl Limits {
    pub(crate) fn on_piles(kind: Kind, piles: usize) -> Self {
        Self { kind, piles, rounds: MAX_ROUNDS, fewest_piles: false }
    }

    pub(crate) fn in_rounds(kind: Kind, rounds: usize) -> Self {
        Self { kind, piles: MAX_PILES, rounds, fewest_piles: true }
    }

    /// The shape that uses all that these limits allow.
    pub(crate) fn largest(self) -> Shape {
        Shape { rounds: self.rounds, piles: self.piles }
    }

    /// The best shape of at least one round that `fits`.
    ///
    /// More piles, or two more rounds, must never hurt. One more round may: it swaps what stacks
    /// can sort.
    pub(crate) fn best(self, mut fits: impl FnMut(Shape) -> bool) -> Option<Shape> {
        let mut fits = |rounds, piles| rounds > 0 && fits(Shape { rounds, piles });
        let mut piles = self.piles;
        if self.fewest_piles {
            piles = least(piles, |piles| fits(self.rounds, piles) || fits(self.rounds - 1, piles));
        }
        let rounds = (1..=self.rounds).find(|&rounds| fits(rounds, piles))?;
        Some(Shape { rounds, piles: least(piles, |piles| fits(rounds, piles)) })
    }

    /// A key that is smaller for a better shape.
    pub(crate) fn cost(self, Shape { rounds, piles }: Shape) -> (usize, usize) {
        if self.fewest_piles { (piles, rounds) } else { (rounds, piles) }
    }
}
