//! What is shared out among the virtual piles, in wanted order.

use std::cell::OnceCell;

use crate::base::bisect::least;
use crate::model::deck::Deck;
use crate::model::groups::{Groups, dense_ranks, pick};
use crate::model::table::{Kind, PileType};

/// By position, each *item* is a card. By chart, it is the cards that share an entry: a whole rank, or
/// where the rank is a run of wildcards, the copies of one card. Two ranks never share a virtual pile.
pub(super) struct Items<'a> {
    pub(super) deck: &'a Deck,
    /// By chart: the item of the card at each position.
    pub(super) entries: Option<Vec<u32>>,
    /// The cards before each item, and then all of them.
    pub(super) before: Vec<u32>,
    /// By type and by the items placed: how many are placed once an empty pile has taken all it can.
    /// By position it takes several passes over the deck, which a formula has no need of.
    reach: OnceCell<[Vec<u32>; 2]>,
}

impl<'a> Items<'a> {
    pub(super) fn by_position(deck: &'a Deck) -> Self {
        Self {
            deck,
            entries: None,
            before: (0..=deck.len() as u32).collect(),
            reach: OnceCell::new(),
        }
    }

    /// `names` tells apart the cards of one rank, if a chart can.
    pub(super) fn by_chart(deck: &'a Deck, names: Option<&[u32]>) -> Self {
        let entries = match names {
            Some(names) => dense_ranks(&deck.ranks.iter().zip(names).collect::<Vec<_>>()),
            None => deck.ranks.clone(),
        };
        let cards_of = Groups::new(&entries);
        let rank_of = |item| deck.ranks[cards_of.get(item)[0] as usize];
        let ranks: Vec<u32> = (0..cards_of.len()).map(rank_of).collect();
        // A pile of either type takes the rest of the rank.
        let end_of_rank = &Groups::starts(&ranks)[1..];
        let mut reach = pick(end_of_rank, &ranks);
        reach.push(cards_of.len() as u32);
        Self {
            deck,
            entries: Some(entries),
            before: cards_of.starts,
            reach: OnceCell::from([reach.clone(), reach]),
        }
    }

    pub(super) fn is_by_chart(&self) -> bool {
        self.entries.is_some()
    }

    pub(super) fn len(&self) -> usize {
        self.before.len() - 1
    }

    pub(super) fn cards(&self, start: usize, end: usize) -> usize {
        (self.before[end] - self.before[start]) as usize
    }

    pub(super) fn reach(&self, placed: usize, pile_type: PileType) -> usize {
        let tables = || PileType::BOTH.map(|pile_type| self.deck.reach_table(pile_type));
        self.reach.get_or_init(tables)[pile_type as usize][placed] as usize
    }

    /// The most items placed once a pile of at most `height` cards follows `placed` of them.
    pub(super) fn fill(&self, placed: usize, height: usize) -> usize {
        if !self.is_by_chart() {
            return self.len().min(placed + height);
        }
        let later = &self.before[placed..];
        placed + later.partition_point(|&cards| (cards - later[0]) as usize <= height) - 1
    }

    /// The fewest items placed from which such a pile could hold all the rest up to `end`.
    pub(super) fn earliest_start(&self, end: usize, height: usize) -> usize {
        if !self.is_by_chart() {
            return end.saturating_sub(height);
        }
        self.before[..end].partition_point(|&cards| (self.before[end] - cards) as usize > height)
    }

    /// No pile of this kind and height gets further from here. Where types differ and cards are tied,
    /// it may not get so far.
    pub(super) fn best_reach(&self, placed: usize, kind: Kind, height: usize) -> usize {
        let reach = match kind.fixed() {
            Some(pile_type) => self.reach(placed, pile_type),
            None => self.reach(placed, PileType::Queue).max(self.reach(placed, PileType::Stack)),
        };
        reach.min(self.fill(placed, height))
    }

    /// The fewest items that must be placed before such a pile, if `end` are to be placed after it.
    pub(super) fn latest_start(&self, end: usize, kind: Kind, height: usize) -> usize {
        // `least` counts from 1, and a start from 0.
        least(end + 1, |start| self.best_reach(start - 1, kind, height) >= end) - 1
    }

    /// The fewest piles of this height in a last round, whose piles hold the items in order. There is
    /// none if an item is too tall by itself.
    pub(super) fn fewest_last_piles(&self, height: usize) -> Option<usize> {
        let mut placed = 0;
        let mut piles = 0;
        while placed < self.len() {
            let filled = self.fill(placed, height);
            if filled == placed {
                return None;
            }
            placed = filled;
            piles += 1;
        }
        Some(piles)
    }
}
