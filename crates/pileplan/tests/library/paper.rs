//! The paper's examples, and the edges of the types.

use pileplan::PileType::{Queue, Stack};
use pileplan::{
    Assignment, Budget, Deck, ErrorKind, Kind, Plan, Positions, Request, Table, VirtualPiles,
};

use crate::{deck, on_table, plan};

#[test]
fn the_worked_shuffle_by_card_and_by_position() {
    let cards = [4, 5, 6, 1, 2, 3];
    let by_card = Assignment::from_numbers(vec![4, 2, 1, 2, 4, 2]).unwrap();
    let shuffle = Plan::from_assignments(&deck(&cards), vec![(vec![Stack; 4], by_card)]).unwrap();
    assert!(shuffle.rounds()[0].deal().numbers().eq([2, 4, 2, 4, 2, 1]));
    assert_eq!(shuffle.apply(&cards).unwrap(), [3, 2, 6, 4, 1, 5]);
}

#[test]
fn the_worked_sort_on_three_queues() {
    let cards =
        Deck::from_positions(&Positions::from_numbers(vec![3, 7, 2, 4, 6, 8, 1, 5]).unwrap());
    assert!(cards.rank_numbers().eq([7, 3, 1, 4, 8, 5, 2, 6]));
    assert_eq!((cards.descents(), cards.ascents(), cards.descending_runs()), (2, 5, 6));
    let found = plan(&cards, &Request::default().rounds(1).kind(Kind::Queue)).unwrap();
    assert!(found.rounds()[0].deal().numbers().eq([3, 2, 1, 2, 3, 2, 1, 2]));
    assert!(found.assignments(&cards).unwrap()[0].numbers().eq([1, 1, 2, 2, 2, 2, 3, 3]));
    assert_eq!(deck(&[3, 6, 4, 1, 5, 2]).readings(), 3);
}

#[test]
fn shelf_shufflers_are_mixtures() {
    for (shuffler, word) in
        [("strict:3", "qqq"), ("standard:2", "sqsq"), ("lazy:2", "qsqsq"), ("Q3 s2, c", "qqqss,c")]
    {
        assert_eq!(shuffler.parse::<Table>(), word.parse());
    }
}

#[test]
fn bad_tables_name_the_round() {
    for (spec, kind, words) in [
        ("", ErrorKind::Input, "round 1"),
        ("q,,s", ErrorKind::Input, "round 2"),
        ("q,x3", ErrorKind::Input, "round 2"),
        ("q0", ErrorKind::Input, "at least 1"),
        ("3q", ErrorKind::Input, "found \"3\""),
        ("é", ErrorKind::Input, "found \"é\""),
        ("lazy:", ErrorKind::Input, "shelves"),
        ("busy:3", ErrorKind::Input, "strict"),
        ("q20000000,s", ErrorKind::Limit, "20,000,000"),
        ("q99999999999999999999999", ErrorKind::Limit, "20,000,000"),
        (&["q"; 65].join(","), ErrorKind::Limit, "64"),
    ] {
        let error = spec.parse::<Table>().unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{spec}: {error}");
    }
}

#[test]
fn a_forced_round_of_stacks_needs_a_pile_per_sorted_card() {
    let sorted = deck(&[1, 2, 3, 4]);
    assert!(plan(&sorted, &Request::default()).unwrap().rounds().is_empty());
    assert!(plan(&sorted, &on_table("s3")).is_none());
    assert!(plan(&sorted, &on_table("s4")).is_some());
}

#[test]
fn the_number_of_virtual_piles_costs_nothing() {
    for round in ["s1000", "standard:500", "c1000"] {
        let spec = [round; 30].join(",");
        assert_eq!(
            plan(&deck(&[2, 3, 1]), &on_table(&spec)).unwrap().apply(&[2, 3, 1]).unwrap(),
            [1, 2, 3]
        );
    }
    let piles = VirtualPiles::new(&["s1000"; 30].join(",").parse().unwrap()).unwrap();
    assert_eq!(piles.types().unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(piles.first_types(2), [Queue, Queue]);
    assert_eq!(piles.virtual_number(&[1; 30]), None);
}

#[test]
fn contradictory_requests_are_refused() {
    let request = Request::default;
    for bad in [
        request().piles(0),
        request().rounds(0),
        request().rounds(65),
        on_table("q").piles(2),
        request().max_queues(1).rounds(2),
    ] {
        assert!(pileplan::sort(&deck(&[1]), &bad, &Budget::default()).is_err(), "{bad:?}");
    }
    assert!(
        Positions::from_numbers(vec![1, 1]).is_err()
            && Positions::from_numbers(vec![0, 1]).is_err()
    );
    assert!(Deck::with_target(&[1, 1, 2], &[1, 2, 2]).is_err());
}

#[test]
fn ranks_may_start_anywhere_and_have_gaps() {
    for ranks in [[2, 0, 1, 0], [9, 5, 7, 5], [u32::MAX, 0, 77, 0], [4, 1, 2, 1]] {
        assert!(deck(&ranks).rank_numbers().eq([3, 1, 2, 1]));
    }
}
