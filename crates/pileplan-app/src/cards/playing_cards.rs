//! Playing cards: their names, their default order, and the built-in orders.

use std::fmt;

pub(crate) const VALUES: [&str; 13] =
    ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
pub(crate) const SUITS: [&str; 4] = ["clubs", "diamonds", "hearts", "spades"];
pub(crate) const VALUE_WORDS: [&str; 13] = [
    "ace", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "jack", "queen",
    "king",
];
/// The initials of [`SUITS`], as in `KH`.
const SUIT_LETTERS: &str = "CDHS";
const JOKERS: [&str; 3] = ["Joker", "Black Joker", "Red Joker"];

// Places in `VALUES`.
pub(crate) const ACE: usize = 0;
pub(crate) const TEN: usize = 9;
pub(crate) const KING: usize = 12;

/// A card, numbered in the default order: ace to king within [`SUITS`], then [`JOKERS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Card(pub(crate) u8);

impl Card {
    pub(crate) const JOKER: Self = Self(52);
    pub(crate) const BLACK_JOKER: Self = Self(53);
    pub(crate) const RED_JOKER: Self = Self(54);

    pub(crate) fn new(value: usize, suit: usize) -> Self {
        Self((VALUES.len() * suit + value) as u8)
    }

    /// The places in [`VALUES`] and [`SUITS`], unless this is a joker.
    pub(crate) fn value_and_suit(self) -> Option<(usize, usize)> {
        let number = usize::from(self.0);
        (self < Self::JOKER).then_some((number % VALUES.len(), number / VALUES.len()))
    }

    /// The place in [`SUITS`], unless this is a joker.
    pub(crate) fn suit(self) -> Option<usize> {
        self.value_and_suit().map(|(_, suit)| suit)
    }

    pub(crate) fn is_joker(self) -> bool {
        self >= Self::JOKER
    }

    /// The card that displays exactly as `label`.
    pub(crate) fn from_label(label: &str) -> Option<Self> {
        if let Some(joker) = JOKERS.iter().position(|&joker| joker == label) {
            return Some(Self(Self::JOKER.0 + joker as u8));
        }
        let (value, suit) = label.split_at_checked(label.len().checked_sub(1)?)?;
        let value = VALUES.iter().position(|&name| name == value)?;
        let suit = SUIT_LETTERS.find(suit)?;
        Some(Self::new(value, suit))
    }
}

impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value_and_suit() {
            Some((value, suit)) => write!(f, "{}{}", VALUES[value], &SUIT_LETTERS[suit..=suit]),
            None => f.write_str(JOKERS[usize::from(self.0 - Self::JOKER.0)]),
        }
    }
}

/// The built-in orders, top card first, as they might be typed.
pub(crate) const BUILT_IN: [(&str, &str); 4] = [
    // A new pack from the US Playing Card Company.
    ("new-deck", "A-KH A-KC K-AD K-AS"),
    // Juan Tamariz's stack.
    (
        "mnemonica",
        "4C 2H 7D 3C 4H 6D AS 5H 9S 2S QH 3D QC 8H 6S 5S 9H KC 2D JH 3S 8S 6H 10C 5D KD \
         2C 3H 8D 5C KS JD 8C 10S KH JC 7S 10H AD 4S 7H 4D AC 9C JS QD 7C QS 10D 6C AH 9D",
    ),
    // Simon Aronson's stack.
    (
        "aronson",
        "JS KC 5C 2H 9S AS 3H 6C 8D AC 10S 5H 2D KD 7D 8C 3S AD 7S 5S QD AH 8S 3D 7H QH \
         5D 7C 4H KH 4D 10D JC JH 10C JD 4S 10H 6H 3C 2S 9H KS 6S 4C 8H 9C QS 6D QC 2C 9D",
    ),
    // Each card three higher, with suits cycling clubs, hearts, spades, diamonds.
    (
        "si-stebbins",
        "AC 4H 7S 10D KC 3H 6S 9D QC 2H 5S 8D JC AH 4S 7D 10C KH 3S 6D 9C QH 2S 5D 8C JH \
         AS 4D 7C 10H KS 3D 6C 9H QS 2D 5C 8H JS AD 4C 7H 10S KD 3C 6H 9S QD 2C 5H 8S JD",
    ),
];

/// The built-in order of this name, in any case, and with a hyphen, a space or nothing inside it.
pub(crate) fn built_in(name: &str) -> Option<(&'static str, &'static str)> {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|byte| !b"-_ ".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    BUILT_IN.into_iter().find(|(known, _)| letters(known).eq(letters(name)))
}
