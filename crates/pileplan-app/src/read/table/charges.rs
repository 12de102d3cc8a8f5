//! The rows of a shop's invoice that charge for something other than cards.

use crate::cards::words::{has_digit, has_word};
use crate::read::grid::cells::Row;

/// A charge's name has one of these words.
const CHARGES: [&str; 8] =
    ["shipping", "postage", "handling", "tax", "vat", "discount", "coupon", "credit"];
/// Its other words must be among these. So "Sales Tax" is a charge, and "Land Tax" is a card.
const QUALIFIERS: [&str; 12] = [
    "and", "sales", "standard", "express", "tracked", "store", "fee", "fees", "cost", "costs",
    "charge", "charges",
];

/// The name of the charge, if that is the row's only text, and has a figure beside it.
pub(super) fn name_in<'a>(row: &'a Row) -> Option<&'a str> {
    let texts = row.filled().map(|(_, cell)| cell.text);
    let mut worded = texts.filter(|text| has_word(text));
    let name = worded.next()?;
    // Nearly every row of cards has a second text, which spares the closer look.
    (worded.next().is_none() && row.has_several() && is_charge(name)).then_some(name)
}

/// "VAT 20%", "Coupon SAVE10" and "Shipping (air)" are all charges: rates, codes and remarks are skipped.
fn is_charge(name: &str) -> bool {
    let is_among = |known: &[&str], word: &str| known.iter().any(|k| k.eq_ignore_ascii_case(word));
    let before_remark = name.split('(').next().unwrap_or(name);
    let words = before_remark.split([' ', ':']).filter(|word| has_word(word) && !has_digit(word));
    let mut telling = words.filter(|word| !is_among(&QUALIFIERS, word)).peekable();
    telling.peek().is_some() && telling.all(|word| is_among(&CHARGES, word))
}
