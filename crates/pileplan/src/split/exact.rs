//! The best tree over a heap's values, by dynamic programming over intervals.
//!
//! Take 5 copies of A and one each of B, C and D, with two piles and a hand of 1. As a pile, BC or
//! CD costs 2 cards dealt, and BCD costs 3 + 2. The whole heap costs its 8 cards, plus 5 if it is
//! cut after A, 6 + 2 if after B, or 7 + 2 if after C. So the best is 13.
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
        let first = heap.start;
        let last = heap.len();
        let piles = values.terms.piles.min(last);
        let mut costs = vec![vec![0.0; last + 1]; last + 1];
        let mut divisions = Divisions::new(piles, last);
        for start in (0..last).rev() {
            divisions.clear();
            let (earlier, later) = costs.split_at_mut(start + 1);
            for (end, onward) in (start + 1..).zip(later) {
                let from = first + start;
                let to = first + end;
                let mut cost = values.label_cost(from, to);
                if !values.is_leaf(from, to) {
                    cost += values.cards(from, to) as f64 + divisions.costs[piles - 1][end];
                }
                earlier[start][end] = cost;
                divisions.extend_from(end, cost, onward);
            }
        }
        Self { first, piles, costs }
    }

    /// The boundaries of the best piles for `heap`, its own two included.
    pub(super) fn step(&self, heap: Range<usize>) -> Vec<usize> {
        let start = heap.start - self.first;
        let mut end = heap.end - self.first;
        let mut divisions = Divisions::new(self.piles, end);
        for middle in start + 1..end {
            divisions.extend_from(middle, self.costs[start][middle], &self.costs[middle]);
        }
        let mut boundaries = vec![heap.end];
        // Take piles off the right, each time with one pile fewer for what is left.
        for left_costs in divisions.costs[..self.piles - 1].iter().rev() {
            let total = |middle: usize| left_costs[middle] + self.costs[middle][end];
            let best = (start + 1..end).min_by(|&a, &b| total(a).total_cmp(&total(b)));
            let Some(middle) = best else { break };
            // A step must cut its heap at least once. After that, a cut must pay for itself.
            let is_first_cut = boundaries.len() == 1;
            let beats_one_pile = total(middle) < self.costs[start][end];
            if !is_first_cut && !beats_one_pile {
                break;
            }
            end = middle;
            boundaries.push(self.first + end);
        }
        boundaries.push(heap.start);
        boundaries.reverse();
        boundaries
    }
}

/// The cheapest ways found so far to divide the intervals from one start into piles.
struct Divisions {
    /// `costs[p][end]` is for the interval up to `end`, in at most `p + 1` piles.
    costs: Vec<Vec<f64>>,
}

impl Divisions {
    fn new(piles: usize, last: usize) -> Self {
        Self { costs: vec![vec![f64::INFINITY; last + 1]; piles] }
    }

    fn clear(&mut self) {
        for row in &mut self.costs {
            row.fill(f64::INFINITY);
        }
    }

    /// Settles the divisions that end at `middle`, where a single pile costs `single`, and tries one
    /// more pile after each. `onward` has the cost of that pile, by its end.
    fn extend_from(&mut self, middle: usize, single: f64, onward: &[f64]) {
        let mut with_one_pile_fewer = single;
        self.costs[0][middle] = single;
        for row in &mut self.costs[1..] {
            lower_to_sums(&mut row[middle + 1..], with_one_pile_fewer, &onward[middle + 1..]);
            row[middle] = row[middle].min(single);
            with_one_pile_fewer = row[middle];
        }
    }
}

/// Lowers each of `costs` to `base` plus its entry in `added`, if that is less. Nearly all the time
/// goes here, so it has a form that the compiler turns into vector instructions.
fn lower_to_sums(costs: &mut [f64], base: f64, added: &[f64]) {
    for (cost, added) in costs.iter_mut().zip(added) {
        let sum = base + added;
        *cost = if sum < *cost { sum } else { *cost };
    }
}
