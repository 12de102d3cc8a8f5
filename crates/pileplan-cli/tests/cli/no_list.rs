//! Splits with no list, or of a range. `tests/browser/no-list.test.js` follows their labels with cards.

use serde_json::Value;

use crate::{json, output, run, run_with, script};

/// Written before a split could hear its dealer. Never edit or regenerate it.
const STEPS_ONLY: &str = "tests/plans/split-v1-guessed/papers.json";

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn piles(step: &Value) -> &[Value] {
    step["piles"].as_array().unwrap()
}

fn first_labels(line: &str) -> Vec<String> {
    piles(&json(line)["steps"][0]).iter().map(|pile| text(&pile["label"]).to_owned()).collect()
}

#[test]
fn a_guess_makes_a_split_file_that_works_on_any_table() {
    for line in [
        "A-Z --about 1",
        "A-Z --about 11 --piles 2",
        "'a to z' --about 120 --mixed --hand 1",
        "Z-A --about 10000 --piles 3 --hand 20",
        "M-S --about 60 --piles 1000",
        "X-X --about 50",
        "--by foil --about 1,000",
        "--by colour,name --about 5000",
        "--by set,number:desc --order number=1-280 --about 300 --piles 2 --no-mixed",
        "--by rarity:magic,foil,name --order foil=no,yes --about 700 --piles 26 --hand 1",
        "--by year,title:no-article --order year=2020-1990 --about 3",
        "--by id --order id=0-4000000000 --about 100",
    ] {
        let file = output(&format!("split {line} --format json"));
        assert!(run_with("check -", &file).out.contains(": about "), "{line}");
        assert_eq!(run_with("show - --format json", &file).out, file);
        for form in ["text", "html"] {
            let shown = run_with(&format!("show - --format {form}"), &file).out;
            let unwrapped = shown.replace("\n  ", " ");
            assert!(unwrapped.contains("Deal them all by chart 1."), "{line} as {form}");
        }
    }
    let labels = first_labels("split M-S --about 30");
    assert!(
        labels[0].starts_with('M') && labels[labels.len() - 1].ends_with(['S', 'z']),
        "{labels:?}"
    );
}

#[test]
fn a_guess_leaves_slack() {
    assert_eq!(first_labels("split A-Z --about 30").len(), 8);
}

#[test]
fn no_form_of_a_guess_shows_cards() {
    let line = "split A-Z --about 120";
    let script = script(line);
    assert_eq!(script["names"], serde_json::json!([]));
    for screen in script["screens"].as_array().unwrap() {
        assert!(screen["order"].as_array().is_none_or(Vec::is_empty), "{screen}");
    }
    let file = output(&format!("{line} --format json"));
    let checklist = output(line);
    assert!(checklist.starts_with("Sort about 120 papers"));
    assert_eq!(run_with("show - --reveal", &file).out, checklist);
}

#[test]
fn a_guess_that_cannot_be_made_says_what_to_change() {
    for (line, words) in [
        ("A-Z", "A-Z: this is a range of letters, so say about how many cards there are"),
        ("--cards 'A to Z'", "use --about 120"),
        ("A-Z --about 0", "--about: a split with no list takes 1 to 100,000 cards, not 0"),
        ("A-Z --about 4000000000", "takes 1 to 100,000 cards"),
        ("A-Z --about 120 --by name", "Leave out --by"),
        ("A-Z --about 120 --piles 1", "at least 2 piles"),
        ("A-Z --about 120 --hand 0", "--hand"),
        ("A-Z --about 52 --to mnemonica", "Leave out --about"),
        ("--cards 'Ann Bob' --about 120", "Leave out --about"),
        ("1-50 --about 50", "Leave out --about"),
        ("--about 50", "use --by set,number"),
        ("--by rarity --about 50", "--by rarity:magic"),
        ("--by price --about 50", "use --order price=1-280"),
        ("--by name --about 50 --where set=M21", "Leave out --where"),
        ("--by name --about 50 --order set=M21", "no column"),
        ("0", "no cards"),
        ("000", "no cards"),
        ("US1-US99999999999", "past the limit"),
        ("US1-UK330", "no such file"),
    ] {
        let refusal = run(&format!("split {line}"));
        assert_eq!(refusal.code, 2, "{line}");
        assert!(refusal.err.contains(words), "{line}: {}", refusal.err);
    }
}

#[test]
fn a_range_may_have_a_prefix() {
    for (range, count, first, last) in [
        ("US1-US330", 330, "US1", "US330"),
        ("'us1 to US12'", 12, "us1", "us12"),
        ("LOB-001-LOB-126", 126, "LOB-001", "LOB-126"),
        ("'Topps 8..Topps 30'", 23, "Topps 8", "Topps 30"),
        ("'#1-#50'", 50, "#1", "#50"),
        ("US1-330", 330, "US1", "US330"),
        ("H2-H9", 8, "H2", "H9"),
        ("0-9", 10, "0", "9"),
        ("--cards Atom", 1, "Atom", "Atom"),
        ("--cards OP01-001 --read-as lines", 1, "OP01-001", "OP01-001"),
    ] {
        let split = json(&format!("split {range}"));
        let cards = split["cards"].as_array().unwrap();
        assert_eq!((cards.len(), text(&cards[0]), text(&cards[count - 1])), (count, first, last));
        assert_eq!(split["ranks"], (1..=count).collect::<Value>(), "{range}");
    }
    // This is no range, so the only doubt is whether it is one card or two.
    let asked = run("split --cards OP01-001");
    assert!(asked.code == 2 && !asked.err.contains("range"), "{}", asked.err);
    let labels = first_labels("split US1-US330 --piles 4 --hand 100");
    assert_eq!(labels[1], "US100 to US199");
}

#[test]
fn a_backwards_range_ends_lowest_first_unless_it_is_the_target() {
    for (lists, cards, is_noted) in
        [("3-1", ["3", "2", "1"], true), ("1-3 --to 3-1", ["1", "2", "3"], false)]
    {
        let file = json(&format!("split {lists}"));
        assert_eq!(file["cards"], serde_json::json!(cards), "{lists}");
        assert_eq!(file["ranks"], serde_json::json!([3, 2, 1]), "{lists}");
        assert_eq!(run(&format!("split {lists}")).err.contains("lowest first"), is_noted);
    }
}

#[test]
fn a_range_as_the_wanted_order_gets_ranges_for_labels() {
    let options = "--piles 4 --hand 25";
    let rising = ["up to 99", "100 to 199", "200 to 299", "300 and up"];
    assert_eq!(first_labels(&format!("split --to 1-350 {options}")), rising);
    let falling: Vec<&str> = rising.into_iter().rev().collect();
    assert_eq!(first_labels(&format!("split --to 350-1 {options}")), falling);
    let coded = first_labels(&format!("split US1-US350 --to US350-US1 {options}"));
    assert_eq!(coded[1], "US200 to US299");
}

#[test]
fn backwards_letters_get_a_note() {
    for (range, is_noted) in [("Z-A", true), ("A-Z", false)] {
        let err = run(&format!("split {range} --about 40")).err;
        assert_eq!(err.contains("will end from A to Z"), is_noted, "{err}");
    }
    assert_eq!(first_labels("split Z-A --about 40"), first_labels("split A-Z --about 40"));
}

#[test]
fn a_waiting_heap_says_how_many_are_finished_with_it() {
    let script = script("split 1-230 --piles 4");
    let mut heaps = 0;
    for screen in script["screens"].as_array().unwrap() {
        let Some(boxed) = screen["boxed"].as_array() else { continue };
        let waiting = &boxed[screen["finished"].as_u64().unwrap() as usize..];
        for (behind, handful) in waiting.iter().rev().enumerate() {
            let resume = handful["resume"].as_array().unwrap();
            assert!(text(&resume[0]).contains(text(&handful["heap"]["name"])), "{handful}");
            let then = match behind {
                0 => None,
                1 => Some("Then take the front waiting heap,".to_owned()),
                _ => Some(format!("Then take the front {behind} waiting heaps")),
            };
            assert_eq!(resume.len(), 1 + usize::from(then.is_some()));
            assert!(then.is_none_or(|then| text(&resume[1]).starts_with(&then)), "{handful}");
            heaps += 1;
        }
    }
    assert!(heaps > 1);
}

#[test]
fn a_columns_values_come_from_its_order_or_its_usual_order_or_the_alphabet() {
    let labels =
        |options: &str| first_labels(&format!("split --about 400 --piles 4 {options}")).join(" | ");
    assert_eq!(labels("--by set --order set=ZNR,AER"), "ZNR | AER | any other");
    assert_eq!(
        labels("--by number --order number=1-200"),
        "up to 49 | 50 to 99 | 100 to 149 | 150 and up, no number"
    );
    assert_eq!(
        labels("--by number --order number=US200-US1"),
        "US150 and up | US100 to US149 | US50 to US99 | up to US49, no number"
    );
    assert_eq!(
        labels("--by colour"),
        "white, blue | black, red | green, several colours | no colour, any other"
    );
    assert_eq!(
        labels("--by foil,name --order foil=no,yes --piles 7"),
        "no · 0–9, A to F | no · G to P | no · Q to Z | yes · 0–9, A to F | yes · G to P | yes · Q to Z | any other"
    );
    assert_eq!(labels("--by name"), "0–9, A to D | E to L | M to R | S to Z");
}

#[test]
fn a_range_as_an_order_changes_nothing_for_a_list() {
    let table = "Name,Number\nElf,100\nAsh,9\nOak,300\n";
    let file = |order| run_with(&format!("split --by number --format json {order}"), table).out;
    assert_eq!(file("--order number=1-280"), file(""));
}

#[test]
fn every_chart_on_paper_is_reached_from_an_earlier_one() {
    let text = output("split --by colour,name --about 5000");
    let charts = text.matches("\nChart ").count();
    assert!(charts > 8 && !text.contains(&format!("(chart {})", charts + 1)));
    for chart in 2..=charts {
        assert!(text.find(&format!("(chart {chart})")) < text.find(&format!("Chart {chart}.")));
    }
}

#[test]
fn a_guess_from_an_earlier_release_keeps_its_steps() {
    let stored: Value = serde_json::from_slice(&std::fs::read(STEPS_ONLY).unwrap()).unwrap();
    assert_eq!(json(&format!("show {STEPS_ONLY}")), stored);
    let text = output(&format!("show {STEPS_ONLY}"));
    assert!(text.contains("[ ] 3. ") && text.contains("Counts are only guesses"), "{text}");
    assert_eq!(script(&format!("show {STEPS_ONLY}"))["screens"].as_array().unwrap().len(), 8);
}

#[test]
fn a_damaged_guess_is_refused() {
    let file = output("split --by name --about 50 --format json");
    for (good, bad) in [("\"piles\": 8", "\"piles\": 1"), ("\"about\": 50", "\"about\": 0")] {
        let refusal = run_with("show -", &file.replace(good, bad));
        assert!(refusal.code == 2 && refusal.err.contains("its guess"), "{}", refusal.err);
    }
}
