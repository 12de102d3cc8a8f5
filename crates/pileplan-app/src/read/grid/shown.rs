//! A workbook's values as the text that a spreadsheet would show.

use std::borrow::Cow;

use calamine::{Data, DataRef, ExcelDateTime};

use super::cells::Holds;

/// Spreadsheets show and compare this many digits; those beyond are the noise of their arithmetic.
const DIGITS: usize = 15;
/// The serial number of the last day of the year 9999.
const LAST_DAY: f64 = 2_958_465.0;
const MILLISECONDS_A_DAY: f64 = 86_400_000.0;

/// A value of the xls or ods reader, in the form that the xlsx reader gives.
pub(super) fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) => DataRef::SharedString(text),
        Data::DurationIso(text) => DataRef::DurationIso(text.clone()),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::DateTime(time) => DataRef::DateTime(*time),
        Data::DateTimeIso(text) => DataRef::DateTimeIso(text.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

/// The text of a value, and what kind of value it is.
pub(super) fn shown<'a>(value: &'a DataRef) -> (Cow<'a, str>, Holds) {
    match value {
        DataRef::DurationIso(text) if let Some(time) = milliseconds(text) => {
            (clock(time).into(), Holds::Text)
        }
        DataRef::String(text) | DataRef::DurationIso(text) => (text.into(), Holds::Text),
        DataRef::SharedString(text) => ((*text).into(), Holds::Text),
        DataRef::Int(number) => (number.to_string().into(), Holds::Number),
        DataRef::Float(value) if value.is_finite() => (number(*value).into(), Holds::Number),
        DataRef::Float(_) => ("#NUM!".into(), Holds::Error),
        DataRef::Bool(flag) => (flag.to_string().into(), Holds::Text),
        DataRef::DateTimeIso(text) => (text.into(), Holds::Date),
        DataRef::DateTime(time) => {
            let (text, holds) = moment(time);
            (text.into(), holds)
        }
        DataRef::Error(error) => (error.to_string().into(), Holds::Error),
        DataRef::Empty => ("".into(), Holds::Text),
    }
}

/// Rounds to [`DIGITS`] digits, so that 0.1 + 0.2 is 0.3. A whole number keeps every digit.
fn number(value: f64) -> String {
    if value.fract() == 0.0 {
        return value.to_string();
    }
    let scientific = format!("{value:.decimals$e}", decimals = DIGITS - 1);
    let rounded: f64 = scientific.parse().unwrap_or(value);
    rounded.to_string()
}

/// `2026-05-15`, `2026-05-15 13:52:00` or `13:52:00`. A value out of range stays a number.
fn moment(time: &ExcelDateTime) -> (String, Holds) {
    let days = time.as_f64();
    if !(0.0..=LAST_DAY).contains(&days) {
        return (number(days), Holds::Number);
    }
    // A duration or a time of day has no date. It can be text, since digits in text sort by value.
    if time.is_duration() || days < 1.0 {
        return (clock((days * MILLISECONDS_A_DAY).round() as u64), Holds::Text);
    }
    let (year, month, day, hour, minute, second, milliseconds) = time.to_ymd_hms_milli();
    let seconds = (u64::from(hour) * 60 + u64::from(minute)) * 60 + u64::from(second);
    let since_midnight = 1000 * seconds + u64::from(milliseconds);
    let text = if since_midnight == 0 {
        format!("{year}-{month:02}-{day:02}")
    } else {
        format!("{year}-{month:02}-{day:02} {}", clock(since_midnight))
    };
    (text, Holds::Date)
}

/// The length of a time as ods writes it: `PT00H01M05.5S`, or `P1DT2H` with days.
fn milliseconds(duration: &str) -> Option<u64> {
    const SECONDS_IN: [(&str, f64); 5] =
        [("DT", 86_400.0), ("D", 86_400.0), ("H", 3600.0), ("M", 60.0), ("S", 1.0)];
    let mut rest = duration.strip_prefix("PT").or_else(|| duration.strip_prefix('P'))?;
    let mut seconds = 0.0;
    for (unit, length) in SECONDS_IN {
        if let Some((amount, after)) = rest.split_once(unit) {
            seconds += amount.parse::<f64>().ok()? * length;
            rest = after;
        }
    }
    rest.is_empty().then_some((seconds * 1000.0).round() as u64)
}

/// `13:52:00`, or `13:52:00.250` if there is part of a second.
fn clock(milliseconds: u64) -> String {
    let seconds = milliseconds / 1000;
    let time = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    match milliseconds % 1000 {
        0 => time,
        fraction => format!("{time}.{fraction:03}"),
    }
}
