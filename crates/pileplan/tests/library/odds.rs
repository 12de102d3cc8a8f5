//! Odds against enumeration and against independently computed values.

use pileplan::{Budget, Chance, Kind, Method, Request, Sampling};

use crate::oracle::{Moves, orders};
use crate::{KINDS, deck, on_table, plan};

fn odds(cards: usize, request: &Request) -> Chance {
    pileplan::odds(
        cards,
        request,
        &Sampling::default().seed("1"),
        &Budget::default().time_limit(None),
    )
    .unwrap()
}

fn one_round(kind: Kind, piles: usize) -> Request {
    Request::default().kind(kind).piles(piles).rounds(1)
}

fn assert_share(chance: &Chance, fitting: usize, all: usize, case: &dyn std::fmt::Debug) {
    if let Some(fraction) = chance.fraction() {
        let [above, below] = [&fraction.numerator, &fraction.denominator]
            .map(|part| part.to_string().parse::<usize>().unwrap());
        assert_eq!(above * all, below * fitting, "{case:?}");
    } else {
        assert!((chance.probability() - fitting as f64 / all as f64).abs() < 0.04, "{case:?}");
    }
}

#[test]
fn odds_are_the_share_of_orders_that_sort_succeeds_on() {
    let mut requests = vec![Request::default()];
    for (kind, limit) in KINDS.into_iter().flat_map(|kind| [1, 2, 3, 9].map(|limit| (kind, limit)))
    {
        let request = Request::default().kind(kind);
        requests.extend([request.clone().piles(limit), request.clone().rounds(limit)]);
        requests.extend((1..=3).map(|rounds| request.clone().piles(limit).rounds(rounds)));
    }
    for (queues, stacks) in [(0, 0), (0, 2), (2, 0), (1, 1), (2, 1), (4, 4), (1, 7)] {
        let request = Request::default().max_queues(queues).max_stacks(stacks);
        requests.extend([request.clone().piles(2), request]);
    }
    for cards in 0..=7 {
        let decks: Vec<_> = orders(cards).iter().map(|order| deck(order)).collect();
        for request in &requests {
            let fitting = decks.iter().filter(|deck| plan(deck, request).is_some()).count();
            assert_share(&odds(cards, request), fitting, decks.len(), &(cards, request));
        }
    }
}

#[test]
fn odds_on_a_table_count_what_its_deals_can_do() {
    for cards in 0..=7 {
        for spec in ["q", "s3", "qs", "sqs", "qcs", "cq", "c2", "sq,qs", "s,qsq", "ss,ss"] {
            let chance = odds(cards, &on_table(spec));
            assert_eq!(chance.method(), Method::Exact);
            assert_share(
                &chance,
                Moves::of(cards, &spec.parse().unwrap()).count(),
                orders(cards).len(),
                &(cards, spec),
            );
        }
    }
}

#[test]
fn known_chances_on_queues() {
    for (cards, piles, expected) in [
        (52, 25, 0.315_932_905_503_442_3),
        (52, 26, 0.5),
        (60, 36, 0.996_458_264_154_864_6),
        (100, 64, 0.999_999_525_245_060_2),
        (1000, 512, 0.905_652_676_932_759),
        (10_000, 5030, 0.850_648_902_531_825_5),
    ] {
        let chance = odds(cards, &one_round(Kind::Queue, piles));
        assert!(
            chance.method() == Method::Exact && (chance.probability() - expected).abs() < 1e-15,
            "{cards}"
        );
    }
}

#[test]
fn known_counts_for_one_round_of_choice() {
    let counts = |cards| -> Vec<f64> {
        pileplan::orders_by_piles(cards, Kind::Choice)
            .unwrap()
            .iter()
            .map(|count| count.to_string().parse().unwrap())
            .collect()
    };
    assert_eq!(counts(4), [2.0, 22.0]);
    assert_eq!(counts(5), [2.0, 64.0, 54.0]);
    assert_eq!(counts(7), [2.0, 340.0, 3166.0, 1532.0]);
    assert_eq!(counts(9), [2.0, 1480.0, 52_542.0, 234_344.0, 74_512.0]);
    let mean = |cards| {
        let counts = counts(cards);
        counts.iter().zip(1..).map(|(count, piles)| count * f64::from(piles)).sum::<f64>()
            / counts.iter().sum::<f64>()
    };
    assert!((mean(52) - 21.812_664_488_845_552).abs() < 1e-12);
    assert!((mean(101) - mean(100) - 0.413_184_013_947_95).abs() < 1e-12);
    assert!(
        (odds(52, &one_round(Kind::Choice, 22)).probability() - 0.690_231_590_368_617_8).abs()
            < 1e-15
    );
}

#[test]
fn eulerian_numbers_count_orders_by_runs() {
    for cards in 0..=7 {
        let mut expected = vec![0; cards];
        for runs in
            orders(cards).iter().map(|order| deck(order).ascending_runs()).filter(|&runs| runs > 0)
        {
            expected[runs - 1] += 1;
        }
        let counts = pileplan::orders_by_piles(cards, Kind::Stack).unwrap();
        assert!(counts.iter().map(ToString::to_string).eq(expected.iter().map(i32::to_string)));
    }
}

#[test]
fn each_method_takes_over_smoothly_and_is_labelled() {
    let chance = |cards, kind, piles| {
        let chance = odds(cards, &one_round(kind, piles));
        (chance.method(), chance.probability())
    };
    // Two more cards and one more pile keep the distance from the mean.
    for (cards, piles, methods) in [
        (10_000, 5030, [Method::Exact, Method::Numeric]),
        (1_000_000, 500_300, [Method::Numeric, Method::Normal]),
    ] {
        let (before, after) =
            (chance(cards, Kind::Queue, piles), chance(cards + 2, Kind::Queue, piles + 1));
        assert!([before.0, after.0] == methods && (before.1 - after.1).abs() < 0.5 / cards as f64);
    }
    assert_eq!(chance(20_000_000, Kind::Queue, 8).0, Method::Numeric);
    assert_eq!(chance(200, Kind::Choice, 83).0, Method::Exact);
    let (method, probability) = chance(400, Kind::Choice, 166);
    assert!(method == Method::Numeric && (0.55..0.7).contains(&probability));
}

#[test]
fn chances_never_print_as_zero_or_certain_unless_they_are() {
    let text = |cards, piles| odds(cards, &one_round(Kind::Queue, piles)).to_string();
    assert_eq!([text(52, 1), text(52, 51), text(52, 52)], ["1.2e-68", "1 - 1.2e-68", "100%"]);
    assert_eq!([text(52, 25), text(100, 64), text(1000, 1)], ["31.6%", "99.999953%", "2.5e-2568"]);
    let [tiny, huge] =
        [1, 999].map(|piles| odds(1000, &one_round(Kind::Queue, piles)).probability());
    assert!(tiny > 0.0 && huge < 1.0);
}

#[test]
fn two_rounds_of_five_choice_piles_sort_nearly_every_pack() {
    let request = Request::default().kind(Kind::Choice).piles(5).rounds(2);
    let chance = odds(52, &request);
    let tally = chance.tally().unwrap();
    assert!(
        (chance.probability() - 0.978).abs() < 0.012
            && tally.samples == 2000
            && tally.undecided == 0
    );
    let sampling = Sampling::default().seed("1");
    assert_eq!(
        pileplan::odds(52, &request, &sampling, &Budget::default().threads(1)).unwrap(),
        chance
    );
    assert_eq!(
        pileplan::odds_curve(52, &request, &[5], &sampling, &Budget::default()).unwrap(),
        [chance]
    );
}

#[test]
fn curves_agree_with_single_chances() {
    for (cards, kind, rounds) in
        [(30, Kind::Choice, 1), (30, Kind::Stack, 2), (400, Kind::Stack, 3), (1, Kind::Choice, 2)]
    {
        let piles: Vec<usize> = (1..20).collect();
        let request = Request::default().kind(kind).rounds(rounds);
        let curve =
            pileplan::odds_curve(cards, &request, &piles, &Sampling::default(), &Budget::default())
                .unwrap();
        for (piles, point) in piles.into_iter().zip(curve) {
            let single = odds(cards, &request.clone().piles(piles));
            assert!((point.log10() - single.log10()).abs() < 1e-9, "{cards} {piles}");
        }
    }
}
