//! Gathers the selected cells of each row, for tables and deck lists alike.

use pileplan::MAX_CARDS;

use super::languages::is_not_english;
use super::quantities::quantity;
use super::selection::Selection;
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Result, Setting, Why};
use crate::options::Opt;
use crate::read::grid::cells::{Cell, Holds};
use crate::read::keys::column::Column;
use crate::read::layout::Layout;
use crate::read::left_out::LeftOut;
use crate::read::rows::{Names, Rows, too_many_cards};

pub struct Gatherer {
    /// A later header may replace this.
    pub selection: Selection,
    pub left_out: LeftOut,
    rows: Rows,
    /// The copies of each row. They are expanded at the end, once the total is known to fit.
    quantities: Vec<u32>,
    total: usize,
}

impl Gatherer {
    /// `noun` is what the place of a row is called: a row or a line.
    pub fn new(selection: Selection, columns: Vec<Column>, noun: &'static str) -> Self {
        let names = match selection.name {
            None => Names::None,
            Some(name) => match selection.keys.iter().position(|key| key.column == name) {
                Some(key) => Names::Key(key),
                None => Names::Apart(Labels::default()),
            },
        };
        let rows = Rows { columns, names, ..Rows::default() };
        Self { selection, left_out: LeftOut::new(noun), rows, quantities: Vec::new(), total: 0 }
    }

    /// The cards so far.
    pub fn total(&self) -> usize {
        self.total
    }

    /// How many cards a row stands for. `cell` gives its cell in each column.
    pub fn copies<'a>(&self, cell: impl Fn(usize) -> Cell<'a>) -> Result<usize> {
        let headings = &self.selection.quantities;
        if headings.is_empty() {
            return Ok(1);
        }
        let mut copies = 0_usize;
        for heading in headings {
            let Cell { text, holds, merged, .. } = cell(heading.column);
            if holds == Holds::Formula {
                return Err(Cause::UnstoredFormula.into());
            }
            // Of plain and foil copies, say, one may be blank if the other is not.
            let has_other_part = || headings.iter().any(|part| !cell(part.column).text.is_empty());
            let is_blank = text.is_empty() || text == "-" && headings.len() > 1;
            let is_none = is_blank && (self.selection.blank_is_none || has_other_part());
            let count = if is_none { Some(0) } else { quantity(text) };
            let Some(count) = count else {
                let column = heading.text.clone();
                let mut error = Error::new(Cause::BadQuantity { found: text.to_owned(), column });
                if is_blank {
                    error =
                        error.with(Advice::Plain("Fill it in, or delete the row if it is no card"));
                }
                return Err(with_other_quantities(error));
            };
            if merged {
                return Err(with_other_quantities(
                    Cause::MergedQuantity(heading.text.clone()).into(),
                ));
            }
            copies = copies.saturating_add(count);
        }
        Ok(copies)
    }

    /// Adds the row on this line. `cell` gives its cell in each column.
    pub fn push<'a>(&mut self, line: usize, cell: impl Fn(usize) -> Cell<'a>) -> Result<()> {
        let copies = self.copies(&cell)?;
        if copies == 0 {
            let name = self.selection.name.unwrap_or(self.selection.keys[0].column);
            self.left_out.add(Why::NoCopies, line, cell(name).text);
            return Ok(());
        }
        self.total = self.total.saturating_add(copies);
        if self.total > MAX_CARDS {
            return Err(too_many_cards());
        }
        if self.selection.language.is_some_and(|column| is_not_english(cell(column).text)) {
            self.rows.not_in_english += copies;
        }
        self.quantities.push(copies as u32);
        self.rows.lines.push(line as u32);
        for (heading, column) in self.selection.keys.iter().zip(&mut self.rows.columns) {
            let key = cell(heading.column);
            if key.holds == Holds::Formula {
                return Err(Cause::UnstoredFormula.into());
            }
            column.push(key);
        }
        if let Names::Apart(names) = &mut self.rows.names {
            // A name does not affect the order, so a formula with no value is only a blank here.
            match self.selection.name.map(cell) {
                Some(name) if name.holds != Holds::Formula => names.push_tidied(name.text),
                _ => names.push(""),
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Rows {
        let mut row_of_card = Vec::with_capacity(self.total);
        for (row, copies) in (0..).zip(self.quantities) {
            row_of_card.extend(std::iter::repeat_n(row, copies as usize));
        }
        let quantity_headings =
            self.selection.quantities.into_iter().map(|heading| heading.text).collect();
        Rows {
            row_of_card: Some(row_of_card),
            layout: Layout::Table { rows: self.rows.lines.len(), quantity_headings },
            notes: self.left_out.notes(),
            ..self.rows
        }
    }
}

fn with_other_quantities(error: Error) -> Error {
    let settings = [Setting::of(Opt::Count), Setting::of(Opt::NoCount)];
    error.with(Advice::using("If that is not the quantity column", settings))
}
