//! `pileplan machine --bin`.

use serde_json::{Value, json};

use crate::machine::{answers, going_on, sort};
use crate::{Run, run_with};

const LIST: &str =
    "--cards 'Name,Set,Price\nElf,A,0.10\nOrc,A,5\nFox,A,1\nFox,B,9\nImp,B,\nBat,B,0.2'";

fn lines(cards: &Value) -> String {
    let lines =
        cards.as_array().unwrap().iter().map(|card| json!({"card": card}).to_string() + "\n");
    lines.collect::<String>() + r#"{"end": true}"#
}

/// The pile of each card in one pass, or -1 for an error; and the answer to its end.
fn one_pass(options: &str, cards: &Value) -> (Vec<i64>, Value) {
    let mut answers = answers(options, &lines(cards));
    let end = answers.pop().unwrap();
    (answers[1..].iter().map(|answer| answer["pile"].as_i64().unwrap_or(-1)).collect(), end)
}

#[test]
fn rules_alone_take_one_pass() {
    let cards = json!([
        {"name": "Elf", "price": "0.10"},
        {"Name": "Orc", "PRICE": "$12.00", "confidence": 0.9},
        {"name": "Fox", "purchase_price": "2"},
        {"name": "Imp", "price": ""},
        "10",
    ]);
    let (piles, end) = one_pass("--piles 6 --bin 'price>=10' --bin 'price>=2'", &cards);
    assert_eq!(piles, [1, 6, 5, 1, 6]);
    assert_eq!(end, json!({"done": true, "pick_up": [1], "unseen": [], "rejected": []}));
    assert_eq!(one_pass("--piles 2 --bin 'price>=2'", &json!(["3"])).1["pick_up"], json!([]));
}

#[test]
fn a_value_that_a_rule_cannot_read_is_rejected() {
    let cases = [
        ("price>=2", json!(["2x", "1,5", "n/a", "?", "3"])),
        ("price:comma>=2,5", json!(["2.10", "2,50"])),
        ("power>=3", json!(["*", "4"])),
        ("date>=2024-01-01", json!(["soon", "02/03/2024", "3 March 2024"])),
        ("rarity>=rare", json!(["r4re", "L", "Rare Holo"])),
        ("number<=100", json!(["abc", "12a"])),
    ];
    for (rule, cards) in cases {
        let (piles, end) = one_pass(&format!("--piles 2 --bin '{rule}'"), &cards);
        let (last, others) = piles.split_last().unwrap();
        assert!(*last == 2 && others.iter().all(|&pile| pile == 0), "{rule}: {piles:?}");
        assert_eq!(end["rejected"].as_array().unwrap().len(), others.len());
    }
    let cards =
        json!([{"name": "Orc"}, {"name": "Imp", "price": null}, {"name": "Elf", "price": "1"}]);
    let Run { out, err, .. } = run_with("machine --by name --bin 'price>=2'", &lines(&cards));
    assert!(out.contains(r#"{"card": "Imp", "position": 2, "after": "Elf"}"#), "{out}");
    assert_eq!(err.matches("has no value to test").count(), 1, "{err}");
}

#[test]
fn a_rule_takes_the_cards_that_where_would() {
    let file = "../../examples/collection.csv --by set,number";
    let all = crate::json(&format!("sort {file} --any-order"));
    let keys =
        |label: &Value| json!(label.as_str().unwrap().split(" · ").take(2).collect::<Vec<_>>());
    let cards: Value = all["cards"].as_array().unwrap().iter().map(keys).collect();
    for rule in ["price>=1", "rarity>=rare", "rarity!=common", "set=DSK,ORE", "number<50", "name<M"]
    {
        let kept = crate::json(&format!("sort {file} --any-order --where '{rule}'"));
        let (piles, _) = one_pass(&format!("{file} --bin '{rule}'"), &cards);
        let binned = cards.as_array().unwrap().iter().zip(piles).filter(|&(_, pile)| pile == 8);
        let wanted = kept["cards"].as_array().unwrap().iter().map(keys);
        assert!(binned.map(|(card, _)| card.clone()).eq(wanted), "{rule}");
    }
}

#[test]
fn the_list_has_the_values_that_the_controller_lacks() {
    let cards = json!(["Elf", "Orc", "Fox", "Imp", "Yak", {"name": "Fox", "price": "9"}, {"name": "Orc", "price": ""}]);
    let (piles, end) = one_pass(&format!("{LIST} --piles 2 --bin 'price>=2'"), &cards);
    assert_eq!((piles, &end["unseen"]), (vec![1, 2, 0, 1, 0, 2, 2], &json!(["Bat"])));
    // The four cards that are left have a pile each.
    let cards =
        json!([["Orc", "A"], ["Imp", "B"], ["Fox", "B"], ["Fox", "A"], ["Elf", "A"], ["Bat", "B"]]);
    let (piles, end) =
        one_pass(&format!("{LIST} --by name,set --piles 5 --bin 'price>=2'"), &cards);
    assert_eq!(piles, [5, 4, 5, 3, 2, 1]);
    assert_eq!(end, json!({"done": true, "pick_up": [1, 2, 3, 4], "unseen": [], "rejected": []}));
}

#[test]
fn the_other_cards_are_sorted_on_the_piles_that_remain() {
    let tiers = ["low", "mid", "top"];
    let card = |number: u32| json!({"n": number.to_string(), "tier": tiers[number as usize % 3]});
    let deck: Value = (0..60).map(|place| card(place * 37 % 60)).collect();
    let (deck, end) = sort("--piles 3 --by n --bin 'tier>mid' --order tier=low,mid,top", deck);
    assert_eq!(deck, (0..60).filter(|number| number % 3 < 2).map(card).collect::<Value>());
    assert_eq!((&end["unseen"], &end["rejected"]), (&json!([]), &json!([])));
}

#[test]
fn a_card_that_lacks_what_is_needed_is_an_error() {
    let cards = json!(["Elf", {"price": "1"}, {"name": "Elf", "price": 1}, {}]);
    let answers = answers("--by name --bin 'price>=2'", &lines(&cards));
    for (answer, cause) in
        answers[1..].iter().zip(["by column", "no column \"name\"", "in quotes", "no value"])
    {
        assert!(answer["error"].as_str().unwrap().contains(cause), "{answer}");
    }
}

#[test]
fn a_journal_keeps_the_rules_and_the_heights_of_their_piles() {
    let options = "--piles 3 --by name --bin 'price>=2' --max-height 2";
    let dear = |name: &str| json!({"card": {"name": name, "price": "3"}}).to_string() + "\n";
    let (_, stored) = going_on(options, b"", &[dear("a"), dear("b"), dear("c")].concat());
    let (run, _) = going_on(options, &stored, &(dear("d") + r#"{"end": true}"#));
    let end: Value = serde_json::from_str(run.out.lines().last().unwrap()).unwrap();
    let full = |name| json!({"card": name, "position": null, "after": null, "pile": 3});
    assert_eq!(end["rejected"], json!([full("c"), full("d")]));
    let (run, after) = going_on(&options.replace(">=2", ">=3"), &stored, "");
    assert_eq!((run.code, after), (2, stored));
    assert!(run.err.contains("--bin: it was"), "{}", run.err);
}

#[test]
fn the_notes_say_what_a_rule_tests_and_why_it_cannot() {
    let cases = [
        (format!("{LIST} --bin 'price>=2'"), json!("Elf"), "tests the list's column \"Price\""),
        (format!("{LIST} --bin 'prise>=2'"), json!("Elf"), "The list has no such column"),
        (format!("{LIST} --bin 'price>=2'"), json!("Yak"), "the card is not on it"),
        (format!("{LIST} --bin 'price>=2'"), json!("Elf"), "blank in 1 row"),
        (
            "--bin 'price>=2' --bin 'price>10'".to_owned(),
            json!("1"),
            "\"price>10\" will get no card",
        ),
        ("--bin 'rarity>=rare'".to_owned(), json!("L"), "rarity:lorcana>=rare"),
        ("--bin 'price>=2'".to_owned(), json!({"name": "Elf", "price": "3,50"}), "price:comma>=2"),
    ];
    for (options, card, note) in cases {
        let Run { err, .. } = run_with(&format!("machine {options}"), &lines(&json!([card])));
        assert!(err.contains(note), "{err}");
    }
    let card = json!({"name": "Elf", "price": "?"});
    assert_eq!(one_pass("--bin 'price>=2'", &json!([card])).1["rejected"][0]["card"], card);
}
