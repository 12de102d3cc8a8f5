//! The shared options as flags: offering them, reading them, and naming them in messages.

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command};
use pileplan_app::message::{Setting, Wording};
use pileplan_app::options::{Job, Opt, Takes};

/// Adds a flag for each option of the job that has this command's name.
pub fn offer(command: Command) -> Command {
    let Some(job) = Job::named(command.get_name()) else { return command };
    // An answer to a question goes after the options already given, and replaces them.
    command.args_override_self(true).args(job.options().map(|option| flag(job, option)))
}

fn flag(job: Job, option: Opt) -> Arg {
    let definition = option.definition();
    let paragraphs = paragraphs(definition.help);
    let flag = Arg::new(definition.name)
        .long(long_name(option))
        .help(&paragraphs[0])
        .long_help(paragraphs.join("\n\n"))
        .help_heading(definition.group.heading())
        .required(option == Opt::Table && matches!(job, Job::Simulate | Job::Cnf | Job::Cases));
    match definition.takes {
        Takes::Nothing => return flag.action(ArgAction::SetTrue),
        Takes::Whole | Takes::Seconds => flag.allow_negative_numbers(true),
        Takes::Text if option == Opt::By => flag.action(ArgAction::Append),
        Takes::Text | Takes::Written(_) => flag.allow_hyphen_values(option == Opt::Seed),
        Takes::Orders | Takes::Rules | Takes::Settings => flag.action(ArgAction::Append),
        Takes::OneOf(_) if (job, option) == (Job::Machine, Opt::Kind) => {
            flag.value_parser(["stack", "queue"])
        }
        Takes::OneOf(names) => flag.value_parser(PossibleValuesParser::new(names)),
    }
    .value_name(definition.placeholder)
}

/// The paragraphs of `help`, each on one line.
fn paragraphs(help: &str) -> Vec<String> {
    let unwrapped = |paragraph: &str| paragraph.split_whitespace().collect::<Vec<_>>().join(" ");
    help.split("\n\n").map(unwrapped).collect()
}

fn long_name(option: Opt) -> String {
    option.definition().name.replace('_', "-")
}

/// Each option given to the command in `matches`, with its value as typed.
pub fn given(matches: &ArgMatches) -> Vec<(Opt, String)> {
    let Some((name, matches)) = matches.subcommand() else { return Vec::new() };
    let given = |option: Opt| {
        let values = matches.get_raw(option.definition().name).into_iter().flatten();
        values.map(move |value| (option, value.to_string_lossy().into_owned()))
    };
    Job::named(name).into_iter().flat_map(Job::options).flat_map(given).collect()
}

/// The arguments that give these settings.
pub fn arguments(settings: &[Setting]) -> Vec<String> {
    let words = |Setting { option, value }: &Setting| {
        [Some(format!("--{}", long_name(*option))), value.clone()]
    };
    settings.iter().flat_map(words).flatten().collect()
}

/// The arguments as one line for a shell.
pub fn as_typed(arguments: &[String]) -> String {
    arguments.iter().map(|word| for_a_shell(word)).collect::<Vec<_>>().join(" ")
}

/// `word` as it must be typed. Double quotes work on Windows too, so they serve wherever they can.
pub fn for_a_shell(word: &str) -> String {
    if !word.is_empty()
        && word.chars().all(|sign| sign.is_alphanumeric() || ",:-_.=/".contains(sign))
    {
        word.to_owned()
    } else if !word.replace("!=", "").contains(['"', '$', '`', '\\', '!']) {
        format!("\"{word}\"")
    } else {
        shlex::try_quote(word).map_or_else(|_| word.to_owned(), Into::into)
    }
}

/// Spells options as they are typed in a shell.
pub struct Flags;

impl Wording for Flags {
    fn name(&self, option: Opt) -> Option<String> {
        Some(format!("--{}", long_name(option)))
    }

    fn setting(&self, Setting { option, value }: &Setting) -> Option<String> {
        let name = self.name(*option)?;
        Some(match value {
            Some(value) => format!("{name} {}", for_a_shell(value)),
            None => name,
        })
    }

    fn split(&self) -> Option<String> {
        Some("pileplan split".to_owned())
    }

    fn joint(&self) -> &'static str {
        " "
    }
}
