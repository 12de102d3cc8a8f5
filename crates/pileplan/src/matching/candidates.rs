//! Matchings that are worth trying.

use crate::base::budget::{Clock, Stopped};
use crate::base::random::Random;
use crate::matching::unused::Unused;
use crate::model::copies::Copies;
use crate::model::deck::Deck;
use crate::model::groups::{invert, pick};
use crate::model::table::Kind;
use crate::model::table::PileType::{Queue, Stack};

/// All matchings are tried when their number times the cards is at most this.
const EXHAUSTIVE_WORK: usize = 200_000;
/// Swaps tried per card, and in all, by the local search. A few hundred per card reach a plateau.
const SWAPS_PER_CARD: usize = 400;
const MOST_SWAPS: usize = 4_000_000;

/// The deck as each matching ranks it. There is at least one.
pub(crate) struct Candidates {
    pub(crate) decks: Vec<Deck>,
    /// Whether these are all the matchings that there are.
    pub(crate) exhaustive: bool,
}

impl Candidates {
    /// Takes at most half of the clock's time, to leave some for judging them.
    pub(crate) fn new(copies: &Copies, clock: &Clock) -> Self {
        if let Some(decks) = every_deck(copies) {
            return Self { decks, exhaustive: true };
        }
        let clock = clock.share(2).start();
        let deck = |matching: &[u32]| Deck::from_dense(copies.ranks_by(matching));
        let mut decks = vec![deck(&copies.in_order())];
        for kind in Kind::ALL {
            let Ok(mut matching) = greedy(copies, kind, &clock) else { break };
            decks.push(deck(&matching));
            if clock.check_pass(matching.len()).is_ok() {
                improve(copies, &mut matching, kind, &clock);
                decks.push(deck(&matching));
            }
        }
        Self { decks, exhaustive: false }
    }
}

pub(crate) fn every_deck(copies: &Copies) -> Option<Vec<Deck>> {
    let most_decks = EXHAUSTIVE_WORK / copies.cards.len();
    if most_decks == 0 {
        return None;
    }
    let ranks_of = |card| pick(&copies.ranks, copies.wanted.get(card));
    let mut orders: Vec<Vec<u32>> = (0..copies.wanted.len()).map(ranks_of).collect();
    let slots = invert(&copies.held.positions);
    let mut decks = Vec::new();
    while decks.len() < most_decks {
        decks.push(Deck::from_dense(pick(&orders.concat(), &slots)));
        if !orders.iter_mut().any(|order| next_permutation(order)) {
            return Some(decks);
        }
    }
    None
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
            let pile_type = kind.fixed().unwrap_or_else(|| {
                let first = unused.nearest(card, Queue, None).map(|copy| copy.position);
                let next = copies.target.get(place + 1);
                let goes_on = next.and_then(|&next| unused.nearest(next, Queue, first));
                if goes_on.is_some() { Queue } else { Stack }
            });
            open = Some(pile_type);
            copy = unused.nearest(card, pile_type, None);
        }
        // The deck has a copy for every place, so an empty pile always finds one.
        matching.extend(copy.map(|copy| unused.take(copy)));
    }
    Ok(matching)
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
    for _ in (0..swaps).take_while(|&swap| clock.check_step(swap).is_ok()) {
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

/// Steps to the next arrangement in dictionary order; after the last, goes back to the first and
/// returns false.
pub(crate) fn next_permutation(items: &mut [u32]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else {
        items.reverse();
        return false;
    };
    let larger = pivot + items[pivot + 1..].partition_point(|&item| item > items[pivot]);
    items.swap(pivot, larger);
    items[pivot + 1..].reverse();
    true
}
