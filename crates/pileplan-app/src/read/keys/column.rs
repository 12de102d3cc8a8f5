//! The cells of one sort key, and what is known about how to read them.

use foldhash::HashMap;
use pileplan::words::quote;

use super::amounts::Mark;
use super::dates::First;
use crate::cards::labels::Labels;
use crate::read::grid::cells::{Cell, Holds};

/// The rank of a blank cell, which goes last in either direction.
pub const BLANK: u32 = u32::MAX;
/// Among numbers or dates, these mean a blank.
const PLACEHOLDERS: [&str; 16] = [
    "-", "--", "–", "—", "?", "n/a", "na", "null", "none", "#n/a", "#div/0!", "#value!", "#ref!",
    "#name?", "#num!", "#null!",
];

/// English only, since other languages' articles start English titles too, as in "Die Hard".
const ARTICLES: [&str; 3] = ["the", "a", "an"];

/// `The Zoo` as `Zoo`. `Theory` and a lone `The` stay as they are. An opening quote is dropped too.
pub fn without_article(title: &str) -> &str {
    let title = title.strip_prefix(['"', '“']).filter(|rest| !rest.is_empty()).unwrap_or(title);
    match title.split_once(char::is_whitespace) {
        Some((first, rest)) if ARTICLES.iter().any(|word| word.eq_ignore_ascii_case(first)) => {
            rest.trim_start()
        }
        _ => title,
    }
}

/// How a column's cells are to be read.
#[derive(Clone, PartialEq, Eq)]
pub enum Reading {
    /// By what the cells are, with an error where that is unclear.
    Detect,
    /// As `Detect`, but never as playing cards.
    Codes,
    /// As `Detect`, for a list: a point is a decimal point, and a mixture is text.
    List,
    Text,
    /// As text, [`without_article`].
    Titles,
    Amounts(Mark),
    Dates(First),
    /// Rarities, colours or conditions in their game's order, or whichever of them the cells are.
    Usual(Option<Scale>),
    /// In the order of these values.
    Listed(Vec<String>),
}

/// What a column's cells were found to be, which decides how a range of them is named.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Text,
    Amounts(Mark),
    Dates(First),
    PlayingCards,
    /// In an order that the values themselves do not show.
    Listed,
}

/// Something that has a usual order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Rarity,
    Colour,
    Condition,
}

pub struct Column {
    /// The heading. A list has none: see [`Self::has_heading`].
    pub name: String,
    pub cells: Labels,
    /// What each cell holds. Cells past the end of this hold text, as most do.
    holds: Vec<Holds>,
    pub descending: bool,
    pub reading: Reading,
}

/// One of the different cells of a column.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Value<'a> {
    pub text: &'a str,
    pub holds: Holds,
}

impl Value<'_> {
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

impl Column {
    pub fn new(name: &str, descending: bool, reading: Reading) -> Self {
        Self {
            name: name.to_owned(),
            cells: Labels::default(),
            holds: Vec::new(),
            descending,
            reading,
        }
    }

    /// An empty column with no heading, in ascending order.
    pub fn unnamed(reading: Reading) -> Self {
        Self::new("", false, reading)
    }

    pub fn list(cells: Labels) -> Self {
        Self { cells, ..Self::unnamed(Reading::List) }
    }

    pub fn has_heading(&self) -> bool {
        !self.name.is_empty()
    }

    pub fn push(&mut self, cell: Cell) {
        if cell.holds != Holds::Text {
            self.holds.resize(self.cells.len(), Holds::Text);
            self.holds.push(cell.holds);
        }
        self.cells.push_tidied(cell.text);
    }

    pub fn value(&self, row: usize) -> Value<'_> {
        let holds = self.holds.get(row).copied().unwrap_or(Holds::Text);
        Value { text: self.cells.get(row), holds }
    }

    pub fn cell(&self, row: usize) -> Cell<'_> {
        let Value { text, holds } = self.value(row);
        Cell { holds, ..Cell::text(text) }
    }

    /// The different values, and the place among them of each cell: `b a b` gives `b a` and
    /// `0 1 0`. A blank or an error has no value, and its place is [`BLANK`].
    pub fn distinct(&self) -> (Vec<Value<'_>>, Vec<u32>) {
        // Among colours, a blank is the value "none".
        let is_blank_a_value = self.reading == Reading::Usual(Some(Scale::Colour));
        let mut values = Vec::new();
        let mut place_of = HashMap::default();
        let mut places = Vec::with_capacity(self.cells.len());
        for row in 0..self.cells.len() {
            let value = self.value(row);
            if value.holds == Holds::Error || (value.text.is_empty() && !is_blank_a_value) {
                places.push(BLANK);
                continue;
            }
            let place = place_of.entry(value).or_insert_with(|| {
                values.push(value);
                values.len() as u32 - 1
            });
            places.push(*place);
        }
        (values, places)
    }

    /// A value and where it first is, for a message. `lines` has the row of each cell in a table.
    pub fn cite(&self, text: &str, lines: &[u32]) -> String {
        let index = self.cells.iter().position(|cell| cell == text).unwrap_or(0);
        match lines.get(index) {
            Some(line) => format!("{} in row {line}", quote(text)),
            None => format!("{} (card {})", quote(text), index + 1),
        }
    }
}
