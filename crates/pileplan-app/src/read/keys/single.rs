//! The sort key of one value, for a machine that meets its cards one at a time.
//!
//! [`rank`](super::rank) judges a whole column at once. Here a [`Rule`] stands for that judgement, and
//! with no list to judge, each value goes by its own form.

use std::cmp::Reverse;

use chrono::NaiveDateTime;
use foldhash::HashMap;
use pileplan::words::quote;

use super::amounts::{self, Mark};
use super::column::{BLANK, Column, Reading, Sense, Value, without_article};
use super::dates::{self, First};
use crate::cards::collate::text_key;
use crate::cards::typed_cards;
use crate::cards::words::as_numbered;
use crate::message::{Advice, Cause, Error, MachineFault, Place, Result, Setting};
use crate::options::Opt;

/// Where a value goes in its column.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Ascending(Meaning),
    Descending(Reverse<Meaning>),
    /// Its place in a given order.
    Listed(u32),
    /// The text of a value that the given order lacks.
    Unlisted(Vec<u8>),
    Blank,
}

/// What a value was read as. Texts are given by their [`text_key`].
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    /// Text that starts with a sign, and so comes before any digit.
    Signs(Vec<u8>),
    /// A number, or text that starts with one: `12` comes before `12a`, and that before `100`.
    Number {
        amount: Vec<u8>,
        text: Vec<u8>,
    },
    Date(NaiveDateTime),
    PlayingCard(u8),
    Text(Vec<u8>),
}

impl Key {
    /// What the value was taken for, as far as that changes its order.
    pub fn noun(&self) -> Option<&'static str> {
        let (Self::Ascending(meaning) | Self::Descending(Reverse(meaning))) = self else {
            return None;
        };
        Some(match meaning {
            Meaning::Date(_) => "dates",
            Meaning::PlayingCard(_) => "playing cards",
            _ => "names or numbers",
        })
    }
}

/// How to read the values of one column.
pub struct Rule {
    /// The heading, which a plain list lacks.
    pub name: String,
    descending: bool,
    way: Way,
}

enum Way {
    /// Each value by its own form.
    Guess {
        playing_cards: bool,
    },
    Text,
    Titles,
    Amounts(Mark),
    Dates(First),
    PlayingCards,
    /// The place of each text key, with any descending already applied.
    Listed(HashMap<Vec<u8>, u32>),
}

impl Rule {
    /// For a column that has no cells, and so only what the user said of it.
    pub fn without_list(column: &Column) -> Result<Self> {
        let way = match &column.reading {
            Reading::Detect | Reading::List => Way::Guess { playing_cards: true },
            Reading::Codes => Way::Guess { playing_cards: false },
            Reading::Text => Way::Text,
            Reading::Titles => Way::Titles,
            Reading::Amounts(mark) => Way::Amounts(*mark),
            Reading::Dates(first) => Way::Dates(*first),
            Reading::Listed(values) => Way::Listed(places_as_listed(values, column.descending)?),
            Reading::Usual(_) => {
                let order = Setting::to(Opt::Order, format!("{}=A,B,C", column.name));
                let error = Error::from(MachineFault::UsualWithoutList).at(Place::Option(Opt::By));
                return Err(error.with(Advice::using("To give the order yourself", [order])));
            }
        };
        Ok(Self { name: column.name.clone(), descending: column.descending, way })
    }

    /// The rule that puts the cells of `column` in the order of their ranks.
    pub fn of_list(column: &Column) -> Result<Self> {
        if matches!(column.reading, Reading::Titles | Reading::Listed(_)) {
            return Self::without_list(column);
        }
        // A column that cannot be ranked is refused elsewhere, unless a target gives the order.
        let way = match column.ranks(&[]) {
            Err(_) => Way::Text,
            Ok(ranked) => match ranked.sense {
                Sense::Text => Way::Text,
                Sense::Amounts(mark) => Way::Amounts(mark),
                Sense::Dates(first) => Way::Dates(first),
                Sense::PlayingCards => Way::PlayingCards,
                Sense::Listed => Way::Listed(places_as_ranked(column, &ranked.ranks)?),
            },
        };
        Ok(Self { name: column.name.clone(), descending: column.descending, way })
    }

    /// The same rule, but different values never tie. A target gives each its own place.
    pub fn telling_apart(self) -> Self {
        match self.way {
            Way::Titles | Way::Listed(_) => Self { way: Way::Text, ..self },
            _ => self,
        }
    }

    pub fn key(&self, value: Value) -> Result<Key> {
        let text = value.text;
        if let Way::Listed(places) = &self.way {
            let key = text_key(text)?;
            return Ok(match places.get(&key) {
                Some(&place) => Key::Listed(place),
                None if text.is_empty() => Key::Blank,
                None => Key::Unlisted(key),
            });
        }
        let has_placeholders = matches!(self.way, Way::Amounts(_) | Way::Dates(_));
        if text.is_empty() || (has_placeholders && value.is_placeholder()) {
            return Ok(Key::Blank);
        }
        let meaning = self.meaning(value)?;
        Ok(if self.descending {
            Key::Descending(Reverse(meaning))
        } else {
            Key::Ascending(meaning)
        })
    }

    fn meaning(&self, value: Value) -> Result<Meaning> {
        let text = value.text;
        let meaning = match self.way {
            Way::Text | Way::Listed(_) => return Ok(Meaning::Text(text_key(text)?)),
            Way::Titles => return Ok(Meaning::Text(text_key(without_article(text))?)),
            Way::Amounts(mark) => number(text, value.mark(mark)),
            Way::Dates(first) => dates::key(text, first).map(Meaning::Date),
            Way::PlayingCards => typed_cards::single(text).map(|card| Meaning::PlayingCard(card.0)),
            Way::Guess { playing_cards } => self.guess(text, playing_cards)?,
        };
        meaning.map_or_else(|| as_text(text), Ok)
    }

    /// What `text` is, if it is more than text. A value that needs a convention is refused.
    fn guess(&self, text: &str, playing_cards: bool) -> Result<Option<Meaning>> {
        if let Some(number) = number(text, Mark::Point) {
            return Ok(Some(number));
        }
        if playing_cards && let Some(card) = typed_cards::value_first(text) {
            return Ok(Some(Meaning::PlayingCard(card.0)));
        }
        if amounts::is_amount(text) {
            return Err(self.doubt(
                text,
                "as a number with a decimal comma, or as text",
                &["comma", "text"],
            ));
        }
        let date = dates::key(text, First::Day);
        if date != dates::key(text, First::Month) {
            return Err(self.doubt(
                text,
                "day-first, month-first or as text",
                &["dmy", "mdy", "text"],
            ));
        }
        Ok(date.map(Meaning::Date))
    }

    fn doubt(&self, text: &str, ways: &'static str, endings: &[&str]) -> Error {
        let settings: Vec<Setting> =
            endings.iter().map(|ending| self.with_ending(ending)).collect();
        Error::new(Cause::TwoReadings { cell: quote(text), ways })
            .with(Advice::using("To settle it", settings))
    }

    /// The setting that gives this column an ending such as `text`.
    pub fn with_ending(&self, ending: &str) -> Setting {
        let name = if self.name.is_empty() { "card" } else { &self.name };
        Setting::to(Opt::By, format!("{name}:{ending}"))
    }
}

fn number(text: &str, mark: Mark) -> Option<Meaning> {
    Some(Meaning::Number { amount: amounts::key(text, mark)?, text: Vec::new() })
}

/// Text in a column of other things. It keeps its natural order among whole numbers.
fn as_text(text: &str) -> Result<Meaning> {
    let key = text_key(text)?;
    let numbered = as_numbered(text);
    let digits = numbered.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default();
    Ok(match amounts::key(digits, Mark::Point) {
        Some(amount) => Meaning::Number { amount, text: key },
        None if key < text_key("0")? => Meaning::Signs(key),
        None => Meaning::Text(key),
    })
}

fn places_as_listed(values: &[String], descending: bool) -> Result<HashMap<Vec<u8>, u32>> {
    let mut places = HashMap::default();
    for (index, value) in values.iter().enumerate() {
        let place = if descending { values.len() - 1 - index } else { index };
        if places.insert(text_key(value)?, place as u32).is_some() {
            return Err(Error::new(Cause::ListedTwice(value.clone())).at(Place::Option(Opt::Order)));
        }
    }
    Ok(places)
}

fn places_as_ranked(column: &Column, ranks: &[u32]) -> Result<HashMap<Vec<u8>, u32>> {
    let ranked = column.cells.iter().zip(ranks).filter(|&(_, &rank)| rank != BLANK);
    ranked.map(|(text, &rank)| Ok((text_key(text)?, rank))).collect()
}
