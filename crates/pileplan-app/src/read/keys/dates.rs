//! Dates and times, as exports and spreadsheets write them.

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime};

pub(super) type Key = NaiveDateTime;

const UNAMBIGUOUS: [&str; 9] = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%d %B %Y",
    "%B %d, %Y",
    "%B %d %Y",
    "%d-%B-%Y",
    "%d-%B-%y",
    "%d %B %y",
];
const BY_CONVENTION: [[&str; 6]; 2] = [
    ["%d/%m/%Y", "%d.%m.%Y", "%d-%m-%Y", "%d/%m/%y", "%d.%m.%y", "%d-%m-%y"],
    ["%m/%d/%Y", "%m.%d.%Y", "%m-%d-%Y", "%m/%d/%y", "%m.%d.%y", "%m-%d-%y"],
];
const TIMES: [&str; 4] = ["%I:%M:%S%.f %p", "%I:%M %p", "%H:%M:%S%.f", "%H:%M"];

/// The moment that `text` names, read with the day (`convention` 0) or the month (1) first.
pub(super) fn key(text: &str, convention: usize) -> Option<Key> {
    UNAMBIGUOUS.iter().chain(&BY_CONVENTION[convention]).find_map(|format| {
        let (date, rest) = NaiveDate::parse_and_remainder(text, format).ok()?;
        // `%Y` would take a day or a short year for a year of antiquity.
        (1000..=9999).contains(&date.year()).then_some(())?;
        with_time(date, rest)
    })
}

fn with_time(date: NaiveDate, rest: &str) -> Option<Key> {
    if rest.is_empty() {
        return Some(date.into());
    }
    let rest = rest.strip_prefix([' ', 'T', ','])?.trim_start();
    let (time, zone) =
        TIMES.iter().find_map(|format| NaiveTime::parse_and_remainder(rest, format).ok())?;
    match zone.trim() {
        "" | "Z" | "UTC" | "GMT" => Some(date.and_time(time)),
        offset => date.and_time(time).checked_sub_offset(offset.parse::<FixedOffset>().ok()?),
    }
}
