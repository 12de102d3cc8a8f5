//! The piles of the pass in hand, and what has been put on them.

use super::handling::Handling;
use super::request::MachineRequest;
use crate::model::table::PileType;

/// A card on a pile.
#[derive(Debug, Clone, Copy)]
pub(super) struct Dealt {
    /// Its number in the [catalog](super::catalog).
    pub(super) card: u32,
    /// Its virtual pile in the passes that follow, if they are planned.
    pub(super) onward: u64,
}

#[derive(Debug, Clone)]
pub(super) struct Piles {
    /// For each pile, in the order dealt.
    cards: Vec<Vec<Dealt>>,
    max_height: usize,
}

impl Piles {
    pub(super) fn new(request: &MachineRequest) -> Self {
        Self {
            cards: vec![Vec::new(); request.piles],
            max_height: request.max_height.unwrap_or(usize::MAX),
        }
    }

    /// Whether there is such a pile, and it is not full.
    pub(super) fn has_room(&self, pile: usize) -> bool {
        self.cards.get(pile).is_some_and(|held| held.len() < self.max_height)
    }

    /// The `wanted` pile, or else the nearest one that has room.
    pub(super) fn nearest_with_room(&self, wanted: usize) -> Option<usize> {
        let piles = self.cards.len();
        let either_side = |distance| [wanted + distance, wanted + piles - distance];
        let mut nearest_first = (0..=piles / 2).flat_map(either_side).map(|pile| pile % piles);
        nearest_first.find(|&pile| self.has_room(pile))
    }

    pub(super) fn put(&mut self, pile: usize, card: Dealt) {
        self.cards[pile].push(card);
    }

    /// The piles that hold cards, counted from 1.
    pub(super) fn numbers_in_use(&self) -> Vec<usize> {
        (1..=self.cards.len()).filter(|number| !self.cards[number - 1].is_empty()).collect()
    }

    /// The deck that picking up the piles would make, top first.
    pub(super) fn picked_up(&self, handling: Handling) -> impl Iterator<Item = Dealt> {
        let is_stack = handling.pile_type == PileType::Stack;
        let piles = either_way(&self.cards, handling.is_reversed);
        piles.flat_map(move |pile| either_way(pile, is_stack)).copied()
    }
}

fn either_way<T>(items: &[T], is_backwards: bool) -> impl Iterator<Item = &T> {
    (0..items.len())
        .map(move |index| &items[if is_backwards { items.len() - 1 - index } else { index }])
}
