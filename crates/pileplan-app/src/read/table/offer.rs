//! The columns of a table, for the user to choose among.

use super::head::KeptRow;
use super::headings::{Role, bare};
use crate::message::Heading;
use crate::read::keys::usual;

/// Enough to tell what a column holds.
const SAMPLES: usize = 3;

/// Each heading with what is known of its column. `body` has some of the rows below `header`.
pub(super) fn columns(header: &KeptRow, body: &[KeptRow]) -> Vec<Heading> {
    let bare_headings: Vec<String> = header.texts().map(bare).collect();
    let likely = likely_keys(&bare_headings);
    let mut offered = Vec::new();
    for (index, heading) in header.cells.iter().enumerate() {
        let values: Vec<&str> =
            body.iter().map(|row| row.text_in(heading.column).unwrap_or_default()).collect();
        let scale = Role::of(&heading.text).and_then(Role::scale);
        offered.push(Heading {
            text: heading.text.clone(),
            usual: scale.is_some() && usual::places(&values, scale).is_ok(),
            likely: likely.iter().position(|&key| key == index),
            samples: values.into_iter().take(SAMPLES).map(str::to_owned).collect(),
        });
    }
    offered
}

/// The columns to suggest sorting on: set and number, as a binder is kept; or else the name; or
/// else the first column.
fn likely_keys(headings: &[String]) -> Vec<usize> {
    let find = |role: Role| role.find(headings).first().copied();
    match (find(Role::Set), find(Role::Number)) {
        (Some(set), Some(number)) => vec![set, number],
        _ => vec![find(Role::Name).unwrap_or(0)],
    }
}
