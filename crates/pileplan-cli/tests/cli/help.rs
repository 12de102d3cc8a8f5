//! The help is short where it should be, and true of each command.

use crate::{output, run_with};

/// On one line, however it was wrapped.
fn help(line: &str) -> String {
    output(line).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_top_level_lists_every_command_and_the_everyday_ones_first() {
    let top = output("-h");
    let manual = output("man");
    let commands = manual.lines().filter_map(|line| line.strip_prefix(".SH \"PILEPLAN "));
    let commands: Vec<String> = commands.map(|name| name.replace('"', "").to_lowercase()).collect();
    assert!(commands.len() >= 15);
    for command in commands {
        assert!(top.contains(&format!("\n  {command} ")), "{command} is in no group");
    }
    let (everyday, rest) = top.split_once("For researchers:").unwrap();
    assert!(everyday.contains("\n  app ") && rest.contains("\n  cnf "));
}

#[test]
fn short_help_fits_a_window_and_long_help_explains_the_kinds_of_pile() {
    for command in ["sort", "shuffle", "odds"] {
        assert!(output(&format!("{command} -h")).lines().count() <= 40, "{command}");
        let long = help(&format!("{command} --help"));
        for words in ["stack: deal face down", "queue: turn each card", "choice: the plan picks"] {
            assert!(long.contains(words), "{command}: {words}");
        }
    }
    assert!(help("simulate -h").contains("--table <SPEC> Exactly"));
}

#[test]
fn long_help_lists_the_usual_options_before_the_rare_ones() {
    let long = help("sort --help");
    let place = |option| long.find(option).unwrap();
    assert!(place("--piles <M>") < place("--model <FILE>"));
    assert!(place("--max-height <H>") < place("--proof <FILE>"));
}

#[test]
fn no_command_offers_what_it_refuses() {
    assert!(help("sort --help").contains("? is any one card"));
    for command in ["split", "analyze"] {
        assert!(!help(&format!("{command} --help")).contains("? is"), "{command}");
    }
    assert!(!help("odds --help").contains("[default: 8]"));
}

#[test]
fn a_table_is_the_piles_and_never_a_spreadsheet() {
    assert!(!help("split --help").replace("tableau", "").contains("table"));
    let sorted =
        |form| run_with(&format!("sort --by Last --read-as {form}"), "Last, First\nB, b\nA, a");
    assert_eq!(sorted("spreadsheet").code, 0);
    let refused = sorted("table");
    assert!(refused.code == 2 && refused.err.contains("spreadsheet"), "{}", refused.err);
}
