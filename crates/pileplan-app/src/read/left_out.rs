//! The rows that are not cards, for the notes that say so.

use crate::message::{Note, Remark, Why};

/// A note shows this many rows, which is enough to see what kind they are.
const EXAMPLES: usize = 3;

pub struct LeftOut {
    /// "row" or "line".
    noun: &'static str,
    reasons: Vec<Reason>,
}

/// The rows that were left out for one reason.
struct Reason {
    why: Why,
    total: usize,
    /// The number and the text of the first few.
    examples: Vec<(usize, String)>,
}

impl LeftOut {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, reasons: Vec::new() }
    }

    pub fn add(&mut self, why: Why, number: usize, text: &str) {
        match self.reasons.iter_mut().find(|reason| reason.why == why) {
            Some(reason) => {
                reason.total += 1;
                if reason.examples.len() < EXAMPLES {
                    reason.examples.push((number, text.to_owned()));
                }
            }
            None => {
                let examples = vec![(number, text.to_owned())];
                self.reasons.push(Reason { why, total: 1, examples });
            }
        }
    }

    /// A note for each reason.
    pub fn notes(&self) -> Vec<Note> {
        let mut notes = Vec::new();
        for &Reason { why, total, ref examples } in &self.reasons {
            let first = examples.clone();
            notes.push(Note::new(Remark::LeftOut { why, noun: self.noun, total, first }));
        }
        notes
    }
}
