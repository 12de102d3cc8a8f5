//! `split`, and its file.

use std::fs;

use serde_json::{Value, json};

use crate::{json, output, run, run_with};

const COLLECTION: &str = "../../examples/collection.csv";
/// With only the fields that a split file must have.
const PLAINEST: &str = "tests/plans/split-v1/plainest.json";

fn labels(line: &str, table: &str, step: usize) -> Vec<String> {
    let run = run_with(&format!("split {line} --format json"), table);
    let stored: Value = serde_json::from_str(&run.out).expect(&run.err);
    let piles = stored["steps"][step]["piles"].as_array().unwrap();
    piles.iter().map(|pile| pile["label"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn a_step_reads_one_column_and_the_file_has_the_promised_fields() {
    let table = "Set,Number\nORE,9\nDSK,77\nDSK,2\n";
    let file = run_with("split --by set,number --hand 1 --no-mixed --format json", table).out;
    let (ours, plainest): (Value, Value) = (
        serde_json::from_str(&file).unwrap(),
        serde_json::from_slice(&fs::read(PLAINEST).unwrap()).unwrap(),
    );
    for field in ["format", "status", "cards", "ranks", "hand", "dealt"] {
        assert_eq!(ours[field], plainest[field]);
    }
    assert_eq!([&ours["steps"][0]["column"], &ours["steps"][1]["column"]], ["Set", "Number"]);
    assert_eq!(
        ours["steps"][1]["piles"][1],
        json!({"first": 2, "last": 2, "label": "50 and up", "values": ["77", "77"]})
    );
    assert_eq!(
        run_with("show - --format csv", &file).out,
        "step,pile,column,label,first,last,first_value,last_value,cards,next_step\n\
         1,1,Set,up to D,1,2,DSK,DSK,2,2\n1,2,Set,E onward,3,3,ORE,ORE,1,\n\
         2,1,Number,up to 49,1,1,2,2,1,\n2,2,Number,50 and up,2,2,77,77,1,\n"
    );
}

#[test]
fn labels_go_by_titles_without_their_articles_and_say_so() {
    let table = "Shelf,Title\n1,The Zoo\n1,A Yak\n1,The Bee\n2,An Owl\n";
    let file = run_with("split --by title:no-article --no-count --hand 1 --format json", table).out;
    let step = &serde_json::from_str::<Value>(&file).unwrap()["steps"][0];
    assert_eq!(step["column"], "Title (ignoring The, A, An)");
    let piles = step["piles"].as_array().unwrap();
    let firsts: Vec<&Value> = piles.iter().map(|pile| &pile["values"][0]).collect();
    assert_eq!(firsts, ["Bee", "Owl", "Yak", "Zoo"]);

    let mixed = run_with("split --by shelf,title:no-article --hand 1 --mixed", table).out;
    assert!(mixed.contains("Title (ignoring The, A, An)"), "{mixed}");
}

#[test]
fn labels_are_as_short_and_round_as_fit() {
    let by_key = |key: &str, values: &str| {
        let table = format!("Key;Quantity\n{};1\n", values.replace('|', ";1\n"));
        labels(&format!("--by {key} --hand 1"), &table, 0).join(" | ")
    };
    for (key, values, expected) in [
        ("key", "Sage|Shock|Silt|Tor", "up to Sa | Sb to Sh | Si to Sz | T onward"),
        ("key", "Ash|Ash Barrens|Élan", "before “Ash B” | “Ash B” to Az | B onward"),
        ("key", "12|12a|★77|160|U8", "before 12a | 12a to 49 | 50 to 99 | 100 to 9999 | A onward"),
        ("key:desc", "3|170|1200|", "1000 and up | 100 to 999 | up to 99 | blank"),
        ("key", "$0.04|$0.31|$7.50", "under 0.30 | 0.30 to under 5 | 5 and up"),
        (
            "key",
            "2024-03-09|2024-11-02|2026-01-05",
            "up to Oct 2024 | Nov 2024 to 2025 | 2026 onward",
        ),
        (
            "key",
            "2024-12-31 23:00 -0500|2025-03-01 10:00 +0000",
            "before 2025-03-01 10:00 +0000 | 2025-03-01 10:00 +0000 onward",
        ),
        ("key:usual", "rare|Common|mythic|common", "Common | rare | mythic"),
        ("key --order key=ZNR,AER", "AER|M21|ZNR", "ZNR | AER | M21"),
        ("key:desc --order key=M,R,X,U,C", "U|M|R", "C, U | X, R | M"),
        ("key", "jolt|Jötun|Éon|Ember", "up to Em | En to Ez | F to Jol | Jom onward"),
        ("key", "LOB-EN001|LOB-EN056", "up to “LOB-EN049” | “LOB-EN050” onward"),
    ] {
        assert_eq!(by_key(key, values), expected);
    }
    assert_eq!(labels("new-deck --hand 13", "", 0), ["clubs", "diamonds", "hearts", "spades"]);
    assert_eq!(
        labels("--cards '2C 9H 10D QH joker' --hand 1", "", 0),
        ["clubs", "diamonds", "A to J of hearts", "Q to K of hearts, spades", "Joker"]
    );
    assert_eq!(labels("1-4 --to-cards '4 2 3 1' --hand 2", "", 0), ["4, 2", "3, 1"]);
    assert_eq!(labels("--to-cards 'KS 2H 7D 4C' --hand 2", "", 0), ["KS, 2H", "7D, 4C"]);
}

#[test]
fn numbered_cards_need_no_export() {
    let numbers: Vec<String> = (1..=120).rev().map(|number| number.to_string()).collect();
    let expected = run_with("split", &numbers.join("\n")).out;
    for deck in
        ["120", "1-120", "1..120", "--cards '1 to 120'", "--cards 'Cards numbered 1 to 120'"]
    {
        assert_eq!(output(&format!("split {deck}")), expected);
    }
    assert_eq!(json("split 101-103")["cards"], json!(["101", "102", "103"]));
    assert!(output("split 7").starts_with("7 cards, few enough to arrange in the hand"));
}

#[test]
fn check_fails_a_wrong_split_and_refuses_a_malformed_one() {
    let file = fs::read_to_string(PLAINEST).unwrap();
    for (from, to, code, cause) in [
        ("", "", 0, "The split works from every starting order: 3 cards in order after 2 steps."),
        ("\"dealt\": 5", "\"dealt\": 4", 1, "deals 5 cards, but claims to deal 4"),
        ("\"hand\": 1", "\"hand\": 2", 1, "step 2 has no heap left"),
        ("\"first\": 3, \"last\": 3", "\"first\": 3, \"last\": 4", 1, "step 1 must give each"),
        ("\"hand\": 1", "\"hand\": 0", 2, "the hand must be from 1"),
        ("[3, 2, 1]", "[4, 2, 1]", 2, "without gaps"),
        ("\"label\": \"DSK\"", "\"name\": \"DSK\"", 2, "missing field `label`"),
        ("split/1", "split/2", 2, "reads only pileplan/1 and pileplan-split/1"),
    ] {
        let changed = file.replacen(from, to, 1);
        let checked = run_with("check -", &changed);
        assert!((checked.out + &checked.err).contains(cause), "{to}");
        assert_eq!([checked.code, run_with("show -", &changed).code], [code; 2], "{to}");
    }
}

#[test]
fn what_cannot_be_split_is_refused_with_its_cause() {
    for (line, cause) in [
        ("split 50 --piles 1", "--piles: a split needs at least 2 piles"),
        ("split 50 --hand 0", "--hand: the number must be at least 1"),
        ("split 50 --rounds 2", "--rounds"),
        ("split 1-99999999999", "past the limit"),
        ("split --cards '1 1 2' --to-cards '1 2 1'", "copies of a card are adjacent"),
        (&format!("show {PLAINEST} --format svg"), "are text, json, csv and html"),
    ] {
        let refused = run(line);
        assert!(refused.code == 2 && refused.err.contains(cause), "{line}: {}", refused.err);
    }
}

#[test]
fn names_stay_text_in_every_form() {
    let table = "Name,Quantity\n=A1,3\n=B1\u{1b}[2J,3\n</script>,3\n";
    for format in ["text", "csv", "html"] {
        let out = run_with(&format!("split --by name --hand 1 --format {format}"), table).out;
        assert!(!out.is_empty() && !out.contains('\u{1b}') && !out.contains(",=A1"));
        assert!(format != "html" || out.matches("</script>").count() == 3);
    }
}

#[test]
fn long_charts_point_to_split() {
    let numbers =
        |last: u32| (1..=last).map(|number| number.to_string()).collect::<Vec<_>>().join(" ");
    assert!(run_with("sort --any-order", &numbers(400)).err.contains("use pileplan split"));
    assert!(!run_with("sort --any-order", &numbers(104)).err.contains("split"));
}

/// Never edit or regenerate these files.
#[test]
fn version_1_splits_open_whole_and_find_their_progress() {
    for (name, id) in [
        ("plainest", "a98d17a2b4868fd5945200c9e0ea7258"),
        ("full", "9783290693c29971e7ed72868254cf3c"),
    ] {
        let path = format!("tests/plans/split-v1/{name}.json");
        let stored: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        assert_eq!(json(&format!("show {path}")), stored);
        assert!(
            output(&format!("show {path} --format html")).contains(&format!("\"id\":\"{id}\""))
        );
    }
    assert!(output(&format!("show {PLAINEST}")).contains("2. Set: DSK (about 2 cards), by Number"));
    let revealed = output(&format!("split {COLLECTION} --by name --reveal"));
    assert!(revealed.contains("top first:\n  Amber Golem, Amber Golem"));
}
