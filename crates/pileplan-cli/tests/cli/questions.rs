//! A doubt about the input is a question, and each answer is a list of options.
//! `tests/system/test_asking.py` answers them in a terminal.

use serde_json::{Value, json};

use crate::{Run, json, quoted, run, run_with};

const CHEQUES: &str = "Payee,Amount\nAnn,50\nBo,120\nCy,25";
const COLLECTION: &str = "../../examples/collection.csv";

/// The options at the end of each answer that a failed command printed.
fn printed_answers(err: &str) -> Vec<&str> {
    let answers = err.lines().filter(|line| line.starts_with("  "));
    answers.map(|line| &line[line.find("(--").unwrap() + 1..line.len() - 1]).collect()
}

#[test]
fn every_command_that_reads_a_deck_asks_and_exits_2() {
    let question = r#"error: --cards: Is "Amount" a number of cards?
  No: 3 cards (--no-count)
  Yes: 195 cards (--count Amount)
"#;
    for command in [
        "sort",
        "sort --as-listed --format json",
        "sort --any-order",
        "split",
        "inspect",
        "analyze",
        "simulate --table s2 --deal '1 2 1'",
        "cnf --table c2,c2",
        "cases --table c2,c2 --into 2",
        "machine",
    ] {
        let Run { code, out, err } = run(&format!("{command} --cards '{CHEQUES}' --by payee"));
        assert_eq!((code, out.as_str(), err.as_str()), (2, "", question), "{command}");
    }
}

#[test]
fn inspect_gives_a_question_as_data_and_no_deck() {
    let Run { code, out, .. } = run_with("inspect --by payee --format json", CHEQUES);
    let found: Value = serde_json::from_str(&out).unwrap();
    let questions = json!([{"text": "Is \"Amount\" a number of cards?", "answers": [
        {"label": "No: 3 cards", "args": ["--no-count"]},
        {"label": "Yes: 195 cards", "args": ["--count", "Amount"]},
    ]}]);
    assert_eq!((code, &found["questions"]), (2, &questions));
    assert_eq!((found.get("ranks"), found.get("args")), (None, None));
}

#[test]
fn a_question_writes_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = quoted([folder.path().join("out").display().to_string()]);
    for line in [format!("split -o {path}"), format!("machine --journal {path}")] {
        assert_eq!(run(&format!("{line} --cards '{CHEQUES}' --by payee")).code, 2);
        assert_eq!(folder.path().read_dir().unwrap().count(), 0, "{line}");
    }
}

/// The ranks at the end of every way of answering. Each answer must be printed as it is in the JSON.
fn outcomes(list: &str, options: &str, questions_left: usize) -> Vec<Value> {
    let Run { code, out, err } = run_with(&format!("inspect {options} --format json"), list);
    let found: Value = serde_json::from_str(&out).expect(&err);
    if code == 0 {
        return vec![found["ranks"].clone()];
    }
    assert!(questions_left > 0, "{options}: {err}");
    let asked = run_with(&format!("split {options}"), list).err;
    let printed = printed_answers(&asked);
    let answers = found["questions"][0]["answers"].as_array().unwrap();
    assert_eq!(answers.len(), printed.len(), "{asked}");
    let mut all = Vec::new();
    for (answer, args) in answers.iter().zip(printed) {
        assert_eq!(json!(shlex::split(args).unwrap()), answer["args"], "{asked}");
        let ends = outcomes(list, &format!("{options} {args}"), questions_left - 1);
        let size = format!(": {} card", ends[0].as_array().unwrap().len());
        assert!(answer["label"].as_str().unwrap().contains(&size), "{answer}: {}", ends[0]);
        all.extend(ends);
    }
    all
}

#[test]
fn each_answer_replays_and_gives_the_cards_that_it_says() {
    for (list, options, wanted) in [
        ("Name,nb\nElf,2\nAsh,1", "--by name", json!([[2, 1], [2, 2, 1]])),
        ("Name,Qty\nElf,2\nAsh,\nOak,1", "--by name", json!([[1, 1, 2], [2, 2, 1, 3]])),
        ("Name,Qty\nElf,2\nAsh,1\nTotal,2", "--by name", json!([[2, 2, 1], [2, 2, 1, 3, 3]])),
        ("Name,Day\nElf,01/02/2024\nAsh,03/01/2024", "--by day", json!([[1, 2], [2, 1]])),
        ("Name,Set code\nElf,A\nAsh,B", "--by nme", json!([[1, 2], [2, 1]])),
        ("Name,Set code\nElf,A\nAsh,B", "--by name --by nme:desc", json!([[1, 2], [2, 1]])),
        ("8C-KH-3C-7C", "", json!([[1], [3, 4, 1, 2]])),
        ("1,000 200 30", "", json!([[1, 3, 2], [2, 1, 4, 3], [3, 2, 1]])),
        ("5 3-4 1-2", "", json!([[3, 2, 1], [5, 3, 4, 1, 2]])),
        (
            "Name;Price\nElf;1,500\nAsh;2,250\nOak;3",
            "--by name --where 'price>2'",
            json!([[1, 2], [2, 1, 3]]),
        ),
        (
            "Day,nb\n01/02/2024,2\n03/01/2024,1",
            "--by day",
            json!([[1, 1, 2], [1, 2], [2, 1], [2, 2, 1]]),
        ),
    ] {
        let mut found = outcomes(list, options, 2);
        found.sort_by_key(|ranks| serde_json::from_value::<Vec<u32>>(ranks.clone()).unwrap());
        assert_eq!(json!(found), wanted, "{list}");
    }
}

#[test]
fn sort_asks_whether_an_inventory_lies_as_listed() {
    let line = format!("sort {COLLECTION} --by set,number");
    let Run { code, out, err } = run(&line);
    assert_eq!((code, out.as_str()), (2, ""));
    assert!(err.contains("lie exactly as listed?") && err.contains("pileplan split"), "{err}");
    assert_eq!(printed_answers(&err), ["--any-order", "--as-listed"]);

    let by_chart = json(&format!("{line} --any-order"));
    let blind = json(&format!("{line} --as-listed"));
    assert!(by_chart["rounds"][0]["chart"].is_array() && blind["rounds"][0]["deal"].is_array());
    assert_eq!(by_chart["ranks"], blind["ranks"]);
    assert!(!run(&format!("{line} --as-listed")).err.contains("--any-order"));
    assert_eq!(run("sort --cards '4x Shock\n2x Opt'").code, 2);
}

#[test]
fn nothing_else_asks_how_the_cards_lie() {
    for line in [
        format!("sort {COLLECTION} --by name --no-count"),
        format!("split {COLLECTION} --by name"),
        format!("inspect {COLLECTION} --by name"),
        format!("analyze {COLLECTION} --by name"),
        format!("machine {COLLECTION} --by name"),
        "sort --cards 'Elf Elf Ash'".to_owned(),
        "sort new-deck --to mnemonica --as-listed".to_owned(),
    ] {
        let Run { code, err, .. } = run(&line);
        assert_eq!(code, 0, "{line}: {err}");
    }
}

#[test]
fn a_chart_is_not_offered_where_it_would_be_refused() {
    for options in ["--free-order", "--table c3,c3 --model Cargo.toml"] {
        let Run { code, err, .. } = run(&format!("sort {COLLECTION} --by set {options}"));
        assert_eq!((code, printed_answers(&err)), (2, vec!["--as-listed"]), "{options}");
    }
}

#[test]
fn rows_that_disagree_with_their_own_numbers_are_not_dealt_blind_unasked() {
    for (list, by) in
        [("Name,Seat\nElf,20\nAsh,10", "name"), ("Pos,Card,Note\n20,AS,b\n10,KH,a", "note")]
    {
        let Run { code, err, .. } = run_with(&format!("sort --by {by}"), list);
        assert_eq!((code, printed_answers(&err)), (2, vec!["--any-order", "--as-listed"]), "{err}");
        assert!(err.contains("that disagree with its rows"), "{err}");
    }
    assert_eq!(run_with("sort --by name", "Name,Seat\nElf,10\nAsh,20").code, 0);
}
