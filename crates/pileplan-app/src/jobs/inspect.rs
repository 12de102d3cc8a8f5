//! A first look at a file, from which a form can fill in its choices.

use serde::Serialize;

use crate::message::{Cause, Heading, Note, Remark, Result};
use crate::options::Options;
use crate::read::{Inputs, Source};

#[derive(Default, Serialize)]
pub struct Inspection {
    /// Empty unless the file is a table.
    columns: Vec<Heading>,
    /// Whether the rows are in the order of their names, and so hardly in that of the cards.
    alphabetical: bool,
    /// Whether the row that was taken for the header could just as well be the first card.
    #[serde(rename = "isHeaderInDoubt")]
    is_header_in_doubt: bool,
}

/// A fault in the file is no error here: planning will report it.
pub fn inspect(source: Source, options: &Options) -> Result<Inspection> {
    // Read with no sort column, a table fails and lists its columns.
    let mut inspection = read(source.clone(), options, None)?;
    let likeliest = inspection.columns.iter().find(|column| column.likely == Some(0));
    if let Some(column) = likeliest {
        let by_that = read(source, options, Some(column.text.clone()))?;
        inspection = Inspection { columns: inspection.columns, ..by_that };
    }
    Ok(inspection)
}

/// What one reading of the file shows, with `by` as its sort column.
fn read(source: Source, options: &Options, by: Option<String>) -> Result<Inspection> {
    let options = Options { by, order: Vec::new(), ..options.clone() };
    match Inputs::Deck(source).read(&options) {
        Ok(cards) => {
            let doubts = |note: &Note| matches!(*note.cause, Remark::TakenAsHeader(_));
            Ok(Inspection {
                columns: Vec::new(),
                alphabetical: cards.alphabetical,
                is_header_in_doubt: cards.notes.iter().any(doubts),
            })
        }
        Err(error) => match *error.cause {
            Cause::NeedsHeavyReaders => Err(error),
            Cause::NoSortColumns(columns) => Ok(Inspection { columns, ..Inspection::default() }),
            _ => Ok(Inspection::default()),
        },
    }
}
