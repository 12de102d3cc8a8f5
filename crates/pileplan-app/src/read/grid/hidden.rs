//! The rows that an xlsx file hides, by a filter or by hand. Its reader does not report them.
//!
//! The cells were read from the same parts, so one that is missing or damaged counts as hiding nothing.

use std::io::{BufReader, Cursor};

use foldhash::HashMap;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::cells::Sheet;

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
                    sheet.hidden_rows.push(row..row.saturating_add(1));
                }
            }
        });
    }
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
