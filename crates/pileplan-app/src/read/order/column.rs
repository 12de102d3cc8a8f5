//! The cells of one sort key, and their ranks.

use foldhash::HashMap;
use pileplan::words::quote;

use super::amounts::Mark;
use super::dates::First;
use super::rule::{Fit, Reading, Rule, Value};
use super::spec::ending;
use crate::cards::collate::ranks_by_key;
use crate::cards::labels::Labels;
use crate::message::{Cause, Note, Remark, Result};
use crate::read::grid::cells::Holds;

/// The rank of a blank cell, which goes last in either direction.
pub const BLANK: u32 = u32::MAX;
/// A spreadsheet keeps only this many digits of a number.
const KEPT_DIGITS: usize = 15;

/// What a column's cells are, as far as that decides how a range of them is named.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Text,
    Amounts(Mark),
    Dates(First),
    PlayingCards,
    /// In an order that the values themselves do not show.
    Listed,
}

#[derive(Clone)]
pub(in crate::read) struct Column {
    /// The heading. A list has none.
    pub name: String,
    pub cells: Labels,
    /// What each cell holds. Cells past the end of this hold text, as most do.
    holds: Vec<Holds>,
    pub rule: Rule,
}

impl Column {
    pub fn new(name: &str, rule: Rule, cells: Labels) -> Self {
        Self { name: name.to_owned(), cells, holds: Vec::new(), rule }
    }

    pub fn push(&mut self, value: Value) {
        if value.holds != Holds::Text {
            self.holds.resize(self.cells.len(), Holds::Text);
            self.holds.push(value.holds);
        }
        self.cells.push_tidied(value.text);
    }

    pub fn value(&self, row: usize) -> Value<'_> {
        let holds = self.holds.get(row).copied().unwrap_or(Holds::Text);
        Value { text: self.cells.get(row), holds }
    }

    pub fn sense(&self) -> Sense {
        match self.rule.reading {
            Reading::Text | Reading::Titles | Reading::Surnames | Reading::Mixed { .. } => {
                Sense::Text
            }
            Reading::Amounts(mark) => Sense::Amounts(mark),
            Reading::Dates(first) => Sense::Dates(first),
            Reading::PlayingCards => Sense::PlayingCards,
            Reading::Usual(_) | Reading::Listed(_) => Sense::Listed,
        }
    }

    /// A number for each cell that puts them in order, and the different values that have no place in
    /// that order. In a usual or listed order, the number is the place itself.
    pub fn ranks(&self) -> Result<(Vec<u32>, Vec<Value<'_>>)> {
        if let Some(numbers) = self.whole_numbers() {
            return Ok((numbers, Vec::new()));
        }
        // Each different value is ranked once, and then each cell takes the rank of its value.
        let (values, places) = self.distinct();
        let mut fits = Vec::new();
        let mut ranks =
            ranks_by_key(&values, |&value, key| fits.push(self.rule.write_key(value, key)))?;
        let mut strays = Vec::new();
        for ((rank, fit), value) in ranks.iter_mut().zip(fits).zip(values) {
            match fit {
                Fit::Placed => *rank = self.rule.place(value.text).unwrap_or(*rank),
                Fit::Stray => {
                    *rank += self.rule.places();
                    strays.push(value);
                }
                Fit::Blank => *rank = BLANK,
            }
        }
        Ok((places.into_iter().map(|place| ranks[place as usize]).collect(), strays))
    }

    /// The cells, if all are whole numbers. This commonest of columns can serve as its own ranks.
    fn whole_numbers(&self) -> Option<Vec<u32>> {
        if !matches!(self.rule.reading, Reading::Amounts(_)) || self.rule.descending {
            return None;
        }
        self.cells.iter().map(|cell| cell.parse().ok().filter(|&number| number < BLANK)).collect()
    }

    /// The different values, and the place among them of each cell: `b a b` gives `b a` and `0 1 0`.
    fn distinct(&self) -> (Vec<Value<'_>>, Vec<u32>) {
        let mut values = Vec::new();
        let mut place_of = HashMap::default();
        let mut places = Vec::with_capacity(self.cells.len());
        for row in 0..self.cells.len() {
            let value = self.value(row);
            places.push(*place_of.entry(value).or_insert_with(|| {
                values.push(value);
                values.len() as u32 - 1
            }));
        }
        (values, places)
    }

    /// Notes on the `strays`, and on numbers that a spreadsheet may have cut. A number or a date that
    /// is written by the other convention is an error. `lines` has the row of each cell in a table.
    pub fn notes(&self, strays: &[Value], lines: &[u32]) -> Result<Vec<Note>> {
        let cite = |value: Value| {
            let index = self.cells.iter().position(|cell| cell == value.text).unwrap_or(0);
            match lines.get(index) {
                Some(line) => format!("{} in row {line}", quote(value.text)),
                None => format!("{} (card {})", quote(value.text), index + 1),
            }
        };
        let reading = &self.rule.reading;
        if let Some(other) = reading.other_convention()
            && let Some(&value) = strays.iter().find(|&&value| other.parse(value).is_some())
        {
            let ending = ending(reading).unwrap_or_default();
            return Err(
                Cause::NotAsNamed { cell: cite(value), noun: reading.noun(), ending }.into()
            );
        }
        let mut notes = Vec::new();
        if !strays.is_empty() {
            let values = strays.iter().map(|value| value.text.to_owned()).collect();
            let column = if self.name.is_empty() { "A" } else { &self.name }.to_owned();
            notes.push(Note::new(Remark::Unlisted { column, values }));
        }
        if matches!(reading, Reading::Amounts(_)) {
            let cut = (0..lines.len()).map(|row| self.value(row)).find(may_have_lost_digits);
            notes.extend(cut.map(|value| Note::new(Remark::LostDigits(cite(value)))));
        }
        Ok(notes)
    }
}

/// A spreadsheet ends a long number with zeros, and saves it to CSV as `1.23457E+15`.
fn may_have_lost_digits(value: &Value) -> bool {
    let text = value.text;
    if value.holds == Holds::Number {
        text.len() > KEPT_DIGITS && !text.contains('.') && text.ends_with('0')
    } else {
        text.contains("E+1")
    }
}
