//! The chance for one request, by the best method that there is for its piles.

use crate::base::budget::Budget;
use crate::base::clock::Clock;
use crate::base::error::{Error, MAX_CARDS, Result, Setting, within};
use crate::goal::answer::Answer;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::goal::request::Request;
use crate::goal::task::{Dealing, Task, Terms};
use crate::model::deck::Deck;
use crate::model::table::{Kind, Table};
use crate::odds::chance::Chance;
use crate::odds::sampling::{Judging, Sampling};
use crate::odds::{eulerian, insertion};
use crate::planner::attempt::Planner;
use crate::rounds::word::{capacity, prefix};

/// The chance that [`sort`](crate::sort) succeeds with this request on a uniformly random order of
/// `cards` distinct cards.
///
/// | Piles | Exact | Numeric | Beyond |
/// |---|---|---|---|
/// | Queues or stacks | 10,000 cards | 1,000,000 cards, and far tails | normal |
/// | Any fixed types; one round with choice | 250 cards | 1,500 cards | sampled |
/// | Several rounds of choice; separate limits; a limit on height | | | sampled |
///
/// A count of the second row that outlasts the `budget` gives way to sampling.
///
/// ```
/// use pileplan::{Budget, Kind, Request, Sampling};
///
/// let odds = |request| pileplan::odds(52, &request, &Sampling::default(), &Budget::default());
///
/// // Half of all orders of a pack can be sorted in one round on 26 queues.
/// let chance = odds(Request::default().kind(Kind::Queue).piles(26).rounds(1))?;
/// assert_eq!(chance.fraction().unwrap().to_string(), "1/2");
///
/// // Two rounds on five stacks are not enough for a fair shuffle, and three are.
/// assert_eq!(odds(Request::default().piles(5).rounds(2))?.to_string(), "31.6%");
/// assert!(odds(Request::default().piles(5).rounds(3))?.is_certain());
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// If the request contradicts itself or is past the limits, or the budget is cancelled.
pub fn odds(
    cards: usize,
    request: &Request,
    sampling: &Sampling,
    budget: &Budget,
) -> Result<Chance> {
    let terms = checked_terms(cards, request, sampling)?;
    let clock = budget.start();
    if cards <= 1 {
        return Ok(Chance::certain());
    }
    let height = terms.max_height.filter(|&height| height < cards);
    let counted = match height {
        Some(height) => counted_within_height(cards, terms.goal, height),
        None => counted(cards, terms.goal, &clock)?,
    };
    if let Some(chance) = counted {
        return Ok(chance);
    }
    let judging = if height.is_some() { Judging::Search } else { Judging::Scans };
    let tables = largest_tables(cards, terms.goal);
    let answers =
        sampling.run(cards, judging, &clock, |deck, clock| fits(deck, terms, &tables, clock))?;
    Ok(Chance::sampled(answers.into_iter()))
}

pub(super) fn checked_terms<'a>(
    cards: usize,
    request: &'a Request,
    sampling: &Sampling,
) -> Result<Terms<'a>> {
    within(cards, MAX_CARDS, "cards")?;
    sampling.validate()?;
    let terms = request.terms()?;
    // Evening the piles never decides whether there is a plan.
    let Terms { dealing, free_order, goal: _, max_height: _, even: _ } = terms;
    if dealing == Dealing::ByChart {
        return Err(Error::input("a chart does not depend on chance").of(Setting::AnyOrder));
    }
    if free_order {
        let cause = "cards that all differ are in groups already";
        return Err(Error::input(cause).of(Setting::FreeOrder));
    }
    Ok(terms)
}

/// The tables that decide whether there is a plan. There is no need to minimise.
fn largest_tables(cards: usize, goal: Goal) -> Vec<Table> {
    let limits = match goal {
        Goal::Given(table) => return vec![table.clone()],
        Goal::Smallest(limits) => limits.for_cards(cards),
        Goal::Quotas(quotas) => quotas.limits().for_cards(cards),
    };
    limits.largest_shapes().into_iter().map(|shape| shape.table(limits.kind)).collect()
}

/// Whether `deck` has a plan on one of these tables.
fn fits(deck: &Deck, terms: Terms, tables: &[Table], clock: &Clock) -> Answer<()> {
    let task = Task::new(deck, terms);
    if task.needs_no_round() {
        return Answer::Found(());
    }
    let mut planner = Planner::new(task);
    let mut answer = Answer::Impossible;
    for table in tables {
        match planner.attempt(table, task.max_height, clock) {
            Answer::Found(_) => return Answer::Found(()),
            Answer::Impossible => {}
            Answer::Undecided => answer = Answer::Undecided,
        }
    }
    answer
}

/// With a limit on height, only the two extremes can be counted.
fn counted_within_height(cards: usize, goal: Goal, height: usize) -> Option<Chance> {
    if goal.is_overfull(cards, height) {
        // Only a sorted deck fits, by needing no round. But a given table is always dealt.
        return Some(match goal {
            Goal::Given(_) => Chance::never(),
            Goal::Smallest(_) | Goal::Quotas(_) => eulerian::either_tail(cards, 1, 0),
        });
    }
    // With a virtual pile for each card, every order fits.
    (goal.most_virtual_piles() >= cards).then(Chance::certain)
}

/// The chance, where it can be counted.
fn counted(cards: usize, goal: Goal, clock: &Clock) -> Result<Option<Chance>> {
    match goal {
        Goal::Given(table) => counted_on_table(cards, table, clock),
        Goal::Smallest(limits) => {
            let [queues, stacks] = uniform_room(limits);
            // An order has one more run than cards, counting both kinds.
            let always_fits = queues + stacks > cards;
            if limits.kind != Kind::Choice || limits.piles == 1 || always_fits {
                return Ok(Some(eulerian::either_tail(cards, queues, stacks)));
            }
            counted_on_table(cards, &limits.largest().table(Kind::Choice), clock)
        }
        Goal::Quotas(quotas) => {
            let queues = quotas.queues.min(quotas.total);
            let stacks = quotas.stacks.min(quotas.total);
            if queues == 0 || stacks == 0 {
                // A sorted deck needs no round, so it always fits.
                return Ok(Some(eulerian::either_tail(cards, queues.max(1), stacks)));
            }
            // A round of choice never needs more piles than this.
            let most_in_use = quotas.total.min(cards.div_ceil(2));
            if queues.min(stacks) >= most_in_use {
                let table = Table::uniform(Kind::Choice, quotas.total, 1);
                return counted_on_table(cards, &table, clock);
            }
            Ok((queues + stacks > cards).then(Chance::certain))
        }
    }
}

/// The most ascending runs, and the most descending runs, that uniform types can sort within these
/// limits. No rounds at all sort one ascending run.
pub(super) fn uniform_room(limits: Limits) -> [usize; 2] {
    let shape = limits.largest();
    let room = |shape: Shape| shape.capacity().min(MAX_CARDS);
    match limits.kind {
        Kind::Queue => [room(shape), 0],
        Kind::Stack => [room(shape.with_even_rounds()), room(shape.with_odd_rounds())],
        Kind::Choice => [room(shape); 2],
    }
}

/// The chance on exactly this table, where it can be counted.
fn counted_on_table(cards: usize, table: &Table, clock: &Clock) -> Result<Option<Chance>> {
    let piles = capacity(&table.rounds);
    let all_choice = table.rounds().flatten().all(|&kind| kind == Kind::Choice);
    // A pile takes one card at least. With free choice, queues or stacks need at most half.
    if piles >= cards || all_choice && piles >= cards.div_ceil(2) {
        return Ok(Some(Chance::certain()));
    }
    if table.rounds.len() > 1 && table.types().is_none() {
        return Ok(None);
    }
    let word = prefix(&table.rounds, piles);
    if word[0] != Kind::Choice && word.iter().all(|&kind| kind == word[0]) {
        // Ascents and descents have the same distribution.
        return Ok(Some(eulerian::either_tail(cards, piles, 0)));
    }
    Ok(insertion::chances(cards, &word, &[piles], clock)?.and_then(|mut chances| chances.pop()))
}
