//! Version 1 plan files, proofs and journals, which every later release must open. Never edit or
//! regenerate them.

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{json, output, script};

#[test]
fn version_1_plans_open_whole() {
    let paths: Vec<_> =
        fs::read_dir("tests/plans/v1").unwrap().map(|entry| entry.unwrap().path()).collect();
    assert_eq!(paths.len(), 8);
    for path in paths {
        let stored: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        let path = format!("tests/plans/v1/{}", path.file_name().unwrap().display());
        if stored["status"] != "planned" {
            assert!(crate::run(&format!("check {path}")).err.contains("holds no plan"));
            continue;
        }
        assert!(output(&format!("check {path}")).starts_with("The plan works"));
        let shown = json(&format!("show {path}"));
        for (field, value) in stored.as_object().unwrap() {
            assert_eq!(&shown[field], value, "{path}: {field}");
        }
        for format in ["text", "csv", "tableau", "svg", "html"] {
            assert!(!output(&format!("show {path} --format {format}")).is_empty());
        }
    }
}

/// Progress can be saved part way through a rescue, which is planned anew whenever the file is opened.
#[test]
fn the_chart_that_finishes_a_plan_with_a_height_stays_the_same() {
    let path = "tests/plans/v1-height/ties.json";
    assert_eq!(json(&format!("show {path}"))["max_height"], 4);
    let page = output(&format!("show {path} --format html"));
    assert!(
        page.contains("\"moves\":[3,4,1,4,2,2,1]") && page.contains("\"moves\":[1,2,2,3,3,4,4]")
    );
}

#[test]
fn a_file_that_carries_progress_and_a_name_opens_as_it_would_without() {
    let readable =
        r#"{"format": "pileplan-progress/1", "round": 1, "dealt": 2, "at": 1700000000000}"#;
    for path in ["tests/plans/v1/sort.json", "tests/plans/split-v1/full.json"] {
        let file = fs::read_to_string(path).unwrap();
        let later = r#"{"format": "pileplan-progress/2"}"#;
        for (progress, name) in [(readable, r#""Period 2""#), (later, "null"), ("7", "7")] {
            let added = format!(r#"{{"progress": {progress}, "name": {name},"#);
            let carrier = file.replacen('{', &added, 1);
            for command in ["check", "show", "show --format csv"] {
                let opened = crate::run_with(&format!("{command} -"), &carrier);
                assert_eq!(opened.out, output(&format!("{command} {path}")), "{}", opened.err);
            }
        }
    }
}

#[test]
fn version_1_proofs_still_hold() {
    for name in ["impossible", "optimal-ties"] {
        let verdict = output(&format!("check tests/plans/proof-v1/{name}.json"));
        assert!(verdict.starts_with("The proof holds"));
    }
}

#[test]
fn saved_progress_still_finds_its_plan() {
    for (name, id) in [
        ("sort", "ba7860fdd79d1bd21ababf9824a4e53b"),
        ("any-order", "7d12f6e5e97bf2dc0fb0a115b16c3358"),
        ("any-order-keys", "0fd8d508678b537b6a7f18e4fb60b247"),
        ("shuffle", "2af71cfafa965d431e7149515291384c"),
        ("ties-table", "c803bc0a2ebb5627aaf2db3bb9555cd4"),
        ("no-rounds", "276fe2f2448ecd35c92b7112547ce664"),
    ] {
        let page = output(&format!("show tests/plans/v1/{name}.json --format html"));
        assert!(page.contains(&format!("\"id\":\"{id}\"")), "{name}");
    }
}

#[test]
fn hands_and_shuffles_with_no_count_open_whole_and_find_their_progress() {
    for (name, id) in [
        ("hands", "08b5991f65d94e24535cfef4bf361d9b"),
        ("up-to", "bdd4d7a4d1171b940b57c771d50c6381"),
    ] {
        let path = format!("tests/plans/v1-shuffles/{name}.json");
        let stored: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        let shown = json(&format!("show {path}"));
        for (field, value) in stored.as_object().unwrap() {
            assert_eq!(&shown[field], value, "{path}: {field}");
        }
        assert_eq!(script(&format!("show {path}"))["id"], id, "{path}");
    }
}

#[test]
fn a_plan_that_the_app_saved_with_its_place_opens_whole() {
    let path = "tests/plans/v1-place/stack.json";
    let stored: Value = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
    let shown = json(&format!("show {path}"));
    for (field, value) in stored.as_object().unwrap() {
        // `show` does not pass the place on.
        assert_eq!(shown.get(field), (field != "progress").then_some(value), "{field}");
    }
}

/// A machine's feed and stacks.
#[derive(Default)]
struct Bins {
    /// The top card is first.
    feed: Vec<Value>,
    /// By their numbers. The top card is first.
    piles: BTreeMap<u64, Vec<Value>>,
}

impl Bins {
    /// As they were when this journal stopped.
    fn after(journal: &str) -> Self {
        let mut bins = Self::default();
        for line in journal.lines().skip(1) {
            let line: Value = serde_json::from_str(line).unwrap();
            if line["end"] == true {
                bins.pick_up();
                continue;
            }
            // Only the journal knows the feed of the first pass.
            if !bins.feed.is_empty() {
                assert_eq!(bins.feed.remove(0), line["card"]);
            }
            bins.put(line["card"].clone(), &line);
        }
        bins
    }

    fn put(&mut self, card: Value, answer: &Value) {
        let pile = answer["pile"].as_u64().filter(|&pile| pile > 0);
        let pile = pile.unwrap_or_else(|| panic!("{card} got {answer}"));
        self.piles.entry(pile).or_default().insert(0, card);
    }

    fn pick_up(&mut self) {
        self.feed = std::mem::take(&mut self.piles).into_values().flatten().collect();
    }
}

/// Goes on from a copy of a journal that stopped in pass 2, for the finished deck.
fn finish(name: &str, options: &str) -> Vec<Value> {
    let stored = fs::read_to_string(format!("tests/plans/journal-v1/{name}.jsonl")).unwrap();
    let mut bins = Bins::after(&stored);
    let folder = tempfile::tempdir().unwrap();
    let journal = folder.path().join("journal");
    fs::write(&journal, stored).unwrap();

    let mut child = Command::new(env!("CARGO_BIN_EXE_pileplan"))
        .args(shlex::split(&format!("machine {options} --journal")).unwrap())
        .arg(journal)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut answers = lines.map(|line| serde_json::from_str::<Value>(&line.unwrap()).unwrap());
    let place = answers.next().expect("the journal was refused");
    let dealt: usize = bins.piles.values().map(Vec::len).sum();
    assert_eq!((&place["pass"], &place["dealt"]), (&json!(2), &json!(dealt)));

    let mut ask = |line: Value| {
        writeln!(input, "{line}").unwrap();
        answers.next().unwrap()
    };
    let end = loop {
        for card in std::mem::take(&mut bins.feed) {
            let answer = ask(json!({"card": card}));
            bins.put(card, &answer);
        }
        let end = ask(json!({"end": true}));
        bins.pick_up();
        if end.get("pass").is_none() {
            break end;
        }
    };
    assert_eq!(end["done"], true, "{end}");
    assert!(child.wait().unwrap().success());
    bins.feed
}

/// The cards of `examples/collection.csv` and their copies, by rarity from A to Z and then by name.
const ALPHABETICAL: [(&str, &str, usize); 14] = [
    ("common", "Amber Golem", 3),
    ("common", "Cinder Wisp", 4),
    ("common", "Fen Stalker", 2),
    ("common", "Iron Moth", 4),
    ("common", "Kelp Warden", 3),
    ("mythic", "Brine, the Unsleeping", 1),
    ("mythic", "Glass Heron", 1),
    ("rare", "Ashen Herald", 1),
    ("rare", "Élan Vital", 1),
    ("rare", "Hollow Crown", 1),
    ("rare", "Night Ferry", 1),
    ("uncommon", "Drowned Bell", 2),
    ("uncommon", "Lantern Fox", 2),
    ("uncommon", "Marsh Light // Marsh Dark", 1),
];

#[test]
fn a_journal_with_a_list_ends_with_rarities_in_the_order_that_it_began_with() {
    let copies = ALPHABETICAL.map(|(rarity, name, copies)| vec![json!([rarity, name]); copies]);
    let options = "../../examples/collection.csv --by rarity,name --piles 2";
    assert_eq!(finish("rarity-list", options), copies.concat());
}

#[test]
fn a_journal_with_no_list_ends_with_rarities_in_the_order_that_it_began_with() {
    let one_of_each = ALPHABETICAL.map(|(rarity, name, _)| json!([rarity, name]));
    assert_eq!(finish("rarity-no-list", "--by rarity,name --piles 2"), one_of_each);
}
