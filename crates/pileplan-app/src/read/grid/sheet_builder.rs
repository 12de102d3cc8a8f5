//! Gathers a workbook's cells into a [`Sheet`], with the values that a spreadsheet would show.

use std::borrow::Cow;

use calamine::{Data, DataRef, Dimensions, ExcelDateTime};
use foldhash::HashMap;

use super::cells::{Holds, NO_VALUE, Sheet, Stored};
use crate::cards::labels::Labels;
use crate::cards::words::without_marks;
use crate::message::{Cause, Error, Limit, Result};

/// The size of a sheet in Excel.
const ROWS: u32 = 1 << 20;
const COLUMNS: u32 = 1 << 14;
/// Spreadsheets show and compare this many digits; those beyond are the noise of their arithmetic.
const DIGITS: usize = 15;
/// The serial number of the last day of the year 9999.
const LAST_DAY: f64 = 2_958_465.0;
const MILLISECONDS_A_DAY: f64 = 86_400_000.0;

/// What the sheets of one workbook may still expand to, in bytes.
pub(super) struct Room(usize);

impl Room {
    pub(super) fn new() -> Self {
        Self(Limit::BYTES)
    }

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
    known: HashMap<String, u32>,
    cells: Vec<Stored>,
    /// The places in `cells` of formulas whose value is 0, and whether any has another value.
    zero_formulas: Vec<usize>,
    calculated: bool,
}

impl<'a> SheetBuilder<'a> {
    pub(super) fn new(room: &'a mut Room) -> Self {
        Self {
            room,
            texts: Labels::default(),
            known: HashMap::default(),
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
        let text = self.known.get(text).copied().unwrap_or_else(|| {
            self.known.insert(text.to_owned(), self.texts.len() as u32);
            self.texts.push(text);
            self.texts.len() as u32 - 1
        });
        self.cells.push(Stored { row, column, text, holds, merged: false, spans: 0 });
        Ok(())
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
        Ok(Sheet { name: name.to_owned(), hidden, texts: self.texts, cells: self.cells })
    }

    /// Repeats a merged cell in each row that it reaches into. A row with nothing of its own is
    /// only part of a tall row, and a cell merged sideways is still one cell, so those stay blank.
    fn fill_down(&mut self, merges: &[Dimensions]) -> Result<()> {
        let place = |cell: &Stored| (cell.row, cell.column);
        let mut rows: Vec<u32> = self.cells.iter().map(|cell| cell.row).collect();
        rows.dedup();
        let mut repeats = Vec::new();
        for merge in merges {
            let Ok(index) = self.cells.binary_search_by_key(&merge.start, place) else { continue };
            self.cells[index].spans = merge.end.1.saturating_sub(merge.start.1).min(COLUMNS) as u16;
            let top = self.cells[index];
            let [first, end] =
                [top.row, merge.end.0].map(|last| rows.partition_point(|&row| row <= last));
            let below = rows.get(first..end).unwrap_or_default();
            let size = size_of::<Stored>() + self.texts.get(top.text as usize).len();
            self.room.take(below.len().saturating_mul(size))?;
            repeats.extend(below.iter().map(|&row| Stored { row, merged: true, ..top }));
        }
        if !repeats.is_empty() {
            // A value that lies hidden under a merged cell gives way to the one on show.
            self.cells.extend(repeats);
            self.cells.sort_by_key(|cell| (place(cell), !cell.merged));
            self.cells.dedup_by_key(|cell| place(cell));
        }
        Ok(())
    }
}

/// The readers of xls and ods give owned values.
pub(super) fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::DateTime(time) => DataRef::DateTime(*time),
        Data::DateTimeIso(text) => DataRef::DateTimeIso(text.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

fn shown<'a>(value: &'a DataRef) -> (Cow<'a, str>, Holds) {
    match value {
        DataRef::String(text) | DataRef::DurationIso(text) => (text.into(), Holds::Text),
        DataRef::SharedString(text) => ((*text).into(), Holds::Text),
        DataRef::Int(number) => (number.to_string().into(), Holds::Number),
        DataRef::Float(value) if value.is_finite() => (number(*value).into(), Holds::Number),
        DataRef::Float(_) => ("#NUM!".into(), Holds::Error),
        DataRef::Bool(flag) => (flag.to_string().into(), Holds::Text),
        DataRef::DateTimeIso(text) => (text.into(), Holds::Date),
        DataRef::DateTime(time) => {
            let (text, holds) = moment(time);
            (text.into(), holds)
        }
        DataRef::Error(error) => (error.to_string().into(), Holds::Error),
        DataRef::Empty => ("".into(), Holds::Text),
    }
}

/// So that 0.1 + 0.2 is 0.3. A whole number is exact, and keeps every digit.
fn number(value: f64) -> String {
    if value.fract() == 0.0 {
        return value.to_string();
    }
    format!("{value:.*e}", DIGITS - 1).parse().unwrap_or(value).to_string()
}

fn moment(time: &ExcelDateTime) -> (String, Holds) {
    let days = time.as_f64();
    if !(0.0..=LAST_DAY).contains(&days) {
        return (number(days), Holds::Number);
    }
    // A duration or a time of day has no date. As text, with digits by value, it is in order.
    if time.is_duration() || days < 1.0 {
        return (clock((days * MILLISECONDS_A_DAY).round() as u64), Holds::Text);
    }
    let (year, month, day, hour, minute, second, milliseconds) = time.to_ymd_hms_milli();
    let seconds = (u64::from(hour) * 60 + u64::from(minute)) * 60 + u64::from(second);
    let text = match 1000 * seconds + u64::from(milliseconds) {
        0 => format!("{year}-{month:02}-{day:02}"),
        time => format!("{year}-{month:02}-{day:02} {}", clock(time)),
    };
    (text, Holds::Date)
}

fn clock(milliseconds: u64) -> String {
    let seconds = milliseconds / 1000;
    let time = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    match milliseconds % 1000 {
        0 => time,
        fraction => format!("{time}.{fraction:03}"),
    }
}
