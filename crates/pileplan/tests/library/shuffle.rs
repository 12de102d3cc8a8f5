//! Shuffles are fair when dealt, and a seed always draws the same order.

use std::collections::HashMap;

use pileplan::{Budget, Kind, Outcome, Request};

use crate::oracle::follow;
use crate::{deck, plan};

const DRAWS: u64 = 24_000;
/// A fair draw's statistic, with 119 degrees of freedom, passes this about once in 100,000 runs.
const CRITICAL: f64 = 197.0;

/// Pearson's statistic for the outcomes of dealing five cards.
fn chi_squared(dealt: impl Fn(u64) -> Vec<u32>) -> f64 {
    let mut counts: HashMap<Vec<u32>, f64> = HashMap::new();
    for draw in 0..DRAWS {
        *counts.entry(dealt(draw)).or_default() += 1.0;
    }
    counts.values().map(|count| count * count * 120.0 / DRAWS as f64).sum::<f64>() - DRAWS as f64
}

fn shuffled(seed: &str, request: &Request) -> Option<Vec<u32>> {
    let (_, outcome) = pileplan::shuffle(5, Some(seed), request, &Budget::default()).unwrap();
    outcome.into_plan().map(|plan| follow(&plan, &[0, 1, 2, 3, 4]))
}

#[test]
fn dealt_shuffles_are_uniform() {
    let request = Request::default().piles(2);
    assert!(chi_squared(|draw| shuffled(&draw.to_string(), &request).unwrap()) < CRITICAL);
}

#[test]
fn the_same_test_fails_biased_draws() {
    let swap_with_any_card = |draw| {
        let (mut rng, mut order) = (fastrand::Rng::with_seed(draw), [0, 1, 2, 3, 4]);
        (0..5).for_each(|card| order.swap(card, rng.usize(..5)));
        follow(&plan(&deck(&order), &Request::default()).unwrap(), &[0, 1, 2, 3, 4])
    };
    assert!(chi_squared(swap_with_any_card) > CRITICAL);
    let small = Request::default().piles(3).rounds(1);
    let redraw =
        |draw| (0..99).find_map(|again| shuffled(&format!("{draw} {again}"), &small)).unwrap();
    assert!(chi_squared(redraw) > CRITICAL);
}

#[test]
fn an_order_that_does_not_fit_is_not_redrawn() {
    let draw = |request| pileplan::shuffle(52, Some("7"), &request, &Budget::default()).unwrap();
    let (order, outcome) = draw(Request::default().piles(2).rounds(1));
    assert!(matches!(outcome, Outcome::Impossible(_)));
    assert_eq!(order, draw(Request::default()).0);
}

#[test]
fn unseeded_shuffles_differ_and_are_orders() {
    let draw = || pileplan::shuffle(5000, None, &Request::default(), &Budget::default()).unwrap();
    let (order, outcome) = draw();
    assert!(order.distinct_ranks() == 5000 && outcome.into_plan().unwrap().sorts(&order));
    assert_ne!(order, draw().0);
}

/// Users keep seeds, so this order may never change. Any plan that reaches it will do.
#[test]
fn a_seed_draws_the_same_order_on_any_table() {
    let drawn = [1, 8, 6, 5, 10, 3, 9, 7, 4, 2];
    for kind in [Kind::Stack, Kind::Queue, Kind::Choice] {
        let request = Request::default().piles(3).kind(kind);
        let (order, outcome) =
            pileplan::shuffle(10, Some("42"), &request, &Budget::default()).unwrap();
        assert_eq!(order.rank_numbers().collect::<Vec<_>>(), drawn);
        assert_eq!(follow(&outcome.into_plan().unwrap(), &drawn), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    }
}
