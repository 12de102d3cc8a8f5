//! Dividing a search into cases.

use std::time::Duration;

use pileplan::{Budget, Kind, Table};

use crate::{completions, deck, near_the_edge, random_order, random_table, some_completion_sorts};

#[test]
fn a_table_sorts_a_deck_exactly_when_one_of_its_cases_does() {
    let (mut rng, mut divided) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..800 {
        let (table, count) = (random_table(&mut rng), rng.usize(1..12));
        let cards = deck(&near_the_edge(&table, &mut rng));
        let cases = pileplan::cases(&cards, &table, count, &Budget::default()).unwrap();
        let works = cases.iter().any(|case| some_completion_sorts(&cards, case));
        assert_eq!(works, some_completion_sorts(&cards, &table), "{table} {cards:?}");
        assert!((1..=count).contains(&cases.len()));
        // Each case is within the table, and no two overlap.
        let spell = |table: &Table| completions(table).into_iter().map(|fixed| fixed.to_string());
        let mut unused: std::collections::HashSet<String> = spell(&table).collect();
        assert!(cases.iter().flat_map(spell).all(|fixed| unused.remove(&fixed)));
        divided += usize::from(cases.len() > 1);
    }
    assert!(divided > 60, "{divided}");
}

#[test]
fn a_word_and_its_turn_are_not_both_kept() {
    let cases = pileplan::cases(&deck(&[2, 1]), &"c5,c2".parse().unwrap(), 100, &Budget::default());
    assert_eq!(cases.unwrap().len(), 16);
}

#[test]
fn a_hard_table_gets_as_many_cases_as_were_asked_for_or_as_time_allows() {
    let (cards, table): (_, Table) = (deck(&random_order(2200, 2)), "c32,c32".parse().unwrap());
    let cases = pileplan::cases(&cards, &table, 16, &Budget::default().time_limit(None)).unwrap();
    assert_eq!(cases.len(), 16);
    assert!(cases.iter().all(|case| case.rounds().last() == Some(&[Kind::Choice; 32][..])));
    let spent = Budget::default().time_limit(Some(Duration::ZERO));
    assert_eq!(pileplan::cases(&cards, &table, 16, &spent).unwrap(), std::slice::from_ref(&table));
    assert!(pileplan::cases(&cards, &table, 0, &spent).is_err());
}
