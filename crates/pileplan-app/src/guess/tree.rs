//! The steps that are expected to deal the fewest cards, when every count is a guess.
//!
//! With a list, a pile of 10 fills a hand of 10 for free. Without one, a pile that should get 10
//! gets more almost half of the time, and is then dealt again. So a last pile is charged for the
//! chance of that, and the best tree leaves slack by itself: it spreads 30 names over all 8 piles.
//!
//! The alphabet comes in slices, such as "Sa to Sb", and a pile takes a run of them. The best tree
//! for each run follows from those of shorter runs, in k³M/6 additions for k slices and M piles.

use std::ops::Range;

/// One school's names are not a nation's. A range's share is taken to be off by about this much.
const DOUBT_IN_A_SHARE: f64 = 0.25;
/// A deal that was not planned is charged as this many, since the dealer must stop and lay it out.
const UNPLANNED_DEAL: f64 = 1.25;
/// Each letter of a label's end after the first is charged as this share of a deal, for each card.
const ONE_MORE_LETTER: f64 = 0.02;
/// A pile must save this many cards dealt, or it is not worth its place on the table.
const ONE_MORE_PILE: f64 = 0.05;
/// With this slope, the logistic curve is within 0.01 of the normal distribution.
const LOGISTIC_SLOPE: f64 = 1.7;

/// The names from one start up to the next.
pub(super) struct Slice {
    pub(super) start: &'static str,
    pub(super) expected_cards: f64,
}

/// The best way to deal each run of slices.
pub(super) struct Tree {
    /// Entry 3 is the expected cards of the first three slices.
    expected_before: Vec<f64>,
    /// By the run's start and then its end: its piles, or none if it is not dealt.
    piles: Vec<Vec<Vec<Range<usize>>>>,
}

/// The cheapest way to deal a run onto at most some number of piles.
#[derive(Clone, Copy)]
struct Deal {
    cost: f64,
    /// Where the first pile ends.
    cut: usize,
}

const NO_DEAL: Deal = Deal { cost: f64::INFINITY, cut: 0 };

impl Tree {
    /// `most_piles` must be at least 2.
    pub(super) fn best(slices: &[Slice], most_piles: usize, hand: usize) -> Self {
        let ends = slices.len() + 1;
        let mut expected_before = vec![0.0];
        for (index, slice) in slices.iter().enumerate() {
            expected_before.push(expected_before[index] + slice.expected_cards);
        }
        let mut tree = Self { expected_before, piles: vec![vec![Vec::new(); ends]; ends] };
        let extra_letters = |cut: usize| slices.get(cut).map_or(0, |slice| slice.start.len() - 1);

        // By start and end: all that a run costs once it lies on a pile.
        let mut as_pile = vec![vec![f64::INFINITY; ends]; ends];
        for end in 1..ends {
            // `deals[more][start]` deals `start..end` onto one pile and at most `more` others.
            let mut deals = vec![vec![NO_DEAL; ends]; most_piles];
            for start in (0..end).rev() {
                let cards = tree.cards(&(start..end));
                if cards == 0 {
                    continue;
                }
                for more in 1..most_piles {
                    deals[more][start] =
                        cheapest(start + 1..end, &as_pile[start], &deals[more - 1]);
                }

                let expected = tree.expected_before[end] - tree.expected_before[start];
                let step = deals[most_piles - 1][start];
                let mut cost = if cards > hand && step.cost.is_finite() {
                    tree.piles[start][end] = piles_of(start..end, &deals);
                    expected + step.cost
                } else {
                    UNPLANNED_DEAL * expected_to_be_dealt_again(expected, hand)
                };
                let letters = extra_letters(start) + extra_letters(end);
                cost += ONE_MORE_PILE + ONE_MORE_LETTER * letters as f64 * expected;
                as_pile[start][end] = cost;

                // As the rest of a longer run, this one may also stay on a single pile.
                for deal in deals.iter_mut().map(|by_start| &mut by_start[start]) {
                    if cost <= deal.cost {
                        *deal = Deal { cost, cut: end };
                    }
                }
            }
        }
        tree
    }

    /// The piles of the step that deals `run`. There are none if no step does.
    pub(super) fn piles(&self, run: &Range<usize>) -> &[Range<usize>] {
        &self.piles[run.start][run.end]
    }

    /// The expected cards of `run`, rounded so that the piles of a step add up to its heap.
    pub(super) fn cards(&self, run: &Range<usize>) -> usize {
        let before = |slice: usize| self.expected_before[slice].round() as usize;
        before(run.end) - before(run.start)
    }
}

/// The best of these `cuts`, given the cost of a `first` pile that ends there, and of the `rest`.
fn cheapest(cuts: Range<usize>, first: &[f64], rest: &[Deal]) -> Deal {
    let mut best = NO_DEAL;
    for cut in cuts {
        let cost = first[cut] + rest[cut].cost;
        if cost < best.cost {
            best = Deal { cost, cut };
        }
    }
    best
}

/// Follows the cuts, from the deal with the most piles to spare.
fn piles_of(run: Range<usize>, deals: &[Vec<Deal>]) -> Vec<Range<usize>> {
    let mut piles = Vec::new();
    let mut start = run.start;
    for by_start in deals.iter().rev() {
        if start < run.end {
            let cut = by_start[start].cut;
            piles.push(start..cut);
            start = cut;
        }
    }
    piles
}

/// For a pile that should get `expected` cards: the chance that it overflows, times its size then.
fn expected_to_be_dealt_again(expected: f64, hand: usize) -> f64 {
    let hand = hand as f64;
    // Chance alone gives a count a variance equal to its mean.
    let spread = (expected + (DOUBT_IN_A_SHARE * expected).powi(2)).sqrt();
    let slack = (hand + 0.5 - expected) / spread;
    let chance = 1.0 / (1.0 + (LOGISTIC_SLOPE * slack).exp());
    chance * expected.max(hand + 1.0)
}
