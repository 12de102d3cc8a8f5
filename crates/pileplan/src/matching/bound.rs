//! What no matching can beat.
//!
//! Let a copy be used again and again. Every real plan is also a plan of this easier game, in which
//! the greedy scan is optimal.

use crate::base::budget::{Clock, Stopped};
use crate::model::copies::Copies;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// How many piles of `word` the easier game needs. `None` proves that no matching fits the word.
pub(super) fn piles_needed(
    copies: &Copies,
    word: impl IntoIterator<Item = Kind>,
    clock: &Clock,
) -> Result<Option<usize>, Stopped> {
    let mut placed = 0;
    for (pile, kind) in word.into_iter().enumerate() {
        clock.check_step(pile)?;
        let allowed = PileType::BOTH.into_iter().filter(|&pile_type| kind.allows(pile_type));
        placed = allowed.map(|pile_type| reach(copies, placed, pile_type)).max().unwrap_or(placed);
        if placed == copies.target.len() {
            return Ok(Some(pile + 1));
        }
    }
    Ok(None)
}

/// A lower bound on the piles of one round. If time runs out, all that is known is 1.
pub(crate) fn least_piles(copies: &Copies, kind: Kind, clock: &Clock) -> usize {
    piles_needed(copies, std::iter::repeat(kind), clock).ok().flatten().unwrap_or(1)
}

/// The places filled after an empty pile takes all it can, starting from `start`.
fn reach(copies: &Copies, start: usize, pile_type: PileType) -> usize {
    let mut last = None;
    let fitting = copies.target[start..].iter().take_while(|&&card| {
        let positions = copies.held.get(card as usize);
        let next = match (pile_type, last) {
            (Queue, None) => positions.first(),
            (Stack, None) => positions.last(),
            (Queue, Some(last)) => positions.get(positions.partition_point(|&at| at <= last)),
            (Stack, Some(last)) => positions[..positions.partition_point(|&at| at < last)].last(),
        };
        last = next.copied();
        last.is_some()
    });
    start + fitting.count()
}
