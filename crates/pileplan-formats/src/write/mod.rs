//! From a plan, an analysis or odds to the forms that people and machines read.

pub mod analysis;
mod csv;
pub mod escape;
pub mod guide;
mod json;
mod lookup;
pub mod odds;
mod odds_chart;
mod steps;
mod tableau;
mod text;

use std::io::{self, Write};
use std::str::FromStr;

use pileplan::words::quote;

use self::guide::Guide;
pub use self::json::refusal;
use self::lookup::Lookup;
pub use self::steps::Steps;
use crate::document::{Document, Purpose};
use crate::{Result, bad_input};

/// A form of a plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Csv,
    Tableau,
    Svg,
    Html,
}

impl Format {
    pub const NAMES: [&str; 6] = ["text", "json", "csv", "tableau", "svg", "html"];

    /// The form that a file with this extension should hold.
    pub fn for_extension(extension: &str) -> Self {
        match extension.to_lowercase().as_str() {
            "htm" => Self::Html,
            name => name.parse().unwrap_or(Self::Text),
        }
    }
}

impl FromStr for Format {
    type Err = pileplan::Error;

    fn from_str(name: &str) -> Result<Self> {
        let formats = [Self::Text, Self::Json, Self::Csv, Self::Tableau, Self::Svg, Self::Html];
        let index = Self::NAMES.iter().position(|&known| known == name);
        index.map(|index| formats[index]).ok_or_else(|| {
            bad_input(format!("{} is not one of {}", quote(name), Self::NAMES.join(", ")))
        })
    }
}

/// A plan that is ready to be written: from here on, only the output can fail.
pub struct Rendering<'a> {
    document: &'a Document,
    format: Format,
    reveal: bool,
    lookup: Option<Lookup<'a>>,
    guide: Option<Guide>,
}

impl<'a> Rendering<'a> {
    /// With `reveal`, the instructions for a shuffle end with the resulting order.
    pub fn new(document: &'a Document, format: Format, reveal: bool) -> Result<Self> {
        if matches!(format, Format::Tableau | Format::Svg) {
            tableau::check_size(document)?;
        }
        let charted = document.purpose == Purpose::AnyOrder && format == Format::Text;
        let lookup = charted.then(|| Lookup::new(document)).transpose()?;
        let guide = (format == Format::Html).then(|| Guide::new(document, reveal)).transpose()?;
        Ok(Self { document, format, reveal, lookup, guide })
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        match self.format {
            Format::Text => text::write(self.document, self.lookup.as_ref(), self.reveal, out),
            Format::Json => json::plan(self.document, out),
            Format::Csv => csv::write(self.document, out),
            Format::Tableau => tableau::text(self.document, out),
            Format::Svg => tableau::svg(self.document, out),
            Format::Html => self.guide.iter().try_for_each(|guide| guide.write_page(out)),
        }
    }
}

/// What `write` writes, as a string.
pub fn to_string(write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    let _ = write(&mut bytes);
    String::from_utf8(bytes).unwrap_or_default()
}

/// Writes rows of cells, the first column to the left and the others to the right.
fn write_grid(rows: &[Vec<String>], indent: &str, out: &mut impl Write) -> io::Result<()> {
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
