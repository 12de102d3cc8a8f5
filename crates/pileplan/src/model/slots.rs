//! Any target as a row of *slots*, each of which takes one of some cards.
//!
//! For the deck `A B A C` and the target `A ? B ?`, the first slot takes the card at position 0 or 2,
//! and the third only the card at 1. Each wildcard takes a spare card: 0, 2 or 3.

use std::borrow::Cow;

use crate::model::copies::Copies;
use crate::model::groups::{Groups, pick};
use crate::model::pattern::Pattern;

pub(crate) struct Slots<'a> {
    /// Lists of positions in the deck, each in ascending order.
    lists: Cow<'a, Groups>,
    /// The list of each slot.
    list_of: Cow<'a, [u32]>,
}

impl<'a> Slots<'a> {
    /// Each slot takes the cards of its rank.
    pub(crate) fn of_ranks(ranks: &[u32]) -> Self {
        let lists = Groups::new(ranks);
        let list_of = pick(ranks, &lists.positions);
        Self { lists: Cow::Owned(lists), list_of: list_of.into() }
    }

    /// Each slot takes every card.
    pub(crate) fn all_alike(cards: usize) -> Self {
        Self::of_ranks(&vec![0; cards])
    }

    pub(crate) fn of_copies(copies: &'a Copies) -> Self {
        Self { lists: Cow::Borrowed(&copies.held), list_of: Cow::Borrowed(&copies.target) }
    }

    pub(crate) fn of_pattern(pattern: &Pattern) -> Self {
        // The wildcards get one more list.
        let mut lists = pattern.held.clone();
        let wild = lists.len() as u32;
        for (position, &card) in (0..).zip(&pattern.cards) {
            if pattern.spare[card as usize] > 0 {
                lists.positions.push(position);
            }
        }
        lists.starts.push(lists.positions.len() as u32);
        let list_of = pattern.target.iter().map(|card| card.unwrap_or(wild)).collect();
        Self { lists: Cow::Owned(lists), list_of }
    }

    pub(crate) fn len(&self) -> usize {
        self.list_of.len()
    }

    /// How many pairs there are of a slot and a card that it allows.
    pub(crate) fn pairs(&self) -> usize {
        (0..self.len()).map(|slot| self.allowed(slot).len()).fold(0, usize::saturating_add)
    }

    /// The positions of the cards that `slot` can take, ascending.
    pub(crate) fn allowed(&self, slot: usize) -> &[u32] {
        self.lists.get(self.list_of[slot] as usize)
    }
}
