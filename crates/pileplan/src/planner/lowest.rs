//! The lowest tallest pile: a loop around [`attempt`](Planner::attempt).
//!
//! With 52 cards on 8 piles, no plan is lower than 7. That bound is usually met, so it is tried first.
//! If it is not, and the plan so far has a pile of 16, the next try is a quarter of the way up, at 10.

use super::attempt::Planner;
use super::solution::Solution;
use crate::base::clock::Clock;
use crate::goal::answer::Answer;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::model::plan::{Bounds, Plan};
use crate::model::round::Round;
use crate::model::table::Table;
use crate::rounds::digits::EmptyPiles;

/// One height gets at least this part of the time left, since others may be to come.
const MOST_SHARES: usize = 3;
/// Most decks that miss the bound miss it narrowly, so each try is only this part of the way up.
const PART_OF_THE_GAP: usize = 4;

struct Lowest {
    table: Table,
    empty: EmptyPiles,
    best: Vec<Round>,
    tallest: usize,
    /// No plan on the table is lower.
    proven: usize,
}

/// With the rounds of `plan` and every pile that the goal allows, the lowest tallest pile. Also
/// whether that is another plan.
pub(super) fn even_out(planner: &mut Planner, plan: Plan, clock: &Clock) -> (Plan, bool) {
    let cards = planner.task.deck.len();
    let (table, is_right_table, empty) = match planner.task.goal {
        Goal::Given(table) => (table.clone(), true, EmptyPiles::Keep),
        Goal::Smallest(limits) => widest(limits.for_cards(cards), &plan),
        Goal::Quotas(quotas) => widest(quotas.limits().for_cards(cards), &plan),
    };
    let mut lowest = Lowest {
        proven: cards.div_ceil(Goal::Given(&table).narrowest_round()),
        tallest: plan.tallest(),
        best: plan.rounds,
        table,
        empty,
    };
    let tallest_before = lowest.tallest;
    lowest.narrow(planner, clock);
    lowest.step_down(planner, clock);
    let plan = Plan {
        rounds: lowest.best,
        optimal: is_right_table && lowest.proven == lowest.tallest,
        at_least: Bounds { tallest: lowest.proven, ..plan.at_least },
    };
    (plan, lowest.tallest < tallest_before)
}

/// The table on which to even `plan`, and whether it is proven to be the right one.
fn widest(limits: Limits, plan: &Plan) -> (Table, bool, EmptyPiles) {
    let shape = Shape::of_plan(plan);
    let least = Shape::at_least(plan);
    if limits.fewest_piles {
        return (shape.table(limits.kind), shape == least, EmptyPiles::Drop);
    }
    let table = Shape { piles: limits.piles, ..shape }.table(limits.kind);
    (table, shape.rounds == least.rounds, EmptyPiles::Drop)
}

impl Lowest {
    /// Closes in from the bound, and passes over any height that its share of the time does not settle.
    fn narrow(&mut self, planner: &mut Planner, clock: &Clock) {
        let mut lowest_untried = self.proven;
        let mut height = self.proven;
        let cards = planner.task.deck.len();
        while lowest_untried < self.tallest && clock.check_pass(cards).is_ok() {
            let share = clock.part(MOST_SHARES.min(self.tallest - lowest_untried));
            if !self.attempt(planner, height, &share).is_found() {
                lowest_untried = height + 1;
            }
            height = lowest_untried + self.tallest.saturating_sub(lowest_untried) / PART_OF_THE_GAP;
        }
    }

    /// Gives what was left open the time that remains, one card at a time.
    fn step_down(&mut self, planner: &mut Planner, clock: &Clock) {
        while self.proven < self.tallest && !clock.is_over() {
            if !self.attempt(planner, self.tallest - 1, clock).is_decided() {
                return;
            }
        }
    }

    fn attempt(&mut self, planner: &mut Planner, height: usize, clock: &Clock) -> Answer<()> {
        let answer = planner.attempt(&self.table, Some(height), clock);
        if answer.is_impossible() {
            self.proven = height + 1;
        }
        answer.map(|solution: Solution| {
            self.best = solution.into_rounds(planner.task.dealing, self.empty);
            self.tallest = Plan::tallest_of(&self.best);
        })
    }
}
