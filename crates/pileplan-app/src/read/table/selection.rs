//! Finds the columns that the user asked for under a header.

use super::head::Line;
use super::headings::{QUANTITY_PARTS, Role, bare, first_of, fold, likely_quantity};
use super::{offer, quantities};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::read::keys::amounts::Mark;
use crate::read::keys::column::{Column, Reading};
use crate::read::keys::dates::First;

/// A column of the grid, with its heading.
pub type Headed = (usize, String);

/// The columns to read.
pub struct Selection {
    pub keys: Vec<Headed>,
    pub name: Option<usize>,
    /// These add up. With none, each row is one card.
    pub quantities: Vec<Headed>,
}

/// A sort column as the user gave it, such as `price:comma:desc`.
struct Spec<'a> {
    name: &'a str,
    descending: bool,
    reading: Reading,
}

impl<'a> Spec<'a> {
    fn new(mut name: &'a str) -> Self {
        let (mut descending, mut reading) = (false, Reading::Detect);
        while let Some((rest, ending)) = name.rsplit_once(':') {
            match fold(ending).as_str() {
                "desc" => descending = true,
                "asc" => {}
                "text" => reading = Reading::Text,
                "point" => reading = Reading::Amounts(Mark::Point),
                "comma" => reading = Reading::Amounts(Mark::Comma),
                "dmy" => reading = Reading::Dates(First::Day),
                "mdy" => reading = Reading::Dates(First::Month),
                "usual" => reading = Reading::Usual(None),
                _ => break,
            }
            name = rest;
        }
        Self { name: name.trim(), descending, reading }
    }
}

/// A header, ready to be searched.
struct Header<'a> {
    cells: &'a [Headed],
    bare: Vec<String>,
}

impl<'a> Header<'a> {
    fn new(line: &'a Line) -> Self {
        Self { cells: &line.cells, bare: line.texts().map(bare).collect() }
    }

    fn headings(&self, indices: impl Iterator<Item = usize>) -> Vec<String> {
        indices.map(|index| self.cells[index].1.clone()).collect()
    }

    /// The column of this name, or else the one that has the role of this name.
    fn find(&self, name: &str, option: Opt) -> Result<Headed> {
        let (wanted, all) = (fold(name), 0..self.cells.len());
        let exact: Vec<usize> =
            all.clone().filter(|&index| fold(&self.cells[index].1) == wanted).collect();
        let by_role = Role::asked_by(name).map(|role| match role {
            Role::Quantity => role
                .find(&self.bare)
                .into_iter()
                .chain(likely_quantity(&self.bare))
                .take(1)
                .collect(),
            role => role.find(&self.bare),
        });
        let wanted = name.to_owned();
        let cause = match (&exact[..], &by_role.unwrap_or_default()[..]) {
            ([index], _) | ([], [index]) => return Ok(self.cells[*index].clone()),
            ([], []) => Cause::NoColumn { wanted, columns: self.headings(all) },
            ([], several) => {
                Cause::SeveralColumns { wanted, columns: self.headings(several.iter().copied()) }
            }
            _ => Cause::TwinColumns(wanted),
        };
        Err(Error::new(cause).at(Place::Option(option)))
    }

    /// The quantity columns, where the user named none. `body` has some of the rows below.
    fn guess_quantities(&self, body: &[Line]) -> Vec<Headed> {
        let counts = |&index: &usize| {
            body.is_empty() || quantities::in_column(self.cells[index].0, body).is_some()
        };
        let mut found = Role::Quantity.find(&self.bare);
        if found.is_empty() {
            found.extend(QUANTITY_PARTS.iter().filter_map(|part| first_of(&[part], &self.bare)));
        }
        if found.is_empty() {
            found.extend(likely_quantity(&self.bare).filter(counts));
        }
        found.into_iter().map(|index| self.cells[index].clone()).collect()
    }
}

impl Selection {
    /// The columns `by` under `header`. `body` has some of the rows below it, or none.
    pub fn new(header: &Line, body: &[Line], by: Option<&str>, options: &Options) -> Result<Self> {
        let by = by.ok_or_else(|| {
            let remedy = Advice::using("To name those to sort on", [Setting::of(Opt::By)]);
            Error::new(Cause::NoSortColumns(offer::columns(header, body))).with(remedy)
        })?;
        let header = Header::new(header);
        let keys = by.split(',').map(|spec| header.find(Spec::new(spec).name, Opt::By));
        let keys: Vec<Headed> = keys.collect::<Result<_>>()?;
        let quantities = match &options.count {
            _ if options.no_count => Vec::new(),
            Some(names) => names
                .split(',')
                .map(|name| header.find(name.trim(), Opt::Count))
                .collect::<Result<_>>()?,
            None => header.guess_quantities(body),
        };
        let name = Role::Name.find(&header.bare).first().map(|&index| header.cells[index].0);
        Ok(Self { keys, name, quantities })
    }

    /// An empty column for each key, which knows how it is to be read.
    pub fn columns(&self, header: &Line, by: &str, options: &Options) -> Result<Vec<Column>> {
        let column = |(spec, (_, heading)): (&str, &Headed)| {
            let (Spec { descending, reading, .. }, role) = (Spec::new(spec), Role::of(heading));
            let reading = match (reading, role) {
                // A set code or a collector number such as 2s is no playing card.
                (Reading::Detect, Some(Role::Set | Role::Number)) => Reading::Codes,
                (Reading::Usual(_), role) => Reading::Usual(role.and_then(Role::scale)),
                (reading, _) => reading,
            };
            Column::new(heading, descending, reading)
        };
        let mut columns: Vec<Column> = by.split(',').zip(&self.keys).map(column).collect();
        let header = Header::new(header);
        for order in &options.order {
            let (place, heading) = header.find(&order.column, Opt::Order)?;
            let fault = |cause| Error::new(cause).at(Place::Option(Opt::Order));
            let Some(key) = self.keys.iter().position(|key| key.0 == place) else {
                let remedy = Advice::using("To sort on it", [Setting::to(Opt::By, &heading)]);
                return Err(fault(Cause::NotASortColumn(heading)).with(remedy));
            };
            if matches!(columns[key].reading, Reading::Listed(_) | Reading::Usual(_)) {
                return Err(fault(Cause::TwoOrders(heading)));
            }
            columns[key].reading = Reading::Listed(order.values.clone());
        }
        Ok(columns)
    }

    /// A note for each column that looks like quantities and was left to our guess.
    pub fn overlooked(&self, header: &Line, body: &[Line], options: &Options) -> Vec<Note> {
        if options.no_count || options.count.is_some() {
            return Vec::new();
        }
        let has_total =
            self.quantities.iter().any(|(_, heading)| bare(heading).starts_with("total"));
        let is_overlooked = |cell: &&Headed| {
            let is_used = self.keys.contains(cell) || self.quantities.contains(cell);
            !is_used
                && !has_total
                && quantities::is_overlooked(cell.0, &cell.1, body, self.quantities.is_empty())
        };
        let note = |(_, heading): &Headed| {
            let remedy = Advice::using("If it should be", [Setting::to(Opt::Count, heading)]);
            Note::new(Remark::UnusedQuantities(heading.clone())).with(remedy)
        };
        header.cells.iter().filter(is_overlooked).map(note).collect()
    }
}
