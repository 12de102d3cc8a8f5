//! Plan files between the command and a Rust program.

use std::fs;

use pileplan::{Budget, Deck, PlanFile, Request};
use serde_json::Value;

use crate::{json, run_with};

#[test]
fn a_program_reads_every_stored_plan_and_writes_what_the_command_would() {
    let mut plans = 0;
    for folder in ["v1", "v1-height", "v1-place", "v1-shuffles"] {
        for entry in fs::read_dir(format!("tests/plans/{folder}")).unwrap() {
            let path = format!("tests/plans/{folder}/{}", entry.unwrap().file_name().display());
            let text = fs::read_to_string(&path).unwrap();
            match serde_json::from_str::<PlanFile>(&text) {
                Ok(file) => {
                    assert!(file.plan.sorts(&file.deck), "{path}");
                    assert_eq!(serde_json::to_value(&file).unwrap(), json(&format!("show {path}")));
                    plans += 1;
                }
                Err(error) => {
                    assert!(error.to_string().contains("holds no plan"), "{path}: {error}");
                }
            }
        }
    }
    assert_eq!(plans, 10);
}

#[test]
fn a_program_writes_what_the_command_does_for_the_same_request() {
    let cards = ["b", "a", "c", "a", "b", "c"].map(String::from).to_vec();
    let two_piles = Request::default().piles(2);
    let ascending = Deck::from_keys(&cards).unwrap();
    let by_turns = ["a", "b", "c", "a", "b", "c"].map(String::from);
    let cases = [
        ("--even", &ascending, two_piles.clone().even(true)),
        (
            "--free-order --max-height 4",
            &ascending,
            two_piles.clone().free_order(true).max_height(4),
        ),
        ("--to-cards 'a b c a b c'", &Deck::with_target(&cards, &by_turns).unwrap(), two_piles),
    ];
    for (options, deck, request) in cases {
        let plan = pileplan::sort(deck, &request, &Budget::default()).unwrap().into_plan().unwrap();
        let file = PlanFile::new(cards.clone(), deck.clone(), &request, plan).unwrap();
        let written = serde_json::to_value(&file).unwrap();
        assert_eq!(written, json(&format!("sort --cards 'b a c a b c' --piles 2 {options}")));
        assert_eq!(run_with("check -", &written.to_string()).code, 0);
    }
}

#[test]
fn a_program_is_told_what_is_wrong_with_a_file() {
    let plan = json("sort --cards '2 3 1'");
    let faults: [(&str, Value, &str); 4] = [
        ("format", "pileplan/2".into(), "reads only pileplan/1"),
        ("format", "pileplan-split/1".into(), "no plan file"),
        ("ranks", vec![1, 2, 4].into(), "without gaps"),
        ("cards", vec!["2"].into(), "1 card but 3 ranks"),
    ];
    for (field, value, cause) in faults {
        let mut plan = plan.clone();
        plan[field] = value;
        let error = serde_json::from_value::<PlanFile>(plan).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_height_that_the_plan_does_not_keep_to_is_refused() {
    let mut plan = json("sort new-deck --to mnemonica --max-height 9");
    plan["max_height"] = 2.into();
    let ended = run_with("check -", &plan.to_string());
    assert!(ended.code == 1 && (ended.out + &ended.err).contains("its max_height is 2"));
    let file: PlanFile = serde_json::from_value(plan).unwrap();
    let low = Request::default().max_height(2);
    assert!(PlanFile::new(file.cards, file.deck, &low, file.plan).is_err());
}
