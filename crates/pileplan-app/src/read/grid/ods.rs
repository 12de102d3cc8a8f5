//! What the ods reader leaves to us: the merged cells, and how large its dense grids would be.

use std::io::BufRead;

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::sheet_builder::{Room, unreadable};
use crate::message::Result;

/// The reader's value and formula for each cell, blank or not, in each of its two copies.
const BYTES_A_CELL: usize = 2 * (size_of::<calamine::Data>() + size_of::<String>());

#[derive(Default)]
struct Outline {
    merges: Vec<Dimensions>,
    /// The row and the cell that are open, and how often each repeats.
    row: usize,
    rows_alike: usize,
    column: usize,
    columns_alike: usize,
    /// The columns, and the cells, of the smallest grid that holds everything so far.
    width: usize,
    area: usize,
}

/// The merged cells of each sheet in `content`, unless the sheets would not fit in `room`.
pub(super) fn merged_cells(content: impl BufRead, room: &mut Room) -> Result<Vec<Vec<Dimensions>>> {
    let (mut reader, mut buffer) = (Reader::from_reader(content), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut outline) = (Vec::new(), Outline::default());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(element) => outline.open(&element, room)?,
            Event::Text(text) if !text.trim_ascii().is_empty() => outline.fill(text.len(), room)?,
            Event::GeneralRef(_) => outline.fill(1, room)?,
            Event::End(element) => match element.name().as_ref() {
                "table:table" => sheets.push(std::mem::take(&mut outline).merges),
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
    fn open(&mut self, element: &BytesStart, room: &mut Room) -> Result<()> {
        let times = |name: &str| {
            let found = element.try_get_attribute(name).ok().flatten();
            found.and_then(|attribute| attribute.value.parse().ok()).unwrap_or(1_usize)
        };
        match element.name().as_ref() {
            "table:table-row" => {
                (self.column, self.rows_alike) = (0, times("table:number-rows-repeated"));
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns_alike = times("table:number-columns-repeated");
                let last = |first: usize, name| first.saturating_add(times(name).max(1) - 1) as u32;
                let start = (self.row as u32, self.column as u32);
                let end = (
                    last(self.row, "table:number-rows-spanned"),
                    last(self.column, "table:number-columns-spanned"),
                );
                if end != start {
                    self.merges.push(Dimensions::new(start, end));
                }
                for attribute in element.attributes().flatten() {
                    let name = attribute.key.as_ref();
                    if name.starts_with("office:") || name == "table:formula" {
                        self.fill(attribute.value.len(), room)?;
                    }
                }
            }
            "text:s" => self.fill(times("text:c"), room)?,
            _ => {}
        }
        Ok(())
    }

    /// Counts `bytes` of content in the open cell, and all the blank cells that lead up to it.
    fn fill(&mut self, bytes: usize, room: &mut Room) -> Result<()> {
        if self.columns_alike == 0 {
            return Ok(());
        }
        room.take(bytes.saturating_mul(self.columns_alike).saturating_mul(self.rows_alike.max(1)))?;
        self.width = self.width.max(self.column.saturating_add(self.columns_alike));
        let area =
            self.width.saturating_mul(self.row.saturating_add(self.rows_alike)).max(self.area);
        room.take((area - self.area).saturating_mul(BYTES_A_CELL))?;
        self.area = area;
        Ok(())
    }
}
