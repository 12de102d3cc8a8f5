//! Finds the plainest reason why there is no plan.

use super::attempt::Planner;
use super::reason::{Obstacle, Reason, Runs};
use super::remedies::remedies;
use crate::base::clock::Clock;
use crate::choice::cheap;
use crate::goal::limits::{Goal, Limits};
use crate::goal::task::{Dealing, Target};
use crate::model::deck::Deck;
use crate::model::table::Kind;

/// Which search came to nothing.
#[derive(Clone, Copy)]
pub(super) enum Failed {
    /// The one that took no account of heights.
    AtAnyHeight,
    /// The one that kept to this height.
    AtHeight(usize),
}

pub(super) fn impossible(planner: &mut Planner, failed: Failed, clock: &Clock) -> Reason {
    Reason { obstacle: obstacle(planner, failed, clock), remedies: remedies(planner, clock) }
}

pub(super) fn undecided(planner: &mut Planner, clock: &Clock) -> Reason {
    let obstacle = if clock.cancelled() {
        Obstacle::Cancelled
    } else if clock.is_over() {
        Obstacle::OutOfTime
    } else if clock.delegate().is_some() {
        Obstacle::CaseLost
    } else {
        Obstacle::TooLargeToSearch
    };
    Reason { obstacle, remedies: remedies(planner, clock) }
}

/// What no table can get round comes first.
fn obstacle(planner: &mut Planner, failed: Failed, clock: &Clock) -> Obstacle {
    let task = planner.task;
    if planner.some_ranking(clock).is_impossible() {
        return match task.target {
            Target::Wildcards(_) => Obstacle::ChartForCopiesAmongWildcards,
            _ => Obstacle::ChartForCopiesApart,
        };
    }
    if let Some(height) = task.max_height {
        let cards = task.deck.len();
        if planner.tallest_entry() > height {
            return Obstacle::TallEntry { cards: planner.tallest_entry() };
        }
        if task.goal.is_overfull(cards, height) {
            let piles = task.goal.narrowest_round();
            return Obstacle::Overfull { cards, piles, height, offers_batches: true };
        }
    }
    if let Failed::AtHeight(height) = failed {
        return Obstacle::TooTall { height };
    }
    match (task.target, task.dealing) {
        (Target::Ranked, Dealing::ByPosition) => too_few_piles(task.deck, task.goal),
        (Target::Ranked, Dealing::ByChart) => Obstacle::TooManyRanks {
            virtual_piles: task.goal.most_virtual_piles(),
            ranks: task.deck.distinct_ranks(),
        },
        (Target::Copies(_), _) => Obstacle::NoMatching,
        (Target::Wildcards(_), _) => Obstacle::NoFilling,
        (Target::FreeOrder, _) => Obstacle::NoOrderOfGroups,
    }
}

/// For a deck with one ranking, whose figures can be given.
fn too_few_piles(deck: &Deck, goal: Goal) -> Obstacle {
    let runs = Runs { ascending: deck.ascending_runs(), descending: deck.descending_runs() };
    let virtual_piles = goal.most_virtual_piles();
    let no_choice = || Obstacle::NoChoice { virtual_piles, free: cheap::fewest_piles(deck) };
    match goal {
        Goal::Smallest(Limits { kind, piles: 1, .. }) => Obstacle::OnePile { kind, runs },
        Goal::Smallest(Limits { kind: Kind::Choice, .. }) => no_choice(),
        Goal::Smallest(limits) => {
            Obstacle::TooManyRuns { kind: limits.kind, shape: limits.largest(), runs }
        }
        Goal::Quotas(limits) => {
            Obstacle::NoMixture { limits, runs, free: cheap::fewest_piles(deck) }
        }
        Goal::Given(table) => match table.types() {
            Some(types) => Obstacle::NoRoom {
                virtual_piles,
                placed: deck.placed_by(&types),
                cards: deck.len(),
            },
            None => no_choice(),
        },
    }
}
