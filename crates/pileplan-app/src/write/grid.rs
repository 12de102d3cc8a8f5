//! Cells in aligned columns.

use std::io::{self, Write};

use super::escape;

/// Writes rows of cells, the first column to the left and the others to the right.
pub(super) fn write_grid(
    rows: &[Vec<String>],
    indent: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| escape::width(cell))
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    for row in rows {
        let mut line = indent.to_owned();
        for (column, cell) in row.iter().enumerate() {
            let padding = " ".repeat(widths[column] - escape::width(cell));
            line.extend(if column == 0 {
                [cell.as_str(), &padding, ""]
            } else {
                ["  ", &padding, cell]
            });
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}
