//! The `pileplan` command.

mod args;
mod commands;
mod failure;
mod input;
mod interrupt;
mod output;
mod terminal;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::commands::{
    analyze, check, cnf, deal, manual, odds, show, shuffle, simulate, sort, virtual_piles,
};

/// Put a deck into any order by dealing it onto a few piles, in provably the fewest rounds.
#[derive(Parser)]
#[command(
    name = "pileplan",
    version,
    max_term_width = 100,
    after_help = "\
Exit codes: 0 done, 1 proven impossible or a plan fails, 2 bad input, 3 undecided.

Examples:
  pileplan sort new-deck --to mnemonica
  pileplan sort cards.csv --by set,number --any-order -o plan.html
  pileplan shuffle 100 --piles 8"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Sort(sort::Args),
    Shuffle(shuffle::Args),
    Analyze(analyze::Args),
    Odds(odds::Args),
    Check(check::Args),
    Show(show::Args),
    Deal(deal::Args),
    Simulate(simulate::Args),
    Virtual(virtual_piles::Args),
    Cnf(cnf::Args),
    Completions(manual::Completions),
    Man(manual::Man),
}

fn main() -> ExitCode {
    let result = match Cli::parse().command {
        Command::Sort(args) => args.run(),
        Command::Shuffle(args) => args.run(),
        Command::Analyze(args) => args.run(),
        Command::Odds(args) => args.run(),
        Command::Check(args) => args.run(),
        Command::Show(args) => args.run(),
        Command::Deal(args) => args.run(),
        Command::Simulate(args) => args.run(),
        Command::Virtual(args) => args.run(),
        Command::Cnf(args) => args.run(),
        Command::Completions(args) => args.run(),
        Command::Man(args) => args.run(),
    };
    let status = result.unwrap_or_else(|failure| {
        output::note(&format!("error: {failure}"));
        failure.status()
    });
    ExitCode::from(status as u8)
}
