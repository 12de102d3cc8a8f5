//! Hand-sized decks with copies apart or wildcards: how often each is settled, and how soon.
//!
//! The baseline is the same request for one fixed matching of the cards to the target. Name words to
//! run only the cases that contain one of them.

mod support;

use fastrand::Rng;
use pileplan::{Budget, Deck, Kind, Outcome, Request};
use support::{median, timed};

const DECKS: u64 = 20;

/// The cards in wanted order, each with whether the target names it.
type Target = Vec<(u32, bool)>;

/// Several packs, one after another.
fn packs(size: u32, packs: u32) -> Target {
    (0..size * packs).map(|place| (place % size, true)).collect()
}

/// The same cards, wanted in a random order.
fn mixed(mut target: Target) -> Target {
    Rng::with_seed(DECKS).shuffle(&mut target);
    target
}

/// One pack, of which every `step`-th place is named, up to this many.
fn spaced(named: u32, step: u32) -> Target {
    (0..52).map(|place| (place, place % step == step - 1 && place / step < named)).collect()
}

/// Sixty cards, twenty-four of them alike and the rest in fours. Eight places near the top are named.
fn opening_hand() -> Target {
    let card = |place: u32| if place % 5 < 2 { 0 } else { 1 + (place / 5 * 3 + place % 5) % 9 };
    (0..60).map(|place| (card(place), place < 12 && place % 3 != 2)).collect()
}

fn on(spec: &str) -> Request {
    Request::default().table(spec.parse().unwrap())
}

/// Whether the outcome is a proof, and its time in seconds.
fn settle(deck: &Deck, request: &Request) -> (bool, f64) {
    timed(|| match pileplan::sort(deck, request, &Budget::default()).unwrap() {
        Outcome::Planned(plan) => plan.is_optimal(),
        outcome => matches!(outcome, Outcome::Impossible(_)),
    })
}

fn report(name: &str, target: &Target, request: &Request) {
    let order: Vec<u32> = target.iter().map(|&(card, _)| card).collect();
    let places: Vec<_> = target.iter().map(|&(card, is_named)| is_named.then_some(card)).collect();
    let mut proven = 0;
    let mut times = Vec::new();
    let mut fixed_times = Vec::new();
    for seed in 0..DECKS {
        let mut cards = order.clone();
        Rng::with_seed(seed).shuffle(&mut cards);
        let deck = Deck::with_wildcards(&cards, &places).unwrap();
        let (is_proven, time) = settle(&deck, request);
        proven += usize::from(is_proven);
        times.push(time);
        let fixed = Deck::from_ranks(deck.rank_numbers().collect()).unwrap();
        fixed_times.push(settle(&fixed, request).1);
    }
    let quick = times.iter().filter(|&&time| time < 1.0).count();
    let worst = times.iter().copied().fold(0.0, f64::max);
    let time = median(times);
    let ratio = time / median(fixed_times);
    println!(
        "{name:<40} {proven:>3}/{DECKS} {quick:>6}/{DECKS} {time:>8.3} {worst:>8.3} {ratio:>9.0}"
    );
}

fn main() {
    let usual = Request::default;
    let one_round = || usual().rounds(1);
    let choice = || usual().kind(Kind::Choice);
    let cases = [
        ("pinochle, one round", packs(24, 2), one_round()),
        ("pinochle, s4,s4", packs(24, 2), on("s4,s4")),
        ("pinochle, two rounds, even", packs(24, 2), usual().rounds(2).even(true)),
        ("two packs, one round", packs(52, 2), one_round()),
        ("two packs, one round of choice", packs(52, 2), choice().rounds(1)),
        ("two packs, s6,s6", packs(52, 2), on("s6,s6")),
        ("two packs, 6 choice piles", packs(52, 2), choice().piles(6)),
        ("two packs, 8 piles", packs(52, 2), usual()),
        ("two packs, 8 piles, even", packs(52, 2), usual().even(true)),
        ("three packs, one round", packs(52, 3), one_round()),
        ("three packs mixed, one round", mixed(packs(52, 3)), one_round()),
        ("three packs, one round of choice", packs(52, 3), choice().rounds(1)),
        ("three packs, two rounds, even", packs(52, 3), usual().rounds(2).even(true)),
        ("two packs, 7 piles, even", packs(52, 2), usual().piles(7).even(true)),
        ("red and black by turns, one round", packs(2, 26), one_round()),
        ("red and black by turns, 8 piles", packs(2, 26), usual()),
        ("red and black by turns, even", packs(2, 26), usual().even(true)),
        ("suits by turns, one round", packs(4, 13), one_round()),
        ("suits by turns, 3 choice piles", packs(4, 13), choice().piles(3)),
        ("suits by turns, two rounds, even", packs(4, 13), usual().rounds(2).even(true)),
        ("suits of two packs by turns", packs(4, 26), one_round()),
        ("suits in a given order, one round", mixed(packs(4, 13)), one_round()),
        ("four of each value, one round", packs(13, 4), one_round()),
        ("four of each value, 4 piles, even", packs(13, 4), usual().piles(4).even(true)),
        ("four aces, even", spaced(4, 4), usual().even(true)),
        ("four aces, 3 piles, even", spaced(4, 4), usual().piles(3).even(true)),
        ("13 named, one round, height 7", spaced(13, 4), one_round().max_height(7)),
        ("13 named, 4 piles, even", spaced(13, 4), usual().piles(4).even(true)),
        ("13 named, 3 choice piles", spaced(13, 4), choice().piles(3)),
        ("26 named, s18, even", spaced(26, 2), on("s18").even(true)),
        ("opening hand, one round", opening_hand(), one_round()),
        ("opening hand, even", opening_hand(), usual().even(true)),
    ];
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    println!("{:<40} proven under 1 s median s  worst s  vs fixed", "case");
    for (name, target, request) in cases {
        if wanted.is_empty() || wanted.iter().any(|word| name.contains(word)) {
            report(name, &target, &request);
        }
    }
}
