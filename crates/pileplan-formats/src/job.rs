//! The jobs that all three front ends offer, from their options to a plan or a refusal.

use std::time::Duration;

use pileplan::words::{count, quote};
use pileplan::{Budget, Deal, Kind, Outcome, Request, Round, Sampling, Table, VirtualPiles};
use serde::Deserialize;

use crate::document::{Document, Purpose, letters};
use crate::labels::Labels;
use crate::read::Cards;
use crate::survey::Surveyor;
use crate::{Result, at, bad_input};

/// Below this, the share of orders that fit a table is worth a warning.
const NOTICEABLE_SHARE: f64 = 0.999;
/// A share that must be sampled is only a remark, so it gets few samples and little time.
const SHARE_SAMPLES: usize = 400;
const SHARE_CARDS: usize = 4_000_000;
const SHARE_TIME: Duration = Duration::from_secs(2);

/// The table options, as the command line names them.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    pub piles: Option<usize>,
    pub rounds: Option<usize>,
    pub kind: Option<String>,
    pub max_queues: Option<usize>,
    pub max_stacks: Option<usize>,
    pub table: Option<String>,
    pub time_limit: Option<f64>,
    pub any_order: bool,
}

impl Options {
    pub fn request(&self) -> Result<Request> {
        fn with<T>(request: Request, value: Option<T>, set: fn(Request, T) -> Request) -> Request {
            value.into_iter().fold(request, set)
        }
        let mut request = Request::default().any_order(self.any_order);
        request = with(request, self.piles, Request::piles);
        request = with(request, self.rounds, Request::rounds);
        request = with(request, self.max_queues, Request::max_queues);
        request = with(request, self.max_stacks, Request::max_stacks);
        request = with(request, self.kind.as_deref().map(str::parse).transpose()?, Request::kind);
        Ok(with(request, self.table.as_deref().map(str::parse).transpose()?, Request::table))
    }

    pub fn kind(&self) -> Result<Kind> {
        self.kind.as_deref().map_or(Ok(Kind::Stack), str::parse)
    }

    /// `budget` with the time limit of these options, if they have one.
    pub fn limit(&self, budget: Budget) -> Result<Budget> {
        match self.time_limit {
            None => Ok(budget),
            Some(seconds) if seconds >= 0.0 => Ok(budget
                .time_limit(Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0))),
            Some(seconds) => Err(bad_input(format!(
                "--time-limit must be a number of seconds, or 0 for none, not {}",
                quote(&seconds.to_string())
            ))),
        }
    }

    /// Whether anything limits the piles or the rounds.
    pub(crate) fn has_limits(&self) -> bool {
        self.piles.is_some() || self.rounds.is_some() || self.is_special()
    }

    /// Whether the piles are not simply some number of one kind.
    pub(crate) fn is_special(&self) -> bool {
        self.table.is_some() || self.max_queues.is_some() || self.max_stacks.is_some()
    }
}

/// Why there is no plan.
#[derive(Debug, Clone)]
pub struct Refusal {
    /// Whether that is proven.
    pub impossible: bool,
    pub reason: String,
    /// A table that would do.
    pub table: Option<String>,
}

impl Refusal {
    pub fn status(&self) -> &'static str {
        if self.impossible { "impossible" } else { "undecided" }
    }
}

/// What a job came to, with remarks for the user.
pub struct Answer {
    pub result: std::result::Result<Document, Refusal>,
    pub notes: Vec<String>,
}

pub fn sort(cards: Cards, options: &Options, budget: Budget) -> Result<Answer> {
    let outcome = pileplan::sort(&cards.deck, &options.request()?, &options.limit(budget)?)?;
    let mut notes = Vec::new();
    if cards.alphabetical && !options.any_order {
        notes.push(
            "These rows are in alphabetical order, as most apps export them. This plan works only if \
             the real cards lie in exactly that order; if they do not, use --any-order."
                .to_owned(),
        );
    }
    let purpose = if options.any_order { Purpose::AnyOrder } else { Purpose::Sort };
    Ok(Answer { result: conclude(cards, outcome, purpose, options.table.is_some()), notes })
}

/// The plan in a SAT solver's `model`.
pub fn sort_by_model(cards: Cards, table: &Table, model: &str) -> Result<Answer> {
    let outcome = Outcome::Planned(pileplan::plan_from_model(&cards.deck, table, model)?);
    Ok(Answer { result: conclude(cards, outcome, Purpose::Sort, true), notes: Vec::new() })
}

pub fn shuffle(
    cards: usize,
    seed: Option<&str>,
    options: &Options,
    budget: Budget,
) -> Result<Answer> {
    let request = options.request()?;
    let (deck, outcome) =
        pileplan::shuffle(cards, seed, &request, &options.limit(budget.clone())?)?;
    let runs = format!(
        "{} and {}",
        count(deck.ascending_runs(), "ascending run"),
        count(deck.descending_runs(), "descending run")
    );
    let mut result = conclude(
        Cards::new(Labels::numbered(cards), deck),
        outcome,
        Purpose::Shuffle,
        options.table.is_some(),
    );
    let sampling = Sampling::default()
        .samples((SHARE_CARDS / cards.max(1)).clamp(4, SHARE_SAMPLES))
        .seed("share");
    // This fails only if cancelled, and then the plan matters more than the remark.
    let share =
        pileplan::odds(cards, &request, &sampling, &budget.time_limit(Some(SHARE_TIME))).ok();
    let fit = share.as_ref().map_or_else(String::new, |share| {
        format!("The share of orders that fit this table is {share} ({}). ", share.method().name())
    });
    let mut notes = Vec::new();
    if let Err(refusal) = &mut result {
        // A table that merely fits this order would be no remedy, since the next draw is another.
        let piles = options.piles.unwrap_or(8).max(2);
        let rounds = Surveyor { cards, sampling: &sampling, budget: &Budget::default() }
            .by_rounds(Kind::Stack, piles)?
            .len();
        let verdict =
            if refusal.impossible { "does not fit this table" } else { "was not decided in time" };
        refusal.reason = format!(
            "The drawn order, with {runs}, {verdict}. {fit}Trying again would bias the shuffle towards \
             the orders that fit. Every order fits --piles {piles} --rounds {rounds}."
        );
        refusal.table = None;
    } else if share.is_some_and(|share| {
        share.probability() < NOTICEABLE_SHARE
            && share.tally().is_none_or(|tally| tally.fitted < tally.samples)
    }) {
        notes.push(format!(
            "{fit}This one does, but shuffles that succeed here come only from that share."
        ));
    }
    Ok(Answer { result, notes })
}

pub fn sampling(samples: Option<usize>, seed: Option<String>) -> Sampling {
    seed.into_iter()
        .fold(samples.into_iter().fold(Sampling::default(), Sampling::samples), Sampling::seed)
}

/// Where each card of the result started, counted from 0, after one deal for each round of `table`.
pub fn simulate(cards: usize, table: &str, deals: Vec<Vec<u32>>) -> Result<Vec<u32>> {
    let rounds = table
        .parse::<Table>()?
        .types()
        .ok_or_else(|| bad_input("a simulated table has only q and s piles"))?;
    if rounds.len() != deals.len() {
        let (rounds, deals) = (count(rounds.len(), "round"), count(deals.len(), "deal"));
        return Err(bad_input(format!(
            "the table has {rounds}, but was given {deals}; it needs one for each round"
        )));
    }
    let mut order: Vec<u32> = (0..cards as u32).collect();
    for (index, (types, deal)) in rounds.into_iter().zip(deals).enumerate() {
        let round = Deal::from_numbers(deal).and_then(|deal| Round::new(types, deal));
        order = round
            .and_then(|round| round.apply(&order))
            .map_err(at(format_args!("round {}", index + 1)))?;
    }
    Ok(order)
}

/// The types of the virtual piles of `table`, as one word.
pub fn virtual_word(table: &str) -> Result<String> {
    Ok(letters(&VirtualPiles::new(&table.parse()?)?.types()?))
}

fn conclude(
    cards: Cards,
    outcome: Outcome,
    purpose: Purpose,
    given_table: bool,
) -> std::result::Result<Document, Refusal> {
    let (impossible, reason) = match outcome {
        Outcome::Planned(plan) => {
            let keys = cards
                .keys
                .as_ref()
                .filter(|_| purpose == Purpose::AnyOrder)
                .map(|keys| keys.by_rank(&cards));
            let deck = cards.deck.matched_by(&plan);
            return Ok(Document {
                labels: cards.labels,
                deck,
                optimal: plan.is_optimal(),
                plan,
                given_table,
                purpose,
                keys,
            });
        }
        Outcome::Impossible(reason) => (true, reason),
        Outcome::Undecided(reason) => (false, reason),
        _ => {
            return Err(Refusal {
                impossible: false,
                reason: "There is no plan.".into(),
                table: None,
            });
        }
    };
    Err(Refusal {
        impossible,
        reason: reason.to_string(),
        table: reason.working_table().map(ToString::to_string),
    })
}
