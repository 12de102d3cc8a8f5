//! Gathers a workbook's cells into a [`Sheet`], within a limit on their size.

use calamine::{DataRef, Dimensions};
use foldhash::HashMap;

use super::cells::{Holds, NO_VALUE, Sheet, Stored};
use super::shown::shown;
use crate::cards::labels::Labels;
use crate::cards::words::without_marks;
use crate::message::{Cause, Error, Limit, Result};

/// The size of a sheet in Excel.
const ROWS: u32 = 1 << 20;
const COLUMNS: u32 = 1 << 14;

/// What the sheets of one workbook may still expand to, in bytes.
pub(super) struct Room(usize);

impl Room {
    pub(super) fn new() -> Self {
        Self(Limit::BYTES)
    }

    /// Uses up `bytes`, or refuses the workbook if there are not so many left.
    pub(super) fn take(&mut self, bytes: usize) -> Result<()> {
        self.0 = self.0.checked_sub(bytes).ok_or(Cause::PastLimit(Limit::Workbook))?;
        Ok(())
    }
}

pub(super) fn unreadable(error: impl std::fmt::Display) -> Error {
    Cause::BadWorkbook(error.to_string()).into()
}

pub(super) struct SheetBuilder<'a> {
    room: &'a mut Room,
    texts: Labels,
    /// The place of each text in `texts`.
    text_places: HashMap<String, u32>,
    cells: Vec<Stored>,
    /// The places in `cells` of formulas whose value is 0.
    zero_formulas: Vec<usize>,
    /// Whether any formula has another value, which shows that the formulas were calculated.
    calculated: bool,
}

impl<'a> SheetBuilder<'a> {
    pub(super) fn new(room: &'a mut Room) -> Self {
        Self {
            room,
            texts: Labels::default(),
            text_places: HashMap::default(),
            cells: Vec::new(),
            zero_formulas: Vec::new(),
            calculated: false,
        }
    }

    /// Adds a cell. They must come in order of row and then column.
    pub(super) fn push(
        &mut self,
        (row, column): (u32, u32),
        value: &DataRef,
        is_formula: bool,
    ) -> Result<()> {
        let (text, holds) = match value {
            DataRef::Empty if is_formula => (NO_VALUE.into(), Holds::Formula),
            value => shown(value),
        };
        let text = without_marks(&text);
        let text = text.trim();
        if text.is_empty() {
            return Ok(());
        }
        let is_in_order =
            self.cells.last().is_none_or(|last| (last.row, last.column) < (row, column));
        if row >= ROWS || column >= COLUMNS || !is_in_order {
            return Err(unreadable("a cell is out of place"));
        }
        // Cells that share a text take no more room here, but each becomes the name of a card.
        self.room.take(size_of::<Stored>() + text.len())?;
        if is_formula && text == "0" {
            self.zero_formulas.push(self.cells.len());
        } else if is_formula && holds != Holds::Formula {
            self.calculated = true;
        }
        let text = self.store_text(text);
        self.cells.push(Stored { row, column, text, holds, merged: false, spans: 0 });
        Ok(())
    }

    /// The place of `text` in `texts`, to which it is added if it is new.
    fn store_text(&mut self, text: &str) -> u32 {
        if let Some(&place) = self.text_places.get(text) {
            return place;
        }
        let place = self.texts.len() as u32;
        self.text_places.insert(text.to_owned(), place);
        self.texts.push(text);
        place
    }

    pub(super) fn finish(
        mut self,
        name: &str,
        hidden: bool,
        merges: &[Dimensions],
    ) -> Result<Sheet> {
        // Libraries that write formulas without calculating them store 0 for every one.
        if !self.calculated && self.zero_formulas.len() > 1 {
            for &index in &self.zero_formulas {
                self.cells[index].holds = Holds::Formula;
            }
        }
        self.fill_down(merges)?;
        Ok(Sheet {
            name: name.to_owned(),
            hidden,
            hidden_rows: Vec::new(),
            texts: self.texts,
            cells: self.cells,
        })
    }

    /// Repeats a merged cell in each row that it reaches into, as when one set's name stands beside
    /// several cards. A row with nothing of its own is only part of a tall row, and a cell merged
    /// sideways is still one cell, so those stay blank.
    fn fill_down(&mut self, merges: &[Dimensions]) -> Result<()> {
        let place = |cell: &Stored| (cell.row, cell.column);
        let mut rows_in_use: Vec<u32> = self.cells.iter().map(|cell| cell.row).collect();
        rows_in_use.dedup();
        let mut repeats = Vec::new();
        for merge in merges {
            let Ok(index) = self.cells.binary_search_by_key(&merge.start, place) else { continue };
            let (first_row, first_column) = merge.start;
            let (last_row, last_column) = merge.end;
            self.cells[index].spans = last_column.saturating_sub(first_column).min(COLUMNS) as u16;
            let top = self.cells[index];

            let start = rows_in_use.partition_point(|&row| row <= first_row);
            let end = rows_in_use.partition_point(|&row| row <= last_row);
            let below = rows_in_use.get(start..end).unwrap_or_default();
            let size = size_of::<Stored>() + self.texts.get(top.text as usize).len();
            self.room.take(below.len().saturating_mul(size))?;
            repeats.extend(below.iter().map(|&row| Stored { row, merged: true, ..top }));
        }
        if !repeats.is_empty() {
            // A value may lie hidden under a merged cell. The one on show sorts first, and is kept.
            self.cells.extend(repeats);
            self.cells.sort_by_key(|cell| (place(cell), !cell.merged));
            self.cells.dedup_by_key(|cell| place(cell));
        }
        Ok(())
    }
}
