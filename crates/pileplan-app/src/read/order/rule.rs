//! The one rule for the order of values: each gets a key, and keys compare as bytes.
//!
//! A sort ranks a column's keys together. A machine and a filter meet the values one at a time.

use foldhash::HashMap;

use super::amounts::{self, Mark};
use super::dates::{self, First};
use super::names::{surname_first, without_article};
use super::usual::Usual;
use crate::cards::collate::Alphabet;
use crate::cards::typed_cards;
use crate::cards::words::as_numbered;
use crate::message::{Cause, Error, Place, Result};
use crate::options::Opt;
use crate::read::grid::cells::Holds;

/// Among numbers or dates, these mean a blank.
const PLACEHOLDERS: [&str; 16] = [
    "-", "--", "–", "—", "?", "n/a", "na", "null", "none", "#n/a", "#div/0!", "#value!", "#ref!",
    "#name?", "#num!", "#null!",
];

/// What a column's values are taken to be.
#[derive(Clone, PartialEq, Eq)]
pub enum Reading {
    Text,
    /// As text, [`without_article`].
    Titles,
    /// As text, [`surname_first`].
    Surnames,
    Amounts(Mark),
    Dates(First),
    PlayingCards,
    Usual(&'static Usual),
    /// In the order of these values.
    Listed(Vec<String>),
    /// Each value as its own [`Sort`], for a machine that has no column to judge. Codes such as 2s are
    /// never playing cards.
    Mixed {
        are_codes: bool,
    },
}

impl Reading {
    /// In words for the user.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Text | Self::Mixed { .. } => "text",
            Self::Titles => "text, ignoring The, A and An",
            Self::Surnames => "surname first",
            Self::Amounts(_) => "number",
            Self::Dates(_) => "date",
            Self::PlayingCards => "playing card",
            Self::Usual(order) => order.name,
            Self::Listed(_) => "as listed",
        }
    }

    /// What a dealer must know beyond the column's heading.
    pub fn after_heading(&self) -> &'static str {
        match self {
            Self::Titles => " (ignoring The, A, An)",
            Self::Surnames => " (surname first)",
            _ => "",
        }
    }

    /// The reading that says which values are the same. An order says only where they go.
    pub fn for_identity(&self) -> Self {
        match self {
            Self::Titles | Self::Surnames | Self::Usual(_) | Self::Listed(_) => Self::Text,
            other => other.clone(),
        }
    }

    /// The same kind of value, as other countries write it.
    pub fn other_convention(&self) -> Option<Self> {
        Some(match self {
            Self::Amounts(Mark::Point) => Self::Amounts(Mark::Comma),
            Self::Amounts(Mark::Comma) => Self::Amounts(Mark::Point),
            Self::Dates(First::Day) => Self::Dates(First::Month),
            Self::Dates(First::Month) => Self::Dates(First::Day),
            _ => return None,
        })
    }

    /// The key of a number, a date or a playing card, if this reads `value` as one.
    pub fn parse(&self, value: Value) -> Option<Vec<u8>> {
        match *self {
            Self::Amounts(mark) => amounts::key(value.text, value.mark(mark)),
            Self::Dates(first) => dates::key(value.text, first),
            Self::PlayingCards => typed_cards::single(value.text).map(|card| vec![card.0]),
            _ => None,
        }
    }
}

/// The text of a cell, and what its workbook says that it is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Value<'a> {
    pub text: &'a str,
    pub holds: Holds,
}

impl<'a> Value<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, holds: Holds::Text }
    }

    /// The decimal mark to read this with, in a column whose text uses `of_text`. A workbook's own
    /// numbers always have a point.
    pub fn mark(self, of_text: Mark) -> Mark {
        if self.holds == Holds::Number { Mark::Point } else { of_text }
    }

    /// Whether this is a way of writing "no value", such as `-` or `n/a`.
    pub fn is_placeholder(self) -> bool {
        self.text.is_empty()
            || PLACEHOLDERS.iter().any(|placeholder| placeholder.eq_ignore_ascii_case(self.text))
    }
}

/// How a value fits its column. This is the first byte of its key, so the last two go last in either
/// direction.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    Placed,
    /// The order has no place for it. Such values go by their text.
    Stray,
    Blank,
}

/// What one value is by itself, in the order that a mixture of them takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// Text that starts with a sign, and so comes before any digit.
    Signs,
    /// A number, or text that starts with one: `12` comes before `12a`, and that before `100`.
    Number,
    Date,
    PlayingCard,
    Text,
}

#[derive(Clone)]
pub struct Rule {
    pub reading: Reading,
    pub descending: bool,
    pub alphabet: Alphabet,
    /// The place of each listed value, by the key of its text.
    listed: HashMap<Vec<u8>, u32>,
}

impl Rule {
    pub fn new(reading: Reading, descending: bool, alphabet: &Alphabet) -> Result<Self> {
        let mut listed = HashMap::default();
        if let Reading::Listed(values) = &reading {
            for (place, value) in (0..).zip(values) {
                if listed.insert(alphabet.key(value), place).is_some() {
                    let cause = Cause::ListedTwice(value.clone());
                    return Err(Error::new(cause).at(Place::Option(Opt::Order)));
                }
            }
        }
        Ok(Self { reading, descending, alphabet: alphabet.clone(), listed })
    }

    pub fn key(&self, value: Value) -> (Fit, Vec<u8>) {
        let mut key = Vec::new();
        (self.write_key(value, &mut key), key)
    }

    /// Appends the key of `value`.
    pub fn write_key(&self, value: Value, key: &mut Vec<u8>) -> Fit {
        let start = key.len();
        key.push(Fit::Placed as u8);
        let has_placeholders = self.reading.other_convention().is_some();
        let is_blank = value.holds == Holds::Error
            || value.text.is_empty()
            || (has_placeholders && value.is_placeholder());
        // Among colours, a blank has a place: it is the value "none".
        let fit = if let Some(place) = self.place(value.text) {
            key.extend(place.to_be_bytes());
            Fit::Placed
        } else if is_blank {
            Fit::Blank
        } else if self.write_ascending(value, key) {
            if self.descending {
                // Inverted bytes are in the reverse order, once a last one puts "ab" before "a".
                key[start + 1..].iter_mut().for_each(|byte| *byte = !*byte);
                key.push(u8::MAX);
            }
            Fit::Placed
        } else {
            self.alphabet.write_key(value.text, key);
            Fit::Stray
        };
        key[start] = fit as u8;
        fit
    }

    /// How many places a usual or listed order has. Any other has none.
    pub fn places(&self) -> u32 {
        match self.reading {
            Reading::Usual(order) => order.places(),
            _ => self.listed.len() as u32,
        }
    }

    /// The place of `text` in a usual or listed order, with any descending applied.
    pub fn place(&self, text: &str) -> Option<u32> {
        let place = match self.reading {
            Reading::Usual(order) => order.place(text)?,
            Reading::Listed(_) => *self.listed.get(&self.alphabet.key(text))?,
            _ => return None,
        };
        Some(if self.descending { self.places() - 1 - place } else { place })
    }

    /// Appends what orders a value that shows its own order, and says whether it is one.
    fn write_ascending(&self, value: Value, key: &mut Vec<u8>) -> bool {
        match self.reading {
            Reading::Text => self.alphabet.write_key(value.text, key),
            Reading::Titles => self.alphabet.write_key(without_article(value.text), key),
            Reading::Surnames => self.alphabet.write_key(&surname_first(value.text), key),
            Reading::Mixed { .. } => {
                let (sort, within) = self.by_itself(value.text);
                key.push(sort as u8);
                key.extend(within);
            }
            _ => return self.reading.parse(value).map(|parsed| key.extend(parsed)).is_some(),
        }
        true
    }

    /// What `text` is among a mixture, and its key among others of that sort.
    pub fn by_itself(&self, text: &str) -> (Sort, Vec<u8>) {
        if let Some(number) = amounts::key(text, Mark::Point) {
            return (Sort::Number, number);
        }
        if self.reading == (Reading::Mixed { are_codes: false })
            && let Some(card) = typed_cards::value_first(text)
        {
            return (Sort::PlayingCard, vec![card.0]);
        }
        if let Some(date) = dates::key(text, First::Day) {
            return (Sort::Date, date);
        }
        let key = self.alphabet.key(text);
        let numbered = as_numbered(text);
        let digits =
            numbered.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default();
        match amounts::key(digits, Mark::Point) {
            Some(number) => (Sort::Number, [number, key].concat()),
            None if key < self.alphabet.key("0") => (Sort::Signs, key),
            None => (Sort::Text, key),
        }
    }
}
