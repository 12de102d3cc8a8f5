//! An xlsx workbook's first sheet with anything in it, written out as CSV.
//!
//! Cells are streamed, since one cell in a far corner would make a dense grid enormous.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetVisible, Xlsx};

use crate::message::{Cause, Error, Limit, Note, Remark, Result};

/// The size of a sheet in Excel.
const ROWS: u32 = 1 << 20;
const COLUMNS: u32 = 1 << 14;

/// The text, with one line to each row, and a note if other sheets were left unread.
pub fn sheet_as_csv(bytes: &[u8]) -> Result<(String, Option<Note>)> {
    check_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let visible =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    for name in &names {
        // A few far cells can stand for gigabytes of commas, so the text is measured first.
        let mut size = 0;
        sheet(&mut workbook, name, |[breaks, commas], value| {
            size += breaks + commas + value.len();
            if size > Limit::BYTES { Err(too_wide()) } else { Ok(()) }
        })?;
        let mut text = String::new();
        sheet(&mut workbook, name, |[breaks, commas], value| {
            text.extend(std::iter::repeat_n('\n', breaks).chain(std::iter::repeat_n(',', commas)));
            text.extend(["\"", &value.replace('"', "\"\"").replace(['\r', '\n', '\0'], " "), "\""]);
            Ok(())
        })?;
        if !text.is_empty() {
            let note = (names.len() > 1).then(|| Note::new(Remark::OneSheetOfMany(name.clone())));
            return Ok((text, note));
        }
    }
    Ok((String::new(), None))
}

fn unreadable(error: impl std::fmt::Display) -> Error {
    Cause::BadWorkbook(error.to_string()).into()
}

fn too_wide() -> Error {
    Cause::PastLimit(Limit::Workbook).into()
}

/// Refuses a workbook that says it expands past the limit, or that expands past what it says.
fn check_size(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut total = 0_u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(unreadable)?.size());
    }
    if total > Limit::BYTES as u64 {
        return Err(too_wide());
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(unreadable)? > size {
            return Err(unreadable("a part is larger than it claims"));
        }
    }
    Ok(())
}

/// Passes on each cell, after the line breaks and commas that lead to it.
fn sheet(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    mut take: impl FnMut([usize; 2], &str) -> Result<()>,
) -> Result<()> {
    let mut cells = match workbook.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        cells => cells.map_err(unreadable)?,
    };
    let mut last = None;
    while let Some(cell) = cells.next_cell().map_err(unreadable)? {
        let (value, (row, column)) = (cell_text(cell.get_value()), cell.get_position());
        if value.is_empty() {
            continue;
        }
        if row >= ROWS || column >= COLUMNS || last >= Some((row, column)) {
            return Err(unreadable("a cell is out of place"));
        }
        let (last_row, last_column) = last.replace((row, column)).unwrap_or_default();
        let commas = if row == last_row { column - last_column } else { column };
        take([(row - last_row) as usize, commas as usize], &value)?;
    }
    Ok(())
}

fn cell_text<'a>(value: &'a DataRef) -> Cow<'a, str> {
    match value {
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.into()
        }
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => {
            // A fourth decimal keeps 1.234 from being taken for a thousand and more.
            let text = number.to_string();
            if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
                text + "0"
            } else {
                text
            }
            .into()
        }
        DataRef::Bool(flag) => flag.to_string().into(),
        DataRef::DateTime(time) if time.is_duration() || !(0.0..3e6).contains(&time.as_f64()) => {
            time.as_f64().to_string().into()
        }
        DataRef::DateTime(time) => match time.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}").into(),
            (year, month, day, hour, minute, second, _) => {
                format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}").into()
            }
        },
        DataRef::Error(error) => error.to_string().into(),
        DataRef::Empty => "".into(),
    }
}
