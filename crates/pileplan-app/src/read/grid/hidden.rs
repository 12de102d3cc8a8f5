//! The rows that an xlsx or ods file hides, by a filter or by hand. The readers do not report them.
//!
//! The cells were read from the same parts, so one that is missing or damaged counts as hiding nothing.

use std::io::{BufReader, Cursor};
use std::ops::Range;

use foldhash::HashMap;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::cells::Sheet;
use super::ods;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn mark_in_xlsx(archive: &mut Archive, sheets: &mut [Sheet]) {
    // A sheet's name leads to an id, and that to the part which holds its rows.
    let ids = pairs(archive, "xl/workbook.xml", "name", "id");
    let parts = pairs(archive, "xl/_rels/workbook.xml.rels", "Id", "Target");
    for sheet in sheets {
        let Some(part) = ids.get(&sheet.name).and_then(|id| parts.get(id)) else { continue };
        let part = part.strip_prefix('/').map_or_else(|| format!("xl/{part}"), str::to_owned);
        let mut row = 0_usize;
        each_element(archive, &part, |element| {
            if element.local_name().as_ref() == "row" {
                let given = attribute(element, "r").and_then(|number| number.parse().ok());
                row = given.unwrap_or(row.saturating_add(1));
                if matches!(attribute(element, "hidden").as_deref(), Some("1" | "true")) {
                    mark(sheet, row..row.saturating_add(1));
                }
            }
        });
    }
}

pub(super) fn mark_in_ods(archive: &mut Archive, sheets: &mut [Sheet]) {
    let mut sheets = sheets.iter_mut();
    let mut sheet = None;
    let mut next_row = 1_usize;
    each_element(archive, ods::CONTENT, |element| match element.name().as_ref() {
        "table:table" => {
            sheet = sheets.next();
            next_row = 1;
        }
        "table:table-row" => {
            let first = next_row;
            next_row = first.saturating_add(ods::count(element, "table:number-rows-repeated"));
            let is_hidden = attribute(element, "visibility").is_some_and(|how| how != "visible");
            if is_hidden && let Some(sheet) = &mut sheet {
                mark(sheet, first..next_row);
            }
        }
        _ => {}
    });
}

/// Records those of these rows, counted from 1, that have something in them.
fn mark(sheet: &mut Sheet, rows: Range<usize>) {
    let start = sheet.cells.partition_point(|cell| cell.row as usize + 1 < rows.start);
    let numbers = sheet.cells[start..].iter().map(|cell| cell.row as usize + 1);
    sheet.hidden_rows.extend(numbers.take_while(|number| rows.contains(number)));
}

/// The attribute `value` of each element in a part, by its attribute `key`.
fn pairs(archive: &mut Archive, part: &str, key: &str, value: &str) -> HashMap<String, String> {
    let mut pairs = HashMap::default();
    each_element(archive, part, |element| {
        pairs.extend(attribute(element, key).zip(attribute(element, value)));
    });
    pairs
}

fn each_element(archive: &mut Archive, part: &str, mut visit: impl FnMut(&BytesStart)) {
    let Ok(content) = archive.by_name(part) else { return };
    let mut reader = Reader::from_reader(BufReader::new(content));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(element) | Event::Empty(element)) => visit(&element),
            Ok(Event::Eof) | Err(_) => return,
            Ok(_) => {}
        }
    }
}

/// The attribute of this name, with any prefix.
fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found =
        element.attributes().flatten().find(|each| each.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}
