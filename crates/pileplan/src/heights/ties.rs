//! Which of some tied cards go on which virtual pile, when a group is spread over several.
//!
//! Take the deck A B C B on `qs`, with two cards to a pile. Either B can follow A onto the queue.
//! But the stack can take only a B that lies later than C. So the queue must take the first B.
//!
//! Only two of its piles care: the first, which it may share with the group before, and the last,
//! which it may share with the group after. On queues the first takes the group's latest cards and
//! the last its earliest, so the two never compete; on stacks it is the other way round. A queue and
//! a stack want the same cards. The first pile then takes those that only just fit, and leaves the
//! best to the last.
//! Arranging a whole deck costs one sort of each pile's share of each group.

use crate::model::deck::{Deck, Layout};
use crate::model::table::PileType::{self, Queue};

/// How far the cards have been placed, with all that a later pile needs to know about it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Cursor {
    pub(super) placed: u32,
    /// The first pile of the unfinished group, if it is shared with the group before.
    shared: Option<SharedPile>,
}

/// A pile that ends one group and begins the next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SharedPile {
    pile_type: PileType,
    /// How many of the group's cards it took, and how many more it could have taken.
    taken: u32,
    spare: u32,
}

impl Cursor {
    /// Where a group's piles cannot compete.
    pub(super) fn at(placed: usize) -> Self {
        Self { placed: placed as u32, shared: None }
    }

    /// The progress that counts for a pile that takes the rest of the group, and goes on.
    pub(super) fn counting_for(self, deck: &Deck, pile_type: PileType) -> usize {
        let placed = self.placed as usize;
        let Some(shared) = self.shared else { return placed };
        if shared.pile_type == pile_type {
            return placed;
        }
        // The two piles want the same cards. What the first took is out of this pile's way only if
        // it left enough of the best cards to make up the rest of the group.
        let rest_of_group = deck.ceiling(placed) - placed;
        if rest_of_group > shared.spare as usize { placed - shared.taken as usize } else { placed }
    }

    /// After a pile that could `reach` so far has stopped at `end`.
    pub(super) fn after(self, deck: &Deck, pile_type: PileType, reach: usize, end: usize) -> Self {
        let group_start = deck.floor(end);
        let shared = if group_start == end {
            // No group is unfinished.
            None
        } else if group_start <= self.placed as usize {
            // The pile lies wholly within the group.
            self.shared
        } else {
            let taken = (end - group_start) as u32;
            let spare = (reach.min(deck.ceiling(end)) - end) as u32;
            Some(SharedPile { pile_type, taken, spare })
        };
        Self { placed: end as u32, shared }
    }
}

/// The position of the card that ends at each place, where `piles` has the virtual pile of each place.
pub(super) fn arrange(deck: &Deck, piles: &[u32], word: &[PileType]) -> Vec<u32> {
    let mut order = deck.positions().0;
    let Layout::Tied(groups) = &deck.layout else { return order };
    for span in groups.starts.windows(2) {
        let start = span[0] as usize;
        let end = span[1] as usize;
        let shares_first_pile = start > 0 && piles[start - 1] == piles[start];
        let previous = shares_first_pile.then(|| order[start - 1]);
        share_group(&mut order[start..end], &piles[start..end], word, previous);
        order_within_piles(&mut order[start..end], &piles[start..end], word);
    }
    order
}

/// Reorders the ascending positions of a `group`, so that each lies at a place of the pile that
/// should take it. `previous` is the position of the card before the group, if that is on its first
/// pile.
fn share_group(group: &mut [u32], piles: &[u32], word: &[PileType], previous: Option<u32>) {
    let first_pile = piles[0];
    let first_type = word[first_pile as usize];
    let last_type = word[piles[piles.len() - 1] as usize];
    // The last pile gets the end of the list, and the first pile its start.
    if last_type == Queue {
        group.reverse();
    }
    if let Some(previous) = previous
        && first_type != last_type
    {
        // The list starts with cards that cannot follow `previous`. Bring the next few to the
        // front.
        let fits = |position: u32| (position > previous) == (first_type == Queue);
        let misfits = group.partition_point(|&position| !fits(position));
        let taken = piles.partition_point(|&pile| pile == first_pile);
        group[..misfits + taken].rotate_right(taken);
    }
}

/// Puts each pile's share of a `group` into the order in which that pile gives it back.
fn order_within_piles(group: &mut [u32], piles: &[u32], word: &[PileType]) {
    let mut start = 0;
    for run in piles.chunk_by(|a, b| a == b) {
        let cards = &mut group[start..start + run.len()];
        cards.sort_unstable();
        if word[run[0] as usize] != Queue {
            cards.reverse();
        }
        start += run.len();
    }
}
