//! `split --mixed`, and the notes on what would be quicker.

use std::fs;

use serde_json::Value;

use crate::{json, output, run, run_with};

const BOX: &str = "split ../../examples/box.csv --by set,number";
/// Never edit or regenerate it.
const STORED: &str = "tests/plans/split-v1-mixed/parts.json";

fn dealt(line: &str) -> u64 {
    json(line)["dealt"].as_u64().unwrap()
}

/// The label and own column of each pile of the first step that has a column of its own.
fn parts(options: &str, table: &str) -> Vec<String> {
    let run = run_with(&format!("split --mixed --format json {options}"), table);
    let file: Value = serde_json::from_str(&run.out).expect(&run.err);
    let piles = file["steps"][0]["piles"].as_array().unwrap().iter();
    let part =
        |pile: &Value| Some(format!("{} ({})", pile["label"].as_str()?, pile["column"].as_str()?));
    piles.filter_map(part).collect()
}

#[test]
fn a_part_is_labelled_with_its_value_and_its_range() {
    let table = |value: &str| format!("Set,Number\n{value},7\n{value},160\nAER,3\n");
    let by_number = |value| parts("--by set,number --hand 1", &table(value));
    assert_eq!(by_number("NEO"), ["NEO up to 99 (Number)", "NEO 100 and up (Number)"]);
    assert_eq!(by_number("Magic 2011")[0], "Magic 2011 · up to 99 (Number)");
    assert_eq!(by_number("M19")[0], "M19 · up to 99 (Number)");
    assert_eq!(by_number("")[1], "blank 100 and up (Number)");
    assert_eq!(
        parts("--by set,number:desc --hand 1", &table("NEO")),
        ["NEO 100 and up (Number)", "NEO up to 99 (Number)"]
    );
}

#[test]
fn a_part_goes_by_the_first_column_in_which_its_cards_differ() {
    let table = "Set,Foil,Number\nNEO,no,7\nNEO,no,160\nAER,no,3\n";
    assert_eq!(parts("--by set,foil,number --hand 1", table)[0], "NEO up to 99 (Number)");
}

#[test]
fn a_stored_mixed_split_opens_whole_and_tells_a_machine_both_columns() {
    let stored: Value = serde_json::from_slice(&fs::read(STORED).unwrap()).unwrap();
    assert_eq!(json(&format!("show {STORED}")), stored);
    assert!(output(&format!("check {STORED}")).starts_with("The split works"));
    assert!(output(&format!("show {STORED}")).contains("by Set, then Number"));
    assert_eq!(
        output(&format!("show {STORED} --format csv")),
        "step,pile,column,label,first,last,first_value,last_value,cards,next_step,\
         within_column,within_value\n\
         1,1,Set,up to A,1,1,AER,AER,1,,,\n\
         1,2,Number,NEO up to 149,2,3,7,149,2,,Set,NEO\n\
         1,3,Number,NEO 150 and up,4,5,160,201,2,,Set,NEO\n\
         1,4,Set,O onward,6,6,ZNR,ZNR,1,,,\n"
    );
}

#[test]
fn the_default_mixes_nothing_and_says_just_what_mixing_would_save() {
    assert!(!output(&format!("{BOX} --format json")).contains("within"));
    let saved = dealt(BOX) - dealt(&format!("{BOX} --mixed"));
    let offer = format!("would save {saved} moves. For that, use --mixed.");
    assert!(saved > 0 && run(BOX).err.contains(&offer));
    for line in [format!("{BOX} --mixed"), "split 792".to_owned()] {
        assert!(!run(&line).err.contains("--mixed"), "{line}");
    }
}

#[test]
fn each_offer_takes_the_time_that_it_promised() {
    let mut offers = 0;
    for line in [BOX.to_owned(), format!("{BOX} --mixed"), "split 3000".to_owned()] {
        let first = run(&line);
        for offer in first.err.lines().filter_map(|note| note.split_once(" it would take ")) {
            let (then, rest) = offer.1.split_once(" instead of ").unwrap();
            let (now, option) = rest.split_once(". For that, use ").unwrap();
            assert!(first.out.contains(&format!("Allow {now};")), "{line}: {now}");
            let changed = format!("{line} {}", option.trim_end_matches('.'));
            assert!(output(&changed).contains(&format!("Allow {then};")), "{changed}: {then}");
            offers += 1;
        }
    }
    assert!(offers >= 3);
    assert!(!run(&format!("{BOX} --hand 1")).err.contains("it would take"));
}
