//! `pileplan machine`: its lines, the order that it gives to values, and its journal.
//! `tests/system/test_machine.py` drives it with a faulty feeder.

use std::collections::BTreeSet;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{Run, run_with};

/// The lines that answer `input`, with the first line before them.
pub fn answers(options: &str, input: &str) -> Vec<Value> {
    let Run { code, out, err } = run_with(&format!("machine {options}"), input);
    assert_eq!(code, 0, "{err}");
    out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Deals `deck` onto queues until it is done, for the finished deck and the last answer.
pub fn sort(options: &str, deck: Value) -> (Value, Value) {
    let mut child = Command::new(env!("CARGO_BIN_EXE_pileplan"))
        .args(shlex::split(&format!("machine --kind queue {options}")).unwrap())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().skip(1);
    let mut ask = |line: Value| -> Value {
        writeln!(input, "{line}").unwrap();
        serde_json::from_str(&lines.next().unwrap().unwrap()).unwrap()
    };
    let mut deck: Vec<Value> = serde_json::from_value(deck).unwrap();
    let end = loop {
        let mut dealt = Vec::new();
        for card in deck {
            let answer = ask(json!({"card": card}));
            dealt.push((answer["pile"].as_u64().unwrap_or_else(|| panic!("{answer}")), card));
        }
        let end = ask(json!({"end": true}));
        dealt.sort_by_key(|&(pile, _)| pile);
        dealt.retain(|&(pile, _)| end["pick_up"].as_array().unwrap().contains(&pile.into()));
        deck = dealt.into_iter().map(|(_, card)| card).collect();
        if end["done"] == true {
            break end;
        }
    };
    assert!(child.wait().unwrap().success());
    (deck.into(), end)
}

#[track_caller]
pub fn assert_order(options: &str, wanted: &Value) {
    let mut deck = wanted.as_array().unwrap().clone();
    deck.reverse();
    deck.rotate_left(1);
    assert_eq!(&sort(&format!("--piles 2 {options}"), deck.into()).0, wanted, "{options}");
}

#[test]
fn a_session_has_the_promised_lines() {
    let input = "{\"card\": \"b\"}\n{\"card\": null}\n{\"card\": \"x\"}\n{\"card\": \"A\"}\n{\"end\": true}\n";
    let Run { code, out, err } = run_with("machine --cards 'a b c' --piles 3", input);
    let expected = r#"{"format": "pileplan-machine/1", "pass": 1}
{"pile": 2}
{"pile": 0}
{"pile": 0}
{"pile": 1}
{"done": true, "pick_up": [1, 2], "unseen": ["c"], "rejected": [{"card": "x", "position": 3, "after": "b"}]}
"#;
    assert_eq!((code, out.as_str()), (0, expected));
    assert!(err.contains("\"x\" is not on the list"));
}

#[test]
fn with_no_list_values_go_in_their_natural_order() {
    assert_order("", &json!(["+2 Mace", "2", "12", "★12", "12a", "100", "élan", "Elf", "zoo"]));
    assert_order("", &json!(["-3", "0.05", "1.25", "$1.50", "1,000"]));
    assert_order("", &json!(["2023-12-31", "5 January 2024", "2024-02-01"]));
    assert_order("", &json!([["DSK", "2"], ["DSK", "2a"], ["DSK", "12"], ["ORE", "1"]]));
    assert_order("--by set,number:desc", &json!([["A", "9"], ["A", "2s"], ["A", ""], ["B", "1"]]));
    assert_order("--by price:comma", &json!(["1,25", "1,5", "1.000", "n/a"]));
    assert_order("--by day:dmy", &json!(["30/01/2024", "02/03/2024", "01/01/2025"]));
    assert_order("--by title:no-article", &json!(["Ash", "The Bog", "Cove"]));
    assert_order("--by set --order set=XLN,DSK", &json!(["XLN", "DSK", "AAA", "ZZZ"]));
}

#[test]
fn values_end_in_the_order_that_sort_gives_them() {
    let lists = [
        ("", "KS 10H AH 2C QD 9H"),
        ("", "10 9 1.5 1.25 -2"),
        ("--read-as lines", "Zoo\n12a\nélan\n2\n\"Ach\n100"),
        ("--by rarity:usual", "Name,Rarity\na,rare\nb,mythic\nc,common\nd,odd\ne,uncommon"),
        ("--by rarity:usual:desc", "Name,Rarity\na,rare\nb,mythic\nc,common\nd,odd"),
        ("--by price:desc", "Name;Price\na;1,5\nb;1,25\nc;-\nd;10,00"),
        ("--by day", "Name,Day\na,30/01/2024\nb,02/03/2024\nc,01/02/2024"),
        ("--by set:desc --order set=C,A,B", "Name,Set\na,A\nb,B\nc,C\nd,D"),
    ];
    for (options, list) in lists {
        let options = format!("--cards {} {options}", shlex::try_quote(list).unwrap());
        let plan = crate::json(&format!("sort {options}"));
        let mut cards: Vec<_> = plan["ranks"]
            .as_array()
            .unwrap()
            .iter()
            .zip(plan["cards"].as_array().unwrap())
            .collect();
        cards.sort_by_key(|(rank, _)| rank.as_u64());
        let value = |label: &Value| {
            label.as_str().unwrap().split(" · ").next().unwrap().replace("(blank)", "")
        };
        let wanted: Value = cards.iter().map(|(_, label)| value(label)).collect();
        assert_order(&options, &wanted);
        if !list.starts_with("Name") {
            assert_order("", &wanted);
        }
    }
}

#[test]
fn a_target_gives_the_order_and_has_no_place_for_other_cards() {
    assert_order("--to-cards 'pear fig fig kiwi'", &json!(["pear", "fig", "fig", "kiwi"]));
    let (deck, end) =
        sort("new-deck --to mnemonica", json!(["7D", "joker?", "two of hearts", "4C"]));
    assert_eq!(deck, json!(["4C", "two of hearts", "7D"]));
    assert_eq!(end["rejected"], json!([{"card": "joker?", "position": null, "after": null}]));
    assert_eq!(end["unseen"].as_array().unwrap().len(), 49);
}

#[test]
fn a_range_as_the_target_gives_its_numbers_in_its_own_direction() {
    assert_order("--to-cards 8-11", &json!(["8", "9", "10", "11"]));
    assert_order("--to 11-8", &json!(["11", "10", "9", "8"]));
    assert_order("H2-H5 --to H5-H2", &json!(["H5", "H4", "H3", "H2"]));
    for list in ["A-Z", "--to A-Z"] {
        let Run { code, err, .. } = run_with(&format!("machine {list}"), "");
        assert!(code == 2 && err.contains("a range of letters lists no cards"), "{err}");
    }
}

#[test]
fn a_doubtful_start_gets_a_note() {
    let too_many = "The piles hold only 20 cards. Any more will be rejected.";
    let notes = [
        ("--about 21 --piles 2 --max-height 10", too_many, true),
        ("--about 20 --piles 2 --max-height 10", too_many, false),
        ("5-1", "lowest first", true),
        ("1-5", "lowest first", false),
        ("5-1 --to 5-1", "lowest first", false),
    ];
    for (options, note, is_given) in notes {
        let Run { code, err, .. } = run_with(&format!("machine {options}"), "");
        assert_eq!((code, err.contains(note)), (0, is_given), "{options}: {err}");
    }
}

#[test]
fn only_a_job_that_takes_wildcards_offers_one() {
    for (job, is_offered) in
        [("sort", true), ("split", false), ("analyze", false), ("machine", false)]
    {
        let Run { code, err, .. } =
            run_with(&format!("{job} --cards '1 2 3' --to-cards '2 1'"), "");
        assert_eq!((code, err.contains("put ...")), (2, is_offered), "{job}: {err}");
    }
}

#[test]
fn an_export_is_matched_by_its_sort_columns() {
    let deck = json!([["tde", "019"], ["DSK", "2"], ["DSK", "50"], ["ORE", "9"], ["DSK", "100"]]);
    let (deck, end) = sort("../../examples/scan.csv --by set,number --piles 3", deck);
    assert_eq!(deck, json!([["DSK", "2"], ["DSK", "100"], ["ORE", "9"], ["tde", "019"]]));
    assert_eq!(end["unseen"], json!([["DSK", "2"], ["DSK", "12"], ["ORE", "112"], ["TDE", "120"]]));
    assert_eq!(
        end["rejected"],
        json!([{"card": ["DSK", "50"], "position": 2, "after": ["DSK", "2"]}])
    );
}

#[test]
fn a_bad_line_gets_one_error_and_changes_nothing() {
    let long = format!("{{\"card\": \"{}\"}}", "x".repeat(100_000));
    let bad_lines = [
        ("", "empty"),
        ("Shock", "not a JSON object"),
        ("[\"a\"]", "not a JSON object"),
        ("{\"card\": \"a\"} {}", "not a JSON object"),
        ("{}", "and nothing else"),
        ("{\"card\": \"a\", \"end\": true}", "and nothing else"),
        ("{\"card\": \"a\", \"card\": \"b\"}", "and nothing else"),
        ("{\"card\": \"a\", \"pile\": 1}", "and nothing else"),
        ("{\"crad\": \"a\"}", "and nothing else"),
        ("{\"end\": false}", "only be true"),
        ("{\"card\": 12}", "text in quotes"),
        ("{\"card\": [null]}", "text in quotes"),
        ("{\"card\": []}", "no value"),
        ("{\"card\": \"1,5\"}", "--by card:comma"),
        ("{\"card\": [\"a\", \"03/04/2024\"]}", ""),
        (&long, "4,096 bytes"),
    ];
    let good = [
        "{\"card\": \"c\"}",
        "\u{feff}{\"card\":\"a\"}\r",
        "{\"card\": [\"b\"]}",
        "{\"end\": true}",
    ];
    let expected = answers("", &good.join("\n"));
    for (line, cause) in bad_lines {
        let input: String = good.iter().map(|good| [line, good, ""].join("\n")).collect();
        let (errors, others): (Vec<_>, Vec<_>) =
            answers("", &input).into_iter().partition(|answer| answer["error"].is_string());
        assert_eq!(others, expected, "{line}");
        assert_eq!(errors.len(), good.len());
        assert!(
            errors.iter().all(|error| error["error"].as_str().unwrap().contains(cause)),
            "{errors:?}"
        );
    }
}

#[test]
fn names_cannot_steer_a_terminal() {
    let name = "\u{1b}[2J\u{9b}\u{202e}\\\", :";
    let Run { out, err, .. } =
        run_with("machine --cards 'a b'", &format!("{}\n{{\"end\": true}}", json!({"card": name})));
    assert!(!format!("{out}{err}").contains(['\u{1b}', '\u{9b}', '\u{202e}']));
    let end: Value = serde_json::from_str(out.lines().last().unwrap()).unwrap();
    assert_eq!(end["rejected"][0]["card"], name);
}

#[test]
fn options_that_cannot_work_are_refused_before_the_first_line() {
    let refusals = [
        ("--piles 1", 2, "at least 2 piles"),
        ("--kind choice", 2, "stack, queue"),
        ("--max-height 0", 2, "--max-height"),
        ("-", 2, "must be in a file"),
        ("--no-count", 2, "none was given"),
        ("--by name:usual", 2, "--order"),
        ("--piles 2 --bin a=1 --bin a=2", 2, "--piles 3"),
        ("--piles 2 --by name --bin a=1", 2, "--piles 3"),
        ("--bin 'price>=cheap'", 2, "--bin"),
        ("--bin 'price>=2,5'", 2, "price:comma>=2,5"),
        ("--bin 'set=DSK,price>=2'", 2, "tests one column"),
        ("--bin 'day>=01/03/2024'", 2, "day:dmy"),
        ("--bin 'price:coma>=2'", 2, "no known ending"),
        ("--bin price", 2, "--bin"),
        ("--cards 'Name;Price\na;1,250\nb;3,000' --bin 'price>=2'", 2, "price:comma>=2"),
        ("1-100 --by card --piles 4 --bin 'card>95' --max-height 30", 1, "--piles 5"),
        ("--where set=A", 2, "none was given"),
        ("--by n:descending", 2, "no known ending"),
        ("--by 'price desc'", 2, "no known ending"),
        ("1-10 --by 1:desc", 2, "this is a plain list"),
        ("--to new-deck --by card:desc", 2, "--by"),
        ("--order set=A,B", 2, "--by set"),
        ("--to-cards 'a b a'", 2, "copies of \"a\""),
        ("--cards 'a b c' --to-cards 'b ...'", 2, "wildcards"),
        ("1-100 --piles 3 --max-height 30", 1, "--piles 4"),
    ];
    for (options, wanted_code, cause) in refusals {
        let Run { code, out, err } = run_with(&format!("machine {options}"), "");
        assert_eq!((code, out.as_str()), (wanted_code, ""), "{options}");
        assert!(err.contains(cause), "{err}");
    }
}

const STORED: &str = "tests/plans/journal-v1";

/// The answers to `input`, on a journal that holds `stored`; and what it holds then.
pub fn going_on(options: &str, stored: &[u8], input: &str) -> (Run, Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("journal");
    fs::write(&path, stored).unwrap();
    let quoted = shlex::try_quote(path.to_str().unwrap()).unwrap();
    (run_with(&format!("machine {options} --journal {quoted}"), input), fs::read(&path).unwrap())
}

/// Never edit or regenerate these files.
#[test]
fn version_1_journals_go_on_where_they_stopped() {
    let stored = fs::read(format!("{STORED}/no-list.jsonl")).unwrap();
    let (run, _) = going_on("--piles 2 --about 7", &stored, "");
    let place: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((&place["pass"], &place["dealt"]), (&json!(2), &json!(2)));
    assert!(run.err.contains("after 2 cards of pass 2. For another deck"));

    let stored = fs::read(format!("{STORED}/list.jsonl")).unwrap();
    let options = "../../examples/scan.csv --by set,number --order set=TDE,ORE,DSK --kind queue --max-height 5";
    let (run, _) = going_on(options, &stored, "{\"end\": true}");
    let end: Value = serde_json::from_str(run.out.lines().last().unwrap()).unwrap();
    assert_eq!(
        end["rejected"],
        json!([{"card": ["ORE", "10"], "position": 2, "after": ["TDE", "19"]}])
    );
    assert_eq!(end["unseen"].as_array().unwrap().len(), 6);
}

#[test]
fn a_torn_line_loses_nothing_else() {
    let stored = fs::read(format!("{STORED}/no-list.jsonl")).unwrap();
    let options = "--piles 2 --about 7";
    let input = "{\"card\": \"new\"}";
    let mut whole = 0;
    for line in stored.split_inclusive(|&byte| byte == b'\n') {
        let (expected, journal) = going_on(options, &stored[..whole], input);
        assert!(journal.starts_with(&stored[..whole]) && journal.ends_with(b"}\n"));
        let half = &line[..line.len() / 2];
        for torn in [half, &line[..line.len() - 1], &[half, &[0; 9]].concat()] {
            let (run, mended) = going_on(options, &[&stored[..whole], torn].concat(), input);
            assert_eq!((run.out, &mended), (expected.out.clone(), &journal));
        }
        whole += line.len();
    }
}

#[test]
fn a_file_that_is_not_this_sessions_journal_is_left_alone() {
    let stored = fs::read_to_string(format!("{STORED}/no-list.jsonl")).unwrap();
    let same = "--piles 2 --about 7";
    let cases = [
        (same, "Name,Set".to_owned(), "not a machine's journal"),
        (same, "Name,Set\nElf,DSK\n".to_owned(), "not a machine's journal"),
        (same, stored.replace("journal/1", "journal/2"), "pileplan-journal/2"),
        (same, stored.replacen("\"card\"", "\"c", 1), "line 2"),
        (same, stored.replacen("\"pile\": ", "\"pile\": 9", 1), "line 2"),
        ("--piles 3 --about 7", stored.clone(), "--piles: it was 2 when this journal was begun"),
        ("--piles 2 --about 7 --kind queue", stored.clone(), "--kind: it was \"stack\""),
        ("1-7 --piles 2 --about 7", stored, "there was no list"),
    ];
    for (options, contents, cause) in cases {
        let (run, after) = going_on(options, contents.as_bytes(), "{\"card\": null}");
        assert_eq!((run.code, run.out.as_str(), after), (2, "", contents.into_bytes()));
        assert!(run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_journal_from_before_the_usual_orders_takes_no_other_order() {
    let stored = fs::read(format!("{STORED}/rarity-no-list.jsonl")).unwrap();
    for (by, code) in [
        ("rarity,name", 0),
        ("rarity:text,name:text", 0),
        ("rarity:magic,name", 2),
        ("rarity,name:surname", 2),
        ("rarity,name:desc", 2),
        ("rarity,name --locale sv", 2),
    ] {
        let (run, after) = going_on(&format!("--piles 2 --by {by}"), &stored, "");
        assert_eq!((run.code, &after), (code, &stored), "{by}: {}", run.err);
        assert_eq!(run.err.contains("when this journal was begun"), code == 2, "{}", run.err);
    }
}

#[test]
fn a_journal_goes_on_only_with_the_same_order_and_the_same_rows() {
    let options = |rest| format!("../../examples/collection.csv --piles 2 {rest}");
    let same = options("--by rarity,name --locale sv --where set=DSK");
    let card = r#"{"card": ["rare", "Ashen Herald"]}"#;
    let (_, stored) = going_on(&same, b"", card);
    let (run, _) = going_on(&same, &stored, "");
    assert!(
        run.err.contains("(Magic rarities)") && run.err.contains("after 1 card"),
        "{}",
        run.err
    );
    for (rest, cause) in [
        ("--by rarity:text,name --locale sv --where set=DSK", "--by: it was"),
        ("--by rarity,name --where set=DSK", "--locale: it was"),
        ("--by rarity,name --locale sv --where set=ORE", "the list had other cards"),
    ] {
        let (run, after) = going_on(&options(rest), &stored, card);
        assert_eq!((run.code, &after), (2, &stored), "{rest}");
        assert!(run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_reading_of_nothing_is_an_unreadable_card() {
    let blanks =
        [json!(""), json!(" "), json!([""]), json!(["", ""]), json!({"name": "", "price": "3"})];
    for card in blanks {
        let lines = answers(
            "--by name --bin 'price>2'",
            &format!("{}\n{{\"end\": true}}", json!({"card": card})),
        );
        assert_eq!((&lines[1], &lines[2]["rejected"]), (&json!({"pile": 0}), &json!([])), "{card}");
    }
    let (deck, _) = sort("--by colour", json!([{"name": "Ring", "colour": ""}, {"colour": "G"}]));
    assert_eq!(deck[1]["name"], "Ring");
}

#[test]
fn few_known_values_get_a_pile_each_in_one_pass() {
    let rarities = json!(["rare", "common", "mythic", "uncommon"]);
    let cases = [
        ("--piles 6 --by rarity --order rarity=common,uncommon,rare,mythic", &rarities),
        ("--piles 4 --by rarity:usual", &rarities),
        ("--piles 6 --by rarity:magic:desc", &rarities),
        ("--by rarity", &rarities),
        ("--piles 4 --by rarity --bin rarity=common", &rarities),
        ("--piles 5 --by condition", &json!(["LP", "NM", "Damaged", "HP", "MP"])),
        ("--by colour", &json!(["G", "WU", "W", "Colorless", "B", "U", "R"])),
        ("--piles 3 --by year --order year=2001-2003", &json!(["2002", "2003", "2001"])),
        (
            "--piles 4 --by a,b --order a=y,x --order b=q,p",
            &json!([["x", "p"], ["y", "q"], ["x", "q"], ["y", "p"]]),
        ),
    ];
    for (options, values) in cases {
        let values = values.as_array().unwrap();
        let lines = values
            .iter()
            .cycle()
            .take(3 * values.len())
            .map(|card| json!({"card": card}).to_string() + "\n");
        let input = lines.collect::<String>() + r#"{"end": true}"#;
        let lines = answers(options, &input);
        let piles: BTreeSet<u64> = lines.iter().filter_map(|line| line["pile"].as_u64()).collect();
        assert_eq!((piles.len(), piles.contains(&0)), (values.len(), false), "{options}");
        assert_eq!(lines.last().unwrap()["done"], true, "{options}");
    }
}

#[test]
fn the_cards_show_which_game_their_rarities_are_from() {
    let games = [
        json!(["common", "uncommon", "rare", "mythic", "r4re"]),
        json!(["Common", "Rare", "Rare Holo", "Ultra Rare", "Illustration Rare"]),
        json!(["Common", "Short Print", "Super Rare", "Ultra Rare", "Secret Rare", "Ghost Rare"]),
        json!(["Common", "Super Rare", "Legendary", "Enchanted"]),
    ];
    for wanted in games {
        assert_order("--by rarity:usual", &wanted);
    }
    let lines = answers("--by rarity", "{\"card\": \"epic\"}\n{\"card\": \"legendary\"}");
    let error = lines[2]["error"].as_str().unwrap();
    assert!(error.contains("rarity:lorcana") && error.contains("rarity:video-game"), "{error}");
}

#[test]
fn a_journal_keeps_the_handling_that_was_found() {
    let heading = fs::read_to_string(format!("{STORED}/no-list.jsonl")).unwrap();
    let heading = heading.lines().next().unwrap();
    // As stacks, this pile is out of order. The journal says that it was known to be a queue.
    let cards = r#"{"card": "a", "pile": 1}
{"card": "b", "pile": 1, "handling": {"kind": "queue", "reversed": false}}
{"end": true}"#;
    let (run, _) = going_on("--piles 2 --about 7", format!("{heading}\n{cards}\n").as_bytes(), "");
    assert!(run.err.contains("is finished"), "{}", run.err);
}

#[test]
fn an_earlier_journal_keeps_its_blank_cards_and_its_wrong_kind() {
    let stored = fs::read(format!("{STORED}/blank-and-wrong-kind.jsonl")).unwrap();
    let (run, after) = going_on("--piles 2 --about 12", &stored, "");
    let place: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((&place["pass"], &place["dealt"], after), (&json!(2), &json!(10), stored));
}

#[test]
fn a_deck_that_rests_on_the_default_kind_is_checked() {
    let cards = ["1", "3", "1", "2", "1", "2", "2", "2", "3", "2"]
        .map(|card| json!({"card": card}).to_string() + "\n");
    let input = cards.concat() + r#"{"end": true}"#;
    let (run, stored) = going_on("--about 100", b"", &input);
    assert!(
        run.err.contains("The next pass checks it") && !run.out.contains("done"),
        "{}",
        run.out
    );
    assert!(going_on("--about 100", &stored, "").0.out.contains("\"pass\": 2, \"dealt\": 0"));
    assert!(going_on("--about 100 --kind stack", b"", &input).0.out.contains("done"));
}
