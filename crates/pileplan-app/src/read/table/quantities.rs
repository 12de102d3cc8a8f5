//! Quantities: reading one, and noticing a column of them that goes unused.

use super::head::{KeptCell, KeptRow};
use super::headings::{Role, bare};
use crate::cards::words::{TIMES, is_digits};
use crate::read::grid::cells::NO_VALUE;

/// A heading with one of these in it counts cards.
const HINTS: [&str; 10] =
    ["qty", "quant", "count", "copies", "owned", "have", "stock", "amount", "anzahl", "pieces"];
/// A heading with one of these in it is not the quantity, whatever else it says: "Wishlist count"
/// counts cards that are not in the box, "Trade count" only some that are, and "Mana" none.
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
/// A heading with one of these in it may count foil copies.
const FOILS: [&str; 2] = ["foil", "holo"];
/// With no hint in its heading, a column looks like quantities only if no number is above this.
const MOST_COPIES: usize = 99;
/// A playset. At least half of the numbers in such a column must be from 1 to this.
const USUAL_COPIES: usize = 4;

/// From `4`, `4x`, `x4`, or `4.0` as a spreadsheet may write it. `1.000` could be one or a
/// thousand, so it is no quantity.
pub(super) fn quantity(text: &str) -> Option<usize> {
    let text = text.strip_suffix(TIMES).or_else(|| text.strip_prefix(TIMES)).unwrap_or(text);
    let whole = [".0", ".00", ",0", ",00"].iter().find_map(|zeros| text.strip_suffix(zeros));
    let digits = whole.unwrap_or(text);
    // A number too long to parse is still a quantity, and is refused later as too many cards.
    is_digits(digits).then(|| digits.parse().unwrap_or(usize::MAX))
}

/// The quantities in a column of `body`, if at least two in three of its filled cells are such. A
/// slip or a repeated heading should not hide the column.
pub(super) fn in_column(column: usize, body: &[KeptRow]) -> Option<Vec<usize>> {
    let mut filled = 0;
    let mut counts = Vec::new();
    for text in body.iter().filter_map(|row| row.text_in(column)) {
        filled += 1;
        // A formula with no value could be any quantity, so it is taken for a usual one.
        let count = if text == NO_VALUE { Some(USUAL_COPIES) } else { quantity(text) };
        counts.extend(count);
    }
    let has_enough = !counts.is_empty() && 3 * counts.len() >= 2 * filled;
    has_enough.then_some(counts)
}

/// Whether a column that is not read as quantities looks as if it should be. `has_quantities` says
/// that another column already is.
pub(super) fn is_overlooked(heading: &KeptCell, body: &[KeptRow], has_quantities: bool) -> bool {
    let Some(counts) = in_column(heading.column, body) else { return false };
    let bare_heading = bare(&heading.text);
    let mentions = |words: &[&str]| words.iter().any(|word| bare_heading.contains(word));
    let has_other_role =
        !matches!(Role::of(&heading.text), None | Some(Role::Quantity | Role::Name));
    if has_other_role || mentions(&OTHER_NUMBERS) {
        return false;
    }
    let largest = counts.iter().copied().max().unwrap_or(0);
    if has_quantities {
        // A column of 0 and 1 under "Foil" only says whether a card is foil.
        return (mentions(&HINTS) && largest > 0) || (mentions(&FOILS) && largest > 1);
    }
    // A column of ones would change nothing.
    if mentions(&HINTS) && counts.iter().any(|&count| count != 1) {
        return true;
    }
    let usual = counts.iter().filter(|count| (1..=USUAL_COPIES).contains(count)).count();
    let is_small = largest <= MOST_COPIES && 2 * usual >= counts.len();
    let numbers_the_rows = counts.len() > USUAL_COPIES && counts.is_sorted_by(|a, b| a < b);
    largest > 1 && is_small && !numbers_the_rows
}
