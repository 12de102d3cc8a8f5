//! Which cards can fill the gap between two named cards.
//!
//! Take the deck `x A y B z` and the target `A ? B ...`, on queues. If A and B share a pile, only y
//! can go between them. If B is on the next pile, y or z can follow A, and x or y can precede B. With
//! a pile in between, that pile takes any card.
//!
//! Cards that lie between the same two copies of named cards are alike in all this, and form a
//! *class*. Each copy of a named card is a class by itself. Classes are numbered in deck order.

use std::ops::Range;

use crate::model::pattern::Pattern;
use crate::model::table::PileType::{self, Queue, Stack};

/// Where a named card is: its class, which holds just that copy, and its virtual pile.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub(super) class: usize,
    pub(super) pile: usize,
    pub(super) pile_type: PileType,
}

/// Some classes: those in either range. The two do not overlap.
pub(super) type Accepted = [Range<usize>; 2];

pub(super) struct Classes {
    /// The positions of each class.
    pub(super) positions: Vec<Range<u32>>,
    /// Whether a gap may take from each class.
    pub(super) is_spare: Vec<bool>,
    /// The cards that gaps may take in the classes before each, and then in all.
    spare_before: Vec<u32>,
    /// By card: the classes of its copies, if it is named.
    pub(super) of_card: Vec<Vec<usize>>,
}

impl Classes {
    pub(super) fn new(pattern: &Pattern) -> Self {
        let mut classes = Self {
            positions: Vec::new(),
            is_spare: Vec::new(),
            spare_before: vec![0],
            of_card: vec![Vec::new(); pattern.held.len()],
        };
        let mut start = 0;
        let mut spare_cards = 0;
        for run in pattern.cards.chunk_by(|&a, &b| !pattern.is_named(a) && !pattern.is_named(b)) {
            let card = run[0];
            let size = run.len() as u32;
            let is_spare = pattern.spare[card as usize] > 0;
            if pattern.is_named(card) {
                classes.of_card[card as usize].push(classes.positions.len());
            }
            if is_spare {
                spare_cards += size;
            }
            classes.positions.push(start..start + size);
            classes.is_spare.push(is_spare);
            classes.spare_before.push(spare_cards);
            start += size;
        }
        classes
    }

    pub(super) fn len(&self) -> usize {
        self.positions.len()
    }

    /// The classes that can go between two named cards, on a word of this many piles. Without one of
    /// the cards, the gap reaches to that end of the word.
    pub(super) fn between(&self, last: Option<Spot>, next: Option<Spot>, piles: usize) -> Accepted {
        let first_empty_pile = last.map_or(0, |last| last.pile + 1);
        let next_pile = next.map_or(piles, |next| next.pile);
        if first_empty_pile < next_pile {
            return [0..self.len(), 0..0];
        }
        let following = last.map_or(0..0, |last| self.beyond(last.class, last.pile_type));
        let preceding = next.map_or(0..0, |next| self.beyond(next.class, next.pile_type.swapped()));
        let both = following.start.max(preceding.start)..following.end.min(preceding.end);
        let is_one_pile = first_empty_pile > next_pile;
        if is_one_pile {
            [if both.is_empty() { 0..0 } else { both }, 0..0]
        } else if both.is_empty() {
            [following, preceding]
        } else {
            [following.start.min(preceding.start)..following.end.max(preceding.end), 0..0]
        }
    }

    /// The classes that can come after `class` on a pile of this type.
    pub(super) fn beyond(&self, class: usize, pile_type: PileType) -> Range<usize> {
        match pile_type {
            Queue => class + 1..self.len(),
            Stack => 0..class,
        }
    }

    /// How many cards a gap may take from these classes.
    pub(super) fn spare_cards(&self, accepted: &Accepted) -> u32 {
        let cards =
            |range: &Range<usize>| self.spare_before[range.end] - self.spare_before[range.start];
        accepted.iter().map(cards).sum()
    }
}
