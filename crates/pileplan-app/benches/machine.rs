//! A machine's session: its passes beside other methods, and the time and memory of its answers.

use std::path::Path;
use std::time::Instant;

use pileplan::{Budget, Deck, Kind, Request};
use pileplan_app::machine::{Session, to_line};
use pileplan_app::message::Setting;
use pileplan_app::options::{Opt, Options};
use pileplan_app::read::{Inputs, Source};
use serde_json::{Value, json};

#[global_allocator]
static MEMORY: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

/// Random decks for each count of passes.
const DECKS: u64 = 100;

fn random_order(cards: usize, seed: u64) -> Vec<u32> {
    let mut order: Vec<u32> = (1..=cards as u32).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut order);
    order
}

fn name(card: u32) -> String {
    format!("Lantern Fox {card}th")
}

/// What a session took. Times are in seconds.
#[derive(Default)]
struct Taken {
    passes: usize,
    for_cards: Vec<f32>,
    slowest_end: f64,
    /// For parsing the same lines and writing them again, which any controller's pipe costs.
    baseline: f64,
}

fn sort(order: &[u32], options: &Options, has_list: bool, journal: Option<&Path>) -> Taken {
    let names = || order.iter().map(|&card| name(card) + "\n").collect::<String>();
    let list = has_list.then(|| Inputs::Deck(Source::typed("list", names())));
    let mut session = Session::start(list, options, journal).unwrap();
    let mut ask = |line: &str| {
        let start = Instant::now();
        let answer = session.answer(line.as_bytes()).unwrap();
        std::hint::black_box(to_line(&answer));
        (answer, start.elapsed().as_secs_f64())
    };
    let mut taken = Taken::default();
    let mut deck = order.to_vec();
    loop {
        let mut piles = vec![Vec::new(); options.piles.unwrap()];
        for &card in &deck {
            let by_column = || json!({"name": name(card), "price": "0.25"});
            let told = if options.bin.is_empty() { name(card).into() } else { by_column() };
            let line = json!({"card": told}).to_string();
            let (answer, seconds) = ask(&line);
            taken.for_cards.push(seconds as f32);
            piles[answer["pile"].as_u64().unwrap() as usize - 1].push(card);
            let start = Instant::now();
            std::hint::black_box(to_line(&serde_json::from_str::<Value>(&line).unwrap()));
            taken.baseline += start.elapsed().as_secs_f64();
        }
        if options.kind == Some(Kind::Stack) {
            for pile in &mut piles {
                pile.reverse();
            }
        }
        deck = piles.concat();
        let (answer, seconds) = ask(r#"{"end": true}"#);
        taken.slowest_end = taken.slowest_end.max(seconds);
        taken.passes += 1;
        if answer["done"] == true {
            assert!(deck.is_sorted());
            return taken;
        }
    }
}

fn options(piles: usize, kind: Kind, about: Option<usize>) -> Options {
    Options { piles: Some(piles), kind: Some(kind), about, ..Options::default() }
}

fn rounds(order: &[u32], request: &Request) -> usize {
    let deck = Deck::from_ranks(order.to_vec()).unwrap();
    pileplan::sort(&deck, request, &Budget::default()).unwrap().into_plan().unwrap().rounds().len()
}

fn passes() {
    println!("Mean passes of {DECKS} random decks");
    println!(" cards piles  kind  no list  no count  scan first  list  chart");
    for (cards, piles) in [(100, 6), (500, 13), (500, 6), (3000, 6), (1000, 6), (1000, 13)] {
        for kind in [Kind::Queue, Kind::Stack] {
            let mean = |passes: &dyn Fn(&[u32]) -> usize| {
                let all = (0..DECKS).map(|seed| passes(&random_order(cards, seed)));
                all.sum::<usize>() as f64 / DECKS as f64
            };
            let counted = options(piles, kind, Some(cards));
            let request = Request::default().piles(piles).kind(kind);
            println!(
                "{cards:>6} {piles:>5} {:>5} {:>8.2} {:>9.2} {:>11.2} {:>5.2} {:>6.2}",
                kind.name(),
                mean(&|order| sort(order, &counted, false, None).passes),
                mean(&|order| sort(order, &options(piles, kind, None), false, None).passes),
                mean(&|order| 1 + rounds(order, &request)),
                mean(&|order| sort(order, &counted, true, None).passes),
                mean(&|order| rounds(order, &request.clone().any_order(true))),
            );
        }
    }
}

fn answers() {
    println!("\nAnswers on 13 stacks, in microseconds");
    println!("    cards with       mean  against JSON  99.9%  slowest  slowest end  bytes/card");
    let folder = tempfile::tempdir().unwrap();
    let journal = folder.path().join("journal");
    let cases = [
        (10_000, "nothing"),
        (100_000, "nothing"),
        (1_000_000, "nothing"),
        (100_000, "a list"),
        (100_000, "heights"),
        (100_000, "a rule"),
        (1000, "a journal"),
    ];
    for (cards, with) in cases {
        let order = random_order(cards, 1);
        let mut options = options(13, Kind::Stack, Some(cards));
        options.max_height = (with == "heights").then_some(cards / 10);
        if with == "a rule" {
            options =
                options.with(&[Setting::to(Opt::By, "name"), Setting::to(Opt::Bin, "price>=2")]);
        }
        let before = MEMORY.current_usage();
        MEMORY.reset_peak_usage();
        let mut taken =
            sort(&order, &options, with == "a list", (with == "a journal").then_some(&journal));
        let bytes = (MEMORY.peak_usage() - before) / cards;
        taken.for_cards.sort_by(f32::total_cmp);
        let times = &taken.for_cards;
        let total: f64 = times.iter().copied().map(f64::from).sum();
        println!(
            "{cards:>9} {with:<9} {:>5.1} {:>13.1} {:>6.0} {:>8.0} {:>12.0} {bytes:>11}",
            1e6 * total / times.len() as f64,
            total / taken.baseline,
            1e6 * times[times.len() * 999 / 1000],
            1e6 * times[times.len() - 1],
            1e6 * taken.slowest_end,
        );
    }
}

fn main() {
    passes();
    answers();
}
