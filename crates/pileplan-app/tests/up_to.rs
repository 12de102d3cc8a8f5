//! A shuffle with no count is fair for every size of deck that it allows.

use std::collections::HashMap;

use pileplan::{Budget, Deal, Deck, PileType, Round};
use pileplan_app::document::Purpose;
use pileplan_app::jobs;
use pileplan_app::options::{Opt, Options};
use pileplan_app::read::Cards;
use pileplan_app::script::{Action, Pile, Script};

fn every_order(cards: usize) -> Vec<Vec<u32>> {
    if cards == 0 {
        return vec![Vec::new()];
    }
    let mut orders = Vec::new();
    for shorter in every_order(cards - 1) {
        for place in 0..cards {
            let mut order = shorter.clone();
            order.insert(place, cards as u32);
            orders.push(order);
        }
    }
    orders
}

/// The script of a shuffle with no count that drew these `ranks`.
fn script_for(ranks: &[u32], table: &[(Opt, &str)]) -> Script {
    let labels = (1..=ranks.len()).map(|card| card.to_string()).collect();
    let cards = Cards::new(labels, Deck::from_ranks(ranks.to_vec()).unwrap());
    let options = Options::from_text(table.iter().copied()).unwrap();
    let Ok(mut plan) = jobs::sort(cards, &options, Budget::default()).unwrap().result else {
        panic!("{table:?} does not fit {ranks:?}");
    };
    plan.purpose = Purpose::ShuffleUpTo;
    Script::of_plan(&plan).unwrap()
}

/// The order in which the simulator leaves so many `cards`, numbered from 0, by following `script`.
fn followed(script: &Script, cards: usize) -> Vec<usize> {
    let pile_type = |pile: &Pile| if pile.face_up { PileType::Queue } else { PileType::Stack };
    let mut deck: Vec<usize> = (0..cards).collect();
    for screen in &script.screens {
        let Action::Deal { moves, .. } = &screen.action else { continue };
        let types = screen.piles.iter().map(pile_type).collect();
        let round = Round::new(types, Deal::from_numbers(moves.clone()).unwrap()).unwrap();
        assert!(screen.piles.iter().map(|pile| pile.height).eq(round.heights()));
        deck = round.apply(&deck).unwrap();
    }
    deck
}

#[test]
fn every_order_of_the_cards_that_are_there_is_as_likely_as_any_other() {
    const MOST: usize = 6;
    let tables: [&[(Opt, &str)]; 4] = [
        &[(Opt::Piles, "2")],
        &[(Opt::Piles, "2"), (Opt::Kind, "queue")],
        &[(Opt::Piles, "3"), (Opt::Kind, "choice")],
        &[(Opt::Table, "qs,sq,qs")],
    ];
    let draws = every_order(MOST);
    for table in tables {
        let scripts: Vec<Script> = draws.iter().map(|ranks| script_for(ranks, table)).collect();
        for cards in 1..=MOST {
            let mut times: HashMap<Vec<usize>, usize> = HashMap::new();
            for script in &scripts {
                // The draw that is already in order has no round to cut.
                let cut = script.cut_to(cards);
                *times.entry(followed(cut.as_ref().unwrap_or(script), cards)).or_default() += 1;
            }
            let orders = every_order(cards).len();
            assert_eq!(times.len(), orders, "{table:?}, {cards} cards");
            assert!(times.values().all(|&each| each == draws.len() / orders), "{table:?}");
        }
    }
}

#[test]
fn a_script_is_cut_only_to_a_count_that_can_happen() {
    let script = script_for(&[7, 3, 1, 4, 8, 5, 2, 6], &[(Opt::Piles, "3")]);
    assert!(script.cut_to(1).is_some() && script.cut_to(8).is_some());
    assert!(script.cut_to(0).is_none() && script.cut_to(9).is_none());
}
