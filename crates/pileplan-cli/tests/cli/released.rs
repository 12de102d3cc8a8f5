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
