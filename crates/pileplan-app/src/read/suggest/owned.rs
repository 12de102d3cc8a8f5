//! Which cards are listed, and yet may not be in the box.

use super::columns::Columns;
use super::headings::{Role, is_among, mentions};
use crate::cards::words::has_digit;
use crate::options::{Opt, Options};
use crate::read::apply::Page;
use crate::read::forms::deck_line::label;
use crate::read::grid::cells::Row;
use crate::read::order::spec::Spec;

/// Marks of a card that its owner lacks, with no spaces: in a cell, or as the label of a section.
const NOT_OWNED: &str = "wishlist wanted want wants wantlist maybeboard maybe considering sold missing need needed ordered \
    tobuy buylist cut cuts notowned traded";
/// A label with one of these words ends a section of such cards.
const OWNED_SECTIONS: &str = "deck main mainboard side sideboard commander have own owned";
/// A column under a heading with one of these in it may have such marks further down.
const PLACES: &str = "folder binder list board section category status location tag";
/// Under these, a checklist has a tick for each card that is owned, and one of `NO_TICK` for the rest.
const TICK_HEADINGS: &str = "have owned own collected got gotit incollection";
const NO_TICK: [&str; 8] = ["", "no", "n", "false", "0", "-", "☐", "✗"];

pub fn says_not_owned(text: &str) -> bool {
    let letters =
        || text.bytes().filter(|&byte| byte != b' ').map(|byte| byte.to_ascii_lowercase());
    NOT_OWNED.split(' ').any(|mark| mark.bytes().eq(letters()))
}

/// Whether the cards below this label are owned, if it says. `// Need to buy` does, and `Lands` does not.
pub fn heads_owned_cards(line: &str) -> Option<bool> {
    let label = label(line).0.to_lowercase();
    if says_not_owned(&label) || label.split(' ').any(says_not_owned) {
        return Some(false);
    }
    label.split(' ').any(|word| is_among(word, OWNED_SECTIONS)).then_some(true)
}

/// The signs that a spreadsheet has for such cards.
pub struct Ownership<'a> {
    page: Page<'a>,
    /// The columns that may show it by a word.
    of_places: Vec<usize>,
    /// Each column of ticks, and whether a tick there is for a card that is owned. Under "Sold" it is not.
    of_ticks: Vec<(usize, bool)>,
    /// An app's column, and its value for cards that are not in the box.
    elsewhere: Option<(usize, &'static str)>,
}

impl<'a> Ownership<'a> {
    pub fn new(columns: &Columns, page: Page<'a>, options: &Options) -> Self {
        let index = |name: &str| columns.find(name, Opt::Where).ok().map(|column| column.index);
        // The user's own rule about a column says what its values mean.
        let ruled: Vec<usize> = options
            .r#where
            .iter()
            .filter_map(|rule| index(&Spec::new(&rule.column).name))
            .collect();
        let name = columns.with_role(Role::Name).unwrap_or(0);
        let others =
            (0..columns.all.len()).filter(|column| *column != name && !ruled.contains(column));
        let is_place = |&column: &usize| {
            mentions(&columns.bare[column], PLACES) || columns.cells(column).any(says_not_owned)
        };
        let ticked = |column: usize| {
            let is_owned = is_among(&columns.bare[column], TICK_HEADINGS);
            let has_ticks = columns.cells(column).any(|text| !text.is_empty() && !has_digit(text));
            (has_ticks && (is_owned || says_not_owned(&columns.bare[column])))
                .then_some((column, is_owned))
        };
        let elsewhere = columns.app().and_then(|app| app.elsewhere);
        let elsewhere = elsewhere.and_then(|(heading, value)| Some((index(heading)?, value)));
        Self {
            page,
            of_places: others.clone().filter(is_place).collect(),
            of_ticks: others.filter_map(ticked).collect(),
            elsewhere: elsewhere.filter(|(column, _)| !ruled.contains(column)),
        }
    }

    /// Whether the app that made the export says so.
    pub fn is_elsewhere(&self, row: &Row) -> bool {
        self.elsewhere
            .is_some_and(|(column, value)| row.cell(column).text.eq_ignore_ascii_case(value))
    }

    pub fn is_hidden(&self, row: &Row) -> bool {
        matches!(self.page, Page::Sheet(sheet) if sheet.hides(row.number))
    }

    pub fn is_marked(&self, row: &Row) -> bool {
        let is_against = |&(column, is_owned): &(usize, bool)| {
            is_owned == NO_TICK.iter().any(|no| no.eq_ignore_ascii_case(row.cell(column).text))
        };
        self.of_places.iter().any(|&column| says_not_owned(row.cell(column).text))
            || self.of_ticks.iter().any(is_against)
    }
}
