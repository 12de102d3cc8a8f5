//! Months, weekdays and times of day, which as text would be in a senseless order.

use chrono::{Month, NaiveTime, Timelike, Weekday};

/// A number for the place of `text` in its year, its week or its day.
type Scale = fn(&str) -> Option<u32>;
const SCALES: [Scale; 3] = [month_and_day, weekday, time];
/// More than any month has.
const DAYS: u32 = 32;

/// The `values` in the order of time, if they are all on one scale.
pub fn in_order<'a>(values: &(impl Iterator<Item = &'a str> + Clone)) -> Option<Vec<String>> {
    let scale =
        SCALES.into_iter().find(|scale| values.clone().all(|text| scale(text).is_some()))?;
    let mut sorted: Vec<String> = values.clone().map(str::to_owned).collect();
    sorted.sort_by_key(|text| (scale(text), text.to_lowercase()));
    sorted.dedup_by_key(|text| text.to_lowercase());
    Some(sorted)
}

/// `March`, `Mar 3` or `3 Mar`.
fn month_and_day(text: &str) -> Option<u32> {
    let is_around = |letter: char| !letter.is_alphabetic();
    let month: Month = text.trim_matches(is_around).parse().ok()?;
    let day = text.trim_matches(|letter: char| !letter.is_ascii_digit());
    let day = if day.is_empty() { 0 } else { day.parse().ok().filter(|&day| day < DAYS)? };
    Some(month.number_from_month() * DAYS + day)
}

fn weekday(text: &str) -> Option<u32> {
    text.parse::<Weekday>().ok().map(|day| day.num_days_from_monday())
}

/// `1:00 PM`. On a clock of 24 hours, text is in the right order already.
fn time(text: &str) -> Option<u32> {
    let read = |format| NaiveTime::parse_from_str(text, format).ok();
    read("%I:%M %p").or_else(|| read("%I:%M:%S %p")).map(|time| time.num_seconds_from_midnight())
}
