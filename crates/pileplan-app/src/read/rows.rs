//! What every reader yields: rows with sort keys, and perhaps names and quantities.

use pileplan::{Deck, MAX_CARDS};

use super::keys::Column;
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Limit, Result};

/// Between the keys of a card, and before its name.
const JOINT: &str = " · ";
/// Alphabetical order is judged on this many rows, of which this many must change name.
const SAMPLE_ROWS: usize = 2000;
const FEWEST_NAMES: usize = 4;

#[derive(Default)]
pub(super) struct Rows {
    /// The sort keys, most significant first.
    pub(super) columns: Vec<Column>,
    pub(super) names: Names,
    /// The row of each card, where there are quantities.
    pub(super) picks: Option<Vec<u32>>,
    /// The line of each row in a table or a deck list.
    pub(super) lines: Vec<u32>,
    /// What was understood, to follow the number of cards in a note.
    pub(super) understood: String,
}

/// Where the names of a table's cards are.
#[derive(Default)]
pub(super) enum Names {
    #[default]
    None,
    /// In this key column.
    Key(usize),
    Apart(Labels),
}

pub(super) fn too_many_cards() -> Error {
    Cause::PastLimit(Limit::Cards).into()
}

/// Collects items, stopping as soon as there are too many.
pub(super) fn bounded<'a>(items: impl Iterator<Item = &'a str>) -> Result<Labels> {
    let mut labels = Labels::default();
    items.take(MAX_CARDS + 1).for_each(|item| labels.push(item));
    if labels.len() > MAX_CARDS { Err(too_many_cards()) } else { Ok(labels) }
}

/// Adds up quantities, and refuses too many before any is expanded.
#[derive(Default)]
pub(super) struct Quantities {
    counts: Vec<u32>,
    total: usize,
}

impl Quantities {
    pub(super) fn push(&mut self, count: usize) -> Result<()> {
        self.total = self.total.saturating_add(count);
        self.counts.push(count as u32);
        if self.total > MAX_CARDS { Err(too_many_cards()) } else { Ok(()) }
    }

    pub(super) fn total(&self) -> usize {
        self.total
    }

    pub(super) fn picks(self) -> Vec<u32> {
        (0..)
            .zip(self.counts)
            .flat_map(|(row, count)| std::iter::repeat_n(row, count as usize))
            .collect()
    }
}

impl Rows {
    /// One card to an item.
    pub(super) fn list(items: Labels, understood: &str) -> Self {
        Self {
            columns: vec![Column::list(items)],
            understood: understood.to_owned(),
            ..Self::default()
        }
    }

    pub(super) fn is_list(&self) -> bool {
        self.lines.is_empty()
    }

    pub(super) fn len(&self) -> usize {
        self.columns.first().map_or(0, |column| column.cells.len())
    }

    pub(super) fn cards(&self) -> usize {
        self.picks.as_ref().map_or(self.len(), Vec::len)
    }

    /// A value for each card, from one for each row.
    pub(super) fn expand(&self, values: Vec<u32>) -> Vec<u32> {
        match &self.picks {
            Some(picks) => picks.iter().map(|&row| values[row as usize]).collect(),
            None => values,
        }
    }

    /// A number for each card that puts them in the order of their keys.
    pub(super) fn ranks(&self) -> Result<Vec<u32>> {
        let mut combined: Option<Vec<u32>> = None;
        for column in &self.columns {
            let ranks = column.ranks(&self.lines)?;
            combined = Some(match combined {
                None => ranks,
                Some(major) => {
                    let pairs: Vec<u64> = major
                        .iter()
                        .zip(ranks)
                        .map(|(&major, minor)| u64::from(major) << 32 | u64::from(minor))
                        .collect();
                    Deck::from_keys(&pairs)?.rank_numbers().collect()
                }
            });
        }
        Ok(self.expand(combined.unwrap_or_default()))
    }

    /// Writes a row's keys into `text`. A blank is shown only where it comes before another key.
    pub(super) fn write_key(&self, row: usize, text: &mut String) {
        let shown =
            self.columns.iter().rposition(|column| !column.cells.get(row).is_empty()).unwrap_or(0);
        text.clear();
        for (index, column) in self.columns[..=shown].iter().enumerate() {
            let cell = column.cells.get(row);
            text.extend([
                if index > 0 { JOINT } else { "" },
                if cell.is_empty() { "(blank)" } else { cell },
            ]);
        }
    }

    /// Each card's keys and then its name, with the length of the keys where names follow.
    pub(super) fn into_labels(mut self) -> (Labels, Option<Vec<u32>>) {
        if self.is_list() {
            return (self.columns.pop().map(|column| column.cells).unwrap_or_default(), None);
        }
        let (mut labels, mut lengths, mut label) = (Labels::default(), Vec::new(), String::new());
        for row in 0..self.len() {
            self.write_key(row, &mut label);
            lengths.push(label.len() as u32);
            if let Names::Apart(names) = &self.names
                && !names.get(row).is_empty()
            {
                label.extend([JOINT, names.get(row)]);
            }
            labels.push(&label);
        }
        let lengths = Some(self.expand(lengths));
        match self.picks {
            Some(picks) => (labels.picked(picks), lengths),
            None => (labels, lengths),
        }
    }

    /// Whether nine in ten changes of name go forward in the alphabet. Apps differ on punctuation,
    /// and some sort by folder first.
    pub(super) fn looks_alphabetical(&self) -> bool {
        let names = match &self.names {
            Names::None => return false,
            Names::Key(column) => &self.columns[*column].cells,
            Names::Apart(names) => names,
        };
        let mut names: Vec<String> =
            names.iter().take(SAMPLE_ROWS).map(str::to_lowercase).collect();
        names.dedup();
        let forward = names.windows(2).filter(|pair| pair[0] < pair[1]).count();
        names.len() >= FEWEST_NAMES && 10 * forward >= 9 * (names.len() - 1)
    }
}
