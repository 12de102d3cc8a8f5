//! The chance for one request, by the best method that there is for its piles.

use crate::base::budget::{Budget, Clock};
use crate::base::error::{Error, MAX_CARDS, Result, Setting, within};
use crate::goal::answer::Verdict;
use crate::goal::attempts::Attempt;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::goal::request::Request;
use crate::model::table::{Kind, Table};
use crate::odds::chance::Chance;
use crate::odds::sampling::Sampling;
use crate::odds::{eulerian, insertion};
use crate::planner::low::Low;
use crate::planner::solve::solve;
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
    let (goal, clock) = (checked_goal(cards, request, sampling)?, budget.start());
    if cards <= 1 {
        return Ok(Chance::certain());
    }
    if let Some(height) = request.max_height.filter(|&height| height < cards) {
        return within_height(cards, goal, height, sampling, &clock);
    }
    // Deciding the largest table is enough; there is no need to minimise.
    let largest;
    let goal = match goal {
        Goal::Smallest(limits) => {
            let shape = limits.largest();
            let [queues, stacks] = uniform_room(limits);
            if limits.kind != Kind::Choice || queues + stacks > cards || limits.piles == 1 {
                return Ok(eulerian::either_tail(cards, queues, stacks));
            }
            largest = shape.table(Kind::Choice);
            Goal::Exact(&largest)
        }
        Goal::Quotas(limits) if limits.queues.min(limits.stacks) == 0 => {
            // A sorted deck needs no round, so it always fits.
            let queues = limits.queues.min(limits.total).max(1);
            return Ok(eulerian::either_tail(cards, queues, limits.stacks.min(limits.total)));
        }
        Goal::Quotas(limits)
            if limits.queues.min(limits.stacks) >= limits.total.min(cards.div_ceil(2)) =>
        {
            largest = Table::uniform(Kind::Choice, limits.total, 1);
            Goal::Exact(&largest)
        }
        Goal::Quotas(limits)
            if limits.queues.min(limits.total) + limits.stacks.min(limits.total) > cards =>
        {
            return Ok(Chance::certain());
        }
        goal => goal,
    };
    if let Goal::Exact(table) = goal
        && let Some(chance) = counted(cards, table, &clock)?
    {
        return Ok(chance);
    }
    let fits =
        sampling.run(cards, &clock, |deck, clock| match solve(deck, goal, clock).verdict {
            Verdict::Sortable(_) => Some(true),
            Verdict::Impossible => Some(false),
            Verdict::Undecided => None,
        })?;
    Ok(Chance::sampled(fits.into_iter()))
}

pub(super) fn checked_goal<'a>(
    cards: usize,
    request: &'a Request,
    sampling: &Sampling,
) -> Result<Goal<'a>> {
    within(cards, MAX_CARDS, "cards")?;
    sampling.validate()?;
    if request.any_order {
        return Err(Error::input("a chart does not depend on chance").of(Setting::AnyOrder));
    }
    if request.free_order {
        return Err(
            Error::input("cards that all differ are in groups already").of(Setting::FreeOrder)
        );
    }
    request.goal()
}

fn within_height(
    cards: usize,
    goal: Goal,
    height: usize,
    sampling: &Sampling,
    clock: &Clock,
) -> Result<Chance> {
    let is_given = matches!(goal, Goal::Exact(_));
    if goal.fewest_piles().saturating_mul(height) < cards {
        // Only a sorted deck fits, by needing no round.
        return Ok(eulerian::either_tail(cards, usize::from(!is_given), 0));
    }
    let of_limits = |limits: Limits| {
        let Shape { rounds, piles } = limits.for_cards(cards).largest();
        // With a virtual pile for each card, every order fits, and more rounds add nothing.
        let enough = (1..rounds).find(|&rounds| Shape { rounds, piles }.capacity() >= cards);
        let most = enough.unwrap_or(rounds);
        let fewest = if limits.kind == Kind::Stack { (most - 1).max(1) } else { most };
        (fewest..=most).rev().map(|rounds| Shape { rounds, piles }.table(limits.kind)).collect()
    };
    let tables: Vec<Table> = match goal {
        Goal::Exact(table) => vec![table.clone()],
        Goal::Smallest(limits) => of_limits(limits),
        Goal::Quotas(quotas) => of_limits(quotas.limits()),
    };
    if capacity(&tables[0].rounds) >= cards {
        return Ok(Chance::certain());
    }
    let fits = sampling.run(cards, clock, |deck, clock| {
        let (low, mut fits) =
            (Low::new([deck], true, goal, false), Some(!is_given && deck.is_sorted()));
        for table in &tables {
            match low.attempt(table, height, clock) {
                Attempt::Found(_) => return Some(true),
                Attempt::Impossible => {}
                Attempt::Undecided => fits = fits.filter(|&fits| fits),
            }
        }
        fits
    })?;
    Ok(Chance::sampled(fits.into_iter()))
}

/// The most ascending runs, and the most descending runs, that uniform types can sort within these
/// limits. No rounds at all sort one ascending run.
pub(super) fn uniform_room(limits: Limits) -> [usize; 2] {
    let (shape, room) = (limits.largest(), |shape: Shape| shape.capacity().min(MAX_CARDS));
    match limits.kind {
        Kind::Queue => [room(shape), 0],
        Kind::Stack => [room(shape.with_even_rounds()), room(shape.with_odd_rounds())],
        Kind::Choice => [room(shape); 2],
    }
}

/// The chance on exactly this table, where it can be counted.
fn counted(cards: usize, table: &Table, clock: &Clock) -> Result<Option<Chance>> {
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
