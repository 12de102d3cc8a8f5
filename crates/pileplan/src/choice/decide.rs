//! Decides one table with choice piles, from the cheapest method to the dearest.
//!
//! Take the deck `2 1 4 3` and the table `c2,c1`. Stacks throughout act as two queues, and the deck
//! needs three. But two queues and then a stack act as two stacks, which sort it, so no search is
//! needed. Only a table that no such uniform choice fills, and that a free choice would, is searched.

use std::iter::zip;
use std::sync::atomic::AtomicBool;

use crate::base::clock::Clock;
use crate::base::delegate::Delegate;
use crate::choice::blocks::Problem;
use crate::choice::segments::choices_before_last;
use crate::choice::{cases, cheap, search};
#[cfg(feature = "sat")]
use crate::choice::{cnf, sat};
use crate::goal::answer::Answer;
use crate::model::deck::Deck;
use crate::model::table::{Kind, PileType, Table, Types};

/// Decides whether some types for the choice piles of `table` sort `deck`.
pub(crate) fn decide(deck: &Deck, table: &Table, clock: &Clock) -> Answer<Types> {
    if let Some(types) = cheap::uniform_types(deck, table) {
        return Answer::Found(types);
    }
    // With no choice before the last round, the cheap answer was exact.
    if choices_before_last(&table.rounds) == 0 || !cheap::could_fit(deck, table) {
        return Answer::Impossible;
    }
    if let Some(delegate) = clock.delegate() {
        return hand_out(deck, table, delegate, clock);
    }
    let Ok(problem) = Problem::new(deck, table, clock) else { return Answer::Undecided };
    run_engines(&problem, clock).map(|types| problem.whole(types))
}

/// Has the delegate decide the cases of `table`.
fn hand_out(deck: &Deck, table: &Table, delegate: &dyn Delegate, clock: &Clock) -> Answer<Types> {
    /// Dividing may take half of the time, so that some is left for deciding.
    const DIVIDING_AND_DECIDING: usize = 2;
    let cases = cases::divide(deck, table, delegate.cases(), &clock.part(DIVIDING_AND_DECIDING));
    let specs: Vec<String> = cases.iter().map(Table::to_string).collect();
    let answers = delegate.decide(&deck.ranks, &specs, clock.left(), &|| clock.is_over());
    // A plan is tested here, and a refusal needs an answer for every case.
    let is_on_table = |types: &Types| {
        let has_round = |(kinds, types): (&Vec<Kind>, &Vec<PileType>)| {
            kinds.len() == types.len() && zip(kinds, types).all(|(kind, &pile)| kind.allows(pile))
        };
        types.len() == table.rounds.len() && zip(&table.rounds, types).all(has_round)
    };
    let sorts = |spec: &String| {
        let types = spec.parse::<Table>().ok()?.types()?;
        (is_on_table(&types) && deck.placed_by(&types) == deck.len()).then_some(types)
    };
    match answers.plan.as_ref().and_then(sorts) {
        Some(types) => Answer::Found(types),
        None if specs.iter().all(|spec| answers.impossible.contains(spec)) => Answer::Impossible,
        None => Answer::Undecided,
    }
}

fn run_engines(problem: &Problem, clock: &Clock) -> Answer<Types> {
    #[cfg(feature = "sat")]
    if !clock.is_serial()
        && let Ok(band) = cnf::Band::new(problem, sat::MOST_VARIABLES)
    {
        return sat::race(problem, &band, clock);
    }
    search::run(problem, clock.threads(), clock, &AtomicBool::new(false))
}
