//! Finds the columns that the user asked for under a header.

use super::head::{KeptCell, KeptRow};
use super::headings::{Role, bare, first_of, fold, likely_quantity};
use super::spec::Spec;
use super::{languages, offer, quantities};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::keys::column::{Column, Reading};

/// The columns to read. Keys and quantities are given by their cells in the header.
pub struct Selection {
    pub keys: Vec<KeptCell>,
    /// The column of the cards' names.
    pub name: Option<usize>,
    /// The column of the languages that they are printed in.
    pub language: Option<usize>,
    /// These add up. With none, each row is one card.
    pub quantities: Vec<KeptCell>,
    /// Whether a row with no quantity has no copies. Otherwise it is an error.
    pub blank_is_none: bool,
}

/// A header, ready to be searched.
struct Header<'a> {
    cells: &'a [KeptCell],
    /// The text of each cell, as [`bare`] leaves it.
    bare: Vec<String>,
}

impl<'a> Header<'a> {
    fn new(row: &'a KeptRow) -> Self {
        Self { cells: &row.cells, bare: row.texts().map(bare).collect() }
    }

    /// The heading of this name, or else the one that has the role of this name. An error is about
    /// `option`.
    fn find(&self, name: &str, option: Opt) -> Result<KeptCell> {
        let fault = |cause| Error::new(cause).at(Place::Option(option));
        let folded = fold(name);
        let exact: Vec<&KeptCell> =
            self.cells.iter().filter(|cell| fold(&cell.text) == folded).collect();
        match exact[..] {
            [] => {}
            [only] => return Ok(only.clone()),
            _ => return Err(fault(Cause::TwinColumns(name.to_owned()))),
        }
        match &self.with_role_named(name)[..] {
            [] => {
                let columns = self.cells.iter().map(|cell| cell.text.clone()).collect();
                Err(fault(Cause::NoColumn { wanted: name.to_owned(), columns }))
            }
            // Through its own heading, so that a twin in a second block of columns is noticed.
            [only] => self.find(&self.cells[*only].text, option),
            several => {
                let columns = several.iter().map(|&index| self.cells[index].text.clone()).collect();
                Err(fault(Cause::SeveralColumns { wanted: name.to_owned(), columns }))
            }
        }
    }

    /// The places of the headings that could have the role of this name, such as `price`.
    fn with_role_named(&self, name: &str) -> Vec<usize> {
        let Some(role) = Role::asked_by(name) else { return Vec::new() };
        let mut found = role.find(&self.bare);
        if found.is_empty() && role == Role::Quantity {
            found.extend(likely_quantity(&self.bare));
        }
        // These may also head quantities or positions, so they have no role until one is asked for.
        if found.is_empty() && role == Role::Number {
            found.extend(first_of(&["#", "nr", "num"], &self.bare));
        }
        found
    }

    /// The quantity columns, as the options name them or else by a guess.
    fn quantities(&self, body: &[KeptRow], options: &Options) -> Result<Vec<KeptCell>> {
        if options.no_count {
            return Ok(Vec::new());
        }
        match &options.count {
            Some(names) => {
                names.split(',').map(|name| self.find(name.trim(), Opt::Count)).collect()
            }
            None => Ok(quantities::guess(self.cells, body)),
        }
    }
}

impl Selection {
    /// The columns `by` under `header`. `body` has some of the rows below it, or none.
    pub fn new(
        header: &KeptRow,
        body: &[KeptRow],
        by: Option<&str>,
        options: &Options,
    ) -> Result<Self> {
        let Some(by) = by else {
            let advice = Advice::using("To name those to sort on", [Setting::of(Opt::By)]);
            return Err(Error::new(Cause::NoSortColumns(offer::columns(header, body))).with(advice));
        };
        let header = Header::new(header);
        let mut keys = Vec::new();
        for spec in by.split(',') {
            keys.push(header.find(Spec::new(spec).name, Opt::By)?);
        }
        let quantities = header.quantities(body, options)?;
        let name = Role::Name.find(&header.bare).first().map(|&index| header.cells[index].column);
        let language = first_of(&languages::HEADINGS, &header.bare);
        let language = language.map(|index| header.cells[index].column);
        let blank_is_none = quantities.iter().any(quantities::blank_is_none);
        Ok(Self { keys, name, language, quantities, blank_is_none })
    }

    /// An empty column for each key, which knows how it is to be read.
    pub fn columns(&self, header: &KeptRow, by: &str, options: &Options) -> Result<Vec<Column>> {
        let mut columns = Vec::new();
        for (spec, key) in by.split(',').zip(&self.keys) {
            columns.push(Spec::new(spec).into_column(&key.text));
        }
        let header = Header::new(header);
        for order in &options.order {
            let KeptCell { column, text: heading } = header.find(&order.column, Opt::Order)?;
            let fault = |cause| Error::new(cause).at(Place::Option(Opt::Order));
            let Some(key) = self.keys.iter().position(|key| key.column == column) else {
                let advice = Advice::using("To sort on it", [Setting::to(Opt::By, &heading)]);
                return Err(fault(Cause::NotASortColumn(heading)).with(advice));
            };
            if matches!(
                columns[key].reading,
                Reading::Listed(_) | Reading::Usual(_) | Reading::Titles
            ) {
                return Err(fault(Cause::TwoOrders(heading)));
            }
            columns[key].reading = Reading::Listed(order.values.clone());
        }
        Ok(columns)
    }

    /// Notes on the columns that seem to say how many cards there are, and that our guess passed over.
    pub fn overlooked(&self, header: &KeptRow, body: &[KeptRow], options: &Options) -> Vec<Note> {
        if options.no_count || options.count.is_some() {
            return Vec::new();
        }
        let is_used =
            |heading: &&KeptCell| self.keys.contains(heading) || self.quantities.contains(heading);
        let others: Vec<&KeptCell> = header.cells.iter().filter(|cell| !is_used(cell)).collect();
        let mut notes = Vec::new();
        let overlooked = quantities::overlooked(&others, &self.quantities, body);
        if !overlooked.is_empty() {
            let all = self.quantities.iter().chain(overlooked.iter().copied());
            let all: Vec<&str> = all.map(|heading| heading.text.as_str()).collect();
            let condition =
                if all.len() > 1 { "If these add up to the copies" } else { "To count them" };
            let advice = Advice::using(condition, [Setting::to(Opt::Count, all.join(","))]);
            let headings = overlooked.iter().map(|heading| heading.text.clone()).collect();
            notes.push(Note::new(Remark::UnusedQuantities(headings)).with(advice));
        }
        if self.quantities.is_empty()
            && let Some(heading) = others.iter().find(|cell| quantities::is_ticked(cell, body))
        {
            notes.push(Note::new(Remark::UnusedTicks(heading.text.clone())));
        }
        notes
    }
}
