//! Matchings that are worth trying.
//!
//! Take the deck `A B A` and the target `A B A`, on stacks. Matched in order, the places get the
//! positions 0 1 2, and each card needs a stack of its own. The greedy matching starts each stack
//! from the latest copy, which gives 2 1 0, and one stack takes all three.
//!
//! There is a greedy matching for each kind of pile, and a local search then improves it. Both take
//! about linear time, and neither proves anything.

use crate::base::clock::{Clock, Stopped};
use crate::base::random::Random;
use crate::matching::unused::Unused;
use crate::model::copies::Copies;
use crate::model::deck::Deck;
use crate::model::table::Kind;
use crate::model::table::PileType::{self, Queue, Stack};

/// Swaps tried per card, and in all, by the local search. A few hundred per card reach a plateau.
const SWAPS_PER_CARD: usize = 400;
const MOST_SWAPS: usize = 4_000_000;
/// Making the candidates may take half of the time, so that some is left for judging them.
const MAKING_AND_JUDGING: usize = 2;

/// The deck as some good matchings rank it. There are none if there is no time.
pub(crate) fn good_rankings(copies: &Copies, clock: &Clock) -> Vec<Deck> {
    let clock = clock.part(MAKING_AND_JUDGING);
    let ranking = |matching: &[u32]| Deck::from_dense(copies.ranks_by(matching));
    let mut rankings = Vec::new();
    for kind in Kind::ALL {
        let Ok(mut matching) = greedy(copies, kind, &clock) else { break };
        rankings.push(ranking(&matching));
        if clock.check_pass(matching.len()).is_ok() {
            improve(copies, &mut matching, kind, &clock);
            rankings.push(ranking(&matching));
        }
    }
    rankings
}

/// Fills the places in turn, each with the unused copy that leaves its pile the most room.
fn greedy(copies: &Copies, kind: Kind, clock: &Clock) -> Result<Vec<u32>, Stopped> {
    clock.check_pass(copies.cards.len())?;
    let mut unused = Unused::new(&copies.held);
    let mut matching: Vec<u32> = Vec::new();
    let mut open = None;
    for (place, &card) in copies.target.iter().enumerate() {
        clock.check_step(place)?;
        let last = matching.last().copied();
        let mut copy = open.and_then(|pile_type| unused.nearest(card, pile_type, last));
        if copy.is_none() {
            let pile_type = kind.fixed().unwrap_or_else(|| better_type(copies, &mut unused, place));
            open = Some(pile_type);
            copy = unused.nearest(card, pile_type, None);
        }
        // The deck has a copy for every place, so an empty pile always finds one.
        matching.extend(copy.map(|copy| unused.take(copy)));
    }
    Ok(matching)
}

/// The type of a choice pile that opens at `place`: a queue if that lets its second card in.
fn better_type(copies: &Copies, unused: &mut Unused, place: usize) -> PileType {
    let Some(&next_card) = copies.target.get(place + 1) else { return Stack };
    let first = unused.nearest(copies.target[place], Queue, None).map(|copy| copy.position);
    if unused.nearest(next_card, Queue, first).is_some() { Queue } else { Stack }
}

/// Swaps copies at random, keeping every swap that opens no more piles. For choice piles the cost
/// is the changes of direction, which is what opens them.
fn improve(copies: &Copies, matching: &mut [u32], kind: Kind, clock: &Clock) {
    let cards = matching.len();
    let cost = |matching: &[u32], [low, high]: [usize; 2]| {
        let falls = |place: usize| matching[place] < matching[place - 1];
        // A swap changes the cost at its own places and at the two after each.
        let near = (low..low + 3).chain(high.max(low + 3)..high + 3);
        near.filter(|&place| place > 0 && place < cards)
            .filter(|&place| match kind.fixed() {
                Some(pile_type) => falls(place) == (pile_type == Queue),
                None => place > 1 && falls(place) != falls(place - 1),
            })
            .count()
    };
    let mut random = Random::seeded("matching", 0);
    let swaps = MOST_SWAPS.min(cards.saturating_mul(SWAPS_PER_CARD));
    for swap in 0..swaps {
        if clock.check_step(swap).is_err() {
            break;
        }
        let first = random.below(cards);
        let twins = copies.wanted.get(copies.target[first] as usize);
        let second = twins[random.below(twins.len())] as usize;
        let places = [first.min(second), first.max(second)];
        let before = cost(matching, places);
        matching.swap(first, second);
        if cost(matching, places) > before {
            matching.swap(first, second);
        }
    }
}
