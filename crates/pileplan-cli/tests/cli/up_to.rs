//! A shuffle with no count: a plan for the most cards, which the guides cut short.

use serde_json::json;

use crate::{json, output, run, run_with, script, script_in};

#[test]
fn it_is_the_plain_shuffle_of_the_most_cards_on_any_table() {
    for table in ["", "--piles 3 --kind queue", "--even", "--max-height 9", "--table s6,q6"] {
        let plain = format!("shuffle 30 --seed 5 {table}");
        let up_to = format!("shuffle --up-to 30 --seed 5 {table}");
        let mut expected = json(&plain);
        expected["up_to"] = json!(true);
        assert_eq!(json(&up_to), expected, "{table}");
    }
}

#[test]
fn its_guide_knows_to_cut_it_short_even_from_a_saved_file() {
    let guide = script("shuffle --up-to 100 --seed 5");
    assert_eq!(guide["upTo"], true);
    assert!(guide["headline"].as_str().unwrap().starts_with("Shuffle up to 100 cards in "));

    let plain = script("shuffle 100 --seed 5");
    assert!(plain.get("upTo").is_none());
    assert_ne!(guide["id"], plain["id"]);

    let file = output("shuffle --up-to 100 --seed 5 --format json");
    assert_eq!(script_in(&run_with("show - --format html", &file).out), guide);
    assert!(run_with("check -", &file).out.starts_with("The plan works: up to 100 cards"));
}

#[test]
fn forms_that_cannot_cut_it_short_are_refused_with_advice() {
    let file = output("shuffle --up-to 20 --format json");
    for format in ["", "--format text", "--format csv", "--format tableau", "--format svg"] {
        let drawn = run(&format!("shuffle --up-to 20 {format}"));
        let shown = run_with(&format!("show - {format}"), &file);
        for refusal in [drawn, shown] {
            assert_eq!((refusal.code, refusal.out.as_str()), (2, ""), "{format}");
            assert!(refusal.err.contains("Use the html form"), "{format}: {}", refusal.err);
        }
    }
}

#[test]
fn a_sort_cannot_be_cut_short() {
    let mut file = json("sort --cards '3 1 2'");
    file["up_to"] = json!(true);
    let refusal = run_with("check -", &file.to_string());
    assert!(refusal.code == 2 && refusal.err.contains("up_to is only for a shuffle"));
}
