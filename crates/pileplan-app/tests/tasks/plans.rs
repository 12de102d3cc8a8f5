//! The kinds of reply, and what an opened file carries.

use pileplan::Budget;
use serde_json::{Value, json};

use crate::{each, run};

fn open(file: &Value) -> Value {
    run(&json!({"job": "open"}), file.to_string())
}

#[test]
fn each_reply_says_its_kind() {
    let forecast = run(&json!({"job": "forecast", "cards": 20}), "");
    assert_eq!((&forecast["kind"], &forecast["piles"]), (&json!("forecast"), &json!(8)));
    let plan = run(&json!({"job": "shuffle", "cards": 20}), "");
    assert_eq!(plan["kind"], "plan");
    assert!(plan.get("name").is_none() && plan.get("progress").is_none());
    assert_eq!(run(&json!({"job": "csv"}), plan["file"].as_str().unwrap())["kind"], "csv");
    assert_eq!(run(&json!({"job": "split", "papers": true}), "30-1")["kind"], "plan");
    assert_eq!(run(&json!({"job": "juggle"}), "")["kind"], "fault");
    let fault = run(&json!({"job": "sort", "options": {"piles": "six"}}), "2 1");
    assert_eq!((&fault["kind"], &fault["fields"]), (&json!("fault"), &json!(["piles", "deck"])));
}

#[test]
fn an_answer_has_its_label_with_and_without_the_count() {
    let cheques = "Payee,Amount\nAcme: 2 cards,120\nBolt,45\nCole,30";
    let reply = run(&json!({"job": "sort", "options": {"by": "Payee"}}), cheques);
    assert_eq!((&reply["kind"], &reply["input"]), (&json!("question"), &json!("deck")));
    let answers = json!([
        {"label": "No: 3 cards", "brief": "No", "options": {"no_count": true}},
        {"label": "Yes: 195 cards", "brief": "Yes", "options": {"count": "Amount"}},
    ]);
    assert_eq!(reply["question"]["answers"], answers);

    let uncounted = run(&json!({"job": "sort"}), "4x Shock\n2x Opt");
    let answers = &uncounted["question"]["answers"];
    assert_eq!(each(answers, "brief"), each(answers, "label"));
}

#[test]
fn a_fault_in_the_target_stands_beside_it() {
    let (deck, target) = (Some(b"AS KH QD".to_vec()), Some(b"AS KH \0".to_vec()));
    let reply = pileplan_app::app::run(r#"{"job": "sort"}"#, deck, target, &Budget::default());
    let reply: Value = serde_json::from_str(&reply).unwrap();
    assert_eq!(reply["fields"].as_array().unwrap().last().unwrap(), "target");
}

#[test]
fn an_opened_file_gives_back_its_name_and_its_place() {
    for job in ["sort", "split"] {
        let planned = run(&json!({"job": job}), "30-1");
        let mut file: Value = serde_json::from_str(planned["file"].as_str().unwrap()).unwrap();
        file["progress"] = json!({"format": "pileplan-progress/9", "anything": [1, null]});
        for (name, shown) in [
            (json!(" Period 2 "), json!("Period 2")),
            (json!("a\u{202e}b\n c"), json!("a\\u{202e}b\\n c")),
            (json!("é".repeat(80)), json!("é".repeat(80))),
            (json!("é".repeat(81)), json!("é".repeat(79) + "…")),
            (json!(" "), Value::Null),
            (json!(7), Value::Null),
            (json!({"a": "b"}), Value::Null),
        ] {
            file["name"] = name;
            let opened = open(&file);
            assert_eq!(opened["name"], shown);
            assert_eq!(opened["progress"], file["progress"]);
            assert_eq!(opened["file"], planned["file"]);
        }
    }
}
