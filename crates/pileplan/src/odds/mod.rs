//! The chance that a table sorts a uniformly random order (the paper's section 6, and beyond).

pub(crate) mod chance;
mod eulerian;
mod insertion;
mod irwin_hall;
mod sampling;

use dashu_int::UBig;

use self::chance::{Chance, Count, Method};
pub use self::sampling::Sampling;
use crate::budget::{Budget, Clock};
use crate::choice::{self, Verdict};
use crate::error::{Error, MAX_CARDS, MAX_ROUNDS, Result, within};
use crate::planner::{self, Answer};
use crate::request::{Goal, Limits, Request, Shape};
use crate::table::{Kind, Table};
use crate::virtual_piles::{capacity, prefix};

/// The chance that [`sort`](crate::sort) succeeds with this request on a uniformly random order of
/// `cards` distinct cards.
///
/// | Piles | Exact | Numeric | Beyond |
/// |---|---|---|---|
/// | Queues or stacks | 10,000 cards | 1,000,000 cards, and far tails | normal |
/// | Any fixed types; one round with choice | 250 cards | 1,500 cards | sampled |
/// | Several rounds of choice; separate limits | | | sampled |
///
/// ```
/// use pileplan::{Budget, Kind, Request, Sampling};
///
/// let request = Request::default().kind(Kind::Queue).piles(26).rounds(1);
/// let chance = pileplan::odds(52, &request, &Sampling::default(), &Budget::default())?;
/// assert_eq!(chance.fraction().unwrap().to_string(), "1/2");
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
    within(cards, MAX_CARDS, "cards")?;
    sampling.validate()?;
    let (goal, clock) = (request.goal()?, budget.start());
    if request.any_order {
        return Err(Error::input("a chart for any order does not depend on chance"));
    }
    if cards <= 1 {
        return Ok(Chance::certain());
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
        sampling.run(cards, &clock, |deck, clock| match planner::solve(deck, goal, clock) {
            Answer { verdict: Verdict::Sortable(_), .. } => Some(true),
            Answer { verdict: Verdict::Impossible, .. } => Some(false),
            Answer { verdict: Verdict::Undecided, .. } => None,
        })?;
    Ok(Chance::sampled(fits.into_iter()))
}

/// The most ascending runs, and the most descending runs, that uniform types can sort within these
/// limits. No rounds at all sort one ascending run.
fn uniform_room(limits: Limits) -> [usize; 2] {
    let room = |rounds| Shape { rounds, piles: limits.piles }.capacity().min(MAX_CARDS);
    match limits.kind {
        Kind::Queue => [room(limits.rounds), 0],
        Kind::Stack => [room(limits.rounds & !1), room((limits.rounds - 1) | 1)],
        Kind::Choice => [room(limits.rounds); 2],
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

/// The chance for each number of `piles` of one kind, within `rounds` rounds.
///
/// This agrees with [`odds`] point by point, but shares the work between points, and trades exact
/// fractions on queues and stacks for speed above 300 cards.
///
/// # Errors
/// As [`odds`].
pub fn odds_by_piles(
    cards: usize,
    kind: Kind,
    rounds: usize,
    piles: &[usize],
    sampling: &Sampling,
    budget: &Budget,
) -> Result<Vec<Chance>> {
    within(cards, MAX_CARDS, "cards")?;
    within(rounds, MAX_ROUNDS, "rounds")?;
    sampling.validate()?;
    for &piles in piles {
        Request::default().piles(piles).rounds(rounds).goal()?;
    }
    let clock = budget.start();
    let uniform = |&piles: &usize| {
        let [queues, stacks] = uniform_room(Limits { kind, piles, rounds, fewest_piles: false });
        eulerian::either_tail_quickly(cards, queues, stacks)
    };
    let mut chances: Vec<Chance> = piles.iter().map(uniform).collect();
    let open =
        |index: &usize| kind == Kind::Choice && piles[*index] > 1 && !chances[*index].is_certain();
    let open: Vec<usize> = (0..piles.len()).filter(open).collect();
    let open_piles: Vec<usize> = open.iter().map(|&index| piles[index]).collect();
    let Some(&most) = open_piles.iter().max() else { return Ok(chances) };

    let word = vec![Kind::Choice; most];
    let counted =
        if rounds == 1 { insertion::chances(cards, &word, &open_piles, &clock)? } else { None };
    let found = if let Some(found) = counted {
        found
    } else {
        let necessary = |deck: &_| choice::cheap::fewest_piles(deck);
        let fewest = sampling.run(cards, &clock, |deck, clock| {
            (necessary(deck), crate::analysis::fewest_choice(deck, rounds, clock))
        })?;
        let chance = |&piles: &usize| {
            Chance::sampled(fewest.iter().map(|&(necessary, fewest)| {
                let decided = fewest.proven
                    || piles >= fewest.piles
                    || Shape { rounds, piles }.capacity() < necessary;
                decided.then_some(piles >= fewest.piles)
            }))
        };
        open_piles.iter().map(chance).collect()
    };
    for (index, chance) in open.into_iter().zip(found) {
        chances[index] = chance;
    }
    Ok(chances)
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

impl Chance {
    fn certain() -> Self {
        Self::exact(&UBig::ONE, &UBig::ONE)
    }

    /// Whether every order is proven to fit.
    pub fn is_certain(&self) -> bool {
        self.method() == Method::Exact && self.log10_complement() == f64::NEG_INFINITY
    }
}
