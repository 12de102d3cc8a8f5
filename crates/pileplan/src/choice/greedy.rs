//! The last round of choice, which needs no search (the paper's section 7.3, on blocks).
//!
//! Take the deck 6 1 5 2 4 3. The first pile takes 1 2 3 as a queue, but only 1 as a stack, so it
//! is a queue. The second takes only 4 as a queue, but 4 5 6 as a stack. So `qs` sorts the deck,
//! where queues alone need four piles and stacks alone three.
//!
//! Starting further on never hurts, so each pile takes the type that reaches further. With ties
//! "further" depends on the next pile's type, so the best start is kept for each, and the types are
//! read off backwards at the end. A pile costs two calls of `reach`.

use super::blocks::Ends;
use crate::model::deck::Deck;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// The best start for a next pile of each type, and the type of the last pile on the way to it.
#[derive(Clone, Copy)]
pub(super) struct Front {
    pub(super) starts: [usize; 2],
    pub(super) through: [PileType; 2],
}

impl Front {
    pub(super) const START: Self = Self { starts: [0; 2], through: [Stack; 2] };

    /// From the reach of a pile as a queue and as a stack, where it may be one. Stacks are easier
    /// to deal, so they win draws.
    pub(super) fn after(deck: &Deck, ends: Ends, reach: [Option<usize>; 2]) -> Self {
        let mut front = Self::START;
        for next in PileType::BOTH {
            let carried = |last: PileType| {
                let placed = reach[last as usize]?;
                Some(deck.carry(placed, ends.of(last).last, ends.of(next).first))
            };
            // `None` is less than any progress.
            let queue = carried(Queue);
            let stack = carried(Stack);
            front.starts[next as usize] = queue.max(stack).unwrap_or(0);
            front.through[next as usize] = if queue > stack { Queue } else { Stack };
        }
        front
    }
}

/// Types for as few piles of `round` as sort the deck, if any do. `reach` is that of a pile's
/// block, whose ends are `ends`.
pub(super) fn choose(
    deck: &Deck,
    round: impl IntoIterator<Item = Kind>,
    ends: Ends,
    reach: impl Fn(usize, PileType) -> usize,
) -> Option<Vec<PileType>> {
    let mut front = Front::START;
    let mut trail = Vec::new();
    let mut round = round.into_iter();
    while front.starts[0] < deck.len() {
        let kind = round.next()?;
        let reaches = PileType::BOTH
            .map(|pile| kind.allows(pile).then(|| reach(front.starts[pile as usize], pile)));
        front = Front::after(deck, ends, reaches);
        trail.push(front.through);
    }
    // Each pile's type decides the best type of the one before. After the last, either will do.
    let mut next = Stack;
    let mut types = Vec::with_capacity(trail.len());
    for through in trail.iter().rev() {
        next = through[next as usize];
        types.push(next);
    }
    types.reverse();
    Some(types)
}

/// As [`choose`], with a type for every pile of the round, used or not.
pub(super) fn fill(
    deck: &Deck,
    round: &[Kind],
    ends: Ends,
    reach: impl Fn(usize, PileType) -> usize,
) -> Option<Vec<PileType>> {
    let mut types = choose(deck, round.iter().copied(), ends, reach)?;
    types.extend(round[types.len()..].iter().map(|kind| kind.fixed().unwrap_or(Stack)));
    Some(types)
}
