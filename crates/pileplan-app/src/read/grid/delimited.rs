//! CSV and its relatives: finds the separator and the header, then reads the rows.

use std::borrow::Cow;
use std::io::Read;

use csv::StringRecord;

use super::columns::{Selection, Sheet, header_score};
use super::rows::Rows;
use super::source::read_as;
use crate::cards::words::lines;
use crate::message::{Cause, Error, Place, Remedy, Result, Side, at};
use crate::options::{Form, Options};

/// On a draw the first wins; a single column is then never split at its commas.
const SEPARATORS: [u8; 4] = [b'\t', b',', b';', b'|'];
/// The header is looked for in this many rows, within this many bytes.
const HEAD_ROWS: usize = 30;
const HEAD_BYTES: usize = 1 << 18;

/// The separator that a leading `sep=` line names.
fn declared(text: &str) -> Option<u8> {
    let line = text.trim_start().lines().next()?.trim_start_matches('"');
    let (prefix, rest) = line.split_at_checked(4)?;
    rest.bytes()
        .next()
        .filter(|byte| prefix.eq_ignore_ascii_case("sep=") && byte.is_ascii() && *byte != b'"')
}

fn reader<R: Read>(input: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(input)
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
    if !text.match_indices(" \"").any(is_padded) {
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

fn is_filler(record: &StringRecord) -> bool {
    record.iter().all(|cell| cell.trim().is_empty())
}

fn says_total(record: &StringRecord) -> bool {
    let is_total = |cell: &str| {
        ["total", "totals", "grand total", "sum"].iter().any(|word| word.eq_ignore_ascii_case(cell))
    };
    let is_word = |cell: &&str| cell.contains(char::is_alphabetic);
    record.iter().find(is_word).is_some_and(|cell| is_total(cell.trim().trim_end_matches(':')))
}

/// One way to split the first rows.
struct Layout {
    separator: u8,
    /// How many rows with something in them come before the header.
    skipped: usize,
    score: usize,
    width: usize,
    /// Whether there are rows below the header, all as wide as it.
    even: bool,
}

fn layout(text: &str, options: &Options) -> Layout {
    let head = &text[..text.floor_char_boundary(HEAD_BYTES)];
    let declared = declared(head);
    let split = |separator: u8| {
        let head = tighten(head, separator);
        let records = reader(head.as_bytes(), separator).into_records().flatten();
        let records: Vec<_> = records.filter(|record| !is_filler(record)).take(HEAD_ROWS).collect();
        let filled =
            |record: &StringRecord| record.iter().filter(|cell| !cell.trim().is_empty()).count();
        let widest = records.iter().map(filled).max().unwrap_or(0);
        // The best-known names win; failing any, the first row too full to be a title.
        let candidates = records.iter().enumerate().skip(declared.iter().len());
        let best = candidates.rev().max_by_key(|(_, record)| {
            (header_score(record.iter(), options), 2 * filled(record) > widest)
        });
        let Some((skipped, header)) = best else {
            return Layout { separator, skipped: records.len(), score: 0, width: 0, even: false };
        };
        let body = &records[skipped + 1..];
        let even = !body.is_empty() && body.iter().all(|record| record.len() == header.len());
        Layout {
            separator,
            skipped,
            score: header_score(header.iter(), options),
            width: filled(header),
            even,
        }
    };
    let better = |best: Layout, next: Layout| {
        let merit = |layout: &Layout| (layout.score, layout.even && layout.width > 1, layout.width);
        if merit(&next) > merit(&best) { next } else { best }
    };
    // A `sep=` line can outlive a change of separator, so it holds only if it splits the header.
    declared.map(split).filter(|layout| layout.width > 1).unwrap_or_else(|| {
        SEPARATORS[1..].iter().map(|&separator| split(separator)).fold(split(SEPARATORS[0]), better)
    })
}

/// Whether the text has a header that marks it as a table. A lone column counts only from the top.
pub(super) fn has_known_header(text: &str, options: &Options) -> bool {
    let layout = layout(text, options);
    let has_rows = lines(text).nth(1).is_some();
    declared(text).is_some()
        || has_rows && layout.score > 0 && (layout.width > 1 || layout.skipped == 0)
}

/// Whether every first row has the same several cells.
pub(super) fn is_grid(text: &str) -> bool {
    let layout = layout(text, &Options::default());
    layout.even && layout.width > 1 && layout.skipped == 0
}

pub(super) fn read(text: &str, options: &Options, side: Side) -> Result<Rows> {
    let Layout { separator, mut skipped, .. } = layout(text, options);
    let text = tighten(text, separator);
    // Decoded text has no NUL, so if one does not come out as the last row, a quote swallowed it.
    let mut reader = reader(text.as_bytes().chain(&b"\n\0"[..]), separator);
    let mut record = StringRecord::new();
    let mut table: Option<(Sheet, usize)> = None;
    // The text is in memory and is UTF-8, so reading it cannot fail.
    while reader.read_record(&mut record).unwrap_or(false) {
        // The reader stands just past this row's line end.
        let breaks = record.as_slice().matches('\n').count();
        let line = reader.position().line() as usize
            - breaks
            - usize::from(!record.as_slice().ends_with('\0'));
        let fault = |cause| Err(Error::new(cause).at(Place::Row(line)));
        if record.as_slice() == "\0" || is_filler(&record) {
            continue;
        }
        let width = table.as_ref().map_or(0, |table| table.1);
        let typed = || {
            text.as_bytes().iter().skip(record.position().map_or(0, csv::Position::byte) as usize)
        };
        if record.as_slice().ends_with('\0') || breaks > 0 && closes_badly(typed(), separator) {
            return fault(Cause::UnclosedQuote);
        }
        match &mut table {
            None if skipped > 0 => skipped -= 1,
            None => {
                let header: Vec<&str> = record.iter().map(str::trim).collect();
                let selection =
                    Selection::new(&header, options.by.as_deref(), options).map_err(|error| {
                        match options.by {
                            Some(_) => error,
                            None => error.with(Remedy::using(
                                "If each line is one card",
                                [read_as(side, Form::Lines)],
                            )),
                        }
                    })?;
                table = Some((Sheet::new(selection), header.len()));
            }
            Some(_) if record.iter().skip(width).any(|cell| !cell.trim().is_empty()) => {
                return fault(Cause::LongRow);
            }
            Some((sheet, _)) => {
                let cell = |column| record.get(column).unwrap_or("").trim();
                if !(says_total(&record) && sheet.skip_total(line, cell)) {
                    sheet.push(line, cell).map_err(at(Place::Row(line)))?;
                }
            }
        }
    }
    Ok(table.map(|(sheet, _)| sheet.finish()).unwrap_or_default())
}
