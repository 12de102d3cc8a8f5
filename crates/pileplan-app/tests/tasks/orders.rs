//! One typed order, and the slips in it.

use serde_json::{Value, json};

use crate::run;

const PACK: &str = "A-KC A-KD A-KH A-KS";

fn order(typed: &str) -> Value {
    let reply = run(&json!({"job": "order"}), typed);
    assert_eq!(reply["kind"], "order", "{typed}: {reply}");
    reply
}

/// Every suit of these values.
fn pack_of(values: &str) -> String {
    let of_suit = |suit| values.split(' ').map(move |value| format!("{value}{suit} "));
    "CDHS".chars().flat_map(of_suit).collect()
}

#[test]
fn cards_are_spelled_out_in_their_order() {
    let cards = order("A-KH queen of spades TD")["cards"].clone();
    assert_eq!(cards.as_array().unwrap().len(), 15);
    assert_eq!([&cards[0], &cards[9], &cards[13], &cards[14]], ["AH", "10H", "QS", "10D"]);
    assert_eq!(order("mnemonica")["cards"].as_array().unwrap().len(), 52);
    for (typed, cards) in [
        ("", json!([])),
        (" \n", json!([])),
        ("th", json!(["10H"])),
        ("?", json!(["?"])),
        ("? ? ...", json!(["?", "?", "..."])),
        ("as?kh …", json!(["AS", "?", "KH", "..."])),
        ("? ? ? ? 2-3c joker", json!(["?", "?", "?", "?", "2C", "3C", "Joker"])),
        ("AS AS ...", json!(["AS", "AS", "..."])),
        ("2. KH\n1. four of clubs\n3. td", json!(["4C", "KH", "10D"])),
        ("3 ? 1", json!(["3", "?", "1"])),
        ("Mon Wed Tue", json!(["Mon", "Wed", "Tue"])),
        ("The Fool\n?\nThe Tower", json!(["The Fool", "?", "The Tower"])),
    ] {
        assert_eq!(order(typed)["cards"], cards, "{typed}");
    }
}

#[test]
fn a_slip_is_named() {
    let without_7h = "A-KC A-KD A-6H 8-KH A-KS";
    for (typed, slip) in [
        (format!("{without_7h} 7D"), "Entered twice: 7D. Missing: 7H."),
        (format!("{without_7h} joker"), "Missing: 7H."),
        (format!("{PACK} 2S 2S AC"), "Entered twice: AC. Entered 3 times: 2S."),
        (format!("{PACK} {without_7h} 7D"), "Entered 3 times: 7D. Missing: 7H."),
        ("A-KC A-KD A-KH A-JS ?".into(), "Missing: 1 of QS, KS."),
        ("AS KH AS".into(), "Entered twice: AS."),
        ("AS AS".into(), "Entered twice: AS."),
        ("AS AS ...".into(), "Entered twice: AS."),
        (pack_of("9 10 J Q K A").replace("JD", ""), "Missing: JD."),
    ] {
        assert_eq!(order(&typed)["slip"], slip, "{typed}");
    }
    let swapped = order("A-KC A-KH A-KH A-KS")["slip"].to_string();
    assert!(swapped.contains("twice: AH, 2H") && swapped.contains("Missing: AD, 2D"), "{swapped}");
}

#[test]
fn what_is_plainly_meant_is_no_slip() {
    for typed in [
        PACK.to_owned(),
        format!("{PACK} {PACK} {PACK}"),
        format!("{PACK} joker joker"),
        pack_of("9 10 J Q K A"),
        pack_of("9 10 J Q K A").repeat(2),
        pack_of("7 8 9 10 J Q K A"),
        pack_of("6 7 8 9 10 J Q K A"),
        pack_of("A 2 3 4 5 6 7 J Q K"),
        pack_of("A 2 3 4 5 6 7 8 9 J Q K"),
        "AS KH 7D".into(),
        "AS AH AC".into(),
        "A-KH A-KS".into(),
        "AS AS KH KH".into(),
        "A-KC A-KD A-KH A-JS ? ?".into(),
        "A-KC A-KD A-KH A-JS ...".into(),
        "7H ".repeat(26) + "A-KC A-KD",
        "red red blue".into(),
        "1 2 2 4".into(),
    ] {
        assert_eq!(order(&typed)["slip"], Value::Null, "{typed}");
    }
}

#[test]
fn part_of_a_pack_is_different_playing_cards() {
    for typed in ["AS", "A-KH joker", "A-KC A-KD A-KH A-QS"] {
        assert_eq!(order(typed)["isPartOfPack"], true, "{typed}");
    }
    for typed in ["", PACK, "AS AS", "AS ?", "AS ...", "1 2 3"] {
        assert_eq!(order(typed)["isPartOfPack"], false, "{typed}");
    }
}

#[test]
fn an_unreadable_order_is_a_fault_or_a_question() {
    let fault = run(&json!({"job": "order"}), "AS KH QD 1X");
    assert!(fault["error"].as_str().unwrap().contains("1X"), "{fault}");

    let asked = run(&json!({"job": "order"}), "1 AS\n2 KH");
    assert_eq!((&asked["kind"], &asked["input"]), (&json!("question"), &json!("deck")));
    let options = &asked["question"]["answers"][0]["options"];
    let answered = run(&json!({"job": "order", "options": options}), "1 AS\n2 KH");
    assert_eq!(answered["cards"], json!(["AS", "KH"]));
}
