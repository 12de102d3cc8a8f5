//! The flags, exit codes and data that the manual shows, which programs rely on.
//!
//! Each line of `tests/released/answers.jsonl` has a command `line` and its exit `code`. It holds
//! nothing that an equally good plan would change, and may also have:
//!
//! | Field | Holds |
//! |---|---|
//! | `out` | The whole output |
//! | `json` | Fields that the output must have. A plan or a split must also pass `check`. |
//! | `piles`, `type` | The most piles in a round of the plan; the letter of every pile |
//! | `offers_a_table_for` | A command that must succeed on the refusal's `working_table` |

use serde_json::Value;

use crate::{output, run, run_with};

/// Whether `new` has everything that `old` has. A release may add fields.
fn keeps(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            old.iter().all(|(name, old)| new.get(name).is_some_and(|new| keeps(old, new)))
        }
        (Value::Array(old), Value::Array(new)) => {
            old.len() == new.len() && old.iter().zip(new).all(|(old, new)| keeps(old, new))
        }
        // Logarithms differ in their last digit between platforms.
        (Value::Number(old), Value::Number(new)) if old.is_f64() => {
            (old.as_f64().unwrap() - new.as_f64().unwrap()).abs() < 1e-12
        }
        _ => old == new,
    }
}

/// Holds the JSON that a command `printed` to its record.
fn assert_json(old: &Value, printed: &str) {
    let line = &old["line"];
    let new: Value = serde_json::from_str(printed).unwrap();
    assert!(keeps(&old["json"], &new), "{line}: {printed}");
    if new["status"] == "planned" {
        let verdict = run_with("check -", printed);
        assert_eq!(verdict.code, 0, "{line}: {}{}", verdict.out, verdict.err);
    }
    let rounds = new["rounds"].as_array().into_iter().flatten();
    let types: Vec<&str> = rounds.map(|round| round["piles"].as_str().unwrap()).collect();
    if let Some(piles) = old.get("piles") {
        assert_eq!(*piles, types.iter().map(|round| round.len()).max().unwrap(), "{line}");
    }
    if let Some(letter) = old["type"].as_str() {
        assert!(types.concat().chars().all(|pile| letter.contains(pile)), "{line}: {types:?}");
    }
    if let Some(command) = old["offers_a_table_for"].as_str() {
        let table = new["working_table"].as_str().unwrap();
        assert_eq!(run(&format!("{command} --table {table}")).code, 0, "{line}: {table}");
    }
}

#[test]
fn released_commands_give_the_same_codes_and_data() {
    for recorded in include_str!("../released/answers.jsonl").lines() {
        let old: Value = serde_json::from_str(recorded).unwrap();
        let line = old["line"].as_str().unwrap();
        let new = run(line);
        assert_eq!(old["code"], new.code, "{line}: {}", new.err);
        if let Some(out) = old.get("out") {
            assert_eq!(*out, new.out, "{line}");
        }
        if old.get("json").is_some() {
            assert_json(&old, &new.out);
        }
    }
}

#[test]
fn every_released_flag_is_still_offered() {
    for line in include_str!("../released/flags.txt").lines() {
        let (command, flags) = line.split_once(' ').unwrap();
        let help = output(&format!("{command} --help"));
        for flag in flags.split(' ') {
            assert!(help.split([' ', ',', '\n']).any(|word| word == flag), "{command} {flag}");
        }
    }
}

/// A proof's tree is one of many that would do, so only the tables that it rules out are held.
#[test]
fn released_commands_prove_the_same_claims() {
    for (line, code, tables) in [
        ("sort --cards '7 3 1 4 8 5 2 6' --rounds 1", 0, &["s5"][..]),
        ("sort --cards '7 3 1 4 8 5 2 6' --table q2", 1, &["q2"]),
        ("sort new-deck --to mnemonica --kind choice --piles 5", 0, &["c5", "c4,c4"]),
        ("shuffle 12 --seed 1 --piles 3", 0, &["s3", "s,s"]),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("proof.json");
        assert_eq!(run(&format!("{line} --proof '{}'", path.display())).code, code, "{line}");
        assert_eq!(run(&format!("check '{}'", path.display())).code, 0, "{line}");
        let proof: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
        let claims: Vec<_> =
            tables.iter().map(|table| serde_json::json!({"table": table})).collect();
        let old = serde_json::json!({"format": "pileplan-proof/1", "claims": claims});
        assert!(keeps(&old, &proof), "{line}: {proof}");
    }
}
