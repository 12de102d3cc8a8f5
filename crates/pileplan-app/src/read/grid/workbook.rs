//! The sheets of an xlsx, ods or xls workbook.

use std::io::{self, BufReader, Cursor, Read};

use calamine::{Dimensions, Ods, Reader, SheetVisible, Xls, XlsError, XlsOptions, Xlsx, XlsxError};
use zip::ZipArchive;

use super::cells::Sheet;
use super::contain::contained;
use super::sheet_builder::{Room, SheetBuilder, unreadable};
use super::shown::borrowed;
use super::{hidden, ods};
use crate::message::{Cause, Limit, Result};

/// The xls reader makes dense grids, so it gets a limit in cells: 65,536 rows of 64 columns.
const XLS_CELLS: usize = 1 << 22;

/// How an xlsx or ods file starts: as a zip archive.
const ZIP_START: &[u8] = b"PK\x03\x04";
const XLS_START: &[u8] = b"\xd0\xcf\x11\xe0";
/// A part that shows a zip archive to be something else than a workbook that we read.
const OTHER_ARCHIVES: [(&str, Cause); 4] = [
    ("xl/workbook.bin", Cause::BinaryWorkbook),
    ("encrypted-package", Cause::LockedWorkbook),
    ("word/document.xml", Cause::NoList("a Word document")),
    ("Index/Document.iwa", Cause::NoList("in a format of Apple's own")),
];

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_START) || bytes.starts_with(XLS_START)
}

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    if bytes.len() > Limit::BYTES {
        return Err(Cause::PastLimit(Limit::Input).into());
    }
    if bytes.starts_with(XLS_START) {
        return xls(bytes);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    for (part, cause) in OTHER_ARCHIVES {
        if archive.index_for_name(part).is_some() {
            return Err(cause.into());
        }
    }
    check_size(&mut archive)?;
    if archive.index_for_name(ods::CONTENT).is_none() {
        let mut sheets = xlsx(bytes)?;
        hidden::mark_in_xlsx(&mut archive, &mut sheets);
        return Ok(sheets);
    }
    if ods::is_locked(&mut archive) {
        return Err(Cause::LockedWorkbook.into());
    }
    let content = BufReader::new(archive.by_name(ods::CONTENT).map_err(unreadable)?);
    let outlines = ods::outlines(content, &mut Room::new())?.into_iter();
    let (merges, hidden): (Vec<_>, Vec<_>) =
        outlines.map(|one| (one.merges, one.hidden_rows)).unzip();
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = dense(&mut workbook, &merges)?;
    for (sheet, rows) in sheets.iter_mut().zip(hidden) {
        sheet.hidden_rows = rows;
    }
    Ok(sheets)
}

/// Refuses a workbook that says it expands past the limit, or that expands past what it says.
fn check_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<()> {
    let mut total = 0_u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(unreadable)?.size());
    }
    if total > Limit::BYTES as u64 {
        return Err(Cause::PastLimit(Limit::Workbook).into());
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let size = part.size();
        let expanded = io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(unreadable)?;
        if expanded > size {
            return Err(unreadable("a part is larger than it claims"));
        }
    }
    Ok(())
}

fn xlsx(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = Vec::new();
    let mut room = Room::new();
    for about in workbook.sheets_metadata().to_vec() {
        let mut sheet = SheetBuilder::new(&mut room);
        let mut cells = match workbook.worksheet_cells_reader(&about.name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            cells => cells.map_err(unreadable)?,
        };
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(unreadable)? {
            sheet.push(cell.pos, &cell.value, cell.formula.is_some())?;
        }
        drop(cells);
        let merges = workbook.merge_cells_by_sheet_name(&about.name).map_err(unreadable)?;
        let hidden = about.visible != SheetVisible::Visible;
        sheets.push(sheet.finish(&about.name, hidden, &merges)?);
    }
    Ok(sheets)
}

fn xls(bytes: &[u8]) -> Result<Vec<Sheet>> {
    if is_locked_xlsx(bytes) {
        return Err(Cause::LockedWorkbook.into());
    }
    let mut options = XlsOptions::default();
    options.max_cells = XLS_CELLS;
    // The xls reader panics on a record that is shorter than its kind should be.
    let Some(opened) = contained(|| Xls::new_with_options(Cursor::new(bytes), options)) else {
        return Err(unreadable("a record is damaged"));
    };
    let mut workbook = opened.map_err(|error| match error {
        XlsError::Password => Cause::LockedWorkbook.into(),
        XlsError::CellLimitExceeded { .. } => Cause::PastLimit(Limit::XlsCells(XLS_CELLS)).into(),
        error => unreadable(error),
    })?;
    let mut merges = Vec::new();
    for name in workbook.sheet_names() {
        merges.push(workbook.merge_cells_by_sheet_name(&name).unwrap_or_default());
    }
    dense(&mut workbook, &merges)
}

/// An xlsx file with a password is wrapped in the container of an xls file, with a stream of this name.
fn is_locked_xlsx(bytes: &[u8]) -> bool {
    let name: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    memchr::memmem::find(bytes, &name).is_some()
}

/// The sheets of the xls or ods reader, which holds full grids. `merges` has their merged cells.
fn dense<'a, R>(workbook: &mut R, merges: &[Vec<Dimensions>]) -> Result<Vec<Sheet>>
where
    R: Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>,
{
    let mut sheets = Vec::new();
    let mut room = Room::new();
    for (index, about) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        let values = workbook.worksheet_range(&about.name).map_err(unreadable)?;
        let formulas = workbook.worksheet_formula(&about.name).map_err(unreadable)?;
        let (top, left) = values.start().unwrap_or_default();
        let mut sheet = SheetBuilder::new(&mut room);
        // In ods, a formula that gives "" is stored with no value. So it is a blank here.
        for (row, column, value) in values.used_cells() {
            let place = (top + row as u32, left + column as u32);
            let is_formula = formulas.get_value(place).is_some_and(|formula| !formula.is_empty());
            sheet.push(place, &borrowed(value), is_formula)?;
        }
        let merges = merges.get(index).map_or(&[][..], Vec::as_slice);
        let hidden = about.visible != SheetVisible::Visible;
        sheets.push(sheet.finish(&about.name, hidden, merges)?);
    }
    Ok(sheets)
}
