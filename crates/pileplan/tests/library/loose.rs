//! Free order and wildcards, against trying every deal.

use std::time::Duration;

use pileplan::{Budget, Deck, Kind, Outcome, Request, Setting};

use crate::oracle::{Moves, deal_round, every_shape, follow, lists, orders, tallest};
use crate::{KINDS, deck, on_table, plan, random_order, random_ranks, shape};

const TABLES: [&str; 14] = [
    "q1", "s1", "q2", "s2", "qs", "sq", "c2", "q3", "sqs", "cqc", "q2,s1", "c2,c1", "qs,sq",
    "c2,c2",
];

fn is_grouped(cards: &[u32]) -> bool {
    let groups: Vec<u32> = cards.chunk_by(|a, b| a == b).map(|group| group[0]).collect();
    groups.iter().enumerate().all(|(index, group)| !groups[..index].contains(group))
}

fn matches(cards: &[u32], target: &[Option<u32>]) -> bool {
    cards.iter().zip(target).all(|(card, wanted)| wanted.is_none_or(|wanted| wanted == *card))
}

fn random_target(cards: &[u32], rng: &mut fastrand::Rng) -> Vec<Option<u32>> {
    let wild = rng.usize(1..5);
    let mut target: Vec<_> =
        cards.iter().enumerate().map(|(index, &card)| (index >= wild).then_some(card)).collect();
    rng.shuffle(&mut target);
    target
}

/// A deck, its request, and what its result must be like.
type Case = (Vec<u32>, Deck, bool, Box<dyn Fn(&[u32]) -> bool>);

fn cases(cards: usize, rng: &mut fastrand::Rng) -> [Case; 2] {
    let ranks: Vec<u32> = (0..cards).map(|_| rng.u32(..4)).collect();
    let mut names = random_ranks(cards, rng);
    let target = random_target(&names, rng);
    rng.shuffle(&mut names);
    let wild = Deck::with_wildcards(&names, &target).unwrap();
    [
        (ranks.clone(), deck(&ranks), true, Box::new(is_grouped)),
        (names, wild, false, Box::new(move |cards| matches(cards, &target))),
    ]
}

#[test]
fn given_tables_agree_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(1);
    for spec in TABLES {
        let cards = if spec.len() < 5 { 9 } else { 7 };
        let moves = Moves::of(cards, &spec.parse().unwrap());
        for (cards, deck, free, is_wanted) in (0..120).flat_map(|_| cases(cards, &mut rng)) {
            let found = plan(&deck, &on_table(spec).free_order(free));
            assert_eq!(
                found.is_some(),
                moves.lowest(&cards, &is_wanted).is_some(),
                "{spec} {deck:?}"
            );
            let Some(found) = found else { continue };
            assert!(is_wanted(&follow(&found, &cards)));
            let ranked = if free { deck.grouped_by(&found) } else { deck.matched_by(&found) };
            assert!(follow(&found, &ranked.rank_numbers().collect::<Vec<_>>()).is_sorted());
        }
    }
}

#[test]
fn the_smallest_table_agrees_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(2);
    for kind in KINDS {
        let shapes = every_shape(7, kind, [3, 2]);
        for (cards, deck, free, is_wanted) in (0..100).flat_map(|_| cases(7, &mut rng)) {
            let best = shapes.iter().find(|(_, moves)| moves.lowest(&cards, &is_wanted).is_some());
            let request = Request::default().kind(kind).piles(2).rounds(3).free_order(free);
            let found = plan(&deck, &request).unwrap();
            assert_eq!(Some(shape(&found)), best.map(|best| best.0), "{kind:?} {deck:?}");
            assert!(found.is_optimal() && is_wanted(&follow(&found, &cards)));
        }
    }
}

#[test]
fn small_cases_within_a_height_agree_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(3);
    let shapes = every_shape(6, Kind::Stack, [2, 3]);
    for (cards, deck, free, is_wanted) in (0..150).flat_map(|_| cases(6, &mut rng)) {
        let fits =
            |moves: &Moves| moves.lowest(&cards, &is_wanted).is_some_and(|lowest| lowest <= 2);
        let best = shapes.iter().find(|(_, moves)| fits(moves)).unwrap().0;
        let request = Request::default().piles(3).max_height(2).free_order(free);
        let found = plan(&deck, &request).unwrap();
        assert!(found.tallest() <= 2 && is_wanted(&follow(&found, &cards)));
        assert_eq!((shape(&found), found.is_optimal()), (best, true));
    }
}

#[test]
fn the_table_offered_for_a_height_works_when_asked_for() {
    let (mut rng, mut offers) = (fastrand::Rng::with_seed(7), 0);
    let mut wild = |seed| {
        Deck::with_wildcards(
            &random_order(24, seed),
            &random_target(&random_order(24, 0), &mut rng),
        )
        .unwrap()
    };
    let grouped =
        |seed| deck(&random_order(24, seed).iter().map(|card| card % 8).collect::<Vec<_>>());
    for (deck, free) in (1..60).flat_map(|seed| [(wild(seed), false), (grouped(seed), true)]) {
        let request = |table| Request::default().table(table).max_height(6).free_order(free);
        let outcome = pileplan::sort(&deck, &request("sqsq".parse().unwrap()), &Budget::default());
        if let Outcome::Impossible(reason) | Outcome::Undecided(reason) = outcome.unwrap() {
            assert!(plan(&deck, &request(reason.remedies()[0].table().clone())).is_some());
            offers += 1;
        }
    }
    assert!(offers > 60);
}

fn one_round(kind: Kind) -> Request {
    Request::default().kind(kind).rounds(1)
}

/// From Dahlhaus, Horak, Miller and Ryan, "The train marshalling problem" (2000).
#[test]
fn the_published_train_needs_four_tracks() {
    let train = deck(&[1, 4, 3, 5, 2, 1, 4, 3, 5, 2, 1]);
    assert_eq!(plan(&train, &one_round(Kind::Queue).free_order(true)).unwrap().piles(), 4);
}

#[test]
fn a_free_order_is_the_best_of_all_orders_of_the_groups() {
    let mut rng = fastrand::Rng::with_seed(4);
    for kind in KINDS {
        for _ in 0..10 {
            let ranks: Vec<u32> = (0..20).map(|_| rng.u32(..6)).collect();
            let piles = |order: Vec<u32>| {
                let reordered: Vec<u32> = ranks.iter().map(|&rank| order[rank as usize]).collect();
                plan(&deck(&reordered), &one_round(kind)).unwrap().piles()
            };
            let found = plan(&deck(&ranks), &one_round(kind).free_order(true)).unwrap();
            assert_eq!(Some(found.piles()), orders(6).into_iter().map(piles).min());
        }
    }
}

#[test]
fn many_groups_get_a_good_plan_and_a_bound() {
    let mut rng = fastrand::Rng::with_seed(5);
    let ranks: Vec<u32> = (0..400).map(|_| rng.u32(..100)).collect();
    let brief = Budget::default().time_limit(Some(Duration::ZERO));
    for kind in KINDS {
        let outcome =
            pileplan::sort(&deck(&ranks), &one_round(kind).free_order(true), &brief).unwrap();
        let (free, fixed) =
            (outcome.into_plan().unwrap(), plan(&deck(&ranks), &one_round(kind)).unwrap());
        assert!(is_grouped(&follow(&free, &ranks)) && !free.is_optimal());
        assert!(
            (30..free.piles()).contains(&free.at_least().piles) && free.piles() < fixed.piles()
        );
    }
}

#[test]
fn a_dozen_named_cards_in_a_pack_are_proven() {
    let mut rng = fastrand::Rng::with_seed(6);
    for seed in 0..8 {
        let cards = random_order(52, seed);
        let mut target: Vec<_> = (0..52).map(|card| (card < 12).then_some(card)).collect();
        rng.shuffle(&mut target);
        let deck = Deck::with_wildcards(&cards, &target).unwrap();
        for request in
            KINDS.map(one_round).into_iter().chain([Request::default().piles(3).kind(Kind::Choice)])
        {
            let found = plan(&deck, &request).unwrap();
            assert!(found.is_optimal() && matches(&follow(&found, &cards), &target));
        }
    }
}

#[test]
fn many_named_cards_are_proven_too() {
    let cards = random_order(1000, 1);
    let order = random_order(1000, 2);
    let [fewer, more] = [500, 501].map(|named| {
        let target: Vec<_> = order.iter().map(|&card| (card < named).then_some(card)).collect();
        let found = plan(&Deck::with_wildcards(&cards, &target).unwrap(), &one_round(Kind::Stack));
        let found = found.unwrap();
        assert!(found.is_optimal() && matches(&follow(&found, &cards), &target));
        found.piles()
    });
    // One more named card can cost a pile on each side of it.
    assert!((fewer..=fewer + 2).contains(&more));
}

#[test]
fn a_few_copies_apart_in_a_large_deck_are_proven() {
    let [cards, target] = [1, 2].map(|seed| {
        random_order(5000, seed).into_iter().map(|card| card % 4996).collect::<Vec<_>>()
    });
    let deck = Deck::with_target(&cards, &target).unwrap();
    for kind in KINDS {
        let found = plan(&deck, &one_round(kind)).unwrap();
        assert!(found.is_optimal() && follow(&found, &cards) == target);
    }
}

/// With so many copies of each card, only the bound from prices can prove these.
#[test]
fn colours_and_suits_by_turns_are_proven() {
    for (names, seed) in [2, 4].into_iter().flat_map(|names| (0..4).map(move |seed| (names, seed)))
    {
        let cards: Vec<u32> = random_order(52, seed).iter().map(|card| card % names).collect();
        let target: Vec<u32> = (0..52).map(|place| place % names).collect();
        let deck = Deck::with_target(&cards, &target).unwrap();
        for kind in [Kind::Queue, Kind::Stack] {
            let found = plan(&deck, &one_round(kind)).unwrap();
            assert!(found.is_optimal() && follow(&found, &cards) == target);
        }
    }
}

/// With six copies of each card, prices heed the types, the quotas and the height of a table.
#[test]
fn many_copies_on_one_round_agree_with_every_deal() {
    let mut rng = fastrand::Rng::with_seed(9);
    let deals: Vec<Vec<u32>> = lists(12, 3).collect();
    let lowest = |cards: &[u32], target: &[u32], is_stack: &[bool]| {
        // The first card of the result is the top of a pile, which rules most deals out at once.
        let works = |deal: &&Vec<u32>| {
            let mut on_first = cards.iter().zip(deal.iter()).filter(|&(_, &pile)| pile == 0);
            let top = if is_stack[0] { on_first.next_back() } else { on_first.next() };
            top.is_none_or(|(&card, _)| card == target[0])
                && deal_round(cards, is_stack, deal) == target
        };
        deals.iter().filter(works).map(|deal| tallest(deal)).min()
    };
    for _ in 0..6 {
        let target: Vec<u32> = (0..12).map(|place| place % 2).collect();
        let mut cards = target.clone();
        rng.shuffle(&mut cards);
        let deck = Deck::with_target(&cards, &target).unwrap();
        let [sqq, qsq, qqs, qqq] = ["sqq", "qsq", "qqs", "qqq"].map(|spec| {
            let is_stack: Vec<bool> = spec.chars().map(|letter| letter == 's').collect();
            let expected = lowest(&cards, &target, &is_stack);
            let found = plan(&deck, &on_table(spec).even(true));
            assert_eq!(found.map(|plan| plan.tallest()), expected, "{cards:?} {spec}");
            expected
        });
        let found = plan(&deck, &Request::default().piles(3).max_stacks(1).even(true));
        assert_eq!(
            found.map(|plan| plan.tallest()),
            [sqq, qsq, qqs, qqq].into_iter().flatten().min()
        );
    }
}

/// Decks too large for trying every deal, so that the bounds and the model have work to do.
#[test]
fn copies_apart_agree_with_the_best_of_every_matching() {
    let mut rng = fastrand::Rng::with_seed(8);
    for trial in 0..40 {
        let mut cards: Vec<u32> = (0..12).map(|place| place % 4).collect();
        let mut target = cards.clone();
        rng.shuffle(&mut cards);
        if trial % 2 == 0 {
            rng.shuffle(&mut target);
        }
        let request = match trial % 5 {
            0..3 => one_round(KINDS[trial % 5]),
            3 => one_round(Kind::Choice).max_height(3),
            _ => Request::default().rounds(2).max_height(5),
        };
        let ways = orders(3);
        let piles = |way_of_card: Vec<u32>| {
            let mut ranks = vec![0; cards.len()];
            for (card, way) in (0..).zip(way_of_card) {
                let places: Vec<u32> = (0..12).filter(|&at| target[at as usize] == card).collect();
                let copies = (0..12).filter(|&at| cards[at] == card);
                for (copy, &place) in copies.zip(&ways[way as usize]) {
                    ranks[copy] = places[place as usize];
                }
            }
            plan(&deck(&ranks), &request).unwrap().piles()
        };
        let found = plan(&Deck::with_target(&cards, &target).unwrap(), &request).unwrap();
        assert!(found.is_optimal() && follow(&found, &cards) == target);
        assert_eq!(Some(found.piles()), lists(4, 6).map(piles).min(), "{cards:?} {target:?}");
    }
}

#[test]
fn charts_fill_wildcards_and_keep_copies_together() {
    let any_order = Request::default().any_order(true).rounds(1);
    let target = [None, Some(9), None, None, Some(8)];
    let deck = Deck::with_wildcards(&[1, 8, 2, 9, 2], &target).unwrap();
    let found = plan(&deck, &any_order).unwrap();
    assert!(found.sorts_any_order(&deck) && found.piles() == 4);
    assert_eq!(follow(&found, &[1, 8, 2, 9, 2]), [1, 9, 2, 2, 8]);
    let apart = Deck::with_wildcards(&[2, 8, 2, 9, 2], &target).unwrap();
    assert!(plan(&apart, &any_order).is_none());
}

#[test]
fn a_chart_whose_cards_cannot_be_shared_out_is_impossible_in_any_number_of_rounds() {
    let cards: Vec<u32> = random_order(104, 1).iter().map(|card| card / 4).collect();
    let target: Vec<_> = (0..104).map(|place| (place % 20 == 1).then_some(place / 4)).collect();
    let deck = Deck::with_wildcards(&cards, &target).unwrap();
    let request = Request::default().any_order(true).piles(4);
    assert!(plan(&deck, &request.clone().max_height(27)).is_none());
    assert!(plan(&deck, &request.max_height(32)).unwrap().sorts_any_order(&deck));
}

#[test]
fn a_chart_spreads_the_wildcards_over_even_piles() {
    let cards = random_order(52, 1);
    let target: Vec<_> = (0..52).map(|place| (place < 4).then_some(place)).collect();
    let (deck, request) =
        (Deck::with_wildcards(&cards, &target).unwrap(), Request::default().any_order(true));
    let even = plan(&deck, &request.clone().even(true)).unwrap();
    assert_eq!((shape(&even), even.tallest(), even.is_optimal()), ([1, 8], 12, true));
    let low = plan(&deck, &request.max_height(7)).unwrap();
    assert_eq!((shape(&low), low.is_optimal()), ([2, 8], true));
    assert!(low.sorts_any_order(&deck) && low.tallest() == 7);
}

#[test]
fn what_is_not_supported_is_refused() {
    let wild = Deck::with_wildcards(&[1, 2, 3], &[None, Some(1), None]).unwrap();
    let free = || Request::default().free_order(true);
    for (deck, request, setting) in [
        (&wild, free(), Setting::FreeOrder),
        (&wild, Request::default().max_stacks(1), Setting::MaxStacks),
        (&deck(&[1, 2, 1]), free().any_order(true), Setting::FreeOrder),
        (&deck(&[1, 2, 1]), free().max_queues(1), Setting::FreeOrder),
        (&deck(&[2, 1]), Request::default().max_height(0), Setting::MaxHeight),
    ] {
        let error = pileplan::sort(deck, &request, &Budget::default()).unwrap_err();
        assert_eq!(error.setting(), Some(setting));
    }
    assert!(pileplan::shuffle(5, None, &free(), &Budget::default()).is_err());
    assert!(Deck::with_wildcards(&[1, 2], &[None, Some(3)]).is_err());
    assert!(Deck::with_wildcards(&[1, 2], &[None]).is_err());
}
