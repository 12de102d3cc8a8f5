//! The rows that are not cards, and why.

use crate::cards::labels::Labels;
use crate::message::{Note, Remark, Why};

/// A message shows this many rows, which is enough to see what kind they are.
pub(super) const EXAMPLES: usize = 3;

#[derive(Clone, Default)]
pub(crate) struct LeftOut {
    rows: Vec<(u32, Why)>,
    /// What each row starts with.
    texts: Labels,
}

impl LeftOut {
    pub(super) fn add(&mut self, why: Why, number: usize, text: &str) {
        self.rows.push((number as u32, why));
        self.texts.push_tidied(text);
    }

    /// The number, the text and the reason of each, from the top.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (usize, &str, Why)> {
        self.rows.iter().zip(self.texts.iter()).map(|(&(row, why), text)| (row as usize, text, why))
    }

    /// A note for each reason that could surprise. `noun` is "row" or "line".
    pub(super) fn notes(&self, noun: &'static str) -> Vec<Note> {
        let mut reasons = distinct(self.rows.iter().map(|&(_, why)| why));
        reasons.retain(|&why| why != Why::Section);
        let note = |why| {
            let rows = || self.iter().filter(move |row| row.2 == why);
            let first =
                rows().take(EXAMPLES).map(|(row, text, _)| (row, text.to_owned())).collect();
            Note::new(Remark::LeftOut { why, noun, total: rows().count(), first })
        };
        reasons.into_iter().map(note).collect()
    }
}

/// The first of each of a few different `items`.
pub(super) fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}
