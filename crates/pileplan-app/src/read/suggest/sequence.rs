//! Whether a list numbers its cards in another order than that of its rows.

use foldhash::HashSet;

use super::columns::Columns;
use super::headings::{Role, mentions};
use crate::cards::words::{SAMPLE, lines};
use crate::read::recipe::Col;

/// A column under a heading with one of these in it may give each card's place.
const PLACES: &str = "pos order seat rank place #";

/// The first such column that is not among the `keys`, as a message names it.
pub fn in_columns(columns: &Columns, keys: &[&Col]) -> Option<String> {
    let gives_order = |column: &&Col| {
        let heading = &columns.bare[column.index];
        let numbers = columns.cells(column.index).map(|text| text.parse().ok());
        mentions(heading, PLACES)
            && Role::of(heading).is_none()
            && !keys.contains(column)
            && is_shuffled(numbers)
    };
    Some(format!("under {}", columns.describe(columns.all.iter().find(gives_order)?)))
}

/// For lines such as `6. Elf` and `2) Ash`.
pub fn in_lines(text: &str) -> Option<String> {
    let numbers = lines(text).take(SAMPLE).map(|line| line.split_once(['.', ')'])?.0.parse().ok());
    is_shuffled(numbers).then(|| "in front of the cards".to_owned())
}

/// Whether most rows have a number, and these all differ and do not rise.
fn is_shuffled(rows: impl Iterator<Item = Option<usize>>) -> bool {
    let rows: Vec<Option<usize>> = rows.collect();
    let numbers: Vec<usize> = rows.iter().flatten().copied().collect();
    let are_different = numbers.iter().collect::<HashSet<_>>().len() == numbers.len();
    2 * numbers.len() > rows.len() && are_different && !numbers.is_sorted()
}
