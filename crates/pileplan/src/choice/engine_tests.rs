//! Each engine by itself, without the cheap answers, against trying every choice of types.

use std::sync::atomic::AtomicBool;

use super::blocks::Problem;
use super::cnf::decode;
use super::{cheap, search};
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::goal::answer::Answer;
use crate::model::deck::Deck;
use crate::model::table::{Kind, Table, Types};
use crate::rounds::word::capacity;

/// The most cards that any choice of types places.
fn furthest(deck: &Deck, table: &Table) -> usize {
    let choices = table.rounds().flatten().filter(|&&kind| kind == Kind::Choice).count();
    let types = |bits: u32| decode(&table.rounds, |variable| bits >> (variable - 1) & 1 == 1);
    (0..1 << choices).map(|bits| deck.placed_by(&types(bits))).max().unwrap()
}

/// The deck's cards of rank below `ranks`.
fn first_ranks(deck: &Deck, ranks: u32) -> Deck {
    Deck::from_dense(deck.ranks.iter().copied().filter(|&rank| rank < ranks).collect())
}

fn random_deck(random: &mut Random, table: &Table, tied: bool) -> Deck {
    let cards = 8 * capacity(&table.rounds) + 16;
    let size = if tied { 2 + random.below(2) } else { 1 };
    let mut rank = 0;
    let ranks: Vec<u32> = (0..cards)
        .map(|_| {
            rank += u32::from(random.below(size) == 0);
            rank
        })
        .collect();
    Deck::from_ranks(crate::model::groups::pick(&ranks, &random.order(cards))).unwrap()
}

/// Every engine's answer, each checked by a scan.
fn answers(deck: &Deck, table: &Table) -> Vec<bool> {
    let clock = Budget::default().time_limit(None).start();
    let problem = Problem::new(deck, table, &clock).unwrap();
    let search = |threads| search::run(&problem, threads, &clock, &AtomicBool::new(false));
    let found = [
        search(1),
        search(2),
        #[cfg(feature = "sat")]
        super::sat::solve_alone(&problem, &clock),
    ];
    let check = |types: Types| {
        let types = problem.whole(types);
        assert_eq!(deck.placed_by(&types), deck.len(), "{table}");
        let kinds = table.rounds().flatten();
        assert!(
            kinds.zip(types.iter().flatten()).all(|(kind, &pile)| kind.allows(pile)),
            "{table}"
        );
    };
    assert!(found.iter().all(Answer::is_decided));
    found.into_iter().map(|found| found.map(check).is_found()).collect()
}

fn check_edge(deck: &Deck, table: &Table) {
    let furthest = furthest(deck, table);
    if furthest == deck.len() {
        return;
    }
    let edge = deck.ranks[deck.positions().0[furthest] as usize];
    let fits = first_ranks(deck, edge);
    let over = first_ranks(deck, edge + 1);
    assert!(cheap::could_fit(&fits, table), "{table} {fits:?}");
    assert!(answers(&fits, table).iter().all(|&sortable| sortable), "{table} {fits:?}");
    assert!(answers(&over, table).iter().all(|&sortable| !sortable), "{table} {over:?}");
}

#[test]
fn engines_agree_with_enumeration_at_the_edge_of_random_tables() {
    let mut random = Random::seeded("tables", 0);
    for case in 0..1500 {
        let rounds = 1 + random.below(4);
        let fixed_share = [0, 0, 3, 7][random.below(4)];
        let round = |_| {
            let piles = 1 + random.below(12 / rounds);
            let kind = |_| {
                if random.below(10) < fixed_share {
                    [Kind::Queue, Kind::Stack][random.below(2)]
                } else {
                    Kind::Choice
                }
            };
            (0..piles).map(kind).collect()
        };
        let table = Table::new((0..rounds).map(round).collect()).unwrap();
        check_edge(&random_deck(&mut random, &table, case % 2 == 1), &table);
    }
}

#[test]
fn engines_agree_with_enumeration_on_long_segments_and_mirrored_tables() {
    let mut random = Random::seeded("segments", 0);
    for spec in [
        "c12,c2",
        "c13,qs",
        "c9,c4",
        "qc4sqc4s,c3",
        "cqcsc,c4,c2",
        "qs,c9,c3",
        "c2,c9,qq",
        "c3sc8q,cs",
    ] {
        let table: Table = spec.parse().unwrap();
        for case in 0..12 {
            check_edge(&random_deck(&mut random, &table, case % 2 == 1), &table);
        }
    }
}

#[test]
fn engines_agree_with_enumeration_however_fixed_piles_fall_among_segments() {
    let mut random = Random::seeded("fixed piles", 0);
    for case in 0..150 {
        let mut first = vec![Kind::Choice; 8 + random.below(2)];
        for _ in 0..=random.below(4) {
            first
                .insert(random.below(first.len() + 1), [Kind::Queue, Kind::Stack][random.below(2)]);
        }
        let table = Table::new(vec![first, vec![Kind::Choice; 2]]).unwrap();
        check_edge(&random_deck(&mut random, &table, case % 2 == 1), &table);
    }
}

#[test]
fn engines_agree_with_each_other_where_enumeration_is_too_slow() {
    let mut random = Random::seeded("engines", 0);
    for (spec, tied) in [
        ("c26,c2", false),
        ("c25,c2", true),
        ("c9,c7", false),
        ("c8,c6", true),
        ("c4,c4,c3", false),
    ] {
        let table: Table = spec.parse().unwrap();
        let deck = random_deck(&mut random, &table, tied);
        let sortable = |ranks: usize| {
            let answers = answers(&first_ranks(&deck, ranks as u32), &table);
            assert!(answers.iter().all(|&answer| answer == answers[0]), "{spec} {ranks}");
            answers[0]
        };
        let edge = crate::base::bisect::least(deck.distinct_ranks(), |ranks| !sortable(ranks));
        assert!(edge > capacity(&table.rounds) && edge < deck.distinct_ranks());
    }
}

#[test]
fn decks_too_long_for_narrow_tables_are_searched_alike() {
    // Long runs, so that a small table spans more than 65,535 cards.
    let mut random = Random::seeded("wide", 0);
    let runs = random.order(50);
    let card =
        |run: u32, step: u32| run * 5000 + if run.is_multiple_of(3) { 4999 - step } else { step };
    let deck = Deck::from_dense(
        runs.iter().flat_map(|&run| (0..5000).map(move |step| card(run, step))).collect(),
    );
    let table: Table = "c5,c3".parse().unwrap();
    assert!((65_536..deck.len()).contains(&furthest(&deck, &table)));
    check_edge(&deck, &table);
}
