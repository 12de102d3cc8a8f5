//! The columns of a table, for the user to choose among.

use super::head::Line;
use super::headings::{Role, bare};
use crate::message::Heading;
use crate::read::keys::usual;

/// Enough to tell what a column holds.
const SAMPLES: usize = 3;

/// `body` has some of the rows below `header`.
pub(super) fn columns(header: &Line, body: &[Line]) -> Vec<Heading> {
    let likely = likely_keys(&header.texts().map(bare).collect::<Vec<_>>());
    let heading = |(index, (column, text)): (usize, &(usize, String))| {
        let cell = |line: &Line| {
            let found = line.cells.iter().find(|cell| cell.0 == *column);
            found.map(|cell| cell.1.clone()).unwrap_or_default()
        };
        let cells: Vec<String> = body.iter().map(cell).collect();
        let values: Vec<&str> = cells.iter().map(String::as_str).collect();
        let scale = Role::of(text).and_then(Role::scale);
        Heading {
            text: text.clone(),
            usual: scale.is_some() && usual::places(&values, scale).is_ok(),
            likely: likely.iter().position(|&key| key == index),
            samples: cells.into_iter().take(SAMPLES).collect(),
        }
    };
    header.cells.iter().enumerate().map(heading).collect()
}

/// Set and number, as a binder is kept; or else the name; or else the first column.
fn likely_keys(headings: &[String]) -> Vec<usize> {
    let [set, number, name] =
        [Role::Set, Role::Number, Role::Name].map(|role| role.find(headings).first().copied());
    match (set, number) {
        (Some(set), Some(number)) => vec![set, number],
        _ => vec![name.unwrap_or(0)],
    }
}
