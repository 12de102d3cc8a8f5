//! What a pile of text leads with, where its range alone would be hard to read.
//!
//! A range must leave no gap, so its ends are often things that no card says: "4 to 999". A lead
//! speaks of the listed cards only, and the range stays beneath it for the others.
//!
//! | The pile takes | Its range | Its lead |
//! |---|---|---|
//! | a few values | up to 3 | 2X2, 2XM, 30A |
//! | many values, between plain ends | Sa to Sh | none |
//! | many codes | 5E to 39 | 5ED, 6ED … 30A |
//! | many names or numbers | Aeromp to “Aether C” | Aeronaut to “Aether Chaser” |

use std::ops::RangeInclusive;

use super::edge::Edge;
use super::letters;
use super::ruler::Ruler;
use crate::cards::words::{as_numbered, is_digits};
use crate::message::Result;
use crate::read::order::column::Sense;

/// More values than this cannot be taken in at a glance.
const MOST_NAMED: usize = 6;
/// Several values are named only in this many characters: two short lines of a pile on a phone.
const LONGEST_LIST: usize = 32;
/// A lead of more characters than this would be harder to read than any range.
const LONGEST_LEAD: usize = 60;
/// An end of up to this many letters is plain, as on the spine of an encyclopedia.
const PLAIN_LETTERS: usize = 3;
/// A value of up to this many characters may be a code, as PDMU is.
const LONGEST_CODE: usize = 5;

/// The lead of the pile that takes `ranks`, among the ranks `all`. It may need none.
pub(super) fn of_pile(
    ruler: &Ruler,
    ranks: &RangeInclusive<usize>,
    all: &RangeInclusive<usize>,
) -> Result<Option<String>> {
    let field = ruler.field;
    if field.sense != Sense::Text {
        return Ok(None);
    }
    let values = values_of(ruler, ranks);
    if values.is_empty() {
        return Ok(None);
    }
    let edges = ruler.edges(ranks, all)?;
    if is_one_series(&values, &edges) {
        return Ok(None);
    }
    let has_numbers = values.iter().any(|value| is_number(value));
    let has_plain_range = is_plain(&edges, has_numbers);
    // "up to 5" says more than "1, 2, 5" does, and "A to C" more than "A, B, C".
    let are_letters = values.iter().all(|value| value.chars().count() == 1);
    if has_plain_range && (has_numbers || are_letters) {
        return Ok(None);
    }
    // "PN to PZ" hides that these are PNEO to PZNR, where the first letter only marks a promo.
    let are_long_codes = values.iter().all(|value| {
        is_code(value) && value.len() > PLAIN_LETTERS && value.get(..1) == values[0].get(..1)
    });
    let lead = match named(ruler, &values) {
        Some(names) => names,
        None if has_plain_range && !are_long_codes => return Ok(None),
        None => match values[..] {
            [first, second, .., last] if !has_numbers && values.iter().all(|one| is_code(one)) => {
                format!("{first}, {second} … {last}")
            }
            [first, .., last] => guide_words(ruler, [first, last], neighbours(ruler, ranks, all)),
            _ => return Ok(None),
        },
    };
    if lead.chars().count() > LONGEST_LEAD {
        return Ok(None);
    }
    let blank = if field.is_blank(*ranks.end()) { ", or blank" } else { "" };
    Ok(Some(format!("{lead}{blank}")))
}

/// The different values of `ranks`, lowest first, without the blank.
fn values_of<'a>(ruler: &Ruler<'a>, ranks: &RangeInclusive<usize>) -> Vec<&'a str> {
    let field = ruler.field;
    let is_new = |rank| rank == *ranks.start() || field.differs(rank - 1, rank);
    let firsts = ranks.clone().filter(|&rank| is_new(rank) && !field.is_blank(rank));
    let mut values: Vec<&str> = firsts.map(|rank| field.text(rank)).collect();
    if field.is_descending() {
        values.reverse();
    }
    values
}

/// The values next to `ranks` among `all`: the one below them, and the one above.
fn neighbours<'a>(
    ruler: &Ruler<'a>,
    ranks: &RangeInclusive<usize>,
    all: &RangeInclusive<usize>,
) -> [Option<&'a str>; 2] {
    let field = ruler.field;
    let value = |rank| (all.contains(&rank) && !field.is_blank(rank)).then(|| field.text(rank));
    let earlier = ranks.start().checked_sub(1).and_then(value);
    let later = value(ranks.end() + 1);
    ruler.by_value(earlier, later)
}

/// Whether the range between these cuts is as easy as "Sa to Sh", or as "10 to 19" over numbers.
fn is_plain([lower, upper]: &[Option<&Edge>; 2], has_numbers: bool) -> bool {
    let mut ends: Vec<&str> = lower.iter().map(|edge| edge.from.as_str()).collect();
    match upper {
        Some(Edge { up_to: Some(last), .. }) => ends.push(last),
        // The range would have to say "before".
        Some(Edge { up_to: None, .. }) => return false,
        None => {}
    }
    let is_few_letters =
        |end: &&str| end.chars().count() <= PLAIN_LETTERS && end.chars().all(char::is_alphabetic);
    ends.iter().all(is_few_letters) || (has_numbers && ends.iter().all(|end| is_digits(end)))
}

/// Whether the values and the ends of their range all count on from one prefix, as in "US10 to US19".
/// Such a range is as plain as one of numbers.
fn is_one_series(values: &[&str], [lower, upper]: &[Option<&Edge>; 2]) -> bool {
    let prefix = values[0].trim_end_matches(|sign: char| sign.is_ascii_digit());
    let is_in_series = |text: &str| {
        let parts = text.split_at_checked(prefix.len());
        parts.is_some_and(|(start, number)| start.eq_ignore_ascii_case(prefix) && is_digits(number))
    };
    values.iter().all(|value| is_in_series(value))
        && lower.iter().all(|edge| is_in_series(&edge.from))
        && upper.iter().all(|edge| edge.up_to.as_deref().is_some_and(is_in_series))
}

/// As "2X2, 2XM, 30A", if the values are few and short enough.
fn named(ruler: &Ruler, values: &[&str]) -> Option<String> {
    if values.len() > MOST_NAMED {
        return None;
    }
    // "Aragorn, the Uniter" is one name.
    let has_comma = values.iter().any(|value| value.contains(','));
    // And "Anchor to Reality" is no range.
    let quoted = |value: &&str| {
        if value.contains(" to ") { ruler.shown(value) } else { (*value).to_owned() }
    };
    let names: Vec<String> = values.iter().map(quoted).collect();
    let names = names.join(if has_comma { "; " } else { ", " });
    (values.len() == 1 || names.chars().count() <= LONGEST_LIST).then_some(names)
}

/// As at the head of a dictionary's page: the first value and the last. Each is cut down to the words
/// that tell it from the other, and from its neighbour on the next pile.
fn guide_words(
    ruler: &Ruler,
    [first, last]: [&str; 2],
    [below, above]: [Option<&str>; 2],
) -> String {
    let end = |value: &str, other_end: &str, neighbour: Option<&str>| {
        let from_other_end = letters::words_that_differ(value, other_end);
        let from_neighbour = letters::words_that_differ(value, neighbour.unwrap_or(other_end));
        ruler.shown(&value[..from_other_end.max(from_neighbour)])
    };
    format!("{} to {}", end(first, last, below), end(last, first, above))
}

/// Whether it is a number and nothing else, as 116, #116 and 116/350 are.
fn is_number(value: &str) -> bool {
    as_numbered(value).split('/').all(is_digits)
}

/// Whether it is short, and is not written as a name is: PDMU, pdmu and 5ED, but not Shock.
fn is_code(value: &str) -> bool {
    let has_both_cases = value.contains(char::is_uppercase) && value.contains(char::is_lowercase);
    value.len() <= LONGEST_CODE && !has_both_cases && value.chars().all(char::is_alphanumeric)
}
