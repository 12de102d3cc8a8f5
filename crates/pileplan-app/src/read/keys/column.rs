//! Puts a column's cells in order: as numbers, dates, playing cards or text.

use foldhash::HashMap;
use pileplan::Deck;
use pileplan::words::quote;

use super::{amounts, dates};
use crate::cards::collate::text_ranks;
use crate::cards::labels::Labels;
use crate::cards::typed_cards;
use crate::message::{Cause, Error, Remedy, Result, Setting};
use crate::options::Opt;

/// The rank of a blank cell, which goes last in either direction.
const BLANK: u32 = u32::MAX;
/// Among numbers or dates, these mean a blank.
const PLACEHOLDERS: [&str; 10] = ["-", "--", "–", "—", "?", "n/a", "#n/a", "na", "null", "none"];
/// A column is numbers or dates if most of this many different cells are.
const SAMPLE: usize = 200;

/// How to read a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reading {
    /// By what the cells are, with an error where that is unclear.
    Detect,
    /// As `Detect`, but never as playing cards.
    Codes,
    /// As `Detect`, for a list: a point is a decimal point, and a mixture is text.
    List,
    Text,
    /// With a decimal point (0) or comma (1).
    Amounts(usize),
    /// With the day (0) or the month (1) first.
    Dates(usize),
}

pub(super) struct Column {
    pub(super) name: String,
    pub(super) cells: Labels,
    pub(super) descending: bool,
    pub(super) reading: Reading,
}

/// A kind of value that is written by one of two conventions.
struct Notation<K> {
    noun: &'static str,
    /// The endings of a sort column that name the conventions.
    modifiers: [&'static str; 2],
    parse: fn(&str, usize) -> Option<K>,
}

const AMOUNTS: Notation<Vec<u8>> =
    Notation { noun: "number", modifiers: ["point", "comma"], parse: amounts::key };
const DATES: Notation<dates::Key> =
    Notation { noun: "date", modifiers: ["dmy", "mdy"], parse: dates::key };

impl Column {
    pub(super) fn list(cells: Labels) -> Self {
        Self { name: String::new(), cells, descending: false, reading: Reading::List }
    }

    /// A number for each cell that puts them in order. `lines` places each cell for errors.
    pub(super) fn ranks(&self, lines: &[u32]) -> Result<Vec<u32>> {
        let whole = |cell: &str| {
            cell.parse().ok().filter(|&number| number < BLANK && self.reading != Reading::Text)
        };
        let mut ranks = match self.cells.iter().map(whole).collect() {
            Some(numbers) => numbers,
            None => self.rank_distinct(lines)?,
        };
        if self.descending {
            ranks
                .iter_mut()
                .filter(|rank| **rank != BLANK)
                .for_each(|rank| *rank = BLANK - 1 - *rank);
        }
        Ok(ranks)
    }

    /// Ranks each different cell once.
    fn rank_distinct(&self, lines: &[u32]) -> Result<Vec<u32>> {
        let (mut known, mut values) = (HashMap::default(), Vec::new());
        let index = |cell| {
            *known.entry(cell).or_insert_with(|| {
                if str::is_empty(cell) {
                    return BLANK;
                }
                values.push(cell);
                values.len() as u32 - 1
            })
        };
        let indices: Vec<u32> = self.cells.iter().map(index).collect();
        let ranks = Distinct { column: self, values: &values, lines }.ranks()?;
        Ok(indices
            .into_iter()
            .map(|index| ranks.get(index as usize).copied().unwrap_or(BLANK))
            .collect())
    }
}

/// The different cells of a column, without the blank.
struct Distinct<'a> {
    column: &'a Column,
    values: &'a [&'a str],
    lines: &'a [u32],
}

impl Distinct<'_> {
    fn ranks(&self) -> Result<Vec<u32>> {
        let ranks = match self.column.reading {
            Reading::Text => None,
            Reading::Amounts(convention) => Some(self.strictly(&AMOUNTS, convention)?),
            Reading::Dates(convention) => Some(self.strictly(&DATES, convention)?),
            reading => {
                let card = |value: &&str| typed_cards::single(value).map(|card| u32::from(card.0));
                match self
                    .values
                    .iter()
                    .map(card)
                    .collect::<Option<_>>()
                    .filter(|_| reading != Reading::Codes)
                {
                    Some(cards) => Some(cards),
                    None if reading == Reading::List
                        && self.values.iter().all(|value| amounts::is_plain(value)) =>
                    {
                        Some(self.strictly(&AMOUNTS, 0)?)
                    }
                    None => self
                        .detect(&AMOUNTS)?
                        .map_or_else(|| self.detect(&DATES), |ranks| Ok(Some(ranks)))?,
                }
            }
        };
        ranks.map_or_else(|| text_ranks(self.values), Ok)
    }

    fn is_placeholder(value: &str) -> bool {
        PLACEHOLDERS.iter().any(|placeholder| placeholder.eq_ignore_ascii_case(value))
    }

    /// The ranks by one convention, or the first value that it cannot read.
    fn by_convention<K: Ord>(
        &self,
        notation: &Notation<K>,
        convention: usize,
    ) -> Result<std::result::Result<Vec<u32>, &str>> {
        let mut keys = Vec::new();
        for &value in self.values {
            keys.push((notation.parse)(value, convention));
            if keys.last().is_some_and(Option::is_none) && !Self::is_placeholder(value) {
                return Ok(Err(value));
            }
        }
        let ranks = Deck::from_keys(&keys)?;
        Ok(Ok(ranks
            .rank_numbers()
            .zip(&keys)
            .map(|(rank, key)| if key.is_some() { rank } else { BLANK })
            .collect()))
    }

    fn strictly<K: Ord>(&self, notation: &Notation<K>, convention: usize) -> Result<Vec<u32>> {
        self.by_convention(notation, convention)?.map_err(|value| {
            let (noun, modifier) = (notation.noun, notation.modifiers[convention]);
            Cause::NotAsNamed { cell: self.place(value), noun, modifier }.into()
        })
    }

    /// The ranks, if the column is in this notation.
    fn detect<K: Ord>(&self, notation: &Notation<K>) -> Result<Option<Vec<u32>>> {
        let reads =
            |value: &str| (0..2).any(|convention| (notation.parse)(value, convention).is_some());
        let sample: Vec<&str> = self
            .values
            .iter()
            .copied()
            .filter(|value| !Self::is_placeholder(value))
            .take(SAMPLE)
            .collect();
        if 2 * sample.iter().filter(|value| reads(value)).count() <= sample.len() {
            return Ok(None);
        }
        let fix = |modifier| {
            let name = if self.column.name.is_empty() { "HEADING" } else { &self.column.name };
            Setting::to(Opt::By, format!("{name}:{modifier}"))
        };
        let is_list = self.column.reading == Reading::List;
        let (noun, [first, second]) = (notation.noun, notation.modifiers.map(fix));
        match (self.by_convention(notation, 0)?, self.by_convention(notation, 1)?) {
            (Ok(one), Ok(other)) if one != other => {
                let differs =
                    |value: &&&str| (notation.parse)(value, 0) != (notation.parse)(value, 1);
                let place = self.place(self.values.iter().find(differs).unwrap_or(&""));
                let heading =
                    if is_list { "With a heading above the list" } else { "To settle it" };
                let ways = if noun == "date" {
                    "day-first or month-first"
                } else {
                    "with a decimal point or a decimal comma"
                };
                Err(Error::new(Cause::TwoReadings { cell: place, ways })
                    .with(Remedy::using(heading, [first, second])))
            }
            (Ok(ranks), _) | (_, Ok(ranks)) => Ok(Some(ranks)),
            (Err(one), Err(other)) => {
                // As text, whole numbers keep their order, but decimals and dates would not.
                let is_fragile =
                    |value: &&str| value.contains(['.', ',', '/', '-', ' ']) && reads(value);
                if is_list || !self.values.iter().any(is_fragile) {
                    return Ok(None);
                }
                let fault = match [one, other].into_iter().find(|value| !reads(value)) {
                    Some(value) => Cause::StrayCell { cell: self.place(value), noun },
                    None => {
                        Cause::MixedNotations { cells: [self.place(one), self.place(other)], noun }
                    }
                };
                Err(Error::new(fault).with(Remedy::using("If that is no slip", [fix("text")])))
            }
        }
    }

    fn place(&self, value: &str) -> String {
        let index = self.column.cells.iter().position(|cell| cell == value).unwrap_or(0);
        match self.lines.get(index) {
            Some(line) => format!("{} in row {line}", quote(value)),
            None => format!("{} (card {})", quote(value), index + 1),
        }
    }
}
