//! Quantities: reading one, and noticing a column of them that goes unused.

use super::head::Line;
use super::headings::{Role, bare};
use crate::cards::words::{TIMES, is_digits};
use crate::read::grid::cells::NO_VALUE;

/// A heading with one of these in it counts cards.
const HINTS: [&str; 10] =
    ["qty", "quant", "count", "copies", "owned", "have", "stock", "amount", "anzahl", "pieces"];
/// Unless it counts cards that are not in the box, or some of those that are, or is about the card.
const OTHER_NUMBERS: [&str; 22] = [
    "trade",
    "wish",
    "want",
    "deck",
    "country",
    "cmc",
    "mana",
    "cost",
    "power",
    "toughness",
    "loyalty",
    "level",
    "stage",
    "ink",
    "lore",
    "strength",
    "page",
    "slot",
    "box",
    "binder",
    "grade",
    "position",
];
/// With no hint in its heading, a column looks like quantities if no number is above the first of
/// these, and half are at most the second: a playset.
const MOST_COPIES: usize = 99;
const USUAL_COPIES: usize = 4;

/// `4`, `4x`, `x4`, or `4.0` as a spreadsheet may write it. `1.000` could be a thousand, so it is
/// neither.
pub(super) fn quantity(text: &str) -> Option<usize> {
    let text = text.strip_suffix(TIMES).or_else(|| text.strip_prefix(TIMES)).unwrap_or(text);
    let digits = [".0", ".00", ",0", ",00"]
        .iter()
        .find_map(|zeros| text.strip_suffix(zeros))
        .unwrap_or(text);
    is_digits(digits).then(|| digits.parse().unwrap_or(usize::MAX))
}

/// The quantities in a column of `body`, if nearly every cell that is not blank is one. A slip or a
/// repeated heading should not hide the column.
pub(super) fn in_column(column: usize, body: &[Line]) -> Option<Vec<usize>> {
    let cells = body.iter().filter_map(|line| line.cells.iter().find(|cell| cell.0 == column));
    // A formula with no value could be any quantity, so it is taken for a usual one.
    let read = |(_, text): &(usize, String)| {
        if text == NO_VALUE { Some(USUAL_COPIES) } else { quantity(text) }
    };
    let cells: Vec<Option<usize>> = cells.map(read).collect();
    let counts: Vec<usize> = cells.iter().flatten().copied().collect();
    (3 * counts.len() >= 2 * cells.len() && !counts.is_empty()).then_some(counts)
}

/// Whether a column that is not read as quantities looks as if it should be. `is_needed` says that
/// no other column is.
pub(super) fn is_overlooked(column: usize, heading: &str, body: &[Line], is_needed: bool) -> bool {
    let Some(counts) = in_column(column, body) else { return false };
    let folded = bare(heading);
    let has = |word: &&str| folded.contains(word);
    if OTHER_NUMBERS.iter().any(has)
        || Role::of(heading).is_some_and(|role| !matches!(role, Role::Quantity | Role::Name))
    {
        return false;
    }
    if !is_needed {
        // A column of 0 and 1 under "Foil" only says whether.
        let has_any = |least: usize| counts.iter().any(|&count| count >= least);
        return HINTS.iter().any(has) && has_any(1)
            || ["foil", "holo"].iter().any(has) && has_any(2);
    }
    let usual = counts.iter().filter(|count| (1..=USUAL_COPIES).contains(count)).count();
    let is_small = counts.iter().all(|&count| count <= MOST_COPIES) && 2 * usual >= counts.len();
    let is_numbering =
        counts.len() > USUAL_COPIES && counts.windows(2).all(|pair| pair[0] < pair[1]);
    HINTS.iter().any(has) && counts.iter().any(|&count| count != 1)
        || is_small && !is_numbering && counts.iter().any(|&count| count > 1)
}
