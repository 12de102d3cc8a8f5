//! Fair hands in one round.

use serde_json::{Value, json};

use crate::{json, output, run, run_with, script, script_in};

const CUBE: &str = "shuffle 540 --hands 24x15 --rest-unused --seed 1";
const LEFT_OVER: &str = "Put pile 25 away: it is not shuffled.";
const WITHIN: &str = "the order inside it is not shuffled";

/// The pile numbers in printed instructions, from lines such as `1-20:   3 1 1 2 4`.
fn printed_moves(instructions: &str) -> Vec<usize> {
    let lines = instructions.lines().filter_map(|line| line.split_once(":   "));
    lines
        .flat_map(|(_, piles)| piles.split_whitespace())
        .map(|pile| pile.parse().unwrap())
        .collect()
}

#[test]
fn the_printed_moves_make_the_hands() {
    for (line, heights) in [
        ("shuffle 52 --hands 4x13", vec![13; 4]),
        ("shuffle 32 --hands 3x10,2", vec![10, 10, 10, 2]),
        ("shuffle 40 --hands ' 2 × 5, 1X7 ' --rest-unused", vec![5, 5, 7, 23]),
        (CUBE, [vec![15; 24], vec![180]].concat()),
    ] {
        let mut piles = vec![0; heights.len()];
        for pile in printed_moves(&output(line)) {
            piles[pile - 1] += 1;
        }
        assert_eq!(piles, heights, "{line}");
    }
}

#[test]
fn the_simulator_deals_the_hands_that_are_revealed() {
    let text = output("shuffle 12 --hands 2x4 --rest-unused --seed 3 --reveal");
    let deal: Vec<String> = printed_moves(&text).iter().map(usize::to_string).collect();
    let cards = "1 2 3 4 5 6 7 8 9 10 11 12";
    let simulated =
        output(&format!("simulate --cards '{cards}' --table s3 --deal '{}'", deal.join(" ")));
    let piles = text.split("top first:\n").skip(1).map(|rest| rest.lines().next().unwrap());
    let piles: Vec<Vec<&str>> = piles.map(|pile| pile.trim().split(", ").collect()).collect();
    assert_eq!(piles.iter().map(Vec::len).collect::<Vec<_>>(), [4, 4, 4]);
    assert_eq!(piles.concat().join(" "), simulated.trim());
}

#[test]
fn every_form_says_what_is_not_shuffled_and_none_merges_the_hands() {
    for format in ["text", "tableau", "svg", "json", "csv"] {
        let answer = run(&format!("{CUBE} --format {format}"));
        let is_for_machines = matches!(format, "json" | "csv");
        let words = if is_for_machines { &answer.err } else { &answer.out };
        assert_eq!(answer.code, 0, "{format}");
        assert!(words.contains(WITHIN), "{format}");
        assert_eq!(words.contains(LEFT_OVER), format == "text", "{format}");
        assert!(!answer.out.contains("Pick up"), "{format}");
    }
    let bridge = output("shuffle 52 --hands 4x13");
    assert!(bridge.contains(WITHIN) && !bridge.contains("away"));
}

#[test]
fn cards_are_left_over_only_if_nobody_uses_them() {
    let refusal = run("shuffle 24 --hands 4x5");
    assert_eq!((refusal.code, refusal.out.as_str()), (2, ""));
    for words in ["leave 4 cards over", "not shuffled", "use --rest-unused", "4x5,1", "whole deck"]
    {
        assert!(refusal.err.contains(words), "{}", refusal.err);
    }
    assert_eq!(json("shuffle 24 --hands 4x5,1 --rest-unused")["hands"], json!([5, 5, 5, 5, 1]));
    assert_eq!(run("shuffle 52 --hands 4x13 --rest-unused").code, 0);

    let alone = run("shuffle 24 --rest-unused");
    assert!(alone.code == 2 && alone.err.starts_with("error: --rest-unused: "), "{}", alone.err);
}

#[test]
fn the_guide_deals_once_and_leaves_the_piles_apart() {
    let guide = script(CUBE);
    assert_eq!(guide["headline"], "Deal 24 hands of 15 from 540 cards in 1 round on 25 piles.");
    assert_eq!(guide["hands"], json!(vec![15; 24]));
    assert_eq!(guide["names"], json!([]));
    assert!(guide["fairness"].is_object());
    let [deal, end] = &guide["screens"].as_array().unwrap()[..] else { panic!("{guide}") };
    assert_eq!(deal["moves"], json(CUBE)["rounds"][0]["deal"]);
    assert_eq!(end["action"], "end");
    assert_eq!(end["piles"][23], json!({"height": 15}));
    assert_eq!(end["piles"][24], json!({"label": "left over", "height": 180}));
    assert!(end["steps"].to_string().contains(LEFT_OVER));
}

#[test]
fn a_saved_deal_reopens_as_hands() {
    let file = output(&format!("{CUBE} --format json"));
    for format in ["text", "json", "csv", "tableau", "svg", "html"] {
        let shown = run_with(&format!("show - --format {format}"), &file).out;
        assert_eq!(shown, output(&format!("{CUBE} --format {format}")), "{format}");
    }
    let verdict = run_with("check -", &file).out;
    assert!(verdict.starts_with("The plan works: 24 hands of 15 from 540 cards after 1 round."));
}

#[test]
fn the_same_moves_keep_their_progress_apart_by_what_they_are_for() {
    let mut file = json("shuffle 9 --hands 3x3 --seed 1");
    let mut ids = Vec::new();
    for hands in [json!([3, 3, 3]), json!([3, 3]), Value::Null] {
        file["hands"] = hands;
        let page = run_with("show - --format html", &file.to_string()).out;
        let id = script_in(&page)["id"].take();
        assert!(!ids.contains(&id));
        ids.push(id);
    }
}

#[test]
fn a_file_whose_hands_are_not_its_piles_is_refused() {
    let good = json("shuffle 9 --hands 2x3 --rest-unused --seed 1");
    let round = &good["rounds"][0];
    for (field, value, words) in [
        ("hands", json!([3, 4]), "hands must list"),
        ("hands", json!([3]), "hands must list"),
        ("hands", json!([]), "hands must list"),
        ("hands", json!([3, 3, 3, 3]), "hands must list"),
        ("rounds", json!([]), "hands must list"),
        ("rounds", json!([round, round]), "hands must list"),
        ("rounds", json!([{"piles": "sqs", "deal": round["deal"]}]), "hands must list"),
        ("rounds", json!([{"piles": "sss", "chart": round["deal"]}]), "hands must list"),
        ("up_to", json!(true), "up_to is only for"),
    ] {
        let mut file = good.clone();
        file[field] = value;
        let refusal = run_with("show -", &file.to_string());
        assert!(refusal.code == 2 && refusal.err.contains(words), "{file}: {}", refusal.err);
    }
    let mut misdealt = good;
    misdealt["ranks"].as_array_mut().unwrap().sort_by_key(Value::as_u64);
    assert_eq!(run_with("check -", &misdealt.to_string()).code, 1);
}

#[test]
fn bad_hands_are_errors_that_name_the_cause() {
    for (options, words) in [
        ("''", "\"\" is not a size of hand. Write 4x13"),
        ("four", "\"four\" is not a size"),
        ("4x", "\"4x\" is not a size"),
        ("3x10,0", "\"0\" is not a size"),
        ("0x5", "\"0x5\" is not a size"),
        ("2x2x2", "\"2x2x2\" is not a size"),
        ("'13 13'", "\"13 13\" is not a size"),
        ("5x13", "the hands take 65 cards, but the deck has 52"),
        ("9999999999x9999999999,1", "past the limit"),
        ("4x13 --piles 4 --kind queue", "Leave out --piles and --kind."),
        ("4x13 --rounds 1 --even", "Leave out --rounds and --even."),
        ("4x13 --table s4", "Leave out --table."),
        ("4x13 --max-height 13", "Leave out --max-height."),
        ("4x13 --max-stacks 4", "Leave out --max-stacks."),
        ("4x13 --up-to", "the exact number of cards. Leave out --up-to."),
        ("4x13 --proof unwritten.json", "nothing to prove"),
    ] {
        let refusal = run(&format!("shuffle 52 --hands {options}"));
        assert_eq!((refusal.code, refusal.out.as_str()), (2, ""), "{options}");
        assert!(refusal.err.starts_with("error: --hands: "), "{options}: {}", refusal.err);
        assert!(refusal.err.contains(words), "{options}: {}", refusal.err);
    }
}
