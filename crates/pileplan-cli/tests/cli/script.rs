//! What the script tells a guide about the order of the cards, their names and their noun.

use serde_json::{Value, json};

use crate::{json, output, run_with, script, script_in};

const ACES: &str = "--to-cards 'AS AH AC AD ...'";

fn ends(guide: &Value) -> Vec<&Value> {
    let screens = guide["screens"].as_array().unwrap().iter();
    screens.filter(|screen| screen["action"] == "end").collect()
}

/// Every text in `value`, but no name of a field.
fn texts(value: &Value) -> Vec<&str> {
    match value {
        Value::String(text) => vec![text],
        Value::Array(items) => items.iter().flat_map(texts).collect(),
        Value::Object(fields) => fields.values().flat_map(texts).collect(),
        _ => Vec::new(),
    }
}

#[test]
fn a_chart_claims_no_order_among_cards_that_tie() {
    let line = format!("sort {ACES} --any-order --reveal");
    let guide = script(&line);
    let rest = json!([{"start": 4, "end": 52}]);
    assert_eq!((&ends(&guide)[0]["ties"], &guide["revealed"]["ties"]), (&rest, &rest));
    assert!(output(&line).contains("top first:\n  AS, AH, AC, AD\n  In any order:\n    "));

    for line in ["sort --to mnemonica --any-order", "sort --cards 'b a b a' --any-order"] {
        assert_eq!(ends(&script(line))[0]["ties"], json!([]), "{line}");
    }
}

#[test]
fn a_plan_by_position_has_no_ties_but_its_rescue_and_a_split_do() {
    let cards = "Name,Set\nOpt,B\nElf,A\nOgre,B\nOpt,B\n";
    let form = |line: &str| run_with(&format!("{line} --by set --reveal"), cards).out;
    let sorted = script_in(&form("sort --format html"));
    let ties: Vec<&Value> = ends(&sorted).iter().map(|end| &end["ties"]).collect();
    assert_eq!(ties, [&json!([]), &json!([{"start": 1, "end": 4}])]);
    assert!(!form("sort").contains("In any order"));

    // The end of a split lists each name once.
    let split = script_in(&form("split --format html"));
    assert_eq!(ends(&split)[0]["ties"], json!([{"start": 1, "end": 3}]));
    assert_eq!(split["revealed"]["ties"], json!([{"start": 1, "end": 4}]));
    assert!(form("split").contains("  In any order:\n"));
}

#[test]
fn a_script_says_which_order_it_starts_from() {
    for (line, words) in [
        ("sort new-deck --to mnemonica", json!("From new-deck order")),
        ("sort --cards 'A-KH A-KC K-AD K-AS' --to aronson", json!("From new-deck order")),
        ("sort si-stebbins --to mnemonica", json!("From Si Stebbins order")),
        ("sort --cards 'A-KH A-KC K-AD K-AS joker'", json!("From the order that you gave")),
        ("sort --cards 'b a'", json!("From the order that you gave")),
        ("sort new-deck --to mnemonica --any-order", json!("From any order")),
        ("split 1-30", json!("From any order")),
        ("shuffle 52", Value::Null),
        ("shuffle 52 --hands 4x13", Value::Null),
    ] {
        assert_eq!(script(line)["startsFrom"], words, "{line}");
    }
}

#[test]
fn unseen_characters_are_spelled_out_everywhere_and_hide_no_card() {
    let rows = (1..=30).map(|row| format!("Sh\u{202e}ock {row},S\u{1b}{},{row}\n", row % 7));
    let cards = format!("Name,Se\u{202e}t,Number\n{}", rows.collect::<String>());
    for job in ["sort --as-listed", "sort --any-order --piles 3", "split --hand 2 --mixed"] {
        for by in ["B", "B,A"] {
            let page =
                run_with(&format!("{job} --by {by} --no-count --reveal --format html"), &cards);
            assert_eq!(page.code, 0, "{}", page.err);
            let guide = script_in(&page.out);
            let all = texts(&guide).concat();
            assert!(!all.contains(['\u{202e}', '\u{1b}']), "{job} by {by}");
            assert!(texts(&guide["names"]).iter().all(|name| name.contains("Sh\\u{202e}ock")));
            assert!(texts(&guide["keys"]).iter().all(|key| key.contains("shock")), "{job}");
        }
    }
}

#[test]
fn spelling_a_name_out_leaves_the_id_alone() {
    let id = |name: &str| {
        let mut file = json("sort --cards 'b a'");
        file["cards"][0] = json!(name);
        script_in(&run_with("show - --format html", &file.to_string()).out)["id"].take()
    };
    assert_ne!(id("b\u{202e}"), id("b\\u{202e}"));
}

#[test]
fn a_split_of_papers_never_says_card_unless_the_user_did() {
    let guessed = json("split A-Z --about 400");
    assert_eq!(guessed["papers"], true);
    let mut listed = json("split 1-400");
    assert!(listed.get("papers").is_none());
    let shown =
        |file: &Value, form| run_with(&format!("show - --format {form}"), &file.to_string()).out;
    let of_cards = script_in(&shown(&listed, "html"));
    assert_eq!(of_cards["noun"], "card");

    listed["papers"] = json!(true);
    assert_eq!(script_in(&shown(&listed, "html"))["id"], of_cards["id"]);
    for file in [&guessed, &listed] {
        let guide = script_in(&shown(file, "html"));
        assert_eq!(guide["noun"], "paper");
        assert!(guide["headline"].as_str().unwrap().contains("400 papers"));
        let words = texts(&guide).join("\n") + &shown(file, "text");
        assert_eq!(words.lines().find(|line| line.to_lowercase().contains("card")), None);
    }

    listed["steps"][0]["column"] = json!("Report card");
    assert!(shown(&listed, "text").contains("each paper’s Report card"));
}

#[test]
fn a_pick_up_says_to_skip_piles_only_if_one_may_be_empty() {
    for (line, is_told) in [
        ("sort --cards '2 1' --table s5", true),
        ("shuffle --up-to 20 --seed 1", true),
        ("sort new-deck --to mnemonica --table s6,s6", false),
    ] {
        let steps = script(line)["screens"][1]["steps"].to_string();
        assert_eq!(steps.contains("Skip any empty pile."), is_told, "{line}");
    }
}
