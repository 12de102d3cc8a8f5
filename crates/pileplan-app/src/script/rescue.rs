//! Charts that finish a plan's job from any order, for when a deal has gone astray.

use std::time::Duration;

use pileplan::{AtLeast, Budget, Deck, Outcome, Plan, PlanFile, Request};

use crate::document::{Document, Purpose};

/// Beyond this, looking up every card takes many hours, and a split is the way to finish.
const MOST_CARDS: usize = 5_000;

/// Charts for the plan's own piles, and before them for the usual table if that saves a round.
/// There are none if copies of a card must end apart, or would by themselves make too tall a pile.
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
    let plan = chart_plan(&deck, piles, document.max_height)?;
    let chart = Document(PlanFile {
        cards: document.cards.clone(),
        deck,
        optimal: plan.is_optimal(),
        plan,
        at_least: AtLeast::default(),
        given_table: false,
        max_height: document.max_height,
        purpose: Purpose::AnyOrder,
        keys: None,
    });
    (!chart.plan.rounds().is_empty() && chart.flaw().is_none()).then_some(chart)
}

/// A chart on these piles or, if they cannot keep to the height, on the nearest table that can.
fn chart_plan(deck: &Deck, piles: usize, max_height: Option<usize>) -> Option<Plan> {
    let mut request = Request::default().any_order(true).piles(piles);
    if let Some(height) = max_height {
        request = request.max_height(height);
    }
    // Saved progress may lie in a rescue, so it must come out the same whenever the plan is opened.
    // With no time, the planner does a fixed amount of brief work.
    let brief = Budget::default().time_limit(Some(Duration::ZERO));
    let reason = match pileplan::sort(deck, &request, &brief).ok()? {
        Outcome::Impossible(reason) | Outcome::Undecided(reason) => reason,
        outcome => return outcome.into_plan(),
    };
    let wider = reason.remedies().first()?.table().rounds().next()?.len();
    pileplan::sort(deck, &request.piles(wider), &brief).ok()?.into_plan()
}
