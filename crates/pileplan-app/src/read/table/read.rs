//! Reads the rows of a table. Each is a card, an error, or left out with a note.

use std::ops::ControlFlow::Continue;

use super::gather::Gatherer;
use super::head::{Head, KeptRow};
use super::headings::is_known;
use super::selection::Selection;
use super::stack_sheet;
use crate::cards::words::is_digits;
use crate::message::{Advice, Cause, Note, Place, Remark, Result, Side, Why, at};
use crate::options::{Form, Options};
use crate::read::grid::cells::{Grid, Row};
use crate::read::rows::Rows;
use crate::read::source::{named_form, read_as};

/// The first word of a row that adds up those above it.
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

/// A rule has at least this many signs in each cell. `-` and `--` stand for blanks.
const SHORTEST_RULE: usize = 3;

/// A table that is being read.
struct Table<'a> {
    options: &'a Options,
    /// The latest header. Joined exports have one each.
    header: KeptRow,
    gatherer: Gatherer,
    /// The cards above the last total.
    totalled: usize,
    notes: Vec<Note>,
}

pub fn read(grid: &dyn Grid, mut head: Head, options: &Options, side: Side) -> Result<Rows> {
    if head.rows.is_empty() {
        // Nothing could be read, which is either a fault in the first row or an empty grid.
        grid.each_row(&mut |_| Ok(Continue(())))?;
        return Ok(Rows::default());
    }
    let is_header_in_doubt = head.may_be_a_card() && named_form(options, side).is_none();
    let header = head.rows.remove(0);
    let body = head.rows;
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
    let mut notes = selection.overlooked(&header, &body, options);
    if is_header_in_doubt {
        notes.push(taken_as_header(&header, side));
    }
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

fn taken_as_header(header: &KeptRow, side: Side) -> Note {
    let remark = Remark::TakenAsHeader(header.texts().map(str::to_owned).collect());
    Note::new(remark)
        .at(Place::Row(header.number))
        .with(Advice::using("If each line is one card", [read_as(side, Form::Lines)]))
        .with(Advice::Plain("If the table has no header, add one"))
}

impl Table<'_> {
    fn leave_out(&mut self, why: Why, row: &Row) {
        self.gatherer.left_out.add(why, row.number, row.first_text());
    }

    /// Takes in a row below the first header.
    fn take(&mut self, row: &Row) -> Result<()> {
        if self.is_header(row) {
            self.header = KeptRow::of(row);
            let by = self.options.by.as_deref();
            self.gatherer.selection = Selection::new(&self.header, &[], by, self.options)?;
            self.leave_out(Why::AnotherHeader, row);
        } else if self.is_longer_than_header(row) {
            return Err(Cause::LongRow.into());
        } else if self.is_beside_table(row) {
            self.leave_out(Why::BesideTheTable, row);
        } else if is_rule(row) || self.is_banner(row) {
            self.leave_out(Why::Title, row);
        } else {
            self.take_card_or_total(row)?;
        }
        Ok(())
    }

    fn take_card_or_total(&mut self, row: &Row) -> Result<()> {
        let says_total = says_total(row);
        let is_total = if says_total { self.is_true_total(row) } else { self.is_bare_total(row) };
        if is_total {
            self.totalled = self.gatherer.total();
            self.leave_out(Why::Total, row);
            return Ok(());
        }
        if says_total {
            self.notes.push(Note::new(Remark::TotalAsCard).at(Place::Row(row.number)));
        }
        self.gatherer.push(row.number, |column| row.cell(column))
    }

    /// Whether a row of CSV has something past the header's end, as a comma in a name would cause.
    fn is_longer_than_header(&self, row: &Row) -> bool {
        let Some(header_width) = self.header.csv_width else { return false };
        let Some(row_width) = row.csv_width() else { return false };
        (header_width..row_width).any(|column| !row.cell(column).text.is_empty())
    }

    /// Whether the row is blank under every heading.
    fn is_beside_table(&self, row: &Row) -> bool {
        self.header.cells.iter().all(|heading| row.cell(heading.column).text.is_empty())
    }

    /// Whether another export starts here.
    fn is_header(&self, row: &Row) -> bool {
        // Nearly every row of cards has a number in it, which spares the closer look.
        if row.filled().any(|(_, cell)| is_digits(cell.text)) {
            return false;
        }
        let row = KeptRow::of(row);
        if row.is_plainly_header() {
            return true;
        }
        // In a single column, a card may well have the same name as an unknown heading.
        let repeats_header = row.cells == self.header.cells;
        repeats_header && (row.cells.len() > 1 || row.texts().all(is_known))
    }

    /// Whether the row is one cell merged across several of the table's columns, as a label is.
    fn is_banner(&self, row: &Row) -> bool {
        let Some((first, cell)) = row.filled().next() else { return false };
        if cell.spans == 0 || row.filled().count() > 1 {
            return false;
        }
        let covered = first..=first + usize::from(cell.spans);
        self.header.cells.iter().filter(|heading| covered.contains(&heading.column)).count() > 1
    }

    /// Whether the row has no key and no word, and the sum of the quantities above it.
    fn is_bare_total(&self, row: &Row) -> bool {
        let so_far = self.gatherer.total();
        self.gatherer.selection.keys.iter().all(|key| row.cell(key.column).text.is_empty())
            && !row.filled().any(|(_, cell)| has_word(cell.text))
            && so_far > 1
            && self.gatherer.copies(|column| row.cell(column)).ok() == Some(so_far)
    }

    /// Whether a row that calls itself a total is one, rather than a card of that name.
    fn is_true_total(&self, row: &Row) -> bool {
        let has_quantities = !self.gatherer.selection.quantities.is_empty();
        let has_no_other_word = row.filled().filter(|(_, cell)| has_word(cell.text)).count() == 1;
        match self.gatherer.copies(|column| row.cell(column)) {
            // Its quantity must be that of all the cards above, or of those since the last total.
            Ok(copies) if has_quantities => {
                let so_far = self.gatherer.total();
                so_far > 1 && (copies == so_far || copies == so_far - self.totalled)
            }
            // With no quantities to check, it must have a figure beside it.
            Ok(_) => has_no_other_word && row.filled().count() > 1,
            Err(_) => has_no_other_word,
        }
    }
}

fn has_word(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// Whether the first cell with a word in it is one of [`TOTALS`].
fn says_total(row: &Row) -> bool {
    let Some((_, first)) = row.filled().find(|(_, cell)| has_word(cell.text)) else { return false };
    let word = first.text.trim_end_matches(':');
    TOTALS.iter().any(|total| total.eq_ignore_ascii_case(word))
}

/// Whether this is a line such as `---|---`, which Markdown and printed tables put under a header.
fn is_rule(row: &Row) -> bool {
    row.filled().all(|(_, cell)| {
        cell.text.len() >= SHORTEST_RULE && cell.text.bytes().all(|byte| b"-=:+".contains(&byte))
    })
}
