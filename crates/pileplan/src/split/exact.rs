//! The best tree over a heap's values, by dynamic programming over intervals.
//!
//! An interval that is no leaf costs its cards, plus its cheapest division into at most m piles.
//! For k values that takes k³m/6 additions and k² numbers.

use std::ops::Range;

use super::values::Values;

/// The least cost of each interval of a heap, as a pile.
pub(super) struct Exact {
    /// The heap's first boundary, from which the others are counted here.
    first: usize,
    piles: usize,
    /// By start, and then by end.
    costs: Vec<Vec<f64>>,
}

impl Exact {
    pub(super) fn new(values: &Values, heap: Range<usize>) -> Self {
        let (first, last) = (heap.start, heap.len());
        let piles = values.terms.piles.min(last);
        let mut costs = vec![vec![0.0; last + 1]; last + 1];
        let mut divisions = Divisions::new(piles, last);
        for start in (0..last).rev() {
            divisions.clear();
            let (earlier, later) = costs.split_at_mut(start + 1);
            for (end, onward) in (start + 1..).zip(later) {
                let (from, to) = (first + start, first + end);
                let mut cost = values.label_cost(from, to);
                if !values.is_leaf(from, to) {
                    cost += values.cards(from, to) as f64 + divisions.0[piles - 1][end];
                }
                earlier[start][end] = cost;
                divisions.extend_from(end, cost, onward);
            }
        }
        Self { first, piles, costs }
    }

    /// The boundaries of the best piles for `heap`, its own two included.
    pub(super) fn step(&self, heap: Range<usize>) -> Vec<usize> {
        let (start, mut end) = (heap.start - self.first, heap.end - self.first);
        let mut divisions = Divisions::new(self.piles, end);
        for middle in start + 1..end {
            divisions.extend_from(middle, self.costs[start][middle], &self.costs[middle]);
        }
        let mut boundaries = vec![heap.end];
        for earlier in divisions.0[..self.piles - 1].iter().rev() {
            let total = |&middle: &usize| earlier[middle] + self.costs[middle][end];
            let best = (start + 1..end).min_by(|a, b| total(a).total_cmp(&total(b)));
            let is_first_cut = boundaries.len() == 1;
            match best.filter(|middle| is_first_cut || total(middle) < self.costs[start][end]) {
                Some(middle) => end = middle,
                None => break,
            }
            boundaries.push(self.first + end);
        }
        boundaries.push(heap.start);
        boundaries.reverse();
        boundaries
    }
}

/// From one start: by the most piles allowed, less one, and then by end, the least cost so far.
struct Divisions(Vec<Vec<f64>>);

impl Divisions {
    fn new(piles: usize, last: usize) -> Self {
        Self(vec![vec![f64::INFINITY; last + 1]; piles])
    }

    fn clear(&mut self) {
        self.0.iter_mut().for_each(|row| row.fill(f64::INFINITY));
    }

    /// Settles the divisions that end at `middle`, where a single pile costs `single`, and tries one
    /// more pile after each. `onward` has the cost of that pile, by its end.
    fn extend_from(&mut self, middle: usize, single: f64, onward: &[f64]) {
        let mut fewer = single;
        self.0[0][middle] = single;
        for row in &mut self.0[1..] {
            lower_to_sums(&mut row[middle + 1..], fewer, &onward[middle + 1..]);
            row[middle] = row[middle].min(single);
            fewer = row[middle];
        }
    }
}

/// Nearly all the time goes here, in a form that the compiler turns into vector instructions.
fn lower_to_sums(costs: &mut [f64], base: f64, added: &[f64]) {
    for (cost, added) in costs.iter_mut().zip(added) {
        let sum = base + added;
        *cost = if sum < *cost { sum } else { *cost };
    }
}
