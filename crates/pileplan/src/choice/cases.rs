//! Divides a search into tables that can be decided apart.
//!
//! Take the table `c4,c4`. Its first round can start and end with a queue or a stack, so there are
//! four cases:
//!
//! ```text
//! qccq,c4    qccs,c4    sccq,c4    sccs,c4
//! ```
//!
//! The last is left out. It is the *turn* of the first: the same piles in reverse, with queues and
//! stacks swapped. When the next round is all choice piles, a round and its turn sort the same decks.
//! If one more case is wanted, and `qccq,c4` is the most work, it gives way to `qqcq,c4` and `qscq,c4`.
//!
//! So the case with the most work is split until there are enough, by fixing the pile that the search
//! would decide next. Its work is estimated by following a random sample of its tree down, in the
//! manner of Knuth's estimate of a backtrack tree (1975), but with many paths at once.

use std::collections::BinaryHeap;

use super::blocks::Problem;
use super::cheap;
use super::segments::{Entry, choices, choices_before_last};
use super::tree::{ANY_CHANGES, Tree, Work, is_short, is_symmetric};
use crate::base::budget::Budget;
use crate::base::clock::{Clock, Stopped};
use crate::base::error::{Error, Result, within};
use crate::base::random::Random;
use crate::model::deck::Deck;
use crate::model::table::Kind::{self, Choice, Queue, Stack};
use crate::model::table::Table;

/// Each case is a whole table, so their piles together are limited, to 100 MB.
const MOST_PILES: usize = 100_000_000;
/// The nodes followed at each depth. With fewer, estimates are often out by more than twice.
const SAMPLE: usize = 64;
/// The most choice piles in a segment. A sample makes few look-ups, so small segments, which are
/// quick to build, suit it better than the search's.
const LONGEST_SEGMENT: usize = 5;
/// A leaf tabulates its word and searches the later rounds, which costs about this many nodes.
const LEAF_WORK: f64 = 1000.0;
/// A split adds no case when the bound rules out all its parts but one, and that can go on for long.
/// So dividing ends after this many splits for each case asked for.
const SPLITS_PER_CASE: usize = 16;

/// At most `count` tables, the hardest first, such that `table` sorts `deck` exactly when one of
/// them does. Each is `table` with some choice piles fixed, so a plan on it is a plan on `table`.
///
/// Tables that the symmetry or the bound rules out are left out. If that is all of them, there is still
/// one, which fails at once. Fewer are returned if `budget` runs out, or if there is no more choice before the last round.
///
/// ```
/// use pileplan::{Budget, Deck, Request};
///
/// let deck = Deck::from_ranks(vec![7, 3, 1, 4, 8, 5, 2, 6])?;
/// let budget = Budget::default();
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
    let piles_per_case: usize = table.rounds().map(<[Kind]>::len).sum();
    within(count, MOST_PILES / piles_per_case, "cases")?;
    let mut cases = divide(deck, table, count, &budget.start());
    // A program that runs each case would take an empty list for success.
    if cases.is_empty() {
        let stacks = |round: &[Kind]| {
            round.iter().map(|&kind| if kind == Choice { Stack } else { kind }).collect()
        };
        cases.push(Table { rounds: table.rounds().map(stacks).collect() });
    }
    Ok(cases)
}

/// As [`cases`], on a running clock and with the arguments already checked.
pub(super) fn divide(deck: &Deck, table: &Table, count: usize, clock: &Clock) -> Vec<Table> {
    let mut cases = Cases::default();
    cases.add(table.clone(), deck, clock);
    // The cases that will not be split.
    let mut settled = Vec::new();
    for _ in 0..SPLITS_PER_CASE.saturating_mul(count) {
        let Some(hardest) = cases.open.pop() else { break };
        let room = count - settled.len() - cases.open.len();
        let parts = split(&cases.tables[hardest.index]);
        if parts.is_empty() || parts.len() > room || clock.check().is_err() {
            settled.push(hardest);
        } else {
            // Free its piles. The entry stays, so that the other indices still hold.
            cases.tables[hardest.index].rounds = Vec::new();
            for part in parts {
                cases.add(part, deck, clock);
            }
        }
    }
    cases.open.extend(settled);
    let hardest_first = cases.open.into_sorted_vec().into_iter().rev();
    hardest_first.map(|case| cases.tables[case.index].clone()).collect()
}

/// Cases compare by their work first, so a heap gives the hardest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Case {
    /// About how many nodes it takes to decide.
    work: u64,
    /// Its place in [`Cases::tables`].
    index: usize,
}

#[derive(Default)]
struct Cases {
    tables: Vec<Table>,
    /// Those that may yet be split.
    open: BinaryHeap<Case>,
}

impl Cases {
    /// Adds `table` as an open case, unless it is seen to fail.
    fn add(&mut self, table: Table, deck: &Deck, clock: &Clock) {
        let work = match estimate(deck, &table, clock) {
            Ok(Estimate::RuledOut) => return,
            Ok(Estimate::Nodes(nodes)) => nodes as u64,
            // It is kept, and is the last to be split.
            Ok(Estimate::Unknown) | Err(Stopped) => 0,
        };
        self.open.push(Case { work, index: self.tables.len() });
        self.tables.push(table);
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
    let fixed_on_left = round.iter().take_while(|&&kind| kind != Choice).count();
    let fixed_on_right = round.iter().rev().take_while(|&&kind| kind != Choice).count();
    // The first and the last choice pile.
    let left = fixed_on_left;
    let right = round.len() - 1 - fixed_on_right;
    let fixing = |piles: &[(usize, Kind)]| {
        let mut table = table.clone();
        for &(pile, kind) in piles {
            table.rounds[index][pile] = kind;
        }
        table
    };
    if !is_symmetric(&table.rounds[index..]) {
        let pile = if fixed_on_left <= fixed_on_right { left } else { right };
        vec![fixing(&[(pile, Queue)]), fixing(&[(pile, Stack)])]
    } else if left == right {
        // `qss` is the turn of `qqs`, so `qcs` needs only the queue.
        vec![fixing(&[(left, Queue)])]
    } else {
        // `sccs` is the turn of `qccq`, so it is left out. `qccs` and `sccq` are each their own turn,
        // so their next split leaves a case out too.
        vec![
            fixing(&[(left, Queue), (right, Queue)]),
            fixing(&[(left, Queue), (right, Stack)]),
            fixing(&[(left, Stack), (right, Queue)]),
        ]
    }
}

/// What a quick look says of a table.
enum Estimate {
    /// It cannot sort the deck.
    RuledOut,
    /// Deciding it takes about this many nodes.
    Nodes(f64),
    /// It has no tree to sample.
    Unknown,
}

fn estimate(deck: &Deck, table: &Table, clock: &Clock) -> Result<Estimate, Stopped> {
    if !cheap::could_fit(deck, table) {
        return Ok(Estimate::RuledOut);
    }
    // With no choice before the last round, the table is one leaf, and the cheap answer is exact.
    if choices_before_last(&table.rounds) == 0 {
        let sorts = cheap::uniform_types(deck, table).is_some();
        return Ok(if sorts { Estimate::Nodes(LEAF_WORK) } else { Estimate::RuledOut });
    }
    let Problem { blocks, rounds, .. } = &Problem::new(deck, table, clock)?;
    if choices(&rounds[0]) == 0 {
        Ok(Estimate::Unknown)
    } else if is_short(blocks) {
        sample(&Tree::<u16>::new(blocks, rounds, LONGEST_SEGMENT, clock)?, clock)
    } else {
        sample(&Tree::<u32>::new(blocks, rounds, LONGEST_SEGMENT, clock)?, clock)
    }
}

/// Goes down `tree` a depth at a time, following at most [`SAMPLE`] nodes.
///
/// If 128 nodes are alive and 64 are followed, each child that those have counts as two.
fn sample<E: Entry>(tree: &Tree<E>, clock: &Clock) -> Result<Estimate, Stopped> {
    let mut random = Random::seeded("cases", 0);
    let mut children = Work::default();
    let mut nodes = tree.root();
    // Each of `nodes` stands for this many nodes of its depth.
    let mut weight = 1.0;
    let mut total = 0.0;
    let mut followed_all = true;
    while !nodes.is_empty() && !tree.is_leaf(&nodes) {
        tree.expand(&nodes, ANY_CHANGES, &mut children, &|| clock.check())?;
        // Every child costs a bound, whether it passes or not.
        let bounds = children.passes().count();
        total += weight * bounds as f64;
        nodes.clear();
        tree.keep(&children, &mut nodes);
        let alive = nodes.len() / tree.row;
        if alive > SAMPLE {
            nodes = evenly_spaced(&nodes, tree.row, &mut random);
            weight *= alive as f64 / SAMPLE as f64;
            followed_all = false;
        }
    }
    if followed_all && nodes.is_empty() {
        return Ok(Estimate::RuledOut);
    }
    let leaves = weight * (nodes.len() / tree.row) as f64;
    Ok(Estimate::Nodes(total + leaves * LEAF_WORK))
}

/// [`SAMPLE`] of `nodes`, which are rows of this length, at equal steps from a random start. They
/// cover the tree better than nodes drawn independently.
fn evenly_spaced(nodes: &[u16], row: usize, random: &mut Random) -> Vec<u16> {
    let count = nodes.len() / row;
    let offset = random.below(count);
    let mut chosen = Vec::with_capacity(SAMPLE * row);
    for step in 0..SAMPLE {
        let node = (step * count + offset) / SAMPLE;
        chosen.extend_from_slice(&nodes[node * row..][..row]);
    }
    chosen
}
