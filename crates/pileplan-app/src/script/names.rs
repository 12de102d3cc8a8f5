//! How a guide draws, says and finds the name of a card.

use std::collections::BTreeMap;

use super::screens::Face;
use super::search::fold;
use crate::cards::labels::Labels;
use crate::cards::playing_cards::{Card, SUITS, VALUE_WORDS, VALUES};
use crate::message::Result;

const SYMBOLS: [char; 4] = ['♣', '♦', '♥', '♠'];
/// Keeps a suit from being drawn as an emoji.
const AS_TEXT: char = '\u{fe0e}';

fn value_and_suit(name: &str) -> Option<(usize, usize)> {
    Card::from_label(name)?.value_and_suit()
}

pub(super) fn faces(names: &[&str]) -> BTreeMap<u32, Face> {
    let face = |(value, suit): (usize, usize)| {
        let is_number = VALUES[value].parse::<u8>().is_ok();
        let spoken = if is_number { VALUES[value] } else { VALUE_WORDS[value] };
        Face {
            short: format!("{}{}{AS_TEXT}", VALUES[value], SYMBOLS[suit]),
            long: format!("{spoken} of {}", SUITS[suit]),
            red: matches!(SUITS[suit], "diamonds" | "hearts"),
        }
    };
    (0..)
        .zip(names)
        .filter_map(|(index, name)| Some((index, face(value_and_suit(name)?))))
        .collect()
}

pub(super) fn keys(names: &[&str]) -> Result<Labels> {
    let spellings = |name: &&str| {
        let Some((value, suit)) = value_and_suit(name) else { return fold(name) };
        let symbol = SYMBOLS[suit];
        let (name, sign, suit) = (name.to_lowercase(), VALUES[value].to_lowercase(), SUITS[suit]);
        let with_t = name.replace("10", "t");
        Ok(format!(
            "{name}\n{with_t}\n{sign}{symbol}\n{sign} of {suit}\n{} of {suit}",
            VALUE_WORDS[value]
        ))
    };
    names.iter().map(spellings).collect()
}

/// A row for each suit that is held, and one for jokers; nothing unless all are playing cards.
pub(super) fn grid(cards: Option<&[Card]>) -> Vec<Vec<Option<usize>>> {
    let cards = cards.unwrap_or_default();
    let place = |card: Card| cards.iter().position(|&held| held == card);
    let suit = |suit| (0..VALUES.len()).map(|value| place(Card::new(value, suit))).collect();
    let mut rows: Vec<Vec<Option<usize>>> = (0..SUITS.len()).map(suit).collect();
    rows.push((0..cards.len()).filter(|&entry| cards[entry] >= Card::JOKER).map(Some).collect());
    rows.retain(|row| row.iter().any(Option::is_some));
    rows
}
