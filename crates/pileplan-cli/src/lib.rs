//! The `pileplan` command, for its own binary and for the Python package. This is no public API.

mod args;
mod ask;
mod commands;
mod failure;
mod flags;
mod help;
mod input;
mod interrupt;
mod output;
mod phone;
mod server;
mod state_folder;
mod terminal;

use std::ffi::OsString;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use pileplan_app::options::Opt;

use crate::commands::{
    analyze, app, cases, check, cnf, deal, inspect, machine, manual, odds, show, shuffle, simulate,
    sort, split, virtual_piles, walk,
};
use crate::failure::Result;

/// Put a deck into any order by dealing it onto a few piles, in provably the fewest rounds.
///
/// In a round, you deal every card onto the piles that the plan names, and then pick the piles up,
/// with pile 1 on top. A pile that is dealt face down is a stack, and reverses its cards. One that
/// is dealt face up and then turned over is a queue, and keeps their order. With choice, the plan
/// picks stack or queue for each pile. A table is the piles that each round may use.
///
/// Exit codes: 0 done, 1 no plan exists or a check failed, 2 bad input, 3 undecided.
#[derive(Parser)]
#[command(
    name = "pileplan",
    version,
    max_term_width = 100,
    after_help = "\
After a command, -h lists its usual options, and --help explains them all.

Examples:
  pileplan app
  pileplan sort new-deck --to mnemonica
  pileplan split cards.csv --by set,number -o box.html
  pileplan shuffle 100 --piles 8"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    App(app::Args),
    Sort(sort::Args),
    Split(split::Args),
    Pull(walk::Pull),
    Merge(walk::Merge),
    Inspect(inspect::Args),
    Shuffle(shuffle::Args),
    Analyze(analyze::Args),
    Odds(odds::Args),
    Check(check::Args),
    Show(show::Args),
    Deal(deal::Args),
    Machine(machine::Args),
    Simulate(simulate::Args),
    Virtual(virtual_piles::Args),
    Cnf(cnf::Args),
    Cases(cases::Args),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// The commands, each with its own arguments and the options of its job.
fn definition() -> clap::Command {
    let commands = Cli::command().mut_subcommands(flags::offer).mut_subcommands(help::fitted);
    help::grouped(commands)
}

fn dispatch(arguments: impl IntoIterator<Item = OsString>) -> Result {
    let matches = definition().get_matches_from(arguments);
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let given = flags::given(&matches);
    if given.iter().filter(|(option, _)| *option == Opt::By).count() > 1 {
        output::note("Only the last --by counts. For several columns, type --by set,number.");
    }
    let options = &input::options(given)?;
    match cli.command {
        Command::App(args) => args.run(),
        Command::Sort(args) => args.run(options),
        Command::Split(args) => args.run(options),
        Command::Pull(args) => args.run(options),
        Command::Merge(args) => args.run(options),
        Command::Inspect(args) => args.run(options),
        Command::Shuffle(args) => args.run(options),
        Command::Analyze(args) => args.run(options),
        Command::Odds(args) => args.run(options),
        Command::Check(args) => args.run(),
        Command::Show(args) => args.run(),
        Command::Deal(args) => args.run(),
        Command::Machine(args) => args.run(options),
        Command::Simulate(args) => args.run(options),
        Command::Virtual(args) => args.run(),
        Command::Cnf(args) => args.run(options),
        Command::Cases(args) => args.run(options),
        Command::Completions(args) => args.run(definition()),
        Command::Man(args) => args.run(definition()),
    }
}

/// Runs the command, and returns its exit code. The first of the `arguments` is its name. It owns the
/// process: it handles signals, and exits at once after help or a mistake in the arguments.
#[doc(hidden)]
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let status = dispatch(arguments).unwrap_or_else(|failure| {
        output::failure(&failure);
        failure.status()
    });
    status as u8
}
