//! A deck list or a deck file as a grid, so that it is read as a spreadsheet is.

use std::borrow::Cow;
use std::ops::ControlFlow;

use super::deck_line::{self, Style};
use super::deck_xml;
use super::printing::Entry;
use crate::cards::words::{numbered_lines, without_marks};
use crate::message::{Cause, Error, Place, Result};
use crate::options::RowSet;
use crate::read::grid::cells::{Grid, Row};

/// By these the user can name the parts of an [`Entry`].
pub const HEADINGS: [&str; 7] =
    ["Quantity", "Name", "Set", "Number", "Section", "Finish", "Category"];
/// A section's label is repeated for each of its cards, so it is cut to this many bytes.
const LONGEST_SECTION: usize = 100;

pub struct DeckList<'a> {
    text: Cow<'a, str>,
    style: Style,
    /// The lines that are cards. Any other is the label of the section below it.
    rows: &'a RowSet,
}

impl<'a> DeckList<'a> {
    pub fn new(text: &'a str, style: Style, rows: &'a RowSet) -> Self {
        Self { text: normalized(text), style, rows }
    }

    /// MTGO has no labels, and starts the sideboard after the only blank line. This is that line.
    fn only_gap(&self) -> Option<usize> {
        let numbers = || numbered_lines(&self.text).map(|(number, _)| number);
        let mut gaps = numbers().zip(numbers().skip(1)).filter(|(line, next)| *next > line + 1);
        let (line, _) = gaps.next()?;
        (gaps.next().is_none() && numbers().all(|line| self.rows.contains(line)))
            .then_some(line + 1)
    }

    pub fn entry<'b>(&self, line: &'b str) -> Result<Entry<'b>> {
        if self.style.has_passcodes {
            let name =
                deck_line::passcode(line).ok_or_else(|| Cause::NoPasscode(line.to_owned()))?;
            return Ok(Entry { name, ..Entry::default() });
        }
        let entry = deck_line::entry(line, self.style);
        // A wide gap in a name, and then another quantity and name.
        let beside =
            entry.name.split("  ").skip(1).filter_map(|part| deck_line::count_first(part.trim()));
        if beside.into_iter().any(|counted| counted.text.starts_with(char::is_alphabetic)) {
            return Err(Cause::SideBySide(line.to_owned()).into());
        }
        Ok(entry)
    }
}

impl Grid for DeckList<'_> {
    fn each_row(&self, visit: &mut dyn FnMut(&Row) -> Result<ControlFlow<()>>) -> Result<()> {
        let mut visit_entry = |line, entry: &Entry| {
            let Entry { quantity, name, set, number, section, finish, category } = *entry;
            let section = &section[..section.floor_char_boundary(LONGEST_SECTION)];
            let name = without_marks(name);
            visit(&Row::of(line, &[quantity, &name, set, number, section, finish, category]))
        };
        if deck_xml::is_xml(&self.text) {
            return deck_xml::each_card(&self.text, &mut |line, entry| {
                visit_entry(line, entry).map(drop)
            });
        }
        let gap = self.only_gap();
        let mut section = "";
        for (number, line) in numbered_lines(&self.text) {
            if let Some(gap) = gap {
                section = if number < gap { "Main" } else { "Sideboard" };
            }
            let mut entry = Entry { name: line, ..Entry::default() };
            if self.rows.contains(number) {
                entry = self.entry(line).map_err(|error: Error| error.at(Place::Line(number)))?;
                entry.section = if entry.section.is_empty() { section } else { entry.section };
            } else if deck_line::counted(line, self.style).is_none() {
                (section, _) = deck_line::label(line);
            }
            if visit_entry(number, &entry)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}

/// The text with plain spaces and digits. Web pages and tables put all kinds of spaces between the
/// parts of a line, and Japanese has digits of its own.
pub fn normalized(text: &str) -> Cow<'_, str> {
    let plain = |letter: char| match letter {
        '０'..='９' => {
            char::from_digit(u32::from(letter) - u32::from('０'), 10).unwrap_or(letter)
        }
        _ if letter.is_whitespace() && letter != '\n' => ' ',
        _ => letter,
    };
    if text.chars().all(|letter| plain(letter) == letter) {
        text.into()
    } else {
        text.chars().map(plain).collect()
    }
}
