//! CSV and its relatives as a grid.

use std::borrow::Cow;
use std::io::Read;
use std::ops::ControlFlow;

use csv::ByteRecord;

use super::cells::{Grid, Row};
use crate::message::{Cause, Error, Place, Result};

/// Excel reads a first line such as `sep=;` as naming the separator.
const DECLARATION: &str = "sep=";
/// The reader does not report a quote that is never closed, so this is added as a last row. Decoded
/// text has no NUL of its own. If it turns up inside a cell, an open quote has swallowed it.
const END_MARK: &[u8] = b"\0";
const LAST_ROW: &[u8] = b"\n\0";

pub struct Delimited<'a> {
    text: Cow<'a, str>,
    separator: u8,
}

impl<'a> Delimited<'a> {
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { text: without_padding(text, separator), separator }
    }
}

impl Grid for Delimited<'_> {
    fn each_row(&self, visit: &mut dyn FnMut(&Row) -> Result<ControlFlow<()>>) -> Result<()> {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(self.separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(self.text.as_bytes().chain(LAST_ROW));
        let mut record = ByteRecord::new();
        // A cell may have several lines, and its row still counts as one.
        let mut breaks_above = 0;
        loop {
            // The text is in memory, so reading it cannot fail.
            let has_record = reader.read_byte_record(&mut record).unwrap_or(false);
            if !has_record || record.as_slice() == END_MARK {
                return Ok(());
            }
            let swallowed_end = record.as_slice().ends_with(END_MARK);
            // The reader stands on the line below the row, unless the row ran to the very end.
            let reader_line = reader.position().line() as usize;
            let last_line = if swallowed_end { reader_line } else { reader_line - 1 };
            let first_line = record.position().map_or(0, csv::Position::line) as usize;
            let inner_breaks = if last_line > first_line {
                memchr::memchr_iter(b'\n', record.as_slice()).count()
            } else {
                0
            };
            breaks_above += inner_breaks;
            let number = last_line - breaks_above;

            let start = record.position().map_or(0, csv::Position::byte) as usize;
            let from_row_on = self.text.as_bytes().iter().skip(start);
            if swallowed_end || (inner_breaks > 0 && closes_badly(from_row_on, self.separator)) {
                return Err(Error::new(Cause::UnclosedQuote).at(Place::Row(number)));
            }
            let row = Row::delimited(number, &record);
            if !has_content(&row) {
                continue;
            }
            if visit(&row)?.is_break() {
                return Ok(());
            }
        }
    }
}

/// Whether a row is neither blank nor a `sep=` line, of which joined files have several.
fn has_content(row: &Row) -> bool {
    let mut filled = row.filled();
    let Some((_, first)) = filled.next() else { return false };
    let is_declaration = first.text.len() <= DECLARATION.len() + 1
        && after_declaration(first.text).is_some()
        && filled.next().is_none();
    !is_declaration
}

/// What follows `sep=`, in any case, if the text starts with that.
fn after_declaration(text: &str) -> Option<&str> {
    let (start, rest) = text.split_at_checked(DECLARATION.len())?;
    start.eq_ignore_ascii_case(DECLARATION).then_some(rest)
}

/// The separator that a leading `sep=` line names.
pub fn declared_separator(text: &str) -> Option<u8> {
    let line = text.trim_start().lines().next()?.trim_start_matches('"');
    let separator = after_declaration(line)?.bytes().next()?;
    (separator.is_ascii() && separator != b'"').then_some(separator)
}

/// Turns `a, "b"` into `a,"b"`. The reader sees a quote only at the very start of a cell.
fn without_padding(text: &str, separator: u8) -> Cow<'_, str> {
    if !has_padded_quote(text, separator) {
        return text.into();
    }
    let mut tight = String::with_capacity(text.len());
    let mut in_quotes = false;
    let mut at_cell_start = true;
    for letter in text.chars() {
        match letter {
            ' ' if at_cell_start && !in_quotes => continue,
            // A doubled quote closes the quotes and opens them again.
            '"' if in_quotes || at_cell_start || tight.ends_with('"') => in_quotes = !in_quotes,
            _ => {}
        }
        at_cell_start = !in_quotes && (letter == char::from(separator) || letter == '\n');
        tight.push(letter);
    }
    tight.into()
}

/// Whether any cell starts with spaces and then a quote.
fn has_padded_quote(text: &str, separator: u8) -> bool {
    // `contains` is many times faster than the search below, and nearly always settles it.
    if !text.contains(" \"") {
        return false;
    }
    text.match_indices(" \"").any(|(index, _)| {
        let before_spaces = text[..index].trim_end_matches(' ').bytes().next_back();
        before_spaces.is_none_or(|byte| byte == separator || byte == b'\n')
    })
}

/// Whether a quoted cell in the row that starts here ends in the middle of other text. That is how
/// a quote left open shows, once a later row's opening quote has closed it.
fn closes_badly<'a>(row: impl Iterator<Item = &'a u8>, separator: u8) -> bool {
    let mut in_quotes = false;
    // The last byte that was no space. A row starts as if after a separator.
    let mut last = separator;
    for &byte in row.skip_while(|&&byte| byte == b'\n') {
        match byte {
            b'"' if in_quotes || last == separator || last == b'"' => in_quotes = !in_quotes,
            b'\n' if !in_quotes => return false,
            b' ' => continue,
            _ if !in_quotes && last == b'"' && byte != separator => return true,
            _ => {}
        }
        last = byte;
    }
    false
}
