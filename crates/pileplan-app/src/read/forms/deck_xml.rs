//! Deck files in XML: MTGO's .dek and Cockatrice's .cod.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::printing::Entry;
use crate::cards::words::line_at;
use crate::message::{Cause, Error, Place, Result, at};

/// The first element of each app's files.
const ROOTS: [&str; 2] = ["Deck", "cockatrice_deck"];

/// Whether the text is XML or HTML, rather than names that begin with an angle bracket.
pub fn is_xml(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('<') else { return false };
    let opens_tag = rest.starts_with(char::is_alphabetic);
    rest.starts_with(['?', '!']) || (opens_tag && (rest.contains("</") || rest.contains("/>")))
}

/// Visits each card with its line.
pub fn each_card(text: &str, visit: &mut dyn FnMut(usize, &Entry) -> Result<()>) -> Result<()> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut depth, mut line) = (0, 1);
    // Cockatrice's name for the section that the cards are in.
    let mut zone = String::new();
    loop {
        let start = reader.buffer_position() as usize;
        match reader.read_event().map_err(bad_xml).map_err(at(Place::Line(line)))? {
            Event::Start(element) => {
                let place = at(Place::Line(line));
                match element.local_name().as_ref() {
                    root if depth == 0 && !ROOTS.contains(&root) => {
                        let what = "XML or HTML, and not an MTGO or Cockatrice deck";
                        return Err(Cause::Foreign(what).into());
                    }
                    "zone" => zone = attribute(&element, &["name"]).map_err(place)?,
                    "Cards" | "card" => {
                        card(&element, &zone, |entry| visit(line, entry)).map_err(place)?;
                    }
                    _ => {}
                }
                depth += 1;
            }
            Event::End(_) => depth -= 1,
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(bad_xml("the file is cut short").at(Place::Line(line))),
            _ => {}
        }
        let length = reader.buffer_position() as usize - start;
        line += line_at(&text.as_bytes()[start..], length) - 1;
    }
}

fn card(element: &BytesStart, zone: &str, visit: impl FnOnce(&Entry) -> Result<()>) -> Result<()> {
    let quantity = &attribute(element, &["Quantity", "number"])?;
    let name = &attribute(element, &["Name", "name"])?;
    let set = &attribute(element, &["setShortName"])?;
    let number = &attribute(element, &["collectorNumber"])?;
    let section = match attribute(element, &["Sideboard"])?.to_lowercase().as_str() {
        "true" => "side",
        "false" => "main",
        _ => zone,
    };
    if name.trim().is_empty() {
        return Err(bad_xml("a card has no name"));
    }
    visit(&Entry { quantity, name, set, number, section, ..Entry::default() })
}

/// By whichever of its `names` this app gives it. It is empty if the element lacks it.
fn attribute(element: &BytesStart, names: &[&str]) -> Result<String> {
    for name in names {
        if let Some(found) = element.try_get_attribute(name).map_err(bad_xml)? {
            return Ok(found.normalized_value(XmlVersion::default()).map_err(bad_xml)?.into());
        }
    }
    Ok(String::new())
}

fn bad_xml(fault: impl std::fmt::Display) -> Error {
    Cause::BadXml(fault.to_string()).into()
}
