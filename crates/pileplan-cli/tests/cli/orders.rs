//! Sorting, splitting and a machine agree on which rows are cards, and on their order.

use serde_json::{Value, json};

use crate::machine::assert_order;
use crate::{Run, json, output, run_with};

const BOX: &str = "--cards 'Name;Rarity;Price;Owner;Binder;Colour;Condition
Örn;rare;2,50;Zoe Adams;trade;Green;Lightly Played
Zebra;common;0,10;Young, Al;trade;White;Damaged
Apa;mythic;12,00;Ann Dyke;keep;Red;Near Mint
Älg;uncommon;1,75;Bo Marsh;trade;Blue;Heavily Played
Orm;common;;Al Marsh;;Black;Moderately Played'";

/// The values in the first `columns` sort columns of each card, in the order that `command` leaves them.
fn finished(command: &str, options: &str, columns: usize) -> Value {
    let file = json(&format!("{command} {BOX} {options}"));
    let ranks = file["ranks"].as_array().unwrap().iter().map(Value::as_u64);
    let mut cards: Vec<_> = ranks.zip(file["cards"].as_array().unwrap()).collect();
    cards.sort_by_key(|&(rank, _)| rank);
    let values = |label: &Value| {
        let values: Vec<&str> = label.as_str().unwrap().split(" · ").take(columns).collect();
        if columns == 1 { json!(values[0]) } else { json!(values) }
    };
    cards.into_iter().map(|(_, label)| values(label)).collect()
}

#[track_caller]
fn assert_all_agree(options: &str, wanted: &Value) {
    let columns = wanted[0].as_array().map_or(1, Vec::len);
    for command in ["sort", "sort --any-order", "split --hand 1", "split --mixed", "inspect"] {
        assert_eq!(&finished(command, options, columns), wanted, "{command} {options}");
    }
    assert_order(&format!("{BOX} {options}"), wanted);
}

#[test]
fn alphabets_and_surnames_need_no_list() {
    for (options, wanted) in [
        ("--by name", json!(["Älg", "Apa", "Orm", "Örn", "Zebra"])),
        ("--by name --locale sv", json!(["Apa", "Orm", "Zebra", "Älg", "Örn"])),
        ("--by name:desc --locale sv", json!(["Örn", "Älg", "Zebra", "Orm", "Apa"])),
        (
            "--by owner:surname",
            json!(["Zoe Adams", "Ann Dyke", "Al Marsh", "Bo Marsh", "Young, Al"]),
        ),
        ("--by rarity:text", json!(["common", "common", "mythic", "rare", "uncommon"])),
        ("--by rarity:magic", json!(["common", "common", "uncommon", "rare", "mythic"])),
    ] {
        assert_all_agree(options, &wanted);
        assert_order(options, &wanted);
    }
}

#[test]
fn rarity_colour_and_condition_have_their_usual_order() {
    let wear = ["Near Mint", "Lightly Played", "Moderately Played", "Heavily Played", "Damaged"];
    for (options, wanted) in [
        ("--by rarity", json!(["common", "common", "uncommon", "rare", "mythic"])),
        ("--by B:desc", json!(["mythic", "rare", "uncommon", "common", "common"])),
        ("--by colour", json!(["White", "Blue", "Black", "Red", "Green"])),
        ("--by colour:text", json!(["Black", "Blue", "Green", "Red", "White"])),
        ("--by condition", json!(wear)),
    ] {
        assert_all_agree(options, &wanted);
    }
}

#[test]
fn rules_keep_the_rows_that_fit() {
    for (rules, wanted) in [
        ("--where binder=trade", json!(["Älg", "Örn", "Zebra"])),
        ("--where 'binder!=trade'", json!(["Apa", "Orm"])),
        ("--where binder=KEEP,trade --where 'price>=1.75'", json!(["Älg", "Apa", "Örn"])),
        ("--where 'price<2'", json!(["Älg", "Zebra"])),
        ("--where 'rarity>uncommon'", json!(["Apa", "Örn"])),
        ("--where 'name>Z' --locale sv", json!(["Zebra", "Älg", "Örn"])),
        ("--where 'owner:surname<M'", json!(["Apa", "Örn"])),
    ] {
        assert_all_agree(&format!("--by name {rules}"), &wanted);
    }
}

#[test]
fn the_input_options_combine() {
    assert_all_agree(
        "--read-as spreadsheet --separator ';' --header 1 --rows 2-3,5- --no-count --locale sv \
         --where 'rarity<mythic' --where 'name!=orm' --order binder=trade \
         --by binder,B:desc,owner:surname",
        &json!([
            ["trade", "rare", "Zoe Adams"],
            ["trade", "uncommon", "Bo Marsh"],
            ["trade", "common", "Young, Al"],
        ]),
    );
}

#[test]
fn a_splits_labels_follow_the_order() {
    let labels = |options: &str| -> Value {
        let split = json(&format!("split {BOX} {options} --hand 1"));
        let piles = split["steps"][0]["piles"].as_array().unwrap();
        piles.iter().map(|pile| pile["label"].clone()).collect()
    };
    assert_eq!(labels("--by rarity"), json!(["common", "uncommon", "rare", "mythic"]));
    assert_eq!(
        labels("--by name --locale sv"),
        json!(["before O", "O to before Z", "Z to before Ä", "Ä to before Ö", "Ö onward"])
    );
    let by_surname = output(&format!("split {BOX} --by owner:surname --hand 1"));
    assert!(by_surname.contains("Owner (surname first)"), "{by_surname}");
}

#[test]
fn a_machine_rejects_a_card_that_the_rules_left_off_its_list() {
    let line = format!("machine {BOX} --by name --where binder=trade");
    let Run { out, err, .. } = run_with(&line, r#"{"card": "Apa"}"#);
    assert!(out.ends_with("{\"pile\": 0}\n") && err.contains("not on the list"), "{out}{err}");
}
