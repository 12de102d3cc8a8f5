//! The sheets of an xlsx, ods or xls workbook.

use std::io::{self, BufReader, Cursor, Read};

use calamine::{
    Data, Dimensions, Ods, OdsError, Range, Reader, SheetVisible, Xls, XlsError, XlsOptions, Xlsx,
    XlsxError,
};
use zip::ZipArchive;

use super::cells::Sheet;
use super::contain::contained;
use super::sheet_builder::{Room, SheetBuilder, unreadable};
use super::shown::borrowed;
use super::{hidden, ods};
use crate::message::{Cause, Limit, Result};

/// The xls reader makes dense grids, so it gets a limit in cells: 65,536 rows of 64 columns.
const XLS_CELLS: usize = 1 << 22;

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let is_zip = bytes.starts_with(b"PK");
    if !is_zip {
        return xls(bytes);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    check_size(&mut archive)?;
    if archive.index_for_name(ods::CONTENT).is_none() {
        let mut sheets = xlsx(bytes)?;
        hidden::mark_in_xlsx(&mut archive, &mut sheets);
        return Ok(sheets);
    }
    let content = BufReader::new(archive.by_name(ods::CONTENT).map_err(unreadable)?);
    let merges = ods::merged_cells(content, &mut Room::new())?;
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
        OdsError::Password => Cause::LockedWorkbook.into(),
        error => unreadable(error),
    })?;
    let mut sheets = dense(&mut workbook, &merges)?;
    hidden::mark_in_ods(&mut archive, &mut sheets);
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
    let mut options = XlsOptions::default();
    options.max_cells = XLS_CELLS;
    // The xls reader panics on a record that is shorter than its kind should be.
    let Some(opened) = contained(|| Xls::new_with_options(Cursor::new(bytes), options)) else {
        return Err(unreadable("a record is damaged"));
    };
    let mut workbook = opened.map_err(|error| match error {
        XlsError::Password => Cause::LockedWorkbook.into(),
        XlsError::CellLimitExceeded { .. } => Cause::PastLimit(Limit::XlsCells(XLS_CELLS)).into(),
        _ if is_locked_xlsx(bytes) => Cause::LockedWorkbook.into(),
        error => unreadable(error),
    })?;
    let mut merges = Vec::new();
    for name in workbook.sheet_names() {
        merges.push(workbook.merge_cells_by_sheet_name(&name).unwrap_or_default());
    }
    dense(&mut workbook, &merges)
}

/// An xlsx file with a password is wrapped in the container of an xls file, and so starts like one.
fn is_locked_xlsx(bytes: &[u8]) -> bool {
    matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password))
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
        let mut places: Vec<(u32, u32)> = used(&values).chain(used(&formulas)).collect();
        places.sort_unstable();
        places.dedup();
        let mut sheet = SheetBuilder::new(&mut room);
        for place in places {
            let is_formula = formulas.get_value(place).is_some_and(|formula| !formula.is_empty());
            let value = values.get_value(place).unwrap_or(&Data::Empty);
            sheet.push(place, &borrowed(value), is_formula)?;
        }
        let merges = merges.get(index).map_or(&[][..], Vec::as_slice);
        let hidden = about.visible != SheetVisible::Visible;
        sheets.push(sheet.finish(&about.name, hidden, merges)?);
    }
    Ok(sheets)
}

/// The row and column of each cell that is in use.
fn used<T: calamine::CellType>(range: &Range<T>) -> impl Iterator<Item = (u32, u32)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, _)| (top + row as u32, left + column as u32))
}
