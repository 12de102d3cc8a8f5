//! The values of one column among cards that agree in the columns before it.
//!
//! A value with more cards than the hand holds ends on a pile of its own in every split, and is then
//! dealt by the next column in the same best way. So each such list of values is a problem by
//! itself: an alphabetic tree, whose leaves are single values or handfuls.

use std::ops::Range;

use super::request::Cut;

/// Laying out and clearing one more pile weighs as much as this much awkwardness on one card.
pub(super) const PILE_AWKWARDNESS: f64 = 8.0;
/// For each card of a full hand, and less in a smaller one. It is just enough to even out the piles.
const FULL_HAND_AWKWARDNESS: f64 = 0.1;

/// A *boundary* is the place before a value, or after the last. A heap is a range of boundaries.
pub(super) struct Values {
    /// At each boundary: the next rank, the cards before it, and the awkwardness of a cut there.
    pub(super) ranks: Vec<usize>,
    pub(super) before: Vec<u32>,
    pub(super) awkwardness: Vec<u8>,
    pub(super) terms: Terms,
}

/// The table, and what is being minimised: the cards dealt, plus `fuss` times the awkwardness that
/// each of them meets.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    pub(super) piles: usize,
    pub(super) hand: usize,
    pub(super) fuss: f64,
}

impl Values {
    /// Those of the first column in which `ranks` differ. `starts` has the cards before each rank.
    pub(super) fn new(ranks: Range<usize>, starts: &[u32], cuts: &[Cut], terms: Terms) -> Self {
        let inner = ranks.start + 1..ranks.end;
        let column = inner.clone().map(|rank| cuts[rank - 1].column).min();
        let inner: Vec<usize> =
            inner.filter(|&rank| Some(cuts[rank - 1].column) == column).collect();
        let awkwardness = inner.iter().map(|&rank| cuts[rank - 1].awkwardness);
        let least = awkwardness.clone().min().unwrap_or(0);
        let awkwardness = [0].into_iter().chain(awkwardness.map(|cut| cut - least)).chain([0]);
        let awkwardness = awkwardness.collect();
        let ranks: Vec<usize> = [ranks.start].into_iter().chain(inner).chain([ranks.end]).collect();
        let before = ranks.iter().map(|&rank| starts[rank]).collect();
        Self { ranks, before, awkwardness, terms }
    }

    pub(super) fn len(&self) -> usize {
        self.ranks.len() - 1
    }

    pub(super) fn cards(&self, start: usize, end: usize) -> usize {
        (self.before[end] - self.before[start]) as usize
    }

    /// Whether this column has nothing more to do for a pile.
    pub(super) fn is_leaf(&self, start: usize, end: usize) -> bool {
        end == start + 1 || self.cards(start, end) <= self.terms.hand
    }

    /// What a pile adds to the cost by being there: each of its cards meets both ends of its label.
    pub(super) fn label_cost(&self, start: usize, end: usize) -> f64 {
        let ends = f64::from(self.awkwardness[start]) + f64::from(self.awkwardness[end]);
        let (cards, hand) = (self.cards(start, end) as f64, self.terms.hand as f64);
        let arranging = FULL_HAND_AWKWARDNESS * cards.min(hand).powi(2) / hand;
        self.terms.fuss * (cards * ends + arranging + PILE_AWKWARDNESS)
    }
}
