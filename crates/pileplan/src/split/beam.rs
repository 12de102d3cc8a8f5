//! One good step for a heap that has too many values for the exact method.
//!
//! The piles are laid from the left, and only the most promising part-laid tables are kept. A pile
//! is tried only where it could well end: at a full hand, at the most that one more step can finish,
//! at an even share, and at the easier cuts near those. What its later steps will deal is estimated
//! from a complete tree.

use std::iter::successors;
use std::ops::Range;

use super::values::Values;
use crate::model::groups::pick;

/// The sizes to try for a pile, against an even share. A narrow beam tries only the first few. The
/// uneven ones find the sides of a value with many copies.
const SHARES: [f64; 7] = [1.0, 0.7, 1.4, 0.4, 1.8, 0.85, 1.2];

/// For each boundary, what the search needs to know at once.
pub(super) struct Beam<'a> {
    values: &'a Values,
    /// The furthest end of a leaf that starts here, and of a pile that one step makes leaves of.
    leaf_end: Vec<u32>,
    step_end: Vec<u32>,
    /// The nearest boundary on each side that is less awkward.
    easier_before: Vec<Option<u32>>,
    easier_after: Vec<Option<u32>>,
    sums: Vec<Sums>,
}

/// Over the cards before a boundary, when all are packed into the fewest leaves.
#[derive(Clone, Copy, Default)]
struct Sums {
    /// Each card's share of its leaf.
    leaves: f64,
    /// The logarithm of the size of each card's leaf.
    log_sizes: f64,
}

/// Some piles from the left of a heap.
#[derive(Clone, Copy)]
struct Laid {
    end: usize,
    cost: f64,
    /// The same piles without the last, in the list of all that were kept.
    previous: Option<usize>,
}

impl<'a> Beam<'a> {
    pub(super) fn new(values: &'a Values) -> Self {
        let last = values.len();
        let (mut leaf_end, mut end) = (Vec::new(), 0);
        for start in 0..=last {
            while end < last && (end <= start || values.is_leaf(start, end + 1)) {
                end += 1;
            }
            leaf_end.push(end as u32);
        }
        let mut sums = vec![Sums::default()];
        while sums.len() <= last {
            let start = sums.len() - 1;
            let end = leaf_end[start] as usize;
            let (Sums { leaves, log_sizes }, size) = (sums[start], values.cards(start, end) as f64);
            let log_size = libm::log(size);
            sums.extend((start + 1..=end).map(|boundary| {
                let cards = values.cards(start, boundary) as f64;
                Sums { leaves: leaves + cards / size, log_sizes: log_sizes + cards * log_size }
            }));
        }
        Self {
            values,
            step_end: repeated(leaf_end.clone(), values.terms.piles),
            leaf_end,
            easier_before: nearest_easier(&values.awkwardness, 0..=last),
            easier_after: nearest_easier(&values.awkwardness, (0..=last).rev()),
            sums,
        }
    }

    /// The boundaries of good piles for `heap`, its own two included. `width` tables are kept.
    pub(super) fn step(&self, heap: &Range<usize>, width: usize) -> Vec<usize> {
        let mut kept = vec![Laid { end: heap.start, cost: 0.0, previous: None }];
        let mut best = Laid { end: heap.end, cost: f64::INFINITY, previous: None };
        let (mut latest, mut longer, mut ends) = (0..1, Vec::new(), Vec::new());
        for piles_left in (1..self.values.terms.piles).rev() {
            for index in latest {
                let Laid { end: start, cost, .. } = kept[index];
                let even = self.values.cards(start, heap.end) as f64 / (piles_left + 1) as f64;
                let sizes = SHARES.iter().take(width).map(|share| (share * even) as u32);
                self.list_ends(start..heap.end, sizes, &mut ends);
                let previous = Some(index);
                let laid = |&end| Laid { end, cost: cost + self.pile_cost(start, end), previous };
                longer.extend(ends.iter().map(laid));
            }
            longer.sort_by(|a, b| a.end.cmp(&b.end).then(a.cost.total_cmp(&b.cost)));
            longer.dedup_by_key(|laid| laid.end);
            let mut outlooks = Vec::new();
            for laid in longer.drain(..) {
                let cost = laid.cost + self.pile_cost(laid.end, heap.end);
                if cost < best.cost {
                    kept.push(laid);
                    best = Laid { end: heap.end, cost, previous: Some(kept.len() - 1) };
                }
                let outlook = laid.cost + self.rest_cost(laid.end, heap.end, piles_left);
                outlooks.push((outlook, laid));
            }
            outlooks.retain(|(_, laid)| laid.cost < best.cost);
            outlooks.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.end.cmp(&a.1.end)));
            outlooks.truncate(width);
            latest = kept.len()..kept.len() + outlooks.len();
            kept.extend(outlooks.into_iter().map(|(_, laid)| laid));
            if latest.is_empty() {
                break;
            }
        }
        let chain = successors(Some(best), |laid| laid.previous.map(|index| kept[index]));
        let mut boundaries: Vec<usize> = chain.map(|laid| laid.end).collect();
        boundaries.reverse();
        boundaries
    }

    /// Where the first pile of `rest` could well end, short of taking it all. `sizes` are worth trying.
    fn list_ends(
        &self,
        rest: Range<usize>,
        sizes: impl Iterator<Item = u32>,
        ends: &mut Vec<usize>,
    ) {
        ends.clear();
        let mut follow = |links: &[Option<u32>], end: usize| {
            let chain = successors(Some(end), |&end| links[end].map(|next| next as usize));
            ends.extend(chain.take_while(|&end| rest.start < end && end < rest.end));
        };
        for furthest in [&self.leaf_end, &self.step_end] {
            follow(&self.easier_before, (furthest[rest.start] as usize).min(rest.end - 1));
        }
        let before = &self.values.before[rest.clone()];
        for size in sizes {
            let past = rest.start + before.partition_point(|&cards| cards <= before[0] + size);
            follow(&self.easier_before, past - 1);
            follow(&self.easier_after, past);
        }
        ends.sort_unstable();
        ends.dedup();
    }

    /// A pile's label and its later steps.
    fn pile_cost(&self, start: usize, end: usize) -> f64 {
        let cards = self.values.cards(start, end) as f64;
        let later = if self.values.is_leaf(start, end) {
            0.0
        } else if end <= self.step_end[start] as usize {
            cards
        } else {
            // Some two leaves must share a pile, and be dealt again.
            let twice = cards.min(self.values.terms.hand as f64 + 1.0);
            (cards * self.depth(start, end, 1)).max(cards + twice)
        };
        self.values.label_cost(start, end) + later
    }

    /// What the cards that are still to be laid will cost, on at most this many piles.
    fn rest_cost(&self, start: usize, end: usize, piles: usize) -> f64 {
        if piles == 1 {
            return self.pile_cost(start, end);
        }
        let cards = self.values.cards(start, end) as f64;
        self.values.label_cost(start, end) + cards * self.depth(start, end, piles)
    }

    /// The mean depth of the leaves in this many trees that are as complete as can be.
    fn depth(&self, start: usize, end: usize, trees: usize) -> f64 {
        let (cards, piles) = (self.values.cards(start, end) as f64, self.values.terms.piles as f64);
        let (before, after) = (self.sums[start], self.sums[end]);
        // Where sizes differ, counting the leaves gives too deep a tree, and their entropy too flat.
        let by_entropy = cards / libm::exp((after.log_sizes - before.log_sizes) / cards);
        let leaves = by_entropy.midpoint(after.leaves - before.leaves);
        let (mut depth, mut places) = (0.0, trees as f64);
        while places * piles < leaves {
            depth += 1.0;
            places *= piles;
        }
        // Each place that is dealt again holds `piles` leaves, where it held one.
        depth + (1.0 - places / leaves).max(0.0) * piles / (piles - 1.0)
    }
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
    let (mut nearest, mut previous) = (vec![None; awkwardness.len()], None);
    for boundary in order {
        let mut chain = successors(previous, |&other| nearest[other as usize]);
        nearest[boundary] =
            chain.find(|&other| awkwardness[other as usize] < awkwardness[boundary]);
        previous = Some(boundary as u32);
    }
    nearest
}
