//! The library through its public API, against oracles that share none of its reasoning.

mod cases;
mod choice;
mod exhaustive;
#[path = "../../examples/formula_deck/gadgets.rs"]
mod gadgets;
mod hands;
mod hardness;
mod heights;
mod loose;
mod machine;
mod odds;
mod oracle;
mod paper;
mod product;
mod proofs;
mod properties;
#[path = "../../examples/colouring/reduction.rs"]
mod reduction;
mod refusals;
mod released;
mod shuffle;
mod split;
mod time_limit;

use pileplan::{Budget, Deck, Kind, Outcome, Plan, Request, Table};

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

/// A table of two or three short rounds, mostly of choice piles.
fn random_table(rng: &mut fastrand::Rng) -> Table {
    let (rounds, is_all_choice) = (rng.usize(2..=3), rng.bool());
    let mut round = |_| {
        let piles = rng.usize(1..=if rounds == 2 { 6 } else { 3 });
        let kind =
            |_| if is_all_choice || rng.bool() { Kind::Choice } else { KINDS[rng.usize(..2)] };
        (0..piles).map(kind).collect()
    };
    Table::new((0..rounds).map(&mut round).collect()).unwrap()
}

/// Ranks near the most that `table` can sort. Half of such decks have ties.
fn near_the_edge(table: &Table, rng: &mut fastrand::Rng) -> Vec<u32> {
    let piles: usize = table.rounds().map(<[Kind]>::len).product();
    let (cards, tied) = (2 * piles + rng.usize(..=piles * 3 / 4), rng.u32(1..=2));
    let order = random_order(cards as u32 * (tied + 2) / 3, rng.u64(..));
    order.into_iter().map(|rank| rank / tied).collect()
}

/// Every way to fix the choice piles of `table`.
fn completions(table: &Table) -> Vec<Table> {
    let choices = table.rounds().flatten().filter(|&&kind| kind == Kind::Choice).count();
    let complete = |bits: Vec<u32>| {
        let mut bits = bits.into_iter();
        let mut fix = |&kind: &Kind| match kind {
            Kind::Choice => KINDS[bits.next().unwrap() as usize],
            fixed => fixed,
        };
        Table::new(table.rounds().map(|round| round.iter().map(&mut fix).collect()).collect())
    };
    oracle::lists(choices, 2).map(|bits| complete(bits).unwrap()).collect()
}

/// Whether `table` sorts the deck, by trying every type for each choice pile.
fn some_completion_sorts(deck: &Deck, table: &Table) -> bool {
    completions(table)
        .into_iter()
        .any(|fixed| plan(deck, &Request::default().table(fixed)).is_some())
}
