//! Limits on height, and even piles, against trying every deal.

use std::time::Duration;

use pileplan::{Budget, Deck, Kind, Outcome, PileType, Plan, Request, Sampling, Table};

use crate::oracle::{Moves, deal_round, every_shape, follow, lists, orders, tallest};
use crate::{KINDS, deck, on_table, plan, random_order, random_ranks, shape};

fn is_sorted(cards: &[u32]) -> bool {
    cards.is_sorted()
}

/// The tallest pile of a plan that must sort `cards`, and be optimal.
#[track_caller]
fn checked(plan: &Plan, cards: &[u32]) -> usize {
    assert!(follow(plan, cards).is_sorted() && plan.is_optimal(), "{cards:?} {plan:?}");
    let deals = plan.rounds().iter().map(|round| round.deal().numbers().collect::<Vec<_>>());
    assert_eq!(deals.map(|deal| tallest(&deal)).max().unwrap_or(0), plan.tallest());
    plan.tallest()
}

#[test]
fn given_tables_agree_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(1);
    let one_round = ["s3", "q4", "qsq", "sqsq", "qssq", "c3", "cqc", "c4"].map(|spec| (spec, 8));
    let several =
        ["s2,s2", "q2,s3", "s3,q2", "qs,sq", "qsq,qs", "c2,c2", "c2,qs", "s2,c3", "q2,q1,s2"];
    for (spec, cards) in
        one_round.into_iter().chain(several.map(|spec| (spec, 7))).chain([("s2,s2,s2", 6)])
    {
        let moves = Moves::of(cards, &spec.parse().unwrap());
        for _ in 0..120 {
            let ranks = random_ranks(cards, &mut rng);
            let (deck, lowest) = (deck(&ranks), moves.lowest(&ranks, is_sorted));
            let even = plan(&deck, &on_table(spec).even(true));
            assert_eq!(even.map(|plan| checked(&plan, &ranks)), lowest, "{spec} {ranks:?}");
            for height in 1..=cards {
                let found = plan(&deck, &on_table(spec).max_height(height))
                    .map(|plan| checked(&plan, &ranks));
                assert_eq!(
                    found.is_some(),
                    lowest.is_some_and(|lowest| lowest <= height),
                    "{spec} {ranks:?} {height}"
                );
                assert!(found.is_none_or(|tallest| tallest <= height));
            }
        }
    }
}

#[test]
fn the_smallest_table_within_a_height_agrees_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(2);
    for kind in KINDS {
        let shapes = every_shape(6, kind, [3, 3]);
        for _ in 0..100 {
            let ranks = random_ranks(6, &mut rng);
            let lowest: Vec<_> = shapes
                .iter()
                .map(|(shape, moves)| (*shape, moves.lowest(&ranks, is_sorted)))
                .collect();
            for (piles, height) in [(2, 3), (2, 4), (3, 2), (3, 3), (3, 1), (1, 6)] {
                let fitting = || {
                    lowest.iter().filter(|(shape, lowest)| {
                        shape[1] <= piles && lowest.is_some_and(|lowest| lowest <= height)
                    })
                };
                let request = Request::default().kind(kind).max_height(height);
                let found = plan(&deck(&ranks), &request.clone().piles(piles).rounds(3));
                assert_eq!(
                    found.as_ref().map(shape),
                    fitting().map(|fit| fit.0).next(),
                    "{kind:?} {ranks:?} {piles} {height}"
                );
                let Some(found) = found else { continue };
                assert!(checked(&found, &ranks) <= height);

                let even = plan(&deck(&ranks), &request.clone().piles(piles).rounds(3).even(true))
                    .unwrap();
                let same_rounds = fitting().filter(|fit| fit.0[0] == shape(&found)[0]);
                assert_eq!(Some(checked(&even, &ranks)), same_rounds.filter_map(|fit| fit.1).min());
                assert!(even.rounds().iter().all(|round| !round.heights().contains(&0)));

                let narrowest = plan(&deck(&ranks), &request.rounds(3)).unwrap();
                let expected =
                    fitting().map(|fit| fit.0).min_by_key(|&[rounds, piles]| (piles, rounds));
                assert_eq!(Some(shape(&narrowest)), expected, "{kind:?} {ranks:?} {height}");
            }
        }
    }
}

#[test]
fn separate_limits_within_a_height_agree_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(3);
    let words: Vec<Vec<u32>> = (1..=4).flat_map(|piles| lists(piles, 2)).collect();
    let kinds = |word: &Vec<u32>| word.iter().map(|&bit| KINDS[bit as usize]).collect::<Vec<_>>();
    let moves: Vec<Moves> = words.iter().map(|word| Moves::none(7).then(&kinds(word))).collect();
    for _ in 0..60 {
        let ranks = random_ranks(7, &mut rng);
        let lowest: Vec<_> = moves.iter().map(|moves| moves.lowest(&ranks, is_sorted)).collect();
        for (queues, stacks, height) in [(1, 3, 2), (2, 2, 2), (3, 1, 3), (1, 2, 3), (2, 0, 4)] {
            let fits = |(word, lowest): &(&Vec<u32>, &Option<usize>)| {
                let used = word.iter().sum::<u32>() as usize;
                used <= stacks
                    && word.len() - used <= queues
                    && lowest.is_some_and(|lowest| lowest <= height)
            };
            let fewest = words.iter().zip(&lowest).find(fits).map(|fit| fit.0.len());
            let request =
                Request::default().max_queues(queues).max_stacks(stacks).max_height(height);
            let found = plan(&deck(&ranks), &request).filter(|_| !ranks.is_sorted());
            assert_eq!(
                found.as_ref().map(Plan::piles),
                fewest.filter(|_| !ranks.is_sorted()),
                "{ranks:?}"
            );
            if let Some(found) = found {
                let used = found.rounds()[0]
                    .types()
                    .iter()
                    .filter(|&&pile| pile == PileType::Queue)
                    .count();
                assert!(
                    checked(&found, &ranks) <= height
                        && used <= queues
                        && found.piles() - used <= stacks
                );
            }
        }
    }
}

/// By trying every chart, on the deck and on its reverse.
fn lowest_by_charts(ranks: &[u32], table: &Table) -> Option<usize> {
    let types = table.types().unwrap();
    let distinct = *ranks.iter().max().unwrap() as usize + 1;
    let mut states = vec![(ranks.to_vec(), ranks.iter().rev().copied().collect::<Vec<_>>(), 0)];
    for round in types {
        let is_stack: Vec<bool> = round.iter().map(|&pile| pile == PileType::Stack).collect();
        let mut next = Vec::new();
        for chart in lists(distinct, round.len() as u32) {
            let deal =
                |cards: &[u32]| cards.iter().map(|&rank| chart[rank as usize]).collect::<Vec<_>>();
            let after = |cards: &[u32]| deal_round(cards, &is_stack, &deal(cards));
            next.extend(states.iter().map(|(one, other, height)| {
                (after(one), after(other), tallest(&deal(one)).max(*height))
            }));
        }
        next.sort_unstable();
        next.dedup_by(|later, first| (&later.0, &later.1) == (&first.0, &first.1));
        states = next;
    }
    states
        .iter()
        .filter(|(one, other, _)| one.is_sorted() && other.is_sorted())
        .map(|state| state.2)
        .min()
}

#[test]
fn charts_within_a_height_agree_with_every_chart() {
    let mut rng = fastrand::Rng::with_seed(4);
    for spec in ["s4", "s2,s2", "q3,s2", "sq,qsq", "s2,s2,q2"] {
        for _ in 0..12 {
            let copies = |rank| std::iter::repeat_n(rank, rng.usize(1..5));
            let ranks: Vec<u32> = (0..4).flat_map(copies).collect();
            let lowest = lowest_by_charts(&ranks, &spec.parse().unwrap()).unwrap();
            let request = on_table(spec).any_order(true);
            let even = plan(&deck(&ranks), &request.clone().even(true)).unwrap();
            assert!(even.sorts_any_order(&deck(&ranks)));
            assert_eq!(checked(&even, &ranks), lowest, "{spec} {ranks:?}");
            assert!(plan(&deck(&ranks), &request.max_height(lowest - 1)).is_none());
        }
    }
}

/// On `qq,qs` the stack mirrors its half of round 1, so the two pairs do not meet on one pile.
#[test]
fn a_chart_chooses_its_types_for_the_heights() {
    let deck = deck(&[1, 1, 2, 3, 3, 4]);
    let given = on_table("c2,c2").any_order(true).max_height(3);
    let even = Request::default().kind(Kind::Choice).piles(2).any_order(true).even(true);
    for request in [given, even] {
        let found = plan(&deck, &request).unwrap();
        assert!(found.sorts_any_order(&deck) && found.is_optimal());
        assert_eq!(found.tallest(), 3);
    }
}

/// At a height of 2, the only way to fill three piles keeps 1 and 2 together in every round.
#[test]
fn a_chart_can_be_impossible_in_any_number_of_rounds() {
    for kind in KINDS {
        let request = Request::default().kind(kind).piles(3).max_height(2).any_order(true);
        assert!(plan(&deck(&[1, 2, 3, 3, 4, 4]), &request).is_none());
        // Likewise the three single cards, when the others fill a pile.
        assert!(plan(&deck(&[4, 2, 4, 4, 1, 3]), &request.piles(2).max_height(3)).is_none());
    }
}

#[test]
fn a_shuffle_is_never_told_to_use_batches() {
    let request = Request::default().max_height(3);
    let (_, outcome) = pileplan::shuffle(52, None, &request, &Budget::default()).unwrap();
    let Outcome::Impossible(reason) = outcome else { panic!("{outcome:?}") };
    assert_eq!(reason.cause(), "8 piles of at most 3 cards cannot hold 52 cards.");
}

#[test]
fn with_a_virtual_pile_for_each_card_every_round_is_even() {
    for (spec, cards) in [
        ("s8,s8,s8", 100),
        ("q4,s6,qs", 47),
        ("s6,q4,s9", 216),
        ("s13,s13,s13", 1750),
        ("s2,s3,s2,s900000", 30),
    ] {
        let order = random_order(cards, 1);
        let even = plan(&deck(&order), &on_table(spec).even(true)).unwrap();
        checked(&even, &order);
        let mean = |round: &pileplan::Round| (cards as usize).div_ceil(round.types().len());
        assert_eq!(Some(even.tallest()), even.rounds().iter().map(mean).max());
    }
}

/// Proven by another solver: OR-Tools CP-SAT.
#[test]
fn the_lowest_piles_from_a_new_pack_to_mnemonica() {
    let new_deck = "AH 2H 3H 4H 5H 6H 7H 8H 9H 10H JH QH KH AC 2C 3C 4C 5C 6C 7C 8C 9C 10C JC QC KC \
                    KD QD JD 10D 9D 8D 7D 6D 5D 4D 3D 2D AD KS QS JS 10S 9S 8S 7S 6S 5S 4S 3S 2S AS";
    let mnemonica = "4C 2H 7D 3C 4H 6D AS 5H 9S 2S QH 3D QC 8H 6S 5S 9H KC 2D JH 3S 8S 6H 10C 5D KD \
                     2C 3H 8D 5C KS JD 8C 10S KH JC 7S 10H AD 4S 7H 4D AC 9C JS QD 7C QS 10D 6C AH 9D";
    let [cards, target] = [new_deck, mnemonica].map(|text| text.split(' ').collect::<Vec<_>>());
    let deck = Deck::with_target(&cards, &target).unwrap();
    let ranks: Vec<u32> = deck.rank_numbers().collect();
    for (spec, lowest) in [("s26", 4), ("s6,s6", 9), ("s7,s4", 14), ("s3,s3,s3", 19)] {
        assert_eq!(
            checked(&plan(&deck, &on_table(spec).even(true)).unwrap(), &ranks),
            lowest,
            "{spec}"
        );
        assert!(plan(&deck, &on_table(spec).max_height(lowest - 1)).is_none());
    }
}

#[test]
fn a_refusal_names_a_table_that_keeps_to_the_height() {
    let order = random_order(60, 5);
    for (request, cause) in [
        (
            Request::default().piles(5),
            "5 piles of at most 10 cards cannot hold 60 cards. They would fit in 2 batches",
        ),
        (Request::default().piles(6).rounds(1), "descending runs"),
        (on_table("s4,q9"), "2 batches"),
        (on_table("s6,s2").any_order(true), "3 batches"),
        (Request::default().max_queues(1).max_stacks(9), "No order of"),
    ] {
        let outcome = pileplan::sort(&deck(&order), &request.max_height(10), &Budget::default());
        let Ok(Outcome::Impossible(reason)) = outcome else { panic!("{outcome:?}") };
        assert!(reason.cause().contains(cause) && !reason.remedies().is_empty(), "{reason}");
        for remedy in reason.remedies() {
            let request = Request::default().table(remedy.table().clone()).max_height(10);
            assert!(checked(&plan(&deck(&order), &request).unwrap(), &order) <= 10);
        }
    }
}

#[test]
fn with_no_time_a_plan_still_comes_with_true_bounds() {
    let no_time = Budget::default().time_limit(Some(Duration::ZERO));
    for seed in 0..6 {
        let deck = deck(&random_order(90, seed));
        let request = Request::default().piles(7).even(true);
        let hasty = pileplan::sort(&deck, &request, &no_time).unwrap().into_plan().unwrap();
        let best = plan(&deck, &request).unwrap();
        assert!(
            hasty.sorts(&deck)
                && (hasty.at_least().tallest..=hasty.tallest()).contains(&best.tallest())
        );
        assert_eq!(hasty.is_optimal(), hasty.at_least().tallest == hasty.tallest());
    }
}

#[test]
fn a_limit_never_changes_the_order_drawn_and_the_odds_count_it() {
    let (free, budget) = (Request::default().piles(3).rounds(2), Budget::default());
    for seed in ["a", "b", "c"] {
        let drawn =
            |request: &Request| pileplan::shuffle(12, Some(seed), request, &budget).unwrap().0;
        assert_eq!(
            [drawn(&free.clone().max_height(4)), drawn(&free.clone().even(true))],
            [drawn(&free), drawn(&free)]
        );
    }
    let odds = |cards, request: &Request| {
        pileplan::odds(cards, request, &Sampling::default().seed("1"), &budget).unwrap()
    };
    for kind in [Kind::Stack, Kind::Choice] {
        let request = Request::default().piles(2).rounds(2).kind(kind).max_height(3);
        let fitting =
            orders(6).iter().filter(|order| plan(&deck(order), &request).is_some()).count();
        let chance = odds(6, &request).probability();
        assert!((chance - fitting as f64 / 720.0).abs() < 0.04, "{chance} against {fitting}");
    }
    assert_eq!(
        odds(5, &Request::default().piles(2).max_height(2)).fraction().unwrap().to_string(),
        "1/120"
    );
    assert!(odds(100, &Request::default().max_height(13)).is_certain());
}
