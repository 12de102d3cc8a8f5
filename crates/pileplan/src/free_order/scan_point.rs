//! How far the scan has come after some whole groups, and what one more group does to that.
//!
//! In the deck `A B A B`, the two As fill a queue as far as position 2. The queue has passed the first
//! B, so it takes only the second, and the first opens pile 2.

use crate::model::groups::Groups;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue};

/// The open pile, and how far through the deck it has come in its own direction. Less is never worse.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ScanPoint {
    pub(super) pile: u32,
    pub(super) passed: u32,
}

/// The best progress with a queue open, and with a stack open.
pub(super) type Best = [ScanPoint; 2];

impl ScanPoint {
    /// Worse than any other.
    pub(super) const NONE: Self = Self { pile: u32::MAX, passed: u32::MAX };
}

pub(super) struct Scanner<'a> {
    pub(super) groups: &'a Groups,
    /// With a letter for each group, since a group opens at most one pile.
    pub(super) word: &'a [Kind],
}

impl Scanner<'_> {
    pub(super) fn start(&self) -> Best {
        let empty = ScanPoint { pile: 0, passed: 0 };
        PileType::BOTH
            .map(|pile_type| if self.word[0].allows(pile_type) { empty } else { ScanPoint::NONE })
    }

    /// The piles in use.
    pub(super) fn piles(best: Best) -> usize {
        best[0].min(best[1]).pile as usize + 1
    }

    /// The piles that the groups need in this order.
    pub(super) fn piles_for(&self, order: &[usize]) -> usize {
        Self::piles(order.iter().fold(self.start(), |best, &group| self.place(best, group)))
    }

    /// How far a pile of this type has come once it holds the card at `position`.
    fn passing(&self, position: u32, pile_type: PileType) -> u32 {
        if pile_type == Queue {
            position + 1
        } else {
            self.groups.positions.len() as u32 - position
        }
    }

    /// The progress with all of `group` on an open pile of this type.
    pub(super) fn whole(&self, group: usize, pile_type: PileType) -> u32 {
        let cards = self.groups.get(group);
        self.passing(if pile_type == Queue { cards[cards.len() - 1] } else { cards[0] }, pile_type)
    }

    /// The progress on a new pile of the same type, with those of `group` that the open one has passed.
    /// It is 0 if there are none.
    pub(super) fn left_over(&self, group: usize, pile_type: PileType, passed: u32) -> u32 {
        let cards = self.groups.get(group);
        let is_passed = |&position: &u32| self.passing(position, pile_type) <= passed;
        let nearest = match pile_type {
            Queue => cards[..cards.partition_point(is_passed)].last(),
            PileType::Stack => cards.get(cards.partition_point(|position| !is_passed(position))),
        };
        nearest.map_or(0, |&position| self.passing(position, pile_type))
    }

    pub(super) fn place(&self, best: Best, group: usize) -> Best {
        self.place_with(best, group, |pile_type, passed| self.left_over(group, pile_type, passed))
    }

    /// As [`Self::place`], with a quicker way to [`Self::left_over`].
    #[inline]
    pub(super) fn place_with(
        &self,
        best: Best,
        group: usize,
        left_over: impl Fn(PileType, u32) -> u32,
    ) -> Best {
        let mut next = [ScanPoint::NONE; 2];
        let mut offer = |pile_type: PileType, pile, passed| {
            next[pile_type as usize] = next[pile_type as usize].min(ScanPoint { pile, passed });
        };
        for (open, ScanPoint { pile, passed }) in PileType::BOTH.into_iter().zip(best) {
            if pile == ScanPoint::NONE.pile {
                continue;
            }
            let left_over = left_over(open, passed);
            let kind = self.word[pile as usize + 1];
            if left_over == 0 {
                offer(open, pile, self.whole(group, open));
            } else if kind.allows(open) {
                offer(open, pile + 1, left_over);
            }
            // The card that is most in the way of the other type is the first that was passed.
            if left_over > 0 && kind.allows(open.swapped()) {
                offer(open.swapped(), pile + 1, self.whole(group, open.swapped()));
            }
        }
        next
    }
}
