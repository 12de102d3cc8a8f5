//! Which of some tied cards go on which virtual pile, when a group is spread over several.
//!
//! Only two of its piles care: the first, which it may share with the group before, and the last,
//! which it may share with the group after. On queues the first takes the group's latest cards and
//! the last its earliest, so the two never compete; on stacks it is the other way round. A queue and
//! a stack want the same cards. The first pile then takes those that only just fit, and leaves the
//! best to the last.

use crate::model::deck::{Deck, Layout};
use crate::model::table::PileType::{self, Queue};

/// How far the cards have been placed, with all that a later pile needs to know about it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Cursor {
    pub(super) placed: u32,
    /// The first pile of the unfinished group, if it is shared with the group before.
    entry: Option<Entry>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Entry {
    pile_type: PileType,
    /// How many of the group's cards it took, and how many more it could have taken.
    taken: u32,
    spare: u32,
}

impl Cursor {
    /// Where a group's piles cannot compete.
    pub(super) fn at(placed: usize) -> Self {
        Self { placed: placed as u32, entry: None }
    }

    /// The progress that counts for a pile that takes the rest of the group, and goes on.
    pub(super) fn counting_for(self, deck: &Deck, pile_type: PileType) -> usize {
        let placed = self.placed as usize;
        match self.entry {
            Some(entry)
                if entry.pile_type != pile_type
                    && deck.ceiling(placed) - placed > entry.spare as usize =>
            {
                placed - entry.taken as usize
            }
            _ => placed,
        }
    }

    /// After a pile that could `reach` so far has stopped at `end`.
    pub(super) fn after(self, deck: &Deck, pile_type: PileType, reach: usize, end: usize) -> Self {
        let (group, placed) = (deck.floor(end), end as u32);
        let entry = if group == end {
            None
        } else if group <= self.placed as usize {
            self.entry
        } else {
            let spare = (reach.min(deck.ceiling(end)) - end) as u32;
            Some(Entry { pile_type, taken: (end - group) as u32, spare })
        };
        Self { placed, entry }
    }
}

/// The position of the card that ends at each place, where `piles` has the virtual pile of each place.
pub(super) fn arrange(deck: &Deck, piles: &[u32], word: &[PileType]) -> Vec<u32> {
    let mut order = deck.positions().0;
    let Layout::Tied(groups) = &deck.layout else { return order };
    for span in groups.starts.windows(2) {
        let (start, end) = (span[0] as usize, span[1] as usize);
        let (first, last) = (piles[start], piles[end - 1]);
        let [first_type, last_type] = [first, last].map(|pile| word[pile as usize]);
        let previous =
            start.checked_sub(1).filter(|&place| piles[place] == first).map(|place| order[place]);
        let (group, piles) = (&mut order[start..end], &piles[start..end]);
        // The last pile gets the end of the list, and the first pile its start.
        if last_type == Queue {
            group.reverse();
        }
        if let Some(previous) = previous.filter(|_| first_type != last_type) {
            let misfits = group.partition_point(|&at| (at > previous) != (first_type == Queue));
            let taken = piles.partition_point(|&pile| pile == first);
            group[..misfits + taken].rotate_right(taken);
        }
        let mut rest = group;
        for run in piles.chunk_by(|a, b| a == b) {
            let cards;
            (cards, rest) = rest.split_at_mut(run.len());
            cards.sort_unstable();
            if word[run[0] as usize] != Queue {
                cards.reverse();
            }
        }
    }
    order
}
