//! The roundest place to part two numbers or two dates.
//!
//! Between 137 and 162 the cut is at 150, which gives the labels "up to 149" and "150 and up". Each
//! cut has an awkwardness, which says how hard its labels are to read. A split prefers the easy ones.

use chrono::{Datelike, NaiveDate};

use crate::read::order::amounts::Mark;

/// A cut between two values, in ascending terms.
pub(super) struct Edge {
    /// The last thing below the cut, where that has a name: 149 does, and 1.4999… does not.
    pub(super) up_to: Option<String>,
    /// Where numbers give way to letters, a number past all of those below: M99 before MA.
    pub(super) last_number: Option<String>,
    /// The first thing above it.
    pub(super) from: String,
    pub(super) awkwardness: u8,
}

/// The awkwardness of a cut at one letter, at a hundred or at a year. Rounder numbers are easier still.
pub(super) const PLAIN: u8 = 8;
/// What each further letter or digit to read adds to that.
pub(super) const ONE_MORE: u8 = 2;
/// However long a word is, it is worth no more dealing than this to avoid.
pub(super) const WORST: u8 = PLAIN + 6 * ONE_MORE;
/// What it adds to cut a name after its first word, as between “Aether C” and “Aether D”. The dealer
/// then has to compare two words, which is worse than any number of letters in one.
pub(super) const INSIDE_A_PHRASE: u8 = WORST;
/// Numbers are cut at no more decimal places than this, and beyond that at a value itself.
pub(super) const DECIMALS: u32 = 6;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

impl Edge {
    /// At the value `from` itself.
    pub(super) fn at(from: &str) -> Self {
        Self { last_number: None, up_to: None, from: from.to_owned(), awkwardness: WORST }
    }
}

/// The roundest number that is above `low` and not above `high`, with its awkwardness. With 2
/// `decimals`, all three numbers are in hundredths.
pub(super) fn roundest(low: i128, high: i128, decimals: u32) -> Option<(i128, u8)> {
    /// The zeros of a hundred.
    const PLAIN_ZEROS: i32 = 2;
    let digits = low.unsigned_abs().max(high.unsigned_abs()).max(1).ilog10() + 1;
    // Tries multiples of 500, then of 100, 50, 10, 5 and 1.
    for zeros in (0..=digits).rev() {
        let zeros_before_point = zeros as i32 - decimals as i32;
        let missing_zeros = PLAIN_ZEROS - zeros_before_point;
        let awkwardness = i32::from(PLAIN) + i32::from(ONE_MORE) * missing_zeros;
        // A five counts as half a zero. A cut that ends in neither, as 37 does, is a little worse.
        let for_five = -1;
        let for_any_digit = i32::from(zeros_before_point <= 0);
        for (factor, extra) in [(5, for_five), (1, for_any_digit)] {
            let unit = 10_i128.checked_pow(zeros)?.checked_mul(factor)?;
            let cut = high.checked_sub(high.rem_euclid(unit))?;
            if cut > low {
                return Some((cut, (awkwardness + extra).clamp(0, WORST.into()) as u8));
            }
        }
    }
    None
}

/// Between two whole numbers.
pub(super) fn of_whole_numbers(low: i128, high: i128) -> Option<Edge> {
    let (cut, awkwardness) = roundest(low, high, 0)?;
    Some(Edge {
        last_number: None,
        up_to: Some((cut - 1).to_string()),
        from: cut.to_string(),
        awkwardness,
    })
}

/// Between two amounts, in units of the last of [`DECIMALS`] places.
pub(super) fn of_amounts(low: i128, high: i128, mark: Mark) -> Option<Edge> {
    let (cut, awkwardness) = roundest(low, high, DECIMALS)?;
    let one = 10_u128.pow(DECIMALS);
    let sign = if cut < 0 { "-" } else { "" };
    let whole = cut.unsigned_abs() / one;
    let fraction = cut.unsigned_abs() % one;
    let mut from = format!("{sign}{whole}");
    if fraction > 0 {
        let decimals = format!("{fraction:0width$}", width = DECIMALS as usize);
        let point = if mark == Mark::Comma { ',' } else { '.' };
        // Prices have two places.
        from = format!("{from}{point}{:0<2}", decimals.trim_end_matches('0'));
    }
    Some(Edge { last_number: None, up_to: None, from, awkwardness })
}

/// Between two days: at a new year, or else at a new month, or else at the later day.
pub(super) fn of_days(low: NaiveDate, high: NaiveDate) -> Option<Edge> {
    let edge = |cut: NaiveDate, name: fn(NaiveDate) -> String, awkwardness| {
        Some(Edge {
            last_number: None,
            up_to: Some(name(cut.pred_opt()?)),
            from: name(cut),
            awkwardness,
        })
    };
    let new_year = high.with_ordinal(1)?;
    let new_month = high.with_day(1)?;
    if new_year > low {
        edge(new_year, year_name, PLAIN)
    } else if new_month > low {
        edge(new_month, month_name, PLAIN + ONE_MORE)
    } else if high > low {
        edge(high, day_name, PLAIN + 2 * ONE_MORE)
    } else {
        None
    }
}

/// As "2024".
fn year_name(day: NaiveDate) -> String {
    day.year().to_string()
}

/// As "May 2024".
fn month_name(day: NaiveDate) -> String {
    format!("{} {}", MONTHS[day.month0() as usize], year_name(day))
}

/// As "9 May 2024".
fn day_name(day: NaiveDate) -> String {
    format!("{} {}", day.day(), month_name(day))
}
