//! Charts that finish a plan's job from any order, for when a deal has gone astray.

use pileplan::{Budget, Deck, Request};

use crate::document::{AtLeast, Document, Purpose};

/// Beyond this, looking up every card takes many hours, and a split is the way to finish.
const MOST_CARDS: usize = 5_000;

/// Charts for the plan's own piles, and before them for the usual table if that saves a round.
/// There are none if copies of a card must end apart, which no chart can bring about.
pub(super) fn charts(document: &Document) -> Vec<Document> {
    if document.plan.rounds().is_empty() || document.deck.len() > MOST_CARDS {
        return Vec::new();
    }
    let own = document.plan.piles().max(2);
    let tables = [own.max(Request::DEFAULT_PILES), own];
    let mut charts: Vec<Document> =
        tables.into_iter().filter_map(|piles| on(document, piles)).collect();
    // The fewest piles are used, so the same rounds mean the same chart.
    charts.dedup_by_key(|chart| chart.plan.rounds().len());
    charts
}

fn on(document: &Document, piles: usize) -> Option<Document> {
    let deck = Deck::from_ranks(document.deck.rank_numbers().collect()).ok()?;
    let request = Request::default().any_order(true).piles(piles);
    let plan = pileplan::sort(&deck, &request, &Budget::default()).ok()?.into_plan()?;
    let chart = Document {
        labels: document.labels.clone(),
        deck,
        optimal: plan.is_optimal(),
        plan,
        at_least: AtLeast { rounds: None, piles: None, tallest: None },
        given_table: false,
        purpose: Purpose::AnyOrder,
        keys: None,
    };
    (!chart.plan.rounds().is_empty() && chart.flaw().is_none()).then_some(chart)
}
