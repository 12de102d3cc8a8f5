//! What every reader yields: rows with sort keys, and perhaps names and quantities.

use pileplan::{Deck, MAX_CARDS};

use super::left_out::LeftOut;
use super::order::column::Column;
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Limit, Result};

/// Between the keys of a card, and before its name.
pub const JOINT: &str = " · ";
/// Stands for a blank key that comes before another.
pub const NO_KEY: &str = "(blank)";

#[derive(Clone, Default)]
pub(super) struct Rows {
    /// The sort keys, most significant first.
    pub columns: Vec<Column>,
    pub names: Names,
    /// The cells of each column that the recipe keeps.
    pub kept: Vec<Labels>,
    /// The row of each card: quantities of 2 and 1 give `[0, 0, 1]`. Without it, a row is one card.
    pub row_of_card: Option<Vec<u32>>,
    /// The line of each row in a table or a deck list.
    pub lines: Vec<u32>,
    /// How many cards are in another language, if a column says so.
    pub not_in_english: usize,
    /// In a target, in their order.
    pub wildcards: Vec<Wildcard>,
    pub left_out: LeftOut,
}

#[derive(Clone, Copy)]
pub struct Wildcard {
    /// How many named cards come before it.
    pub after: usize,
    /// Whether it stands for all the remaining cards, and not for one.
    pub is_rest: bool,
}

/// Where the names of a table's cards are.
#[derive(Clone, Default)]
pub enum Names {
    #[default]
    None,
    /// In this key column.
    Key(usize),
    /// In a column that is no key.
    Apart(Labels),
}

pub fn too_many_cards() -> Error {
    Cause::PastLimit(Limit::Cards).into()
}

/// Collects items, stopping as soon as there are too many.
pub fn collect_within_limit(items: impl Iterator<Item = impl AsRef<str>>) -> Result<Labels> {
    let mut labels = Labels::default();
    items.take(MAX_CARDS + 1).for_each(|item| labels.push(item.as_ref()));
    if labels.len() > MAX_CARDS { Err(too_many_cards()) } else { Ok(labels) }
}

/// Ranks that go by `major`, and by `minor` where that ties.
pub fn combined(major: &[u32], minor: &[u32]) -> Result<Vec<u32>> {
    // With the major rank in its high half, one number compares as the pair does.
    let pairs: Vec<u64> = major
        .iter()
        .zip(minor)
        .map(|(&major, &minor)| (u64::from(major) << u32::BITS) | u64::from(minor))
        .collect();
    Ok(Deck::from_keys(&pairs)?.rank_numbers().collect())
}

/// The text of a key, or [`NO_KEY`] if it is blank.
pub fn or_blank(key: &str) -> &str {
    if key.is_empty() { NO_KEY } else { key }
}

impl Rows {
    /// Whether no row came from a table or a deck list, which alone record their lines.
    pub fn is_list(&self) -> bool {
        self.lines.is_empty()
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.columns.first().map_or(0, |column| column.cells.len())
    }

    /// The number of cards, with every copy counted.
    pub fn cards(&self) -> usize {
        self.row_of_card.as_ref().map_or(self.len(), Vec::len)
    }

    pub fn row_of(&self, card: usize) -> usize {
        self.row_of_card.as_ref().map_or(card, |rows| rows[card] as usize)
    }

    /// A value for each card, from one for each row.
    pub fn expand<T: Copy>(&self, values: Vec<T>) -> Vec<T> {
        match &self.row_of_card {
            Some(rows) => rows.iter().map(|&row| values[row as usize]).collect(),
            None => values,
        }
    }

    /// Replaces `text` with a row's keys, as in `DSK · 12`. Blank keys at the end are not shown.
    pub fn write_key(&self, row: usize, text: &mut String) {
        let last_filled = self.columns.iter().rposition(|column| !column.cells.get(row).is_empty());
        let shown = &self.columns[..=last_filled.unwrap_or(0)];
        text.clear();
        for (index, column) in shown.iter().enumerate() {
            if index > 0 {
                text.push_str(JOINT);
            }
            text.push_str(or_blank(column.cells.get(row)));
        }
    }

    /// Replaces `text` with a row's label, which is its keys and then its name: `DSK · 12 · Shock`.
    /// Returns the length of the keys in it.
    pub fn write_label(&self, row: usize, text: &mut String) -> u32 {
        self.write_key(row, text);
        let key_length = text.len() as u32;
        if let Names::Apart(names) = &self.names
            && !names.get(row).is_empty()
        {
            text.push_str(JOINT);
            text.push_str(names.get(row));
        }
        key_length
    }

    /// Each card's label. Except in a list, where a label is all key, this also gives the length of the
    /// keys in each.
    pub fn into_labels(mut self) -> (Labels, Option<Vec<u32>>) {
        if self.is_list() {
            let items = self.columns.pop().map(|column| column.cells);
            return (items.unwrap_or_default(), None);
        }
        let mut labels = Labels::default();
        let mut key_lengths = Vec::new();
        let mut label = String::new();
        for row in 0..self.len() {
            key_lengths.push(self.write_label(row, &mut label));
            labels.push(&label);
        }
        let key_lengths = self.expand(key_lengths);
        if let Some(row_of_card) = self.row_of_card {
            labels = labels.picked(row_of_card);
        }
        (labels, Some(key_lengths))
    }
}
