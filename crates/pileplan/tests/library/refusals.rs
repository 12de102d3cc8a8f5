//! Errors and refusals as data.

use pileplan::{Budget, Kind, Outcome, Request, Sampling, Setting};

use crate::{KINDS, deck, on_table, plan, random_order};

#[test]
fn a_bad_request_names_the_setting_and_what_it_excludes() {
    let any = Request::default;
    for (request, setting, excluded) in [
        (any().piles(0), Setting::Piles, &[][..]),
        (any().rounds(65), Setting::Rounds, &[]),
        (any().max_stacks(usize::MAX), Setting::MaxStacks, &[]),
        (any().max_queues(2).rounds(2).kind(Kind::Choice), Setting::MaxQueues, &[Setting::Rounds]),
        (
            on_table("s").kind(Kind::Queue).max_stacks(1),
            Setting::Table,
            &[Setting::Kind, Setting::MaxStacks],
        ),
    ] {
        let error = request.validate().unwrap_err();
        assert_eq!((error.setting(), error.excluded()), (Some(setting), excluded));
    }
    let no_samples = Sampling::default().samples(0);
    let error = pileplan::odds(5, &any(), &no_samples, &Budget::default()).unwrap_err();
    assert_eq!(error.setting(), Some(Setting::Samples));
}

#[test]
fn every_remedy_sorts_the_deck() {
    let mut requests = vec![on_table("qs,c2"), Request::default().max_queues(2).max_stacks(2)];
    for kind in KINDS {
        let of_kind = Request::default().kind(kind);
        requests.extend([of_kind.clone().piles(1), of_kind.piles(2).rounds(2)]);
    }
    for (seed, request) in (0..).zip(requests) {
        let deck = deck(&random_order(40, seed));
        let Ok(Outcome::Impossible(reason)) = pileplan::sort(&deck, &request, &Budget::default())
        else {
            panic!("{request:?}");
        };
        assert!(!reason.remedies().is_empty() && reason.to_string().starts_with(&reason.cause()));
        for remedy in reason.remedies() {
            assert!(plan(&deck, &Request::default().table(remedy.table().clone())).is_some());
        }
    }
}

#[test]
fn a_curve_heeds_the_whole_request() {
    let (sampling, budget) = (Sampling::default().seed("curve").samples(200), Budget::default());
    let any = Request::default;
    for request in [any().kind(Kind::Queue).rounds(2), any().rounds(1), any().max_queues(1)] {
        let curve = pileplan::odds_curve(9, &request, &[2, 4], &sampling, &budget).unwrap();
        let point =
            |piles| pileplan::odds(9, &request.clone().piles(piles), &sampling, &budget).unwrap();
        assert_eq!(curve, [2, 4].map(point));
    }
    for request in [on_table("s2"), any().any_order(true)] {
        assert!(pileplan::odds_curve(9, &request, &[2], &sampling, &budget).is_err());
    }
}

#[test]
fn the_remedy_for_copies_apart_uses_a_good_matching() {
    let [cards, target] =
        [1, 2].map(|seed| random_order(600, seed).iter().map(|card| card % 20).collect::<Vec<_>>());
    let deck = pileplan::Deck::with_target(&cards, &target).unwrap();
    let one_round = Request::default().kind(Kind::Queue).rounds(1);
    let Ok(Outcome::Impossible(reason)) =
        pileplan::sort(&deck, &one_round.clone().piles(2), &Budget::default())
    else {
        panic!()
    };
    let offered = reason.remedies()[0].table().rounds().next().unwrap().len();
    assert!(offered < deck.ascending_runs() / 2, "{offered}");
}
