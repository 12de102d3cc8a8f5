//! Hands a goal to the solver for its kind of piles.

use crate::base::budget::Clock;
use crate::choice::decide::decide;
use crate::choice::minimise::minimise;
use crate::choice::quotas;
use crate::goal::answer::{Answer, Verdict};
use crate::goal::fixed::{best_fixed, plain_types};
use crate::goal::limits::Goal;
use crate::model::deck::Deck;
use crate::model::table::Kind;

pub(crate) fn solve(deck: &Deck, goal: Goal, clock: &Clock) -> Answer {
    match goal {
        Goal::Exact(table) => decide(deck, table, clock).into(),
        Goal::Quotas(limits) => quotas::solve(deck, limits, clock),
        Goal::Smallest(limits) if limits.kind == Kind::Choice => minimise(deck, limits, clock),
        Goal::Smallest(limits) => match best_fixed(deck, limits) {
            Some(shape) => Verdict::Sortable(plain_types(shape, limits.kind)).into(),
            None => Verdict::Impossible.into(),
        },
    }
}
