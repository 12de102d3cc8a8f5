//! What the first release answered, which programs rely on. Add to `tests/released`, but never edit
//! or regenerate a line of it.

use serde_json::Value;

use crate::{output, run};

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

#[test]
fn released_commands_give_the_same_codes_and_data() {
    for recorded in include_str!("../released/answers.jsonl").lines() {
        let old: Value = serde_json::from_str(recorded).unwrap();
        let line = old["line"].as_str().unwrap();
        let new = run(line);
        assert_eq!(old["code"], new.code, "{line}: {}", new.err);
        match old.get("json") {
            Some(json) => {
                assert!(
                    keeps(json, &serde_json::from_str(&new.out).unwrap()),
                    "{line}: {}",
                    new.out
                );
            }
            None => assert_eq!(old["out"], new.out, "{line}"),
        }
    }
}

#[test]
fn every_released_flag_is_still_offered() {
    for line in include_str!("../released/flags.txt").lines() {
        let (command, flags) = line.split_once(' ').unwrap();
        let help = output(&format!("{command} --help"));
        for flag in flags.split(' ') {
            assert!(help.split_whitespace().any(|word| word == flag), "{command} {flag}");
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
