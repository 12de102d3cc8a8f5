//! Several rounds of choice: budgets, formulas, and decks with independently known answers.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use pileplan::{Budget, Cnf, ErrorKind, Kind, Outcome, Request, Table};

use crate::gadgets::formula_deck;
use crate::oracle::follow;
use crate::{deck, on_table, plan, random_order};

#[test]
fn formula_decks_sort_exactly_when_the_formula_is_satisfiable() {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut satisfiable_cases = 0;
    for case in 0..60 {
        let variables = 1 + case % 9;
        let mut literal = || rng.i32(1..=variables) * if rng.bool() { 1 } else { -1 };
        let clauses: Vec<Vec<i32>> =
            (0..6 * variables).map(|_| vec![literal(), literal(), literal()]).collect();
        let holds =
            |bits: i32, literal: i32| (bits >> (literal.abs() - 1) & 1 == 1) == (literal > 0);
        let satisfiable = (0..1 << variables).any(|bits| {
            clauses.iter().all(|clause| clause.iter().any(|&literal| holds(bits, literal)))
        });
        let (cards, table) = formula_deck(variables, &clauses);
        assert_eq!(plan(&deck(&cards), &on_table(&table)).is_some(), satisfiable, "{clauses:?}");
        satisfiable_cases += usize::from(satisfiable);
    }
    assert!((10..50).contains(&satisfiable_cases));
}

#[cfg(feature = "sat")]
#[test]
fn the_sat_engine_decides_formulas_beyond_the_search() {
    // A chain of implications from the middle variable, which the search decides last.
    let mut clauses: Vec<Vec<i32>> = vec![vec![30], vec![-30, 31], vec![-31, 29]];
    for (last, satisfiable) in [(vec![29, 60], true), (vec![-29], false)] {
        clauses.push(last);
        let (cards, table) = formula_deck(60, &clauses);
        assert_eq!(plan(&deck(&cards), &on_table(&table)).is_some(), satisfiable);
    }
}

#[test]
fn a_spent_budget_gives_the_best_plan_so_far_or_undecided() {
    let ranks = random_order(22_000, 6);
    let cancelled = Budget::default().time_limit(None).cancel_on(Arc::new(AtomicBool::new(true)));
    for budget in [cancelled, Budget::default().time_limit(Some(Duration::from_millis(50)))] {
        let sort = |request| pileplan::sort(&deck(&ranks), &request, &budget).unwrap();
        let best = sort(Request::default().rounds(2).kind(Kind::Choice)).into_plan().unwrap();
        assert!(!best.is_optimal() && follow(&best, &ranks).is_sorted());
        assert!(matches!(sort(on_table("c100,c100")), Outcome::Undecided(_)));
        assert!(matches!(sort(on_table("c90,c90")), Outcome::Impossible(_)));
    }
}

#[test]
fn an_oversized_formula_is_refused() {
    let cards = deck(&random_order(200_000, 7));
    let error = Cnf::new(&cards, &"c300,c300".parse().unwrap()).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::Limit);
}

#[test]
fn models_are_read_in_both_forms_and_bad_ones_named() {
    // Only a queue and then a stack sort this.
    let (cards, table): (_, Table) = (deck(&[1, 2, 6, 5, 4, 3]), "c2".parse().unwrap());
    let read = |answer| pileplan::plan_from_model(&cards, &table, answer);
    for answer in ["c hello\ns SATISFIABLE\nv -1\nv 2 -3 0\n", "SAT\r\n-1 2 0"] {
        assert!(read(answer).unwrap().sorts(&cards));
    }
    for (answer, words) in [
        ("", "cut short"),
        ("s SATISFIABLE\nv -1 2", "cut short"),
        ("v 1 2 0", "place only"),
        ("v -1 2 1 0", "both true and false"),
        ("s UNSATISFIABLE", "unsatisfiable"),
        ("INDET", "without an answer"),
        ("c\nv -1 two 0", "line 2"),
        ("v -1 2 0 4", "after the closing 0"),
        ("v -2147483648 0", "place only"),
    ] {
        assert!(read(answer).unwrap_err().to_string().contains(words), "{answer}");
    }
}
