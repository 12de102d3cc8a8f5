//! Dates and times, as exports, spreadsheets and mail write them.

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Weekday};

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
const HOUR: i32 = 3600;

/// The moment that `text` names, in UTC if it has a zone.
pub fn key(text: &str, first: First) -> Option<NaiveDateTime> {
    read(text, first).map(|(_, moment)| moment)
}

/// The day that `text` names, unless its zone puts it on another day in UTC.
pub fn day(text: &str, first: First) -> Option<NaiveDate> {
    read(text, first).filter(|(day, moment)| *day == moment.date()).map(|(day, _)| day)
}

/// The day as written, and the moment.
fn read(text: &str, first: First) -> Option<(NaiveDate, NaiveDateTime)> {
    let text = tidied(text)?;
    let by_convention = if first == First::Day { DAY_FIRST } else { MONTH_FIRST };
    let formats = YEAR_FIRST.iter().chain(&NAMED_MONTH).chain(&by_convention);
    let found = dates(&text, formats).find_map(|(date, rest)| Some((date, with_time(date, rest)?)));
    // A month alone stands for its first day.
    found.or_else(|| {
        let date =
            dates(&format!("1 {text}"), ["%d %B %Y"].iter()).find(|found| found.1.is_empty())?.0;
        Some((date, date.into()))
    })
}

/// Whether `text` starts with a date that would be out of order as text.
pub fn starts_with_one(text: &str) -> bool {
    let formats = NAMED_MONTH.iter().chain(&DAY_FIRST).chain(&MONTH_FIRST);
    let is_whole = |(_, rest): (NaiveDate, &str)| rest.starts_with([' ', ',']);
    tidied(text).is_some_and(|text| dates(&text, formats).any(is_whole))
}

/// Each way in which `text` starts with a date, and what follows it.
fn dates<'a>(
    text: &'a str,
    formats: impl Iterator<Item = &'a &'static str>,
) -> impl Iterator<Item = (NaiveDate, &'a str)> {
    let parsed = formats.filter_map(|format| NaiveDate::parse_and_remainder(text, format).ok());
    // `%Y` would take a day or a short year for a year of antiquity.
    parsed.filter(|(date, _)| (1000..=9999).contains(&date.year()))
}

/// Without a weekday, an "at", the ending of "15th" or a zone's name in brackets, and with the year
/// before the time. `None` if there is no digit.
fn tidied(text: &str) -> Option<String> {
    text.find(|letter: char| letter.is_ascii_digit())?;
    let text = text
        .split_once(['(', '['])
        .filter(|_| text.contains(':') && text.ends_with([')', ']']))
        .map_or(text, |(before, _)| before);
    let mut words: Vec<String> =
        text.split_whitespace().filter(|&word| word != "at").map(without_ordinal).collect();
    if words.first()?.trim_end_matches([',', '.']).parse::<Weekday>().is_ok() {
        words.remove(0);
    }
    // C and Unix write `May 15 13:52:00 EDT 2026`.
    if words.len() > 3 && words[2].contains(':') && words[0].parse::<chrono::Month>().is_ok() {
        words[2..].rotate_right(1);
    }
    Some(words.join(" "))
}

fn without_ordinal(word: &str) -> String {
    let (digits, ending) =
        word.split_at(word.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(0));
    match ["st", "nd", "rd", "th"].iter().find_map(|ordinal| ending.strip_prefix(ordinal)) {
        Some(comma @ ("" | ",")) if !digits.is_empty() => format!("{digits}{comma}"),
        _ => word.to_owned(),
    }
}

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
        return FixedOffset::east_opt(hours * HOUR);
    }
    let signed =
        zone.trim_start_matches("GMT").trim_start_matches("UTC").split_whitespace().next()?;
    if signed.len() <= "+00".len() && signed.starts_with(['+', '-']) {
        return FixedOffset::east_opt(signed.parse::<i32>().ok()? * HOUR);
    }
    signed.parse().ok()
}
