//! The smallest table of queues alone or of stacks alone, which takes only arithmetic.

use crate::goal::limits::{Limits, Shape};
use crate::model::deck::Deck;
use crate::model::table::{Kind, PileType, Types};

/// The type of every virtual pile in `rounds` rounds of queues or of stacks.
pub(crate) fn virtual_type(kind: Kind, rounds: usize) -> PileType {
    if kind == Kind::Stack && rounds % 2 == 1 { PileType::Stack } else { PileType::Queue }
}

/// The best shape on queues alone or stacks alone (the paper's Lemmas 8.2 and 8.4).
pub(crate) fn best_fixed(deck: &Deck, limits: Limits) -> Option<Shape> {
    let runs = PileType::BOTH.map(|pile_type| deck.runs(pile_type));
    limits.best(|shape| runs[virtual_type(limits.kind, shape.rounds) as usize] <= shape.capacity())
}

/// The piles of `shape`, with stacks wherever `kind` leaves the choice.
pub(crate) fn plain_types(shape: Shape, kind: Kind) -> Types {
    shape.table(kind).filled(PileType::Stack)
}
