//! Reads the rows of a table. Each is a card, an error, or left out with a note.

use std::ops::ControlFlow::Continue;

use super::gather::Gatherer;
use super::head::{Head, Line};
use super::headings::is_known;
use super::selection::Selection;
use super::stack_sheet;
use crate::cards::words::is_digits;
use crate::message::{Advice, Cause, Note, Place, Remark, Result, Side, Why, at};
use crate::options::{Form, Options};
use crate::read::grid::cells::{Grid, Row};
use crate::read::rows::Rows;
use crate::read::source::read_as;

const TOTALS: [&str; 12] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "total cards",
    "sum",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "合計",
    "итого",
];

struct Table<'a> {
    options: &'a Options,
    header: Line,
    gatherer: Gatherer,
    /// The cards above the last total.
    totalled: usize,
    notes: Vec<Note>,
}

pub fn read(grid: &dyn Grid, mut head: Head, options: &Options, side: Side) -> Result<Rows> {
    if head.lines.is_empty() {
        // Nothing could be read, which is either a fault in the first row or an empty grid.
        return grid.each_row(&mut |_| Ok(Continue(()))).map(|()| Rows::default());
    }
    let (header, body) = (head.lines.remove(0), head.lines);
    let by = options.by.as_deref();
    if by.is_none()
        && let Some(rows) = stack_sheet::read(grid, &header)?
    {
        return Ok(rows);
    }
    let selection = Selection::new(&header, &body, by, options).map_err(|error| match by {
        Some(_) => error,
        None => error.with(Advice::using("If each line is one card", [read_as(side, Form::Lines)])),
    })?;
    let columns = selection.columns(&header, by.unwrap_or_default(), options)?;
    let notes = selection.overlooked(&header, &body, options);
    let gatherer = Gatherer::new(selection, columns, "row");
    let mut table = Table { options, header, gatherer, totalled: 0, notes };
    let first_header = table.header.number;
    grid.each_row(&mut |row| {
        if row.number < first_header {
            table.leave_out(Why::Title, row);
        } else if row.number > first_header {
            table.take(row).map_err(at(Place::Row(row.number)))?;
        }
        Ok(Continue(()))
    })?;
    let mut rows = table.gatherer.finish();
    rows.notes.extend(table.notes);
    Ok(rows)
}

impl Table<'_> {
    fn leave_out(&mut self, why: Why, row: &Row) {
        let first = row.filled().next().unwrap_or_default().1;
        self.gatherer.left_out.add(why, row.number, first.text);
    }

    fn take(&mut self, row: &Row) -> Result<()> {
        let is_long = (self.header.separated.zip(row.separated())).is_some_and(|(width, cells)| {
            (width..cells).any(|column| !row.cell(column).text.is_empty())
        });
        if self.is_header(row) {
            self.header = Line::of(row);
            let by = self.options.by.as_deref();
            self.gatherer.selection = Selection::new(&self.header, &[], by, self.options)?;
            self.leave_out(Why::AnotherHeader, row);
        } else if is_long {
            return Err(Cause::LongRow.into());
        } else if self.header.cells.iter().all(|(column, _)| row.cell(*column).text.is_empty()) {
            self.leave_out(Why::BesideTheTable, row);
        } else if is_rule(row) || self.is_banner(row) {
            self.leave_out(Why::Title, row);
        } else if says_total(row) && self.is_total(row) || self.is_bare_total(row) {
            self.totalled = self.gatherer.total();
            self.leave_out(Why::Total, row);
        } else {
            self.gatherer.push(row.number, |column| row.cell(column))?;
        }
        Ok(())
    }

    /// Whether another export starts here.
    fn is_header(&self, row: &Row) -> bool {
        // Nearly every row of cards has a number in it, which spares the closer look.
        if row.filled().any(|(_, cell)| is_digits(cell.text)) {
            return false;
        }
        let line = Line::of(row);
        line.is_plainly_header()
            || line.cells == self.header.cells
                && (line.cells.len() > 1 || line.texts().all(is_known))
    }

    /// Whether the row is one cell merged across several of the table's columns, as a label is.
    fn is_banner(&self, row: &Row) -> bool {
        let Some((first, cell)) = row.filled().next().filter(|(_, cell)| cell.spans > 0) else {
            return false;
        };
        let covered = first..=first + usize::from(cell.spans);
        row.filled().count() == 1
            && self.header.cells.iter().filter(|cell| covered.contains(&cell.0)).count() > 1
    }

    /// Whether the row has no key and no word, and the sum of the quantities above it.
    fn is_bare_total(&self, row: &Row) -> bool {
        let so_far = self.gatherer.total();
        self.gatherer.selection.keys.iter().all(|key| row.cell(key.0).text.is_empty())
            && !row.filled().any(|(_, cell)| has_word(cell.text))
            && so_far > 1
            && self.gatherer.copies(|column| row.cell(column)).ok() == Some(so_far)
    }

    /// Whether a row that calls itself a total is one, rather than a card of that name.
    fn is_total(&mut self, row: &Row) -> bool {
        let (so_far, has_quantities) =
            (self.gatherer.total(), !self.gatherer.selection.quantities.is_empty());
        let words = row.filled().filter(|(_, cell)| has_word(cell.text)).count();
        let is_total = match self.gatherer.copies(|column| row.cell(column)).ok() {
            Some(copies) if has_quantities => {
                so_far > 1 && [so_far, so_far - self.totalled].contains(&copies)
            }
            Some(_) => words == 1 && row.filled().count() > 1,
            None => words == 1,
        };
        if !is_total {
            self.notes.push(Note::new(Remark::TotalAsCard).at(Place::Row(row.number)));
        }
        is_total
    }
}

fn has_word(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

fn says_total(row: &Row) -> bool {
    let Some((_, first)) = row.filled().find(|(_, cell)| has_word(cell.text)) else { return false };
    let word = first.text.trim_end_matches(':');
    TOTALS.iter().any(|total| total.eq_ignore_ascii_case(word))
}

/// The line under a header in Markdown and in printed tables.
fn is_rule(row: &Row) -> bool {
    row.filled().all(|(_, cell)| {
        cell.text.len() > 2 && cell.text.bytes().all(|byte| b"-=:+".contains(&byte))
    })
}
