//! Plan files that are malformed, or well formed and wrong.

use pileplan_app::files::any_file;

const PLAN: &str = r#"{"format": "pileplan/1", "status": "planned", "optimal": true, "later": [{}],
  "cards": ["c", "a", "b"], "ranks": [3, 1, 2], "rounds": [{"piles": "qq", "deal": [2, 1, 1]}]}"#;

fn flaw(text: &str) -> Option<String> {
    any_file::read(text.into()).unwrap().flaw()
}

#[test]
fn malformed_files_name_the_cause() {
    for (from, to, words) in [
        ("pileplan/1", "pileplan/2", "\"pileplan/2\""),
        ("planned", "impossible", "holds no plan"),
        ("[3, 1, 2]", "[3, 1]", "3 cards but 2 ranks"),
        ("[3, 1, 2]", "[4, 1, 2]", "without gaps"),
        ("[3, 1, 2]", "[2, 0, 1]", "from 1"),
        ("\"qq\"", "\"qc\"", "round 1: a pile is q or s"),
        ("[2, 1, 1]", "[2, 0, 1]", "round 1: entry 2 is pile 0"),
        ("[2, 1, 1]", "[2, 1, 3]", "round 1: entry 3 is pile 3"),
        ("[2, 1, 1]", "[2, 1]", "round 1: it deals 2 cards"),
        ("[2, 1, 1]", "[2, 1, -1]", "line 2"),
        ("\"deal\"", "\"moves\"", "needs a deal"),
        ("]}]}", "]}", "not a plan file"),
        ("\"later\": [{}]", "\"keys\": [\"a\"]", "keys"),
        (PLAN, "[\"pileplan/1\"]", "not a JSON object"),
        (PLAN, "<!doctype html>", "open it in a browser"),
    ] {
        let error = crate::worded(&any_file::read(PLAN.replace(from, to).into()).unwrap_err());
        assert!(error.contains(words), "{to}: {error}");
    }
}

#[test]
fn wrong_plans_say_where_they_fail() {
    assert_eq!(flaw(PLAN), None);
    assert!(flaw(&PLAN.replace("qq", "sq")).unwrap().contains("\"b\" at position 1, above \"a\""));
    let chart = PLAN.replace("deal", "chart");
    assert!(flaw(&chart).unwrap().contains("not from every order"));
    let full = chart.replace("qq", "sqs").replace("[2, 1, 1]", "[3, 1, 2]");
    assert_eq!(flaw(&full), None);
    assert!(flaw(&full.replace("\"b\"", "\"a\"")).unwrap().contains("copies of \"a\""));
}
