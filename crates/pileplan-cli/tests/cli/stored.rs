//! Version 1 plan files and proofs, which every later release must open. Never edit or regenerate them.

use std::fs;

use serde_json::Value;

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
fn a_file_that_carries_progress_opens_as_it_would_without() {
    let readable =
        r#"{"format": "pileplan-progress/1", "round": 1, "dealt": 2, "at": 1700000000000}"#;
    for path in ["tests/plans/v1/sort.json", "tests/plans/split-v1/full.json"] {
        let file = fs::read_to_string(path).unwrap();
        for progress in [readable, r#"{"format": "pileplan-progress/2"}"#, "7"] {
            let carrier = file.replacen('{', &format!("{{\"progress\": {progress},"), 1);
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
