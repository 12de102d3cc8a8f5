//! Fair shuffles, with a warning wherever the table would make them unfair.

use std::time::Duration;

use pileplan::words::count;
use pileplan::{Budget, Chance, Deck, Kind, Request, Sampling};
use web_time::Instant;

use super::answer::{JobResult, Refusal, conclude, limits};
use super::hands;
use super::prove::prove;
use super::time::Deadline;
use crate::cards::labels::Labels;
use crate::document::Purpose;
use crate::message::{Advice, Note, Offer, Remark, Result};
use crate::options::Options;
use crate::read::Cards;

/// Below this, the share of orders that fit a table is worth a warning.
const NOTICEABLE_SHARE: f64 = 0.999;
/// A share that must be sampled is only a remark, so it gets at most these samples, this many cards
/// in all, and this much of the time that the plan left over.
const SHARE_SAMPLES: usize = 400;
const SHARE_CARDS: usize = 4_000_000;
const SHARE_TIME: Duration = Duration::from_secs(2);

pub fn shuffle(cards: usize, options: &Options, budget: Budget) -> Result<JobResult> {
    if let Some(hands) = hands::wanted(cards, options)? {
        return hands::deal(cards, &hands, options);
    }
    let request = options.request()?;
    let budget = options.limit(budget);
    let start = Instant::now();
    let deadline = Deadline::start(budget.clone());
    let (deck, outcome) =
        pileplan::shuffle(cards, options.seed.as_deref(), &request, &deadline.share(1))?;
    let mut notes = Vec::new();
    let mut proof = None;
    if options.prove {
        proof = prove((&deck, &request, &outcome), start.elapsed(), budget, &mut notes);
    }
    let runs = runs(&deck);
    let drawn = Cards::new(Labels::numbered(cards), deck);
    let mut result = conclude(drawn, outcome, options)?;
    if let Ok(document) = &mut result {
        document.purpose = if options.up_to { Purpose::ShuffleUpTo } else { Purpose::Shuffle };
    }
    // This fails only if cancelled, and then the plan matters more than the remark.
    let sampling = light_sampling(cards, SHARE_SAMPLES, SHARE_CARDS, "share");
    let share = pileplan::odds(cards, &request, &sampling, &deadline.at_most(SHARE_TIME)).ok();
    if let Err(refusal) = &mut result {
        if !no_order_fits(cards, options, share.as_ref()) {
            *refusal.reason.cause = why_not_drawn_order(refusal, &runs, share, options);
        }
        // A table that merely fits this order would be no remedy, since the next draw is another.
        refusal.reason.advice = vec![
            Advice::SureTable(sure_table(cards, options)?),
            Advice::LeaveOut(options.special()),
        ];
        refusal.table = None;
    } else if let Some(share) = share.filter(is_noticeable) {
        notes.push(Note::new(Remark::NotEveryOrderFits(share)));
    }
    Ok(JobResult { result, notes, proof })
}

/// Whether the piles cannot hold the cards, which has nothing to do with the order drawn.
fn no_order_fits(cards: usize, options: &Options, share: Option<&Chance>) -> bool {
    if share.is_some_and(|share| share.probability() == 0.0) {
        return true;
    }
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    options.rounds.is_none() && options.special().is_empty() && options.is_overfull(cards, piles)
}

fn why_not_drawn_order(
    refusal: &Refusal,
    runs: &str,
    share: Option<Chance>,
    options: &Options,
) -> String {
    let verdict =
        if refusal.impossible { "does not fit this table" } else { "was not decided in time" };
    let mut sentences = vec![format!("The drawn order, with {runs}, {verdict}.")];
    if options.max_height.is_some() {
        // The runs alone do not say why the piles are too tall.
        sentences.push(refusal.reason.cause.to_string());
    }
    if let Some(share) = share {
        let method = share.method().name();
        sentences.push(format!("The share of orders that fit this table is {share} ({method})."));
    }
    sentences.push("Trying again would bias the shuffle towards the orders that fit.".to_owned());
    sentences.join(" ")
}

fn runs(deck: &Deck) -> String {
    let ascending = count(deck.ascending_runs(), "ascending run");
    format!("{ascending} and {}", count(deck.descending_runs(), "descending run"))
}

pub(super) fn light_sampling(
    cards: usize,
    samples: usize,
    cards_in_all: usize,
    seed: &str,
) -> Sampling {
    Sampling::default().samples((cards_in_all / cards.max(1)).clamp(1, samples)).seed(seed)
}

fn is_noticeable(share: &Chance) -> bool {
    share.probability() < NOTICEABLE_SHARE
        && share.tally().is_none_or(|tally| tally.fitted < tally.samples)
}

/// The user's piles, with enough rounds for every order.
pub(super) fn sure_table(cards: usize, options: &Options) -> Result<Offer> {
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
    let needed = if to_hold_them > 1 { cards } else { cards.div_ceil(2) };
    let mut rounds = 1;
    while piles.saturating_pow(rounds as u32) < needed {
        rounds += 1;
    }
    let request = own.request()?;
    let sampling = Sampling::default();
    let budget = Budget::default();
    while !pileplan::odds(cards, &request.clone().rounds(rounds), &sampling, &budget)?.is_certain()
    {
        rounds += 1;
    }
    Ok(Offer {
        table: format!("{} on {}", count(rounds, "round"), count(piles, "pile")),
        settings: limits(own.kind.unwrap_or(Kind::Stack), piles, rounds),
    })
}
