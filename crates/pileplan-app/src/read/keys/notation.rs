//! Numbers and dates. Each is written by two conventions, and a column must not leave it to a guess.

use chrono::NaiveDateTime;
use pileplan::Deck;

use super::amounts::{self, Mark};
use super::column::{BLANK, Column, Reading, Value};
use super::dates::{self, First};
use crate::message::{Advice, Cause, Error, Result, Setting};
use crate::options::Opt;

/// A column is numbers or dates if most of this many different cells are.
const SAMPLE: usize = 200;

/// A kind of value that is written by two conventions `C`, and compared by keys `K`.
pub(super) struct Notation<C, K> {
    pub(super) noun: &'static str,
    conventions: [C; 2],
    /// The ending of a sort column that names a convention, as `comma` does in `price:comma`.
    ending: fn(C) -> &'static str,
    /// The two conventions, as in "could be read …".
    ways: &'static str,
    parse: fn(Value, C) -> Option<K>,
}

pub(super) const AMOUNTS: Notation<Mark, Vec<u8>> = Notation {
    noun: "number",
    conventions: [Mark::Point, Mark::Comma],
    ending: |mark| match mark {
        Mark::Point => "point",
        Mark::Comma => "comma",
    },
    ways: "with a decimal point or a decimal comma",
    parse: |value, mark| amounts::key(value.text, value.mark(mark)),
};

pub(super) const DATES: Notation<First, NaiveDateTime> = Notation {
    noun: "date",
    conventions: [First::Day, First::Month],
    ending: |first| match first {
        First::Day => "dmy",
        First::Month => "mdy",
    },
    ways: "day-first or month-first",
    parse: |value, first| dates::key(value.text, first),
};

/// What comes of reading a whole column by one convention.
enum Attempt<'a> {
    Ranked(Vec<u32>),
    /// The first value that the convention cannot read.
    FailedOn(Value<'a>),
}

/// The different values of a column, and the row of each of its cells.
pub(super) struct Values<'a> {
    pub(super) column: &'a Column,
    pub(super) all: &'a [Value<'a>],
    pub(super) lines: &'a [u32],
}

impl<'a> Values<'a> {
    /// A value and where it first is, for a message.
    pub(super) fn cite(&self, value: Value) -> String {
        self.column.cite(value.text, self.lines)
    }

    /// The first values that are more than placeholders.
    pub(super) fn sample(&self) -> Vec<Value<'a>> {
        self.all.iter().copied().filter(|value| !value.is_placeholder()).take(SAMPLE).collect()
    }

    /// The setting that gives this column an ending such as `text`.
    pub(super) fn with_ending(&self, ending: &str) -> Setting {
        let name = if self.column.has_heading() { &self.column.name } else { "HEADING" };
        Setting::to(Opt::By, format!("{name}:{ending}"))
    }
}

impl<C: Copy, K: Ord> Notation<C, K> {
    /// Whether either convention reads the value.
    fn reads(&self, value: Value) -> bool {
        self.conventions.iter().any(|&convention| (self.parse)(value, convention).is_some())
    }

    fn attempt<'a>(&self, values: &Values<'a>, convention: C) -> Result<Attempt<'a>> {
        let mut keys = Vec::new();
        for &value in values.all {
            let key = (self.parse)(value, convention);
            if key.is_none() && !value.is_placeholder() {
                return Ok(Attempt::FailedOn(value));
            }
            keys.push(key);
        }
        // Placeholders have no key, and count as blanks.
        let ranks = Deck::from_keys(&keys)?
            .rank_numbers()
            .zip(&keys)
            .map(|(rank, key)| if key.is_some() { rank } else { BLANK })
            .collect();
        Ok(Attempt::Ranked(ranks))
    }

    /// The ranks by the convention that the user named.
    pub(super) fn strictly(&self, values: &Values, convention: C) -> Result<Vec<u32>> {
        match self.attempt(values, convention)? {
            Attempt::Ranked(ranks) => Ok(ranks),
            Attempt::FailedOn(value) => {
                let modifier = (self.ending)(convention);
                Err(Cause::NotAsNamed { cell: values.cite(value), noun: self.noun, modifier }
                    .into())
            }
        }
    }

    /// The ranks and the convention, if the column is in this notation.
    pub(super) fn detect(&self, values: &Values) -> Result<Option<(Vec<u32>, C)>> {
        let sample = values.sample();
        let readable = sample.iter().filter(|&&value| self.reads(value)).count();
        if readable <= sample.len() / 2 {
            return Ok(None);
        }
        let [first, second] = self.conventions;
        match (self.attempt(values, first)?, self.attempt(values, second)?) {
            (Attempt::Ranked(one), Attempt::Ranked(other)) if one != other => {
                Err(self.two_readings(values))
            }
            (Attempt::Ranked(ranks), _) => Ok(Some((ranks, first))),
            (_, Attempt::Ranked(ranks)) => Ok(Some((ranks, second))),
            (Attempt::FailedOn(one), Attempt::FailedOn(other)) => {
                self.check_mixture(values, [one, other])?;
                Ok(None)
            }
        }
    }

    /// The error for a column that the two conventions put in different orders.
    fn two_readings(&self, values: &Values) -> Error {
        let [first, second] = self.conventions;
        let differs = |value: Value| (self.parse)(value, first) != (self.parse)(value, second);
        let example = values.all.iter().copied().find(|&value| differs(value));
        let cell = values.cite(example.unwrap_or(values.all[0]));
        let condition = match values.column.reading {
            Reading::List => "With a heading above the list",
            _ => "To settle it",
        };
        let settings = self.conventions.map(self.ending).map(|ending| values.with_ending(ending));
        Error::new(Cause::TwoReadings { cell, ways: self.ways })
            .with(Advice::using(condition, settings))
    }

    /// Refuses a column that neither convention reads whole, unless it is safe as text. `unread`
    /// has a value that each convention fails on.
    fn check_mixture(&self, values: &Values, unread: [Value; 2]) -> Result<()> {
        // As text, whole numbers keep their order, but decimals and dates would not.
        let needs_notation =
            |&value: &Value| value.text.contains(['.', ',', '/', '-', ' ']) && self.reads(value);
        if values.column.reading == Reading::List || !values.all.iter().any(needs_notation) {
            return Ok(());
        }
        let noun = self.noun;
        let cause = match unread.into_iter().find(|&value| !self.reads(value)) {
            Some(stray) => Cause::StrayCell { cell: values.cite(stray), noun },
            None => Cause::MixedNotations { cells: unread.map(|value| values.cite(value)), noun },
        };
        let advice = Advice::using("If that is no slip", [values.with_ending("text")]);
        Err(Error::new(cause).with(advice))
    }
}
