//! From each card's virtual pile to the deal of each round.
//!
//! Sort 4 3 2 1 in two rounds of two queues. Counting piles from 0, the cards need the virtual
//! piles 3 2 1 0. Divide those by 2. The remainders, 1 0 1 0, are the deal of round 1. That round
//! leaves the cards as 3 1 4 2, and their quotients, moved with them, are 1 0 1 0: the deal of
//! round 2.
//!
//! So each round peels one mixed-radix digit off the virtual piles, and moves the quotients as the
//! cards would move. The digit is mirrored where the later rounds act as a stack. A round costs one
//! pass over the deck, which goes through in chunks that stay in the cache, one simple loop at a
//! time, so that the arithmetic is vectorised.

use crate::base::bits::CHUNK;
use crate::base::packed::{Packed, PileCursor};
use crate::model::groups::{Groups, pick};
use crate::model::round::{Deal, Round};
use crate::model::table::PileType::{self, Queue, Stack};
use crate::rounds::word::{Word, mirror, word};

/// Every count of cards or of piles in use is below 2 to this power.
const COUNT_BITS: u32 = 25;

/// Whether to keep piles that get no card.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EmptyPiles {
    Keep,
    Drop,
}

/// The rounds that send each of `cards` cards to its virtual pile.
///
/// `virtual_piles(start, chunk)` fills a chunk with those of the cards from position `start` on.
/// `ends` has the number of cards in the first 1, 2, 3… virtual piles, none of which is empty.
pub(crate) fn deals(
    cards: usize,
    virtual_piles: impl Fn(usize, &mut [u32]),
    ends: impl Iterator<Item = usize>,
    rounds: &[Vec<PileType>],
    empty: EmptyPiles,
) -> Vec<Round> {
    let Some((first, mut rest)) = rounds.split_first() else { return Vec::new() };
    let (round, mut carried) = deal(cards, virtual_piles, ends, first, rest, empty);
    let mut dealt = vec![round];
    while let Some((types, later)) = rest.split_first() {
        let Carried { piles, ends } = carried;
        if later.is_empty() {
            // In the last round, the virtual piles in use are the real ones.
            let kept = if empty == EmptyPiles::Drop { ends.len() } else { types.len() };
            dealt.push(Round { types: types[..kept].to_vec(), deal: Deal(piles) });
            break;
        }
        let read = |start, chunk: &mut [u32]| piles.read(start, chunk);
        let (round, still_carried) = deal(cards, read, ends.into_iter(), types, later, empty);
        dealt.push(round);
        carried = still_carried;
        rest = later;
    }
    dealt
}

/// As [`deals`], from a list of the virtual piles.
pub(crate) fn deals_to(piles: &[u32], rounds: &[Vec<PileType>], empty: EmptyPiles) -> Vec<Round> {
    let read =
        |start: usize, chunk: &mut [u32]| chunk.copy_from_slice(&piles[start..][..chunk.len()]);
    let ends = Groups::starts(piles).into_iter().skip(1).map(|end| end as usize);
    deals(piles.len(), read, ends, rounds, empty)
}

/// The virtual piles of the rounds still to come.
struct Carried {
    /// Each card's, in the order in which the cards now lie.
    piles: Packed,
    /// The number of cards in the first 1, 2, 3… of them.
    ends: Vec<usize>,
}

/// One round on `types`, and what it leaves to the `later` rounds. The rest is as for [`deals`].
fn deal(
    cards: usize,
    read: impl Fn(usize, &mut [u32]),
    ends: impl Iterator<Item = usize>,
    types: &[PileType],
    later: &[Vec<PileType>],
    empty: EmptyPiles,
) -> (Round, Carried) {
    let radix = types.len();
    let is_last = later.is_empty();
    let later = word(later, cards.div_ceil(radix));
    let (heights, ends) = heights(ends, radix, &later);
    let mut cursors = cursors(types, &heights);
    let mut piles = Packed::zeros(if is_last { 0 } else { cards }, ends.len());
    let mut deal = Packed::zeros(cards, radix);
    let mut digits = [0; CHUNK];
    let mut quotients = [0; CHUNK];
    for start in (0..cards).step_by(CHUNK) {
        let len = CHUNK.min(cards - start);
        let digits = &mut digits[..len];
        let quotients = &mut quotients[..len];
        read(start, digits);
        divide_chunk(digits, quotients, radix as u32);
        match &later {
            Word::Uniform(Queue) => {}
            Word::Uniform(Stack) => {
                for digit in &mut *digits {
                    *digit = mirror(*digit as usize, radix, Stack) as u32;
                }
            }
            Word::Mixed(later) => {
                for (digit, &quotient) in digits.iter_mut().zip(&*quotients) {
                    *digit = mirror(*digit as usize, radix, later[quotient as usize]) as u32;
                }
            }
        }
        deal.write(start, digits);
        if !is_last {
            piles.scatter(quotients, digits, &mut cursors);
        }
    }
    let mut round = Round { types: types.to_vec(), deal: Deal(deal) };
    if empty == EmptyPiles::Drop {
        drop_empty(&mut round, &heights);
    }
    (round, Carried { piles, ends })
}

/// The height of each real pile, and the ends of the virtual piles of the `later` rounds. Knowing
/// these first lets one pass both find each card's pile and move it.
fn heights(
    ends: impl Iterator<Item = usize>,
    radix: usize,
    later: &Word,
) -> (Vec<u32>, Vec<usize>) {
    let mut heights = vec![0; radix];
    let mut later_ends = Vec::new();
    let mut digit = 0;
    let mut previous_end = 0;
    let mut later_type = Queue;
    // `for_each` runs a chain of iterators much faster than a `for` loop does.
    ends.for_each(|end| {
        if digit == 0 {
            later_type = later.get(later_ends.len());
        }
        heights[mirror(digit, radix, later_type)] += (end - previous_end) as u32;
        previous_end = end;
        digit += 1;
        if digit == radix {
            later_ends.push(end);
            digit = 0;
        }
    });
    if digit > 0 {
        later_ends.push(previous_end);
    }
    (heights, later_ends)
}

/// Divides `numbers`, which must be below `2^COUNT_BITS`, and leaves the remainders in their place.
/// It multiplies by a reciprocal, because there is no vector instruction that divides.
#[multiversion::multiversion(targets("x86_64+avx2"))]
fn divide_chunk(numbers: &mut [u32], quotients: &mut [u32], radix: u32) {
    // The reciprocal is too large by at most 1, which adds under 1 / radix to the quotient.
    let shift = COUNT_BITS + radix.next_power_of_two().trailing_zeros();
    let reciprocal = ((1 << shift) / u64::from(radix) + 1) as u32;
    for (number, quotient) in numbers.iter_mut().zip(quotients) {
        *quotient = ((u64::from(*number) * u64::from(reciprocal)) >> shift) as u32;
        *number -= *quotient * radix;
    }
}

/// Where each pile's first card ends up after the round, and the step to its next.
fn cursors(types: &[PileType], heights: &[u32]) -> Vec<PileCursor> {
    let mut cursors = Vec::with_capacity(types.len());
    let mut start = 0_u32;
    for (&pile_type, &height) in types.iter().zip(heights) {
        let end = start + height;
        cursors.push(match pile_type {
            Queue => PileCursor { index: start, step: 1 },
            // This wraps only for an empty pile, whose cursor is never used.
            Stack => PileCursor { index: end.wrapping_sub(1), step: -1 },
        });
        start = end;
    }
    cursors
}

/// Takes away the piles that get no card, and renumbers the others.
pub(crate) fn drop_empty(round: &mut Round, heights: &[u32]) {
    let mut types = Vec::new();
    let mut renumbered = Vec::new();
    for (&pile_type, &height) in round.types.iter().zip(heights) {
        renumbered.push(types.len() as u32);
        if height > 0 {
            types.push(pile_type);
        }
    }
    // Empty piles at the end change no number.
    let has_gaps = heights[..types.len()].contains(&0);
    if has_gaps {
        round.deal.0 = Packed::new(&pick(&renumbered, &round.deal.0.to_vec()));
    }
    round.types = types;
}

#[cfg(test)]
mod tests {
    use crate::MAX_CARDS;

    #[test]
    fn division_by_reciprocal_is_exact_up_to_the_limits() {
        let most = MAX_CARDS as u32;
        for radix in (1..5000).chain((5000..=most).step_by(997)).chain([most]) {
            let last = most / radix * radix;
            let original = [0, radix - 1, radix, last - 1, last, most];
            let mut numbers = original;
            let mut quotients = [0; 6];
            super::divide_chunk(&mut numbers, &mut quotients, radix);
            assert_eq!(numbers, original.map(|n| n % radix));
            assert_eq!(quotients, original.map(|n| n / radix));
        }
    }
}
