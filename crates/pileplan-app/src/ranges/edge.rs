//! The roundest place to part two numbers or two dates.

use chrono::{Datelike, NaiveDate};

use crate::read::keys::amounts::Mark;

/// A cut between two values, in ascending terms.
pub(super) struct Edge {
    /// The last thing below the cut, where that has a name: 149 does, and 1.4999… does not.
    pub(super) up_to: Option<String>,
    /// The first thing above it.
    pub(super) from: String,
    pub(super) awkwardness: u8,
}

/// The awkwardness of a cut at one letter, at a hundred or at a year, and of each further sign to
/// read. Rounder numbers are easier still.
pub(super) const PLAIN: u8 = 8;
pub(super) const ONE_MORE: u8 = 2;
/// However long a label is, it is worth no more dealing than this to avoid.
pub(super) const WORST: u8 = PLAIN + 6 * ONE_MORE;
/// Numbers are cut at no more decimal places than this, and beyond that at a value itself.
pub(super) const DECIMALS: u32 = 6;

impl Edge {
    /// At the value `from` itself.
    pub(super) fn at(from: &str) -> Self {
        Self { up_to: None, from: from.to_owned(), awkwardness: WORST }
    }
}

/// The roundest number that is above `low` and not above `high`, with its awkwardness. All three are
/// in units of the last of `decimals` places.
pub(super) fn roundest(low: i128, high: i128, decimals: u32) -> Option<(i128, u8)> {
    /// The zeros of a hundred.
    const PLAIN_ZEROS: i32 = 2;
    let digits = low.unsigned_abs().max(high.unsigned_abs()).max(1).ilog10() + 1;
    for zeros in (0..=digits).rev() {
        let missing_zeros = PLAIN_ZEROS - (zeros as i32 - decimals as i32);
        let awkwardness = i32::from(PLAIN) + i32::from(ONE_MORE) * missing_zeros;
        // A five counts as half a zero, and a cut at any whole number as a little worse than that.
        for (factor, extra) in [(5, -1), (1, i32::from(zeros <= decimals))] {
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
    Some(Edge { up_to: Some((cut - 1).to_string()), from: cut.to_string(), awkwardness })
}

/// Between two amounts, in units of the last of [`DECIMALS`] places.
pub(super) fn of_amounts(low: i128, high: i128, mark: Mark) -> Option<Edge> {
    let (cut, awkwardness) = roundest(low, high, DECIMALS)?;
    let (size, one) = (cut.unsigned_abs(), 10_u128.pow(DECIMALS));
    let mut from = format!("{}{}", if cut < 0 { "-" } else { "" }, size / one);
    if size % one > 0 {
        let decimals = format!("{:01$}", size % one, DECIMALS as usize);
        let point = if mark == Mark::Comma { ',' } else { '.' };
        // Prices have two places.
        from = format!("{from}{point}{:0<2}", decimals.trim_end_matches('0'));
    }
    Some(Edge { up_to: None, from, awkwardness })
}

/// Between two days: at a new year, or else at a new month, or else at the later day.
pub(super) fn of_days(low: NaiveDate, high: NaiveDate) -> Option<Edge> {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let cuts = [high.with_ordinal(1)?, high.with_day(1)?, high];
    let detail = cuts.iter().position(|&cut| cut > low)?;
    let name = |day: NaiveDate| {
        let month = MONTHS[day.month0() as usize].to_owned();
        [day.day().to_string(), month, day.year().to_string()][cuts.len() - 1 - detail..].join(" ")
    };
    Some(Edge {
        up_to: Some(name(cuts[detail].pred_opt()?)),
        from: name(cuts[detail]),
        awkwardness: PLAIN + ONE_MORE * detail as u8,
    })
}
