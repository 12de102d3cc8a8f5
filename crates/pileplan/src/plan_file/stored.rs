//! The one definition of the plan file. Unknown fields are ignored.
//!
//! Pileplan's other crates use it directly, to tell bad JSON from a bad plan. It is no part of the public API.

use std::ops::Not;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{AtLeast, NameList, PlanFile, Purpose, check_ranks_for_cards};
use crate::base::error::{Error, MAX_ROUNDS, Result, within};
use crate::base::words::{count, quote};
use crate::model::deck::Deck;
use crate::model::plan::Plan;
use crate::model::round::{Chart, Deal, Round};
use crate::model::table::PileType;

pub const FORMAT: &str = "pileplan/1";
pub const PLANNED: &str = "planned";
const BAD_HANDS: &str =
    "hands must list the heights of the piles in one round of stacks, leaving out at most the last";

/// A list of numbers `N` is a vector when read, and is written straight from the plan.
#[derive(Serialize, Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "these are the file's fields")]
pub struct Stored<Names, N> {
    #[serde(deserialize_with = "known_format")]
    format: String,
    #[serde(deserialize_with = "planned")]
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
    cards: Names,
    ranks: N,
    #[serde(skip_serializing_if = "Option::is_none")]
    keys: Option<Names>,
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
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Ranks(deck) => serializer.collect_seq(deck.rank_numbers()),
            Self::Deal(deal) => serializer.collect_seq(deal.numbers()),
            Self::Chart(chart) => serializer.collect_seq(chart.numbers()),
        }
    }
}

/// The file of a job that has no plan.
#[derive(Serialize)]
pub struct StoredRefusal<'a> {
    format: &'a str,
    status: &'a str,
    reason: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    working_table: Option<&'a str>,
}

impl<'a> StoredRefusal<'a> {
    pub fn new(impossible: bool, reason: &'a str, working_table: Option<&'a str>) -> Self {
        let status = if impossible { "impossible" } else { "undecided" };
        Self { format: FORMAT, status, reason, working_table }
    }
}

// These two fields come first, so a newer file or a refusal is named as such, and not for what it lacks.

fn known_format<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    let found = String::deserialize(field)?;
    match found.as_str() {
        FORMAT => Ok(found),
        newer if newer.starts_with("pileplan/") => {
            Err(D::Error::custom(unknown_format(newer, FORMAT)))
        }
        other => {
            Err(D::Error::custom(format!("this is no plan file: its format is {}", quote(other))))
        }
    }
}

fn planned<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    let status = String::deserialize(field)?;
    if status == PLANNED { Ok(status) } else { Err(D::Error::custom(no_plan(&status))) }
}

pub fn unknown_format(found: &str, known: &str) -> Error {
    Error::input(format!("the format is {}, and this release reads only {known}", quote(found)))
}

pub fn no_plan(status: &str) -> Error {
    Error::input(format!("it holds no plan: its status is {}", quote(status)))
}

impl<Names: Serialize> Serialize for PlanFile<Names> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let any_order = self.purpose == Purpose::AnyOrder;
        let mut charts = any_order.then(|| self.plan.charts());
        let rounds = self.plan.rounds().iter().map(|round| StoredRound {
            piles: round.types().iter().map(|pile| pile.letter()).collect(),
            deal: (!any_order).then(|| Numbers::Deal(round.deal())),
            chart: charts.as_mut().and_then(Iterator::next).map(Numbers::Chart),
        });
        let stored = Stored {
            format: FORMAT.to_owned(),
            status: PLANNED.to_owned(),
            optimal: self.optimal,
            rounds_at_least: self.at_least.rounds,
            piles_at_least: self.at_least.piles,
            tallest: self.at_least.tallest.map(|_| self.plan.tallest()),
            tallest_at_least: self.at_least.tallest,
            max_height: self.max_height,
            given_table: self.given_table,
            shuffle: self.purpose.is_random(),
            up_to: self.purpose == Purpose::ShuffleUpTo,
            hands: self.hand_sizes(),
            any_order,
            cards: &self.cards,
            ranks: Numbers::Ranks(&self.deck),
            keys: self.keys.as_ref(),
            rounds: rounds.collect(),
        };
        stored.serialize(serializer)
    }
}

impl<'de, Names: Deserialize<'de> + NameList> Deserialize<'de> for PlanFile<Names> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Stored::deserialize(deserializer)?.into_file().map_err(D::Error::custom)
    }
}

impl<Names: NameList> Stored<Names, Vec<u32>> {
    /// # Errors
    /// If the fields disagree with one another.
    pub fn into_file(self) -> Result<PlanFile<Names>> {
        let deck = deck(&self.ranks, self.cards.count())?;
        if self.keys.as_ref().is_some_and(|keys| keys.count() != deck.distinct_ranks()) {
            return Err(Error::input("keys must have one entry for each rank"));
        }
        // The rounds show whether it goes by chart. Only a plan of none needs the mark.
        let any_order = self.rounds.first().map_or(self.any_order, |round| round.deal.is_none());
        let purpose = self.purpose(any_order)?;
        let plan = plan(self.rounds, deck.len(), any_order)?;
        if self.hands.is_some_and(|sizes| !deals_hands(&plan, &sizes)) {
            return Err(Error::input(BAD_HANDS));
        }
        Ok(PlanFile {
            cards: self.cards,
            plan,
            deck,
            optimal: self.optimal,
            at_least: AtLeast {
                rounds: self.rounds_at_least,
                piles: self.piles_at_least,
                tallest: self.tallest_at_least,
            },
            max_height: self.max_height,
            given_table: self.given_table,
            purpose,
            keys: self.keys,
        })
    }

    fn purpose(&self, any_order: bool) -> Result<Purpose> {
        let purpose = match &self.hands {
            Some(_) if any_order => return Err(Error::input(BAD_HANDS)),
            Some(sizes) => Purpose::Hands(sizes.len()),
            None if any_order => Purpose::AnyOrder,
            None if self.shuffle => Purpose::Shuffle,
            None => Purpose::Sort,
        };
        match (self.up_to, purpose) {
            (false, _) => Ok(purpose),
            (true, Purpose::Shuffle) => Ok(Purpose::ShuffleUpTo),
            (true, _) => Err(Error::input(
                "up_to is only for a shuffle that is dealt by position, and has no hands",
            )),
        }
    }
}

/// The deck of these stored ranks.
///
/// # Errors
/// Unless there is one for each of the `cards`, and no rank is skipped.
pub fn deck(ranks: &[u32], cards: usize) -> Result<Deck> {
    check_ranks_for_cards(ranks.len(), cards)?;
    let deck = Deck::from_ranks(ranks.to_vec())?;
    // A deck closes gaps, making 1 3 into 1 2, so a gap shows as a rank that changed.
    let gap = deck.rank_numbers().zip(ranks).position(|(closed, &rank)| closed != rank);
    let Some(index) = gap else { return Ok(deck) };
    let (entry, rank) = (index + 1, ranks[index]);
    Err(Error::input(format!("ranks must run from 1 without gaps, but entry {entry} is {rank}")))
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
    within(stored.len(), MAX_ROUNDS, "rounds")?;
    let mut rounds = Vec::new();
    let mut charts = Vec::new();
    for (number, round) in (1..).zip(stored) {
        let read = || -> Result<()> {
            let types = round.piles.chars().map(pile_type).collect::<Result<_>>()?;
            let piles = match (round.deal, round.chart) {
                (Some(deal), None) if !any_order => deal,
                (None, Some(chart)) if any_order => chart,
                _ => {
                    return Err(Error::input(
                        "every round needs a deal, or else every round a chart",
                    ));
                }
            };
            if piles.len() != cards {
                let dealt = count(piles.len(), "card");
                return Err(Error::input(format!("it deals {dealt}, but the deck has {cards}")));
            }
            if any_order {
                charts.push((types, Chart::from_numbers(piles)?));
            } else {
                rounds.push(Round::new(types, Deal::from_numbers(piles)?)?);
            }
            Ok(())
        };
        read().map_err(|error| Error::new(error.kind(), format!("round {number}: {error}")))?;
    }
    if any_order { Plan::from_charts(charts) } else { Plan::new(rounds) }
}

fn pile_type(letter: char) -> Result<PileType> {
    let found = PileType::BOTH.into_iter().find(|pile| pile.letter() == letter);
    found.ok_or_else(|| {
        Error::input(format!("a pile is q or s, not {}", quote(&letter.to_string())))
    })
}
