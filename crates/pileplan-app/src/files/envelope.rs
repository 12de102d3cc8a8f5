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

pub(super) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    if !text.trim_start().starts_with('{') {
        return Err(Cause::NotJson.into());
    }
    serde_json::from_str(text).map_err(|error| {
        let said = error.to_string();
        let fault = said.rsplit_once(" at line ").map_or(said.as_str(), |(fault, _)| fault);
        let fault = fault[..fault.floor_char_boundary(LONGEST_FAULT)].to_owned();
        // A file that is cut short still says what it was meant to be.
        let is_meant = |kind: &&str| text.contains(&format!("\"pileplan-{kind}/"));
        let file = ["proof", "split"].into_iter().find(is_meant).unwrap_or("plan");
        Cause::BadJson { file, line: error.line(), column: error.column(), fault }.into()
    })
}

pub(super) fn deck(ranks: &[u32], cards: usize) -> Result<Deck> {
    if ranks.len() != cards {
        return Err(Cause::RanksForCards { cards, ranks: ranks.len() }.into());
    }
    let deck = Deck::from_ranks(ranks.to_vec())?;
    let gap = deck.rank_numbers().zip(ranks).position(|(dense, &rank)| dense != rank);
    match gap {
        Some(index) => Err(Cause::GapInRanks { entry: index + 1, rank: ranks[index] }.into()),
        None => Ok(deck),
    }
}
