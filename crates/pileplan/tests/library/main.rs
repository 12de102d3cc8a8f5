//! The library through its public API, against oracles that share none of its reasoning.

mod choice;
mod exhaustive;
#[path = "../../examples/formula_deck/gadgets.rs"]
mod gadgets;
mod heights;
mod loose;
mod odds;
mod oracle;
mod paper;
mod properties;
mod refusals;
mod released;
mod shuffle;
mod split;
mod time_limit;

use pileplan::{Budget, Deck, Kind, Outcome, Plan, Request};

const KINDS: [Kind; 3] = [Kind::Queue, Kind::Stack, Kind::Choice];

fn deck(ranks: &[u32]) -> Deck {
    Deck::from_ranks(ranks.to_vec()).unwrap()
}

fn on_table(spec: &str) -> Request {
    Request::default().table(spec.parse().unwrap())
}

/// The plan, or `None` if there is proven to be none.
fn plan(deck: &Deck, request: &Request) -> Option<Plan> {
    match pileplan::sort(deck, request, &Budget::default().time_limit(None)).unwrap() {
        Outcome::Planned(plan) => Some(plan),
        Outcome::Impossible(_) => None,
        other => panic!("{other:?}"),
    }
}

/// Any number of ties, from none to all.
fn random_ranks(cards: usize, rng: &mut fastrand::Rng) -> Vec<u32> {
    let ranks = [2, 3, 4, 6, 1000][rng.usize(..5)];
    (0..cards).map(|_| rng.u32(..ranks)).collect()
}

fn shape(plan: &Plan) -> [usize; 2] {
    [plan.rounds().len(), plan.piles()]
}

fn random_order(cards: u32, seed: u64) -> Vec<u32> {
    let mut order: Vec<u32> = (0..cards).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut order);
    order
}
