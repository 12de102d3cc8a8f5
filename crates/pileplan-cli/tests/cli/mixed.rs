//! Mixed steps, and what a split says of its time.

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
fn steps_are_mixed_unless_that_is_turned_off() {
    assert_eq!(json(BOX), json(&format!("{BOX} --mixed")));
    assert!(dealt(BOX) < dealt(&format!("{BOX} --no-mixed")));
    assert!(!output(&format!("{BOX} --no-mixed --format json")).contains("within"));
    assert_eq!(run(&format!("{BOX} --mixed --no-mixed")).code, 2);
}

#[test]
fn each_table_and_hand_takes_the_time_that_it_promised() {
    for line in [BOX, "split 1000"] {
        let err = run(line).err;
        let mut offers = Vec::new();
        for note in err.lines() {
            if let Some((piles, rest)) = note.split_once(" piles  #") {
                let time = rest.trim_start_matches(['#', ' ']).split(" (").next().unwrap();
                offers.push((format!("--piles {piles}"), time));
            } else if let Some((_, rest)) = note.split_once("in the hand it would take ") {
                let (time, option) = rest.split_once(". For that, use ").unwrap();
                offers.push((option.trim_end_matches('.').to_owned(), time));
            }
        }
        assert!(offers.len() >= 4, "{err}");
        // The box still gains from the largest table.
        assert_eq!(err.contains("more piles hardly help"), line != BOX, "{err}");
        for (option, time) in offers {
            let text = output(&format!("{line} {option}"));
            assert!(text.contains(&format!("Allow {time};")), "{line} {option}: {time}");
        }
    }
    assert!(!run(&format!("{BOX} --hand 1")).err.contains(" piles  #"));
}

#[test]
fn piles_that_are_all_alike_take_no_arranging() {
    let table = "Name,Foil,Quantity\nElf,foil,900\nElf,normal,900\n";
    let text = run_with("split --by foil", table).out;
    assert!(text.contains("Allow about 1 h;") && !text.contains("arrange it"), "{text}");
}

#[test]
fn more_piles_than_sets_still_spread_the_large_sets() {
    let rows = (0..140).flat_map(|set| {
        let cards = if set % 10 == 0 { 150 } else { 4 };
        (1..=cards).map(move |number| format!("S{set:03}X,{number}\n"))
    });
    let table = format!("Set,Number\n{}", rows.collect::<String>());
    let dealt = |piles| {
        let file =
            run_with(&format!("split --by set,number --format json --piles {piles}"), &table);
        serde_json::from_str::<Value>(&file.out).unwrap()["dealt"].as_u64().unwrap()
    };
    assert!(dealt(200) < dealt(100));
}
