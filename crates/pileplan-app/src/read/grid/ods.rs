//! What the ods reader leaves to us: the merged cells, the hidden rows, and how large its dense grids would be.

use std::io::{self, BufRead, Cursor};
use std::ops::Range;

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::sheet_builder::{Room, unreadable};
use crate::message::Result;

/// Both xlsx and ods are zip archives. Only ods has a part of this name.
pub(super) const CONTENT: &str = "content.xml";
/// The reader's value and formula for each cell, blank or not, in each of its two copies.
const BYTES_A_CELL: usize = 2 * (size_of::<calamine::Data>() + size_of::<String>());

/// What has been seen of one sheet. The file writes a run of equal rows, or of equal cells, only
/// once, with a count. So a small file can stand for an enormous grid.
#[derive(Default)]
pub(super) struct Outline {
    pub(super) merges: Vec<Dimensions>,
    pub(super) hidden_rows: Vec<Range<usize>>,
    /// Where the open row starts, and how many rows it stands for.
    row: usize,
    rows_alike: usize,
    /// Where the open cell starts, and how many columns it stands for: none between two cells.
    column: usize,
    columns_alike: usize,
    /// The columns, and the cells, of the smallest grid that holds everything so far.
    width: usize,
    area: usize,
}

/// Whether it has a password. Its content is then no XML.
pub(super) fn is_locked(archive: &mut ZipArchive<Cursor<&[u8]>>) -> bool {
    let manifest = archive.by_name("META-INF/manifest.xml").map(io::read_to_string);
    matches!(manifest, Ok(Ok(text)) if text.contains("encryption-data"))
}

/// One for each sheet in `content`, unless the sheets would not fit in `room`.
pub(super) fn outlines(content: impl BufRead, room: &mut Room) -> Result<Vec<Outline>> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut sheets = Vec::new();
    let mut outline = Outline::default();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(element) => outline.open(&element, room)?,
            Event::Text(text) if !text.trim_ascii().is_empty() => outline.fill(text.len(), room)?,
            Event::GeneralRef(_) => outline.fill(1, room)?,
            Event::End(element) => match element.name().as_ref() {
                "table:table" => sheets.push(std::mem::take(&mut outline)),
                "table:table-row" => outline.row = outline.row.saturating_add(outline.rows_alike),
                "table:table-cell" | "table:covered-table-cell" => {
                    outline.column = outline.column.saturating_add(outline.columns_alike);
                    outline.columns_alike = 0;
                }
                _ => {}
            },
            Event::Eof => return Ok(sheets),
            _ => {}
        }
    }
}

impl Outline {
    /// Takes in an opening tag.
    fn open(&mut self, element: &BytesStart, room: &mut Room) -> Result<()> {
        match element.name().as_ref() {
            "table:table-row" => {
                self.column = 0;
                self.rows_alike = count(element, "table:number-rows-repeated");
                let visibility = element.try_get_attribute("table:visibility");
                if matches!(visibility, Ok(Some(how)) if how.value != "visible") {
                    let first = self.row.saturating_add(1);
                    self.hidden_rows.push(first..first.saturating_add(self.rows_alike));
                }
            }
            "table:table-cell" | "table:covered-table-cell" => self.open_cell(element, room)?,
            // A run of spaces.
            "text:s" => self.fill(count(element, "text:c"), room)?,
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, cell: &BytesStart, room: &mut Room) -> Result<()> {
        self.columns_alike = count(cell, "table:number-columns-repeated");
        let more_rows = count(cell, "table:number-rows-spanned").saturating_sub(1);
        let more_columns = count(cell, "table:number-columns-spanned").saturating_sub(1);
        let last_row = self.row.saturating_add(more_rows);
        let last_column = self.column.saturating_add(more_columns);
        let start = (self.row as u32, self.column as u32);
        let end = (last_row as u32, last_column as u32);
        if end != start {
            self.merges.push(Dimensions::new(start, end));
        }
        for attribute in cell.attributes().flatten() {
            let name = attribute.key.as_ref();
            let is_content = name.starts_with("office:") || name == "table:formula";
            if is_content {
                self.fill(attribute.value.len(), room)?;
            }
        }
        Ok(())
    }

    /// Takes room for `bytes` of content in the open cell, and for the blank cells before it.
    fn fill(&mut self, bytes: usize, room: &mut Room) -> Result<()> {
        let is_in_cell = self.columns_alike > 0;
        if !is_in_cell {
            return Ok(());
        }
        let copies = self.columns_alike.saturating_mul(self.rows_alike.max(1));
        room.take(bytes.saturating_mul(copies))?;

        self.width = self.width.max(self.column.saturating_add(self.columns_alike));
        let height = self.row.saturating_add(self.rows_alike);
        let area = self.area.max(self.width.saturating_mul(height));
        let new_cells = area - self.area;
        room.take(new_cells.saturating_mul(BYTES_A_CELL))?;
        self.area = area;
        Ok(())
    }
}

/// The number in an attribute, which is 1 if the element does not give it.
fn count(element: &BytesStart, name: &str) -> usize {
    match element.try_get_attribute(name) {
        Ok(Some(attribute)) => attribute.value.parse().unwrap_or(1),
        _ => 1,
    }
}
