//! Fair shuffles, with a warning wherever the table would make them unfair.

use std::fmt;
use std::time::Duration;

use pileplan::words::count;
use pileplan::{Budget, Chance, Deck, Kind, Request, Sampling};
use web_time::Instant;

use super::answer::{Answer, conclude, limits};
use super::prove::prove;
use super::survey::Surveyor;
use super::time::Deadline;
use super::wider::{USUALLY, Wider, wider_for_shuffle};
use crate::cards::labels::Labels;
use crate::document::Purpose;
use crate::message::{Advice, Cause, Error, Message, Note, Offer, Place, Remark, Result};
use crate::options::{Opt, Options};
use crate::read::Cards;

/// Below this, the share of orders that fit a table is worth a warning.
const NOTICEABLE_SHARE: f64 = 0.999;
/// A share that must be sampled is only a remark, so it gets at most these samples, this many cards
/// in all, and this much of the time that the plan left over.
const SHARE_SAMPLES: usize = 400;
const SHARE_CARDS: usize = 4_000_000;
const SHARE_TIME: Duration = Duration::from_secs(2);
/// A forecast is redone on every change, so it samples more lightly still.
const FORECAST_SAMPLES: usize = 300;
const FORECAST_CARDS: usize = 1_000_000;
/// A number of rounds is worth forecasting if it is enough for this share of orders.
const LIKELY: f64 = 0.05;

pub fn shuffle(cards: usize, options: &Options, budget: Budget) -> Result<Answer> {
    let (request, budget, start) = (options.request()?, options.limit(budget), Instant::now());
    let deadline = Deadline::start(budget.clone());
    let (deck, outcome) =
        pileplan::shuffle(cards, options.seed.as_deref(), &request, &deadline.share(1))?;
    let (decided, mut notes) = ((&deck, &request, &outcome), Vec::new());
    let proof =
        options.prove.then(|| prove(decided, start.elapsed(), budget, &mut notes)).flatten();
    let runs = runs(&deck);
    let drawn = Cards::new(Labels::numbered(cards), deck);
    let mut result = conclude(drawn, outcome, Purpose::Shuffle, options);
    // This fails only if cancelled, and then the plan matters more than the remark.
    let sampling = light_sampling(cards, SHARE_SAMPLES, SHARE_CARDS, "share");
    let share = pileplan::odds(cards, &request, &sampling, &deadline.at_most(SHARE_TIME)).ok();
    if let Err(refusal) = &mut result {
        let verdict =
            if refusal.impossible { "does not fit this table" } else { "was not decided in time" };
        let fit = share.map_or_else(String::new, |share| {
            format!(
                "The share of orders that fit this table is {share} ({}). ",
                share.method().name()
            )
        });
        let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
        let is_overfull = options.rounds.is_none()
            && options.special().is_empty()
            && options.is_overfull(cards, piles);
        // The runs alone do not say why the piles are too tall.
        let why =
            options.max_height.map(|_| format!("{} ", refusal.reason.cause)).unwrap_or_default();
        let cause = if is_overfull {
            why.trim_end().to_owned()
        } else {
            format!(
                "The drawn order, with {runs}, {verdict}. {why}{fit}Trying again would bias the shuffle \
                 towards the orders that fit."
            )
        };
        // A table that merely fits this order would be no remedy, since the next draw is another.
        refusal.reason = Message::new(cause)
            .with(Advice::SureTable(sure_table(cards, options)?))
            .with(Advice::LeaveOut(options.special()));
        refusal.table = None;
    } else if let Some(share) = share.filter(is_noticeable) {
        notes.push(Note::new(Remark::NotEveryOrderFits(share)));
    }
    Ok(Answer { result, notes, proof })
}

fn runs(deck: &Deck) -> String {
    let ascending = count(deck.ascending_runs(), "ascending run");
    format!("{ascending} and {}", count(deck.descending_runs(), "descending run"))
}

fn light_sampling(cards: usize, samples: usize, cards_in_all: usize, seed: &str) -> Sampling {
    Sampling::default().samples((cards_in_all / cards.max(1)).clamp(1, samples)).seed(seed)
}

fn is_noticeable(share: &Chance) -> bool {
    share.probability() < NOTICEABLE_SHARE
        && share.tally().is_none_or(|tally| tally.fitted < tally.samples)
}

/// The user's piles, with enough rounds for every order.
fn sure_table(cards: usize, options: &Options) -> Result<Offer> {
    let to_hold_them = options.max_height.map_or(0, |height| cards.div_ceil(height));
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES).max(2).max(to_hold_them);
    // A given table, and separate limits, have no more rounds to offer.
    let own = Options {
        piles: Some(piles),
        table: None,
        max_queues: None,
        max_stacks: None,
        ..options.clone()
    };
    // With virtual piles for under half of the cards, an order that zigzags cannot fit.
    // Within a height, only a virtual pile for each card is known to fit every order.
    let (mut rounds, needed) = (1, if to_hold_them > 1 { cards } else { cards.div_ceil(2) });
    while piles.saturating_pow(rounds as u32) < needed {
        rounds += 1;
    }
    let (request, sampling, budget) = (own.request()?, Sampling::default(), Budget::default());
    while !pileplan::odds(cards, &request.clone().rounds(rounds), &sampling, &budget)?.is_certain()
    {
        rounds += 1;
    }
    Ok(Offer {
        table: format!("{} on {}", count(rounds, "round"), count(piles, "pile")),
        settings: limits(own.kind.unwrap_or(Kind::Stack), piles, rounds),
    })
}

/// How many rounds a shuffle will take. It displays as one sentence.
pub struct Forecast {
    piles: usize,
    /// The fewest rounds that are often enough, and how often, if that is fewer than `most`.
    likely: Option<(usize, Chance)>,
    most: usize,
    /// The rounds that are usually enough, and a table on which fewer usually are.
    pub usual: usize,
    pub wider: Option<Wider>,
}

/// This draws no order: letting the user see one and then change the table would be a way to redraw.
pub fn forecast(cards: usize, options: &Options, budget: Budget) -> Result<Forecast> {
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    if piles < 2 {
        return Err(Error::new(Cause::OnePileShuffle).at(Place::Option(Opt::Piles)));
    }
    if let Some(height) = options.max_height.filter(|_| options.is_overfull(cards, piles)) {
        let error =
            Error::new(Cause::Overfull { piles, height, cards }).at(Place::Option(Opt::MaxHeight));
        return Err(error.with(Advice::SureTable(sure_table(cards, options)?)));
    }
    let sampling = light_sampling(cards, FORECAST_SAMPLES, FORECAST_CARDS, "forecast");
    let chances = Surveyor::new(cards, options, sampling.clone(), budget)?.by_rounds(piles)?;
    let most = chances.len();
    let usual = 1 + chances.iter().take_while(|chance| chance.probability() < USUALLY).count();
    let wider = wider_for_shuffle(cards, options, usual, &sampling);
    let is_likely = |chance: &Chance| {
        chance.probability() >= LIKELY && chance.tally().is_none_or(|tally| tally.fitted > 0)
    };
    let likely = (1..most).zip(chances).find(|(_, chance)| is_likely(chance));
    Ok(Forecast { piles, likely, most, usual, wider })
}

impl fmt::Display for Forecast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = count(self.most, "round");
        match &self.likely {
            Some((rounds, chance)) => {
                let rounds = count(*rounds, "round");
                write!(f, "{rounds} for {chance} of shuffles, and never more than {most}.")
            }
            None => write!(f, "At most {most} on {}.", count(self.piles, "pile")),
        }
    }
}
