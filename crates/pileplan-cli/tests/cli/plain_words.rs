//! What a stranger is told before dealing: the job in plain words, and what it assumes.

use serde_json::{Value, json};

use crate::{json, output, run_with, script, script_in};

const ASSUMPTION: &str = "This works only if the deck lies in the listed order.";

/// Each place to check, with the name of its card.
fn spots(guide: &Value) -> Vec<(u64, &str)> {
    let spots = guide["spotCheck"]["spots"].as_array().unwrap().iter();
    let name = |card: &Value| guide["names"][card.as_u64().unwrap() as usize].as_str().unwrap();
    spots.map(|spot| (spot["place"].as_u64().unwrap(), name(&spot["card"]))).collect()
}

#[test]
fn a_blind_sort_names_a_few_cards_to_check() {
    let line = "sort --cards 'k b k a e f g h i j c d'";
    assert_eq!(spots(&script(line)), [(1, "k"), (2, "b"), (5, "e"), (9, "i"), (12, "d")]);
    let text = output(line);
    let lines: Vec<&str> = text.lines().skip(1).take(7).collect();
    assert!(lines[0].starts_with(ASSUMPTION));
    assert_eq!(
        lines[2..],
        [
            "  Top card     k",
            "  Card 2       b",
            "  Card 5       e",
            "  Card 9       i",
            "  Bottom card  d"
        ]
    );
}

#[test]
fn only_a_plain_pack_is_told_to_lose_its_jokers() {
    for (deck, is_told) in [
        ("new-deck --to mnemonica", true),
        ("--cards 'K-AH A-KC A-KD A-KS joker'", false),
        ("--cards 'K-AH A-KC A-KD 2-KS joker'", false),
        ("--cards 'K-AH A-KH A-KD A-KS'", false),
    ] {
        let line = format!("sort {deck}");
        assert_eq!(output(&line).contains("Take out any jokers"), is_told, "{deck}");
        assert_eq!(
            script(&line)["spotCheck"]["how"].to_string().contains("jokers"),
            is_told,
            "{deck}"
        );
    }
}

#[test]
fn a_small_deck_has_no_place_checked_twice() {
    assert_eq!(spots(&script("sort --cards 'b a'")), [(1, "b"), (2, "a")]);
    assert_eq!(spots(&script("sort --cards 'c a b'")), [(1, "c"), (2, "a"), (3, "b")]);
}

#[test]
fn the_check_tells_apart_all_the_ways_to_pack_the_middle_suits() {
    let mut seen = std::collections::BTreeSet::new();
    for [second, third] in [['C', 'D'], ['D', 'C']] {
        for [one, other] in [["A-K", "A-K"], ["A-K", "K-A"], ["K-A", "A-K"], ["K-A", "K-A"]] {
            let pack = format!("A-KH {one}{second} {other}{third} K-AS");
            let guide = script(&format!("sort --cards '{pack}' --to mnemonica"));
            assert!(seen.insert(format!("{:?}", spots(&guide))), "{pack}");
        }
    }
}

#[test]
fn plans_that_need_no_known_order_assume_none() {
    for line in ["sort aronson --any-order", "shuffle 20", "shuffle 20 --hands 4x5", "split 1-30"] {
        assert!(!output(line).contains(ASSUMPTION), "{line}");
        assert!(script(line).get("spotCheck").is_none(), "{line}");
    }
}

#[test]
fn a_guide_words_its_plan_without_the_planners_terms() {
    let best = " No plan does better within these limits.";
    for (table, headline, assurance) in [
        ("", "Sort 52 cards in 2 rounds on 6 piles.", best),
        ("--kind queue", "Sort 52 cards in 2 rounds on 6 piles, dealt face up.", best),
        ("--table s8,q8", "Sort 52 cards in 2 rounds on 8 piles, some dealt face up.", ""),
    ] {
        let guide = script(&format!("sort new-deck --to mnemonica {table}"));
        assert_eq!(guide["headline"], headline);
        assert_eq!(guide["summary"], format!("{headline}{assurance}"));
    }
}

#[test]
fn a_guide_says_plainly_when_a_better_plan_may_exist() {
    let mut file = json("sort new-deck --to mnemonica");
    file["optimal"] = json!(false);
    file["piles_at_least"] = json!(5);
    let guide = script_in(&run_with("show - --format html", &file.to_string()).out);
    assert_eq!(
        guide["summary"],
        "Sort 52 cards in 2 rounds on 6 piles. This plan works, but a better one may exist. Any \
         plan needs at least 5 piles."
    );
}
