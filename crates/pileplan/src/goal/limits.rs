//! Which tables a request allows, and which of two is the better.

use crate::base::bisect::least;
use crate::base::error::{MAX_PILES, MAX_ROUNDS};
use crate::model::plan::{Bounds, Plan};
use crate::model::table::{Kind, Table};
use crate::rounds::word::capacity;

/// The tables that a valid [`Request`](crate::Request) allows.
#[derive(Clone, Copy)]
pub(crate) enum Goal<'a> {
    /// The smallest table of one kind of pile.
    Smallest(Limits),
    /// The fewest piles in one round, with separate limits on the two types.
    Quotas(Quotas),
    /// Any plan on exactly this table.
    Given(&'a Table),
}

impl Goal<'_> {
    /// Whether some round has too few piles to hold `cards` cards at this height.
    pub(crate) fn is_overfull(self, cards: usize, height: usize) -> bool {
        self.narrowest_round().saturating_mul(height) < cards
    }

    pub(crate) fn most_virtual_piles(self) -> usize {
        match self {
            Self::Smallest(limits) => limits.largest().capacity(),
            Self::Quotas(quotas) => quotas.total,
            Self::Given(table) => capacity(&table.rounds),
        }
    }

    /// The most piles that its narrowest round may have.
    pub(crate) fn narrowest_round(self) -> usize {
        match self {
            Self::Smallest(limits) => limits.piles,
            Self::Quotas(quotas) => quotas.total,
            Self::Given(table) => table.rounds().map(<[Kind]>::len).min().unwrap_or(0),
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

    /// The shape that holds rounds with these numbers of piles.
    pub(crate) fn holding(piles: impl ExactSizeIterator<Item = usize>) -> Self {
        Self { rounds: piles.len(), piles: piles.max().unwrap_or(0) }
    }

    /// Whether `other` can do all that this shape can, on piles of this kind.
    ///
    /// More piles never hurt, and nor do more rounds. On stacks, though, those must come in pairs,
    /// since each one turns the order over.
    pub(crate) fn is_within(self, other: Self, kind: Kind) -> bool {
        let is_in_step = kind != Kind::Stack || self.rounds % 2 == other.rounds % 2;
        self.piles <= other.piles && self.rounds <= other.rounds && is_in_step
    }

    /// What the virtual piles of this shape are. An even number of rounds of stacks acts as queues.
    pub(crate) fn virtual_kind(self, kind: Kind) -> Kind {
        if kind == Kind::Stack && self.rounds.is_multiple_of(2) { Kind::Queue } else { kind }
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

    /// The best shape of at least one round that `fits`, which must hold for every shape that a
    /// fitting one [is within](Shape::is_within).
    pub(crate) fn best(self, mut fits: impl FnMut(Shape) -> bool) -> Option<Shape> {
        let mut fits = |rounds, piles| rounds > 0 && fits(Shape { rounds, piles });
        let most_piles = if self.fewest_piles {
            // On stacks, one round fewer may do what all the rounds cannot.
            least(self.piles, |piles| fits(self.rounds, piles) || fits(self.rounds - 1, piles))
        } else {
            self.piles
        };
        let rounds = (1..=self.rounds).find(|&rounds| fits(rounds, most_piles))?;
        let piles = least(most_piles, |piles| fits(rounds, piles));
        Some(Shape { rounds, piles })
    }

    /// The shapes that must all fail for there to be no plan. Every other is within one of them.
    pub(crate) fn largest_shapes(self) -> Vec<Shape> {
        self.covering(self.largest())
    }

    /// The shapes that must all fail for `found` to be the best. Every better one is within them.
    ///
    /// Beside 3 rounds on 5 queues, where 8 are allowed, they are 2 rounds on 8 and 3 rounds on 4.
    pub(crate) fn rivals(self, found: Shape) -> Vec<Shape> {
        if found.rounds == 0 {
            return Vec::new();
        }
        let room = self.room_beside(found);
        let mut shapes = self.covering(Shape { rounds: found.rounds - 1, ..room });
        shapes.extend(self.covering(Shape { piles: found.piles - 1, ..room }));
        let has_wider = |shape: &Shape| {
            shapes.iter().any(|wider| wider.rounds == shape.rounds && wider.piles > shape.piles)
        };
        shapes.iter().filter(|shape| !has_wider(shape)).copied().collect()
    }

    /// Shapes that hold within them all that have no more rounds and piles than `most`.
    fn covering(self, most: Shape) -> Vec<Shape> {
        let mut shapes = vec![most];
        if self.kind == Kind::Stack {
            shapes.push(Shape { rounds: most.rounds.saturating_sub(1), ..most });
        }
        shapes.retain(|shape| shape.rounds > 0 && shape.piles > 0);
        shapes
    }

    /// Without the piles that could never get a card.
    pub(crate) fn for_cards(self, cards: usize) -> Self {
        Self { piles: self.piles.min(cards.max(1)), ..self }
    }

    /// The most rounds and the most piles of any shape that is as good as `found`.
    fn room_beside(self, found: Shape) -> Shape {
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
        let best_possible = self.best(&mut possible)?;
        if !self.prefers(best_possible, found) {
            return None;
        }
        let Shape { rounds, piles } = self.room_beside(found);
        let rounds_first = Self { rounds, piles, fewest_piles: false, ..self };
        let piles_first = Self { rounds, piles, fewest_piles: true, ..self };
        Some(Shape {
            rounds: rounds_first.best(&mut possible)?.rounds,
            piles: piles_first.best(&mut possible)?.piles,
        })
    }

    /// Whether `one` is better than `other`.
    pub(crate) fn prefers(self, one: Shape, other: Shape) -> bool {
        self.cost(one) < self.cost(other)
    }

    /// Whether `one` is better than `other` in what is minimised first.
    pub(crate) fn clearly_prefers(self, one: Shape, other: Shape) -> bool {
        self.cost(one).0 < self.cost(other).0
    }

    /// A key that is smaller for a better shape.
    fn cost(self, Shape { rounds, piles }: Shape) -> (usize, usize) {
        if self.fewest_piles { (piles, rounds) } else { (rounds, piles) }
    }
}
