//! What is shared out among the virtual piles, in wanted order.

use crate::base::bisect::least;
use crate::model::deck::Deck;
use crate::model::groups::Groups;
use crate::model::table::{Kind, PileType};

/// By position, each *item* is a card. By chart, it is a whole rank: a chart sends tied cards the same
/// way, and two ranks never share a virtual pile.
pub(super) struct Line<'a> {
    pub(super) deck: &'a Deck,
    pub(super) by_chart: bool,
    /// The cards before each item, and then all of them.
    pub(super) before: Vec<u32>,
    /// By type and by the items placed: how many are placed once an empty pile has taken all it can.
    reach: [Vec<u32>; 2],
}

impl<'a> Line<'a> {
    pub(super) fn new(deck: &'a Deck, by_chart: bool) -> Self {
        let before =
            if by_chart { Groups::starts(&deck.ranks) } else { (0..=deck.len() as u32).collect() };
        let items = before.len() as u32 - 1;
        let reach = PileType::BOTH.map(|pile_type| {
            if by_chart {
                (1..=items).chain([items]).collect()
            } else {
                deck.reach_table(pile_type)
            }
        });
        Self { deck, by_chart, before, reach }
    }

    pub(super) fn len(&self) -> usize {
        self.before.len() - 1
    }

    pub(super) fn cards(&self, start: usize, end: usize) -> usize {
        (self.before[end] - self.before[start]) as usize
    }

    pub(super) fn reach(&self, placed: usize, pile_type: PileType) -> usize {
        self.reach[pile_type as usize][placed] as usize
    }

    /// The most items placed once a pile of at most `height` cards follows `placed` of them.
    pub(super) fn fill(&self, placed: usize, height: usize) -> usize {
        if !self.by_chart {
            return self.len().min(placed + height);
        }
        let later = &self.before[placed..];
        placed + later.partition_point(|&cards| (cards - later[0]) as usize <= height) - 1
    }

    /// No pile of this kind and height gets further from here. Where types differ and cards are tied,
    /// it may not get so far.
    pub(super) fn best_reach(&self, placed: usize, kind: Kind, height: usize) -> usize {
        let reach = |pile_type| self.reach(placed, pile_type);
        let either = || reach(PileType::Queue).max(reach(PileType::Stack));
        kind.fixed().map_or_else(either, reach).min(self.fill(placed, height))
    }

    /// The fewest items that must be placed before such a pile, if `end` are to be placed after it.
    pub(super) fn latest_start(&self, end: usize, kind: Kind, height: usize) -> usize {
        least(end + 1, |start| self.best_reach(start - 1, kind, height) >= end) - 1
    }

    /// The fewest piles of this height in a last round, whose piles hold the items in order. There is
    /// none if an item is too tall by itself.
    pub(super) fn fewest_last_piles(&self, height: usize) -> Option<usize> {
        let (mut placed, mut piles) = (0, 0);
        while placed < self.len() {
            placed = Some(self.fill(placed, height)).filter(|&filled| filled > placed)?;
            piles += 1;
        }
        Some(piles)
    }
}
