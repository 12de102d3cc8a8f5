//! CSV and its relatives as a grid.

use std::borrow::Cow;
use std::io::Read;
use std::ops::ControlFlow;

use csv::StringRecord;

use super::cells::{Grid, Row};
use crate::message::{Cause, Error, Place, Result};

pub struct Delimited<'a> {
    text: Cow<'a, str>,
    separator: u8,
}

impl<'a> Delimited<'a> {
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { text: tighten(text, separator), separator }
    }
}

impl Grid for Delimited<'_> {
    fn each_row(&self, visit: &mut dyn FnMut(&Row) -> Result<ControlFlow<()>>) -> Result<()> {
        // Decoded text has no NUL, so if one does not come out as the last row, a quote swallowed it.
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(self.separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(self.text.as_bytes().chain(&b"\n\0"[..]));
        let mut record = StringRecord::new();
        // The text is in memory and is UTF-8, so reading it cannot fail.
        while reader.read_record(&mut record).unwrap_or(false) && record.as_slice() != "\0" {
            // The reader stands just past this row's line end, if it has one.
            let breaks = record.as_slice().matches('\n').count();
            let swallowed_end = record.as_slice().ends_with('\0');
            let number = reader.position().line() as usize - breaks - usize::from(!swallowed_end);
            let start = record.position().map_or(0, csv::Position::byte) as usize;
            let typed = self.text.as_bytes().iter().skip(start);
            if swallowed_end || breaks > 0 && closes_badly(typed, self.separator) {
                return Err(Error::new(Cause::UnclosedQuote).at(Place::Row(number)));
            }
            let row = Row::delimited(number, &record);
            if has_content(&row) && visit(&row)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}

/// Whether a row is more than blanks, or a `sep=` line, of which joined files have several.
fn has_content(row: &Row) -> bool {
    let mut filled = row.filled();
    filled.next().is_some_and(|(_, first)| {
        let is_declaration = first.text.len() <= "sep=,".len()
            && first.text.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("sep="));
        !is_declaration || filled.next().is_some()
    })
}

/// The separator that a leading `sep=` line names.
pub fn declared(text: &str) -> Option<u8> {
    let line = text.trim_start().lines().next()?.trim_start_matches('"');
    let (prefix, rest) = line.split_at_checked(4)?;
    rest.bytes()
        .next()
        .filter(|byte| prefix.eq_ignore_ascii_case("sep=") && byte.is_ascii() && *byte != b'"')
}

/// Drops spaces between a separator and an opening quote, which would hide the quote.
fn tighten(text: &str, separator: u8) -> Cow<'_, str> {
    let is_padded = |(index, _)| {
        text[..index]
            .trim_end_matches(' ')
            .bytes()
            .next_back()
            .is_none_or(|byte| byte == separator || byte == b'\n')
    };
    // `contains` is many times faster, and nearly always settles it.
    if !text.contains(" \"") || !text.match_indices(" \"").any(is_padded) {
        return text.into();
    }
    let mut tight = String::with_capacity(text.len());
    let (mut quoted, mut at_start) = (false, true);
    for letter in text.chars() {
        match letter {
            ' ' if at_start && !quoted => continue,
            '"' if quoted || at_start || tight.ends_with('"') => quoted = !quoted,
            _ => {}
        }
        at_start = !quoted && (letter == char::from(separator) || letter == '\n');
        tight.push(letter);
    }
    tight.into()
}

/// Whether a quoted cell in the row that starts here ends in the middle of other text. That is how
/// a quote left open shows, once a later row's opening quote has closed it.
fn closes_badly<'a>(row: impl Iterator<Item = &'a u8>, separator: u8) -> bool {
    let (mut quoted, mut last) = (false, separator);
    for &byte in row.skip_while(|&&byte| byte == b'\n') {
        match byte {
            b'"' if quoted || last == separator || last == b'"' => quoted = !quoted,
            b'\n' if !quoted => return false,
            b' ' => continue,
            _ if !quoted && last == b'"' && byte != separator => return true,
            _ => {}
        }
        last = byte;
    }
    false
}
