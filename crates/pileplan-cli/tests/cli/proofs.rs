//! `--proof`, `check` on a proof, and `cases`.

use std::fs;

use serde_json::{Value, json};

use crate::{Run, output, run, run_with};

/// `c4,c4` cannot sort these, though it could if its undecided piles chose anew in each block.
const EDGE: &str = "--positions --cards '9 5 17 8 32 25 15 16 21 13 26 7 4 29 1 27 14 22 \
    30 36 33 10 2 6 19 12 11 34 18 24 28 20 31 3 23 35'";

/// The run, and the proof file that it wrote.
fn proving(line: &str) -> (Run, Option<Value>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("proof.json");
    let run = run(&format!("{line} --proof '{}'", path.display()));
    (run, fs::read(path).ok().map(|bytes| serde_json::from_slice(&bytes).unwrap()))
}

fn check(proof: &Value) -> Run {
    run_with("check -", &proof.to_string())
}

#[test]
fn an_impossible_table_gets_a_proof_and_damage_is_found() {
    let (Run { code, .. }, Some(proof)) = proving(&format!("sort {EDGE} --table c4,c4")) else {
        panic!("no proof");
    };
    assert_eq!((code, check(&proof).code), (1, 0));
    assert!(check(&proof).out.contains("c4,c4 cannot sort the deck"));
    let cards = proof["ranks"].as_array().unwrap().len();
    for (place, value) in [
        ("/claims/0/tree", json!([0])),
        ("/claims/0/tree", json!([1, 1, 0, 0, 0])),
        ("/claims/0/table", json!("c4,c9")),
        ("/ranks", (1..=cards).collect()),
    ] {
        let mut damaged = proof.clone();
        *damaged.pointer_mut(place).unwrap() = value;
        let Run { code, out, .. } = check(&damaged);
        assert!(code == 1 && out.starts_with("The proof fails: in claim 1, entry"), "{out}");
    }
}

#[test]
fn a_minimised_plan_claims_the_tables_that_would_beat_it() {
    for (line, finding) in [
        ("sort new-deck --to mnemonica --kind choice", "within 2 rounds at least 5 choice piles"),
        ("sort new-deck --to mnemonica", "on at most 8 stacks it takes at least 2 rounds"),
        ("sort --cards '2 1 2 1 3 1' --kind queue --rounds 1", "at least 2 queues"),
        ("shuffle 52 --seed 1", "at least 2 rounds"),
    ] {
        let (Run { code, out, .. }, proof) = proving(line);
        assert_eq!((code, out), (0, output(line)));
        let checked = check(&proof.unwrap());
        assert!(checked.code == 0 && checked.out.contains(finding), "{line}: {}", checked.out);
    }
}

#[test]
fn where_there_is_no_proof_the_answer_stands_and_a_note_says_why() {
    for (options, why) in [
        ("--cards '3 1 2' --table c3", "nothing was minimised"),
        ("--cards '3 1 2' --even", "heights"),
        ("--cards '1 2 3 4' --table q2 --max-height 1", "height"),
        ("--cards '3 1 2 1' --free-order", "free"),
        ("--cards '3 1 2' --any-order", "charts"),
        ("--cards 'a a b' --to-cards 'a b a'", "copies"),
    ] {
        let line = format!("sort {options}");
        let ((asked, proof), plain) = (proving(&line), run(&line));
        assert_eq!((asked.code, asked.out, proof), (plain.code, plain.out, None));
        assert!(asked.err.contains("no proof file") && asked.err.contains(why), "{}", asked.err);
    }
}

#[test]
fn a_malformed_proof_is_refused_with_the_cause_and_the_place() {
    let with = |claims| json!({"format": "pileplan-proof/1", "ranks": [2, 1], "claims": claims});
    let tree = |tree| with(json!([{"table": "c,c", "tree": tree}]));
    for (proof, cause) in [
        (tree(json!([])), "cut short"),
        (tree(json!([1, 0])), "cut short"),
        (tree(json!([0, 0])), "entry 2"),
        (tree(json!([3, 0, 0])), "2 choice piles"),
        (tree(json!([-1])), "line 1"),
        (with(json!([{"table": "x", "tree": [0]}])), "claim 1"),
        (with(vec![json!({"table": "c9999999", "tree": [0]}); 17].into()), "17"),
        (json!({"format": "pileplan-proof/2"}), "pileplan-proof/1"),
    ] {
        let Run { code, err, .. } = check(&proof);
        assert!(code == 2 && err.contains(cause), "{proof}: {err}");
    }
    let cut = &tree(json!([0])).to_string()[..40];
    assert!(run_with("check -", cut).err.contains("not a proof file"));
    assert!(run_with("show -", &tree(json!([0])).to_string()).err.contains("proof"));
}

#[test]
fn a_proof_replaces_neither_the_deck_nor_the_plan() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "3 1 2").unwrap();
    let path = format!("'{}'", file.path().display());
    for other in ["", "--cards '1 2 3' --to", "--cards '2 1' -o"] {
        assert_eq!(run(&format!("sort {other} {path} --proof {path}")).code, 2);
        assert_eq!(fs::read_to_string(&file).unwrap(), "3 1 2");
    }
}

#[test]
fn the_cases_together_are_the_question() {
    for (table, code) in [("c4,c4", 1), ("c4,c5", 0), ("c6,c6", 0)] {
        let cases = output(&format!("cases {EDGE} --table {table} --into 5"));
        let codes = cases.lines().map(|case| run(&format!("sort {EDGE} --table {case}")).code);
        assert!(cases.lines().count() <= 5);
        assert_eq!(codes.min(), Some(code), "{table}");
    }
    let hopeless = run(&format!("cases {EDGE} --table c2,c2 --into 5"));
    assert_eq!(
        (hopeless.out.as_str(), run(&format!("sort {EDGE} --table s2,s2")).code),
        ("s2,s2\n", 1)
    );
    for count in ["0", "1.5", "many"] {
        for flag in ["--into", "--count"] {
            assert_eq!(run(&format!("cases {EDGE} --table c4,c4 {flag} {count}")).code, 2);
        }
    }
}

#[test]
fn into_gives_the_number_of_cases_and_count_only_names_a_column() {
    let five = output(&format!("cases {EDGE} --table c6,c6 --into 5"));
    assert!((2..=5).contains(&five.lines().count()));

    let stock = "Name,Spare,2024\nElf,2,7\nAsh,1,4\n";
    for (flags, code, said) in [
        ("--into 2 --count spare", 0, "3 cards"),
        ("--into 2 --count 2024", 0, "11 cards"),
        ("--into 2 --count spare --count 2024", 0, "11 cards"),
        ("--count 2", 2, "--into"),
        ("--count spare", 2, "--into"),
        ("", 2, "--into"),
    ] {
        let run = run_with(&format!("cases --by name --table c2,c2 {flags}"), stock);
        assert!(run.code == code && run.err.contains(said), "{flags}: {}", run.err);
    }
}

#[test]
fn a_list_of_cases_that_time_cut_short_says_so() {
    let hurried = run(&format!("cases {EDGE} --table c6,c6 --into 1000 --time-limit 1e-9"));
    assert_eq!((hurried.code, hurried.out.as_str()), (0, "c6,c6\n"));
    assert!(hurried.err.contains("Time ran out with 1 case of the 1,000"), "{}", hurried.err);

    // Six choice piles make fewer cases than that, however long it takes.
    let whole = run(&format!("cases {EDGE} --table c6,c6 --into 1000 --time-limit 0"));
    assert!((2..1000).contains(&whole.out.lines().count()) && !whole.err.contains("Note"));
}
