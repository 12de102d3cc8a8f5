//! What every reader yields: rows with sort keys, and perhaps names and quantities.

use pileplan::{Deck, MAX_CARDS};

use super::keys::column::Column;
use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Limit, Note, Remark, Result, Why};

/// Between the keys of a card, and before its name.
pub const JOINT: &str = " · ";
/// Stands for a blank key that comes before another.
pub const NO_KEY: &str = "(blank)";
/// A note on rows that were left out shows this many of them.
const EXAMPLES: usize = 3;
/// Alphabetical order is judged on this many rows, of which this many must change name.
const SAMPLE_ROWS: usize = 2000;
const FEWEST_NAMES: usize = 4;

#[derive(Default)]
pub struct Rows {
    /// The sort keys, most significant first.
    pub columns: Vec<Column>,
    pub names: Names,
    /// The row of each card, where there are quantities.
    pub picks: Option<Vec<u32>>,
    /// The line of each row in a table or a deck list.
    pub lines: Vec<u32>,
    /// What form the cards came in, to follow their number in a note: " in a list".
    pub form: String,
    /// Whether we chose the sort columns, as for a deck list.
    pub has_default_keys: bool,
    /// In a target, in their order.
    pub wildcards: Vec<Wildcard>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Copy)]
pub struct Wildcard {
    /// How many named cards come before it.
    pub after: usize,
    /// Whether it stands for all the remaining cards, and not for one.
    pub is_rest: bool,
}

/// Where the names of a table's cards are.
#[derive(Default)]
pub enum Names {
    #[default]
    None,
    /// In this key column.
    Key(usize),
    Apart(Labels),
}

pub fn too_many_cards() -> Error {
    Cause::PastLimit(Limit::Cards).into()
}

/// Collects items, stopping as soon as there are too many.
pub fn bounded(items: impl Iterator<Item = impl AsRef<str>>) -> Result<Labels> {
    let mut labels = Labels::default();
    items.take(MAX_CARDS + 1).for_each(|item| labels.push(item.as_ref()));
    if labels.len() > MAX_CARDS { Err(too_many_cards()) } else { Ok(labels) }
}

/// Ranks that go by `major`, and by `minor` where that ties.
pub fn combined(major: &[u32], minor: &[u32]) -> Result<Vec<u32>> {
    let pair = |(&major, &minor): (&u32, &u32)| u64::from(major) << u32::BITS | u64::from(minor);
    let pairs: Vec<u64> = major.iter().zip(minor).map(pair).collect();
    Ok(Deck::from_keys(&pairs)?.rank_numbers().collect())
}

/// The rows that are not cards, for the notes that say so.
pub struct LeftOut {
    /// "row" or "line".
    noun: &'static str,
    reasons: Vec<Reason>,
}

/// How many rows were left out for one reason, and the number and text of the first few.
#[derive(Clone)]
struct Reason {
    why: Why,
    total: usize,
    first: Vec<(usize, String)>,
}

impl LeftOut {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, reasons: Vec::new() }
    }

    pub fn add(&mut self, why: Why, number: usize, text: &str) {
        let Some(reason) = self.reasons.iter_mut().find(|reason| reason.why == why) else {
            return self.reasons.push(Reason {
                why,
                total: 1,
                first: vec![(number, text.to_owned())],
            });
        };
        reason.total += 1;
        if reason.first.len() < EXAMPLES {
            reason.first.push((number, text.to_owned()));
        }
    }

    pub fn notes(&self) -> Vec<Note> {
        let note = |Reason { why, total, first }| {
            Note::new(Remark::LeftOut { why, noun: self.noun, total, first })
        };
        self.reasons.iter().cloned().map(note).collect()
    }
}

/// Adds up quantities, and refuses too many before any is expanded.
#[derive(Default)]
pub struct Quantities {
    counts: Vec<u32>,
    total: usize,
}

impl Quantities {
    pub fn push(&mut self, count: usize) -> Result<()> {
        self.total = self.total.saturating_add(count);
        self.counts.push(count as u32);
        if self.total > MAX_CARDS { Err(too_many_cards()) } else { Ok(()) }
    }

    pub fn total(&self) -> usize {
        self.total
    }

    pub fn picks(self) -> Vec<u32> {
        (0..)
            .zip(self.counts)
            .flat_map(|(row, count)| std::iter::repeat_n(row, count as usize))
            .collect()
    }
}

impl Rows {
    /// One card to an item.
    pub fn list(items: Labels, form: &str) -> Self {
        Self { columns: vec![Column::list(items)], form: form.to_owned(), ..Self::default() }
    }

    pub fn is_list(&self) -> bool {
        self.lines.is_empty()
    }

    pub fn len(&self) -> usize {
        self.columns.first().map_or(0, |column| column.cells.len())
    }

    pub fn cards(&self) -> usize {
        self.picks.as_ref().map_or(self.len(), Vec::len)
    }

    /// A value for each card, from one for each row.
    pub fn expand<T: Copy>(&self, values: Vec<T>) -> Vec<T> {
        match &self.picks {
            Some(picks) => picks.iter().map(|&row| values[row as usize]).collect(),
            None => values,
        }
    }

    /// Writes a row's keys into `text`. A blank is shown only where it comes before another key.
    pub fn write_key(&self, row: usize, text: &mut String) {
        let shown =
            self.columns.iter().rposition(|column| !column.cells.get(row).is_empty()).unwrap_or(0);
        text.clear();
        for (index, column) in self.columns[..=shown].iter().enumerate() {
            let cell = column.cells.get(row);
            text.extend([
                if index > 0 { JOINT } else { "" },
                if cell.is_empty() { NO_KEY } else { cell },
            ]);
        }
    }

    /// Each card's keys and then its name, with the length of the keys where names follow.
    pub fn into_labels(mut self) -> (Labels, Option<Vec<u32>>) {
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
    pub fn looks_alphabetical(&self) -> bool {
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
