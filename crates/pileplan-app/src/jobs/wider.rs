//! Whether a slightly wider table would save a round.

use std::time::Duration;

use pileplan::{Budget, Deck, Request, Sampling};
use serde::Serialize;

use crate::options::Options;

/// Most tables have room for this many more piles.
const SPARE_PILES: usize = 2;
/// It is only a hint, so each try gets little time, and a large deck gets none.
const TIME: Duration = Duration::from_millis(200);
const MOST_CARDS: usize = 20_000;
/// What "usually" means.
pub(super) const USUALLY: f64 = 0.5;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Wider {
    pub piles: usize,
    pub rounds: usize,
}

/// A table that sorts `deck` in fewer than `rounds`.
pub fn wider_for_sort(deck: &Deck, options: &Options, rounds: usize) -> Option<Wider> {
    first_that(deck.len(), options, rounds, |request, budget| {
        pileplan::sort(deck, request, budget).is_ok_and(|outcome| outcome.into_plan().is_some())
    })
}

/// A table that usually shuffles in fewer than `rounds`.
pub(super) fn wider_for_shuffle(
    cards: usize,
    options: &Options,
    rounds: usize,
    sampling: &Sampling,
) -> Option<Wider> {
    first_that(cards, options, rounds, |request, budget| {
        let chance = pileplan::odds(cards, request, sampling, budget);
        chance.is_ok_and(|chance| chance.probability() >= USUALLY)
    })
}

fn first_that(
    cards: usize,
    options: &Options,
    rounds: usize,
    works: impl Fn(&Request, &Budget) -> bool,
) -> Option<Wider> {
    if rounds < 2 || cards > MOST_CARDS {
        return None;
    }
    let own = options.piles.unwrap_or(Request::DEFAULT_PILES);
    let rounds = rounds - 1;
    let request = options.request().ok()?.even(false).rounds(rounds);
    let budget = Budget::default().time_limit(Some(TIME));
    let piles = (own + 1..=own + SPARE_PILES)
        .find(|&piles| works(&request.clone().piles(piles), &budget))?;
    Some(Wider { piles, rounds })
}
