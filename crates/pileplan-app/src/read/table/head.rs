//! The first rows of a grid: which is the header, and for text, what separates the cells.

use std::ops::ControlFlow::{Break, Continue};

use super::headings::{fold, is_known};
use crate::options::Options;
use crate::read::grid::cells::{Grid, Row};
use crate::read::grid::delimited::{Delimited, declared};
use crate::read::keys::amounts;

/// On a draw the first wins; a single column is then never split at its commas.
const SEPARATORS: [u8; 4] = [b'\t', b',', b';', b'|'];
/// The header is looked for in this many rows, and the columns are judged on this many.
const HEADER_ROWS: usize = 30;
const SAMPLE_ROWS: usize = 200;
/// All within this many bytes.
const SAMPLE_BYTES: usize = 1 << 18;

/// A row, kept.
pub struct Line {
    pub number: usize,
    /// The column and the text of each cell that is not blank.
    pub cells: Vec<(usize, String)>,
    /// See [`Row::separated`].
    pub separated: Option<usize>,
}

impl Line {
    pub fn of(row: &Row) -> Self {
        let cells = row.filled().map(|(column, cell)| (column, cell.text.to_owned())).collect();
        Self { number: row.number, cells, separated: row.separated() }
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|(_, text)| text.as_str())
    }

    /// Whether this is a header beyond doubt: several known headings, and no number.
    pub fn is_plainly_header(&self) -> bool {
        self.texts().filter(|text| is_known(text)).count() > 1
            && !self.texts().any(amounts::is_plain)
    }

    /// How strongly the cells suggest a header. A heading that the user named counts the most.
    fn score(&self, named: &[String]) -> usize {
        self.texts()
            .map(|text| usize::from(is_known(text)) + 2 * usize::from(named.contains(&fold(text))))
            .sum()
    }
}

#[derive(Default)]
pub struct Head {
    /// The header and the rows below it. Empty if the grid is.
    pub lines: Vec<Line>,
    /// How many rows with something in them come before the header.
    pub titles: usize,
    score: usize,
}

impl Head {
    pub fn of(grid: &dyn Grid, options: &Options) -> Self {
        let (mut lines, mut bytes) = (Vec::new(), 0);
        // A fault in these rows is reported when the whole grid is read.
        let _ = grid.each_row(&mut |row| {
            lines.push(Line::of(row));
            bytes += row.filled().map(|(_, cell)| cell.text.len()).sum::<usize>();
            Ok(if lines.len() < SAMPLE_ROWS && bytes < SAMPLE_BYTES {
                Continue(())
            } else {
                Break(())
            })
        });
        let specs = options.by.iter().chain(&options.count).flat_map(|list| list.split(','));
        let named: Vec<String> = specs
            .flat_map(|spec| [spec, spec.split(':').next().unwrap_or(spec)])
            .map(fold)
            .collect();
        let candidates = &lines[..lines.len().min(HEADER_ROWS)];
        let widest = candidates.iter().map(|line| line.cells.len()).max().unwrap_or(0);
        // The first plain header wins, since a second may start another export. Failing one, the
        // best-known names do; and failing any, the first row too full to be a title.
        let merit = |&index: &usize| {
            (candidates[index].score(&named), 2 * candidates[index].cells.len() > widest)
        };
        let plain = candidates.iter().position(Line::is_plainly_header);
        let Some(titles) = plain.or_else(|| (0..candidates.len()).rev().max_by_key(merit)) else {
            return Self::default();
        };
        Self { score: lines[titles].score(&named), titles, lines: lines.split_off(titles) }
    }

    /// The separator that makes the best table of `text`, and the head that it gives.
    pub fn of_text(text: &str, options: &Options) -> (u8, Self) {
        let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let split = |separator| (separator, Self::of(&Delimited::new(start, separator), options));
        // A `sep=` line can outlive a change of separator, so it holds only if it splits the header.
        if let Some(found) = declared(start).map(split).filter(|(_, head)| head.width() > 1) {
            return found;
        }
        let merit =
            |(_, head): &(u8, Self)| (head.score, head.is_even() && head.width() > 1, head.width());
        SEPARATORS.into_iter().rev().map(split).max_by_key(merit).unwrap_or_default()
    }

    pub fn width(&self) -> usize {
        self.lines.first().map_or(0, |header| header.cells.len())
    }

    /// Whether there are rows below the header, and the first of them are all as wide as it.
    fn is_even(&self) -> bool {
        let Some((header, body)) = self.lines.split_first() else { return false };
        !body.is_empty()
            && body.iter().take(HEADER_ROWS).all(|line| line.separated == header.separated)
    }

    /// Whether the header marks this as a table. A lone column counts only from the top.
    pub fn is_known(&self) -> bool {
        self.score > 0 && (self.width() > 1 || self.titles == 0)
    }

    /// Whether the text is laid out in columns, whatever their headings. A name may hold a comma,
    /// so rows of different widths count only with more than two cells.
    pub fn is_grid(&self) -> bool {
        let wide = self.lines.iter().filter(|line| line.cells.len() > 2).count();
        self.is_even() && self.width() > 1 && self.titles == 0
            || wide > 1 && 4 * wide > 3 * self.lines.len()
    }
}
