//! Heights, free order and wildcards.

use serde_json::{Value, json};

use crate::{json, output, run, run_with};

/// The cards that a plan leaves, top first, once `check` has accepted it.
fn result(line: &str) -> Vec<String> {
    let file = output(&format!("sort {line} --format json"));
    assert_eq!(run_with("check -", &file).code, 0);
    let plan: Value = serde_json::from_str(&file).unwrap();
    let ranks = plan["ranks"].as_array().unwrap().iter().map(|rank| rank.as_u64().unwrap());
    let names =
        plan["cards"].as_array().unwrap().iter().map(|card| card.as_str().unwrap().to_owned());
    let mut cards: Vec<_> = ranks.zip(names).collect();
    cards.sort();
    cards.into_iter().map(|card| card.1).collect()
}

#[test]
fn wildcards_are_read_in_every_form_of_list() {
    let deck_list = "--cards '4 Bolt\n2 Elf\n3 Great Oak' --as-listed";
    for (line, cards, named) in [
        ("new-deck --to-cards 'AS AH AC AD ...'".to_owned(), 52, [(0, "AS"), (3, "AD")]),
        ("new-deck --to-cards '???AS ? ? ? ace of hearts…'".to_owned(), 52, [(3, "AS"), (7, "AH")]),
        ("--any-order --to-cards '? Joker ... J-KS'".to_owned(), 53, [(1, "Joker"), (52, "KS")]),
        ("--cards '3 1 2 5 4' --to-cards '... 5 ? 01'".to_owned(), 5, [(2, "5"), (4, "1")]),
        ("--cards 'Elf, Great Oak, Imp' --to-cards '?, Elf, ...'".to_owned(), 3, [(1, "Elf"); 2]),
        (
            format!("{deck_list} --to-cards '2 Bolt\n?\n?\n1 Elf\n...\n1 Bolt'"),
            9,
            [(4, "Elf"), (8, "Bolt")],
        ),
        (
            format!("{deck_list} --to-cards '...\n3 Great Oak'"),
            9,
            [(6, "Great Oak"), (8, "Great Oak")],
        ),
        (
            format!("{deck_list} --to-cards 'Great Oak\n...\nElf'"),
            9,
            [(0, "Great Oak"), (8, "Elf")],
        ),
        (
            "--cards 'Name,Qty\nElf,2\nAsh,1' --as-listed --by name --to-cards 'Name,Qty\n?\nAsh,1\n?'"
                .to_owned(),
            3,
            [(1, "Ash"); 2],
        ),
        ("--cards 'b, ?, a' --to-cards 'a, ..., ?'".to_owned(), 3, [(0, "a"), (2, "?")]),
    ] {
        let result = result(&line);
        assert_eq!(
            (result.len(), named.map(|(place, _)| (place, &*result[place]))),
            (cards, named),
            "{line}"
        );
    }
}

#[test]
fn what_is_not_supported_is_refused_with_its_cause() {
    for (line, cause) in [
        ("sort new-deck --to-cards 'AS ?'", "the target has 2 places, but the deck has 52 cards"),
        ("sort new-deck --to-cards 'AS AH'", "put ... where they go"),
        ("sort new-deck --to-cards '... AS ...'", "only once"),
        (
            "sort new-deck --to-cards 'AS AS ...'",
            "names cards that the deck lacks, or has too few of: \"AS\"",
        ),
        ("sort --any-order --to-cards 'Elf, Ash, ...'", "give the deck too"),
        (
            "sort new-deck --to-cards '? AS ...' --max-queues 2",
            "--max-queues: it takes wildcards only in one run",
        ),
        ("analyze new-deck --to-cards 'AS ...'", "For wildcards, use sort"),
        ("split new-deck --to-cards 'AS ...'", "For wildcards, use sort"),
        ("cnf new-deck --to-cards '? AS ...' --table c3,c3", "without wildcards"),
        ("sort new-deck --to mnemonica --free-order", "--free-order: it lets the planner pick"),
        (
            "sort --cards 'Set,Qty\nX,1\nY,2' --as-listed --by set:desc --free-order",
            "--free-order: it lets the planner pick",
        ),
        (
            "sort --any-order --to-cards 'AS AH AS ...'",
            "names cards that the deck lacks, or has too few of: \"AS\"",
        ),
        ("sort --any-order --to-cards 'AS AX ...'", "\"AX\" is not a playing card"),
        ("sort new-deck --free-order --any-order", "Leave out --any-order"),
        ("sort new-deck --max-height 0", "--max-height: the number must be at least 1"),
        ("sort new-deck --table c6,c6 --model Cargo.toml --even", "Leave out --even"),
        ("odds 52 --max-height 9 --format svg", "Leave out --max-height"),
        ("shuffle 52 --free-order", "--free-order"),
    ] {
        let refused = run(line);
        assert!(refused.code == 2 && refused.err.contains(cause), "{line}: {}", refused.err);
    }
}

#[test]
fn a_free_order_is_in_the_ranks() {
    let grouped = result("--cards 'c a c b a b' --free-order --rounds 1 --kind queue");
    assert_eq!(grouped.chunk_by(|a, b| a == b).count(), 3);
    let ready = json("sort --cards 'c c a b b' --free-order");
    assert_eq!((&ready["ranks"], &ready["rounds"]), (&json!([1, 1, 2, 3, 3]), &json!([])));
}

#[test]
fn even_piles_are_in_the_file_and_the_order_drawn_is_the_same() {
    let (plain, even) = (json("shuffle 100 --seed 3"), json("shuffle 100 --seed 3 --even"));
    assert_eq!(plain["ranks"], even["ranks"]);
    assert_eq!(
        [&even["tallest"], &even["tallest_at_least"], &even["optimal"]],
        [&json!(13), &json!(13), &json!(true)]
    );
    assert!(plain.get("tallest").is_none() && even.get("piles_at_least").is_none());
}

#[test]
fn a_shuffle_that_is_too_tall_is_offered_piles_and_never_batches() {
    for line in ["100 --max-height 10", "100 --max-height 10 --table s3,s3"] {
        let refused = run(&format!("shuffle {line}"));
        assert!(refused.code == 1 && refused.out.contains("--piles 10"), "{}", refused.out);
        assert!(!refused.out.contains("batches"), "{}", refused.out);
    }
}

#[test]
fn a_table_that_cannot_hold_the_cards_has_no_chance() {
    for cards in [52, 20_000] {
        let line = format!("{cards} --max-height 3 --table s8,s8");
        let odds = json(&format!("odds {line}"));
        assert_eq!([&odds["probability"], &odds["text"]], [&json!(0.0), &json!("0%")]);
        assert_eq!([&odds["fraction"], &odds["log10"]], [&json!("0/1"), &Value::Null]);
        assert!(
            run(&format!("shuffle {line}")).out.starts_with("Impossible. 8 piles of at most 3")
        );
    }
}

#[test]
fn a_chart_names_each_card_once_where_spare_copies_fill_wildcards() {
    let line = "--cards 'b a c a b' --to-cards '? a ? ? ?' --any-order";
    assert_eq!(result(line).chunk_by(|a, b| a == b).count(), 3);
    assert!(output(&format!("sort {line}")).contains("from any order in 1 round on 2 piles"));
}

/// The height of every pile in the guide to a saved plan, and how many rescues it has.
fn heights_in_guide(line: &str) -> (Vec<usize>, usize) {
    let file = output(&format!("sort {line} --format json"));
    let page = run_with("show - --format html", &file).out;
    let height =
        |rest: &str| rest.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok();
    let heights = page.split("\"height\":").skip(1).filter_map(height).collect();
    (heights, page.matches("\"Finish by chart:").count())
}

#[test]
fn finishing_by_chart_keeps_to_the_height() {
    let pairs = "5 1 4 2 6 3 3 6 2 4 1 5";
    for (line, height, rescues) in [
        ("new-deck --to mnemonica --piles 13".to_owned(), 4, 1),
        ("new-deck --to mnemonica --piles 6".to_owned(), 9, 2),
        // Four piles hold the cards, but a chart needs one for each pair.
        (format!("--cards '{pairs}' --piles 4"), 3, 1),
        ("--cards '2 1 1 1 2' --piles 3".to_owned(), 2, 0),
    ] {
        let (heights, offered) = heights_in_guide(&format!("{line} --max-height {height}"));
        assert_eq!((heights.into_iter().max(), offered), (Some(height), rescues), "{line}");
    }
}

#[test]
fn every_form_of_an_unproven_plan_says_what_is_proven() {
    let mut rng = fastrand::Rng::with_seed(1);
    let cards: Vec<String> = (0..160).map(|_| rng.u32(..40).to_string()).collect();
    let file =
        run_with("sort --free-order --rounds 1 --time-limit 0.001 --format json", &cards.join(" "))
            .out;
    let plan: Value = serde_json::from_str(&file).unwrap();
    assert_eq!([&plan["optimal"], &plan["rounds_at_least"]], [&json!(false), &json!(1)]);
    let proven = format!("not proven optimal; at least {} piles", plan["piles_at_least"]);
    for format in ["text", "csv", "tableau", "svg"] {
        let shown = run_with(&format!("show - --format {format}"), &file);
        assert!((shown.out + &shown.err).contains(&proven), "{format}");
    }
    let in_plain_words =
        format!("a better one may exist. Any plan needs at least {} piles", plan["piles_at_least"]);
    assert!(run_with("show - --format html", &file).out.contains(&in_plain_words));
    assert_eq!(run_with("show - --format json", &file).out, file);
}
