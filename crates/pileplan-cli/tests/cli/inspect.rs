//! `pileplan inspect` shows how a list is read, and gives the options that repeat that reading.

use std::fs;

use serde_json::{Value, json};

use crate::{Run, json, output, quoted, run, run_with};

const STOCK: &str = "My cards\nName,Qty\nElf,2\n\nAsh,1\nOak,0\nTotal,3";

#[test]
fn the_text_has_the_rows_those_left_out_and_the_options() {
    let Run { code, out, err } = run_with("inspect --by name", STOCK);
    let expected = r#"standard input: 3 cards in 2 rows, quantity from "Qty", by "Name" (text), with 3 rows left out.

  row 3: 2 × Elf
  row 5: Ash

Left out:
  row 1, as a title, label or comment: My cards
  row 6, with a quantity of 0: Oak
  row 7, as a total: Total

To read it this way again:
  --read-as spreadsheet --separator , --header 2 --rows 3-6,8- --count Qty --by Name:text
"#;
    assert_eq!((code, out.as_str(), err.as_str()), (0, expected, ""));
}

#[test]
fn a_long_deck_shows_only_its_ends() {
    let shown = output("inspect 1-1000");
    assert!(shown.contains("  card 5: 5\n  and 990 cards between\n  card 996: 996\n"), "{shown}");
    assert!(!output("inspect 1-10").contains("between"));
}

#[test]
fn the_json_has_the_ranks_the_rows_and_no_question() {
    let found = json(&format!("inspect --cards {} --by name", quoted([STOCK])));
    assert_eq!(found["questions"], json!([]));
    assert_eq!(found["cards"], json!(["Elf", "Elf", "Ash"]));
    assert_eq!(found["ranks"], json!([2, 2, 1]));
    assert_eq!(found["first"][0], json!({"row": 3, "copies": 2, "card": "Elf"}));
    let left_out = found["left_out"].as_array().unwrap().iter();
    let left_out: Value = left_out.map(|row| json!([row["row"], row["text"]])).collect();
    assert_eq!(left_out, json!([[1, "My cards"], [6, "Oak"], [7, "Total"]]));
}

#[test]
fn its_options_alone_give_the_same_deck_to_every_command() {
    let folder = tempfile::tempdir().unwrap();
    let sets = folder.path().join("sets.txt");
    fs::write(&sets, "Ore, the Deep\nAsh\n").unwrap();
    let order_in_a_file =
        format!("--by set --order {}", quoted([format!("set=@{}", sets.display())]));
    let typed = |list: &str| format!("--cards {}", quoted([list]));
    let collection = || "../../examples/collection.csv".to_owned();
    for (deck, options) in [
        (collection(), "--by rarity,name"),
        (collection(), "--by set:desc,number --order set=TDE,ORE,DSK --no-count"),
        (collection(), "--by A --locale sv --where 'price>=0.5' --where 'set!=ORE' --as-listed"),
        (collection(), "--by rarity:text,price:desc --rows 3-9,12 --where 'rarity<mythic'"),
        ("../../examples/routine.txt".to_owned(), ""),
        ("new-deck".to_owned(), "--to mnemonica"),
        ("12-1".to_owned(), ""),
        (typed("3 1 2"), "--to-cards '2 1 3'"),
        (typed("2 3 1"), "--positions"),
        (typed("-2 -5 1"), "--to-cards '-5 1 -2'"),
        (typed("364152"), ""),
        (typed("Elf, Great Oak, Ash"), ""),
        (typed("4x Shock\n2x Opt\n\nSideboard\n1x Fog"), ""),
        (typed(STOCK), "--by name"),
        (typed("Name\tQty\nElf\t2\nAsh\t\nOak\t1"), "--by name --blank-count 3"),
        (
            typed("b:Zoe Adams\na:Al Young\nc:Bo Marsh"),
            "--separator : --header none --by B:surname",
        ),
        (typed("-n,It's $5\nb,x\na,y"), "--header 1 --by A,B"),
        (typed("Name;Set\nElf;Ash\nOak;Ore, the Deep"), &order_in_a_file),
    ] {
        let found = json(&format!("inspect {deck} {options}"));
        let args =
            quoted(found["args"].as_array().unwrap().iter().map(|arg| arg.as_str().unwrap()));
        let plan = json(&format!("sort {deck} {options} --as-listed"));
        for command in ["inspect", "split", "sort --as-listed"] {
            let again = json(&format!("{command} {deck} {args}"));
            assert_eq!(again["ranks"], plan["ranks"], "{command} {deck} {args}");
            assert_eq!(again["cards"], plan["cards"], "{command} {deck} {args}");
        }
        assert_eq!(found["ranks"], plan["ranks"], "{deck} {options}");
        assert_eq!(json(&format!("inspect {deck} {args}"))["args"], found["args"], "{deck}");

        let text = output(&format!("inspect {deck} {options}"));
        let (_, printed) = text.split_once("To read it this way again:\n").unwrap();
        assert_eq!(json!(shlex::split(printed).unwrap()), found["args"], "{deck} {options}");
    }
}

#[test]
fn a_wanted_order_alone_is_inspected() {
    assert_eq!(json("inspect --to mnemonica")["cards"][0], "4C");
}

#[test]
fn bad_input_is_an_error_in_either_form() {
    for format in ["text", "json"] {
        let Run { code, out, err } = run(&format!("inspect --format {format}"));
        assert!(code == 2 && out.is_empty() && err.contains("holds no cards"), "{err}");
    }
}

#[test]
fn names_cannot_steer_a_terminal() {
    let list = "Title \u{1b}[2J\nName\u{9b},Qty\nElf\u{1b}[2J\u{202e},2\nOak\u{1b},0\nAsh,1";
    for format in ["text", "json"] {
        let Run { code, out, err } = run_with(&format!("inspect --by A --format {format}"), list);
        assert!(code == 0 && out.contains("Elf"), "{err}");
        assert!(!out.contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{out:?}");
    }
}
