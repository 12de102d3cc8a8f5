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

/// A kind of value, with conventions `C` and keys `K`.
pub(super) struct Notation<C, K> {
    pub(super) noun: &'static str,
    /// Each convention, with the ending of a sort column that names it.
    conventions: [(C, &'static str); 2],
    /// The two conventions, as in "could be read …".
    ways: &'static str,
    parse: fn(Value, C) -> Option<K>,
}

pub(super) const AMOUNTS: Notation<Mark, Vec<u8>> = Notation {
    noun: "number",
    conventions: [(Mark::Point, "point"), (Mark::Comma, "comma")],
    ways: "with a decimal point or a decimal comma",
    parse: |value, mark| amounts::key(value.text, value.mark(mark)),
};

pub(super) const DATES: Notation<First, NaiveDateTime> = Notation {
    noun: "date",
    conventions: [(First::Day, "dmy"), (First::Month, "mdy")],
    ways: "day-first or month-first",
    parse: |value, first| dates::key(value.text, first),
};

/// The different values of a column, and the row of each of its cells.
pub(super) struct Values<'a> {
    pub(super) column: &'a Column,
    pub(super) all: &'a [Value<'a>],
    pub(super) lines: &'a [u32],
}

impl<'a> Values<'a> {
    pub(super) fn place(&self, value: Value) -> String {
        self.column.place(value.text, self.lines)
    }

    /// The first values that are more than placeholders.
    pub(super) fn sample(&self) -> Vec<Value<'a>> {
        self.all.iter().copied().filter(|value| !value.is_placeholder()).take(SAMPLE).collect()
    }

    /// The setting that gives this column an ending such as `text`.
    pub(super) fn with_ending(&self, ending: &str) -> Setting {
        let name = if self.column.name.is_empty() { "HEADING" } else { &self.column.name };
        Setting::to(Opt::By, format!("{name}:{ending}"))
    }
}

impl<C: Copy + PartialEq, K: Ord> Notation<C, K> {
    fn reads(&self, value: Value) -> bool {
        self.conventions.iter().any(|&(convention, _)| (self.parse)(value, convention).is_some())
    }

    /// The ranks by one convention, or the first value that it cannot read.
    fn by_convention<'a>(
        &self,
        values: &Values<'a>,
        convention: C,
    ) -> Result<std::result::Result<Vec<u32>, Value<'a>>> {
        let mut keys = Vec::new();
        for &value in values.all {
            match (self.parse)(value, convention) {
                None if !value.is_placeholder() => return Ok(Err(value)),
                key => keys.push(key),
            }
        }
        let ranks = Deck::from_keys(&keys)?;
        let rank = |(rank, key): (u32, &Option<K>)| if key.is_some() { rank } else { BLANK };
        Ok(Ok(ranks.rank_numbers().zip(&keys).map(rank).collect()))
    }

    /// The ranks by the convention that the user named.
    pub(super) fn strictly(&self, values: &Values, convention: C) -> Result<Vec<u32>> {
        self.by_convention(values, convention)?.map_err(|value| {
            let modifier = self.conventions[usize::from(self.conventions[1].0 == convention)].1;
            Cause::NotAsNamed { cell: values.place(value), noun: self.noun, modifier }.into()
        })
    }

    /// The ranks and the convention, if the column is in this notation.
    pub(super) fn detect(&self, values: &Values) -> Result<Option<(Vec<u32>, C)>> {
        let sample = values.sample();
        if 2 * sample.iter().filter(|&&value| self.reads(value)).count() <= sample.len() {
            return Ok(None);
        }
        let [(first, _), (second, _)] = self.conventions;
        match (self.by_convention(values, first)?, self.by_convention(values, second)?) {
            (Ok(one), Ok(other)) if one != other => Err(self.two_readings(values)),
            (Ok(ranks), _) => Ok(Some((ranks, first))),
            (_, Ok(ranks)) => Ok(Some((ranks, second))),
            (Err(one), Err(other)) => self.check_mixture(values, [one, other]).map(|()| None),
        }
    }

    fn two_readings(&self, values: &Values) -> Error {
        let [(first, _), (second, _)] = self.conventions;
        let differs = |&&value: &&Value| (self.parse)(value, first) != (self.parse)(value, second);
        let cell = values.place(*values.all.iter().find(differs).unwrap_or(&values.all[0]));
        let condition = match values.column.reading {
            Reading::List => "With a heading above the list",
            _ => "To settle it",
        };
        let endings = self.conventions.map(|(_, ending)| values.with_ending(ending));
        Error::new(Cause::TwoReadings { cell, ways: self.ways })
            .with(Advice::using(condition, endings))
    }

    /// Refuses a column that neither convention reads whole, unless it is safe as text. `unread` has
    /// a value that each convention fails on.
    fn check_mixture(&self, values: &Values, unread: [Value; 2]) -> Result<()> {
        // As text, whole numbers keep their order, but decimals and dates would not.
        let is_fragile =
            |&value: &Value| value.text.contains(['.', ',', '/', '-', ' ']) && self.reads(value);
        if values.column.reading == Reading::List || !values.all.iter().any(is_fragile) {
            return Ok(());
        }
        let cause = match unread.into_iter().find(|&value| !self.reads(value)) {
            Some(value) => Cause::StrayCell { cell: values.place(value), noun: self.noun },
            None => Cause::MixedNotations {
                cells: unread.map(|value| values.place(value)),
                noun: self.noun,
            },
        };
        Err(Error::new(cause)
            .with(Advice::using("If that is no slip", [values.with_ending("text")])))
    }
}
