//! Dealer's choice: picking the pile types.
//!
//! One round is greedy. Several rounds are NP-hard, and go to [`cheap`] answers first, then to a
//! branch and bound ([`search`]) with a SAT solver ([`cnf`]) beside it.

mod blocks;
mod bounds;
pub(crate) mod cheap;
pub(crate) mod cnf;
#[cfg(test)]
mod engine_tests;
mod greedy;
pub(crate) mod model;
pub(crate) mod quotas;
#[cfg(feature = "sat")]
mod sat;
mod search;
mod segments;

use std::sync::atomic::AtomicBool;

use self::blocks::Problem;
use crate::budget::{Clock, Stopped};
use crate::deck::Deck;
use crate::planner::Answer;
use crate::request::{Limits, Shape};
use crate::table::{Kind, PileType, Table};

/// The type of each pile in each round.
pub(crate) type Types = Vec<Vec<PileType>>;

/// Whether a table can sort a deck.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Verdict {
    Sortable(Types),
    Impossible,
    Undecided,
}

/// An engine's answer: types, or a proof that there are none.
type Found = Result<Option<Types>, Stopped>;

/// Decides whether some types for the choice piles of `table` sort `deck`.
pub(crate) fn decide(deck: &Deck, table: &Table, clock: &Clock) -> Verdict {
    if let Some(types) = cheap::uniform_types(deck, table) {
        return Verdict::Sortable(types);
    }
    // With no choice before the last round, the cheap answer was exact.
    let before_last = &table.rounds[..table.rounds.len() - 1];
    if before_last.iter().all(|round| !round.contains(&Kind::Choice))
        || !cheap::could_fit(deck, table)
    {
        return Verdict::Impossible;
    }
    let found = Problem::new(deck, table, clock)
        .and_then(|problem| Ok(run_engines(&problem, clock)?.map(|types| problem.whole(types))));
    match found {
        Ok(Some(types)) => Verdict::Sortable(types),
        Ok(None) => Verdict::Impossible,
        Err(Stopped) => Verdict::Undecided,
    }
}

fn run_engines(problem: &Problem, clock: &Clock) -> Found {
    #[cfg(feature = "sat")]
    if !clock.is_serial()
        && let Ok(band) = cnf::Band::new(problem, sat::MOST_VARIABLES)
    {
        return sat::race(problem, &band, clock);
    }
    search::run(problem, clock.threads(), clock, &AtomicBool::new(false))
}

/// The best shape that [`cheap::uniform_types`] can fill.
pub(crate) fn best_cheap(deck: &Deck, limits: Limits) -> Option<Shape> {
    let necessary = cheap::fewest_piles(deck);
    let sufficient = deck.ascending_runs().min(deck.descending_runs());
    limits.best(|shape| {
        shape.capacity() >= necessary
            && (shape.rounds == 1
                || shape.capacity() >= sufficient
                || cheap::uniform_types(deck, &shape.table(Kind::Choice)).is_some())
    })
}

/// The best types within `limits`: the cheap answer, improved one step at a time until a step is
/// proven impossible. With choice piles, neither more piles nor more rounds ever hurt.
pub(crate) fn minimise(deck: &Deck, limits: Limits, clock: &Clock) -> Answer {
    let necessary = cheap::fewest_piles(deck);
    let attempt = |shape: Shape| {
        if shape.rounds == 0 || shape.capacity() < necessary {
            return Verdict::Impossible;
        }
        decide(deck, &shape.table(Kind::Choice), clock)
    };
    let largest = limits.largest();
    let mut shape = best_cheap(deck, limits).unwrap_or(largest);
    let mut types = match attempt(shape) {
        Verdict::Sortable(types) => types,
        refusal => return refusal.into(),
    };
    let mut optimal = true;
    for fewer_piles in [limits.fewest_piles, !limits.fewest_piles] {
        loop {
            // While the first quantity shrinks, the second may use all that the limits allow.
            let room = if fewer_piles == limits.fewest_piles { largest } else { shape };
            let smaller = if fewer_piles {
                Shape { piles: shape.piles - 1, ..room }
            } else {
                Shape { rounds: shape.rounds - 1, ..room }
            };
            match attempt(smaller) {
                Verdict::Sortable(better) => (shape, types) = (smaller, better),
                verdict => {
                    optimal &= verdict == Verdict::Impossible;
                    break;
                }
            }
        }
    }
    Answer { verdict: Verdict::Sortable(types), optimal }
}
