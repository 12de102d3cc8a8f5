//! The lowest tallest pile, free order and wildcards: how often each is proven, and how soon.
//!
//! The baseline is the plain plan for the same deck and table.

mod support;

use pileplan::{Budget, Deck, Kind, Plan, Request};
use support::{median, random_order, timed};

fn plan(deck: &Deck, request: &Request) -> (Option<Plan>, f64) {
    timed(|| pileplan::sort(deck, request, &Budget::default()).unwrap().into_plan())
}

/// Plans the first `decks` of the cases that have a plain plan, and prints one line on them.
fn report(
    name: &str,
    decks: usize,
    case: impl Fn(u64) -> [(Deck, Request); 2],
    measure: impl Fn(&Plan) -> [usize; 2],
) {
    let (mut times, mut plain_times, mut proven, mut sums) = (Vec::new(), Vec::new(), 0, [0; 3]);
    for [plain, ours] in (0..).map(case) {
        let (Some(plain), plain_time) = plan(&plain.0, &plain.1) else { continue };
        let (found, time) = plan(&ours.0, &ours.1);
        let found = found.unwrap();
        let [value, bound] = measure(&found);
        sums = [sums[0] + measure(&plain)[0], sums[1] + value, sums[2] + bound];
        proven += usize::from(found.is_optimal());
        times.push(time);
        plain_times.push(plain_time);
        if times.len() == decks {
            break;
        }
    }
    let [plain, value, bound] = sums.map(|sum| sum as f64 / decks as f64);
    let (worst, time) = (times.iter().copied().fold(0.0, f64::max), median(times));
    println!(
        "{name:<34} {proven:>3}/{decks:<3} {plain:>7.1} {value:>7.1} {bound:>7.1} {time:>8.4} {worst:>8.3} {:>8.0}",
        time / median(plain_times)
    );
}

fn heights() {
    for (cards, spec, decks) in [
        (52, "s5,s5", 100),
        (52, "s6,s6", 100),
        (70, "s6,s6", 100),
        (90, "s7,s7", 100),
        (100, "s7,s7", 100),
        (100, "s8,s7", 100),
        (100, "s8,s8", 100),
        (100, "s9,s9", 100),
        (100, "s10,s6", 100),
        (45, "s3,s3,s3", 100),
        (50, "s3,s3,s3", 100),
        (50, "s4,s3,s3", 100),
        (52, "c5,c5", 20),
        (1000, "s9,s9,s9", 3),
        (1000, "s13,s13,s13", 3),
        (1750, "s13,s13,s13", 3),
        (5000, "s29,s29,s29", 3),
    ] {
        let case = |seed| {
            let deck = Deck::from_ranks(random_order(cards, seed)).unwrap();
            let request = Request::default().table(spec.parse().unwrap());
            [(deck.clone(), request.clone()), (deck, request.even(true))]
        };
        let tallest = |plan: &Plan| [plan.tallest(), plan.at_least().tallest];
        report(&format!("even: {cards} cards on {spec}"), decks, case, tallest);
    }
}

fn piles(plan: &Plan) -> [usize; 2] {
    [plan.piles(), plan.at_least().piles]
}

fn free_order() {
    for (cards, groups, decks) in
        [(1000, 15, 20), (100, 20, 5), (1000, 24, 2), (200, 50, 3), (1000, 250, 2)]
    {
        let case = |seed| {
            let ranks = random_order(cards, seed).into_iter().map(|card| card % groups);
            let deck = Deck::from_ranks(ranks.collect()).unwrap();
            let request = Request::default().kind(Kind::Queue).rounds(1);
            [(deck.clone(), request.clone()), (deck, request.free_order(true))]
        };
        report(&format!("free: {cards} cards in {groups} groups"), decks, case, piles);
    }
}

/// Beside one fixed way of filling the wildcards.
fn wildcards() {
    for (named, kind) in
        [(4, Kind::Stack), (12, Kind::Stack), (12, Kind::Choice), (24, Kind::Stack)]
    {
        let case = |seed| {
            let (cards, target) = (random_order(52, seed), random_order(52, !seed));
            let places: Vec<_> =
                target.iter().map(|&card| (card < named).then_some(card)).collect();
            let request = Request::default().kind(kind).rounds(1);
            let decks = [Deck::with_target(&cards, &target), Deck::with_wildcards(&cards, &places)];
            decks.map(|deck| (deck.unwrap(), request.clone()))
        };
        report(&format!("wildcards: {named} named, {}", kind.name()), 100, case, piles);
    }
}

fn main() {
    println!("{:<34} proven    plain   found   bound median s  worst s vs plain", "case");
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, part) in [("even", heights as fn()), ("free", free_order), ("wildcards", wildcards)]
    {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            part();
        }
    }
}
