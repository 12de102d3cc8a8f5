//! Cells in aligned columns.

use std::io::{self, Write};

use pileplan::words::number;

use super::escape::width;

/// A row of `cells`, after a first cell that names it.
pub(super) fn headed(name: &str, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut row = vec![name.to_owned()];
    row.extend(cells);
    row
}

/// As "6", or "≤ 6" if that many piles are enough but not proven to be the fewest.
pub(super) fn fewest_cell(piles: usize, is_proven: bool) -> String {
    if is_proven { number(piles) } else { format!("≤ {}", number(piles)) }
}

/// Writes rows of cells, the first column to the left and the others to the right.
pub(super) fn write_grid(
    rows: &[Vec<String>],
    indent: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let widths = column_widths(rows);
    for row in rows {
        let mut line = indent.to_owned();
        for (column, cell) in row.iter().enumerate() {
            let padding = " ".repeat(widths[column] - width(cell));
            if column == 0 {
                line.extend([cell.as_str(), &padding]);
            } else {
                line.extend(["  ", &padding, cell]);
            }
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

/// The width of the widest cell in each column. Rows may differ in length.
fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut widths = vec![0; columns];
    for row in rows {
        for (column, cell) in row.iter().enumerate() {
            widths[column] = widths[column].max(width(cell));
        }
    }
    widths
}
