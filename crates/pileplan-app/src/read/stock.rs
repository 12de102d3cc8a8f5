//! A list read for a walk through a box: each row's name, printing and copies, whatever it is sorted by.

use super::inputs::{Inputs, Opened};
use super::listing::{Listing, Purpose};
use super::order::amounts::Mark;
use super::order::column::Column;
use super::order::dates;
use super::order::rule::Reading;
use super::order::spec::{self, Spec};
use super::recipe::{Col, Recipe};
use super::rows::Names;
use super::source::Source;
use super::suggest::headings::{FINISH, Role, bare, columns_headed, is_among};
use super::target::Wildcards;
use crate::cards::words::is_digits;
use crate::message::{Note, Result, Setting};
use crate::options::{ListedOrder, Opt, Options};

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
/// Under such a heading, these say yes to a foil. So does any value with "foil" in it that does not start with "non".
const FOIL: &str = "etched yes true 1 x f e";

#[derive(Clone)]
pub struct Stock {
    pub(super) listing: Listing,
    /// The column of each of the `PARTS`.
    parts: [Option<Col>; PARTS.len()],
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
        let (opened, options) = Inputs::Deck(source).open(options, Wildcards::Refused)?;
        let stock = Stock::new(&opened, opened.settle(&options)?)?;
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
    pub(super) fn new(opened: &Opened, mut recipe: Recipe) -> Result<Self> {
        let columns = &recipe.found.every_column;
        let headings: Vec<String> = columns.iter().map(|column| bare(&column.heading)).collect();
        let parts = PARTS.map(|part| {
            let found = match part {
                Part::Name => Role::Name.find(&headings),
                Part::Set => Role::Set.find(&headings),
                Part::SetName => columns_headed("setname editionname edition expansion", &headings),
                Part::Finish => columns_headed(FINISH, &headings),
                Part::Number => {
                    [Role::Number.find(&headings), columns_headed("# nr num", &headings)].concat()
                }
            };
            found.first().map(|&index| columns[index].clone())
        });
        // The rows have the names and the sort columns anyway.
        let is_key = |index| recipe.keys.iter().any(|key| key.column.index == index);
        let others = parts[1..].iter().flatten().map(|column| column.index);
        recipe.found.kept = others.filter(|&index| !is_key(index)).collect();
        recipe.found.kept.dedup();

        let listing = Listing::new(&opened.place, &opened.content, recipe.into())?;
        let mut copies = vec![0; listing.rows.len()];
        (0..listing.rows.cards()).for_each(|card| copies[listing.rows.row_of(card)] += 1);
        Ok(Self { listing, parts, copies })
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
        let Listing { rows, recipe, .. } = &self.listing;
        let Some(Col { index, .. }) = self.parts[part as usize] else { return "" };
        let kept = recipe.found.kept.iter().position(|&kept| kept == index);
        match (self.key_place(part), kept, &rows.names) {
            (Some(key), ..) => rows.columns[key].cells.get(row),
            (None, Some(kept), _) => rows.kept[kept].get(row),
            (None, None, Names::Apart(names)) => names.get(row),
            _ => "",
        }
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
        is_among(&finish, FOIL) || (finish.contains("foil") && !finish.starts_with("non"))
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

    /// The parts that are no sort column, each once.
    fn other_parts(&self) -> impl Iterator<Item = (Part, &Col)> {
        let is_first =
            |part: Part| !self.parts[..part as usize].contains(&self.parts[part as usize]);
        let others =
            PARTS.into_iter().filter(move |&part| self.key_place(part).is_none() && is_first(part));
        others.filter_map(|part| Some((part, self.parts[part as usize].as_ref()?)))
    }

    /// The headings of the list as the app remembers it: the sort columns, and then the other parts.
    pub(crate) fn headings(&self) -> Vec<String> {
        let keys = self.listing.rows.columns.iter().map(|column| match column.name.as_str() {
            "" => "Card",
            heading => heading,
        });
        keys.chain(self.other_parts().map(|(_, column)| column.heading.as_str()))
            .map(str::to_owned)
            .collect()
    }

    /// A row of `list` under those headings. That list must have the same sort columns.
    pub(crate) fn cells_of(&self, list: &Self, row: usize) -> Vec<String> {
        let keys = list.listing.rows.columns.iter().map(|column| plainly(column, row));
        keys.chain(self.other_parts().map(|(part, _)| list.part(part, row).to_owned())).collect()
    }

    /// The options that put such rows into this list's order.
    pub(crate) fn order_of_cells(&self) -> Vec<Setting> {
        let mut specs = Vec::new();
        let mut settings = Vec::new();
        for (letter, column) in ('A'..).zip(&self.listing.rows.columns) {
            let name = letter.to_string();
            let reading = match &column.rule.reading {
                // A card such as 12a may yet be added.
                Reading::Amounts(_) if has_only_digits(column) => None,
                Reading::Amounts(_) => Some(Reading::Amounts(Mark::Point)),
                Reading::Listed(values) => {
                    let order = ListedOrder { column: name.clone(), values: values.clone() };
                    settings.push(Setting::to(Opt::Order, order));
                    None
                }
                other => Some(other.clone()),
            };
            specs.push(Spec {
                name,
                descending: column.rule.descending,
                reading,
                wants_usual: false,
            });
        }
        let locale = self.listing.rows.columns[0].rule.alphabet.tag.iter();
        settings.extend(locale.map(|tag| Setting::to(Opt::Locale, tag)));
        settings.push(Setting::to(Opt::By, spec::joined(&specs)));
        settings
    }
}

pub(super) fn has_only_digits(column: &Column) -> bool {
    column.cells.iter().all(|cell| cell.is_empty() || is_digits(cell))
}

/// A cell in a form that is the same in every country: 1.50 for 1,50, and 2024-03-09 for 9/3/24.
fn plainly(column: &Column, row: usize) -> String {
    let value = column.value(row);
    let swapped = |sign| match sign {
        ',' => '.',
        '.' => ',',
        other => other,
    };
    match column.rule.reading {
        Reading::Amounts(mark) if value.mark(mark) == Mark::Comma => {
            value.text.chars().map(swapped).collect()
        }
        Reading::Dates(first) if !value.text.contains(':') => {
            dates::day(value.text, first).map_or(value.text.to_owned(), |day| day.to_string())
        }
        _ => value.text.to_owned(),
    }
}
