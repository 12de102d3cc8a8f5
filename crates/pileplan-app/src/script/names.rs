//! How a guide draws, says and finds the name of a card.

use std::collections::BTreeMap;

use pileplan::words::is_unprintable;

use super::screens::Face;
use crate::cards::fold::fold;
use crate::cards::labels::Labels;
use crate::cards::playing_cards::{Card, SUITS, VALUE_WORDS, VALUES};

const SYMBOLS: [char; 4] = ['♣', '♦', '♥', '♠'];
/// Keeps a suit from being drawn as an emoji.
const AS_TEXT: char = '\u{fe0e}';

fn value_and_suit(name: &str) -> Option<(usize, usize)> {
    Card::from_label(name)?.value_and_suit()
}

/// The face of each name that is a playing card, by its place among `names`.
pub(super) fn faces(names: &[&str]) -> BTreeMap<u32, Face> {
    let mut faces = BTreeMap::new();
    for (index, name) in (0..).zip(names) {
        if let Some((value, suit)) = value_and_suit(name) {
            faces.insert(index, face(value, suit));
        }
    }
    faces
}

fn face(value: usize, suit: usize) -> Face {
    let is_number = VALUES[value].parse::<u8>().is_ok();
    let spoken = if is_number { VALUES[value] } else { VALUE_WORDS[value] };
    Face {
        short: format!("{}{}{AS_TEXT}", VALUES[value], SYMBOLS[suit]),
        long: format!("{spoken} of {}", SUITS[suit]),
        red: matches!(SYMBOLS[suit], '♦' | '♥'),
    }
}

/// For each name, as it was given and not spelled out, the spellings that find it.
pub(super) fn keys<'a>(names: impl IntoIterator<Item = &'a str>) -> Labels {
    let is_unseen = |letter: char| is_unprintable(letter) && !letter.is_whitespace();
    names.into_iter().map(|name| spellings(&name.replace(is_unseen, ""))).collect()
}

/// For `10H`: `10h`, `th`, `10♥`, `10 of hearts` and `ten of hearts`, one to a line. A name that is no
/// playing card has one spelling.
fn spellings(name: &str) -> String {
    let Some((value, suit)) = value_and_suit(name) else { return fold(name) };
    let name = name.to_lowercase();
    let with_t = name.replace("10", "t");
    let sign = VALUES[value].to_lowercase();
    let word = VALUE_WORDS[value];
    let symbol = SYMBOLS[suit];
    let suit = SUITS[suit];
    format!("{name}\n{with_t}\n{sign}{symbol}\n{sign} of {suit}\n{word} of {suit}")
}

/// Lays `cards` out by their places in that list: a row for each suit that is held, and one for jokers.
pub(super) fn grid(cards: &[Card]) -> Vec<Vec<Option<usize>>> {
    let place = |card: Card| cards.iter().position(|&held| held == card);
    let suit = |suit| (0..VALUES.len()).map(|value| place(Card::new(value, suit))).collect();
    let mut rows: Vec<Vec<Option<usize>>> = (0..SUITS.len()).map(suit).collect();
    let jokers = (0..cards.len()).filter(|&entry| cards[entry].is_joker());
    rows.push(jokers.map(Some).collect());
    rows.retain(|row| row.iter().any(Option::is_some));
    rows
}
