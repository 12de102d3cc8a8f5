//! With no time at all, a large deck gets a plan that works, and none of the passes that would
//! improve it. That shows where the clock is read, without timing anything.

use std::time::Duration;

use pileplan::{Budget, Deck, Kind, Method, Outcome, Request, Sampling};

use crate::{KINDS, deck, on_table, random_order};

const CARDS: u32 = 70_000;

fn no_time() -> Budget {
    Budget::default().time_limit(Some(Duration::ZERO))
}

fn copies_apart(cards: u32) -> Deck {
    let [cards, target] = [1, 2]
        .map(|seed| random_order(cards, seed).iter().map(|card| card / 2).collect::<Vec<_>>());
    Deck::with_target(&cards, &target).unwrap()
}

fn hurried(deck: &Deck, request: &Request) -> Outcome {
    pileplan::sort(deck, request, &no_time()).unwrap()
}

#[test]
fn choice_piles_fall_back_on_uniform_ones() {
    // Every other card is in place, so a mixture of types would save many piles.
    let zigzag: Vec<u32> =
        (0..CARDS).map(|card| if card / 4 % 2 == 0 { card } else { card ^ 3 }).collect();
    let tied = random_order(CARDS, 3).iter().map(|card| card / 3).collect();
    for deck in [zigzag, tied].map(|ranks| deck(&ranks)) {
        let plan =
            hurried(&deck, &Request::default().kind(Kind::Choice).rounds(2)).into_plan().unwrap();
        let runs = deck.ascending_runs().min(deck.descending_runs());
        assert!(plan.sorts(&deck) && plan.piles().pow(2) >= runs);
        assert!((plan.piles() - 1).pow(2) < runs);
    }
}

#[test]
fn copies_apart_are_matched_in_order() {
    let deck = copies_apart(CARDS);
    for kind in KINDS {
        let plan = hurried(&deck, &Request::default().kind(kind).rounds(1)).into_plan().unwrap();
        assert!(plan.sorts(&deck) && !plan.is_optimal());
        assert!(kind != Kind::Queue || plan.piles() == deck.ascending_runs());
    }
    let rows = pileplan::analyze(&deck, &no_time());
    assert!(rows[0].queue.piles == deck.ascending_runs() && !rows[0].queue.proven);
}

#[test]
fn a_bound_that_was_cut_short_proves_nothing() {
    // The bound needs more piles than lie between two readings of the clock.
    let outcome = hurried(&copies_apart(400_000), &on_table("q70000"));
    assert!(matches!(outcome, Outcome::Undecided(_)), "{outcome:?}");
}

#[test]
fn a_refusal_still_offers_a_table_that_works() {
    let deck = deck(&random_order(CARDS, 4));
    let Outcome::Impossible(reason) = hurried(&deck, &on_table("qs,c3")) else { panic!() };
    let wider = Request::default().table(reason.remedies()[0].table().clone());
    assert!(hurried(&deck, &wider).into_plan().unwrap().sorts(&deck));
}

#[test]
fn orders_that_need_a_search_for_their_heights_are_not_searched() {
    let tally = |sampling: Sampling| {
        let request = on_table("s7,s7").max_height(16);
        pileplan::odds(96, &request, &sampling.seed("1"), &no_time()).unwrap().tally().unwrap()
    };
    assert_eq!(tally(Sampling::default()).samples, 20);
    assert_eq!(tally(Sampling::default().samples(500)).samples, 20);
}

#[test]
fn sampling_stops_once_a_search_is_cut_short() {
    // About one order in four fits, and it takes a search to rule out any of the others.
    for sampling in [Sampling::default(), Sampling::default().samples(100_000)] {
        let budget = no_time().threads(1);
        let chance = pileplan::odds(2170, &on_table("c32,c32"), &sampling.seed("1"), &budget);
        let tally = chance.unwrap().tally().unwrap();
        assert!(tally.samples == 20 && tally.undecided > 0, "{tally:?}");
    }
}

#[test]
fn with_no_search_only_a_default_number_of_samples_is_cut_short() {
    let samples = |sampling: Sampling| {
        let chance = pileplan::odds(CARDS as usize, &on_table("c9,c9"), &sampling, &no_time());
        chance.unwrap().tally().unwrap().samples
    };
    assert_eq!(samples(Sampling::default()), 58);
    assert_eq!(samples(Sampling::default().samples(70)), 70);
}

#[test]
fn a_long_count_gives_way_to_sampling() {
    let method = |cards: usize| {
        let request = Request::default().kind(Kind::Choice).rounds(1).piles(cards * 42 / 100);
        pileplan::odds(cards, &request, &Sampling::default(), &no_time()).unwrap().method()
    };
    assert_eq!([52, 250, 1500].map(method), [Method::Exact, Method::Sampled, Method::Sampled]);
}

#[test]
fn a_large_deck_is_not_evened_and_keeps_to_its_height_by_formula() {
    let deck = deck(&random_order(CARDS, 5));
    for request in [Request::default(), Request::default().rounds(1)] {
        let [plain, even] = [false, true]
            .map(|even| hurried(&deck, &request.clone().even(even)).into_plan().unwrap());
        assert!(even.rounds() == plain.rounds() && !even.is_optimal());
    }
    // Two rounds on 200 piles would take a search, and three have a virtual pile for each card.
    let plan = hurried(&deck, &Request::default().piles(200).max_height(350)).into_plan().unwrap();
    assert!(plan.sorts(&deck) && plan.tallest() == 350 && plan.rounds().len() == 3);
}
