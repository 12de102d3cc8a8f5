//! What a controller tells of a card.

use serde_json::{Map, Value};

use crate::message::{MachineFault, Result};
use crate::read::rows::JOINT;
use crate::read::suggest::headings::column_among;

#[derive(Debug, Clone)]
pub(crate) enum Told {
    /// A value for each sort column.
    InOrder(Vec<String>),
    /// It may have columns that nothing uses, and those may hold anything.
    ByColumn(Map<String, Value>),
}

/// What a card that is told by column has in one.
pub(super) enum Cell<'a> {
    Text(&'a str),
    /// The controller could not read it.
    Null,
    Absent,
}

impl Told {
    /// Whether the camera read nothing at all.
    pub(super) fn is_blank(&self) -> bool {
        let is_blank = |text: &String| text.trim().is_empty();
        match self {
            Self::InOrder(values) => values.iter().all(is_blank),
            Self::ByColumn(cells) => cells.values().all(|cell| match cell {
                Value::String(text) => is_blank(text),
                other => other.is_null(),
            }),
        }
    }

    /// As in `DSK · 12`.
    pub(super) fn label(&self) -> String {
        match self {
            Self::InOrder(values) => values.join(JOINT),
            Self::ByColumn(cells) => {
                cells.values().filter_map(Value::as_str).collect::<Vec<_>>().join(JOINT)
            }
        }
    }

    /// In the column that goes by any of these `names`.
    pub(super) fn cell(&self, names: &[String]) -> Result<Cell<'_>> {
        let Self::ByColumn(cells) = self else { return Ok(Cell::Absent) };
        let headings: Vec<&String> = cells.keys().collect();
        match column_among(&headings, names).map(|column| &cells[headings[column]]) {
            None => Ok(Cell::Absent),
            Some(Value::Null) => Ok(Cell::Null),
            Some(Value::String(text)) => Ok(Cell::Text(text)),
            Some(_) => Err(MachineFault::NotText.into()),
        }
    }
}
