//! Decides one table with choice piles.

use std::sync::atomic::AtomicBool;

use crate::base::budget::{Clock, Stopped};
use crate::choice::blocks::{Found, Problem};
use crate::choice::{cheap, search};
#[cfg(feature = "sat")]
use crate::choice::{cnf, sat};
use crate::goal::answer::Verdict;
use crate::model::deck::Deck;
use crate::model::table::{Kind, Table};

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
