//! Tables near the one asked for that do work: a loop around [`attempt`](Planner::attempt).
//!
//! A remedy is offered only once a plan on it is known, for the same target, dealing and height. Each
//! table gets a short turn, so a remedy may be larger than it need be.

use std::time::Duration;

use super::attempt::{Planner, SHORT_TURN};
use super::ranked;
use super::reason::{Change, Remedy};
use super::smallest::Smallest;
use crate::base::bisect::least;
use crate::base::clock::Clock;
use crate::base::error::{MAX_PILES, MAX_ROUNDS};
use crate::goal::limits::{Goal, Limits};
use crate::goal::task::{Dealing, Target, Task};
use crate::model::table::{Kind, Table};
use crate::rounds::word::capacity;

/// A refusal should not keep anyone waiting for its advice.
const MOST_TIME: Duration = Duration::from_secs(2);

pub(super) fn remedies(planner: &mut Planner, clock: &Clock) -> Vec<Remedy> {
    let clock = &clock.at_most(MOST_TIME);
    let Some(fewest_piles) = fewest_piles_to_hold(planner, clock) else { return Vec::new() };
    match planner.task.goal {
        Goal::Given(table) => widened(planner, table, fewest_piles, clock).into_iter().collect(),
        Goal::Smallest(limits) => looser_limits(planner, limits, fewest_piles, clock),
        // The remedy for separate limits is to drop them.
        Goal::Quotas(_) => {
            let limits = Limits::in_rounds(Kind::Choice, 1);
            let mut planner = Planner::new(Task { goal: Goal::Smallest(limits), ..planner.task });
            best_within(&mut planner, limits, clock).into_iter().collect()
        }
    }
}

/// The piles that a round needs to keep to the height. `None` if no table is known to do the task.
fn fewest_piles_to_hold(planner: &mut Planner, clock: &Clock) -> Option<usize> {
    let ranking = planner.some_ranking(clock).found()?;
    match planner.task.max_height {
        Some(height) => ranked::fitter(&planner.task, &ranking, height).fewest_piles(),
        None => Some(1),
    }
}

/// More piles in the same rounds, and more rounds on the same piles.
fn looser_limits(
    planner: &mut Planner,
    limits: Limits,
    fewest_piles: usize,
    clock: &Clock,
) -> Vec<Remedy> {
    let mut remedies = Vec::new();
    if limits.rounds < MAX_ROUNDS {
        remedies.extend(best_within(planner, Limits::in_rounds(limits.kind, limits.rounds), clock));
    }
    // One pile never helps, however many rounds there are.
    let piles = limits.piles.max(fewest_piles).max(2);
    remedies.extend(best_within(planner, Limits::on_piles(limits.kind, piles), clock));
    if remedies.is_empty() {
        // A chart's entries may be too tall to part on those piles, in any number of rounds.
        remedies.extend(best_within(planner, Limits::in_rounds(limits.kind, 2), clock));
    }
    remedies.dedup();
    remedies
}

fn best_within(planner: &mut Planner, limits: Limits, clock: &Clock) -> Option<Remedy> {
    let mut search = Smallest::new(planner, limits, planner.task.max_height);
    search.bisect(planner, clock);
    let shape = search.shape()?;
    Some(Remedy { table: shape.table(limits.kind), change: Change::Limits(limits.kind, shape) })
}

/// `table` with at least `fewest_piles` in every round, and then as few more in its last as will do.
fn widened(
    planner: &mut Planner,
    table: &Table,
    fewest_piles: usize,
    clock: &Clock,
) -> Option<Remedy> {
    let mut padded = table.clone();
    for round in &mut padded.rounds {
        lengthen(round, fewest_piles.saturating_sub(round.len()));
    }
    let with_extra = |extra: usize| {
        let mut wider = padded.clone();
        lengthen(&mut wider.rounds[table.rounds.len() - 1], extra);
        wider
    };
    // A pile for each card in the last round is as much as can help.
    let room = MAX_PILES.checked_sub(padded.rounds().map(<[Kind]>::len).sum())?;
    let most_extra = room.min(planner.task.deck.len());
    let mut fits = |extra: usize| fits_soon(planner, &with_extra(extra), clock);
    let is_padded = padded != *table;
    let extra = if is_padded && fits(0) { 0 } else { least_by_doubling(most_extra, fits)? };
    let change = if is_padded { Change::WiderThroughout } else { Change::Wider(extra) };
    Some(Remedy { table: with_extra(extra), change })
}

/// Adds piles of the round's last kind.
fn lengthen(round: &mut Vec<Kind>, extra: usize) {
    round.resize(round.len() + extra, round[round.len() - 1]);
}

/// The least number from 1 to `most` that `fits`. Small ones are tried first, since they cost less.
fn least_by_doubling(most: usize, mut fits: impl FnMut(usize) -> bool) -> Option<usize> {
    let mut enough = 1;
    while !fits(enough.min(most)) {
        if enough >= most {
            return None;
        }
        enough *= 2;
    }
    Some(least(enough.min(most), fits))
}

fn fits_soon(planner: &mut Planner, table: &Table, clock: &Clock) -> bool {
    let task = planner.task;
    // With a virtual pile for each card there is no search, so that is tried whatever the time.
    let is_roomy = capacity(&table.rounds) >= task.deck.len();
    let needs_a_pass =
        !is_roomy && (task.dealing == Dealing::ByPosition || task.max_height.is_some());
    if needs_a_pass && clock.check_pass(task.deck.len()).is_err() {
        return false;
    }
    // For a plain order, the quick methods find a table that is nearly as small. A search of each
    // table could take as long as the refusal did.
    let is_plain = matches!(task.target, Target::Ranked) && task.max_height.is_none();
    let turn = if is_plain { clock.expired() } else { clock.turn(SHORT_TURN) };
    planner.attempt(table, task.max_height, &turn).is_found()
}
