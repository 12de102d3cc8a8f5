//! Deck files in XML: MTGO's .dek and Cockatrice's .cod.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::printing::Entry;
use crate::cards::words::line_at;
use crate::message::{Cause, Error, Place, Result, at};

/// The names of the elements and attributes in one app's files.
struct Dialect {
    root: &'static str,
    card: &'static str,
    quantity: &'static str,
    name: &'static str,
}

const DIALECTS: [Dialect; 2] = [
    Dialect { root: "Deck", card: "Cards", quantity: "Quantity", name: "Name" },
    Dialect { root: "cockatrice_deck", card: "card", quantity: "number", name: "name" },
];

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
    let dialect = open_root(&mut reader)?;
    let mut depth = 1;
    // Cockatrice's name for the section that the cards are in.
    let mut zone = String::new();
    // The line of the next event, for which line ends have been counted up to this byte.
    let mut line = 1;
    let mut counted_to = 0;
    loop {
        let start = (reader.buffer_position() as usize).clamp(counted_to, text.len());
        let line_ends = line_at(&text.as_bytes()[counted_to..], start - counted_to) - 1;
        line += line_ends;
        counted_to = start;

        let place = Place::Line(line);
        match reader.read_event() {
            Ok(Event::Start(element)) => {
                depth += 1;
                if element.local_name().as_ref() == "zone" {
                    zone = attribute(&element, "name").map_err(at(place))?.into_owned();
                } else if element.local_name().as_ref() == dialect.card {
                    let card = Card::read(&element, dialect).map_err(at(place))?;
                    visit(line, &card.entry(&zone))?;
                }
            }
            Ok(Event::End(_)) => depth -= 1,
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) => return Err(bad_xml("the file is cut short").at(place)),
            Ok(_) => {}
            Err(error) => return Err(bad_xml(error).at(place)),
        }
    }
}

/// Reads up to the first element, whose name tells the dialect.
fn open_root(reader: &mut Reader<&[u8]>) -> Result<&'static Dialect> {
    let foreign = || Error::new(Cause::Foreign("XML or HTML, and not an MTGO or Cockatrice deck"));
    loop {
        match reader.read_event() {
            Ok(Event::Start(root)) => {
                let name = root.local_name();
                let dialect = DIALECTS.iter().find(|dialect| dialect.root == name.as_ref());
                return dialect.ok_or_else(foreign);
            }
            Ok(Event::Eof) | Err(_) => return Err(foreign()),
            Ok(_) => {}
        }
    }
}

/// The attributes of a card's element. Those that it lacks are empty.
struct Card<'a> {
    quantity: Cow<'a, str>,
    name: Cow<'a, str>,
    set: Cow<'a, str>,
    number: Cow<'a, str>,
    /// MTGO's `true` or `false`.
    sideboard: Cow<'a, str>,
}

impl<'a> Card<'a> {
    fn read(element: &'a BytesStart, dialect: &Dialect) -> Result<Self> {
        let quantity = attribute(element, dialect.quantity)?;
        let name = attribute(element, dialect.name)?;
        let set = attribute(element, "setShortName")?;
        let number = attribute(element, "collectorNumber")?;
        if name.trim().is_empty() {
            return Err(bad_xml("a card has no name"));
        }
        let sideboard = attribute(element, "Sideboard")?;
        Ok(Self { quantity, name, set, number, sideboard })
    }

    /// `zone` is the section, unless the card names its own.
    fn entry(&'a self, zone: &'a str) -> Entry<'a> {
        let Self { quantity, name, set, number, sideboard } = self;
        let section = match sideboard.to_lowercase().as_str() {
            "true" => "side",
            "false" => "main",
            _ => zone,
        };
        Entry { quantity, name, set, number, section, ..Entry::default() }
    }
}

/// Empty if the element has no such attribute.
fn attribute<'a>(element: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    match element.try_get_attribute(name).map_err(bad_xml)? {
        Some(found) => found.normalized_value(XmlVersion::default()).map_err(bad_xml),
        None => Ok("".into()),
    }
}

fn bad_xml(fault: impl std::fmt::Display) -> Error {
    Cause::BadXml(fault.to_string()).into()
}
