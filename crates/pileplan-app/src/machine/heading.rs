//! A journal's first line. It has all that must be the same for a session to go on.

use pileplan::Kind;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::setup::piles;
use super::wire;
use crate::message::{Advice, Cause, Error, MachineFault, Place, Result};
use crate::options::{Opt, Options};
use crate::read::{Card, Roster};

const FORMAT: &str = "pileplan-journal/1";

pub(super) fn of(roster: &Roster, options: &Options) -> Value {
    let orders =
        options.order.iter().map(|order| format!("{}={}", order.column, order.values.join(",")));
    let orders: Vec<String> = orders.collect();
    json!({
        "format": FORMAT,
        "piles": piles(options),
        "kind": options.kind.unwrap_or(Kind::Stack).name(),
        "max_height": options.max_height,
        "about": options.about,
        "by": options.by,
        "order": (!orders.is_empty()).then_some(orders),
        "list": roster.list.as_ref().map(|list| digest(list, roster.has_target())),
    })
}

/// Stands for a list, whatever the order of its rows. It goes by the values as they are spelled, since
/// a later release might correct their order.
fn digest(list: &[Card], has_target: bool) -> String {
    let mut cards: Vec<&Card> = list.iter().collect();
    cards.sort_by_key(|card| card.values());
    if has_target {
        cards.sort();
    }
    let mut hash = Sha256::new();
    for card in cards {
        hash.update(wire::name(card).to_string());
    }
    let first_half = hash.finalize().into_iter().take(size_of::<u128>());
    let number = first_half.fold(0, |number: u128, byte| number << u8::BITS | u128::from(byte));
    format!("{number:032x}")
}

/// Whether these bytes begin a heading. A power cut may also leave zeros for what was not yet written.
pub(super) fn is_torn(line: &[u8]) -> bool {
    let opening = format!(r#"{{"format": "{FORMAT}""#);
    let written = line.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let compared = written.min(opening.len());
    line[..compared] == opening.as_bytes()[..compared]
}

/// Refuses a first `line` that is not the `wanted` heading.
pub(super) fn check(line: &[u8], wanted: &Value) -> Result<()> {
    let found: Value = serde_json::from_slice(line).unwrap_or_default();
    match found["format"].as_str() {
        Some(FORMAT) => {}
        Some(newer) if newer.starts_with("pileplan-journal/") => {
            return Err(Cause::UnknownFormat { found: newer.into(), known: FORMAT.into() }.into());
        }
        _ => return Err(MachineFault::NotAJournal.into()),
    }
    let mut fields = wanted.as_object().into_iter().flatten();
    let Some((name, _)) = fields.find(|&(name, value)| found[name] != *value) else {
        return Ok(());
    };
    let how = match (Opt::named(name), &found[name]) {
        (None, Value::Null) => "there was no list".to_owned(),
        (None, _) if wanted[name].is_null() => "there was a list of the cards".to_owned(),
        (None, _) => "the list had other cards".to_owned(),
        (Some(_), Value::Null) => "it was not given".to_owned(),
        (Some(_), value) => format!("it was {value}"),
    };
    let mut error = Error::from(MachineFault::OtherSession(how));
    error.places.extend(Opt::named(name).map(Place::Option));
    let advice = "To go on, start as you did then. For another deck, name a new journal";
    Err(error.with(Advice::Plain(advice)))
}
