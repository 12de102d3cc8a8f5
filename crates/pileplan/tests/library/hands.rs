//! Hands are fair when dealt, and a seed always draws the same hands.

use std::collections::HashMap;

use pileplan::{ErrorKind, MAX_CARDS, PileType, Plan, deal_hands};

use crate::oracle::follow;

/// Six cards go into two hands of two and a hand of one, with one left over, in 6!/(2·2) ways.
const SIZES: [usize; 3] = [2, 2, 1];
const SHARINGS: f64 = 180.0;
const DRAWS: usize = 36_000;
/// A fair draw's statistic, with 179 degrees of freedom, passes this about once in 100,000 runs.
const CRITICAL: f64 = 272.0;

/// The cards on each pile, in ascending order, after dealing `plan` to cards numbered from 0.
fn piles_dealt(plan: &Plan, cards: u32) -> Vec<Vec<u32>> {
    let mut result = follow(plan, &(0..cards).collect::<Vec<_>>()).into_iter();
    let mut piles = Vec::new();
    for height in plan.rounds()[0].heights() {
        let mut pile: Vec<u32> = result.by_ref().take(height as usize).collect();
        pile.sort_unstable();
        piles.push(pile);
    }
    piles
}

fn sharing(seed: &str) -> Vec<Vec<u32>> {
    let (_, plan) = deal_hands(6, &SIZES, Some(seed)).unwrap();
    piles_dealt(&plan, 6)
}

/// Pearson's statistic for the sharings that are `dealt`.
fn chi_squared(dealt: impl Fn(usize) -> Vec<Vec<u32>>) -> f64 {
    let mut counts: HashMap<Vec<Vec<u32>>, f64> = HashMap::new();
    for draw in 0..DRAWS {
        *counts.entry(dealt(draw)).or_default() += 1.0;
    }
    assert!(counts.len() as f64 <= SHARINGS);
    let expected = DRAWS as f64 / SHARINGS;
    counts.values().map(|count| count * count / expected).sum::<f64>() - DRAWS as f64
}

#[test]
fn every_sharing_is_equally_likely() {
    assert!(chi_squared(|draw| sharing(&draw.to_string())) < CRITICAL);
}

#[test]
fn the_same_test_fails_dealing_each_card_to_any_pile_with_room() {
    let any_pile_with_room = |draw: usize| {
        let mut rng = fastrand::Rng::with_seed(draw as u64);
        let heights = [2, 2, 1, 1];
        let mut piles = vec![Vec::new(); heights.len()];
        for card in 0..6 {
            let has_room = |&pile: &usize| piles[pile].len() < heights[pile];
            let open: Vec<usize> = (0..heights.len()).filter(has_room).collect();
            piles[open[rng.usize(..open.len())]].push(card);
        }
        piles
    };
    assert!(chi_squared(any_pile_with_room) > CRITICAL);
}

#[test]
fn one_round_has_a_stack_for_each_hand_and_one_for_the_rest() {
    for (cards, sizes, heights) in [
        (52, vec![13; 4], vec![13; 4]),
        (32, vec![10, 2, 10, 10], vec![10, 2, 10, 10]),
        (540, vec![15; 24], [vec![15; 24], vec![180]].concat()),
        (1, vec![1], vec![1]),
    ] {
        let (deck, plan) = deal_hands(cards, &sizes, None).unwrap();
        let [round] = plan.rounds() else { panic!("{} rounds", plan.rounds().len()) };
        assert_eq!(round.heights(), heights);
        assert!(!round.types().contains(&PileType::Queue));
        assert!(deck.rank_numbers().eq(round.deal().numbers()));
        assert!(plan.sorts(&deck));
    }
}

#[test]
fn unseeded_deals_differ() {
    let draw = || deal_hands(520, &[130; 4], None).unwrap();
    assert_ne!(draw(), draw());
}

/// Users keep seeds, so this may never change. The seed draws the order 1 8 6 5 10 3 9 7 4 2, as for
/// a shuffle, and the hands take its places 1 to 4 and 5 to 7.
#[test]
fn seeded_hands_are_pinned() {
    let (_, plan) = deal_hands(10, &[4, 3], Some("42")).unwrap();
    let deal: Vec<u32> = plan.rounds()[0].deal().numbers().collect();
    assert_eq!(deal, [1, 3, 2, 2, 3, 1, 3, 2, 1, 1]);
}

#[test]
fn hands_that_cannot_be_dealt_are_errors() {
    let error = |cards, sizes: &[usize]| deal_hands(cards, sizes, None).unwrap_err();
    assert_eq!(error(52, &[]).cause(), "there must be at least one hand");
    assert_eq!(error(52, &[5, 0]).cause(), "hand 2 has no cards");
    assert_eq!(error(52, &[13; 5]).cause(), "the hands take 65 cards, but the deck has 52");
    assert_eq!(error(52, &[usize::MAX, 2]).kind(), ErrorKind::Input);
    assert_eq!(error(MAX_CARDS + 1, &[1]).kind(), ErrorKind::Limit);
}
