//! From each card's virtual pile to the deal of each round.
//!
//! Each round peels one mixed-radix digit off the virtual piles, and moves the quotients as the
//! cards would move. The deck goes through in chunks that stay in the cache, one simple loop at a
//! time, so that the arithmetic is vectorised.

use crate::base::bits::CHUNK;
use crate::base::packed::Packed;
use crate::model::groups::{Groups, pick};
use crate::model::round::{Deal, Round};
use crate::model::table::PileType::{self, Queue};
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
    let mut dealt = Vec::new();
    let Some(first) = rounds.first() else { return dealt };
    let (round, mut carried) = deal(cards, virtual_piles, ends, first, &rounds[1..], empty);
    dealt.push(round);
    for (index, types) in rounds.iter().enumerate().skip(1) {
        let (later, Carried { piles, ends }) = (&rounds[index + 1..], carried);
        if later.is_empty() {
            // In the last round, the virtual piles in use are the real ones.
            let kept = if empty == EmptyPiles::Drop { ends.len() } else { types.len() };
            dealt.push(Round { types: types[..kept].to_vec(), deal: Deal(piles) });
            break;
        }
        let read = |start, chunk: &mut [u32]| piles.read(start, chunk);
        let round;
        (round, carried) = deal(cards, read, ends.into_iter(), types, later, empty);
        dealt.push(round);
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

/// The virtual piles of the rounds still to come: each card's, in the order now, and their ends.
struct Carried {
    piles: Packed,
    ends: Vec<usize>,
}

fn deal(
    cards: usize,
    read: impl Fn(usize, &mut [u32]),
    ends: impl Iterator<Item = usize>,
    types: &[PileType],
    later: &[Vec<PileType>],
    empty: EmptyPiles,
) -> (Round, Carried) {
    let (radix, is_last) = (types.len(), later.is_empty());
    let later = word(later, cards.div_ceil(radix));
    let (heights, ends) = heights(ends, radix, &later);
    let mut cursors = cursors(types, &heights);
    let mut piles = Packed::zeros(if is_last { 0 } else { cards }, ends.len());
    let mut deal = Packed::zeros(cards, radix);
    let (mut digits, mut quotients) = ([0; CHUNK], [0; CHUNK]);
    for start in (0..cards).step_by(CHUNK) {
        let len = CHUNK.min(cards - start);
        let (digits, quotients) = (&mut digits[..len], &mut quotients[..len]);
        read(start, digits);
        divide_chunk(digits, quotients, radix as u32);
        let real = |digit: &mut u32, later| *digit = mirror(*digit as usize, radix, later) as u32;
        match &later {
            Word::Uniform(Queue) => {}
            Word::Uniform(later) => digits.iter_mut().for_each(|digit| real(digit, *later)),
            Word::Mixed(later) => {
                digits
                    .iter_mut()
                    .zip(&*quotients)
                    .for_each(|(digit, &at)| real(digit, later[at as usize]));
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
    let (mut heights, mut later_ends) = (vec![0; radix], Vec::new());
    let (mut digit, mut last, mut outer) = (0, 0, Queue);
    // `for_each` runs a chain of iterators much faster than a `for` loop does.
    ends.for_each(|end| {
        if digit == 0 {
            outer = later.get(later_ends.len());
        }
        heights[mirror(digit, radix, outer)] += (end - last) as u32;
        (digit, last) = (digit + 1, end);
        if digit == radix {
            later_ends.push(end);
            digit = 0;
        }
    });
    later_ends.extend((digit > 0).then_some(last));
    (heights, later_ends)
}

/// Leaves the remainders in `numbers`, which must be below `2^COUNT_BITS`.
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
fn cursors(types: &[PileType], heights: &[u32]) -> Vec<[u32; 2]> {
    let mut end = 0_u32;
    let cursor = |(&pile_type, &height): (&PileType, &u32)| {
        end += height;
        if pile_type == Queue { [end - height, 1] } else { [end.wrapping_sub(1), u32::MAX] }
    };
    types.iter().zip(heights).map(cursor).collect()
}

pub(crate) fn drop_empty(round: &mut Round, heights: &[u32]) {
    let mut types = Vec::new();
    let mut renumbered = Vec::new();
    for (&pile_type, &height) in round.types.iter().zip(heights) {
        renumbered.push(types.len() as u32);
        if height > 0 {
            types.push(pile_type);
        }
    }
    if heights[..types.len()].contains(&0) {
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
            let (mut numbers, mut quotients) = (original, [0; 6]);
            super::divide_chunk(&mut numbers, &mut quotients, radix);
            assert_eq!(
                (numbers, quotients),
                (original.map(|n| n % radix), original.map(|n| n / radix))
            );
        }
    }
}
