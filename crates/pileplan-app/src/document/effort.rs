//! How long a split takes by hand. The times are guesses, not measurements.

use std::ops::RangeInclusive;

use pileplan::words::number;
use pileplan::{Deck, Split};

const SECONDS_TO_DEAL_A_CARD: usize = 2;
const SECONDS_TO_ARRANGE_A_CARD: usize = 2;
pub(crate) const SECONDS_TO_LAY_OUT_AND_CLEAR: usize = 20;
/// To find a place in a sorted box, and take a card out or put one in.
pub(crate) const SECONDS_AT_A_STOP: usize = 15;
/// A card's place among this many is seen at a glance. Each further such handful adds a second a card.
const CARDS_AT_A_GLANCE: usize = 10;

pub(crate) fn seconds_to_deal(cards: usize) -> usize {
    SECONDS_TO_DEAL_A_CARD * cards
}

/// For a finished pile. Cards of one rank are in order however they lie.
pub(crate) fn seconds_to_finish(ranks: &RangeInclusive<u32>, cards: usize) -> usize {
    if ranks.start() == ranks.end() { 0 } else { seconds_to_arrange(cards) }
}

pub(crate) fn seconds_to_arrange(cards: usize) -> usize {
    let beyond_a_glance = cards.saturating_sub(CARDS_AT_A_GLANCE);
    SECONDS_TO_ARRANGE_A_CARD * cards + cards * beyond_a_glance / CARDS_AT_A_GLANCE
}

/// The time for a whole split, which must sort `deck`.
pub fn seconds_for(split: &Split, deck: &Deck) -> usize {
    let cards_up_to = cards_up_to_each_rank(deck);
    let mut seconds = SECONDS_TO_LAY_OUT_AND_CLEAR * split.step_numbers().len();
    for ranks in split.step_numbers().iter().flatten() {
        let cards = cards_up_to[*ranks.end() as usize] - cards_up_to[*ranks.start() as usize - 1];
        seconds += seconds_to_deal(cards);
        if cards <= split.hand() {
            seconds += seconds_to_finish(ranks, cards);
        }
    }
    seconds
}

/// Entry 3 is the number of cards of ranks 1 to 3, and so on. Entry 0 is 0.
pub(crate) fn cards_up_to_each_rank(deck: &Deck) -> Vec<usize> {
    let mut cards = vec![0; deck.distinct_ranks() + 1];
    deck.rank_numbers().for_each(|rank| cards[rank as usize] += 1);
    for rank in 1..cards.len() {
        cards[rank] += cards[rank - 1];
    }
    cards
}

/// As "about 40 min" or "about 5 h 10 min", no finer than a guess deserves.
pub fn duration(seconds: usize) -> String {
    const SECONDS_A_MINUTE: usize = 60;
    const MINUTES_AN_HOUR: usize = 60;
    const ROUNDED_TO: usize = 10;
    let minutes = ((seconds + SECONDS_A_MINUTE / 2) / SECONDS_A_MINUTE).max(1);
    if minutes < MINUTES_AN_HOUR {
        return format!("about {minutes} min");
    }
    let rounded = minutes.next_multiple_of(ROUNDED_TO);
    let hours = number(rounded / MINUTES_AN_HOUR);
    match rounded % MINUTES_AN_HOUR {
        0 => format!("about {hours} h"),
        minutes => format!("about {hours} h {minutes} min"),
    }
}
