//! Hands one ranking of the deck to the solver for its trial. Each is complete for that ranking.

use super::solution::{Ranking, Solution};
use crate::base::clock::Clock;
use crate::choice::cheap;
use crate::choice::decide::decide;
use crate::choice::quotas::fewest_types;
use crate::goal::answer::Answer;
use crate::goal::limits::Quotas;
use crate::goal::task::{Dealing, Task};
use crate::goal::trial::Trial;
use crate::heights::fit::Fitter;
use crate::model::deck::Deck;
use crate::model::table::{Kind, Types};

/// `Impossible` is about this ranking alone.
pub(super) fn attempt<'a>(
    task: &Task,
    ranking: &Ranking<'a>,
    trial: Trial,
    clock: &Clock,
) -> Answer<Solution<'a>> {
    if let Some(height) = trial.height {
        let free_types = || decide(ranking, trial.table, clock);
        return fitter(task, ranking, height).fit(trial, free_types, clock).map(Solution::Dealt);
    }
    let types = match task.dealing {
        Dealing::ByPosition => types_by_position(ranking, trial, clock),
        // One virtual pile for each rank, whose type then does not matter. No fewer will do: two ranks
        // that shared one would come out wrong from one of the two orders that they can start in.
        Dealing::ByChart if ranking.distinct_ranks() <= trial.virtual_piles() => {
            Answer::Found(trial.plain_types())
        }
        Dealing::ByChart => Answer::Impossible,
    };
    types.map(|types| Solution::Packed(ranking.clone(), types))
}

/// Tries some of the rankings that the target allows, which share the time. Failure proves nothing.
pub(super) fn first_that_fits<'a>(
    task: &Task,
    rankings: &[Ranking<'a>],
    trial: Trial,
    clock: &Clock,
) -> Option<Solution<'a>> {
    for (tried, ranking) in rankings.iter().enumerate() {
        // A turn is no reason to skip a ranking, since most are settled at a glance.
        clock.without_turn().check_pass(ranking.len()).ok()?;
        let share = clock.part(rankings.len() - tried);
        if let Answer::Found(solution) = attempt(task, ranking, trial, &share) {
            return Some(solution);
        }
    }
    None
}

pub(super) fn fitter<'a>(task: &Task, ranking: &'a Deck, height: usize) -> Fitter<'a> {
    match task.dealing {
        Dealing::ByPosition => Fitter::by_position(ranking, height),
        Dealing::ByChart => Fitter::by_chart(ranking, task.deck.names(), height),
    }
}

fn types_by_position(deck: &Deck, trial: Trial, clock: &Clock) -> Answer<Types> {
    if let Some(quotas) = trial.quotas {
        let quotas = Quotas { total: trial.virtual_piles(), ..quotas };
        return fewest_types(deck, quotas, clock).map(|round| vec![round]);
    }
    // On queues alone or stacks alone, counting the runs is enough (the paper's Lemmas 8.2 and 8.4).
    match trial.virtual_kind().and_then(Kind::fixed) {
        Some(pile_type) if deck.runs(pile_type) <= trial.virtual_piles() => {
            Answer::Found(trial.plain_types())
        }
        Some(_) => Answer::Impossible,
        None => decide(deck, trial.table, clock),
    }
}

/// The fewest piles of this kind that sort one ranking in one round.
pub(super) fn piles_in_one_round(deck: &Deck, kind: Kind) -> usize {
    match kind.fixed() {
        Some(pile_type) => deck.runs(pile_type),
        None => cheap::fewest_piles(deck),
    }
}
