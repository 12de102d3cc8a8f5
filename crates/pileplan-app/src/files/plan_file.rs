//! The plan file. Unknown fields are ignored.

use std::borrow::Cow;
use std::io::{self, Write};
use std::ops::Not;

use pileplan::{Chart, Deal, Deck, MAX_ROUNDS, PileType, Plan, Round};
use serde::{Deserialize, Serialize, Serializer};

use super::envelope::{PLANNED, deck, parse};
use super::layout;
use crate::cards::labels::Labels;
use crate::document::{AtLeast, Document, Purpose, letters};
use crate::message::{Cause, Error, Limit, Place, Result, at};

pub(super) const FORMAT: &str = "pileplan/1";

/// A list of numbers `N` is a vector when read, and is written straight from the plan.
#[derive(Serialize, Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "these are the file's fields")]
struct Stored<'a, N> {
    format: String,
    status: String,
    #[serde(default)]
    optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    rounds_at_least: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    piles_at_least: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tallest: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tallest_at_least: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_height: Option<usize>,
    #[serde(default, skip_serializing_if = "Not::not")]
    given_table: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    shuffle: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    up_to: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    hands: Option<Vec<usize>>,
    #[serde(default, skip_serializing_if = "Not::not")]
    any_order: bool,
    cards: Cow<'a, Labels>,
    ranks: N,
    #[serde(skip_serializing_if = "Option::is_none")]
    keys: Option<Cow<'a, Labels>>,
    rounds: Vec<StoredRound<N>>,
}

#[derive(Serialize, Deserialize)]
struct StoredRound<N> {
    piles: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    deal: Option<N>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chart: Option<N>,
}

enum Numbers<'a> {
    Ranks(&'a Deck),
    Deal(&'a Deal),
    Chart(Chart),
}

impl Serialize for Numbers<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Self::Ranks(deck) => serializer.collect_seq(deck.rank_numbers()),
            Self::Deal(deal) => serializer.collect_seq(deal.numbers()),
            Self::Chart(chart) => serializer.collect_seq(chart.numbers()),
        }
    }
}

/// The file of a job that has no plan.
#[derive(Serialize)]
struct StoredRefusal<'a> {
    format: &'a str,
    status: &'a str,
    reason: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    working_table: Option<&'a str>,
}

pub fn write(document: &Document, out: &mut impl Write) -> io::Result<()> {
    let any_order = document.purpose == Purpose::AnyOrder;
    let mut charts = any_order.then(|| document.plan.charts());
    let rounds = document.plan.rounds().iter().map(|round| StoredRound {
        piles: letters(round.types()),
        deal: (!any_order).then(|| Numbers::Deal(round.deal())),
        chart: charts.as_mut().and_then(Iterator::next).map(Numbers::Chart),
    });
    let stored = Stored {
        format: FORMAT.to_owned(),
        status: PLANNED.to_owned(),
        optimal: document.optimal,
        rounds_at_least: document.at_least.rounds,
        piles_at_least: document.at_least.piles,
        tallest: document.at_least.tallest.map(|_| document.plan.tallest()),
        tallest_at_least: document.at_least.tallest,
        max_height: document.max_height,
        given_table: document.given_table,
        shuffle: document.purpose.is_random(),
        up_to: document.purpose == Purpose::ShuffleUpTo,
        hands: document.hands().map(|hands| hands.sizes),
        any_order,
        cards: Cow::Borrowed(&document.labels),
        ranks: Numbers::Ranks(&document.deck),
        keys: document.keys.as_ref().map(Cow::Borrowed),
        rounds: rounds.collect(),
    };
    layout::write(&stored, out)
}

pub fn write_refusal(
    impossible: bool,
    reason: &str,
    working_table: Option<&str>,
    out: &mut impl Write,
) -> io::Result<()> {
    let status = if impossible { "impossible" } else { "undecided" };
    layout::write(&StoredRefusal { format: FORMAT, status, reason, working_table }, out)
}

/// The plan in `text`. It is well formed, but [`Document::flaw`] says whether it works.
pub(super) fn read(text: String) -> Result<Document> {
    let stored: Stored<Vec<u32>> = parse(&text)?;
    drop(text);

    let deck = deck(&stored.ranks, stored.cards.len())?;
    if stored.keys.as_ref().is_some_and(|keys| keys.len() != deck.distinct_ranks()) {
        return Err(Cause::KeysForRanks.into());
    }
    // The rounds show whether it goes by chart. Only a plan of none needs the mark.
    let any_order = stored.rounds.first().map_or(stored.any_order, |round| round.deal.is_none());
    let purpose = purpose(&stored, any_order)?;
    let plan = plan(stored.rounds, deck.len(), any_order)?;
    if stored.hands.is_some_and(|sizes| !deals_hands(&plan, &sizes)) {
        return Err(Cause::HandsForPiles.into());
    }
    Ok(Document {
        labels: stored.cards.into_owned(),
        plan,
        deck,
        optimal: stored.optimal,
        at_least: AtLeast {
            rounds: stored.rounds_at_least,
            piles: stored.piles_at_least,
            tallest: stored.tallest_at_least,
        },
        max_height: stored.max_height,
        given_table: stored.given_table,
        purpose,
        keys: stored.keys.map(Cow::into_owned),
    })
}

fn purpose<N>(stored: &Stored<N>, any_order: bool) -> Result<Purpose> {
    let purpose = match &stored.hands {
        Some(_) if any_order => return Err(Cause::HandsForPiles.into()),
        Some(sizes) => Purpose::Hands(sizes.len()),
        None if any_order => Purpose::AnyOrder,
        None if stored.shuffle => Purpose::Shuffle,
        None => Purpose::Sort,
    };
    match (stored.up_to, purpose) {
        (false, _) => Ok(purpose),
        (true, Purpose::Shuffle) => Ok(Purpose::ShuffleUpTo),
        (true, _) => Err(Cause::UpToOutsideShuffle.into()),
    }
}

/// Whether `plan` is one round of stacks: one for each of `sizes`, and perhaps one for the rest.
fn deals_hands(plan: &Plan, sizes: &[usize]) -> bool {
    let [round] = plan.rounds() else { return false };
    let heights: Vec<usize> = round.heights().into_iter().map(|cards| cards as usize).collect();
    let Some(after_hands) = heights.strip_prefix(sizes) else { return false };
    let is_face_down = !round.types().contains(&PileType::Queue);
    is_face_down && !sizes.is_empty() && after_hands.len() <= 1 && !heights.contains(&0)
}

fn plan(stored: Vec<StoredRound<Vec<u32>>>, cards: usize, any_order: bool) -> Result<Plan> {
    if stored.len() > MAX_ROUNDS {
        return Err(Cause::PastLimit(Limit::Rounds(stored.len())).into());
    }
    let mut rounds = Vec::new();
    let mut charts = Vec::new();
    for (number, round) in (1..).zip(stored) {
        let read = || -> Result<()> {
            let types = round.piles.chars().map(pile_type).collect::<Result<_>>()?;
            let piles = match (round.deal, round.chart) {
                (Some(deal), None) if !any_order => deal,
                (None, Some(chart)) if any_order => chart,
                _ => return Err(Cause::DealOrChart.into()),
            };
            if piles.len() != cards {
                return Err(Cause::DealForCards { dealt: piles.len(), cards }.into());
            }
            if any_order {
                charts.push((types, Chart::from_numbers(piles)?));
            } else {
                rounds.push(Round::new(types, Deal::from_numbers(piles)?)?);
            }
            Ok(())
        };
        read().map_err(at(Place::Round(number)))?;
    }
    Ok(if any_order { Plan::from_charts(charts) } else { Plan::new(rounds) }?)
}

fn pile_type(letter: char) -> Result<PileType> {
    let found = [PileType::Queue, PileType::Stack].into_iter().find(|pile| pile.letter() == letter);
    found.ok_or_else(|| Error::new(Cause::BadPileType(letter)))
}
