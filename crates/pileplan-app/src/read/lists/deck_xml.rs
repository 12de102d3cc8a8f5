//! Deck files in XML: MTGO's .dek and Cockatrice's .cod.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::entry::{Entries, Entry, Printings};
use crate::cards::words::line_at;
use crate::message::{Cause, Error, Place, Result, at};
use crate::options::Options;
use crate::read::rows::Rows;

/// The names of the elements and attributes in one app's files.
struct Dialect {
    form: &'static str,
    root: &'static str,
    card: &'static str,
    quantity: &'static str,
    name: &'static str,
}

const DIALECTS: [Dialect; 2] = [
    Dialect {
        form: "an MTGO deck",
        root: "Deck",
        card: "Cards",
        quantity: "Quantity",
        name: "Name",
    },
    Dialect {
        form: "a Cockatrice deck",
        root: "cockatrice_deck",
        card: "card",
        quantity: "number",
        name: "name",
    },
];

pub fn read(text: &str, options: &Options) -> Result<Rows> {
    let mut printings = Printings::default();
    each_card(text, &mut |_, entry| {
        printings.see(entry);
        Ok(())
    })?;
    let mut entries = Entries::new(&printings, options)?;
    let dialect = each_card(text, &mut |line, entry| entries.push(line, entry))?;
    Ok(entries.finish(dialect.form))
}

/// Visits each card with its line, and returns the file's dialect.
fn each_card(
    text: &str,
    visit: &mut dyn FnMut(usize, &Entry) -> Result<()>,
) -> Result<&'static Dialect> {
    let foreign = || Error::new(Cause::Foreign("XML or HTML, and not an MTGO or Cockatrice deck"));
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut dialect, mut zone, mut depth) = (None, String::new(), 0);
    let (mut line, mut counted) = (1, 0);
    loop {
        let start = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += line_at(&text.as_bytes()[counted..], start - counted) - 1;
        counted = start;
        let broken = |fault: String| Error::new(Cause::BadXml(fault)).at(Place::Line(line));
        match (reader.read_event(), dialect) {
            (Ok(Event::Start(element)), None) => {
                let root = element.local_name();
                dialect = Some(
                    DIALECTS
                        .iter()
                        .find(|dialect| dialect.root == root.as_ref())
                        .ok_or_else(foreign)?,
                );
                depth += 1;
            }
            (Ok(Event::Start(element)), Some(dialect)) => {
                depth += 1;
                if element.local_name().as_ref() == "zone" {
                    zone = attribute(&element, "name").map_err(at(Place::Line(line)))?.into_owned();
                } else if element.local_name().as_ref() == dialect.card {
                    let [quantity, name, set, number, side] = [
                        dialect.quantity,
                        dialect.name,
                        "setShortName",
                        "collectorNumber",
                        "Sideboard",
                    ]
                    .map(|name| attribute(&element, name).map_err(at(Place::Line(line))));
                    let (quantity, name, set, number) = (&quantity?, &name?, &set?, &number?);
                    if name.trim().is_empty() {
                        return Err(broken("a card has no name".to_owned()));
                    }
                    let section = match side?.to_lowercase().as_str() {
                        "true" => "side",
                        "false" => "main",
                        _ => &zone,
                    };
                    visit(
                        line,
                        &Entry { quantity, name, set, number, section, ..Entry::default() },
                    )?;
                }
            }
            (Ok(Event::End(_)), _) => depth -= 1,
            (Ok(Event::Eof), Some(dialect)) if depth == 0 => return Ok(dialect),
            (Ok(Event::Eof), Some(_)) => return Err(broken("the file is cut short".to_owned())),
            (Ok(Event::Eof) | Err(_), None) => return Err(foreign()),
            (Err(error), Some(_)) => return Err(broken(error.to_string())),
            (Ok(_), _) => {}
        }
    }
}

/// Empty if the element has no such attribute.
fn attribute<'a>(element: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    let broken = |error: &dyn std::fmt::Display| Error::new(Cause::BadXml(error.to_string()));
    match element.try_get_attribute(name).map_err(|error| broken(&error))? {
        Some(found) => {
            found.normalized_value(XmlVersion::default()).map_err(|error| broken(&error))
        }
        None => Ok("".into()),
    }
}
