//! A deck's statistics, and its trade-off between piles and rounds.

use std::time::Duration;

use pileplan::{Budget, Deck, TradeOff};

use crate::options::Options;

/// An overview should come at once, and marks what it left unproven.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(2);

pub struct Analysis {
    pub(crate) cards: usize,
    /// Never empty. The first row's queues and stacks are the runs.
    pub(crate) rows: Vec<TradeOff>,
}

pub fn analyze(deck: &Deck, options: &Options, budget: Budget) -> Analysis {
    let budget = options.limit(budget.time_limit(Some(DEFAULT_TIME_LIMIT)));
    Analysis { cards: deck.len(), rows: pileplan::analyze(deck, &budget) }
}
