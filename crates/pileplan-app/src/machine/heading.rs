//! A journal's first line. It has all that must be the same for a session to go on.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use pileplan::Kind;
use pileplan::stored::unknown_format;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::setup::piles;
use super::wire;
use crate::message::{Advice, Error, MachineFault, Place, Result};
use crate::options::{Opt, Options};
use crate::read::order::spec::Spec;
use crate::read::{Card, CardReader, Role};

const FORMAT: &str = "pileplan-journal/1";
/// In a journal without this field, a column of rarities, colours or conditions is in the order of the
/// alphabet unless it has an ending.
const USUAL_ORDERS: &str = "usual_orders";
/// The endings for the ways in which such a journal's session may have read a column that had none.
const ONCE_GUESSED: [&str; 6] = ["text", "point", "comma", "dmy", "mdy", "cards"];
/// No heading is longer, but for one with a very long order of values.
const LONGEST: u64 = 1 << 24;

/// The options that give the columns the order that they have in the `journal`, if it has been begun.
pub(super) fn options_to_go_on(journal: Option<&Path>, options: &Options) -> Options {
    let file = journal.filter(|path| path.is_file()).and_then(|path| File::open(path).ok());
    let first = file.and_then(|file| BufReader::new(file.take(LONGEST)).lines().next()?.ok());
    let found: Value = first.and_then(|line| serde_json::from_str(&line).ok()).unwrap_or_default();
    let (Some(FORMAT), None, Some(by)) =
        (found["format"].as_str(), found.get(USUAL_ORDERS), &options.by)
    else {
        return options.clone();
    };
    let alphabetical = |typed: &str| {
        let spec = Spec::new(typed);
        let has_usual_order = Role::of(&spec.name).and_then(Role::scale).is_some();
        if spec.is_plain() && has_usual_order { format!("{typed}:text") } else { typed.to_owned() }
    };
    Options {
        by: Some(by.split(',').map(alphabetical).collect::<Vec<_>>().join(",")),
        ..options.clone()
    }
}

/// Whether the sort columns are those `found` in a journal. They may have gained endings, since the list
/// may raise a question that it did not when the journal was begun.
fn are_same_columns(found: &Value, wanted: &Value) -> bool {
    let specs = |by: &Value| by.as_str().map(|by| by.split(',').map(Spec::new).collect::<Vec<_>>());
    let (Some(found), Some(wanted)) = (specs(found), specs(wanted)) else { return found == wanted };
    let is_same = |(old, new): (&Spec, &Spec)| {
        let is_new = |spec: &Spec| spec.to_string().eq_ignore_ascii_case(&new.to_string());
        let has_gained = |ending| is_new(&Spec::new(&format!("{old}:{ending}")));
        is_new(old) || (old.is_plain() && ONCE_GUESSED.into_iter().any(has_gained))
    };
    found.len() == wanted.len() && found.iter().zip(&wanted).all(is_same)
}

pub(super) fn of(reader: &CardReader, options: &Options) -> Value {
    let orders =
        options.order.iter().map(|order| format!("{}={}", order.column, order.values.join(",")));
    let orders: Vec<String> = orders.collect();
    let rules: Vec<String> = options.bin.iter().map(ToString::to_string).collect();
    json!({
        "format": FORMAT,
        "piles": piles(options),
        "kind": options.kind.unwrap_or(Kind::Stack).name(),
        "max_height": options.max_height,
        "about": options.about,
        "by": options.by,
        "order": (!orders.is_empty()).then_some(orders),
        "bin": (!rules.is_empty()).then_some(rules),
        "locale": options.locale,
        USUAL_ORDERS: true,
        "list": reader.list.as_ref().map(|list| digest(list, reader.has_target())),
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
            return Err(unknown_format(newer, FORMAT).into());
        }
        _ => return Err(MachineFault::NotAJournal.into()),
    }
    let mut fields = wanted.as_object().into_iter().flatten();
    let differs = |&(name, value): &(&String, &Value)| match name.as_str() {
        USUAL_ORDERS => false,
        "by" if found.get(USUAL_ORDERS).is_none() => !are_same_columns(&found[name], value),
        _ => found[name] != *value,
    };
    let Some((name, _)) = fields.find(differs) else {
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
