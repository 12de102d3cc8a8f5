//! Finds why there is no plan, and a nearby table that works.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use crate::base::bisect::least;
use crate::base::budget::Clock;
use crate::base::error::{MAX_PILES, MAX_ROUNDS};
use crate::choice::cheap;
use crate::choice::minimise::best_cheap;
use crate::goal::fixed::best_fixed;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::model::deck::Deck;
use crate::model::table::{Kind, PileType, Table};
use crate::planner::loose::Loose;
use crate::planner::low::Low;
use crate::planner::reason::{Cause, Change, Reason, Remedy, Runs};
use crate::rounds::word::capacity;

/// With `matched`, the deck is one matching of copies among many, so its figures prove nothing.
pub(super) fn impossible(deck: &Deck, goal: Goal, matched: bool, clock: &Clock) -> Reason {
    let cause = if matched { Cause::NoMatching } else { cause(deck, goal) };
    Reason { cause, remedies: remedies_for(deck, goal, clock) }
}

pub(super) fn undecided(deck: &Deck, goal: Goal, matched: bool, clock: &Clock) -> Reason {
    let cause = if clock.cancelled() {
        Cause::Cancelled
    } else if matched {
        Cause::TooManyMatchings
    } else if clock.check().is_err() {
        Cause::OutOfTime
    } else if clock.delegate().is_some() {
        Cause::CaseLost
    } else {
        Cause::TooLargeToSearch
    };
    Reason { cause, remedies: remedies_for(deck, goal, clock) }
}

/// No table within the goal fits a target that has wildcards or a free order.
pub(super) fn too_tight(loose: &mut Loose, free_order: bool, goal: Goal, clock: &Clock) -> Reason {
    let cause = if free_order { Cause::NoOrderOfGroups } else { Cause::NoFilling };
    Reason { cause, ..open_target(loose, goal, clock) }
}

pub(super) fn open_target(loose: &mut Loose, goal: Goal, clock: &Clock) -> Reason {
    let (cards, brief) = (loose.cards(), clock.expired());
    let remedies = tried_remedies(goal, 1..=cards, |table| loose.attempt(table, &brief).is_found());
    Reason { cause: gave_up(clock), remedies }
}

/// For a search that shares its time out, and so may stop before the clock does.
fn gave_up(clock: &Clock) -> Cause {
    if clock.cancelled() { Cause::Cancelled } else { Cause::Unsettled }
}

pub(super) fn too_tall(height: usize) -> Reason {
    Reason { cause: Cause::TooTall { height }, remedies: Vec::new() }
}

pub(super) fn open_heights(has_all_rankings: bool, clock: &Clock) -> Reason {
    let cause = if has_all_rankings { gave_up(clock) } else { Cause::HeightsOfSomeRankings };
    Reason { cause, remedies: Vec::new() }
}

/// `reason` with remedies that keep to `height`, and with a plainer cause if that height is one.
///
/// The remedies are for the deck's own ranking, since that is tried whatever the table.
pub(super) fn within_height(
    reason: Reason,
    deck: &Deck,
    goal: Goal,
    by_chart: bool,
    height: usize,
    clock: &Clock,
) -> Reason {
    if matches!(reason.cause, Cause::ChartForCopiesApart | Cause::CopiesAmongWildcards) {
        return reason;
    }
    // The remedy for separate limits is to drop them.
    let low = Low::new([deck], false, Goal::Smallest(Limits::in_rounds(Kind::Choice, 1)), by_chart);
    let Some(fewest) = low.fitters[0].fewest_piles(height) else {
        let cause = Cause::TallEntry { cards: low.fitters[0].tallest_entry() };
        return Reason { cause, remedies: Vec::new() };
    };
    let (cards, piles, brief) = (deck.len(), goal.fewest_piles(), clock.expired());
    let is_overfull = piles.saturating_mul(height) < cards;
    let cause = if is_overfull { Cause::Overfull { cards, piles, height } } else { reason.cause };
    let fits = |table: &Table| low.attempt(table, height, &brief).is_found();
    Reason { cause, remedies: tried_remedies(goal, fewest..=cards, fits) }
}

pub(super) fn copies_among_wildcards() -> Reason {
    Reason { cause: Cause::CopiesAmongWildcards, remedies: Vec::new() }
}

/// Tables that `fits` accepts. Each round needs a number of piles in the range `useful`.
fn tried_remedies(
    goal: Goal,
    useful: RangeInclusive<usize>,
    fits: impl FnMut(&Table) -> bool,
) -> Vec<Remedy> {
    let (fewest, fits) = (*useful.start(), RefCell::new(fits));
    let fits = |table: &Table| fits.borrow_mut()(table);
    if let Goal::Exact(table) = goal
        && goal.fewest_piles() < fewest
    {
        let mut padded = table.clone();
        for round in &mut padded.rounds {
            round.resize(round.len().max(fewest), round[round.len() - 1]);
        }
        let table =
            if fits(&padded) { Some(padded) } else { widen(&padded, fits).map(|wider| wider.0) };
        return table
            .map(|table| Remedy { table, change: Change::WiderThroughout })
            .into_iter()
            .collect();
    }
    let best = |limits: Limits| {
        let limits = Limits { piles: limits.piles.max(fewest), ..limits }.for_cards(*useful.end());
        limits.best(|shape| fits(&shape.table(limits.kind)))
    };
    remedies(goal, best, fits)
}

pub(super) fn copies_apart() -> Reason {
    Reason { cause: Cause::ChartForCopiesApart, remedies: Vec::new() }
}

pub(super) fn too_many_ranks(ranks: usize, goal: Goal) -> Reason {
    let virtual_piles = match goal {
        Goal::Smallest(limits) => limits.largest().capacity(),
        Goal::Quotas(limits) => limits.total,
        Goal::Exact(table) => capacity(&table.rounds),
    };
    let best = |limits: Limits| limits.best(|shape| ranks <= shape.capacity());
    let fits = |table: &Table| ranks <= capacity(&table.rounds);
    Reason {
        cause: Cause::TooManyRanks { virtual_piles, ranks },
        remedies: remedies(goal, best, fits),
    }
}

fn cause(deck: &Deck, goal: Goal) -> Cause {
    let runs = Runs { ascending: deck.ascending_runs(), descending: deck.descending_runs() };
    let no_choice =
        |virtual_piles| Cause::NoChoice { virtual_piles, free: cheap::fewest_piles(deck) };
    match goal {
        Goal::Smallest(Limits { kind, piles: 1, .. }) => Cause::OnePile { kind, runs },
        Goal::Smallest(limits) if limits.kind == Kind::Choice => {
            no_choice(limits.largest().capacity())
        }
        Goal::Smallest(limits) => {
            Cause::TooManyRuns { kind: limits.kind, shape: limits.largest(), runs }
        }
        Goal::Quotas(limits) => Cause::NoMixture { limits, runs, free: cheap::fewest_piles(deck) },
        Goal::Exact(table) => match table.types() {
            Some(types) => Cause::NoRoom {
                virtual_piles: capacity(&types),
                placed: deck.placed_by(&types),
                cards: deck.len(),
            },
            None => no_choice(capacity(&table.rounds)),
        },
    }
}

/// Once time is up these still work, but may be larger than they need be.
fn remedies_for(deck: &Deck, goal: Goal, clock: &Clock) -> Vec<Remedy> {
    let best = |limits: Limits| match limits.kind {
        Kind::Choice => best_cheap(deck, limits, clock),
        _ => best_fixed(deck, limits),
    };
    let fits = |table: &Table| {
        capacity(&table.rounds) >= deck.distinct_ranks()
            || clock.check_pass(deck.len()).is_ok() && cheap::uniform_types(deck, table).is_some()
    };
    remedies(goal, best, fits)
}

/// Tables that work: by `best` for piles of one kind, by `fits` for a given table.
fn remedies(
    goal: Goal,
    best: impl Fn(Limits) -> Option<Shape>,
    fits: impl Fn(&Table) -> bool,
) -> Vec<Remedy> {
    let mut looser = Vec::new();
    match goal {
        Goal::Smallest(limits) => {
            if limits.rounds < MAX_ROUNDS {
                looser.push(Limits::in_rounds(limits.kind, limits.rounds));
            }
            looser.push(Limits::on_piles(limits.kind, limits.piles.max(2)));
        }
        Goal::Quotas(_) => looser.push(Limits::in_rounds(Kind::Choice, 1)),
        Goal::Exact(table) => {
            let remedy = |(table, extra)| Remedy { table, change: Change::Wider(extra) };
            return widen(table, fits).map(remedy).into_iter().collect();
        }
    }
    let remedy = |limits: Limits| {
        let shape = best(limits)?;
        Some(Remedy { table: shape.table(limits.kind), change: Change::Limits(limits.kind, shape) })
    };
    let mut remedies: Vec<Remedy> = looser.into_iter().filter_map(remedy).collect();
    remedies.dedup();
    remedies
}

/// `table` with as few piles added to its last round as make it fit, and how many that is.
fn widen(table: &Table, fits: impl Fn(&Table) -> bool) -> Option<(Table, usize)> {
    let wider = |extra: usize| {
        let mut wider = table.clone();
        if let Some(last) = wider.rounds.last_mut() {
            let kind = last.last().copied().unwrap_or(PileType::Stack.into());
            last.resize(last.len() + extra, kind);
        }
        wider
    };
    let room = MAX_PILES - table.rounds().map(<[Kind]>::len).sum::<usize>();
    let enough = (0..=MAX_PILES.ilog2() + 1)
        .map(|bits| room.min(1 << bits))
        .find(|&extra| fits(&wider(extra)))?;
    let extra = least(enough, |extra| fits(&wider(extra)));
    Some((wider(extra), extra))
}
