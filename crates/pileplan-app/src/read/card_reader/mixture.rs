//! With no list, each value is read by its own form. This is what can go wrong with that.

use pileplan::words::quote;

use super::card::Card;
use crate::message::{Advice, Cause, Error, Note, Remark, Result, Setting};
use crate::options::Opt;
use crate::read::order::amounts::{self, Mark};
use crate::read::order::dates::{self, First};
use crate::read::order::rule::{Fit, Reading, Rule, Sort};
use crate::read::recipe::Key;

/// The ways in which `text` could be read, in words and as endings, if it needs a convention.
pub(super) fn two_readings(text: &str) -> Option<(&'static str, &'static [&'static str])> {
    if amounts::key(text, Mark::Point).is_some() {
        None
    } else if amounts::is_amount(text) {
        Some(("as a number with a decimal comma, or as text", &["comma", "text"]))
    } else if dates::key(text, First::Day) != dates::key(text, First::Month) {
        Some(("day-first, month-first or as text", &["dmy", "mdy", "text"]))
    } else {
        None
    }
}

/// Refuses such a value in a sort column that has no convention.
pub(super) fn refuse_two_readings(key: &Key, text: &str) -> Result<()> {
    if !matches!(key.rule.reading, Reading::Mixed { .. }) {
        return Ok(());
    }
    let Some((ways, endings)) = two_readings(text) else { return Ok(()) };
    let settings: Vec<Setting> = endings.iter().map(|ending| with_ending(key, ending)).collect();
    Err(Error::new(Cause::TwoReadings { cell: quote(text), ways })
        .with(Advice::using("To settle it", settings)))
}

/// The setting that gives a sort column an ending such as `text`.
fn with_ending(key: &Key, ending: &str) -> Setting {
    Setting::to(Opt::By, format!("{}:{ending}", key.column.name))
}

/// A note if two `cards` are read as different sorts of thing in some column.
pub(super) fn note(keys: &[Key], cards: [&Card; 2]) -> Option<Note> {
    keys.iter().enumerate().find_map(|(column, key)| {
        let [one, other] = cards.map(|card| noun(&key.rule, card.key(column)));
        let nouns = Some([one?, other?]).filter(|[one, other]| one != other)?;
        let values = cards.map(|card| card.values()[column].clone());
        let advice = Advice::using("To sort all as text", [with_ending(key, "text")]);
        Some(Note::new(Remark::MixedValues { values, nouns }).with(advice))
    })
}

/// What the value with this `key` was taken for among a mixture, as far as that changes its order.
fn noun(rule: &Rule, key: &[u8]) -> Option<&'static str> {
    let (Reading::Mixed { .. }, &[fit, sort, ..]) = (&rule.reading, key) else { return None };
    let sort = if rule.descending { !sort } else { sort };
    (fit == Fit::Placed as u8).then_some(match sort {
        _ if sort == Sort::Date as u8 => "dates",
        _ if sort == Sort::PlayingCard as u8 => "playing cards",
        _ => "names or numbers",
    })
}
