//! Builds one tree from the top down, for one weight on awkwardness.
//!
//! A step comes from [`exact`](super::exact) where its heap has few enough values, and from
//! [`beam`](super::beam) otherwise. Both have their work capped, so the time is close to linear.
//!
//! For mixed steps, the large values of a heap are solved first. Say NEO has 30 cards, with a hand
//! of 10. On one pile it must be dealt again, which costs 30. On two piles, one of them is dealt
//! again, which costs 20, and on three none is. So two piles save 10, and three save 30. The exact
//! method weighs that against the piles that the other values lose. The beam spreads no value.

use std::cell::OnceCell;
use std::ops::{Range, RangeInclusive};

use super::beam::Beam;
use super::exact::{Exact, Savings, Spreading};
use super::request::{Cut, Reading};
use super::values::{Share, Terms, Values};
use crate::base::clock::Clock;
use crate::base::error::{Error, Result};

/// The beam keeps about this many layouts in all, which takes a few hundredths of a second.
const BEAM_WORK: usize = 100_000;
/// A heap's beam is at least one layout wide for every so many steps that lie below it.
const STEPS_PER_LAYOUT: usize = 32;
/// A wider beam than this gains nothing that can be measured.
const WIDEST_BEAM: usize = 128;
/// One value takes at most this many piles of a step. No table that a person can reach has more,
/// and the work grows with it.
const MOST_SPREAD: usize = 64;

#[derive(Default)]
pub(super) struct Tree {
    pub(super) steps: Vec<Vec<RangeInclusive<u32>>>,
    pub(super) dealt: usize,
    pub(super) used_beam: bool,
}

/// A heap that the exact method has solved.
struct Solved {
    exact: Exact,
    /// For mixed steps, each large value of the heap with its place, in order.
    large: Vec<(usize, Large)>,
}

impl Solved {
    fn large(&self, value: usize) -> Option<&Large> {
        let index = self.large.binary_search_by_key(&value, |(value, _)| *value).ok()?;
        Some(&self.large[index].1)
    }
}

/// A value that must be dealt again, by a later column.
struct Large {
    values: Values,
    /// Unless it has too many values for the exact method.
    solved: Option<Solved>,
}

impl Large {
    fn column(&self) -> Column<'_> {
        Column::new(&self.values)
    }

    fn savings(&self) -> Savings {
        let values = &self.values;
        let last = values.len();
        // The value leaves at least one pile for the rest of its heap.
        let most_piles = (values.terms.piles - 1).min(last).min(MOST_SPREAD);
        let (on_one_pile, on_more): (f64, Vec<f64>) = match &self.solved {
            Some(Solved { exact, .. }) => {
                (exact.whole_cost(), exact.division_costs().take(most_piles - 1).collect())
            }
            None => {
                let beam = Beam::new(values);
                let estimate = |piles| beam.rest_cost(0, last, piles);
                (estimate(1), (2..=most_piles).map(estimate).collect())
            }
        };
        on_more.into_iter().map(|cost| on_one_pile - cost - values.spread_cost()).collect()
    }
}

/// Some values, and their beam, which is made when it is first needed.
struct Column<'v> {
    values: &'v Values,
    beam: OnceCell<Beam<'v>>,
}

impl<'v> Column<'v> {
    fn new(values: &'v Values) -> Self {
        Self { values, beam: OnceCell::new() }
    }

    /// The ranks of a pile, counted from 1.
    fn rank_numbers(&self, pile: &Range<usize>) -> RangeInclusive<u32> {
        self.values.ranks[pile.start] as u32 + 1..=self.values.ranks[pile.end] as u32
    }
}

pub(super) struct Builder<'a> {
    /// The cards before each rank, and then all of them.
    starts: &'a [u32],
    cuts: &'a [Cut],
    terms: Terms,
    clock: &'a Clock,
    /// The additions that the exact method may take, for each rank of a heap.
    work_per_rank: f64,
    /// The least width of the beam.
    width: usize,
    tree: Tree,
}

impl<'a> Builder<'a> {
    /// `work` is about how many additions the exact method may take in all.
    pub(super) fn new(
        starts: &'a [u32],
        cuts: &'a [Cut],
        terms: Terms,
        work: f64,
        clock: &'a Clock,
    ) -> Self {
        let ranks = starts.len() - 1;
        let work_per_rank = work / ranks.max(1) as f64;
        let leaves = ranks.min(starts[ranks] as usize / terms.hand).max(1);
        let width = (BEAM_WORK / leaves).max(1);
        Self { starts, cuts, terms, clock, work_per_rank, width, tree: Tree::default() }
    }

    pub(super) fn build(mut self) -> Result<Tree> {
        self.sort(0..self.starts.len() - 1)?;
        Ok(self.tree)
    }

    /// The values by which these ranks are dealt, unless they are finished as they are.
    fn values_of(&self, ranks: Range<usize>) -> Option<Values> {
        let cards = (self.starts[ranks.end] - self.starts[ranks.start]) as usize;
        let is_finished = ranks.len() <= 1 || cards <= self.terms.hand;
        (!is_finished).then(|| Values::new(ranks, self.starts, self.cuts, self.terms))
    }

    /// Adds the steps for a heap that no step has yet dealt by its first differing column.
    fn sort(&mut self, ranks: Range<usize>) -> Result<()> {
        match self.values_of(ranks) {
            Some(values) => self.deal(&Column::new(&values), 0..values.len(), None),
            None => Ok(()),
        }
    }

    /// Solves `heap` exactly, unless it has too many values.
    fn solve(&self, values: &Values, heap: Range<usize>) -> Result<Option<Solved>> {
        if self.clock.cancelled() {
            return Err(Error::stopped());
        }
        // A heap of k values takes k³ min(m, k) / 6 additions. One of a few large values, such as a
        // whole box by set, has the allowance of all their ranks.
        let work = (heap.len() as f64).powi(3) * heap.len().min(self.terms.piles) as f64 / 6.0;
        let ranks = values.ranks[heap.end] - values.ranks[heap.start];
        if work > self.work_per_rank * ranks as f64 {
            return Ok(None);
        }
        let mut large = Vec::new();
        let mut savings = vec![Savings::new(); heap.len()];
        let spreadable = if self.terms.reading == Reading::Mixed { heap.clone() } else { 0..0 };
        for value in spreadable {
            let ranks = values.ranks[value]..values.ranks[value + 1];
            let Some(inner) = self.values_of(ranks) else { continue };
            let solved = self.solve(&inner, 0..inner.len())?;
            let inner = Large { values: inner, solved };
            savings[value - heap.start] = inner.savings();
            large.push((value, inner));
        }
        Ok(Some(Solved { exact: Exact::new(values, heap, savings), large }))
    }

    /// Adds the step for `heap` and the steps for its piles. `wider` may have solved a heap around it.
    fn deal(&mut self, column: &Column, heap: Range<usize>, wider: Option<&Solved>) -> Result<()> {
        let own = if wider.is_none() { self.solve(column.values, heap.clone())? } else { None };
        let solved = wider.or(own.as_ref());
        self.tree.dealt += column.values.cards(heap.start, heap.end);
        let shares = self.divide(column, heap, self.terms.piles, solved, Spreading::Allowed);

        // The steps of each pile follow this one, which is filled in along the way.
        let step = self.tree.steps.len();
        self.tree.steps.push(Vec::new());
        for share in shares {
            match solved.and_then(|solved| solved.large(share.values.start)) {
                Some(large) if share.piles > 1 => {
                    let inner = large.column();
                    let solved = large.solved.as_ref();
                    let all = 0..large.values.len();
                    for part in self.divide(&inner, all, share.piles, solved, Spreading::Barred) {
                        self.add_pile(step, &inner, part.values, solved)?;
                    }
                }
                _ => self.add_pile(step, column, share.values, solved)?,
            }
        }
        Ok(())
    }

    /// Shares at most this many piles out among the values of `heap`.
    fn divide(
        &mut self,
        column: &Column,
        heap: Range<usize>,
        piles: usize,
        solved: Option<&Solved>,
        spreading: Spreading,
    ) -> Vec<Share> {
        if let Some(Solved { exact, .. }) = solved {
            return exact.step(heap, piles, spreading);
        }
        self.tree.used_beam = true;
        // Large heaps matter most. They are so few that widening their beam costs little.
        let cards = column.values.cards(heap.start, heap.end);
        let steps_below = cards / self.terms.hand / self.terms.piles;
        let width = self.width.max(steps_below / STEPS_PER_LAYOUT).min(WIDEST_BEAM);
        let beam = column.beam.get_or_init(|| Beam::new(column.values));
        let boundaries = beam.step(&heap, piles, width);
        boundaries.windows(2).map(|pair| Share { values: pair[0]..pair[1], piles: 1 }).collect()
    }

    /// Adds a pile to `step`, and then the steps that deal it again.
    fn add_pile(
        &mut self,
        step: usize,
        column: &Column,
        pile: Range<usize>,
        solved: Option<&Solved>,
    ) -> Result<()> {
        self.tree.steps[step].push(column.rank_numbers(&pile));
        let values = column.values;
        if !values.is_leaf(pile.start, pile.end) {
            return self.deal(column, pile, solved);
        }
        match solved.and_then(|solved| solved.large(pile.start)) {
            Some(large) => self.deal(&large.column(), 0..large.values.len(), large.solved.as_ref()),
            None => self.sort(values.ranks[pile.start]..values.ranks[pile.end]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::budget::Budget;

    /// The cards before each of some values: mostly a few copies, and now and then dozens.
    fn starts(values: usize, rng: &mut fastrand::Rng) -> Vec<u32> {
        let mut starts = vec![0];
        let rarity = rng.usize(5..100);
        for value in 0..values {
            let copies = if rng.usize(..rarity) == 0 { rng.u32(5..60) } else { rng.u32(1..4) };
            starts.push(starts[value] + copies);
        }
        starts
    }

    #[test]
    fn the_beam_alone_comes_close_to_the_exact_method() {
        let mut rng = fastrand::Rng::with_seed(1);
        let clock = Budget::default().start();
        let mut excesses = Vec::new();
        for _ in 0..40 {
            let starts = starts(rng.usize(100..300), &mut rng);
            let cuts = vec![Cut::default(); starts.len() - 2];
            let terms = Terms {
                piles: rng.usize(2..14),
                hand: [1, 5, 10][rng.usize(..3)],
                reading: Reading::OneColumn,
                awkwardness_weight: 1e-9,
            };
            let dealt =
                |work| Builder::new(&starts, &cuts, terms, work, &clock).build().unwrap().dealt;
            excesses.push(dealt(0.0) as f64 / dealt(f64::INFINITY) as f64 - 1.0);
        }
        assert!(excesses.iter().all(|excess| (0.0..0.06).contains(excess)), "{excesses:?}");
        assert!(excesses.iter().sum::<f64>() / 40.0 < 0.02, "{excesses:?}");
    }
}
