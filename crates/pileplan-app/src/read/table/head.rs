//! The first rows of a grid: which is the header, and for text, what separates the cells.

use std::ops::ControlFlow::{Break, Continue};

use super::headings::{fold, is_known};
use crate::cards::words::{has_digit, lines, share};
use crate::options::Options;
use crate::read::grid::cells::{Grid, Row};
use crate::read::grid::delimited::{Delimited, declared_separator};
use crate::read::keys::amounts;

/// On a draw the first wins. That is the tab, so a single column is never split at its commas.
const SEPARATORS: [u8; 4] = [b'\t', b',', b';', b'|'];
/// The header is looked for in this many rows, which leaves room for any titles above it.
const HEADER_ROWS: usize = 30;
/// The columns are judged on this many rows, or bytes, so that a long file takes no longer.
const SAMPLE_ROWS: usize = 200;
const SAMPLE_BYTES: usize = 1 << 18;
/// What a cell adds to its row's claim to be the header. The user's word counts for more than ours.
const KNOWN_HEADING_SCORE: usize = 1;
const NAMED_HEADING_SCORE: usize = 2;
/// A name may hold a comma, so only a row with this many cells is a sign of columns by itself.
const WIDE_ROW: usize = 3;
/// Rows of uneven width are a grid if more than this share of them are wide.
const PERCENT_WIDE: usize = 75;
/// Commas are punctuation if in more than this share of the lines that have any, a space follows each.
const MOSTLY_SPACED: f64 = 0.6;

/// A copy of a [`Row`], which outlives the visit to it.
pub struct KeptRow {
    pub number: usize,
    /// The cells that are not blank.
    pub cells: Vec<KeptCell>,
    /// See [`Row::csv_width`].
    pub csv_width: Option<usize>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct KeptCell {
    pub column: usize,
    pub text: String,
}

impl KeptRow {
    pub fn of(row: &Row) -> Self {
        let cells =
            row.filled().map(|(column, cell)| KeptCell { column, text: cell.text.to_owned() });
        Self { number: row.number, cells: cells.collect(), csv_width: row.csv_width() }
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.as_str())
    }

    /// The text in this column, unless it is blank.
    pub fn text_in(&self, column: usize) -> Option<&str> {
        self.cells.iter().find(|cell| cell.column == column).map(|cell| cell.text.as_str())
    }

    /// Whether this column is not blank.
    pub fn has(&self, column: usize) -> bool {
        self.text_in(column).is_some()
    }

    /// Whether this is a header beyond doubt: several known headings, and no number.
    pub fn is_plainly_header(&self) -> bool {
        self.texts().filter(|text| is_known(text)).count() > 1
            && !self.texts().any(amounts::is_plain)
    }

    /// How strongly the cells suggest a header. `named` has the headings that the user named.
    fn score(&self, named: &[String]) -> usize {
        let mut score = 0;
        for text in self.texts() {
            if is_known(text) {
                score += KNOWN_HEADING_SCORE;
            }
            if named.contains(&fold(text)) {
                score += NAMED_HEADING_SCORE;
            }
        }
        score
    }
}

#[derive(Default)]
pub struct Head {
    /// The header and the first rows below it. Empty if the grid is.
    pub rows: Vec<KeptRow>,
    /// How many rows with something in them come before the header.
    titles: usize,
    /// The header's [`KeptRow::score`].
    score: usize,
    /// Whether the cells were cut at commas that are written as in a sentence: `Smith, John`.
    is_cut_at_punctuation: bool,
}

impl Head {
    pub fn of(grid: &dyn Grid, options: &Options) -> Self {
        let mut rows = first_rows(grid);
        let named = named_headings(options);
        let Some(header) = find_header(&rows, &named) else { return Self::default() };
        let score = rows[header].score(&named);
        Self { rows: rows.split_off(header), titles: header, score, is_cut_at_punctuation: false }
    }

    /// The separator that makes the best table of `text`, and the head that it gives.
    pub fn of_text(text: &str, options: &Options) -> (u8, Self) {
        let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let split_by = |separator| Self::of(&Delimited::new(start, separator), options);
        // A `sep=` line can outlive a change of separator, so it holds only if it splits the header.
        if let Some(separator) = declared_separator(start) {
            let head = split_by(separator);
            if head.width() > 1 {
                return (separator, head);
            }
        }
        // Known headings count first, then even columns, and then the number of columns.
        let heads = SEPARATORS.into_iter().map(|separator| (separator, split_by(separator)));
        let merit = |(_, head): &(u8, Self)| (head.score, head.has_even_columns(), head.width());
        let (separator, mut head) = first_best(heads, merit).unwrap_or_default();
        head.is_cut_at_punctuation = separator == b',' && has_commas_as_punctuation(start);
        (separator, head)
    }

    /// The number of headings.
    fn width(&self) -> usize {
        self.rows.first().map_or(0, |header| header.cells.len())
    }

    /// Whether there are several headings, and the first rows below them are just as wide.
    fn has_even_columns(&self) -> bool {
        let Some((header, body)) = self.rows.split_first() else { return false };
        self.width() > 1
            && !body.is_empty()
            && body.iter().take(HEADER_ROWS).all(|row| row.csv_width == header.csv_width)
    }

    /// Whether the header marks this as a table. A lone heading does so only in the first row.
    pub fn is_known(&self) -> bool {
        self.score > 0 && (self.width() > 1 || self.titles == 0)
    }

    /// Whether the text is laid out in columns, whatever their headings.
    pub fn is_grid(&self) -> bool {
        let is_even_from_top = self.titles == 0 && self.has_even_columns();
        let wide_rows = self.rows.iter().filter(|row| row.cells.len() >= WIDE_ROW).count();
        let is_mostly_wide = wide_rows > 1 && 100 * wide_rows > PERCENT_WIDE * self.rows.len();
        is_even_from_top || is_mostly_wide
    }

    /// Whether these are lines such as `Smith, John`: their commas are punctuation, and nothing
    /// marks a header. One known heading below the first line is no mark: `Card, Orson` is a name.
    pub fn is_list_of_names(&self) -> bool {
        let is_marked = self.score > KNOWN_HEADING_SCORE || (self.score > 0 && self.titles == 0);
        self.is_cut_at_punctuation && !is_marked && !self.has_word_above_numbers()
    }

    /// Whether the header could just as well be the first card.
    pub fn may_be_a_card(&self) -> bool {
        let Some(header) = self.rows.first() else { return false };
        let known = header.texts().filter(|text| is_known(text)).count();
        let is_one_enough = self.titles == 0 && !self.is_cut_at_punctuation;
        let is_marked = known > 1 || (known == 1 && is_one_enough);
        !is_marked && !self.has_word_above_numbers()
    }

    /// Whether some column has only numbers, below a heading that has no digit.
    fn has_word_above_numbers(&self) -> bool {
        let Some((header, body)) = self.rows.split_first() else { return false };
        header.cells.iter().filter(|heading| !has_digit(&heading.text)).any(|heading| {
            let mut values = body.iter().filter_map(|row| row.text_in(heading.column)).peekable();
            values.peek().is_some() && values.all(amounts::is_amount)
        })
    }
}

/// People put a space after a comma, and programs that write CSV do not.
fn has_commas_as_punctuation(text: &str) -> bool {
    let is_spaced =
        |line: &str| line.split(',').skip(1).all(|after| after.starts_with(char::is_whitespace));
    let without_last_commas = lines(text).map(|line| line.trim_end_matches(','));
    share(without_last_commas.filter(|line| line.contains(',')), is_spaced) > MOSTLY_SPACED
}

fn first_rows(grid: &dyn Grid) -> Vec<KeptRow> {
    let mut rows = Vec::new();
    let mut bytes = 0;
    // A fault in these rows is reported when the whole grid is read.
    let _ = grid.each_row(&mut |row| {
        rows.push(KeptRow::of(row));
        bytes += row.filled().map(|(_, cell)| cell.text.len()).sum::<usize>();
        let is_enough = rows.len() >= SAMPLE_ROWS || bytes >= SAMPLE_BYTES;
        Ok(if is_enough { Break(()) } else { Continue(()) })
    });
    rows
}

/// The headings that the options name, as [`fold`] leaves them. `price:desc` counts both whole and
/// as `price`, since a heading may have a colon in it.
fn named_headings(options: &Options) -> Vec<String> {
    let mut named = Vec::new();
    for list in options.by.iter().chain(&options.count) {
        for spec in list.split(',') {
            named.push(fold(spec));
            if let Some((heading, _)) = spec.split_once(':') {
                named.push(fold(heading));
            }
        }
    }
    named
}

/// Which of the rows is the header. `None` only if there are no rows.
fn find_header(rows: &[KeptRow], named: &[String]) -> Option<usize> {
    let candidates = &rows[..rows.len().min(HEADER_ROWS)];
    // The first plain header wins, since a second may start another export.
    if let Some(index) = candidates.iter().position(KeptRow::is_plainly_header) {
        return Some(index);
    }
    // Failing that, the best score does; and on a draw, the first row too full to be a title.
    let widest = candidates.iter().map(|row| row.cells.len()).max()?;
    first_best(0..candidates.len(), |&index| {
        let row = &candidates[index];
        let is_over_half_full = row.cells.len() > widest / 2;
        (row.score(named), is_over_half_full)
    })
}

/// The first item of the greatest merit, where `max_by_key` alone would give the last.
fn first_best<T, M: Ord>(
    items: impl DoubleEndedIterator<Item = T>,
    merit: impl Fn(&T) -> M,
) -> Option<T> {
    items.rev().max_by_key(merit)
}
