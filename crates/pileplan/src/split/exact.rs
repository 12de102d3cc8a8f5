//! The best tree over a heap's values, by dynamic programming over intervals.
//!
//! Take 5 copies of A and one each of B, C and D, with two piles and a hand of 1. As a pile, BC or
//! CD costs 2 cards dealt, and BCD costs 3 + 2. The whole heap costs its 8 cards, plus 5 if it is
//! cut after A, 6 + 2 if after B, or 7 + 2 if after C. So the best is 13.
//!
//! An interval that is no leaf costs its cards, plus its cheapest division into at most m piles.
//! For k values that takes k³m/6 additions and k² numbers.
//!
//! In a mixed step, one value may take several of those piles. What that saves is worked out
//! beforehand, from the value's own best trees by the next column.

use std::ops::Range;

use super::values::{Share, Values};

/// What one value saves by taking 2 piles of a step, 3 piles, and so on, in place of one.
pub(super) type Savings = Vec<f64>;

/// Whether a division may give one value several piles.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spreading {
    Allowed,
    /// For the parts of a value that is itself spread. A step reads at most two columns.
    Barred,
}

/// The least cost of each interval of a heap, as a pile.
pub(super) struct Exact {
    /// The heap's first boundary, from which the others are counted here.
    first: usize,
    /// The most piles that a step can use.
    piles: usize,
    /// By start, and then by end.
    costs: Vec<Vec<f64>>,
    /// For each value. It is empty for one that takes one pile at most.
    savings: Vec<Savings>,
}

impl Exact {
    pub(super) fn new(values: &Values, heap: Range<usize>, savings: Vec<Savings>) -> Self {
        let first = heap.start;
        let last = heap.len();
        let extra_piles: usize = savings.iter().map(Vec::len).sum();
        let piles = values.terms.piles.min(last + extra_piles);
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
                    cost += values.step_cost(from, to) + divisions.costs[piles - 1][end];
                }
                earlier[start][end] = cost;
                if end == start + 1 {
                    divisions.spread(0, end, cost, &savings[start]);
                }
                divisions.extend_from(end, cost, onward, savings.get(end));
            }
        }
        Self { first, piles, costs, savings }
    }

    /// The cost of all the values as one pile.
    pub(super) fn whole_cost(&self) -> f64 {
        self.costs[0][self.savings.len()]
    }

    /// The least cost of all the values on at most 2 piles, 3 piles, and so on, with none spread.
    pub(super) fn division_costs(&self) -> impl Iterator<Item = f64> {
        let last = self.savings.len();
        let divisions = self.divisions(0..last, self.piles.min(last), Spreading::Barred);
        divisions.costs.into_iter().skip(1).map(move |row| row[last])
    }

    /// The best way to deal `heap` onto at least two piles, and at most `piles`.
    pub(super) fn step(
        &self,
        heap: Range<usize>,
        piles: usize,
        spreading: Spreading,
    ) -> Vec<Share> {
        let start = heap.start - self.first;
        let mut end = heap.end - self.first;
        let mut piles = piles.min(self.piles);
        let divisions = self.divisions(start..end, piles, spreading);
        let mut shares = Vec::new();
        // Take shares off the right, each time with fewer piles for what is left.
        while end > start {
            let cost = |share: &Share| {
                let from = share.values.start;
                let on_the_left = match piles - share.piles {
                    _ if from == start => 0.0,
                    0 => f64::INFINITY,
                    piles_left => divisions.costs[piles_left - 1][from],
                };
                on_the_left + self.costs[from][end] - self.saving(from, share.piles)
            };
            // A step must cut its heap at least once.
            let earliest = if shares.is_empty() { start + 1 } else { start };
            let on_one_pile = (earliest..end).map(|from| Share { values: from..end, piles: 1 });
            let most_spread = self.savings_of(end - 1, spreading).map_or(1, |all| all.len() + 1);
            let spread =
                (2..=most_spread.min(piles)).map(|piles| Share { values: end - 1..end, piles });
            // Of equal shares the first is taken, which has the fewest piles.
            let best = on_one_pile.chain(spread).min_by(|a, b| cost(a).total_cmp(&cost(b)));
            let Some(Share { values, piles: taken }) = best else { break };
            end = values.start;
            piles -= taken;
            shares.push(Share {
                values: self.first + values.start..self.first + values.end,
                piles: taken,
            });
        }
        shares.reverse();
        shares
    }

    /// The cheapest divisions from the start of `heap` up to each of its boundaries.
    fn divisions(&self, heap: Range<usize>, piles: usize, spreading: Spreading) -> Divisions {
        let Range { start, end } = heap;
        let mut divisions = Divisions::new(piles, end);
        if let Some(savings) = self.savings_of(start, spreading) {
            divisions.spread(0, start + 1, self.costs[start][start + 1], savings);
        }
        for middle in start + 1..=end {
            let savings = self.savings_of(middle, spreading).filter(|_| middle < end);
            divisions.extend_from(middle, self.costs[start][middle], &self.costs[middle], savings);
        }
        divisions
    }

    fn savings_of(&self, value: usize, spreading: Spreading) -> Option<&Savings> {
        self.savings.get(value).filter(|_| spreading == Spreading::Allowed)
    }

    fn saving(&self, value: usize, piles: usize) -> f64 {
        if piles > 1 { self.savings[value][piles - 2] } else { 0.0 }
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
    /// more pile after each. `onward` has the cost of that pile, by its end. The next value is also
    /// tried on several piles, if it has `savings`.
    fn extend_from(
        &mut self,
        middle: usize,
        single: f64,
        onward: &[f64],
        savings: Option<&Savings>,
    ) {
        let mut with_one_pile_fewer = single;
        let mut with_two_piles_fewer = f64::INFINITY;
        let last_row = self.costs.len() - 1;
        self.costs[0][middle] = single;
        for (index, row) in self.costs.iter_mut().enumerate().skip(1) {
            // If the two are equal, the row above has just tried these sums, and will hand them down
            // as each end is settled. Only the last row is read before that.
            if with_one_pile_fewer < with_two_piles_fewer || index == last_row {
                lower_to_sums(&mut row[middle + 1..], with_one_pile_fewer, &onward[middle + 1..]);
            }
            if with_one_pile_fewer < row[middle] {
                row[middle] = with_one_pile_fewer;
            }
            with_two_piles_fewer = with_one_pile_fewer;
            with_one_pile_fewer = row[middle];
        }
        if let Some(savings) = savings.filter(|savings| !savings.is_empty()) {
            for piles_before in 1..self.costs.len() {
                let on_one_pile = self.costs[piles_before - 1][middle] + onward[middle + 1];
                self.spread(piles_before, middle + 1, on_one_pile, savings);
            }
        }
    }

    /// Tries the value that ends at `end` on 2 piles, 3 piles and so on, after `piles_before`
    /// others. The division costs `on_one_pile` if the value is not spread.
    fn spread(&mut self, piles_before: usize, end: usize, on_one_pile: f64, savings: &Savings) {
        for (row, saving) in self.costs.iter_mut().skip(piles_before + 1).zip(savings) {
            row[end] = row[end].min(on_one_pile - saving);
        }
    }
}

/// Lowers each of `costs` to `base` plus its entry in `added`, if that is less. Nearly all the time
/// goes here, so it has a form that the compiler turns into vector instructions. It uses no iterator,
/// which would be several times slower in the unoptimised build that a new user runs first.
fn lower_to_sums(costs: &mut [f64], base: f64, added: &[f64]) {
    let length = costs.len().min(added.len());
    let mut index = 0;
    while index < length {
        let sum = base + added[index];
        costs[index] = if sum < costs[index] { sum } else { costs[index] };
        index += 1;
    }
}
