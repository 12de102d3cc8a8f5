//! Gathers the selected cells of each row, for tables and deck lists alike.

use pileplan::words::{count, quote};

use super::quantities::quantity;
use super::selection::Selection;
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Result, Setting, Why};
use crate::options::Opt;
use crate::read::grid::cells::{Cell, Holds};
use crate::read::keys::column::Column;
use crate::read::rows::{LeftOut, Names, Quantities, Rows};

pub struct Gatherer {
    /// A later header may replace this.
    pub selection: Selection,
    pub left_out: LeftOut,
    rows: Rows,
    quantities: Quantities,
}

impl Gatherer {
    /// `noun` is what the place of a row is called: a row or a line.
    pub fn new(selection: Selection, columns: Vec<Column>, noun: &'static str) -> Self {
        let names = match selection.name {
            None => Names::None,
            Some(name) => match selection.keys.iter().position(|key| key.0 == name) {
                Some(key) => Names::Key(key),
                None => Names::Apart(Labels::default()),
            },
        };
        let rows = Rows { columns, names, ..Rows::default() };
        Self { selection, left_out: LeftOut::new(noun), rows, quantities: Quantities::default() }
    }

    /// The cards so far.
    pub fn total(&self) -> usize {
        self.quantities.total()
    }

    /// How many cards the row with these cells stands for.
    pub fn copies<'a>(&self, cell: impl Fn(usize) -> Cell<'a>) -> Result<usize> {
        let parts = &self.selection.quantities;
        let mut total = usize::from(parts.is_empty());
        for (place, column) in parts {
            let Cell { text, holds, merged, .. } = cell(*place);
            let is_blank_part =
                text.is_empty() && parts.iter().any(|part| !cell(part.0).text.is_empty());
            let column = || column.clone();
            let cause = match quantity(text).or(is_blank_part.then_some(0)) {
                _ if holds == Holds::Formula => return Err(Cause::UnstoredFormula.into()),
                Some(_) if merged => Cause::MergedQuantity(column()),
                Some(count) => {
                    total = total.saturating_add(count);
                    continue;
                }
                None => Cause::BadQuantity { found: text.to_owned(), column: column() },
            };
            let settings = [Opt::Count, Opt::NoCount].map(Setting::of);
            return Err(Error::new(cause)
                .with(Advice::using("If that is not the quantity column", settings)));
        }
        Ok(total)
    }

    /// Adds the row on this line.
    pub fn push<'a>(&mut self, line: usize, cell: impl Fn(usize) -> Cell<'a>) -> Result<()> {
        let copies = self.copies(&cell)?;
        if copies == 0 {
            let name = self.selection.name.unwrap_or(self.selection.keys[0].0);
            self.left_out.add(Why::NoCopies, line, cell(name).text);
            return Ok(());
        }
        self.quantities.push(copies)?;
        self.rows.lines.push(line as u32);
        for ((place, _), column) in self.selection.keys.iter().zip(&mut self.rows.columns) {
            let key = cell(*place);
            if key.holds == Holds::Formula {
                return Err(Cause::UnstoredFormula.into());
            }
            column.push(key);
        }
        if let Names::Apart(names) = &mut self.rows.names {
            let name = self.selection.name.map(cell).filter(|name| name.holds != Holds::Formula);
            names.push_tidied(name.unwrap_or_default().text);
        }
        Ok(())
    }

    pub fn finish(self) -> Rows {
        let names: Vec<String> =
            self.selection.quantities.iter().map(|part| quote(&part.1)).collect();
        let quantity = match names.join(" plus ") {
            names if names.is_empty() => "no quantity column".to_owned(),
            names => format!("quantity from {names}"),
        };
        Rows {
            picks: Some(self.quantities.picks()),
            form: format!(" in {}, {quantity}", count(self.rows.lines.len(), "row")),
            notes: self.left_out.notes(),
            ..self.rows
        }
    }
}
