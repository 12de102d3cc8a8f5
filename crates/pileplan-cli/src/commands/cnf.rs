use std::io::Write;
use std::path::PathBuf;

use pileplan::Cnf;

use crate::args::InputArgs;
use crate::failure::Result;
use crate::output;

/// Write a DIMACS formula that is satisfiable exactly when the table can sort the deck
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan cnf new-deck --to mnemonica --table c5,c5 > deck.cnf
  cadical deck.cnf > deck.model
  pileplan sort new-deck --to mnemonica --table c5,c5 --model deck.model")]
pub struct Args {
    /// The piles of each round, such as c5,c5
    #[arg(long, value_name = "SPEC")]
    table: String,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self) -> Result {
        let table = self.table.parse()?;
        let cards = self.input.read(false)?;
        let formula = Cnf::new(&cards.deck, &table)?;
        output::emit(self.output.as_deref(), |out| write!(out, "{formula}"))
    }
}
