//! What the stored files share: a format, a status, and cards with ranks.

use pileplan::Deck;
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::message::{Cause, Result};

pub(super) const PLANNED: &str = "planned";
/// The JSON parser's complaints quote the file, so they are cut to this many bytes.
const LONGEST_FAULT: usize = 200;

/// Read first, so that a newer file is refused as such.
#[derive(Deserialize)]
pub(super) struct Envelope<'a> {
    pub(super) format: String,
    #[serde(borrow)]
    status: Option<&'a RawValue>,
}

impl Envelope<'_> {
    /// The format, if it is one of those `known` and the file is no refusal.
    pub(super) fn format(self, known: &[&str]) -> Result<String> {
        if !known.contains(&self.format.as_str()) {
            let known = known.join(" and ");
            return Err(Cause::UnknownFormat { found: self.format, known }.into());
        }
        let status = self.status.map_or("missing", |status| status.get().trim_matches('"'));
        if status != PLANNED {
            return Err(Cause::NoPlan(status.to_owned()).into());
        }
        Ok(self.format)
    }
}

/// Reads `text` as a JSON object.
pub(super) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    if text.starts_with("<!doctype html>") {
        return Err(Cause::PageForPlan.into());
    }
    if !text.trim_start().starts_with('{') {
        return Err(Cause::NotJson.into());
    }
    serde_json::from_str(text).map_err(|error| bad_json(text, &error).into())
}

fn bad_json(text: &str, error: &serde_json::Error) -> Cause {
    let line = error.line();
    let column = error.column();
    // The parser ends its complaint with the place, which the message gives by itself.
    let complaint = error.to_string();
    let place = format!(" at line {line} column {column}");
    let fault = complaint.strip_suffix(&place).unwrap_or(&complaint);
    let fault = fault[..fault.floor_char_boundary(LONGEST_FAULT)].to_owned();
    Cause::BadJson { file: intended_kind(text), line, column, fault }
}

/// What a damaged file was meant to be. Even one that is cut short names its format.
fn intended_kind(text: &str) -> &'static str {
    if text.contains("\"pileplan-proof/") {
        "proof"
    } else if text.contains("\"pileplan-walk/") {
        "walk"
    } else if text.contains("\"pileplan-split/") {
        "split"
    } else {
        "plan"
    }
}

/// The deck of these stored ranks. There must be one for each card, and no rank may be skipped.
pub(super) fn deck(ranks: &[u32], cards: usize) -> Result<Deck> {
    if ranks.len() != cards {
        return Err(Cause::RanksForCards { cards, ranks: ranks.len() }.into());
    }
    let deck = Deck::from_ranks(ranks.to_vec())?;
    // A deck closes gaps, making 1 3 into 1 2, so a gap shows as a rank that changed.
    let gap = deck.rank_numbers().zip(ranks).position(|(closed, &rank)| closed != rank);
    match gap {
        Some(index) => Err(Cause::GapInRanks { entry: index + 1, rank: ranks[index] }.into()),
        None => Ok(deck),
    }
}
