//! Each command's contract: fields, forms and exit codes.

use std::fs;

use serde_json::{Value, json};

use crate::{Run, cards_of, json, output, run, run_with};

#[test]
fn the_plan_file_of_the_papers_example() {
    let expected = json!({
        "format": "pileplan/1", "status": "planned", "optimal": true,
        "cards": ["7", "3", "1", "4", "8", "5", "2", "6"], "ranks": [7, 3, 1, 4, 8, 5, 2, 6],
        "rounds": [{"piles": "qqq", "deal": [3, 2, 1, 2, 3, 2, 1, 2]}],
    });
    for deck in ["--cards '7 3 1 4 8 5 2 6'", "--cards 37246815 --positions"] {
        assert_eq!(json(&format!("sort {deck} --rounds 1 --kind queue")), expected);
    }
    assert_eq!(output("simulate --cards 456123 --table s4 --deal '2 4 2 4 2 1'"), "3 2 6 4 1 5\n");
    assert_eq!(output("simulate --cards 456123 --table s4 --deal 242421"), "3 2 6 4 1 5\n");
    assert_eq!(output("virtual qss,qssq"), "qssqqsqqsqss\n");
}

#[test]
fn known_fewest_piles_from_a_new_deck() {
    let common = [[27, 6, 3], [26, 6, 3], [22, 5, 3]];
    for (stack, expected) in [
        ("mnemonica", common),
        ("aronson", common),
        ("si-stebbins", [[39, 7, 4], [14, 7, 3], [14, 4, 3]]),
    ] {
        let analysis = json(&format!("analyze new-deck --to {stack} --time-limit 0"));
        for (kind, piles) in ["queue", "stack", "choice"].into_iter().zip(expected) {
            assert_eq!(analysis["fewest_piles"][kind], piles[0]);
            assert_eq!(
                [0, 1, 2].map(|row| &analysis["trade_off"][row]["fewest_piles"][kind]),
                piles.map(Value::from).each_ref()
            );
        }
        assert_eq!(
            [&analysis["cards"], &analysis["ascending_runs"], &analysis["descending_runs"]],
            [52, expected[0][0], expected[1][0]]
        );
    }
}

#[test]
fn si_stebbins_follows_its_rule() {
    let values = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
    let rule = (0..52)
        .map(|place| format!("{}{}", values[3 * place % 13], ["C", "H", "S", "D"][place % 4]));
    assert_eq!(cards_of("si-stebbins"), rule.collect::<Vec<_>>());
}

#[test]
fn exit_codes_and_statuses() {
    let big = json("shuffle 22000 --seed 1")["ranks"].to_string();
    for (line, code, status) in [
        ("sort new-deck --to mnemonica --piles 5 --rounds 2", 1, "impossible"),
        ("sort --to mnemonica --any-order --table s7,s7", 1, "impossible"),
        ("sort --cards 'a a b' --to-cards 'a b a' --any-order", 1, "impossible"),
        ("sort --table c100,c100 --time-limit 0.05", 3, "undecided"),
    ] {
        let result = run_with(&format!("{line} --format json"), &big);
        let answer: Value = serde_json::from_str(&result.out).unwrap();
        assert_eq!(
            (result.code, &answer["status"], &answer["format"]),
            (code, &json!(status), &json!("pileplan/1")),
            "{line}"
        );
        assert!(answer["reason"].is_string());
    }
    let best = run_with("sort --rounds 2 --kind choice --time-limit 0.05 --format json", &big);
    assert!(
        best.code == 0
            && best.out.contains("\"optimal\": false")
            && run_with("check -", &best.out).code == 0
    );
    let refusal = run("sort new-deck --to mnemonica --piles 5 --rounds 2").out;
    assert!(
        refusal.contains("27 ascending runs")
            && refusal.contains("at most 25")
            && refusal.contains("--piles 6 --rounds 2")
    );
}

#[test]
fn bad_input_exits_2_and_names_the_cause() {
    for (line, words) in [
        ("sort no-such-file", "no-such-file"),
        ("sort", "standard input: it holds no cards"),
        ("sort --cards 'b d e' --to-cards '? ...'", "only wildcards"),
        (
            "sort --cards 'AS 2S' --to-cards 'AS 3S'",
            "Missing from the deck: \"3S\". Extra in the deck: \"2S\"",
        ),
        ("sort --cards '3 1 2 5 4' --by set", "this is a plain list"),
        ("sort --cards '3 1 2\n5 4 6' --where set=A", "--where: it is for a spreadsheet"),
        ("cases --cards '3 1 2' --table c2 --count 7 --into 3", "--count: it is for a spreadsheet"),
        ("sort --cards 'Zoe\nAl\nBo' --count Qty", "a plain list. Leave out --count"),
        ("split 1-100 --count Qty", "a plain list. Leave out --count"),
        ("split --cards '1,000 200 30'", "Is \"1,000\" one number or two?"),
        ("sort --cards '3\n1\n2' --by set,number", "plain list"),
        ("sort --cards 8C-KH-3S-7D", "--read-as"),
        ("sort --cards '3 1 2 4' --to-cards '1-3 ...'", "too few of: \"1-3\""),
        ("sort --to -", "both come from standard input"),
        ("sort new-deck --piles 0", "--piles"),
        ("sort new-deck --piles 20000001", "20,000,000"),
        ("sort new-deck --rounds 65", "64"),
        ("sort new-deck --table s8 --piles 3", "--table"),
        ("sort new-deck --table s8,x", "round 2"),
        ("sort new-deck --time-limit -1", "--time-limit"),
        ("sort new-deck --time-limit nan", "--time-limit"),
        ("sort new-deck --max-queues 3 --kind stack", "one round of choice"),
        ("shuffle 20000001", "20,000,000"),
        ("shuffle 9000 --rounds 1 --format tableau", "2,000,000"),
        ("odds 20000001", "20,000,000"),
        ("odds 52 --samples 0", "--samples"),
        ("odds 52 --table qs --format svg", "--table"),
        ("virtual c2", "choice"),
        ("virtual q5000,q5000", "20,000,000"),
        ("simulate --cards 21 --table s2 --deal '1 3'", "round 1: entry 2 is pile 3"),
        ("simulate --cards 21 --table s2,s2 --deal '1 2'", "2 rounds"),
        ("simulate --cards 321 --table s2 --deal '1 2'", "for 3 cards"),
        ("simulate --cards 21 --table s2 --deal '1 x'", "\"x\""),
        ("check -", "not a plan file"),
        ("deal tests/plans/v1/sort.json", "needs a terminal"),
    ] {
        let result = run(line);
        assert!(
            result.code == 2 && result.out.is_empty() && result.err.contains(words),
            "{line}: {}",
            result.err
        );
    }
}

#[test]
fn a_plan_that_fails_is_neither_passed_nor_shown() {
    let wrong = output("sort --cards 312 --kind queue --format json").replace("qq", "sq");
    assert_eq!(["check -", "show -", "deal -"].map(|line| run_with(line, &wrong).code), [1, 1, 1]);
}

#[test]
fn a_given_table_is_not_called_optimal() {
    let plan = output("sort --cards 21 --table s9,s9,s9 --format json");
    assert!(
        run_with("show -", &plan)
            .out
            .starts_with("Sort 2 cards in 3 rounds on 9 piles (stacks, as given).")
    );
}

#[test]
fn csv_has_one_row_per_move() {
    let expected = "round,step,card,pile,type\n1,1,c,2,stack\n1,2,a,1,queue\n1,3,b,1,queue\n";
    assert_eq!(output("sort --cards 'c a b' --table qs --format csv"), expected);
    assert!(output("sort --cards 'b a' --any-order --format csv").contains("1,,b,"));
}

#[test]
fn csv_has_a_byte_order_mark_only_on_request() {
    let plain = output("sort --cards 'É b' --format csv");
    assert!(plain.starts_with("round,"));
    assert_eq!(output("sort --cards 'É b' --format csv --bom"), format!("\u{feff}{plain}"));
    assert_eq!(run("sort --cards 'É b' --format json --bom").code, 2);
}

#[test]
fn an_order_is_read_from_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sets.txt");
    fs::write(&path, b"\xc9t\xe9, II\r\n\r\nDSK\r\n").unwrap();
    let order = format!("set=@{}", path.display());
    let line = format!(
        "sort --by set,name --order {} --order name=Elf,Ash --format json",
        shlex::try_quote(&order).unwrap()
    );
    let plan = run_with(&line, "Name,Set\nAsh,DSK\nElf,DSK\nAsh,\"Été, II\"\n").out;
    assert!(plan.contains("\"ranks\": [3,2,1]"), "{plan}");
    assert!(run("sort new-deck --order set=@missing").err.contains("cannot read missing"));
}

#[test]
fn built_in_orders_go_by_their_names_in_any_case() {
    for (typed, name) in
        [("Mnemonica", "mnemonica"), ("'Si Stebbins'", "si-stebbins"), ("NEW_DECK", "new-deck")]
    {
        assert_eq!(cards_of(typed), cards_of(name));
    }
}

#[test]
fn a_chart_in_a_usual_order_lists_every_spelling() {
    let chart =
        run_with("sort --by color:usual --any-order", "Name,Color\nElf,WU\nAsh,BR\nWisp,W\n").out;
    assert!(chart.contains("WU · Elf") && chart.contains("BR · Ash"), "{chart}");
}

#[test]
fn users_text_stays_text() {
    let names = r#"["=1+1", "\u001b[2J\u202e", "</text><script>", "@x", "-3"]"#;
    for format in ["text", "csv", "tableau", "svg", "html"] {
        for extra in ["", "--any-order"] {
            let out = run_with(&format!("sort --reveal --format {format} {extra}"), names).out;
            assert!(out.contains("1+1") && !out.contains('\u{1b}'), "{format}");
            assert!(format == "html" || !out.contains('\u{202e}'));
            assert!(!matches!(format, "svg" | "html") || !out.contains("<script>"));
            assert!(
                format != "csv"
                    || out.contains(",'=1+1,") && out.contains(",'@x,") && out.contains(",-3,")
            );
        }
    }
    assert!(!run_with("sort --to new-deck", names).err.contains('\u{1b}'));
    assert!(!run("sort '\u{1b}[2J'").err.contains('\u{1b}'));
}

#[test]
fn the_extension_picks_the_form_and_a_refusal_keeps_the_file() {
    let folder = tempfile::tempdir().unwrap();
    for (name, start) in [
        ("a.json", "{"),
        ("a.CSV", "round,"),
        ("a.svg", "<svg"),
        ("a.html", "<!doctype"),
        ("a.txt", "Sort 3"),
    ] {
        let path = folder.path().join(name);
        let quoted = shlex::try_quote(path.to_str().unwrap()).unwrap();
        assert_eq!(output(&format!("sort --cards 312 -o {quoted}")), "");
        assert_eq!(run(&format!("sort --cards 312 --piles 1 -o {quoted}")).code, 1);
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.starts_with(start) && !text.contains("mpossible"));
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 5);
}

#[test]
fn a_sort_of_a_file_says_once_that_it_relies_on_the_order_of_the_rows() {
    let advice = "If they do not, use --any-order. For a large box, use pileplan split.";
    let scanned = "Name,Set\nElf,A\nWisp,A\nAsh,B\nOgre,B\n";
    let sorted = "Name,Set\nAsh,B\nElf,A\nOgre,B\nWisp,A\n";
    let notes = run_with("sort --by name", scanned).err;
    assert!(notes.contains(&format!("the file's rows, top card first. {advice}")), "{notes}");
    assert_eq!(run_with("sort --by set", sorted).err.matches(advice).count(), 1);
    assert!(!run_with("sort --by name --any-order", scanned).err.contains("works only if"));
    for typed in ["sort --cards 312", "sort new-deck --to mnemonica", "sort Mnemonica"] {
        assert!(!run(typed).err.contains("works only if"), "{typed}");
    }
}

#[test]
fn a_shuffle_on_a_small_table_says_what_share_fits() {
    let runs: Vec<_> = (0..12)
        .map(|seed| run(&format!("shuffle 52 --piles 5 --rounds 2 --seed {seed}")))
        .collect();
    assert!(runs.iter().any(|run| run.code == 0) && runs.iter().any(|run| run.code == 1));
    for result in runs {
        let message = if result.code == 0 { &result.err } else { &result.out };
        assert!(
            message.contains("31.6%")
                && (result.code == 0
                    || message.contains("would bias") && message.contains("--piles 5 --rounds 3"))
        );
    }
    assert_eq!(run("shuffle 52").err, "");
}

#[test]
fn the_table_that_a_refused_shuffle_offers_fits_every_order() {
    let mut refusals = 0;
    for table in [
        "--piles 2 --rounds 1 --kind queue",
        "--piles 2 --rounds 1",
        "--piles 2 --rounds 1 --kind choice",
        "--piles 1 --kind queue",
        "--max-queues 1 --max-stacks 1",
        "--table qs",
    ] {
        for cards in [4, 5, 9, 17] {
            let out = run(&format!("shuffle {cards} {table} --seed 1")).out;
            let Some((_, offer)) = out.split_once("Every order fits") else { continue };
            let flags = offer.split(['(', ')']).nth(1).unwrap();
            assert_eq!(json(&format!("odds {cards} {flags}"))["fraction"], "1/1", "{out}");
            assert_eq!(flags.contains("queue"), table.contains("kind queue"), "{out}");
            refusals += 1;
        }
    }
    assert!(refusals >= 18);
    let on_queues = run("shuffle 5 --piles 2 --rounds 1 --kind queue --seed 1").out;
    assert!(on_queues.contains("(--piles 2 --rounds 3 --kind queue)"), "{on_queues}");
}

#[test]
fn a_remedy_names_the_options_that_it_replaces() {
    let quotas = run("sort new-deck --to mnemonica --max-queues 2 --max-stacks 2").out;
    assert!(
        quotas.ends_with("--kind choice). Leave out --max-queues and --max-stacks.\n"),
        "{quotas}"
    );
    assert!(run("shuffle 52 --table lazy:3").out.ends_with("Leave out --table.\n"));
}

#[test]
fn an_extension_that_names_no_form_is_pointed_out() {
    let folder = tempfile::tempdir().unwrap();
    let path =
        |name| shlex::try_quote(folder.path().join(name).to_str().unwrap()).unwrap().into_owned();
    for job in ["sort --cards 312", "shuffle 3", "odds 3", "show tests/plans/v1/sort.json"] {
        let warns = |name, extra| {
            run(&format!("{job} -o {} {extra}", path(name))).err.contains("names no form")
        };
        assert!(warns("a.pdf", "") && warns("a.xlsx", "") && warns("a.jsn", ""), "{job}");
        assert!(
            !warns("a", "") && !warns("a.TXT", "") && !warns("a.pdf", "--format text"),
            "{job}"
        );
    }
}

#[test]
fn odds_in_each_form() {
    let exact = json("odds 52 --piles 26 --rounds 1 --kind queue");
    assert_eq!(
        [&exact["probability"], &exact["method"], &exact["fraction"]],
        [&json!(0.5), &json!("exact"), &json!("1/2")]
    );
    let sampled = json("odds 52 --piles 5 --rounds 2 --kind choice --samples 300 --seed 1");
    assert!(
        sampled["method"] == "sampled"
            && sampled["samples"] == 300
            && sampled["interval"][0].as_f64() < sampled["probability"].as_f64()
    );
    assert!(
        output("odds 1000 --piles 1 --kind queue --format json")
            .contains("\"probability\": 2.485168e-2568")
    );
    assert!(output("odds 52 --format csv").contains("\nqueue,1,26,0.5,exact,,\n"));

    let smallest = |line, rounds: usize| {
        let levels = json(line)["grid"][rounds - 1]["smallest"].take();
        [0, 1, 2, 3].map(|level| levels[level]["piles"].as_u64().unwrap())
    };
    assert_eq!(smallest("odds 100", 2), [8, 8, 8, 10]);
    assert_eq!(smallest("odds 4 --kind queue", 1), [2, 4, 4, 4]);
    assert_eq!(smallest("odds 9 --kind choice", 1), [4, 5, 5, 5]);
    for (cards, format) in
        [1, 2].into_iter().flat_map(|cards| ["text", "svg", "csv"].map(|format| (cards, format)))
    {
        assert!(!output(&format!("odds {cards} --kind choice --format {format}")).contains("NaN"));
    }
}

#[test]
fn every_commands_help_ends_with_examples_and_is_in_the_manual() {
    let man = output("man");
    let completions = output("completions bash");
    for command in [
        "app",
        "sort",
        "split",
        "shuffle",
        "analyze",
        "odds",
        "check",
        "show",
        "deal",
        "simulate",
        "virtual",
        "cnf",
        "completions",
        "man",
    ] {
        let help = output(&format!("{command} --help"));
        assert!(
            help.trim_end().rsplit("\n\n").next().unwrap().starts_with("Examples:"),
            "{command}"
        );
        assert!(
            man.contains(&format!("PILEPLAN {}", command.to_uppercase()))
                && completions.contains(command)
        );
    }
}

#[test]
fn odds_say_which_piles_they_assumed() {
    assert!(output("odds 52 --max-height 3").contains("the table has 8."));
    assert!(output("odds 52 --max-height 6").contains("cannot hold so many"));
    assert!(!output("odds 48 --max-height 6").contains("cannot hold so many"));
    assert!(output("odds 52 --rounds 1").contains("the table has as many as it takes."));
    assert!(!output("odds 52 --table s5,s5").contains("the table has"));
    assert!(!output("odds 52 --max-height 3 --piles 8").contains("the table has"));
}

#[test]
fn the_printed_interval_of_sampled_odds_holds_the_true_one() {
    for samples in [70, 110, 130, 170] {
        let line =
            format!("odds 52 --piles 4 --rounds 2 --kind choice --seed 1 --samples {samples}");
        let text = output(&line);
        let (_, printed) = text.split_once("interval is from ").unwrap();
        let (low, high) = printed.trim().trim_end_matches("%.").split_once("% to ").unwrap();
        let exact = |end: usize| 100.0 * json(&line)["interval"][end].as_f64().unwrap();
        assert!(low.parse::<f64>().unwrap() <= exact(0), "{text}");
        assert!(high.parse::<f64>().unwrap() >= exact(1), "{text}");
    }
}

#[test]
fn a_wildcard_in_a_deck_is_one_card_with_a_note() {
    for (line, is_noted) in
        [("analyze --cards '3 1 ? 2'", true), ("sort --cards '3 1 2' --to-cards '? 1 ...'", false)]
    {
        let Run { code, err, .. } = run(line);
        let has_note = err.contains("only in the wanted order");
        assert_eq!((code, has_note), (0, is_noted), "{line}: {err}");
    }
}

#[test]
fn sort_and_analyze_take_a_range() {
    for (deck, cards) in [
        ("1-3", &["1", "2", "3"][..]),
        ("3-1", &["3", "2", "1"]),
        ("--cards H4-H2", &["H4", "H3", "H2"]),
        ("--cards '5 3-4 1-2' --read-as range", &["5", "3", "4", "1", "2"]),
        ("--cards '11-20 1-10' --read-as list", &["11-20", "1-10"]),
        ("--cards 'x-1 2024-05-01'", &["x-1", "2024-05-01"]),
    ] {
        assert_eq!(cards_of(deck), cards, "{deck}");
    }
    assert_eq!(json("sort 1-52")["rounds"], json!([]));
    assert_eq!(json("sort --cards '3 1 2 4' --to 4-1")["ranks"], json!([2, 4, 3, 1]));
    for (lists, runs) in [("1-52", 1), ("52-1", 52), ("1-52 --to 52-1", 52)] {
        let analysis = json(&format!("analyze {lists}"));
        assert_eq!((&analysis["cards"], &analysis["ascending_runs"]), (&json!(52), &json!(runs)));
    }
}

#[test]
fn a_plain_list_takes_the_options_that_are_true_of_it() {
    for (options, ranks) in
        [("--no-count", [3, 1, 2]), ("--by number", [3, 1, 2]), ("--by A:desc", [1, 3, 2])]
    {
        assert_eq!(json(&format!("sort --cards '3 1 2' {options}"))["ranks"], json!(ranks));
    }
}

#[test]
fn what_is_no_number_of_cards_is_told_so() {
    for (command, cause) in [
        ("odds new-deck", "and no deck"),
        ("shuffle deck.txt", "a whole number of cards"),
        ("odds -3", "a whole number of cards"),
        ("odds 0", "no odds for 0 cards"),
        ("odds 0 --format csv", "no odds for 0 cards"),
    ] {
        let ended = crate::run(command);
        assert!(ended.code == 2 && ended.err.contains(cause), "{command}: {}", ended.err);
    }
}
