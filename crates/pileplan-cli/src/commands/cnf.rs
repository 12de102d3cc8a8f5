use std::io::Write;
use std::path::PathBuf;

use pileplan::Cnf;
use pileplan_app::options::Options;
use pileplan_app::read::Wildcards;

use crate::args::InputArgs;
use crate::failure::Result;
use crate::output;

/// Write the question as a formula for a SAT solver
///
/// It is in DIMACS form, and is satisfiable exactly when the table can sort the deck.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan cnf new-deck --to mnemonica --table c5,c5 > deck.cnf
  cadical deck.cnf > deck.model
  pileplan sort new-deck --to mnemonica --table c5,c5 --model deck.model")]
pub struct Args {
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let cards = self.input.read(options, Wildcards::Taken)?;
        let formula = Cnf::new(&cards.deck, &options.given_table()?)?;
        output::emit(self.output.as_deref(), |out| write!(out, "{formula}"))
    }
}
