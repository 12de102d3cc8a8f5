//! A request once it is known to be valid, and the search for the smallest table within it.

use crate::base::bisect::least;
use crate::base::error::{MAX_PILES, MAX_ROUNDS};
use crate::model::plan::{Bounds, Plan};
use crate::model::table::{Kind, Table, Types};

/// A valid [`Request`](crate::Request).
#[derive(Clone, Copy)]
pub(crate) enum Goal<'a> {
    Smallest(Limits),
    Quotas(Quotas),
    Exact(&'a Table),
}

impl Goal<'_> {
    /// The most piles that its narrowest round may have.
    pub(crate) fn fewest_piles(self) -> usize {
        match self {
            Self::Smallest(limits) => limits.piles,
            Self::Quotas(quotas) => quotas.total,
            Self::Exact(table) => table.rounds().map(<[Kind]>::len).min().unwrap_or(0),
        }
    }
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

    pub(crate) fn of_plan(plan: &Plan) -> Self {
        Self { rounds: plan.rounds().len(), piles: plan.piles() }
    }

    /// What is proven about a plan.
    pub(crate) fn at_least(plan: &Plan) -> Self {
        Self { rounds: plan.at_least.rounds, piles: plan.at_least.piles }
    }

    pub(crate) fn table(self, kind: Kind) -> Table {
        Table::uniform(kind, self.piles, self.rounds)
    }
}

impl From<Shape> for Bounds {
    fn from(Shape { rounds, piles }: Shape) -> Self {
        Self { rounds, piles, tallest: 0 }
    }
}

impl Quotas {
    /// These limits but for the separate ones. Without a total, it is the piles that are minimised.
    pub(crate) fn limits(self) -> Limits {
        Limits {
            kind: Kind::Choice,
            piles: self.total,
            rounds: 1,
            fewest_piles: self.total >= MAX_PILES,
        }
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

    /// Without the piles that could never get a card.
    pub(crate) fn for_cards(self, cards: usize) -> Self {
        Self { piles: self.piles.min(cards.max(1)), ..self }
    }

    /// The most rounds and the most piles of any shape that is as good as `found`.
    pub(crate) fn room_beside(self, found: Shape) -> Shape {
        if self.fewest_piles {
            Shape { rounds: self.rounds, ..found }
        } else {
            Shape { piles: self.piles, ..found }
        }
    }

    /// The least rounds and the least piles that the best shape can have, given that `found` works and
    /// that only what is `possible` can. It is `None` if no shape is better than `found`.
    pub(crate) fn bound(
        self,
        found: Shape,
        mut possible: impl FnMut(Shape) -> bool,
    ) -> Option<Shape> {
        let mut possible = |shape: Shape| shape == found || possible(shape);
        self.best(&mut possible).filter(|&best| self.cost(best) < self.cost(found))?;
        let room = self.room_beside(found);
        let within =
            |fewest_piles| Self { piles: room.piles, rounds: room.rounds, fewest_piles, ..self };
        let rounds = within(false).best(&mut possible)?.rounds;
        Some(Shape { rounds, piles: within(true).best(possible)?.piles })
    }

    /// A key that is smaller for a better shape.
    pub(crate) fn cost(self, Shape { rounds, piles }: Shape) -> (usize, usize) {
        if self.fewest_piles { (piles, rounds) } else { (rounds, piles) }
    }
}
