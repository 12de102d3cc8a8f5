//! Labels for playing cards, as "clubs, A to 7 of diamonds". They name every suit that they take,
//! since people put the suits in different orders.

use crate::cards::playing_cards::{ACE, Card, KING, SUITS, VALUES};

/// The first card above the cut between `low` and `high`. The cut falls between two suits if it can,
/// and otherwise at `high`.
pub(super) fn first_above_cut(low: Card, high: Card) -> Card {
    let start_of_suit = high.suit().map_or(Card::JOKER, |suit| Card::new(ACE, suit));
    if start_of_suit > low { start_of_suit } else { high }
}

/// A name for each suit's part of the cards that start at `from` and stop short of `until`. Either
/// side may be open. A joker is named only if it is among those `held`.
pub(super) fn names(from: Option<Card>, until: Option<Card>, held: &[Card]) -> Vec<String> {
    let first = from.map_or(0, |card| card.0);
    let end = until.map_or(Card::RED_JOKER.0 + 1, |card| card.0);
    let cards: Vec<Card> =
        (first..end).map(Card).filter(|card| !card.is_joker() || held.contains(card)).collect();
    cards.chunk_by(|a, b| !a.is_joker() && a.suit() == b.suit()).map(name).collect()
}

/// The name of a run of cards in one suit, or of one joker.
fn name(run: &[Card]) -> String {
    let Some((first, suit)) = run[0].value_and_suit() else { return run[0].to_string() };
    let last = first + run.len() - 1;
    if first == ACE && last == KING {
        SUITS[suit].to_owned()
    } else if first < last {
        format!("{} to {} of {}", VALUES[first], VALUES[last], SUITS[suit])
    } else {
        format!("{} of {}", VALUES[first], SUITS[suit])
    }
}
