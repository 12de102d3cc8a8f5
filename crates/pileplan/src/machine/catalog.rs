//! Gives each different card a number, and counts the copies that are out of sight.

use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Unbounded};

use crate::model::groups::pick;

/// Cards are numbered from 0 as they are first met. Cards that tie share a number.
#[derive(Debug, Clone)]
pub(super) struct Catalog<K> {
    numbers: BTreeMap<K, u32>,
    /// Each card as it was last met. Cards that tie may still be spelled differently.
    cards: Vec<K>,
    /// The copies that should be in the deck, but on no known pile.
    missing: Vec<u32>,
}

impl<K: Ord + Clone> Catalog<K> {
    pub(super) fn new() -> Self {
        Self { numbers: BTreeMap::new(), cards: Vec::new(), missing: Vec::new() }
    }

    /// How many different cards there are.
    pub(super) fn len(&self) -> usize {
        self.cards.len()
    }

    pub(super) fn card(&self, number: u32) -> &K {
        &self.cards[number as usize]
    }

    /// The number of `card`, if it has one.
    pub(super) fn find(&mut self, card: &K) -> Option<u32> {
        let number = *self.numbers.get(card)?;
        self.cards[number as usize] = card.clone();
        Some(number)
    }

    /// The number of `card`, which gets one if it is new.
    pub(super) fn add(&mut self, card: &K) -> u32 {
        self.find(card).unwrap_or_else(|| {
            let number = self.cards.len() as u32;
            self.numbers.insert(card.clone(), number);
            self.cards.push(card.clone());
            self.missing.push(0);
            number
        })
    }

    /// The cards just before and just after this one in the wanted order.
    pub(super) fn neighbours(&self, number: u32) -> [Option<u32>; 2] {
        let card = self.card(number);
        let before = self.numbers.range((Unbounded, Excluded(card))).next_back();
        let after = self.numbers.range((Excluded(card), Unbounded)).next();
        [before, after].map(|entry| entry.map(|(_, &number)| number))
    }

    /// The rank of each of these cards.
    pub(super) fn ranks(&self, cards: &[u32]) -> Vec<u32> {
        let mut ranks = vec![0; self.len()];
        for (rank, &number) in (0..).zip(self.numbers.values()) {
            ranks[number as usize] = rank;
        }
        pick(&ranks, cards)
    }

    /// Counts one more copy as missing.
    pub(super) fn miss(&mut self, number: u32) {
        self.missing[number as usize] += 1;
    }

    /// Counts one copy fewer as missing, if any is.
    pub(super) fn sight(&mut self, number: u32) {
        let missing = &mut self.missing[number as usize];
        *missing = missing.saturating_sub(1);
    }

    /// Every missing copy, in wanted order.
    pub(super) fn missing(&self) -> Vec<K> {
        let copies = |&number: &u32| {
            std::iter::repeat_n(self.card(number), self.missing[number as usize] as usize)
        };
        self.numbers.values().flat_map(copies).cloned().collect()
    }
}
