//! Several rounds of choice on decks at the very edge of a table, and on decks from formulas and graphs.
//!
//! Name parts to run only those: `hand`, `brute`, `edge`, `square`, `formula`, `colouring`.

#[path = "../examples/formula_deck/gadgets.rs"]
mod gadgets;
#[path = "../examples/colouring/reduction.rs"]
mod reduction;
mod support;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use pileplan::{Budget, Deck, Kind, Outcome, PileType, Request, Table, VirtualPiles};
use support::{median, random_order, timed};

fn main() {
    let named: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let parts: [(&str, fn()); 6] = [
        ("formula", formula),
        ("colouring", colouring),
        ("hand", hand),
        ("brute", brute),
        ("edge", edge),
        ("square", square),
    ];
    for (name, part) in parts {
        if named.is_empty() || named.iter().any(|named| named == name) {
            println!("\n{name}");
            part();
        }
    }
}

/// The outcome, the seconds and the nodes.
fn decide(deck: &Deck, table: &Table, budget: Budget) -> (Outcome, f64, u64) {
    let nodes = Arc::new(AtomicU64::new(0));
    let counter = Arc::clone(&nodes);
    let budget = budget.on_progress(move |progress| _ = counter.fetch_max(progress.nodes, Relaxed));
    let (outcome, seconds) =
        timed(|| pileplan::sort(deck, &Request::default().table(table.clone()), &budget).unwrap());
    (outcome, seconds, nodes.load(Relaxed))
}

/// A long random deck, as the position of each card.
struct Source(Vec<u32>);

impl Source {
    fn new(table: &Table, seed: u64) -> Self {
        Self(random_order(3 * table.rounds().map(<[Kind]>::len).product::<usize>(), seed))
    }

    fn first(&self, cards: usize) -> Deck {
        let mut order: Vec<u32> = (0..cards as u32).collect();
        order.sort_by_key(|&card| self.0[card as usize]);
        Deck::from_ranks(order).unwrap()
    }

    fn reach(&self, start: usize, pile: PileType) -> usize {
        let joins = |pair: &[u32]| (pair[0] < pair[1]) == (pile == PileType::Queue);
        self.0
            .len()
            .min(start + 1 + self.0[start..].windows(2).take_while(|pair| joins(pair)).count())
    }

    /// The most cards that fit: each plan is followed as far as it goes, and one more card tried.
    fn edge(&self, table: &Table, budget: &Budget) -> Option<usize> {
        let mut cards = self.0.len() / 3;
        loop {
            let plan = match decide(&self.first(cards + 1), table, budget.clone()).0 {
                Outcome::Planned(plan) => plan,
                Outcome::Impossible(_) => return Some(cards),
                _ => return None,
            };
            let kinds = plan
                .rounds()
                .iter()
                .map(|round| round.types().iter().map(|&pile| pile.into()).collect());
            let word =
                VirtualPiles::new(&Table::new(kinds.collect()).unwrap()).unwrap().types().unwrap();
            cards = word.into_iter().fold(0, |placed, pile| self.reach(placed, pile));
        }
    }

    /// The edge of `piles` by `piles`, from every word for round 1 with round 2 greedy.
    fn brute_force(&self, piles: usize) -> usize {
        let tables = [PileType::Queue, PileType::Stack].map(|pile| {
            (0..=self.0.len()).map(|start| self.reach(start, pile) as u32).collect::<Vec<_>>()
        });
        let block = |word: usize, start: u32| {
            let step = |(plain, turned): (u32, u32), pile: usize| {
                (
                    tables[word >> pile & 1][plain as usize],
                    tables[!word >> (piles - 1 - pile) & 1][turned as usize],
                )
            };
            let (plain, turned) = (0..piles).fold((start, start), step);
            plain.max(turned)
        };
        (0..1 << piles)
            .map(|word| (0..piles).fold(0, |placed, _| block(word, placed)))
            .max()
            .unwrap() as usize
    }
}

fn unlimited() -> Budget {
    Budget::default().time_limit(None)
}

fn hand() {
    let mut times = Vec::new();
    for (cards, piles) in
        (10..=1000).step_by(3).flat_map(|cards| (2..=12).map(move |piles| (cards, piles)))
    {
        let deck = Deck::from_ranks(random_order(cards, piles as u64)).unwrap();
        let request = Request::default().kind(Kind::Choice).piles(piles);
        let (outcome, seconds) =
            timed(|| pileplan::sort(&deck, &request, &Budget::default()).unwrap());
        assert!(outcome.into_plan().unwrap().is_optimal());
        times.push(1e3 * seconds);
    }
    let worst = times.iter().copied().fold(0.0, f64::max);
    println!("{} optimal plans: median {:.2} ms, worst {worst:.1} ms", times.len(), median(times));
}

fn brute() {
    for piles in [16, 20, 24] {
        let table: Table = format!("c{piles},c{piles}").parse().unwrap();
        let source = Source::new(&table, 1);
        let (edge, brute) = timed(|| source.brute_force(piles));
        assert_eq!(source.edge(&table, &unlimited()), Some(edge));
        let over = source.first(edge + 1);
        let solver =
            median((0..9).map(|_| decide(&over, &table, unlimited().threads(1)).1).collect());
        println!(
            "{table}: brute force {brute:.2} s, solver {:.2} ms, one thread each: {:.0} times faster",
            1e3 * solver,
            brute / solver
        );
    }
}

/// Prints the cost of both sides of the edge, and says whether each took under ten seconds.
fn both_sides(spec: &str, seed: u64) -> bool {
    let table: Table = spec.parse().unwrap();
    let source = Source::new(&table, seed);
    let Some(edge) =
        source.edge(&table, &Budget::default().time_limit(Some(Duration::from_secs(12))))
    else {
        println!("{spec:>14} seed {seed}: undecided");
        return false;
    };
    let [fits, over] =
        [edge, edge + 1].map(|cards| decide(&source.first(cards), &table, unlimited()));
    println!(
        "{spec:>14} seed {seed}: {edge:>6} cards fit in {:.3} s; one more refuted in {:.3} s, {:>10} nodes",
        fits.1, over.1, over.2
    );
    fits.1.max(over.1) < 10.0
}

fn edge() {
    for spec in ["c24,c24", "c32,c32", "c40,c40", "c7,c13,c5", "c20,c20,c20", "c8,c8,c8,c8"] {
        for seed in 1..=3 {
            both_sides(spec, seed);
        }
    }
}

fn square() {
    let largest = (42..=64)
        .take_while(|piles| (1..=3).all(|seed| both_sides(&format!("c{piles},c{piles}"), seed)))
        .last();
    println!("largest square with all three decks decided in 10 s: {largest:?}");
}

fn formula() {
    for seed in 1..=4 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let clause = |_| {
            let variables = rng.choose_multiple(1..=100, 3);
            variables
                .into_iter()
                .map(|variable: i32| if rng.bool() { variable } else { -variable })
                .collect()
        };
        let (cards, table) = gadgets::formula_deck(100, &(0..430).map(clause).collect::<Vec<_>>());
        let deck = Deck::from_ranks(cards).unwrap();
        let (outcome, seconds, _) = decide(&deck, &table.parse().unwrap(), unlimited());
        let answer = if outcome.into_plan().is_some() { "planned" } else { "impossible" };
        println!("seed {seed}: {} cards, {answer} in {seconds:.1} s", deck.len());
    }
    // The solver's memory is not Rust's, so only the system knows it.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    println!(
        "peak memory {}",
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")).map_or("unknown", str::trim)
    );
}

/// Random graphs with 2.3 edges to a vertex, of which about half have a 3-colouring.
fn colouring() {
    for (vertices, seed) in
        [10, 20, 40].into_iter().flat_map(|size| (1..=3).map(move |seed| (size, seed)))
    {
        let pairs = (0..vertices).flat_map(|one| (0..one).map(move |other| (one, other)));
        let edges = fastrand::Rng::with_seed(seed).choose_multiple(pairs, vertices * 23 / 10);
        let graph = reduction::Graph { vertices, edges };
        let (deck, piles) = (Deck::from_ranks(graph.deck()).unwrap(), graph.piles());
        let table = format!("c{piles},c{piles}").parse().unwrap();
        let (outcome, seconds, _) = decide(&deck, &table, unlimited());
        let answer = outcome.into_plan().map_or("impossible", |plan| {
            let colours = graph.colouring(plan.rounds()[0].types(), plan.rounds()[1].types());
            assert!(graph.edges.iter().all(|&(one, other)| colours[one] != colours[other]));
            "coloured"
        });
        println!(
            "{vertices} vertices, seed {seed}: {} cards, {answer} in {seconds:.1} s",
            deck.len()
        );
    }
}
