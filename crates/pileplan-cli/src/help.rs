//! What `-h` leaves to `--help`, and the commands in groups.

use std::fmt::Write;

use clap::{Arg, Command};

/// Every command but `help` is under one of these headings.
const GROUPS: [(&str, &[&str]); 3] = [
    (
        "Everyday commands",
        &["app", "shuffle", "sort", "split", "pull", "merge", "inspect", "deal", "show", "machine"],
    ),
    ("For researchers", &["analyze", "odds", "check", "simulate", "virtual", "cases", "cnf"]),
    ("Setting up", &["completions", "man"]),
];

/// Few people need these, so only `--help` lists them.
const RARE_OPTIONS: [&str; 25] = [
    "blank_count",
    "bom",
    "count",
    "encoding",
    "free_order",
    "header",
    "list_option",
    "locale",
    "max_queues",
    "max_stacks",
    "mixed",
    "model",
    "no_count",
    "order",
    "positions",
    "proof",
    "read_as",
    "reveal",
    "rows",
    "samples",
    "separator",
    "sheet",
    "table",
    "time_limit",
    "to_read_as",
];

/// Clap lists options by such a number, and gives the others theirs by counting from 0. Those that share
/// one come in the order of the alphabet.
const AFTER_THE_USUAL: usize = 500;

const FORMS_OF_A_WALK: &str = "text is a checklist, html a page to tick off, json the file to keep, and csv has a row for each card [default: by the extension of -o, or text]";

/// The command, the option, and its help there, where the shared help would be untrue.
const REWORDED: [(&str, &str, &str); 18] = [
    ("analyze", "time_limit", "How long to search; 0 means no limit [default: 2]"),
    ("analyze", "to_cards", "The wanted order, typed here instead of in a file"),
    ("cnf", "to_cards", "The wanted order, typed here instead of in a file"),
    (
        "machine",
        "about",
        "Roughly how many cards there are. On stacks with no list, that can save a pass",
    ),
    (
        "machine",
        "by",
        "The sort columns, such as set,number. The controller gives a value for each. Add :desc to a column for descending order, or :text to read it only as text",
    ),
    (
        "machine",
        "kind",
        "stack if a bin feeds again from its top, queue if from its bottom [default: stack]",
    ),
    ("machine", "max_height", "No pile is given more than H cards. Leave room for double feeds"),
    ("machine", "piles", "The machine has M piles, beside its reject pile [default: 8]"),
    ("machine", "to_cards", "The wanted order, typed here instead of in a file"),
    ("merge", "format", FORMS_OF_A_WALK),
    ("merge", "piles", "At most M piles in a step of the split [default: 8]"),
    ("pull", "format", FORMS_OF_A_WALK),
    (
        "odds",
        "piles",
        "At most M piles in a round. With no limits at all, the chances for many tables are listed. With a limit on rounds, M is unlimited. With only a limit on height, M is 8",
    ),
    ("odds", "rounds", "At most T rounds; a round deals every card once"),
    ("odds", "seed", "Try the same random orders each time"),
    (
        "split",
        "format",
        "text is a checklist, html a page that shows each step, json the file to keep, and csv has a row for each pile [default: by the extension of -o, or text]",
    ),
    ("split", "piles", "At most M piles in a step [default: 8]"),
    ("split", "to_cards", "The wanted order, typed here instead of in a file"),
];

/// The top level's help, with the commands of `cli` in their groups.
pub fn grouped(cli: Command) -> Command {
    let mut commands = String::new();
    for (heading, names) in GROUPS {
        let _ = writeln!(commands, "{heading}:");
        for command in names.iter().filter_map(|name| cli.find_subcommand(name)) {
            let about = command.get_about().unwrap_or_default();
            let _ = writeln!(commands, "  {:<13}{about}", command.get_name());
        }
        commands.push('\n');
    }
    cli.help_template(format!(
        "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n\n{commands}Options:\n{{options}}{{after-help}}"
    ))
}

/// `command`, with a short `-h`, and help that is true of this very command.
pub fn fitted(command: Command) -> Command {
    let name = command.get_name().to_owned();
    command.mut_args(|arg| {
        let is_rare = RARE_OPTIONS.contains(&arg.get_id().as_str()) && !arg.is_required_set();
        // Only `sort` deals blind. The others take this too, so that they take what `inspect` prints.
        let is_rare = is_rare || (arg.get_id() == "as_listed" && name != "sort");
        let arg = reworded(&name, arg).hide_short_help(is_rare);
        if is_rare { arg.display_order(AFTER_THE_USUAL) } else { arg }
    })
}

fn reworded(command: &str, arg: Arg) -> Arg {
    let found = REWORDED.iter().find(|&&(name, id, _)| name == command && arg.get_id() == id);
    match found {
        Some((_, _, help)) => arg.help(help).long_help(None),
        None => arg,
    }
}
