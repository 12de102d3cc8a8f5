//! Divides a search into tables that can be decided apart.
//!
//! The case with the most work is split until there are enough, by fixing the pile that the search
//! would decide next. Its work is estimated by following a random sample of its tree down, in the
//! manner of Knuth's estimate of a backtrack tree (1975), but with many paths at once.

use std::collections::BinaryHeap;

use super::blocks::Problem;
use super::cheap;
use super::segments::{Entry, choices, choices_before_last};
use super::tree::{ANY_CHANGES, Tree, Work, is_short, is_symmetric};
use crate::base::budget::{Budget, Clock, Stopped};
use crate::base::error::{Error, Result, within};
use crate::base::random::Random;
use crate::model::deck::Deck;
use crate::model::table::Kind::{self, Choice, Queue, Stack};
use crate::model::table::Table;

/// Each case is a whole table, so their piles together are limited, to 100 MB.
const MOST_PILES: usize = 100_000_000;
/// The nodes followed at each depth. With fewer, estimates are often out by more than twice.
const SAMPLE: usize = 64;
/// A sample looks at few tables, so they are quick to build.
const SEGMENT: usize = 5;
/// A leaf tabulates its word and searches the later rounds, which costs about this many nodes.
const LEAF_WORK: f64 = 1000.0;
/// Splits that leave the cases no more numerous are tried this often, for each case asked for.
const SPLITS_PER_CASE: usize = 16;

/// At most `count` tables, the hardest first, such that `table` sorts `deck` exactly when one of
/// them does. Each is `table` with some choice piles fixed, so a plan on it is a plan on `table`.
///
/// Tables that the symmetry or the bound rules out are left out, so there may be none. Fewer are
/// returned if `budget` runs out, or if there is no more choice before the last round.
///
/// ```
/// use pileplan::{Budget, Deck, Request};
///
/// let (deck, budget) = (Deck::from_ranks(vec![7, 3, 1, 4, 8, 5, 2, 6])?, Budget::default());
/// let cases = pileplan::cases(&deck, &"c2,c2".parse()?, 4, &budget)?;
/// let mut plans = cases.into_iter().filter_map(|case| {
///     pileplan::sort(&deck, &Request::default().table(case), &budget).ok()?.into_plan()
/// });
/// assert!(plans.next().unwrap().sorts(&deck));
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// If `count` is 0 or past the limits, or the target has wildcards or holds copies of a card apart.
pub fn cases(deck: &Deck, table: &Table, count: usize, budget: &Budget) -> Result<Vec<Table>> {
    deck.require_matched("dividing a search")?;
    if count == 0 {
        return Err(Error::input("the number of cases must be at least 1"));
    }
    within(count, MOST_PILES / table.rounds().map(<[Kind]>::len).sum::<usize>(), "cases")?;
    Ok(divide(deck, table, count, &budget.start()))
}

pub(super) fn divide(deck: &Deck, table: &Table, count: usize, clock: &Clock) -> Vec<Table> {
    let mut cases = Cases::default();
    cases.add(table.clone(), deck, clock);
    let mut settled = Vec::new();
    for _ in 0..SPLITS_PER_CASE.saturating_mul(count) {
        let room = count - settled.len() - cases.open.len();
        let Some((work, index)) = cases.open.pop() else { break };
        let parts = split(&cases.tables[index]);
        if parts.is_empty() || parts.len() > room + 1 || clock.check().is_err() {
            settled.push((work, index));
        } else {
            // Only its place in the list is still needed.
            cases.tables[index].rounds = Vec::new();
            for part in parts {
                cases.add(part, deck, clock);
            }
        }
    }
    cases.open.extend(settled);
    let hardest_first = cases.open.into_sorted_vec().into_iter().rev();
    hardest_first.map(|(_, index)| cases.tables[index].clone()).collect()
}

#[derive(Default)]
struct Cases {
    tables: Vec<Table>,
    /// The work and the place in `tables` of each that has not been split.
    open: BinaryHeap<(u64, usize)>,
}

impl Cases {
    fn add(&mut self, table: Table, deck: &Deck, clock: &Clock) {
        // A case that could not be sampled is kept.
        if let Some(work) = work(deck, &table, clock).unwrap_or(Some(0.0)) {
            self.open.push((work as u64, self.tables.len()));
            self.tables.push(table);
        }
    }
}

/// The tables that fix the outermost choice pile of the first round that has one. There are none if
/// that is the last round, which needs no search.
fn split(table: &Table) -> Vec<Table> {
    let earlier = &table.rounds[..table.rounds.len() - 1];
    let Some(index) = earlier.iter().position(|round| choices(round) > 0) else {
        return Vec::new();
    };
    let round = &earlier[index];
    let left = round.iter().take_while(|&&kind| kind != Choice).count();
    let beyond_right = round.iter().rev().take_while(|&&kind| kind != Choice).count();
    let right = round.len() - 1 - beyond_right;
    let with = |piles: &[(usize, Kind)]| {
        let mut table = table.clone();
        for &(pile, kind) in piles {
            table.rounds[index][pile] = kind;
        }
        table
    };
    if !is_symmetric(&table.rounds[index..]) {
        let pile = if left <= beyond_right { left } else { right };
        [Queue, Stack].map(|kind| with(&[(pile, kind)])).into()
    } else if left == right {
        vec![with(&[(left, Queue)])]
    } else {
        // Two stacks are two queues turned. The other two are their own turns, and stay symmetric.
        let ends = [[Queue, Queue], [Queue, Stack], [Stack, Queue]];
        ends.map(|[first, last]| with(&[(left, first), (right, last)])).into()
    }
}

/// About how many nodes it takes to decide `table`, or `None` if it is seen to fail.
fn work(deck: &Deck, table: &Table, clock: &Clock) -> Result<Option<f64>, Stopped> {
    if !cheap::could_fit(deck, table) {
        return Ok(None);
    }
    if choices_before_last(&table.rounds) == 0 {
        return Ok(cheap::uniform_types(deck, table).map(|_| LEAF_WORK));
    }
    let Problem { blocks, rounds, .. } = &Problem::new(deck, table, clock)?;
    if choices(&rounds[0]) == 0 {
        Err(Stopped)
    } else if is_short(blocks) {
        sample(&Tree::<u16>::new(blocks, rounds, SEGMENT, clock)?, clock)
    } else {
        sample(&Tree::<u32>::new(blocks, rounds, SEGMENT, clock)?, clock)
    }
}

fn sample<E: Entry>(tree: &Tree<E>, clock: &Clock) -> Result<Option<f64>, Stopped> {
    let (mut random, mut work) = (Random::seeded("cases", 0), Work::default());
    // Each of `nodes` stands for `weight` nodes of its depth.
    let (mut nodes, mut weight, mut total) = (tree.root(), 1.0, 0.0);
    let mut is_whole = true;
    while !nodes.is_empty() && !tree.is_leaf(&nodes) {
        tree.expand(&nodes, ANY_CHANGES, &mut work, &|| clock.check())?;
        total += weight * work.alive().count() as f64;
        nodes.clear();
        tree.keep(&work, &mut nodes);
        let alive = nodes.len() / tree.row;
        if alive > SAMPLE {
            // Evenly spaced nodes cover the tree better than independent ones.
            let offset = random.below(alive);
            let row = |index| &nodes[(index * alive + offset) / SAMPLE * tree.row..][..tree.row];
            nodes = (0..SAMPLE).flat_map(row).copied().collect();
            weight *= alive as f64 / SAMPLE as f64;
            is_whole = false;
        }
    }
    let leaves = weight * (nodes.len() / tree.row) as f64;
    Ok((!is_whole || !nodes.is_empty()).then_some(total + leaves * LEAF_WORK))
}
