//! Works out how far the feeder has come through the deck, from the cards that it has shown.
//!
//! Say the deck is A B A C, and the cards B, A have come. One fault explains them in two ways: the first A
//! rode along with something, or the B is a stray. If C comes next, only the first still has one fault.
//!
//! So for each position near the likeliest, the tracker keeps the fewest faults that would have brought the
//! feeder there. This is one row of the table for an edit distance.

/// So many positions are kept. The [feed](super::feed) is lost long before the tracker would be.
const WINDOW: usize = 64;

#[derive(Debug, Clone)]
pub(super) struct Tracker {
    deck: Vec<u32>,
    /// The first position that is kept.
    start: usize,
    /// For each position from `start` on, the fewest faults if that many cards have been fed.
    faults: Vec<u32>,
    /// The likeliest number of cards that have been fed. Of equally likely ones, it is the highest.
    position: usize,
}

impl Tracker {
    pub(super) fn new(deck: Vec<u32>) -> Self {
        Self { deck, start: 0, faults: vec![0], position: 0 }
    }

    pub(super) fn deck(&self) -> &[u32] {
        &self.deck
    }

    /// The fewest that explain the cards so far.
    pub(super) fn faults(&self) -> u32 {
        self.faults[self.position - self.start]
    }

    pub(super) fn has_seen_just_its_deck(&self) -> bool {
        self.faults() == 0 && self.position == self.deck.len()
    }

    /// Whether the card at this position should have come by now.
    pub(super) fn is_due(&self, position: usize) -> bool {
        position < self.position
    }

    /// `None` could be any card.
    pub(super) fn see(&mut self, card: Option<u32>) {
        /// More faults than any feed has cards.
        const NEVER: u32 = u32::MAX / 2;
        let start = self.position.saturating_sub(WINDOW / 2).max(self.start);
        let before = |position: usize| {
            let index = position.checked_sub(self.start);
            index.and_then(|index| self.faults.get(index)).copied().unwrap_or(NEVER)
        };
        let mut faults: Vec<u32> = Vec::with_capacity(WINDOW);
        // The fewest faults for having come to the card before `position`, with some cards unseen.
        let mut to_previous = NEVER;
        for position in start..=self.deck.len().min(start + WINDOW) {
            let as_stray = before(position) + 1;
            let is_match = position > 0 && card.is_none_or(|card| self.deck[position - 1] == card);
            let as_previous = to_previous + u32::from(!is_match);
            faults.push(as_stray.min(as_previous));
            to_previous = before(position).min(to_previous + 1);
        }
        let best = (0..faults.len()).rev().min_by_key(|&index| faults[index]);
        self.position = start + best.unwrap_or(0);
        self.start = start;
        self.faults = faults;
    }
}
