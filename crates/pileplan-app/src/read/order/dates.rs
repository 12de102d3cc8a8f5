//! Dates and times, as exports, spreadsheets and mail write them.

use std::ops::RangeInclusive;

use chrono::{Datelike, FixedOffset, Month, NaiveDate, NaiveDateTime, NaiveTime, Weekday};

/// Which comes first where both are numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum First {
    Day,
    Month,
}

const YEAR_FIRST: [&str; 4] = ["%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%Y年%m月%d日"];
const NAMED_MONTH: [&str; 8] = [
    "%d %B %Y",
    "%d. %B %Y",
    "%d %B, %Y",
    "%B %d, %Y",
    "%B %d %Y",
    "%d-%B-%Y",
    "%d-%B-%y",
    "%d %B %y",
];
const DAY_FIRST: [&str; 6] =
    ["%d/%m/%Y", "%d.%m.%Y", "%d-%m-%Y", "%d/%m/%y", "%d.%m.%y", "%d-%m-%y"];
const MONTH_FIRST: [&str; 6] =
    ["%m/%d/%Y", "%m.%d.%Y", "%m-%d-%Y", "%m/%d/%y", "%m.%d.%y", "%m-%d-%y"];
const TIMES: [&str; 4] = ["%I:%M:%S%.f %p", "%I:%M %p", "%H:%M:%S%.f", "%H:%M"];
/// Hours ahead of UTC. Where a name has several meanings, this is the one in RFC 2822, or in Britain.
const ZONES: [(i32, &[&str]); 16] = [
    (-10, &["HST"]),
    (-9, &["AKST"]),
    (-8, &["PST", "AKDT"]),
    (-7, &["MST", "PDT"]),
    (-6, &["CST", "MDT"]),
    (-5, &["EST", "CDT"]),
    (-4, &["EDT"]),
    (0, &["", "Z", "UT", "UTC", "GMT", "WET"]),
    (1, &["CET", "MEZ", "BST", "WEST"]),
    (2, &["CEST", "MESZ", "EET"]),
    (3, &["EEST", "MSK"]),
    (9, &["JST", "KST"]),
    (10, &["AEST"]),
    (11, &["AEDT"]),
    (12, &["NZST"]),
    (13, &["NZDT"]),
];
const SECONDS_AN_HOUR: i32 = 3600;
/// Without this bound, `%Y` would take a day or a short year for a year of antiquity.
const YEARS: RangeInclusive<i32> = 1000..=9999;

/// A date and time, as read.
struct Dated {
    /// As it was written.
    day: NaiveDate,
    /// In UTC, if it has a zone.
    moment: NaiveDateTime,
}

/// Bytes that compare as the moment that `text` names does, in UTC if it has a zone.
pub fn key(text: &str, first: First) -> Option<Vec<u8>> {
    let moment = read(text, first)?.moment.and_utc();
    // With its sign bit flipped, a signed number is in order as bytes.
    let seconds = (moment.timestamp() ^ i64::MIN).to_be_bytes();
    Some([&seconds[..], &moment.timestamp_subsec_nanos().to_be_bytes()].concat())
}

/// The day that `text` names, unless its zone puts it on another day in UTC.
pub fn day(text: &str, first: First) -> Option<NaiveDate> {
    let Dated { day, moment } = read(text, first)?;
    (day == moment.date()).then_some(day)
}

fn read(text: &str, first: First) -> Option<Dated> {
    let text = tidied(text)?;
    let by_convention = if first == First::Day { DAY_FIRST } else { MONTH_FIRST };
    let formats = YEAR_FIRST.iter().chain(&NAMED_MONTH).chain(&by_convention);
    for format in formats {
        if let Some((day, rest)) = leading_date(&text, format)
            && let Some(moment) = with_time(day, rest)
        {
            return Some(Dated { day, moment });
        }
    }
    // A month alone, such as `May 2026`, stands for its first day.
    match leading_date(&format!("1 {text}"), "%d %B %Y")? {
        (day, "") => Some(Dated { day, moment: day.into() }),
        _ => None,
    }
}

/// Whether `text` starts with a date that would be out of order as text.
pub fn starts_with_date(text: &str) -> bool {
    let Some(text) = tidied(text) else { return false };
    let formats = NAMED_MONTH.iter().chain(&DAY_FIRST).chain(&MONTH_FIRST);
    formats
        .filter_map(|format| leading_date(&text, format))
        .any(|(_, rest)| rest.starts_with([' ', ',']))
}

/// Whether `text` is a date such as `15 March 2025`, whose day could be taken for a quantity. The
/// year must be in full, since `2 May 23` may be two copies of card 23.
pub fn starts_with_its_day(text: &str) -> bool {
    let is_month = |word: &str| word.trim_end_matches(',').parse::<Month>().is_ok();
    if !text.split_whitespace().nth(1).is_some_and(is_month) {
        return false;
    }
    read(text, First::Day).is_some_and(|dated| text.contains(&dated.day.year().to_string()))
}

/// The date that `text` starts with in this format, and what follows it.
fn leading_date<'a>(text: &'a str, format: &str) -> Option<(NaiveDate, &'a str)> {
    let (date, rest) = NaiveDate::parse_and_remainder(text, format).ok()?;
    YEARS.contains(&date.year()).then_some((date, rest))
}

/// Drops what the formats do not expect: `Fri, May 15th 2026 at 13:52 (EDT)` becomes
/// `May 15 2026 13:52`. `None` if there is no digit.
fn tidied(mut text: &str) -> Option<String> {
    if !text.contains(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    // A time may be followed by its zone's name in brackets.
    if let Some((before, _)) = text.split_once(['(', '['])
        && text.contains(':')
        && text.ends_with([')', ']'])
    {
        text = before;
    }
    let mut words: Vec<String> =
        text.split_whitespace().filter(|&word| word != "at").map(without_ordinal).collect();
    if words.first()?.trim_end_matches([',', '.']).parse::<Weekday>().is_ok() {
        words.remove(0);
    }
    // C and Unix write `May 15 13:52:00 EDT 2026`. The year moves to before the time.
    if let [month, _day, time, .., _year] = &words[..]
        && time.contains(':')
        && month.parse::<Month>().is_ok()
    {
        words[2..].rotate_right(1);
    }
    Some(words.join(" "))
}

/// `15th` as `15`, and `1st,` as `1,`.
fn without_ordinal(word: &str) -> String {
    let end_of_digits = word.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(word.len());
    let (digits, ending) = word.split_at(end_of_digits);
    match ["st", "nd", "rd", "th"].iter().find_map(|ordinal| ending.strip_prefix(ordinal)) {
        Some(comma @ ("" | ",")) if !digits.is_empty() => format!("{digits}{comma}"),
        _ => word.to_owned(),
    }
}

/// The moment on `date` that `rest` names, in UTC. With no time, that is midnight.
fn with_time(date: NaiveDate, rest: &str) -> Option<NaiveDateTime> {
    if rest.is_empty() {
        return Some(date.into());
    }
    let rest = rest.strip_prefix([' ', 'T', ','])?.trim_start();
    let (time, zone) =
        TIMES.iter().find_map(|format| NaiveTime::parse_and_remainder(rest, format).ok())?;
    date.and_time(time).checked_sub_offset(offset(zone.trim())?)
}

/// From `EDT`, `-04:00`, `+0200 CEST`, `GMT-0400` or `UTC+2`.
fn offset(zone: &str) -> Option<FixedOffset> {
    if let Some((hours, _)) = ZONES.iter().find(|(_, names)| names.contains(&zone)) {
        return FixedOffset::east_opt(hours * SECONDS_AN_HOUR);
    }
    let signed =
        zone.trim_start_matches("GMT").trim_start_matches("UTC").split_whitespace().next()?;
    let is_hours_alone = signed.len() <= "+00".len() && signed.starts_with(['+', '-']);
    if is_hours_alone {
        return FixedOffset::east_opt(signed.parse::<i32>().ok()? * SECONDS_AN_HOUR);
    }
    signed.parse().ok()
}
