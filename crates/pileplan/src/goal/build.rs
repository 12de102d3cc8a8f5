//! From the types that a solver found to a plan.

use crate::base::error::{Error, ErrorKind, Result};
use crate::goal::limits::{Goal, Shape};
use crate::model::deck::Deck;
use crate::model::plan::Plan;
use crate::model::table::{Kind, Types};
use crate::rounds::digits::EmptyPiles;

/// The plan on `types`, which must suffice. Types that came from a search are replayed.
pub(crate) fn build(
    deck: &Deck,
    types: &Types,
    goal: Goal,
    at_least: Option<Shape>,
) -> Result<Plan> {
    let searched = match goal {
        Goal::Smallest(limits) => limits.kind == Kind::Choice,
        Goal::Quotas(_) => true,
        Goal::Exact(table) => table.rounds().any(|round| round.contains(&Kind::Choice)),
    };
    if searched && deck.placed_by(types) < deck.len() {
        return Err(bug());
    }
    let plan = Plan::proven(deck.deal_on(types, empty_piles(goal)), at_least.map(Into::into));
    if searched && !plan.sorts(deck) { Err(bug()) } else { Ok(plan) }
}

pub(crate) fn bug() -> Error {
    Error::new(ErrorKind::Internal, "a plan failed its replay; please report this bug")
}

pub(crate) fn empty_piles(goal: Goal) -> EmptyPiles {
    if matches!(goal, Goal::Exact(_)) { EmptyPiles::Keep } else { EmptyPiles::Drop }
}
