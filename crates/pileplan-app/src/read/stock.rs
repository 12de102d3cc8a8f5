//! A list read for a walk through a box: each row's name, printing and copies, whatever it is sorted by.

use super::inputs::{Inputs, Opened};
use super::listing::{Listing, Purpose};
use super::order::column::Column;
use super::recipe::{Col, Recipe};
use super::source::Source;
use super::suggest::headings::{
    FINISH, MAYBE_NUMBER, Role, bare, columns_headed, is_among, mentions,
};
use super::target::Wildcards;
use crate::cards::words::is_digits;
use crate::message::{Note, Result};
use crate::options::Options;

/// What tells one card from another, besides its sort columns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Name,
    Set,
    /// An export may have this beside the set's code.
    SetName,
    Number,
    Finish,
}

const PARTS: [Part; 5] = [Part::Name, Part::Set, Part::SetName, Part::Number, Part::Finish];
/// Under such a heading, these say yes to a foil. So does any value with "foil" or "holo" in it that does not start with "non".
const FOIL: &str = "etched yes true 1 x f e";

/// What names a book, or a sports card.
const OTHER_NAMES: &str = "title titel titre player book album product item";

/// The columns that are read, besides the sort columns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Keep {
    /// Those that a walk needs.
    Parts,
    /// Enough to write the list again.
    All,
}

#[derive(Clone)]
pub struct Stock {
    pub(super) listing: Listing,
    /// The column of each of the `PARTS`.
    pub(super) parts: [Option<Col>; PARTS.len()],
    /// The columns that were read and are no sort column, nor a quantity.
    pub(super) others: Vec<Col>,
    /// The cards of each row.
    pub(crate) copies: Vec<u32>,
}

/// A box, whose cards are in the order of its sort columns.
pub struct SortedBox {
    pub(crate) stock: Stock,
    /// A number for each row that puts them in order.
    pub(crate) ranks: Vec<u32>,
    /// The rows, from the front.
    pub(crate) rows: Vec<u32>,
    /// The cards in front of each of those, and then all of them.
    pub(crate) before: Vec<u32>,
    /// What was understood, for the user to check.
    pub notes: Vec<Note>,
}

impl SortedBox {
    /// The file's rows may be in any order.
    pub fn read(source: Source, options: &Options) -> Result<Self> {
        Self::keeping(Keep::Parts, source, options)
    }

    pub(crate) fn keeping(keep: Keep, source: Source, options: &Options) -> Result<Self> {
        let (opened, options) = Inputs::Deck(source).open(options, Wildcards::Refused)?;
        let stock = Stock::new(&opened, opened.settle(&options)?, keep)?;
        let ranked = stock.listing.rank_rows(Purpose::Sort)?;
        let mut ranked_rows: Vec<(u32, u32)> = ranked.ranks.iter().copied().zip(0..).collect();
        ranked_rows.sort_unstable();
        let rows: Vec<u32> = ranked_rows.into_iter().map(|(_, row)| row).collect();
        let mut before = vec![0];
        for (place, &row) in rows.iter().enumerate() {
            before.push(before[place] + stock.copies[row as usize]);
        }
        let notes = stock.listing.notes(ranked.remarks);
        Ok(Self { stock, ranks: ranked.ranks, rows, before, notes })
    }

    pub(crate) fn cards(&self) -> usize {
        self.stock.listing.rows.cards()
    }
}

impl Stock {
    pub(super) fn new(opened: &Opened, mut recipe: Recipe, keep: Keep) -> Result<Self> {
        let columns = &recipe.found.every_column;
        let headings: Vec<String> = columns.iter().map(|column| bare(&column.heading)).collect();
        let parts = PARTS.map(|part| {
            let found = match part {
                Part::Name => {
                    [Role::Name.find(&headings), columns_headed(OTHER_NAMES, &headings)].concat()
                }
                Part::Set => Role::Set.find(&headings),
                Part::SetName => columns_headed("setname editionname edition expansion", &headings),
                Part::Finish => columns_headed(FINISH, &headings),
                Part::Number => {
                    [Role::Number.find(&headings), columns_headed(MAYBE_NUMBER, &headings)].concat()
                }
            };
            found.first().map(|&index| columns[index].clone())
        });
        let is_other = |column: &&Col| {
            let is_key = recipe.keys.iter().any(|key| key.column == **column);
            let is_quantity =
                recipe.count.contains(column) || Role::of(&column.heading) == Some(Role::Quantity);
            !is_key
                && !is_quantity
                && (keep == Keep::All || parts.iter().flatten().any(|part| part == *column))
        };
        let others: Vec<Col> = columns.iter().filter(is_other).cloned().collect();
        recipe.found.kept = others.iter().map(|column| column.index).collect();

        let listing = Listing::new(&opened.place, &opened.content, recipe.into())?;
        let mut copies = vec![0; listing.rows.len()];
        (0..listing.rows.cards()).for_each(|card| copies[listing.rows.row_of(card)] += 1);
        Ok(Self { listing, parts, others, copies })
    }

    /// The number of rows.
    pub(crate) fn len(&self) -> usize {
        self.copies.len()
    }

    pub(crate) fn notes(&self) -> Vec<Note> {
        self.listing.notes(Vec::new())
    }

    /// It is empty if the list has no such column.
    pub(crate) fn part(&self, part: Part, row: usize) -> &str {
        self.parts[part as usize].as_ref().map_or("", |column| self.cell(column, row))
    }

    pub(super) fn cell(&self, column: &Col, row: usize) -> &str {
        let Listing { rows, recipe, .. } = &self.listing;
        let key = recipe.keys.iter().position(|key| key.column.index == column.index);
        let other = || self.others.iter().position(|other| other.index == column.index);
        let cells = key.map(|key| &rows.columns[key].cells).or_else(|| Some(&rows.kept[other()?]));
        cells.map_or("", |cells| cells.get(row))
    }

    /// What an option must call the column of `part`.
    pub(super) fn name_of(&self, part: Part) -> Option<&str> {
        Some(&self.parts[part as usize].as_ref()?.name)
    }

    /// Which of the sort columns `part` is.
    fn key_place(&self, part: Part) -> Option<usize> {
        let column = self.parts[part as usize].as_ref()?;
        self.listing.recipe.keys.iter().position(|key| key.column == *column)
    }

    pub(crate) fn has(&self, part: Part) -> bool {
        self.parts[part as usize].is_some()
    }

    pub(crate) fn is_foil(&self, row: usize) -> bool {
        let finish = self.part(Part::Finish, row).to_lowercase();
        is_among(&finish, FOIL) || (mentions(&finish, "foil holo") && !finish.starts_with("non"))
    }

    /// Its sort columns, as in "M21 · 158".
    pub(crate) fn key(&self, row: usize) -> String {
        let mut key = String::new();
        self.listing.rows.write_key(row, &mut key);
        key
    }

    /// A card that has no name goes by its sort columns.
    pub(crate) fn name(&self, row: usize) -> std::borrow::Cow<'_, str> {
        match self.part(Part::Name, row) {
            "" => self.key(row).into(),
            name => name.into(),
        }
    }

    /// What the name leaves open, as "M21 159 foil", or "M21 159 (Colour: red)" in a box that goes by colour.
    pub(crate) fn detail(&self, row: usize) -> String {
        if self.part(Part::Name, row).is_empty() {
            return String::new();
        }
        let set = if self.key_place(Part::SetName).is_some() { Part::SetName } else { Part::Set };
        let foil = if self.is_foil(row) { "foil" } else { "" };
        let mut words =
            [self.part(set, row), self.part(Part::Number, row), foil].map(str::to_owned).to_vec();
        for (place, column) in self.listing.rows.columns.iter().enumerate() {
            let is_part = PARTS.iter().any(|&part| self.key_place(part) == Some(place));
            if !is_part && !column.cells.get(row).is_empty() {
                words.push(format!("({}: {})", column.name, column.cells.get(row)));
            }
        }
        words.retain(|word| !word.is_empty());
        words.join(" ")
    }

    /// What orders it. These compare between lists that were read alike.
    pub(crate) fn sort_key(&self, row: usize) -> Vec<Vec<u8>> {
        let columns = self.listing.rows.columns.iter();
        columns.map(|column| column.rule.key(column.value(row)).1).collect()
    }
}

pub(super) fn has_only_digits(column: &Column) -> bool {
    column.cells.iter().all(|cell| cell.is_empty() || is_digits(cell))
}
