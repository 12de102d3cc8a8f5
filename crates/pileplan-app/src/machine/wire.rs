//! The lines of a session, as JSON.

use std::fmt::Write;

use pileplan::words::{is_unprintable, quote};
use pileplan::{Handling, Kind, PassEnd, PileType, Rejected};
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value, json};

use crate::message::{Error, MachineFault, Result};
use crate::read::{Card, Told};

/// In bytes. Card names have at most some 150 letters, and JSON may spend six bytes on each.
pub(super) const LONGEST_LINE: usize = 4096;

/// The number of the reject pile.
pub(super) const REJECT: usize = 0;

/// A rejected card that has no place in the sorted deck.
pub(super) struct TurnedAway {
    pub(super) card: Value,
    /// The pile that it belongs on, if that was full.
    pub(super) pile: Option<usize>,
}

/// What a controller says.
pub(super) enum Said {
    /// `None` if it cannot be read.
    Card(Option<Told>),
    End,
}

/// A line of a controller or of a journal. Only a journal's has more than a card or an end.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Fields {
    #[serde(default, deserialize_with = "even_if_null")]
    card: Option<Value>,
    #[serde(default, deserialize_with = "even_if_null")]
    end: Option<Value>,
    #[serde(default, deserialize_with = "even_if_null")]
    pub(super) pile: Option<Value>,
    #[serde(default, deserialize_with = "even_if_null")]
    pub(super) handling: Option<Value>,
    #[serde(default, deserialize_with = "even_if_null")]
    pub(super) check: Option<Value>,
}

/// Tells a field that is null from one that is absent.
fn even_if_null<'de, D: Deserializer<'de>>(
    field: D,
) -> std::result::Result<Option<Value>, D::Error> {
    Value::deserialize(field).map(Some)
}

impl Fields {
    pub(super) fn parse(line: &[u8]) -> Result<Self> {
        let text = str::from_utf8(line).map_err(|_| bad_line("this line is not UTF-8"))?;
        let text = text.trim_start_matches('\u{feff}').trim();
        match serde_json::from_str(text) {
            Ok(fields) if text.starts_with('{') => Ok(fields),
            Err(error) if error.is_data() && text.starts_with('{') => Err(unknown_fields()),
            _ if text.is_empty() => Err(bad_line("this line is empty")),
            _ => Err(bad_line(&format!("{} is not a JSON object", quote(text)))),
        }
    }

    pub(super) fn said(self) -> Result<Said> {
        let text = |value| match value {
            Value::String(text) => Ok(text),
            _ => Err(Error::from(MachineFault::NotText)),
        };
        let card = |told| Ok(Said::Card(Some(told)));
        match (self.card, self.end) {
            (Some(Value::Null), None) => Ok(Said::Card(None)),
            (Some(value), None)
                if value.as_array().is_some_and(Vec::is_empty)
                    || value.as_object().is_some_and(Map::is_empty) =>
            {
                Err(bad_line("this card has no value"))
            }
            (Some(Value::Object(cells)), None) => card(Told::ByColumn(cells)),
            (Some(Value::Array(values)), None) => {
                card(Told::InOrder(values.into_iter().map(text).collect::<Result<_>>()?))
            }
            (Some(value), None) => card(Told::InOrder(vec![text(value)?])),
            (None, Some(Value::Bool(true))) => Ok(Said::End),
            (None, Some(_)) => Err(bad_line("end can only be true")),
            _ => Err(unknown_fields()),
        }
    }
}

impl Said {
    /// From a controller's line.
    pub(super) fn parse(line: &[u8]) -> Result<Self> {
        if line.len() > LONGEST_LINE {
            return Err(MachineFault::LongLine(LONGEST_LINE).into());
        }
        let fields = Fields::parse(line)?;
        if fields.pile.is_some() || fields.handling.is_some() || fields.check.is_some() {
            Err(unknown_fields())
        } else {
            fields.said()
        }
    }
}

fn bad_line(fault: &str) -> Error {
    MachineFault::BadLine(fault.to_owned()).into()
}

fn unknown_fields() -> Error {
    bad_line("a line must have the field card, or the field end, and nothing else")
}

/// A card as a controller gives it: one text, or a list if there are several sort columns.
pub(super) fn name(card: &Card) -> Value {
    values(card.values())
}

fn values(values: &[String]) -> Value {
    match values {
        [only] => json!(only),
        several => json!(several),
    }
}

pub(super) fn told(told: &Told) -> Value {
    match told {
        Told::InOrder(in_order) => values(in_order),
        Told::ByColumn(cells) => Value::Object(cells.clone()),
    }
}

pub(super) fn handling(Handling { pile_type, is_reversed }: Handling) -> Value {
    json!({"kind": Kind::from(pile_type).name(), "reversed": is_reversed})
}

/// The other way round.
pub(super) fn read_handling(value: &Value) -> Option<Handling> {
    let is_named = |&pile_type: &PileType| value["kind"] == Kind::from(pile_type).name();
    let pile_type = [PileType::Stack, PileType::Queue].into_iter().find(is_named)?;
    Some(Handling { pile_type, is_reversed: value["reversed"].as_bool()? })
}

/// The answer to the end of a pass. `next_pass` matters only if there is one.
pub(super) fn ending(end: &PassEnd<Card>, next_pass: usize, turned_away: &[TurnedAway]) -> Value {
    if !end.is_done {
        return json!({"pass": next_pass, "pick_up": end.pick_up});
    }
    let unseen: Vec<Value> = end.unseen.iter().map(name).collect();
    let rejected: Vec<Value> = end
        .rejected
        .iter()
        .map(belonging)
        .chain(turned_away.iter().map(outside_the_deck))
        .collect();
    json!({"done": true, "pick_up": end.pick_up, "unseen": unseen, "rejected": rejected})
}

fn belonging(Rejected { card, after, position, .. }: &Rejected<Card>) -> Value {
    if card.has_place() {
        json!({"card": name(card), "position": position, "after": after.as_ref().map(name)})
    } else {
        outside_the_deck(&TurnedAway { card: name(card), pile: None })
    }
}

fn outside_the_deck(TurnedAway { card, pile }: &TurnedAway) -> Value {
    let mut entry = json!({"card": card, "position": null, "after": null});
    if let Some(pile) = pile {
        entry["pile"] = json!(pile);
    }
    entry
}

/// `value` on one line, with a space after each comma and colon, and with its newline.
pub fn to_line(value: &Value) -> String {
    let mut line = String::new();
    let mut is_in_text = false;
    let mut is_escaped = false;
    for letter in value.to_string().chars() {
        if is_unprintable(letter) {
            // JSON leaves some of these raw, and they could steer a terminal. None is past U+FFFF.
            let _ = write!(line, "\\u{:04x}", u32::from(letter));
        } else {
            line.push(letter);
        }
        match letter {
            '"' if !is_escaped => is_in_text = !is_in_text,
            ',' | ':' if !is_in_text => line.push(' '),
            _ => {}
        }
        is_escaped = letter == '\\' && !is_escaped;
    }
    line + "\n"
}
