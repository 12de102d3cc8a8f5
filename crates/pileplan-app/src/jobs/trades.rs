//! What more room would save in a split: its hours on a few more piles, and with a larger hand.

use pileplan::{Budget, Request, SplitRequest};
use serde::Serialize;

use super::together::together;
use crate::document::effort::{duration, seconds_for};
use crate::message::{Advice, Note, Remark, Result, Setting};
use crate::options::{Opt, Options};
use crate::ranges::Columns;
use crate::read::Cards;

/// One more row of piles on a kitchen table.
const MORE_PILES: usize = 4;
/// A hand is offered at twice its size, up to as many cards as can still be fanned.
const LARGEST_HAND: usize = 20;
/// A larger box is days of work, for a machine or a team. Planning it twice more would keep them waiting.
const MOST_CARDS: usize = 20_000;
/// A change is offered if it saves one part in this many. The times are too rough to show less.
const LEAST_SAVING: usize = 30;

/// A change to one option, and how long the split would then take.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Trade {
    #[serde(flatten)]
    change: Change,
    seconds: usize,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase", tag = "option", content = "value")]
enum Change {
    Piles(usize),
    Hand(usize),
}

impl Change {
    fn made_to(self, request: SplitRequest) -> SplitRequest {
        match self {
            Self::Piles(piles) => request.piles(piles),
            Self::Hand(hand) => request.hand(hand),
        }
    }
}

/// The changes that might be worth making to a split of `cards`. A hand of 1 is a machine's, which
/// has no hours to trade, and cards with no list have none that are known well enough.
pub fn trades(cards: &Cards, options: &Options, budget: &Budget) -> Result<Vec<Trade>> {
    let request = options.split_request();
    request.validate()?;
    let hand = options.hand.unwrap_or(SplitRequest::DEFAULT_HAND);
    if hand == 1 || cards.unlisted.is_some() || cards.deck.len() > MOST_CARDS {
        return Ok(Vec::new());
    }
    let request = request.cuts(Columns::new(&cards.fields).cuts(cards.deck.distinct_ranks()));
    let deck = &cards.deck;
    // A change that goes past a limit is simply not offered.
    let trade = |change: Change| {
        let split = pileplan::split(deck, &change.made_to(request.clone()), budget).ok()?;
        Some(Trade { change, seconds: seconds_for(&split, deck) })
    };
    let piles = options.piles.unwrap_or(Request::DEFAULT_PILES);
    let larger_hand = (2 * hand).min(LARGEST_HAND);
    let (wider, handier) = together(
        || trade(Change::Piles(piles + MORE_PILES)),
        || if larger_hand > hand { trade(Change::Hand(larger_hand)) } else { None },
    );
    Ok(wider.into_iter().chain(handier).collect())
}

impl Trade {
    /// Whether it is clearly quicker than a split that takes these `seconds`.
    pub fn beats(&self, seconds: usize) -> bool {
        self.seconds + seconds / LEAST_SAVING < seconds
            && duration(self.seconds) != duration(seconds)
    }

    /// The offer in words, against a split that takes these `seconds`.
    pub fn note(&self, seconds: usize) -> Note {
        let (change, setting) = match self.change {
            Change::Piles(piles) => (format!("On {piles} piles"), Setting::to(Opt::Piles, piles)),
            Change::Hand(hand) => {
                (format!("With {hand} cards in the hand"), Setting::to(Opt::Hand, hand))
            }
        };
        let remark =
            Remark::Quicker { change, then: duration(self.seconds), now: duration(seconds) };
        Note::new(remark).with(Advice::using("For that", [setting]))
    }
}
