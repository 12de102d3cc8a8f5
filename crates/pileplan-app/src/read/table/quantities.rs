//! Quantities: reading one, finding their columns, and noticing a column that goes unused.

use super::currencies;
use super::head::{KeptCell, KeptRow};
use super::headings::{QUANTITY_PARTS, Role, bare, first_of, likely_quantity};
use crate::cards::words::{TIMES, is_digits, starts_with_tick};
use crate::read::grid::cells::NO_VALUE;
use crate::read::usual_sizes::PLAYSET;

// A heading is about copies if it is made of these words alone. So "Group count" and "Foils owned"
// are, but "Word count" and "Foil price" are not.
const COUNTING: &[&str] = &["quantity", "qty", "count", "copies"];
const OWNING: &[&str] = &["have", "owned"];
const PLAIN: &[&str] = &["normal", "regular", "reg", "nonfoil", "nonholo", "standard"];
const SHINY: &[&str] = &["foil", "holo", "reverse", "etched"];
const FILLERS: &[&str] =
    &["card", "item", "group", "total", "collection", "number", "#", "in", "of", "my", "s"];

/// A heading with one of these in it may count cards.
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
/// A checklist may head its ticks with one of these.
const TICK_HEADINGS: [&str; 4] = ["collected", "got", "gotit", "own"];
/// A heading with one of these in it may count foil copies.
const FOILS: [&str; 2] = ["foil", "holo"];
/// With no hint in its heading, a column looks like quantities only if no number is above this,
/// and at least half are from 1 to a playset.
const MOST_COPIES: usize = 99;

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
        let count = if text == NO_VALUE { Some(PLAYSET) } else { quantity(text) };
        counts.extend(count);
    }
    let has_enough = !counts.is_empty() && 3 * counts.len() >= 2 * filled;
    has_enough.then_some(counts)
}

/// The words of a heading about copies, as [`bare`] leaves it. Any other heading has none.
fn words_about_copies(mut heading: &str) -> Vec<&'static str> {
    let known = [COUNTING, OWNING, PLAIN, SHINY, FILLERS].concat();
    let mut words = Vec::new();
    while let Some(&word) = known.iter().find(|word| heading.starts_with(**word)) {
        words.push(word);
        heading = &heading[word.len()..];
    }
    if heading.is_empty() { words } else { Vec::new() }
}

/// Whether a heading is about copies, and has one of these words.
fn says(heading: &KeptCell, wanted: &[&str]) -> bool {
    words_about_copies(&bare(&heading.text)).iter().any(|word| wanted.contains(word))
}

/// Whether the heading alone suggests that the column counts copies.
pub(super) fn may_count(heading: &KeptCell) -> bool {
    [COUNTING, OWNING, PLAIN].iter().any(|words| says(heading, words))
}

/// Whether a blank under this heading means no copies, as it does under "Have" in a list of a whole
/// set. Under "Quantity" it is more likely a slip.
pub(super) fn blank_is_none(heading: &KeptCell) -> bool {
    says(heading, OWNING) || (says(heading, PLAIN) && !says(heading, COUNTING))
}

/// The columns that add up to each row's quantity. `body` has some rows below `header`, or none.
pub(super) fn guess(header: &[KeptCell], body: &[KeptRow]) -> Vec<KeptCell> {
    let is_in_use =
        |cell: &&KeptCell| body.is_empty() || body.iter().any(|row| row.has(cell.column));
    let in_use: Vec<KeptCell> = header.iter().filter(is_in_use).cloned().collect();
    // A shop's sheet may leave "Total Quantity" empty and fill in "Add to Quantity".
    let has_empty_total = sure(header).is_some_and(|cell| !in_use.contains(cell));
    let found = guess_among(if has_empty_total { &in_use } else { header }, body);
    if found.is_empty() { sure(header).into_iter().cloned().collect() } else { found }
}

/// The heading that can only mean a quantity.
fn sure(header: &[KeptCell]) -> Option<&KeptCell> {
    let headings: Vec<String> = header.iter().map(|cell| bare(&cell.text)).collect();
    Role::Quantity.find(&headings).first().map(|&index| &header[index])
}

/// A sure heading; or else plain and foil copies; or else a likely heading above whole numbers.
fn guess_among(header: &[KeptCell], body: &[KeptRow]) -> Vec<KeptCell> {
    if let Some(cell) = sure(header) {
        return vec![cell.clone()];
    }
    let has_counts = |cell: &KeptCell| body.is_empty() || in_column(cell.column, body).is_some();
    let is_empty = |cell: &KeptCell| !body.iter().any(|row| row.has(cell.column));
    let is_finish = |cell: &KeptCell| says(cell, PLAIN) || says(cell, SHINY);
    let is_part = |cell: &&KeptCell| is_finish(cell) && (has_counts(cell) || is_empty(cell));
    let parts: Vec<KeptCell> = header.iter().filter(is_part).cloned().collect();
    // "Foil" with no plain column beside it only says whether a card is foil.
    let has_plain = parts.iter().any(|cell| says(cell, PLAIN));
    if parts.len() > 1 && has_plain && parts.iter().any(has_counts) {
        return parts;
    }
    let headings: Vec<String> = header.iter().map(|cell| bare(&cell.text)).collect();
    let known_parts = QUANTITY_PARTS.iter().filter_map(|part| first_of(&[part], &headings));
    let known_parts: Vec<KeptCell> = known_parts.map(|index| header[index].clone()).collect();
    if !known_parts.is_empty() {
        return known_parts;
    }
    let known = likely_quantity(&headings).map(|index| &header[index]);
    let known = known.filter(|cell| !currencies::is_amount_of_money(cell, header));
    let worded = header.iter().filter(|cell| may_count(cell) && !is_finish(cell));
    known.into_iter().chain(worded).find(|cell| has_counts(cell)).into_iter().cloned().collect()
}

/// The `others` that look like quantities, though only the columns `counted` are read as such.
pub(super) fn overlooked<'a>(
    others: &[&'a KeptCell],
    counted: &[KeptCell],
    body: &[KeptRow],
) -> Vec<&'a KeptCell> {
    // "Total quantity" takes in any other column, but for what is still to be added to it.
    let is_total = |heading: &KeptCell| bare(&heading.text).starts_with("total");
    let has_total = counted.iter().any(is_total);
    let mut numbered = Vec::new();
    for &heading in others {
        if !has_total || bare(&heading.text).starts_with("add") {
            numbered.extend(Numbered::of(heading, body));
        }
    }
    let is_likely = |column: &Numbered| column.looks_like_quantities(!counted.is_empty());
    // Where copies are spread over Normal and Foil, or over NM and LP, any heading may be one more kind.
    let is_spread = counted.len() > 1
        || (counted.is_empty() && numbered.iter().filter(|column| is_likely(column)).count() > 1);
    numbered.retain(|column| {
        is_likely(column) || (is_spread && (1..=MOST_COPIES).contains(&column.largest()))
    });
    let mut likely: Vec<&KeptCell> = numbered.into_iter().map(|column| column.heading).collect();
    // A total beside its parts would count each card twice.
    if counted.len() + likely.len() > 2 {
        likely.retain(|heading| !is_total(heading));
    }
    likely
}

/// A column of whole numbers, whose heading does not rule out that they count copies.
struct Numbered<'a> {
    heading: &'a KeptCell,
    counts: Vec<usize>,
}

impl<'a> Numbered<'a> {
    fn of(heading: &'a KeptCell, body: &[KeptRow]) -> Option<Self> {
        let column = Self { heading, counts: in_column(heading.column, body)? };
        let has_other_role =
            !matches!(Role::of(&heading.text), None | Some(Role::Quantity | Role::Name));
        (!has_other_role && !column.mentions(&OTHER_NUMBERS)).then_some(column)
    }

    fn mentions(&self, words: &[&str]) -> bool {
        let heading = bare(&self.heading.text);
        words.iter().any(|word| heading.contains(word))
    }

    fn largest(&self) -> usize {
        self.counts.iter().copied().max().unwrap_or(0)
    }

    /// `has_quantities` says that another column is already read as such.
    fn looks_like_quantities(&self, has_quantities: bool) -> bool {
        let counts = &self.counts;
        let largest = self.largest();
        if has_quantities {
            // A column of 0 and 1 under "Foil" only says whether a card is foil.
            return (self.mentions(&HINTS) && largest > 0)
                || (self.mentions(&FOILS) && largest > 1);
        }
        // A column of ones would change nothing.
        if self.mentions(&HINTS) && counts.iter().any(|&count| count != 1) {
            return true;
        }
        let usual = counts.iter().filter(|count| (1..=PLAYSET).contains(count)).count();
        let is_small = largest <= MOST_COPIES && 2 * usual >= counts.len();
        let numbers_the_rows = counts.len() > PLAYSET && counts.is_sorted_by(|a, b| a < b);
        largest > 1 && is_small && !numbers_the_rows
    }
}

/// Whether a column says which cards are owned in some other way than by numbers: "Have", with an x in
/// some rows, or with yes and no.
pub(super) fn is_ticked(heading: &KeptCell, body: &[KeptRow]) -> bool {
    let mark = |row: &KeptRow| row.text_in(heading.column).map(str::to_lowercase);
    let is_about_owning = says(heading, OWNING)
        || TICK_HEADINGS.contains(&bare(&heading.text).as_str())
        || starts_with_tick(&heading.text);
    is_about_owning
        && in_column(heading.column, body).is_none()
        && body.windows(2).any(|rows| mark(&rows[0]) != mark(&rows[1]))
}
