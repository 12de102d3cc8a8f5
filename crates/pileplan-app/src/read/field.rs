//! A sort column as a split sees it: a value for each rank of the deck.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use chrono::NaiveDate;
use pileplan::Deck;

use super::order::column::{BLANK, Column, Sense};
use super::order::names::{surname_first, without_article};
use super::order::rule::{Reading, Rule, Value};
use super::order::{amounts, dates};
use super::rows::{Rows, or_blank};
use crate::cards::collate::Alphabet;
use crate::cards::labels::Labels;
use crate::cards::playing_cards::Card;
use crate::cards::typed_cards;
use crate::message::Result;

/// In all of its methods, ranks count from 0.
pub(crate) struct Field {
    pub(crate) sense: Sense,
    /// With a cell for each rank.
    column: Column,
    /// For each rank, a number that is in the order of the values, and the same for equal ones.
    levels: Vec<u32>,
    /// In a listed order: every spelling at each level, such as `WU` and `BG` among colours.
    spellings: BTreeMap<u32, Vec<String>>,
    /// The levels of values that the user listed, and that no card has.
    absent: BTreeSet<u32>,
    /// Values that the user did not list have the levels from here on, in the order of their text.
    first_unlisted: u32,
}

/// Labels list the values that no card has, unless more than this many would crowd out the others.
const FEW_ABSENT: usize = 12;

/// More unlisted values than this are given as a range, since they would not fit a label.
const FEW_UNLISTED: usize = 6;

/// The first card of each rank.
pub(super) fn first_cards(deck: &Deck) -> Vec<usize> {
    let mut first = vec![usize::MAX; deck.distinct_ranks()];
    for (card, rank_number) in deck.rank_numbers().enumerate() {
        let rank = rank_number as usize - 1;
        first[rank] = first[rank].min(card);
    }
    first
}

/// A field for each sort column of `rows`. `levels` has the ranks of each column's cells.
pub(super) fn of_columns(rows: &Rows, levels: &[Vec<u32>], deck: &Deck) -> Vec<Field> {
    let first_rows: Vec<usize> =
        first_cards(deck).into_iter().map(|card| rows.row_of(card)).collect();
    let columns = rows.columns.iter().zip(levels);
    columns.map(|(column, levels)| of_column(column, levels, &first_rows)).collect()
}

/// `whole` and `levels` have an entry for each row, and `first_rows` has the first row of each rank.
fn of_column(whole: &Column, levels: &[u32], first_rows: &[usize]) -> Field {
    let mut column = Column::new(&whole.name, whole.rule.clone(), Labels::default());
    // Labels go by what is compared, so "The Zoo" is under Z. The field's name says so.
    for &row in first_rows {
        let value = whole.value(row);
        match whole.rule.reading {
            Reading::Titles => column.push(Value::text(without_article(value.text))),
            Reading::Surnames => column.push(Value::text(&surname_first(value.text))),
            _ => column.push(value),
        }
    }
    let mut field = Field::new(column, first_rows.iter().map(|&row| levels[row]).collect());
    if field.sense == Sense::Listed {
        field.spellings = spellings(levels, &whole.cells);
        if let Reading::Listed(listed) = &whole.rule.reading {
            field.add_absent(listed);
            field.first_unlisted = listed.len() as u32;
        }
    }
    field
}

/// An explicit target is one column, whose values are the cards themselves.
pub(super) fn of_target(labels: &Labels, deck: &Deck) -> Result<Field> {
    let cells: Labels = first_cards(deck).into_iter().map(|card| labels.get(card)).collect();
    let levels: Vec<u32> = (0..deck.distinct_ranks() as u32).collect();
    let spellings = spellings(&levels, &cells);
    let rule = Rule::new(Reading::Listed(Vec::new()), false, &Alphabet::new(None)?)?;
    Ok(Field { spellings, ..Field::new(Column::new("", rule, cells), levels) })
}

/// The different cells at each level, ignoring case. `levels` has the level of each cell.
fn spellings(levels: &[u32], cells: &Labels) -> BTreeMap<u32, Vec<String>> {
    let mut spellings = BTreeMap::<u32, Vec<String>>::new();
    let mut seen = foldhash::HashSet::default();
    for (&level, text) in levels.iter().zip(cells.iter()) {
        let is_new = seen.insert((level, text.to_lowercase()));
        if is_new {
            spellings.entry(level).or_default().push(or_blank(text).to_owned());
        }
    }
    spellings
}

impl Field {
    fn new(mut column: Column, levels: Vec<u32>) -> Self {
        let sense = column.sense();
        // A list has no heading, so it is named after what its cards bear.
        if column.name.is_empty() {
            column.name.push_str(match sense {
                Sense::Text => "Name",
                Sense::Amounts(_) => "Number",
                Sense::Dates(_) => "Date",
                Sense::PlayingCards | Sense::Listed => "Card",
            });
        }
        column.name.push_str(column.rule.reading.after_heading());
        let (spellings, absent) = Default::default();
        Self { sense, column, levels, spellings, absent, first_unlisted: BLANK }
    }

    /// Gives a spelling to each value that the user listed and that no card has.
    fn add_absent(&mut self, listed: &[String]) {
        for (place, value) in listed.iter().enumerate() {
            let level = if self.is_descending() { listed.len() - 1 - place } else { place } as u32;
            if let Entry::Vacant(entry) = self.spellings.entry(level) {
                entry.insert(vec![value.clone()]);
                self.absent.insert(level);
            }
        }
    }

    pub(crate) fn name(&self) -> &str {
        &self.column.name
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        &self.column.rule.alphabet
    }

    pub(crate) fn is_descending(&self) -> bool {
        self.column.rule.descending
    }

    /// How many ranks the deck has.
    pub(crate) fn ranks(&self) -> usize {
        self.levels.len()
    }

    /// Whether two ranks have different values in this column.
    pub(crate) fn differs(&self, one: usize, other: usize) -> bool {
        self.levels[one] != self.levels[other]
    }

    pub(crate) fn is_blank(&self, rank: usize) -> bool {
        self.levels[rank] == BLANK
    }

    pub(crate) fn text(&self, rank: usize) -> &str {
        or_blank(self.column.cells.get(rank))
    }

    pub(crate) fn level(&self, rank: usize) -> u32 {
        self.levels[rank]
    }

    /// In a listed order, the values at these levels. Spellings that tie are one value: `WU or BG`.
    pub(crate) fn values(&self, levels: RangeInclusive<u32>) -> Vec<String> {
        let shows_absent = self.absent.len() <= FEW_ABSENT;
        let mut listed = Vec::new();
        let mut unlisted = Vec::new();
        let mut blank = Vec::new();
        for (&level, spellings) in self.spellings.range(levels) {
            let value = spellings.join(" or ");
            if level == BLANK {
                blank.push(value);
            } else if level >= self.first_unlisted {
                unlisted.push(value);
            } else if shows_absent || !self.absent.contains(&level) {
                listed.push(value);
            }
        }
        if unlisted.len() > FEW_UNLISTED {
            unlisted =
                vec![format!("any other from {} to {}", unlisted[0], unlisted[unlisted.len() - 1])];
        }
        [listed, unlisted, blank].concat()
    }

    /// In a listed order, every value.
    pub(crate) fn all_values(&self) -> Vec<String> {
        self.spellings.values().map(|spellings| spellings.join(" or ")).collect()
    }

    /// The number times 10 to the power `decimals`, rounded down: 1.239 is 123 with two decimals.
    pub(crate) fn amount(&self, rank: usize, decimals: u32) -> Option<i128> {
        let Sense::Amounts(mark) = self.sense else { return None };
        let value = self.column.value(rank);
        amounts::scaled(value.text, value.mark(mark), decimals)
    }

    pub(crate) fn day(&self, rank: usize) -> Option<NaiveDate> {
        let Sense::Dates(first) = self.sense else { return None };
        dates::day(self.column.cells.get(rank), first)
    }

    pub(crate) fn playing_card(&self, rank: usize) -> Option<Card> {
        typed_cards::single(self.column.cells.get(rank))
    }
}
