//! The values of one column among cards that agree in the columns before it.
//!
//! Sorted by set and number, the cards DSK 2, DSK 77 and ORE 9 have two values in the first column:
//! DSK and ORE. The cards of DSK have two values in the second: 2 and 77.
//!
//! A value with more cards than the hand holds ends on a pile of its own in every split, and is then
//! dealt by the next column in the same best way. So each such list of values is a problem by
//! itself: an alphabetic tree, whose leaves are single values or handfuls.

use std::ops::Range;

use super::request::{Cut, Reading};

/// Laying out and clearing one more pile weighs as much as this much awkwardness on one card.
const PILE_AWKWARDNESS: f64 = 8.0;
/// The same for taking up a heap and reading a new step. At the usual weights this is a few cards
/// dealt, so of two trees that deal nearly as many, the one with fewer tiny steps wins.
pub(super) const STEP_AWKWARDNESS: f64 = 100.0;
/// What a card meets by being read in two columns: as much as one more letter.
const SPREAD_AWKWARDNESS: f64 = 2.0;
/// For each card of a full hand, and less in a smaller one. It is just enough to even out the piles.
const FULL_HAND_AWKWARDNESS: f64 = 0.1;

/// A *boundary* is the place before a value, or after the last. A heap is a range of boundaries.
pub(super) struct Values {
    /// At each boundary, the next rank.
    pub(super) ranks: Vec<usize>,
    /// At each boundary, the cards before it.
    pub(super) before: Vec<u32>,
    /// At each boundary, how much more awkward a cut is there than at the easiest. The two ends
    /// have 0.
    pub(super) awkwardness: Vec<u8>,
    pub(super) terms: Terms,
}

/// The table, and what is being minimised: the cards dealt, plus the weighted awkwardness that each
/// of them meets.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    pub(super) piles: usize,
    pub(super) hand: usize,
    pub(super) reading: Reading,
    /// How many cards dealt are as bad as one card meeting an awkwardness of 1.
    pub(super) awkwardness_weight: f64,
}

/// Some values of a heap, and the piles that they get in its step. Only a lone value gets several.
pub(super) struct Share {
    pub(super) values: Range<usize>,
    pub(super) piles: usize,
}

impl Values {
    /// Those of the first column in which `ranks` differ. `starts` has the cards before each rank.
    pub(super) fn new(ranks: Range<usize>, starts: &[u32], cuts: &[Cut], terms: Terms) -> Self {
        let cut_before = |rank: usize| cuts[rank - 1];
        let inner = ranks.start + 1..ranks.end;
        let column = inner.clone().map(|rank| cut_before(rank).column).min();
        let inner: Vec<usize> =
            inner.filter(|&rank| Some(cut_before(rank).column) == column).collect();
        let easiest = inner.iter().map(|&rank| cut_before(rank).awkwardness).min().unwrap_or(0);

        let mut awkwardness = vec![0; inner.len() + 2];
        for (boundary, &rank) in (1..).zip(&inner) {
            awkwardness[boundary] = cut_before(rank).awkwardness - easiest;
        }
        let ranks = [&[ranks.start], &inner[..], &[ranks.end]].concat();
        let before = ranks.iter().map(|&rank| starts[rank]).collect();
        Self { ranks, before, awkwardness, terms }
    }

    /// The number of values, which is also the last boundary.
    pub(super) fn len(&self) -> usize {
        self.ranks.len() - 1
    }

    /// The cards between two boundaries.
    pub(super) fn cards(&self, start: usize, end: usize) -> usize {
        (self.before[end] - self.before[start]) as usize
    }

    /// Whether this column has nothing more to do for a pile.
    pub(super) fn is_leaf(&self, start: usize, end: usize) -> bool {
        end == start + 1 || self.cards(start, end) <= self.terms.hand
    }

    /// What a step for this heap costs, apart from its piles.
    pub(super) fn step_cost(&self, start: usize, end: usize) -> f64 {
        self.cards(start, end) as f64 + self.terms.awkwardness_weight * STEP_AWKWARDNESS
    }

    /// What it adds to tell these values apart in the same step as the column before them.
    pub(super) fn spread_cost(&self) -> f64 {
        self.terms.awkwardness_weight * SPREAD_AWKWARDNESS * self.cards(0, self.len()) as f64
    }

    /// What a pile adds to the cost by being there: each of its cards meets both ends of its label.
    pub(super) fn label_cost(&self, start: usize, end: usize) -> f64 {
        let ends = f64::from(self.awkwardness[start]) + f64::from(self.awkwardness[end]);
        let cards = self.cards(start, end) as f64;
        let hand = self.terms.hand as f64;
        let arranging = FULL_HAND_AWKWARDNESS * cards.min(hand).powi(2) / hand;
        self.terms.awkwardness_weight * (cards * ends + arranging + PILE_AWKWARDNESS)
    }
}
