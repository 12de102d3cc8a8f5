//! Chances against the number of piles, sharing the work between the points.

use dashu_int::UBig;

use crate::base::budget::Budget;
use crate::base::clock::Clock;
use crate::base::error::{Result, within};
use crate::goal::answer::Answer;
use crate::goal::limits::{Goal, Limits};
use crate::goal::request::Request;
use crate::goal::task::{Task, Terms};
use crate::model::table::Kind;
use crate::odds::chance::{Chance, Count};
use crate::odds::sampling::{Judging, Sampling};
use crate::odds::table::{checked_terms, odds, uniform_room};
use crate::odds::{eulerian, insertion};
use crate::planner::attempt::Planner;
use crate::planner::smallest::fewest_piles;

/// The chance for `request` with each of these numbers of [`piles`](Request::piles).
///
/// This agrees with [`odds`] point by point, but shares the work between points, and trades exact
/// fractions on queues and stacks for speed above 300 cards.
///
/// ```
/// use pileplan::{Budget, Request, Sampling};
///
/// let two_rounds = Request::default().rounds(2);
/// let chances =
///     pileplan::odds_curve(52, &two_rounds, &[5, 8], &Sampling::default(), &Budget::default())?;
/// assert_eq!(chances.iter().map(ToString::to_string).collect::<Vec<_>>(), ["31.6%", "100%"]);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// As [`odds`].
pub fn odds_curve(
    cards: usize,
    request: &Request,
    piles: &[usize],
    sampling: &Sampling,
    budget: &Budget,
) -> Result<Vec<Chance>> {
    let on = |piles: usize| request.clone().piles(piles);
    for &piles in piles {
        on(piles).validate()?;
    }
    let clock = budget.start();
    let on_one_pile = on(1);
    let terms = checked_terms(cards, &on_one_pile, sampling)?;
    // Every field is named, so that a new one cannot be overlooked here.
    if let Goal::Smallest(Limits { kind, rounds, piles: _, fewest_piles: _ }) = terms.goal
        && terms.max_height.is_none()
    {
        return of_one_kind(cards, kind, rounds, piles, sampling, &clock);
    }
    let point = |(index, &most): (usize, &usize)| {
        odds(cards, &on(most), sampling, &clock.part(piles.len() - index).as_budget())
    };
    piles.iter().enumerate().map(point).collect()
}

fn of_one_kind(
    cards: usize,
    kind: Kind,
    rounds: usize,
    piles: &[usize],
    sampling: &Sampling,
    clock: &Clock,
) -> Result<Vec<Chance>> {
    let uniform = |&piles: &usize| {
        let [queues, stacks] = uniform_room(Limits { kind, piles, rounds, fewest_piles: false });
        eulerian::either_tail_quickly(cards, queues, stacks)
    };
    let mut chances: Vec<Chance> = piles.iter().map(uniform).collect();
    if kind == Kind::Choice {
        // Mixing the types can help only with several piles, and where one type is not enough.
        let is_open = |&point: &usize| piles[point] > 1 && !chances[point].is_certain();
        let open: Vec<usize> = (0..piles.len()).filter(is_open).collect();
        let open_piles: Vec<usize> = open.iter().map(|&point| piles[point]).collect();
        let mixed = with_choice(cards, rounds, &open_piles, sampling, clock)?;
        for (point, chance) in open.into_iter().zip(mixed) {
            chances[point] = chance;
        }
    }
    Ok(chances)
}

fn with_choice(
    cards: usize,
    rounds: usize,
    piles: &[usize],
    sampling: &Sampling,
    clock: &Clock,
) -> Result<Vec<Chance>> {
    let Some(&most) = piles.iter().max() else { return Ok(Vec::new()) };
    if rounds == 1
        && let Some(counted) = insertion::chances(cards, &vec![Kind::Choice; most], piles, clock)?
    {
        return Ok(counted);
    }
    // Finding the fewest piles for each order answers every point at once.
    let terms = Terms::plain(Goal::Smallest(Limits::in_rounds(Kind::Choice, rounds)));
    let samples = sampling.run(cards, Judging::Scans, clock, |deck, clock| {
        let mut planner = Planner::new(Task::new(deck, terms));
        Answer::Found(fewest_piles(&mut planner, Kind::Choice, rounds, clock))
    })?;
    let chance = |&piles: &usize| {
        Chance::sampled(samples.iter().map(|sample| sample.and_then(|range| range.fits(piles))))
    };
    Ok(piles.iter().map(chance).collect())
}

/// How many orders of `cards` cards need exactly 1, 2, 3… piles of this kind in one round. For
/// queues and stacks these are the Eulerian numbers.
///
/// ```
/// let counts = pileplan::orders_by_piles(4, pileplan::Kind::Queue)?;
/// assert_eq!(counts.iter().map(ToString::to_string).collect::<Vec<_>>(), ["1", "11", "11", "1"]);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// Past 10,000 cards, or 250 for choice piles.
pub fn orders_by_piles(cards: usize, kind: Kind) -> Result<Vec<Count>> {
    let counts: Vec<UBig> = if kind == Kind::Choice {
        within(cards, insertion::EXACT_CARDS, "cards")?;
        insertion::choice_counts(cards)?
    } else {
        within(cards, eulerian::EXACT_CARDS, "cards")?;
        eulerian::row(cards)
    };
    Ok(counts.into_iter().map(Count).collect())
}
