//! Reads a plan file. Unknown fields are ignored, and an unknown format is refused.

use pileplan::words::{count, number, quote};
use pileplan::{Chart, Deal, Deck, MAX_ROUNDS, PileType, Plan, Round};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::decode::decode;
use crate::document::{Document, FORMAT, Purpose};
use crate::labels::Labels;
use crate::{Result, at, bad_input, too_large};

/// What every format shares, read first so that a newer file is refused as such.
#[derive(Deserialize)]
struct Envelope<'a> {
    format: String,
    #[serde(borrow)]
    status: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "these are the file's fields")]
struct Stored {
    #[serde(default)]
    optimal: bool,
    #[serde(default)]
    given_table: bool,
    #[serde(default)]
    shuffle: bool,
    #[serde(default)]
    any_order: bool,
    cards: Labels,
    ranks: Vec<u32>,
    keys: Option<Labels>,
    rounds: Vec<StoredRound>,
}

#[derive(Deserialize)]
struct StoredRound {
    piles: String,
    deal: Option<Vec<u32>>,
    chart: Option<Vec<u32>>,
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    let fault = |what: &str| bad_input(format!("this is not a plan file: {what}"));
    if !text.trim_start().starts_with('{') {
        return Err(fault("it is not a JSON object. Make one with --format json"));
    }
    serde_json::from_str(text).map_err(|error| {
        let text = error.to_string();
        let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
        fault(&format!(
            "line {}, column {}: {}",
            error.line(),
            error.column(),
            &cause[..cause.floor_char_boundary(200)]
        ))
    })
}

/// The plan in `bytes`. It is well formed, but [`Document::flaw`] says whether it works.
pub fn read(bytes: Vec<u8>) -> Result<Document> {
    let text = decode(bytes, None)?.text;
    let envelope: Envelope = parse(&text)?;
    if envelope.format != FORMAT {
        return Err(bad_input(format!(
            "the format is {}, and this release reads only {FORMAT}",
            quote(&envelope.format)
        )));
    }
    let status = envelope.status.map_or("missing", |status| status.get().trim_matches('"'));
    if status != "planned" {
        return Err(bad_input(format!("it holds no plan: its status is {}", quote(status))));
    }
    let stored: Stored = parse(&text)?;
    drop(text);

    let cards = stored.cards.len();
    if stored.ranks.len() != cards {
        return Err(bad_input(format!(
            "it has {} but {}",
            count(cards, "card"),
            count(stored.ranks.len(), "rank")
        )));
    }
    let deck = Deck::from_ranks(stored.ranks.clone())?;
    if let Some(index) =
        deck.rank_numbers().zip(&stored.ranks).position(|(dense, &rank)| dense != rank)
    {
        return Err(bad_input(format!(
            "ranks must run from 1 without gaps, but entry {} is {}",
            index + 1,
            stored.ranks[index]
        )));
    }
    if stored.rounds.len() > MAX_ROUNDS {
        return Err(too_large(&count(stored.rounds.len(), "round"), &number(MAX_ROUNDS)));
    }
    let any_order = stored.rounds.first().map_or(stored.any_order, |round| round.deal.is_none());
    let (mut rounds, mut charts) = (Vec::new(), Vec::new());
    for (index, round) in stored.rounds.into_iter().enumerate() {
        let read = || {
            let types = round.piles.chars().map(pile_type).collect::<Result<_>>()?;
            let piles = match (round.deal, round.chart) {
                (Some(deal), None) if !any_order => deal,
                (None, Some(chart)) if any_order => chart,
                _ => {
                    return Err(bad_input("every round needs a deal, or else every round a chart"));
                }
            };
            if piles.len() != cards {
                return Err(bad_input(format!(
                    "it deals {}, but the deck has {cards}",
                    count(piles.len(), "card")
                )));
            }
            if any_order {
                charts.push((types, Chart::from_numbers(piles)?));
            } else {
                rounds.push(Round::new(types, Deal::from_numbers(piles)?)?);
            }
            Ok(())
        };
        read().map_err(at(format_args!("round {}", index + 1)))?;
    }
    let (plan, purpose) = match (any_order, stored.shuffle) {
        (true, _) => (Plan::from_charts(charts)?, Purpose::AnyOrder),
        (false, true) => (Plan::new(rounds)?, Purpose::Shuffle),
        (false, false) => (Plan::new(rounds)?, Purpose::Sort),
    };
    if stored.keys.as_ref().is_some_and(|keys| keys.len() != deck.distinct_ranks()) {
        return Err(bad_input("keys must have one entry for each rank"));
    }
    Ok(Document {
        labels: stored.cards,
        deck,
        plan,
        optimal: stored.optimal,
        given_table: stored.given_table,
        purpose,
        keys: stored.keys,
    })
}

fn pile_type(letter: char) -> Result<PileType> {
    let found = [PileType::Queue, PileType::Stack].into_iter().find(|pile| pile.letter() == letter);
    found.ok_or_else(|| bad_input(format!("a pile is q or s, not {}", quote(&letter.to_string()))))
}
