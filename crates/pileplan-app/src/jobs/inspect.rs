//! A first look at a file, from which a form can fill in its choices.

use serde::Serialize;

use crate::message::{Cause, Heading, Result};
use crate::options::Options;
use crate::read::{Inputs, Source};

#[derive(Default, Serialize)]
pub struct Inspection {
    /// Empty unless the file is a table.
    columns: Vec<Heading>,
    /// Whether the rows are in the order of their names, and so hardly in that of the cards.
    alphabetical: bool,
}

/// A fault in the file is no error here: planning will report it.
pub fn inspect(source: Source, options: &Options) -> Result<Inspection> {
    // Read with no sort column, a table fails and lists its columns.
    let mut inspection = read(source.clone(), options, None)?;
    let likeliest = inspection.columns.iter().find(|column| column.likely == Some(0));
    if let Some(column) = likeliest {
        inspection.alphabetical = read(source, options, Some(column.text.clone()))?.alphabetical;
    }
    Ok(inspection)
}

/// What one reading of the file shows, with `by` as its sort column.
fn read(source: Source, options: &Options, by: Option<String>) -> Result<Inspection> {
    let options = Options { by, order: Vec::new(), ..options.clone() };
    match Inputs::Deck(source).read(&options) {
        Ok(cards) => Ok(Inspection { columns: Vec::new(), alphabetical: cards.alphabetical }),
        Err(error) => match *error.cause {
            Cause::NeedsHeavyReaders => Err(error),
            Cause::NoSortColumns(columns) => Ok(Inspection { columns, alphabetical: false }),
            _ => Ok(Inspection::default()),
        },
    }
}
