//! One good step for a heap that has too many values for the exact method: a beam search.
//!
//! Take 100 different cards, three piles and a hand of 10. The first pile is tried with 10 cards (a
//! full hand), 30 (the most that one more step can finish), and 33 or 34 (an even share). A wider
//! beam also tries 23 or 24, 46 or 47, and so on. The best few of those each get a second pile in
//! the same way, and the third pile takes the rest.
//!
//! So the piles are laid from the left, and only the `width` most promising layouts are kept. A
//! pile is tried only at such ends, and at the easier cuts near them. What its later steps will
//! deal is estimated from a complete tree. A step on m piles extends at most m times `width`
//! layouts.

use std::iter::successors;
use std::ops::Range;

use super::values::Values;
use crate::model::groups::pick;

/// The sizes to try for a pile, against an even share. A narrow beam tries only the first few. The
/// uneven ones find the sides of a value with many copies.
const SHARES: [f64; 7] = [1.0, 0.7, 1.4, 0.4, 1.8, 0.85, 1.2];

/// What the search needs to know at once. Each list has an entry for each boundary.
pub(super) struct Beam<'a> {
    values: &'a Values,
    /// The furthest end of a leaf that starts here.
    leaf_end: Vec<u32>,
    /// The furthest end of a pile that starts here, and that one more step can deal into leaves.
    step_end: Vec<u32>,
    /// The nearest boundary on each side that is less awkward.
    easier_before: Vec<Option<u32>>,
    easier_after: Vec<Option<u32>>,
    sums: Vec<Sums>,
}

/// Sums over the cards before a boundary, when all the cards are packed into the fewest leaves.
#[derive(Clone, Copy, Default)]
struct Sums {
    /// Each card's share of its leaf.
    leaves: f64,
    /// The logarithm of the size of each card's leaf.
    log_sizes: f64,
}

/// Some piles from the left of a heap.
#[derive(Clone, Copy)]
struct Layout {
    end: usize,
    cost: f64,
    /// The same piles without the last, in the list of all that were kept.
    previous: Option<usize>,
}

/// A layout that may be worth another pile.
struct Candidate {
    layout: Layout,
    /// Its cost, plus an estimate for the rest of the heap.
    estimate: f64,
}

impl<'a> Beam<'a> {
    pub(super) fn new(values: &'a Values) -> Self {
        let boundaries = 0..=values.len();
        let leaf_end = leaf_ends(values);
        Self {
            values,
            sums: sums(values, &leaf_end),
            step_end: repeated(leaf_end.clone(), values.terms.piles),
            leaf_end,
            easier_before: nearest_easier(&values.awkwardness, boundaries.clone()),
            easier_after: nearest_easier(&values.awkwardness, boundaries.rev()),
        }
    }

    /// The boundaries of at most this many good piles for `heap`, its own two included. `width`
    /// layouts are kept of each number of piles.
    pub(super) fn step(&self, heap: &Range<usize>, piles: usize, width: usize) -> Vec<usize> {
        let mut kept = vec![Layout { end: heap.start, cost: 0.0, previous: None }];
        let mut best = Layout { end: heap.end, cost: f64::INFINITY, previous: None };
        // The layouts in `kept` that get the next pile.
        let mut newest = 0..1;
        let mut longer = Vec::new();
        let mut ends = Vec::new();
        for piles_left in (1..piles).rev() {
            // Lay one more pile in each likely way, and keep the cheapest layout for each end.
            for index in newest {
                let Layout { end: start, cost, .. } = kept[index];
                let even = self.values.cards(start, heap.end) as f64 / (piles_left + 1) as f64;
                let sizes = SHARES.iter().take(width).map(|share| (share * even) as u32);
                self.list_ends(start..heap.end, sizes, &mut ends);
                longer.extend(ends.iter().map(|&end| Layout {
                    end,
                    cost: cost + self.pile_cost(start, end),
                    previous: Some(index),
                }));
            }
            longer.sort_by(|a, b| a.end.cmp(&b.end).then(a.cost.total_cmp(&b.cost)));
            longer.dedup_by_key(|layout| layout.end);

            // Any of them can be finished at once, by one pile that takes all the rest.
            let mut candidates = Vec::new();
            for layout in longer.drain(..) {
                let cost = layout.cost + self.pile_cost(layout.end, heap.end);
                if cost < best.cost {
                    kept.push(layout);
                    best = Layout { end: heap.end, cost, previous: Some(kept.len() - 1) };
                }
                let estimate = layout.cost + self.rest_cost(layout.end, heap.end, piles_left);
                candidates.push(Candidate { layout, estimate });
            }

            // The most promising go on. Of two with the same estimate, the longer comes first.
            candidates.retain(|candidate| candidate.layout.cost < best.cost);
            candidates.sort_by(|a, b| {
                a.estimate.total_cmp(&b.estimate).then(b.layout.end.cmp(&a.layout.end))
            });
            candidates.truncate(width);
            if candidates.is_empty() {
                break;
            }
            newest = kept.len()..kept.len() + candidates.len();
            kept.extend(candidates.into_iter().map(|candidate| candidate.layout));
        }
        let chain = successors(Some(best), |layout| layout.previous.map(|index| kept[index]));
        let mut boundaries: Vec<usize> = chain.map(|layout| layout.end).collect();
        boundaries.reverse();
        boundaries
    }

    /// Fills `ends` with where the first pile of `rest` could well end, short of taking it all.
    /// `sizes` are numbers of cards that are worth trying.
    fn list_ends(
        &self,
        rest: Range<usize>,
        sizes: impl Iterator<Item = u32>,
        ends: &mut Vec<usize>,
    ) {
        ends.clear();
        // Adds an end, and then the ever easier cuts on one side of it.
        let mut add_with_easier = |links: &[Option<u32>], end: usize| {
            let chain = successors(Some(end), |&end| links[end].map(|next| next as usize));
            ends.extend(chain.take_while(|&end| rest.start < end && end < rest.end));
        };
        for furthest in [&self.leaf_end, &self.step_end] {
            add_with_easier(&self.easier_before, (furthest[rest.start] as usize).min(rest.end - 1));
        }
        let before = &self.values.before[rest.clone()];
        for size in sizes {
            let past = rest.start + before.partition_point(|&cards| cards <= before[0] + size);
            add_with_easier(&self.easier_before, past - 1);
            add_with_easier(&self.easier_after, past);
        }
        ends.sort_unstable();
        ends.dedup();
    }

    /// The cost of a pile's label, plus an estimate of the cards that its later steps deal.
    fn pile_cost(&self, start: usize, end: usize) -> f64 {
        let cards = self.values.cards(start, end) as f64;
        let later = if self.values.is_leaf(start, end) {
            0.0
        } else if end <= self.step_end[start] as usize {
            cards
        } else {
            // Some two leaves must share a pile, and be dealt again.
            let dealt_again = cards.min(self.values.terms.hand as f64 + 1.0);
            (cards * self.depth(start, end, 1)).max(cards + dealt_again)
        };
        self.values.label_cost(start, end) + later
    }

    /// What the cards that are still to be laid will cost, on at most this many piles.
    pub(super) fn rest_cost(&self, start: usize, end: usize, piles: usize) -> f64 {
        if piles == 1 {
            return self.pile_cost(start, end);
        }
        let cards = self.values.cards(start, end) as f64;
        self.values.label_cost(start, end) + cards * self.depth(start, end, piles)
    }

    /// The mean depth of the leaves in this many trees that are as complete as can be.
    fn depth(&self, start: usize, end: usize, trees: usize) -> f64 {
        let cards = self.values.cards(start, end) as f64;
        let piles = self.values.terms.piles as f64;
        let before = self.sums[start];
        let after = self.sums[end];
        // Where sizes differ, counting the leaves gives too deep a tree, and their entropy too flat.
        let by_entropy = cards / libm::exp((after.log_sizes - before.log_sizes) / cards);
        let by_count = after.leaves - before.leaves;
        let leaves = by_entropy.midpoint(by_count);
        let mut depth = 0.0;
        let mut places = trees as f64;
        while places * piles < leaves {
            depth += 1.0;
            places *= piles;
        }
        // Each place that is dealt again holds `piles` leaves, where it held one.
        depth + (1.0 - places / leaves).max(0.0) * piles / (piles - 1.0)
    }
}

/// For each boundary, the furthest end of a leaf that starts there.
fn leaf_ends(values: &Values) -> Vec<u32> {
    let last = values.len();
    let mut leaf_ends = Vec::new();
    let mut end = 0;
    for start in 0..=last {
        while end < last && (end <= start || values.is_leaf(start, end + 1)) {
            end += 1;
        }
        leaf_ends.push(end as u32);
    }
    leaf_ends
}

/// The sums at each boundary, with each leaf from the left made as large as it can be.
fn sums(values: &Values, leaf_end: &[u32]) -> Vec<Sums> {
    let mut sums = vec![Sums::default()];
    let mut start = 0;
    while start < values.len() {
        let end = leaf_end[start] as usize;
        let Sums { leaves, log_sizes } = sums[start];
        let size = values.cards(start, end) as f64;
        let log_size = libm::log(size);
        sums.extend((start + 1..=end).map(|boundary| {
            let cards = values.cards(start, boundary) as f64;
            Sums { leaves: leaves + cards / size, log_sizes: log_sizes + cards * log_size }
        }));
        start = end;
    }
    sums
}

/// The map `step` applied this many times, by repeated squaring.
fn repeated(mut step: Vec<u32>, mut times: usize) -> Vec<u32> {
    let mut total: Vec<u32> = (0..step.len() as u32).collect();
    while times > 0 {
        if times % 2 == 1 {
            total = pick(&step, &total);
        }
        step = pick(&step, &step);
        times /= 2;
    }
    total
}

/// For each boundary, the last one before it in `order` that is less awkward.
fn nearest_easier(awkwardness: &[u8], order: impl Iterator<Item = usize>) -> Vec<Option<u32>> {
    let mut nearest = vec![None; awkwardness.len()];
    let mut previous = None;
    for boundary in order {
        let mut chain = successors(previous, |&other| nearest[other as usize]);
        nearest[boundary] =
            chain.find(|&other| awkwardness[other as usize] < awkwardness[boundary]);
        previous = Some(boundary as u32);
    }
    nearest
}
