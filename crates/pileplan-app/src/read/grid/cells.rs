//! Cells, rows, and the grid that both CSV and a workbook's sheet are.

use std::ops::{ControlFlow, Range};

use csv::ByteRecord;

use crate::cards::labels::Labels;
use crate::message::{Cause, Error, Place, Result};

/// The text of a formula whose value the file does not store.
pub const NO_VALUE: &str = "=";

/// What a cell is known to hold. CSV knows only text, which may yet turn out to be a number.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Holds {
    #[default]
    Text,
    /// Written with a decimal point and no grouping.
    Number,
    /// Written with the year first.
    Date,
    /// Such as `#DIV/0!`.
    Error,
    /// A formula whose value the file does not store.
    Formula,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Cell<'a> {
    /// Trimmed, and empty only for a blank cell.
    pub text: &'a str,
    pub holds: Holds,
    /// Whether the cell is merged with the one above, and so repeats it.
    pub merged: bool,
    /// How many cells to its right it is merged with.
    pub spans: u16,
}

impl<'a> Cell<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }
}

/// Rows of cells: CSV, a sheet of a workbook, or a deck list.
pub trait Grid {
    /// Visits the rows that have something in them, from the top.
    fn each_row(&self, visit: &mut dyn FnMut(&Row) -> Result<ControlFlow<()>>) -> Result<()>;
}

pub struct Row<'a> {
    /// Counted from 1, as an editor or a spreadsheet shows it.
    pub number: usize,
    cells: Cells<'a>,
}

enum Cells<'a> {
    /// A record, and all its cells as one text.
    Delimited(&'a ByteRecord, &'a str),
    Stored(&'a Labels, &'a [Stored]),
    Texts(&'a [&'a str]),
}

impl<'a> Row<'a> {
    pub(super) fn delimited(number: usize, record: &'a ByteRecord) -> Self {
        // It was cut from text at signs of ASCII. One check of the whole is quicker than one of each cell.
        let text = simdutf8::basic::from_utf8(record.as_slice()).unwrap_or_default();
        Self { number, cells: Cells::Delimited(record, text) }
    }

    pub fn of(number: usize, texts: &'a [&'a str]) -> Self {
        Self { number, cells: Cells::Texts(texts) }
    }

    /// The cell in this column, which is blank if the row does not reach that far.
    #[inline]
    pub fn cell(&self, column: usize) -> Cell<'a> {
        match self.cells {
            Cells::Delimited(record, text) => Cell::text(
                record.range(column).and_then(|range| text.get(range)).map_or("", trimmed),
            ),
            Cells::Texts(texts) => Cell::text(texts.get(column).map_or("", |text| trimmed(text))),
            Cells::Stored(texts, cells) => {
                let found = cells.binary_search_by_key(&column, |cell| cell.column as usize);
                found.map(|index| cells[index].cell(texts)).unwrap_or_default()
            }
        }
    }

    /// How many of these `columns` are blank.
    pub fn blanks(&self, columns: impl Iterator<Item = usize>) -> usize {
        // This is asked of every cell of an export, where the first byte nearly always settles it.
        let starts_visibly = |column| match self.cells {
            Cells::Delimited(record, _) => {
                record.get(column).and_then(<[u8]>::first).is_some_and(u8::is_ascii_graphic)
            }
            _ => false,
        };
        columns
            .filter(|&column| !starts_visibly(column) && self.cell(column).text.is_empty())
            .count()
    }

    /// The cells that are not blank, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, Cell<'a>)> {
        let entries = match self.cells {
            Cells::Delimited(record, _) => record.len(),
            Cells::Texts(texts) => texts.len(),
            Cells::Stored(_, cells) => cells.len(),
        };
        let entry = move |index: usize| match self.cells {
            Cells::Delimited(..) | Cells::Texts(_) => (index, self.cell(index)),
            Cells::Stored(texts, cells) => (cells[index].column as usize, cells[index].cell(texts)),
        };
        (0..entries).map(entry).filter(|(_, cell)| !cell.text.is_empty())
    }

    /// The text of the first cell that is not blank, by which a message shows the row.
    pub fn first_text(&self) -> &'a str {
        self.filled().next().map_or("", |(_, cell)| cell.text)
    }

    /// How many cells a row of CSV has, blank or not: `a,,b,` has four. A sheet's rows have no such
    /// width, since no stray separator can push their cells sideways.
    pub fn csv_width(&self) -> Option<usize> {
        match self.cells {
            Cells::Delimited(record, _) => Some(record.len()),
            Cells::Stored(..) | Cells::Texts(_) => None,
        }
    }
}

/// As `str::trim`, but quick for a cell that plainly needs none, as nearly all do.
fn trimmed(text: &str) -> &str {
    let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if is_visible(text.as_bytes().first()) && is_visible(text.as_bytes().last()) {
        text
    } else {
        text.trim()
    }
}

/// A workbook's sheet. Only cells with something in them take any room, since one cell in a far
/// corner would make a dense grid enormous.
pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    /// The numbers of the hidden rows, from the top.
    pub(super) hidden_rows: Vec<Range<usize>>,
    /// Each different text.
    pub(super) texts: Labels,
    /// In order of row and then column.
    pub(super) cells: Vec<Stored>,
}

/// A cell of a sheet. Rows and columns count from 0, and `text` is a place in [`Sheet::texts`].
#[derive(Clone, Copy)]
pub(super) struct Stored {
    pub(super) row: u32,
    pub(super) column: u32,
    pub(super) text: u32,
    pub(super) holds: Holds,
    pub(super) merged: bool,
    pub(super) spans: u16,
}

impl Stored {
    fn cell(self, texts: &Labels) -> Cell<'_> {
        Cell {
            text: texts.get(self.text as usize),
            holds: self.holds,
            merged: self.merged,
            spans: self.spans,
        }
    }
}

impl Sheet {
    pub fn hides(&self, row: usize) -> bool {
        let next = self.hidden_rows.partition_point(|rows| rows.end <= row);
        self.hidden_rows.get(next).is_some_and(|rows| rows.contains(&row))
    }

    /// The rows that have something in them.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.cells.chunk_by(|a, b| a.row == b.row).map(|cells| Row {
            number: cells[0].row as usize + 1,
            cells: Cells::Stored(&self.texts, cells),
        })
    }

    /// With a line for each row and a tab between cells, to be read as a list. A list has no place for
    /// an error, or for a formula with no value.
    pub fn as_text(&self) -> Result<String> {
        let mut text = String::new();
        let mut line = 1;
        for row in self.rows() {
            text.extend(std::iter::repeat_n('\n', row.number - line));
            line = row.number;
            for (_, cell) in row.filled() {
                let fault = |cause| Err(Error::new(cause).at(Place::Row(row.number)));
                match cell.holds {
                    Holds::Formula => return fault(Cause::UnstoredFormula),
                    Holds::Error => return fault(Cause::ErrorCell(cell.text.to_owned())),
                    _ => text.extend([&cell.text.replace(['\n', '\r', '\t'], " "), "\t"]),
                }
            }
            text.pop();
        }
        Ok(text)
    }
}

impl Grid for &Sheet {
    fn each_row(&self, visit: &mut dyn FnMut(&Row) -> Result<ControlFlow<()>>) -> Result<()> {
        for row in self.rows() {
            if visit(&row)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}
