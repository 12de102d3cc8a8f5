//! A sort column as a split sees it: a value for each rank of the deck.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use chrono::NaiveDate;
use pileplan::Deck;

use super::grid::cells::Cell;
use super::keys::column::{BLANK, Column, Reading, Sense, Value};
use super::keys::{amounts, dates};
use super::rows::{NO_KEY, Rows};
use crate::cards::labels::Labels;
use crate::cards::playing_cards::Card;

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
}

/// Labels list the values that no card has, unless more than this many would crowd out the others.
const FEW_ABSENT: usize = 12;

/// The first card of each rank.
pub(super) fn first_cards(deck: &Deck) -> Vec<usize> {
    let mut first = vec![usize::MAX; deck.distinct_ranks()];
    for (card, rank) in deck.rank_numbers().enumerate() {
        first[rank as usize - 1] = first[rank as usize - 1].min(card);
    }
    first
}

/// `rankings` has, for each column, the level of each row and what its cells are.
pub(super) fn of_columns(rows: &Rows, rankings: &[(Vec<u32>, Sense)], deck: &Deck) -> Vec<Field> {
    if rankings.is_empty() {
        return Vec::new();
    }
    let row_of = |card: usize| rows.picks.as_ref().map_or(card, |picks| picks[card] as usize);
    let first_rows: Vec<usize> = first_cards(deck).into_iter().map(row_of).collect();
    let field = |(whole, (levels, sense)): (&Column, &(Vec<u32>, Sense))| {
        let mut column = Column::new(&whole.name, whole.descending, Reading::Text);
        for &row in &first_rows {
            column.push(whole.cell(row));
        }
        let mut spellings = match sense {
            Sense::Listed => spellings(levels.iter().copied().zip(whole.cells.iter())),
            _ => BTreeMap::new(),
        };
        let mut absent = BTreeSet::new();
        if let (Reading::Listed(listed), Sense::Listed) = (&whole.reading, sense) {
            for (place, value) in (0..).zip(listed) {
                let level = if whole.descending { listed.len() as u32 - 1 - place } else { place };
                spellings.entry(level).or_insert_with(|| {
                    absent.insert(level);
                    vec![value.clone()]
                });
            }
        }
        let levels = first_rows.iter().map(|&row| levels[row]).collect();
        Field { sense: *sense, column, levels, spellings, absent }
    };
    rows.columns.iter().zip(rankings).map(field).collect()
}

/// An explicit target is one column, whose values are the cards themselves.
pub(super) fn of_target(labels: &Labels, deck: &Deck) -> Field {
    let mut column = Column::new("", false, Reading::Text);
    for card in first_cards(deck) {
        column.push(Cell::text(labels.get(card)));
    }
    let levels: Vec<u32> = (0..deck.distinct_ranks() as u32).collect();
    let spellings = spellings(levels.iter().copied().zip(column.cells.iter()));
    Field { sense: Sense::Listed, column, levels, spellings, absent: BTreeSet::new() }
}

fn spellings<'a>(cells: impl Iterator<Item = (u32, &'a str)>) -> BTreeMap<u32, Vec<String>> {
    let (mut spellings, mut seen) = (BTreeMap::<_, Vec<_>>::new(), foldhash::HashSet::default());
    for (level, text) in cells.filter(|&(level, text)| seen.insert((level, text.to_lowercase()))) {
        spellings.entry(level).or_default().push(or_blank(text).to_owned());
    }
    spellings
}

fn or_blank(text: &str) -> &str {
    if text.is_empty() { NO_KEY } else { text }
}

impl Field {
    /// The heading, or for a list, what its cards bear.
    pub(crate) fn name(&self) -> &str {
        match (self.column.name.as_str(), self.sense) {
            ("", Sense::Text) => "Name",
            ("", Sense::Amounts(_)) => "Number",
            ("", Sense::Dates(_)) => "Date",
            ("", Sense::PlayingCards | Sense::Listed) => "Card",
            (heading, _) => heading,
        }
    }

    pub(crate) fn is_descending(&self) -> bool {
        self.column.descending
    }

    pub(crate) fn ranks(&self) -> usize {
        self.levels.len()
    }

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
        let is_shown = |level| self.absent.len() <= FEW_ABSENT || !self.absent.contains(level);
        let shown = self.spellings.range(levels).filter(|(level, _)| is_shown(*level));
        shown.map(|(_, spellings)| spellings.join(" or ")).collect()
    }

    /// In a listed order, every value.
    pub(crate) fn all_values(&self) -> Vec<String> {
        self.spellings.values().map(|spellings| spellings.join(" or ")).collect()
    }

    /// A number, in units of the last of this many decimal places, rounded down.
    pub(crate) fn amount(&self, rank: usize, decimals: u32) -> Option<i128> {
        let (Sense::Amounts(mark), cell) = (self.sense, self.column.cell(rank)) else {
            return None;
        };
        amounts::scaled(
            cell.text,
            Value { text: cell.text, holds: cell.holds }.mark(mark),
            decimals,
        )
    }

    pub(crate) fn day(&self, rank: usize) -> Option<NaiveDate> {
        let Sense::Dates(first) = self.sense else { return None };
        dates::day(self.column.cells.get(rank), first)
    }

    pub(crate) fn playing_card(&self, rank: usize) -> Option<Card> {
        crate::cards::typed_cards::single(self.column.cells.get(rank))
    }
}
