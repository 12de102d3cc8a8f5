//! The first rows of a grid: which is the header, and for text, what separates the cells.

use std::ops::ControlFlow::{Break, Continue};

use pileplan::words::quote;

use super::answers::as_form;
use super::headings::{Role, fold, is_known};
use crate::cards::words::{HALF, MOSTLY, has_digit, lines, share};
use crate::message::{Cause, Choice, Error, Place, Result, Setting};
use crate::options::{Form, Header, Opt, Options, Separator};
use crate::read::apply::Page;
use crate::read::grid::cells::Grid;
use crate::read::grid::delimited::declared_separator;
use crate::read::order::amounts;
use crate::read::order::spec::Spec;

/// On a draw the first wins. That is the tab, so a single column is never split at its commas.
const SEPARATORS: [u8; 4] = [b'\t', b',', b';', b'|'];
/// The header is looked for in this many rows, which leaves room for any titles above it.
const HEADER_ROWS: usize = 30;
/// The columns are judged on this many rows, or bytes, so that a long file takes no longer.
const SAMPLE_ROWS: usize = 200;
const SAMPLE_BYTES: usize = 1 << 18;
/// So many known headings in a row leave no doubt.
pub const SURELY_KNOWN: usize = 2;
/// A name may hold a comma, so only rows with this many cells are a sign of columns by themselves.
const WIDE_ROW: usize = 3;
/// Commas are punctuation if in more than this share of the lines that have any, a space follows each.
const MOSTLY_SPACED: f64 = 0.6;

/// A copy of a row, up to its last filled cell.
#[derive(Default)]
pub struct Kept {
    pub number: usize,
    pub cells: Vec<String>,
    /// How many cells a row of CSV has, blank or not.
    pub csv_width: Option<usize>,
}

impl Kept {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|text| !text.is_empty())
    }

    pub fn filled(&self) -> usize {
        self.texts().count()
    }

    /// `Surname, first name` is known by its start, unless it is alone, as a line of CSV would be.
    fn known(&self) -> usize {
        let ends: &[char] = if self.filled() > 1 { &[',', '(', '/'] } else { &[] };
        self.texts().filter(|text| text.split(ends).next().is_some_and(is_known)).count()
    }

    /// Whether it has a heading that the options name. A single letter may be a column's own.
    fn is_named(&self, options: &Options) -> bool {
        let lists = || options.by.iter().chain(&options.count).map(String::as_str);
        // One heading may have a comma in it, but a whole line of CSV is no heading.
        let whole = lists().filter(|_| self.filled() > 1);
        let specs = whole.chain(lists().flat_map(|list| list.split(',')));
        let rules = options.r#where.iter().chain(&options.bin);
        let specs = specs.chain(rules.map(|condition| condition.column.as_str()));
        specs.map(|spec| Spec::new(spec).name).filter(|name| name.len() > 1).any(|name| {
            let (role, name) = (Role::asked_by(&name), fold(&name));
            self.texts().any(|text| {
                fold(text) == name || (role.is_some() && is_known(text) && Role::of(text) == role)
            })
        })
    }
}

#[derive(Default)]
pub struct Top {
    pub separator: Option<Separator>,
    pub rows: Vec<Kept>,
    /// Whether the grid has more rows than these.
    pub has_more: bool,
    /// The place among `rows` of the likeliest header, whether the options name a heading in it, and
    /// how many of its headings are known.
    best: usize,
    pub is_named: bool,
    pub known: usize,
    /// Whether the cells were cut at commas that are written as in a sentence: `Smith, John`.
    pub is_cut_at_punctuation: bool,
}

impl Top {
    /// With the separator that makes the best table.
    pub fn of(page: Page, options: &Options) -> Self {
        let Page::Text(text) = page else { return Self::of_grid(&*page.grid(None), options) };
        let is_header_given = matches!(options.header, Some(Header(Some(_))));
        let start =
            if is_header_given { text } else { &text[..text.floor_char_boundary(SAMPLE_BYTES)] };
        let split_by = |sign| {
            let separator = Some(Separator(sign));
            let top = Self::of_grid(&*Page::Text(start).grid(separator), options);
            let is_cut_at_punctuation = sign == b',' && has_commas_as_punctuation(start);
            Self {
                separator,
                is_cut_at_punctuation,
                has_more: top.has_more || start.len() < text.len(),
                ..top
            }
        };
        if let Some(Separator(sign)) = options.separator {
            return split_by(sign);
        }
        let merit = |top: &Self| (top.is_named, top.known, top.has_even_columns(), top.width());
        // A `sep=` line can outlive a change of separator, so it only decides a draw.
        let signs = SEPARATORS.into_iter().rev().chain(declared_separator(start));
        signs.map(split_by).max_by_key(merit).unwrap_or_default()
    }

    fn of_grid(grid: &dyn Grid, options: &Options) -> Self {
        let given = options.header.and_then(|Header(row)| row);
        let mut top = Self::default();
        let mut bytes = 0;
        // A fault in these rows is reported when the whole grid is read.
        let outcome = grid.each_row(&mut |row| {
            top.has_more = top.rows.len() >= SAMPLE_ROWS || bytes >= SAMPLE_BYTES;
            if row.number >= given.unwrap_or(0) && !top.has_more {
                let width = row.filled().last().map_or(0, |(column, _)| column + 1);
                let cells: Vec<String> =
                    (0..width).map(|column| row.cell(column).text.to_owned()).collect();
                bytes += width + cells.iter().map(String::len).sum::<usize>();
                top.rows.push(Kept { number: row.number, cells, csv_width: row.csv_width() });
            }
            Ok(if top.has_more { Break(()) } else { Continue(()) })
        });
        top.has_more |= outcome.is_err();
        let candidates =
            &top.rows[..top.rows.len().min(if options.header.is_some() { 1 } else { HEADER_ROWS })];
        let widest = candidates.iter().map(Kept::filled).max().unwrap_or(0);
        // With no known heading, it is the first row too full to be a title.
        let merit = |row: &Kept| match (row.is_named(options), row.known().min(SURELY_KNOWN)) {
            (false, 0) => (false, 0, usize::from(row.filled() > widest / 2)),
            (is_named, SURELY_KNOWN) => (is_named, SURELY_KNOWN, 0),
            (is_named, known) => (is_named, known, row.filled()),
        };
        if let Some((best, row)) =
            candidates.iter().enumerate().rev().max_by_key(|(_, row)| merit(row))
        {
            (top.best, top.is_named, top.known) = (best, row.is_named(options), row.known());
        }
        top
    }

    /// The likeliest header, and the rows below it.
    pub fn split(&self) -> Option<(&Kept, &[Kept])> {
        self.rows.get(self.best..)?.split_first()
    }

    /// The number of headings.
    pub fn width(&self) -> usize {
        self.split().map_or(0, |(header, _)| header.filled())
    }

    /// Whether there are several headings, and the first rows below them are just as wide.
    fn has_even_columns(&self) -> bool {
        let Some((header, body @ [_, ..])) = self.split() else { return false };
        self.width() > 1
            && body.iter().take(HEADER_ROWS).all(|row| row.csv_width == header.csv_width)
    }

    /// Whether the text is laid out in columns, whatever their headings.
    pub fn is_grid(&self) -> bool {
        let is_mostly_wide =
            self.rows.len() > 1 && share(self.rows.iter(), |row| row.filled() >= WIDE_ROW) > MOSTLY;
        let has_rows_of_cells = || share(self.rows.iter(), |row| row.filled() > 1) >= HALF;
        is_mostly_wide || (self.has_even_columns() && has_rows_of_cells())
    }

    /// Whether the first line is one cell, in which wide gaps set a known heading apart.
    pub fn is_lined_up(&self) -> bool {
        let Some([line]) = self.rows.first().map(|row| &row.cells[..]) else { return false };
        line.contains("  ") && line.split("  ").any(|part| is_known(part.trim()))
    }

    /// Whether the likeliest header shows itself to be one. One known word may be a name: `Card, Orson`.
    pub fn is_marked(&self) -> bool {
        let Some((header, body)) = self.split() else { return false };
        let is_word_above_numbers = |(column, heading): (usize, &String)| {
            let values = || body.iter().map(|row| row.cell(column)).filter(|text| !text.is_empty());
            heading.contains(char::is_alphabetic)
                && !has_digit(heading)
                && share(values(), amounts::is_amount) > MOSTLY
        };
        let is_one_enough = self.width() > 1
            && !self.is_cut_at_punctuation
            && !header.texts().any(amounts::is_plain);
        self.is_named
            || self.known >= SURELY_KNOWN
            || (self.known > 0 && is_one_enough)
            || (self.width() > 1 && header.cells.iter().enumerate().any(is_word_above_numbers))
    }

    /// The number of the row that is the header of a spreadsheet, if it has one.
    pub fn header(&self, options: &Options) -> Result<Option<usize>> {
        match options.header {
            Some(Header(Some(row)))
                if self.split().is_none_or(|(header, _)| header.number != row) =>
            {
                return Err(Error::new(Cause::NoSuchRow(row)).at(Place::Option(Opt::Header)));
            }
            Some(Header(row)) => return Ok(row),
            None => {}
        }
        let Some((header, body)) = self.split() else { return Ok(None) };
        if !self.is_named && options.rows.as_ref().is_some_and(|rows| rows.contains(header.number))
        {
            return Ok(None);
        }
        // A row above that is as full as the header, or has only headings, may be the true one, or a card.
        let rival = self.rows[..self.best].iter().find(|row| {
            row.filled() >= header.filled() || row.known() >= row.filled().max(SURELY_KNOWN)
        });
        let is_marked = self.is_marked() || options.read_as == Some(Form::Spreadsheet);
        if is_marked && rival.is_none() {
            return Ok(Some(header.number));
        }
        let with = |label: String, row| Choice::new(label, [Setting::to(Opt::Header, Header(row))]);
        let mut answers = vec![
            with("Yes".into(), Some(header.number)),
            with("No, every row is a card".into(), None),
        ];
        if !is_marked && (body.is_empty() || header.texts().any(has_digit)) {
            answers.reverse();
        }
        answers
            .extend(rival.map(|row| with(format!("No, row {} is", row.number), Some(row.number))));
        if options.read_as.is_none() && options.by.is_none() {
            answers.extend([Form::Lines, Form::List].map(as_form));
        }
        let text = quote(&header.texts().collect::<Vec<_>>().join(", "));
        Err(Error::question(format!("Is row {}, {text}, the header?", header.number), answers))
    }
}

/// People put a space after a comma, and programs that write CSV do not.
fn has_commas_as_punctuation(text: &str) -> bool {
    let is_spaced =
        |line: &str| line.split(',').skip(1).all(|after| after.starts_with(char::is_whitespace));
    let without_last_commas = lines(text).take(SAMPLE_ROWS).map(|line| line.trim_end_matches(','));
    share(without_last_commas.filter(|line| line.contains(',')), is_spaced) > MOSTLY_SPACED
}
